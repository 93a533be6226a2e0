package window

import (
	"cmp"

	"github.com/curses/curses/internal/cell"
)

type rect struct{ rows, cols cell.Span }

func newRect(lines, cols, y, x int) rect {
	return rect{cell.Span{Lo: y, Hi: y + lines}, cell.Span{Lo: x, Hi: x + cols}}
}

func (r rect) empty() bool           { return r.rows.Empty() || r.cols.Empty() }
func (r *rect) has(y, x int) bool    { return r.rows.Has(y) && r.cols.Has(x) }
func (r rect) shift(dy, dx int) rect { return rect{r.rows.Shift(dy), r.cols.Shift(dx)} }
func (r rect) intersect(s rect) rect { return rect{r.rows.Intersect(s.rows), r.cols.Intersect(s.cols)} }

// An area is where a window's cells are kept. Its methods take the window's own coordinates.
type area struct {
	rect      // the part that has cells: a subwindow may reach outside its parent
	layer     *layer
	top, left int // of the window in the layer

	background cell.Background // the one that the window draws on
	pane       cell.Span       // the Pane of the cells that the window draws; see cell.Extra
	needsExtra bool            // the background or the pane is set, so each cell that the window draws needs an Extra
	stack      *Stack
	table      *cell.Table
	shown      rect // the part of the layer that is on the screen, covered or not
	dy, dx     int  // what to add to get the screen's coordinates
}

// area returns where w's cells are. The answer is kept until some window is rearranged.
func (w *Window) area() *area {
	if w.placedAt != w.stack.layout {
		w.place()
	}
	return &w.placed
}

func (w *Window) place() {
	a := area{rect: newRect(w.lines, w.cols, 0, 0), layer: w.layer}
	for sub := w; sub.parent != nil; sub = sub.parent {
		a.background = cmp.Or(a.background, sub.background)
		a.top, a.left = a.top+sub.top, a.left+sub.left
		a.rect = a.intersect(newRect(sub.parent.lines, sub.parent.cols, -a.top, -a.left))
	}
	if w.parent != nil && w.stack.fences.inUse {
		a.pane, w.layer.patched = cell.Span{Lo: a.left, Hi: a.left + w.cols}, true
	}
	a.needsExtra = a.background.Rank != 0 || a.pane != cell.Span{}
	owner := w.layer.owner
	dy, dx := owner.toScreen()
	a.stack, a.table, a.dy, a.dx = w.stack, &w.stack.frame.Table, a.top+dy, a.left+dx
	a.shown = owner.shown().intersect(w.stack.screen()).shift(-a.dy, -a.dx)
	w.placed, w.placedAt = a, w.stack.layout
}

// clip returns the part of a span of row y that has cells.
func (a *area) clip(y int, s cell.Span) cell.Span {
	if s = s.Intersect(a.cols); s.Empty() || !a.rows.Has(y) {
		return cell.Span{}
	}
	return s
}

// cells returns a clipped span, for reading.
func (a *area) cells(y int, s cell.Span) cell.Row {
	s = s.Shift(a.left)
	return a.layer.line(a.top+y, s)[s.Lo:s.Hi]
}

// edit returns a clipped span, for writing. No wide character lies across its ends.
func (a *area) edit(y int, s cell.Span) cell.Row {
	row := a.layer.line(a.top+y, s.Shift(a.left))
	row.Split(a.left + s.Lo)
	row.Split(a.left + s.Hi)
	a.touch(y, cell.Span{Lo: s.Lo - 1, Hi: s.Hi + 1})
	return row[a.left+s.Lo : a.left+s.Hi]
}

// fill sets the cells of r to c.
func (a *area) fill(r rect, c cell.Cell) {
	if r = r.intersect(a.rect); !r.empty() {
		for y := r.rows.Lo; y < r.rows.Hi; y++ {
			a.edit(y, r.cols).Fill(c)
		}
	}
}

// touch records that a span of row y has changed.
func (a *area) touch(y int, s cell.Span) {
	a.table.Overwritten(s.Hi - s.Lo)
	if a.shown.rows.Has(y) {
		a.stack.drawn += s.Hi - s.Lo
		a.stack.damage.Add(y+a.dy, s.Intersect(a.shown.cols).Shift(a.dx))
	}
}

func (s *Stack) screen() rect { return newRect(len(s.frame.Rows), s.frame.Cols, 0, 0) }

// toScreen returns what to add to the coordinates of a layer's owner to get the screen's.
func (w *Window) toScreen() (dy, dx int) {
	return w.top - w.layer.view.rows.Lo, w.left - w.layer.view.cols.Lo
}

// shown returns the rectangle that a layer's owner covers, in the screen's coordinates.
func (w *Window) shown() rect {
	switch {
	case w.layer.hidden:
		return rect{}
	case w.layer.isPad:
		return w.layer.view.shift(w.toScreen())
	}
	return newRect(w.lines, w.cols, w.top, w.left)
}

// expose has everything under w composed again, with the wide characters that its edges cut.
func (w *Window) expose() {
	r := w.layer.owner.shown()
	r.cols = cell.Span{Lo: r.cols.Lo - 1, Hi: r.cols.Hi + 1}
	r = r.intersect(w.stack.screen())
	for y := r.rows.Lo; y < r.rows.Hi; y++ {
		w.stack.damage.Add(y, r.cols)
	}
}
