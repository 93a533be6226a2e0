package window

import (
	"cmp"
	"unicode/utf8"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/cell"
)

// A place is a column of a LineInput's text: so many columns into the cluster that starts at an offset.
type place struct{ offset, cols int }

func (p place) isBefore(q place) bool { return cmp.Or(p.offset-q.offset, p.cols-q.cols) < 0 }

// A field is where a LineInput was last drawn.
type field struct {
	window *Window
	y      int
	cols   cell.Span
}

// Draw fills w's line, from w's cursor to the right edge, with the text in w's style, and leaves w's cursor
// where the next character will go. So call At before each Draw: in.Draw(w.At(0, 0)).
// Text that does not fit scrolls sideways to keep the cursor in view.
// For a narrower field, pass a subwindow, and call its Focus so that the terminal's cursor is there.
func (in *LineInput) Draw(w *Window) {
	w.lock()
	defer w.unlock()
	a, ink, y := w.area(), w.ink(), w.y
	cols := cell.Span{Lo: w.x, Hi: w.cols}.Intersect(a.cols)
	if in.field = (field{}); cols.Empty() || !a.rows.Has(y) {
		return
	}
	in.field = field{w, y, cols}
	in.follow(cols.Hi - cols.Lo)
	a.fill(rect{cell.Span{Lo: y, Hi: y + 1}, cols}, ink)
	x := cols.Lo - in.scroll.cols
	cursorX := x
	for offset, cluster := range in.text.forward(in.scroll.offset) {
		shown, width := in.show(cluster)
		if x+width > cols.Hi {
			break
		}
		if x >= cols.Lo {
			w.moveTo(y, x)
			ink = w.inkFor(shown, ink)
			w.printCluster(shown, width, ink)
		}
		if x += width; offset < in.cursor {
			cursorX = x
		}
	}
	w.moveTo(y, cursorX)
}

// Click obeys a press of the left button where Draw last drew the text, and reports whether m was one.
// The cursor goes to the character that was clicked, or to the end of the text.
func (in *LineInput) Click(m input.Mouse) bool {
	if in.field.window == nil || m.Action != input.Press || m.Button != 1 {
		return false
	}
	y, x, visible := in.field.window.Locate(m.Y, m.X)
	if !visible || y != in.field.y || !in.field.cols.Has(x) {
		return false
	}
	in.cursor, in.killing = in.text.len(), false
	end := in.field.cols.Lo - in.scroll.cols
	for offset, cluster := range in.text.forward(in.scroll.offset) {
		_, width := in.show(cluster)
		if end += width; x < end {
			in.cursor = offset
			break
		}
	}
	return true
}

// follow scrolls as little as it takes to show the whole cluster under the cursor, and to leave no
// more room than the cursor needs after the text.
func (in *LineInput) follow(room int) {
	under := 1
	if in.cursor < in.text.len() {
		_, under = in.show(in.text.slice(in.cursor, in.after(in.cursor)))
	}
	if last := in.leftOf(in.text.len(), room-1); last.isBefore(in.scroll) {
		in.scroll = last
	}
	if first := in.leftOf(in.cursor, room-under); in.scroll.isBefore(first) {
		in.scroll = first
	}
	if cursor := (place{offset: in.cursor}); cursor.isBefore(in.scroll) {
		in.scroll = cursor
	}
}

// leftOf returns the place that lies so many columns before an offset, or else the start of the text.
func (in *LineInput) leftOf(offset, cols int) place {
	if cols <= 0 {
		return place{offset: offset}
	}
	for start, cluster := range in.text.backward(offset) {
		_, width := in.show(cluster)
		if cols -= width; cols <= 0 {
			return place{start, -cols}
		}
	}
	return place{}
}

// show returns how a cluster shows. Each gets some room, so that the cursor never steps over something invisible.
func (in *LineInput) show(cluster string) (shown string, width int) {
	if in.Password {
		return "*", 1
	}
	ruler := &in.field.window.stack.frame.Ruler
	if shown, width, _ = ruler.Next(cluster); width == 0 {
		return string(utf8.RuneError), ruler.RuneWidth(utf8.RuneError)
	}
	return shown, width
}
