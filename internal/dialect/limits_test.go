package dialect

import (
	"strings"
	"testing"

	"github.com/curses/curses/terminfo"
)

func TestLimits(t *testing.T) {
	var (
		none     = Limits{MaxString: anyString}
		borrowed = Limits{NoRepeat: true, NoBackTab: true, NoCountedScroll: true, SlipsOffPairs: true, MaxString: anyString}
		tmux     = Limits{JoinerTakesNext: true, MaxString: anyString}
		either   = Limits{NoRepeat: true, BoldOffEndsItalic: true, JoinerTakesNext: true, MaxString: shortString}
		screen   = either
	)
	screen.NoRGB, screen.NoColoredErase = true, true
	for _, c := range []struct {
		name, fields, env string
		want              Limits
	}{
		{"foot", "", "", none},
		{"xterm-256color", "", "", borrowed},
		{"xterm-256color", "Genuine,", "", none},
		{"screen-256color", "", "", either},
		{"screen-256color", "", "STY=1.a", screen},
		{"screen-256color", "", "STY=1.a TMUX=/a", screen},
		{"screen.vte", "", "", screen},
		{"screen-256color", "", "TMUX=/a", tmux},
		{"tmux-256color", "", "STY=1.a TMUX=/a", tmux},
		{"foot", "", "INSIDE_EMACS=28.2,term:0.96", Limits{}},
		{"foot", "", "INSIDE_EMACS=vterm", none},
	} {
		entries, err := terminfo.Parse([]byte(c.name + "|a dialect,\n\tcup=\\E[%i%p1%d;%p2%dH, " + c.fields + "\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := LimitsOf(entries[0], strings.Fields(c.env), false); got != c.want {
			t.Errorf("%s %s %s: got %+v, want %+v", c.name, c.fields, c.env, got, c.want)
		}
	}
}
