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
		{"alacritty", "", "", Limits{ShowsFence: true, MaxString: anyString}},
		{"foot", "", "", Limits{InsertErasesHistory: true, MaxString: anyString}},
		{"vte", "", "ZELLIJ=0", Limits{KeepsHalves: true, MaxString: anyString}},
		{"mlterm", "", "", Limits{MiscountsErase: true, MaxString: anyString}},
		{"st-256color", "", "", Limits{CountsUnits: true, MaxString: anyString}},
		{"xterm-256color", "", "", borrowed},
		{"xterm-256color", "Genuine,", "", none},
		{"screen-256color", "", "", either},
		{"screen-256color", "", "STY=1.a", screen},
		{"screen-256color", "", "STY=1.a TMUX=/a", screen},
		{"screen.vte", "", "", screen},
		{"screen-256color", "", "TMUX=/a", tmux},
		{"tmux-256color", "", "STY=1.a TMUX=/a", tmux},
		{"vte", "", "INSIDE_EMACS=28.2,term:0.96", Limits{}},
		{"vte", "", "INSIDE_EMACS=vterm", none},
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

func TestAMultiplexerLacksPartOfTheOuterEntry(t *testing.T) {
	const margins = "Enmg Dsmg Cmg Clmg"
	for _, c := range []struct{ fields, env, want string }{
		{"", "", ""},
		{"", "ZELLIJ=0", margins + " bce"},
		{"Genuine,", "ZELLIJ=0 TMUX=/a", ""},
		{"", "STY=1.a", "Smulx " + margins},
		{"", "TMUX=/a TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=3.5a", margins},
		{"", "TMUX=/a TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=3.6", margins + " Smulx"},
		{"Su,", "TMUX=/a TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=3.6", margins},
		{"", "TERM_PROGRAM=iTerm.app TERM_PROGRAM_VERSION=3.6", ""},
	} {
		const outer = `xterm-ghostty|x, cup=\E[%i%p1%d;%p2%dH, bce, Enmg=a, Dsmg=b, Cmg=c, Clmg=d, Smulx=e, `
		entries, err := terminfo.Parse([]byte(outer + c.fields + "\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(Withheld(entries[0], strings.Fields(c.env)), " "); got != c.want {
			t.Errorf("%s %s: got %q, want %q", c.fields, c.env, got, c.want)
		}
	}
}
