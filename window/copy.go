package window

import (
	"cmp"
	"slices"
	"sync"

	"github.com/curses/curses/internal/cell"
)

// Copy draws all of src, styles included, with its corner at the cursor, which stays.
// To copy a part, pass a subwindow. The two may overlap, or belong to different screens.
func (w *Window) Copy(src *Window) { w.copy(src, false) }

// Overlay is Copy without the spaces of src: what is beneath them stays. The text lies on w's background,
// as printed text does.
func (w *Window) Overlay(src *Window) { w.copy(src, true) }

// A snapshot is a copy of some cells that can be read without the lock. It holds their clusters and links as text,
// in place of indexes into the side table.
type snapshot struct {
	rect        rect      // where the cells were
	cells       cell.Row  // row after row
	background  cell.Look // of their owner
	rightToLeft bool      // their stack has had such text
	texts       map[cell.Glyph]string
	extras      map[cell.ExtraID]cell.Extra
}

// snapshots spares Copy its allocations, and lets the garbage collector have the memory of a large one.
var snapshots = sync.Pool{New: func() any { return new(snapshot) }}

func (w *Window) copy(src *Window, overlay bool) {
	w.lock()
	wanted := w.area().shift(-w.y, -w.x)
	w.unlock()
	wanted.cols = cell.Span{Lo: wanted.cols.Lo - 1, Hi: wanted.cols.Hi + 1} // the wide characters that w's edges cut
	snap := snapshots.Get().(*snapshot)
	defer snapshots.Put(snap)
	snap.take(src, wanted)

	w.lock()
	defer w.unlock()
	if snap.rightToLeft {
		w.stack.useFences()
	}
	a := w.area()
	r := snap.rect.shift(w.y, w.x)
	for i := range r.rows.Hi - r.rows.Lo {
		for j, c := range snap.row(i) {
			if c.Glyph&cell.Tail != 0 || overlay && c.Glyph&^cell.Disputed == ' ' {
				continue
			}
			y, x, c := r.rows.Lo+i, r.cols.Lo+j, snap.restore(c, a, overlay)
			a.put(y, x, c)
			if src.stack.options != w.stack.options && !c.Glyph.IsPiece() {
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

// take fills the snapshot with what w has of a rectangle.
func (snap *snapshot) take(w *Window, wanted rect) {
	w.lock()
	defer w.unlock()
	a := w.area()
	r := wanted.intersect(a.rect)
	if r.empty() {
		r = rect{}
	}
	lines := r.rows.Hi - r.rows.Lo
	size := lines * (r.cols.Hi - r.cols.Lo)
	snap.rect, snap.cells, snap.background = r, slices.Grow(snap.cells[:0], size)[:size], w.layer.background
	snap.rightToLeft = w.stack.fences.inUse
	clear(snap.texts)
	clear(snap.extras)
	for i := range lines {
		w.layer.copyLine(snap.row(i), a.top+r.rows.Lo+i, a.left+r.cols.Lo)
		snap.row(i).Trim()
	}
	for _, c := range snap.cells {
		if c.Glyph&cell.Cluster != 0 {
			remember(&snap.texts, c.Glyph, a.table.Text(c.Glyph))
		}
		if c.Extra != 0 {
			remember(&snap.extras, c.Extra, a.table.Extra(c.Extra))
		}
	}
}

func remember[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

func (snap *snapshot) row(i int) cell.Row {
	cols := snap.rect.cols.Hi - snap.rect.cols.Lo
	return snap.cells[i*cols:][:cols]
}

// restore returns c as a cell of a that looks the same. If it lay on another background than the one
// that a draws on, that background becomes part of the text's own style. In an overlay, a's background
// then shows where that style has a Default colour.
func (snap *snapshot) restore(c cell.Cell, a *area, overlay bool) cell.Cell {
	if c.Glyph&cell.Cluster != 0 {
		c.Glyph = a.stack.glyph(snap.texts[c.Glyph], c.Glyph.Width()) | c.Glyph&cell.Disputed
	}
	var extra cell.Extra
	if c.Extra != 0 {
		extra = snap.extras[c.Extra]
	}
	from, to := snap.background, a.layer.beneath(a.background)
	if extra.Background.Rank != 0 {
		from = extra.Background.Look
	}
	if extra.Background = a.background; from != to {
		c.Look = over(c.Look, from)
		if to != 0 && !overlay {
			extra.Background, a.layer.patched = cell.Background{Rank: max(a.background.Rank, 1)}, true
		}
	}
	if extra.Pane = cmp.Or(extra.Pane, a.pane); extra.Pane != (cell.Span{}) {
		a.layer.patched = true
	}
	c.Extra = a.table.ExtraID(extra)
	return c
}
