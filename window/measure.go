package window

import (
	"iter"
	"strings"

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

// SetMeasureANSI chooses whether TextWidth, Truncate, Fit and WrapText measure text as [Window.ANSI] draws it,
// rather than as Print does. What they return then holds only text, colours, attributes and links, and each
// line of it starts and ends in no style. At first they do not, and a subwindow starts with its parent's choice.
func (w *Window) SetMeasureANSI(on bool) {
	if interpreter := interpret; on {
		w.interpreter.Store(&interpreter)
	} else {
		w.interpreter.Store(nil)
	}
}

// measured returns the text that s shows, under the window's choice of how to measure.
func (w *Window) measured(s string) styledText {
	if interpreter := w.interpreter.Load(); interpreter != nil {
		return (*interpreter)(s, &w.stack.frame.Ruler)
	}
	return styledText{plain: s}
}

// TextWidth returns the columns that s needs if printed from column 0 without wrapping.
// For several lines, that is the width of the widest.
func (w *Window) TextWidth(s string) int { return w.width(w.measured(s).plain) }

func (w *Window) width(s string) int {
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
	t := w.measured(s)
	return t.slice(0, w.fitting(t.plain, cols))
}

// fitting returns the length of the longest start of s that needs at most so many columns.
func (w *Window) fitting(s string, cols int) int {
	for end, x := 0, 0; end < len(s); {
		var size int
		if x, size = w.step(s[end:], x); x > cols {
			return end
		}
		end += size
	}
	return len(s)
}

// Fit returns s as one line of exactly cols columns, such as a cell of a table. Shorter text is padded with
// spaces. Longer text is cut, and ends in the ellipsis, such as "…", if there is room for that.
// Newlines and the other controls that move the cursor become spaces.
func (w *Window) Fit(s string, cols int, ellipsis string) string {
	cols = clamp(cols, 0, maxWindowCols)
	t, dots := w.measured(s), w.measured(ellipsis)
	t.plain, dots.plain = withoutMoves(t.plain), withoutMoves(dots.plain)
	end, room := w.fitting(t.plain, cols), cols-w.width(dots.plain)
	if end == len(t.plain) || room < 0 {
		dots = styledText{}
	} else {
		end = w.fitting(t.plain, room)
	}
	padding := max(cols-w.width(t.plain[:end]+dots.plain), 0)
	return t.slice(0, end) + dots.slice(0, len(dots.plain)) + strings.Repeat(" ", padding)
}

// withoutMoves puts a space for each control that moves the cursor.
func withoutMoves(s string) string {
	for _, control := range [...]string{"\r\n", "\n", "\r", "\t", "\b"} {
		s = strings.ReplaceAll(s, control, " ")
	}
	return s
}

// step returns the column after the first control or cluster of s, printed at x, and its length.
func (w *Window) step(s string, x int) (next, size int) {
	if text.IsControl(s[0]) {
		return afterControl(s[0], x), 1
	}
	_, width, size := w.stack.frame.Ruler.Next(s) // the ruler never changes, so this needs no lock
	return x + width, size
}

// afterControl returns the column after a control that is printed at x.
func afterControl(b byte, x int) int {
	switch b {
	case '\n', '\r':
		return 0
	case '\b':
		return max(x-1, 0)
	case '\t':
		return x + tabWidth - x%tabWidth
	}
	return x + len("^X")
}
