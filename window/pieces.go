package window

// A cluster whose letters take more than two columns, as many syllables of Indic scripts do, lies in
// several cells, a piece in each. It wraps and is clipped as a whole, like a wide character.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// printCluster draws a cluster at the cursor and moves past it. If ink is disputed, so is the cluster.
func (w *Window) printCluster(cluster string, width int, ink cell.Cell) {
	if width <= text.MaxCellWidth {
		ink.Glyph = w.stack.glyph(cluster, width) | ink.Glyph&cell.Disputed
		w.advance(ink)
		return
	}
	w.makeRoom(width)
	if !w.noWrap && width > w.cols {
		w.spill(cluster, 0, ink)
		return
	}
	a, start := w.area(), w.x
	if ink.Glyph = ' '; a.cols.Has(start) && a.cols.Has(start+width-1) {
		for rest, x := cluster, start; rest != ""; {
			c, size := w.stack.piece(rest, ink)
			a.put(w.y, x, c)
			rest, x = rest[size:], x+c.Glyph.Width()
		}
	} else {
		a.fill(newRect(1, width, w.y, start), ink)
	}
	w.x = coordinate(start + width)
	w.rememberPieces(cluster, 0, start, ink)
}

// spill draws, from one of its bytes on, a cluster that is wider than the window. Each piece wraps by itself.
func (w *Window) spill(cluster string, from int, ink cell.Cell) {
	for {
		c, size := w.stack.piece(cluster[from:], ink)
		x := w.advance(c)
		if from+size == len(cluster) {
			w.rememberPieces(cluster, from, x, c)
			return
		}
		from += size
	}
}

// piece returns the first piece of a cluster as a cell, and its length. Every piece is disputed, since
// a terminal that measures whole clusters would take the pieces for one.
func (s *Stack) piece(cluster string, ink cell.Cell) (c cell.Cell, size int) {
	size, width := s.frame.Ruler.Piece(cluster)
	ink.Glyph = s.glyph(cluster[:size], width) | cell.Disputed
	return ink, size
}
