package window

import (
	"iter"

	"github.com/curses/curses/internal/text"
)

// Clusters yields all of s in the pieces that Print takes one at a time: grapheme clusters, and singly,
// controls, invalid bytes and characters that have no width and nothing to join. An editor's cursor moves by these.
// A zero-width joiner inside a word, as in Sinhala, keeps the letter after it in the same cluster.
func Clusters(s string) iter.Seq[string] {
	return func(yield func(string) bool) {
		ruler := text.NewRuler(false) // widths have no say in where clusters end
		for rest := s; rest != ""; {
			size := 1
			if !text.IsControl(rest[0]) {
				_, _, size = ruler.Next(rest)
			}
			if !yield(rest[:size]) {
				return
			}
			rest = rest[size:]
		}
	}
}

// TextWidth returns the columns that s needs if printed from column 0 without wrapping.
// For several lines, that is the width of the widest.
func (w *Window) TextWidth(s string) int {
	widest := 0
	for x := 0; s != ""; {
		var size int
		x, size = w.step(s, x)
		s, widest = s[size:], max(widest, x)
	}
	return widest
}

// Truncate returns the longest start of s whose TextWidth is at most cols. It never splits a cluster.
func (w *Window) Truncate(s string, cols int) string {
	for end, x := 0, 0; end < len(s); {
		var size int
		if x, size = w.step(s[end:], x); x > cols {
			return s[:end]
		}
		end += size
	}
	return s
}

// step returns the column after the first control or cluster of s, printed at x, and its length.
func (w *Window) step(s string, x int) (next, size int) {
	switch b := s[0]; {
	case b == '\n', b == '\r':
		return 0, 1
	case b == '\b':
		return max(x-1, 0), 1
	case b == '\t':
		return x + tabWidth - x%tabWidth, 1
	case text.IsControl(b):
		return x + len("^X"), 1
	}
	_, width, size := w.stack.frame.Ruler.Next(s) // the ruler never changes, so this needs no lock
	return x + width, size
}
