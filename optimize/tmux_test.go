package optimize_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/window"
)

const tmuxLines, tmuxCols, tmuxFrames = 40, 30, 6

// editEveryRow scrolls, and then rewrites or shifts each row, so that few frames hold many cases.
func editEveryRow(r *rand.Rand, w *window.Window) {
	w.At(r.IntN(tmuxLines), 0).InsertLines(r.IntN(3))
	w.At(r.IntN(tmuxLines), 0).DeleteLines(r.IntN(3))
	for y := range tmuxLines {
		switch w.At(y, r.IntN(tmuxCols/2)); {
		case w.Cell(y, tmuxCols-1).Text == " ":
			for range tmuxCols {
				letter := string(rune('a' + r.IntN(26)))
				w.Print(pick(r, []string{letter, letter, letter, letter, letter, letter, "世", "e\u0301"}))
			}
		case r.IntN(3) > 0:
			w.InsertChars(r.IntN(tmuxCols / 2))
		default:
			w.DeleteChars(r.IntN(tmuxCols / 2))
		}
	}
}

// captured returns what tmux should capture of a window.
func captured(w *window.Window) string {
	rows := make([]string, tmuxLines)
	for y := range rows {
		for x := range tmuxCols {
			rows[y] += w.Cell(y, x).Text
		}
		rows[y] = strings.TrimRight(rows[y], " ")
	}
	return strings.Join(rows, "\n")
}

// The model does what the manual says. This holds the engine against what a real terminal does.
func TestTmuxShowsEveryFrame(t *testing.T) {
	for seed, name := range []string{"xterm-256color", "tmux-256color", "vt220", "ansi"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r, p := rand.New(rand.NewPCG(uint64(seed), 0)), newPlayer(t, load(t, name, ""), tmuxLines, tmuxCols)
			p.stack.Root().SetWrap(false)
			command := []string{"sh", "-c", `stty -opost -echo; for frame; do cat "$frame"; read next; done`, "sh"}
			var screens []string
			for range tmuxFrames {
				editEveryRow(r, p.stack.Root())
				file := filepath.Join(t.TempDir(), "frame")
				if err := os.WriteFile(file, p.update(), 0o600); err != nil {
					t.Fatal(err)
				}
				command, screens = append(command, file), append(screens, captured(p.stack.Root()))
			}
			pane := tmuxtest.Start(t, tmuxLines, tmuxCols, command...)
			for i, want := range screens {
				pane.WaitUntil(fmt.Sprintf("frame %d:\n%s\n", i, want), func(got string) bool { return got == want })
				pane.Press("Enter")
			}
		})
	}
}
