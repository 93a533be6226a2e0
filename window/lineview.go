package window

import (
	"iter"
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
)

// Draw fills w's line, from w's cursor to the right edge, with the text in w's style, and leaves w's cursor
// where the next character will go. Text that does not fit scrolls sideways to keep that place in view.
// For a narrower field, pass a subwindow, and call its Focus so that the terminal's cursor is there.
func (in *LineInput) Draw(w *Window) {
	w.lock()
	defer w.unlock()
	a, ink, y := w.area(), w.ink(), w.y
	field := cell.Span{Lo: w.x, Hi: w.cols}.Intersect(a.cols)
	if field.Empty() || !a.rows.Has(y) {
		return
	}
	cursorCol := in.follow(w, field.Hi-field.Lo)
	a.fill(rect{cell.Span{Lo: y, Hi: y + 1}, field}, ink)
	for c := range in.layOut(w) {
		cols := c.cols.Shift(field.Lo - in.scroll)
		if cols.Hi > field.Hi {
			break
		}
		if cols.Lo >= field.Lo {
			w.moveTo(y, cols.Lo)
			ink = w.inkFor(c.text, ink)
			w.printCluster(c.text, cols.Hi-cols.Lo, ink)
		}
	}
	w.moveTo(y, field.Lo+cursorCol-in.scroll)
}

// follow scrolls as little as it takes to show the whole cluster under the cursor, and to leave no
// more room than the cursor needs after the text. It returns the cursor's column in the text.
func (in *LineInput) follow(w *Window, room int) int {
	var under cell.Span
	end := 0
	for c := range in.layOut(w) {
		if end = c.cols.Hi; c.offset == in.cursor {
			under = c.cols
		}
	}
	if in.cursor == len(in.text) {
		under = cell.Span{Lo: end, Hi: end + 1}
	}
	in.scroll = min(in.scroll, max(end+1-room, 0))
	in.scroll = min(max(in.scroll, under.Hi-room), under.Lo)
	return under.Lo
}

// A shownCluster is how one cluster of a LineInput shows.
type shownCluster struct {
	text   string
	offset int       // in the LineInput's text
	cols   cell.Span // counted from the start of that text
}

// layOut gives every cluster some room, so that the cursor never steps over something invisible.
func (in *LineInput) layOut(w *Window) iter.Seq[shownCluster] {
	return func(yield func(shownCluster) bool) {
		ruler := &w.stack.frame.Ruler
		for offset, x := 0, 0; offset < len(in.text); {
			text, width, size := ruler.Next(in.text[offset:])
			if in.Password {
				text, width = "*", 1
			} else if width == 0 {
				text, width = string(utf8.RuneError), ruler.RuneWidth(utf8.RuneError)
			}
			if !yield(shownCluster{text, offset, cell.Span{Lo: x, Hi: x + width}}) {
				return
			}
			offset, x = offset+size, x+width
		}
	}
}
