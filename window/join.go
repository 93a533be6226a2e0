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

// restore returns the remnant as a cell of s, without its width.
func (r *remnant) restore(s *Stack) cell.Cell {
	return cell.Cell{Glyph: s.glyph(borrow(r.text[:r.size]), 1), Extra: s.frame.Table.ExtraID(r.extra), Look: r.look}
}

// join adds to the character before the cursor whatever of s continues it, and returns that length.
func (w *Window) join(s string) int {
	ruler := &w.stack.frame.Ruler
	first, _ := utf8.DecodeRuneInString(s)
	if w.trail&sealed != 0 || w.trail&afterText == 0 && !ruler.Invisible(first) {
		return 0
	}
	c, x, ok := w.previous()
	if !ok || c.Glyph&cell.Cluster == 0 && text.Solitary(c.Glyph.Rune()) && text.Solitary(first) {
		return 0
	}
	old := w.stack.frame.Table.AppendText(w.stack.joining[:0], c.Glyph)
	cluster, width, size := ruler.Next(borrow(append(old, s[:min(len(s), text.MaxCluster)]...)))
	if size <= len(old) {
		return 0
	}
	c.Glyph = w.stack.glyph(cluster, width)
	w.moveTo(w.y, x)
	w.advance(c)
	return size - len(old)
}

// previous returns the character that ends at the cursor, if one does, and its column.
func (w *Window) previous() (c cell.Cell, x int, ok bool) {
	if w.trail&afterClipped != 0 {
		return w.clipped.restore(w.stack), w.clipped.x, true
	}
	a, x := w.area(), w.x-1
	if !a.has(w.y, x) {
		return c, x, false
	}
	if c = a.layer.rows[a.top+w.y][a.left+x]; c.Glyph&cell.Tail != 0 {
		x--
	}
	return c, x, c.Glyph&cell.Head == 0 && a.cols.Has(x)
}
