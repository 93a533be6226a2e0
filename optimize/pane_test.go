package optimize_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// scrollPane scrolls a rectangle, whose sides may cut wide characters.
func (s *scribbler) scrollPane() {
	lines, cols := s.root.Size()
	y, x := s.IntN(1+lines/4), s.IntN(1+cols/2)
	pane := s.root.Sub(lines-y-s.IntN(1+lines/4), 1+s.IntN(cols-x), y, x)
	pane.Scroll(pick(s.Rand, []int{1, -1, 2, -3}))
}

func TestModelWithMargins(t *testing.T) {
	for _, name := range []string{"xterm-256color", "xterm-ghostty", "vt220"} {
		e, panes, together := load(t, name, withMargins), 0, 0
		for seed := range uint64(15 * *seeds) {
			random := rand.New(rand.NewPCG(seed, 2))
			r := &run{scribbler: newScribbler(random, 16, 70)}
			err := r.connect(e, randomSetup(random, e))
			for i := 0; i < 10 && err == nil; i++ {
				r.scrollPane()
				r.scrollPane()
				err = r.step()
			}
			if err == nil {
				err = r.finish()
			}
			if err != nil {
				t.Fatalf("%s, seed %d: %v\n%s", name, seed, err, r.history[len(r.history)-1])
			}
			for _, sent := range r.history {
				if _, set, ok := strings.Cut(sent, `\x1b[?69h\x1b[`); ok && set[0] != 's' {
					panes++
					margins, _, _ := strings.Cut(set, `\x1b[s`)
					together += min(strings.Count(margins, "s")-1, 1)
				}
			}
		}
		if panes < 20 || together == 0 {
			t.Errorf("%s: only %d frames scrolled a pane, and %d of them several", name, panes, together)
		}
	}
}

func TestAPaneIsScrolledBetweenItsMargins(t *testing.T) {
	p := newPlayer(t, load(t, "xterm-256color", withMargins), 12, 61)
	for top := range 2 {
		for y := range 10 {
			row := fmt.Sprintf("%-30s|%s", strings.Repeat(string(rune('A'+y)), 28), strings.Repeat(string(rune('a'+y+top)), 30))
			p.stack.Root().PrintAt(y+1, 0, window.Style{}, row)
		}
		p.update()
	}
	want := "\x1b[?69h\x1b[32;61s\x1b[2;11r\x1b[11;32H\n\x1b[r\x1b[s\x1b[?69l\x1b[11;32H" + strings.Repeat("k", 30) + "\x1b[H"
	if got := string(p.out.Bytes); got != want {
		t.Errorf("sent %q, want %q", got, want)
	}
}

func TestMarginsNeedAllFourCapabilities(t *testing.T) {
	for _, missing := range []string{"Enmg", "Dsmg", "Cmg", "Clmg"} {
		e, err := load(t, "xterm-256color", withMargins).With(missing + "@")
		if err != nil {
			t.Fatal(err)
		}
		var from, to scene
		for y := range 12 {
			from.lines = append(from.lines, page("ABCDEFGHIJKL")[y][:20]+page("abcdefghijkl")[y][:19])
			to.lines = append(to.lines, from.lines[y][:20]+page("bcdefghijklm")[y][:19])
		}
		if got := transition(t, terminfo.NewTerminal(e, 0), optimize.Options{}, from, to); strings.Contains(got, "?69") {
			t.Errorf("without %s: sent %q", missing, got)
		}
	}
}
