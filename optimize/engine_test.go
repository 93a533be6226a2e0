package optimize_test

import (
	"fmt"
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/window"
)

func TestGoingBackToAnEarlierStack(t *testing.T) {
	e := load(t, "xterm-256color", "")
	p := newPlayer(t, e, 2, 20)
	terminal, err := model.New(e, 2, 20, model.Options{})
	if err != nil {
		t.Fatal(err)
	}
	stacks := [...]*window.Stack{p.stack, window.NewStack(2, 20, window.Options{})}
	for turn := range 6 {
		p.stack = stacks[turn%2]
		// In the first rounds, enough links come and go that the side table of each stack is swept.
		for i := 0; turn < 4 && i < 1000*(1+turn%2); i++ {
			p.stack.Root().PrintAt(0, turn, window.Style{Link: fmt.Sprint("https://a.example/", turn, i)}, "e\u0301")
		}
		if _, err = terminal.Write(p.update()); err == nil {
			err = terminal.Compare(p.stack.Compose(), p.engine.Colors())
		}
		if err != nil {
			t.Fatalf("turn %d: %v", turn, err)
		}
	}
}
