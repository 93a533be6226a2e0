package screen

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/curses/curses/internal/dialect"
)

const (
	// lateAnswerWait is how long a screen that leaves its terminal waits for answers that are still owed.
	lateAnswerWait = 750 * time.Millisecond
	// backlogWait is how long ask waits for the end of its own round, once an end has come that may belong to an
	// earlier round. It cannot wait for ever, as the terminal may never have seen the earlier questions.
	backlogWait = 250 * time.Millisecond
)

var errNotHolding = errors.New("the screen is suspended or in the background")

// converse runs talk, which may call ask, while nobody else asks anything. Answers come in line behind
// the keys that the program has yet to take, so the reader reads ahead meanwhile.
func (s *Screen) converse(ctx context.Context, talk func() error) error {
	select {
	case s.inquiry.turn <- struct{}{}:
		defer func() { <-s.inquiry.turn }()
	case <-ctx.Done():
		return ctx.Err()
	}
	defer s.events.readAhead()()
	return talk()
}

// ask puts one round of questions, and waits for its end. It returns the latest answer to every query
// that has one. None of them reaches the program as an event, even if it comes after ctx has ended.
func (s *Screen) ask(ctx context.Context, queries ...dialect.Query) (dialect.Answers, error) {
	before := s.inquiry.tally()
	sent := make(chan error, 1)
	go func() { sent <- s.sendQueries(ctx, append(slices.Clip(queries), dialect.Attributes)) }() // a write can block
	select {
	case err := <-sent:
		if err != nil {
			return nil, err
		}
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-s.life.closed.Done():
		return nil, s.life.err()
	}
	if err := s.await(ctx, func(t tally) bool { return t.ends > before.ends }); err != nil {
		return nil, err
	}
	return s.linger(ctx, backlogWait, func(t tally) bool { return t.open == 0 })
}

func (s *Screen) sendQueries(ctx context.Context, queries []dialect.Query) error {
	w := s.writer
	select {
	case w.turn <- struct{}{}:
	case <-ctx.Done():
		return ctx.Err()
	case <-s.life.closed.Done():
		return s.life.err()
	}
	err := s.writeQueries(queries)
	w.endTurn()
	if errors.Is(err, errNotHolding) {
		err = s.whileOpen(func() error { return err }) // if the cause is a Close under way, say so
	}
	return err
}

// writeQueries records the debt before it looks whether the screen has the terminal. A screen that is
// leaving does the two in the other order, so either it sees the debt or nothing is written.
func (s *Screen) writeQueries(queries []dialect.Query) error {
	s.inquiry.owe(queries, 1)
	if !s.display.isLive() {
		s.inquiry.owe(queries, -1)
		return fmt.Errorf("screen: cannot ask the terminal: %w", errNotHolding)
	}
	out := &s.writer.buffer
	for _, query := range queries {
		out.Bytes = append(out.Bytes, query.Sequence()...)
	}
	n, err := out.WriteTo(s.writer.line)
	if err == nil {
		return nil
	}
	if n == 0 {
		s.inquiry.owe(queries, -1)
	}
	s.display.invalidate()
	return fmt.Errorf("screen: asking the terminal: %w", err)
}

// await waits until the answers meet a condition, ctx ends, or the input does.
func (s *Screen) await(ctx context.Context, met func(tally) bool) error {
	for t := s.inquiry.tally(); !met(t); t = s.inquiry.tally() {
		select {
		case <-t.changed:
		case <-ctx.Done():
			return ctx.Err()
		case <-s.events.ended:
			if !met(s.inquiry.tally()) { // the answer may have been the last of the input
				return s.events.reason()
			}
		}
	}
	return nil
}

// linger is like await, for answers that may never come. After limit it returns those that have, and no error.
func (s *Screen) linger(ctx context.Context, limit time.Duration, met func(tally) bool) (dialect.Answers, error) {
	brief, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	if err := s.await(brief, met); err != nil && ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return s.inquiry.tally().answers, nil
}

// collectAnswers waits briefly for answers that are due, which would otherwise be typed at the shell's prompt.
func (s *Screen) collectAnswers() {
	if s.inquiry.due() {
		defer s.events.readAhead()()
		_, _ = s.linger(context.Background(), lateAnswerWait, func(t tally) bool { return t.open == 0 }) // only a context can fail it
	}
}
