package main

import (
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
)

func TestHello(t *testing.T) {
	term := screentest.New(t, screen.Config{})
	wait := term.Run(hello)
	term.Expect(
		"",
		"  ┌───────┐",
		"  │ hello │",
		"  └───────┘",
	)
	term.Press('q')
	if err := wait(); err != nil {
		t.Fatal(err)
	}
}

func TestHelloInTmux(t *testing.T) {
	pane := tmuxtest.Start(t, 24, 80, tmuxtest.Build(t, "."))
	pane.WaitFor("  ┌───────┐\n  │ hello │\n  └───────┘")
	pane.Press("x")
	pane.Resize(10, 30)
	pane.WaitFor("│ hello │")
	pane.Press("q")
	if status := pane.WaitExit(); status != 0 {
		t.Errorf("exit status %d", status)
	}
}
