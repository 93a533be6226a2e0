package query

import (
	"context"
	"maps"
	"time"

	"github.com/curses/curses/internal/dialect"
)

const (
	// endSlack is how much later than expected the end of a round may come, once an earlier round has ended.
	endSlack = 250 * time.Millisecond
	// relayWait is how long Probe waits for an answer that a multiplexer has asked of the terminal around it.
	relayWait = 200 * time.Millisecond
)

// An Input is the events that answers come in line with.
type Input interface {
	ReadAhead() (stop func()) // lets the reader pass the keys that the program has yet to take
	Ended() <-chan struct{}
	Err() error // why it has ended
}

// Probe asks all that is safe to ask, in stages, and hands the answers to use. send must write what Owe makes of
// its queries. No answer reaches the program as an event, even if it comes after ctx has ended.
func (l *Ledger) Probe(ctx context.Context, in Input, send func(context.Context, []dialect.Query) error, use func(dialect.Answers) error) error {
	select {
	case l.turn <- struct{}{}:
		defer func() { <-l.turn }()
	case <-ctx.Done():
		return ctx.Err()
	}
	defer in.ReadAhead()()

	var answers dialect.Answers
	var asked []dialect.Query
	for stage := answers.NextStage(asked); len(stage) > 0; stage = answers.NextStage(asked) {
		asked = append(asked, stage...)
		err := send(ctx, stage)
		if err == nil {
			answers, err = l.awaitLastRound(ctx, in)
		}
		if err != nil {
			return err
		}
	}
	answers = l.finishProbe(ctx, in, asked)
	if ctx.Err() != nil && answers.RelaysBackground() && answers[dialect.Background] == "" {
		return ctx.Err()
	}
	return use(answers)
}

// awaitLastRound waits for the end of the round that has just been sent, and returns the answers so far.
//
// Ends carry no number. If an earlier round is still open, the next end may be that round's, or it may be this
// one's because the terminal never saw the other. In the first case this one's follows at about the interval at which
// the two were sent, so it is awaited for that long.
func (l *Ledger) awaitLastRound(ctx context.Context, in Input) (dialect.Answers, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.open) == 0 {
		return maps.Clone(l.answers), nil
	}
	last := l.ended + len(l.open)
	for l.ended < last && len(l.open) > 0 {
		var until time.Time
		if end := l.lastEnd; l.ended > l.endedAtProbe {
			interval := l.open[0].sent.Sub(end.sent)
			if interval > answersDue {
				interval = 0
			}
			// Answers to an adaptive screen show that frames are still passing between the two.
			until = end.answered.Add(min(l.heard.Sub(end.answered), answersDue) + interval + l.open[0].delay + endSlack)
		}
		switch {
		case l.await(until, ctx.Done(), in.Ended()), l.ended >= last: // the answer may have been the last of the input
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case in.Err() != nil:
			return nil, in.Err()
		default:
			l.dropRoundsLocked(min(last-l.ended, len(l.open)))
		}
	}
	return maps.Clone(l.answers), nil
}

// finishProbe waits for an answer that is being relayed, and returns them all.
func (l *Ledger) finishProbe(ctx context.Context, in Input, asked []dialect.Query) dialect.Answers {
	l.mu.Lock()
	defer l.mu.Unlock()
	for until := time.Now().Add(relayWait); l.answers.RelaysBackground() && l.answers[dialect.Background] == ""; {
		if !l.await(until, ctx.Done(), in.Ended()) {
			break
		}
	}
	l.learning.asked = asked
	return maps.Clone(l.answers)
}
