package dialect

import (
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/terminfo"
)

func TestEntriesAreJudgedByTheirStrings(t *testing.T) {
	const cup = `cup=\E[%i%p1%d;%p2%dH`
	for fields, want := range map[string][2]bool{ // ECMA, Xterm
		`am`:                         {false, false},
		`XT, cup=\EY%p1%c%p2%c`:      {false, false},
		`cup=\E[%p1%d;%p2%dH`:        {false, false},
		cup + `$<5>`:                 {true, false},
		cup + `, smcup=\E[?7l, BE=x`: {true, false},
		cup + `, XT`:                 {true, true},
		cup + `, BE=\E[?2004h`:       {true, true},
		cup + `, smcup=\E[?1049h\E[22;0;0t, acsc=qq`: {true, true},
		cup + `, smcup=\E[?1048h\E[?1047h, acsc=qq`:  {true, true},
		cup + `, smcup=\E7\E[?47h, acsc=qq`:          {true, true},
		cup + `, smcup=\E7\E[?47h`:                   {true, false},
	} {
		entries, err := terminfo.Parse([]byte("probe|a dialect,\n\t" + fields + ",\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := [2]bool{ECMA(entries[0]), Xterm(entries[0])}; got != want {
			t.Errorf("%s: got %v, want %v", fields, got, want)
		}
	}
}

func TestKnownTerminals(t *testing.T) {
	testenv.Database(t)
	for want, names := range map[[3]bool][]string{ // ECMA, Xterm, Borrowed
		{true, true, true}:    {"xterm", "xterm-256color", "xterm-direct"},
		{true, true, false}:   {"tmux-256color", "screen", "screen.xterm-256color", "rxvt", "putty", "alacritty", "vte", "st", "konsole"},
		{true, false, false}:  {"vt100", "vt220", "linux", "ansi", "sun", "eterm-color"},
		{false, false, false}: {"vt52", "wy60", "hp2621", "adm3a", "dumb"},
	} {
		for _, name := range names {
			e, err := terminfo.Load(name)
			if err != nil {
				t.Fatal(err)
			}
			if got := [3]bool{ECMA(e), Xterm(e), Borrowed(e)}; got != want {
				t.Errorf("%s: got %v, want %v", name, got, want)
			}
		}
	}
}

func TestRendition(t *testing.T) {
	for s, want := range map[string]string{"\x1b[m": "", "\x1b[39;49m": "39;49", "\x1b[4:3m": "4:3"} {
		if got, ok := Rendition(s); !ok || got != want {
			t.Errorf("Rendition(%q) = %q, %v", s, got, ok)
		}
	}
	for _, s := range []string{"", "m", "\x1b[", "\x1b[1m\x1b[4m", "\x1b[m\x0f", "\x1b(B\x1b[m", "\x1b[>4;2m", "\x1b[1m$<2>"} {
		if _, ok := Rendition(s); ok {
			t.Errorf("%q passes for one SGR sequence", s)
		}
	}
}

func TestResetsRendition(t *testing.T) {
	for s, want := range map[string]bool{
		"\x1b[m": true, "\x1b[0m": true, "\x1b[00;10m": true, "\x1b[;7m": true, "\x1b(B\x1b[m$<2>": true, "\x1b[27m\x1b[m": true,
		"": false, "0m": false, "\x1b[27m": false, "\x1b[10m": false, "\x1b[01m": false, "\x1b[38;5;0m": false, "\x1b[0Km": false,
	} {
		if got := ResetsRendition(s); got != want {
			t.Errorf("ResetsRendition(%q) = %v", s, got)
		}
	}
}

// The pairs are those of ECMA-48, 8.3.117.
func TestRenditionOff(t *testing.T) {
	for on, want := range map[string]string{"1": "22", "2": "22", "5": "25", "7": "27", "8": "28", "": "", "1;7": "", "31": ""} {
		if got := RenditionOff(on); got != want {
			t.Errorf("RenditionOff(%q) = %q, want %q", on, got, want)
		}
	}
}
