package screen

import (
	"context"
	"io"
	"net"
	"testing"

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
