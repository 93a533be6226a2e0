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
	snap := src.snapshot(wanted)

	w.lock()
	defer w.unlock()
	a := w.area()
	r := snap.rect.shift(w.y, w.x)
	for i, row := range snap.rows {
		for j, c := range row {
			if c.Glyph&cell.Tail == 0 && (!skipSpaces || c.Glyph != ' ') {
				a.put(r.rows.Lo+i, r.cols.Lo+j, snap.restore(c, w.stack))
			}
		}
	}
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
