package main

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

func TestInTmux(t *testing.T) {
	program := tmuxtest.Build(t, ".")
	for _, term := range []string{"tmux-256color", "xterm-256color", "xterm-ghostty", "no-such-terminal"} {
		t.Run(term, func(t *testing.T) {
			takeTour(t, tmuxtest.Start(t, 24, 80, "env", "TERM="+term, program))
		})
	}
	t.Run("LANG=C", func(t *testing.T) {
		checkAlternateSet(t, tmuxtest.Start(t, 24, 80, "env", "LANG=C", program))
	})
}

func TestProbeAndClicksInTmux(t *testing.T) {
	program := tmuxtest.Build(t, ".")
	pane := tmuxtest.Start(t, 24, 80, "env", "TERM=xterm-256color", program)
	pane.WaitFor("24-bit")
	pane.WaitFor("Last key none yet") // no answer has become an event
	pane.Press("i")
	pane.WaitFor("Name                 " + pane.Query("tmux #{version}"))
	pane.WaitFor("Styled underlines    yes")
	pane.Type(strings.Repeat("\x1b[<0;41;21M\x1b[<0;41;21m", 2))
	pane.WaitFor("release at 20,40 x2")
}

func takeTour(t *testing.T, pane *tmuxtest.Pane) {
	pane.WaitFor("│ Chinese  你好，世界   ┃ Largest")
	pane.Press("Down", "Right")
	pane.WaitFor(" │ Cyrillic Привет        │┃ Last key KEY_RIGHT           ┃")
	pane.Press("Tab")
	pane.WaitFor("┏━ Colour ━")
	pane.Resize(40, 120)
	pane.WaitFor("120x40")
	pane.Resize(10, 30)
	pane.WaitFor("\n┏━ Colour ━")
	pane.Resize(24, 80)
	pane.WaitFor("\n │ Emoji    🚀 🎉 🐹 🌍   │")
	pane.Press("q")
	if status := pane.WaitExit(); status != 0 {
		t.Errorf("exit status %d", status)
	}
}

// tmux reports a cell of the alternate set as its VT100 letter, after a shift-out in a styled capture.
func checkAlternateSet(t *testing.T, pane *tmuxtest.Pane) {
	pane.WaitFor(" lq Colour qqqqqqqqqqqqqqqqqqqqqqqqqqqqqk  lq Attributes q")
	pane.WaitFor(" x Chinese  ??????????   x Largest")
	pane.WaitFor(" mqqqqqqqqqqqqqqqqqqqqqqqqj")
	if styled := pane.CaptureStyled(); !strings.Contains(styled, "\x0elq") {
		t.Errorf("the corners are not in the alternate set:\n%q", styled)
	}
}
