package optimize_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
)

const (
	fence = "\u200e"
	alef  = "\u05d0"
)

func sentUnder(t *testing.T, setup string, from, to string) string {
	t.Helper()
	words := strings.Fields(setup)
	e, err := terminfo.Load(words[0])
	if err != nil {
		t.Fatal(err)
	}
	env := append([]string{"LANG=C.UTF-8"}, words[1:]...)
	return transition(t, terminfo.NewTerminal(e, 0), optimize.Options{Env: env}, scene{lines: []string{from}}, scene{lines: []string{to}})
}

func TestTheFenceGoesOnlyWhereItCanHelp(t *testing.T) {
	for setup, want := range map[string]int{
		"xterm-256color": 1, "tmux-256color": 1, "xterm-256color KITTY_WINDOW_ID=1 VTE_VERSION=7006": 1,
		"alacritty": 0, "xterm-kitty": 0, "tmux-256color ALACRITTY_WINDOW_ID=1": 0, "linux": 0, "xterm-256color LC_ALL=C": 0,
	} {
		sent := sentUnder(t, setup, "", alef+" |12")
		if strings.Count(sent, " "+fence) != want || strings.Count(sent, "?") > 1 {
			t.Errorf("%s: sent %+q, want %d fences", setup, sent, want)
		}
	}
}

// The cell that has the fence is none of those that the program changes here.
func TestTheFenceComesAndGoesWithTheRun(t *testing.T) {
	const without, with = "a ......... |12", alef + " ......... |12"
	if sent := sentUnder(t, "xterm-256color", without, with); !strings.Contains(sent, " "+fence) {
		t.Errorf("sent %+q, with no fence", sent)
	}
	if sent := sentUnder(t, "xterm-256color", with, without); !strings.Contains(sent, " ") {
		t.Errorf("sent %+q, which leaves the fence", sent)
	}
	if sent := sentUnder(t, "xterm-256color", with, with+"3"); strings.Contains(sent, fence) {
		t.Errorf("sent %+q, though the fence was in place", sent)
	}
}
