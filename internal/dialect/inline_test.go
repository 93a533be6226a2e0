package dialect_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

func TestReflowIsClaimedOnlyOnGoodEvidence(t *testing.T) {
	var cuts dialect.Reflow
	tmux, whole := dialect.Reflow{BacksOverWraps: true}, dialect.Reflow{Rewraps: true, RewrapsCursorLine: true}
	for setup, want := range map[string]dialect.Reflow{
		"xterm-256color":                  cuts,
		"xterm-256color VTE_VERSION=7006": whole,
		"xterm-256color VTE_VERSION=7006 XTERM_VERSION=XTerm(379)": cuts,
		"xterm-256color TERM_PROGRAM=vscode NVIM=/run/nvim":        {CursorRises: true},
		"xterm-256color ZELLIJ=0 TERM_PROGRAM=vscode":              {Rewraps: true, CursorSlips: true},
		"xterm-256color ZELLIJ=0":                                  {Rewraps: true, RewrapsCursorLine: true, CursorLags: true},
		"xterm-256color ZELLIJ=0 XTERM_VERSION=XTerm(379)":         cuts,
		"xterm-256color TMUX=a":                                    tmux,
		"linux TMUX=a":                                             cuts,
		"tmux-256color":                                            tmux,
		"screen-256color TMUX=a":                                   tmux,
		"screen-256color TMUX=a STY=b":                             whole, // either may be the inner one
		"screen-256color STY=b":                                    {Rewraps: true, RewrapsCursorLine: true, CursorIsText: true, KeepsWraps: true},
		"screen-256color":                                          whole,
	} {
		words := strings.Fields(setup)
		e, err := terminfo.Load(words[0])
		if err != nil {
			t.Fatal(err)
		}
		if got := dialect.ReflowOf(e, words[1:]); got != want {
			t.Errorf("%s: got %+v, want %+v", setup, got, want)
		}
	}
}
