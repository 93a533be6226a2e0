package window

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// A remnant is a character that was clipped, and that later text may still continue.
// It is spelt out because the side table keeps only what a cell refers to.
type remnant struct {
	text    [text.MaxCluster]byte
	size, x int
	look    cell.Look
	extra   cell.Extra
}

func (r *remnant) set(t *cell.Table, c cell.Cell, x int) {
	r.size, r.x = len(t.AppendText(r.text[:0], c.Glyph)), x
	r.look, r.extra = c.Look, t.Extra(c.Extra)
}

// join adds to the character before the cursor whatever of s continues it, and returns that length.
func (w *Window) join(s string) int {
	ruler := &w.stack.frame.Ruler
	first, _ := utf8.DecodeRuneInString(s)
	if w.trail&sealed != 0 || w.trail&afterText == 0 && !ruler.Invisible(first) {
		return 0
	}
	old, c, x := w.previous(w.stack.joining[:0])
	if r, size := utf8.DecodeRune(old); size == 0 || size == len(old) && text.Solitary(r) && text.Solitary(first) {
		return 0
	}
	cluster, width, size := ruler.Next(borrow(append(old, s[:min(len(s), text.MaxCluster)]...)))
	if size <= len(old) {
		return 0
	}
	c.Glyph = w.stack.glyph(cluster, width)
	w.moveTo(w.y, x)
	w.advance(c)
	return size - len(old)
}

// previous appends the character that ends at the cursor, if one does, and returns its style and column.
func (w *Window) previous(dst []byte) (cluster []byte, c cell.Cell, x int) {
	if w.trail&afterClipped != 0 {
		r := &w.clipped
		return append(dst, r.text[:r.size]...), cell.Cell{Extra: w.stack.frame.Table.ExtraID(r.extra), Look: r.look}, r.x
	}
	a, x := w.area(), w.x-1
	if !a.has(w.y, x) {
		return dst, c, x
	}
	if c = a.cells(w.y, cell.Span{Lo: x, Hi: x + 1})[0]; c.Glyph&cell.Tail != 0 {
		x--
	}
	if c.Glyph&cell.Head != 0 || !a.cols.Has(x) {
		return dst, c, x
	}
	return w.stack.frame.Table.AppendText(dst, c.Glyph), c, x
}
