package screen

import (
	"context"
	"io"
	"net"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/dialect"
)

// On the first line, a cursor position report is also F3 with a modifier.
func TestTheCursorPositionIsAnAnswerOnlyWhileItIsOwed(t *testing.T) {
	ours, terminal := net.Pipe()
	s, err := New(Config{Term: "xterm", In: ours, Out: ours})
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	go func() {
		_, _ = io.ReadFull(terminal, make([]byte, len("\x1b[6n\x1b[c")))
		_, _ = io.WriteString(terminal, "\x1b[R\x1b[1;5R\x1b[?6c\x1b[1;2R")
	}()
	var answers dialect.Answers
	err = s.converse(context.Background(), func() (err error) {
		answers, err = s.ask(context.Background(), dialect.CursorPosition)
		return err
	})
	if y, x, ok := answers.Cursor(); err != nil || !ok || y != 0 || x != 4 {
		t.Errorf("the cursor is at %d, %d: %v, %v", y, x, ok, err)
	}
	for _, want := range []input.Key{input.KEY_F3, input.Shift | input.KEY_F3} {
		if ev := <-s.Events(); ev.Key != want {
			t.Errorf("read %v, want %v", ev.Key, want)
		}
	}
}

func TestLeavingStopsWaitingForAQuestionThatWasNeverSent(t *testing.T) {
	round := []dialect.Query{dialect.Attributes}
	for name, c := range map[string]struct{ ask, withdraw func(*inquiry) }{
		"a round":    {func(q *inquiry) { q.owe(round, 1) }, func(q *inquiry) { q.owe(round, -1) }},
		"the cursor": {func(q *inquiry) { q.oweTop(0) }, (*inquiry).cancelTop},
	} {
		synctest.Test(t, func(t *testing.T) {
			s, err := New(Config{Term: "xterm", Out: io.Discard})
			if err != nil {
				t.Fatal(err)
			}
			c.ask(s.inquiry)
			time.AfterFunc(time.Millisecond, func() { c.withdraw(s.inquiry) })
			began := time.Now() // on the test's own clock
			if err := s.Close(); err != nil || time.Since(began) != time.Millisecond {
				t.Errorf("%s: Close gave %v after %v", name, err, time.Since(began))
			}
		})
	}
}
