package model_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/terminfo"
)

const tmuxLines, tmuxCols = 7, 19

func randomWord(r *rand.Rand) string {
	y, x, n := r.IntN(tmuxLines), r.IntN(tmuxCols), 1+r.IntN(3)
	text := "'" + "abcdefghijklmnopqrstuvwxyz"[x:x+1+y]
	words := []string{
		text, text, text, text, text, text, text, text, "'é", "smir " + text + " rmir", "cr", "cr", "cr cud1", "nel", "ht", "cbt",
		"cud1", "cuu1", "cub1", "cuf1", "el", "el1", "cr ed", "il1", "dl1", "dch1", "ind", "ri", "sc", "rc", "home",
		fmt.Sprintf("cup:%d,%d", y, x), fmt.Sprintf("cup:%d,%d", y, x), fmt.Sprint("hpa:", x), fmt.Sprint("vpa:", y),
		fmt.Sprintf("csr:%d,%d cup:%d,0", n-1, y, y), fmt.Sprintf("csr:0,%d home", tmuxLines-1),
	}
	for _, name := range []string{"cuu", "cud", "cub", "cuf", "il", "dl", "ich", "dch", "indn", "rin"} {
		words = append(words, fmt.Sprint(name, ":", n))
	}
	return words[r.IntN(len(words))]
}

// definedStream returns random output that the model accepts, and the model after it.
func definedStream(e *terminfo.Entry, r *rand.Rand) ([]byte, *model.Terminal) {
	replay := func(stream []byte) (*model.Terminal, error) {
		m := must(model.New(e, tmuxLines, tmuxCols, model.Options{}))
		_, err := m.Write(stream)
		return m, err
	}
	stream := script(e, "clear")
	for words := 0; ; words++ {
		longer := slices.Concat(stream, script(e, randomWord(r)))
		if m, err := replay(longer); err == nil {
			stream = longer
			if _, _, known := m.Cursor(); known && words >= 200 {
				return stream, m
			}
		}
	}
}

// Whatever the model takes to be defined, a terminal that we did not write must do alike.
func TestAgreesWithTmux(t *testing.T) {
	e := must(terminfo.Load("tmux-256color"))
	for seed := range uint64(8) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			stream, m := definedStream(e, rand.New(rand.NewPCG(seed, 0)))
			file := filepath.Join(t.TempDir(), "stream")
			if err := os.WriteFile(file, append(stream, "\x1b]2;done\x1b\\"...), 0o600); err != nil {
				t.Fatal(err)
			}
			pane := tmuxtest.Start(t, tmuxLines, tmuxCols, "sh", "-c", `stty -opost; cat "$0" -`, file)
			pane.WaitQuery("#{pane_title}", "done")
			y, x, _ := m.Cursor()
			got := pane.Capture() + "\n" + pane.Query("#{cursor_y} #{cursor_x}")
			if want := fmt.Sprint(trimmedRows(m.String(), "\n"), "\n", y, x); got != want {
				t.Errorf("after %q tmux has\n%s\nand the model\n%s", stream, got, want)
			}
		})
	}
}
