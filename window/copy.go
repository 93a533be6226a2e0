package window

import "github.com/curses/curses/internal/cell"

// Copy draws all of src, styles included, with its corner at the cursor, which stays.
// To copy a part, pass a subwindow. The two may overlap, or belong to different screens.
func (w *Window) Copy(src *Window) { w.copy(src, false) }

// Overlay is Copy without the spaces of src: what is beneath them stays.
func (w *Window) Overlay(src *Window) { w.copy(src, true) }

// A snapshot is cells that depend on no lock: what they keep in the side table is spelt out.
type snapshot struct {
	rect  rect // where the cells were
	rows  cell.Grid
	texts map[cell.Glyph]string
	extra map[cell.ExtraID]cell.Extra
}

func (w *Window) copy(src *Window, skipSpaces bool) {
	w.lock()
	wanted := w.area().shift(-w.y, -w.x)
	w.unlock()
	wanted.cols = cell.Span{Lo: wanted.cols.Lo - 1, Hi: wanted.cols.Hi + 1} // the wide characters that w's edges cut
	snap := src.snapshot(wanted)

	w.lock()
	defer w.unlock()
	a := w.area()
	r := snap.rect.shift(w.y, w.x)
	for i, row := range snap.rows {
		for j, c := range row {
			if c.Glyph&cell.Tail != 0 || skipSpaces && c.Glyph == ' ' {
				continue
			}
			y, x, c := r.rows.Lo+i, r.cols.Lo+j, snap.restore(c, w.stack)
			a.put(y, x, c)
			if src.stack.options != w.stack.options {
				w.remeasure(y, x, c)
			}
		}
	}
}

// remeasure corrects c, which was drawn at (y, x) with the width that another screen gives it.
// It keeps its columns: a narrower character is padded, and one that no longer fits becomes '?'.
func (w *Window) remeasure(y, x int, c cell.Cell) {
	a, room := w.area(), c.Glyph.Width()
	cluster, width, _ := w.stack.frame.Ruler.Next(w.stack.frame.Table.Text(c.Glyph))
	switch {
	case width <= room:
		a.fill(newRect(1, room, y, x), cell.Cell{Glyph: ' ', Extra: c.Extra, Look: c.Look})
		c.Glyph = w.stack.glyph(cluster, width)
	case c.Glyph&cell.Cluster == 0 && isLine(c.Glyph.Rune()):
		c.Glyph |= cell.Narrowed
	default:
		c.Glyph = '?'
	}
	a.put(y, x, c)
}

func (w *Window) snapshot(wanted rect) snapshot {
	w.lock()
	defer w.unlock()
	a, table := w.area(), &w.stack.frame.Table
	r := wanted.intersect(a.rect)
	if r.empty() {
		return snapshot{}
	}
	snap := snapshot{r, cell.NewGrid(r.rows.Hi-r.rows.Lo, r.cols.Hi-r.cols.Lo, cell.Blank), map[cell.Glyph]string{}, map[cell.ExtraID]cell.Extra{}}
	for i, row := range snap.rows {
		copy(row, a.cells(r.rows.Lo+i, r.cols))
		row.Trim()
		for _, c := range row {
			if c.Glyph&cell.Cluster != 0 {
				snap.texts[c.Glyph] = table.Text(c.Glyph)
			}
			if c.Extra != 0 {
				snap.extra[c.Extra] = table.Extra(c.Extra)
			}
		}
	}
	return snap
}

// restore returns c as a cell of s.
func (snap *snapshot) restore(c cell.Cell, s *Stack) cell.Cell {
	if c.Glyph&cell.Cluster != 0 {
		c.Glyph = s.glyph(snap.texts[c.Glyph], c.Glyph.Width())
	}
	if c.Extra != 0 {
		c.Extra = s.frame.Table.ExtraID(snap.extra[c.Extra])
	}
	return c
}
