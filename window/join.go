package window

// This file lets text continue the cluster before the cursor, so that it does not matter where text is
// split between calls. The longer cluster is drawn again over the shorter.

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// A lastCluster is the cluster before the cursor, kept for when one cell cannot tell it: it was clipped,
// or lies in several. It is spelt out because the side table keeps only what a cell refers to.
type lastCluster struct {
	text [text.MaxCluster]byte
	size int
	from int // the bytes before this one need no drawing again; not 0 only if the cluster was spilled
	x    int // the column of the byte at from

	disputed cell.Glyph // cell.Disputed or 0
	look     cell.Look
	extra    cell.Extra
}

// set remembers the character c, drawn at column x.
func (l *lastCluster) set(t *cell.Table, c cell.Cell, x int) {
	l.size, l.from, l.x = len(t.AppendText(l.text[:0], c.Glyph)), 0, x
	l.disputed, l.look, l.extra = c.Glyph&cell.Disputed, c.Look, t.Extra(c.Extra)
}

// rememberPieces remembers a cluster of several cells.
func (w *Window) rememberPieces(cluster string, from, x int, ink cell.Cell) {
	w.last.set(&w.stack.frame.Table, ink, x)
	w.last.size, w.last.from = copy(w.last.text[:], cluster), from
	w.trail = afterText | remembered
}

// join adds to the cluster before the cursor whatever of s continues it, and returns that length.
func (w *Window) join(s string) int {
	ruler, table, last := &w.stack.frame.Ruler, &w.stack.frame.Table, &w.last
	first, _ := utf8.DecodeRuneInString(s)
	if w.trail&sealed != 0 || w.trail&afterText == 0 && !ruler.Invisible(first) {
		return 0
	}
	if w.trail&remembered == 0 {
		c, x, ok := w.previous()
		if !ok || c.Glyph&cell.Cluster == 0 && text.Solitary(c.Glyph.Rune()) && text.Solitary(first) {
			return 0
		}
		last.set(table, c, x)
	}
	old := append(w.stack.joining[:0], last.text[:last.size]...)
	cluster, width, size := ruler.Next(borrow(append(old, s[:min(len(s), text.MaxCluster)]...)))
	if size <= len(old) {
		return 0
	}
	ink := cell.Cell{Glyph: last.disputed, Extra: table.ExtraID(last.extra), Look: last.look}
	if w.moveTo(w.y, last.x); last.from > 0 {
		w.spill(cluster, last.from, ink)
	} else {
		w.printCluster(cluster, width, ink)
	}
	return size - len(old)
}

// previous returns the character that ends at the cursor, if one does, and its column.
func (w *Window) previous() (c cell.Cell, x int, ok bool) {
	a, x := w.area(), w.x-1
	if !a.has(w.y, x) {
		return c, x, false
	}
	if c = *a.layer.at(a.top+w.y, a.left+x); c.Glyph&cell.Tail != 0 {
		x--
	}
	return c, x, c.Glyph&cell.Head == 0 && !c.Glyph.IsPiece() && a.cols.Has(x)
}
