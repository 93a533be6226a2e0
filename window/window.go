package window

import "github.com/curses/curses/internal/cell"

const (
	// maxCoordinate bounds positions and counts, so that sums of them cannot overflow.
	maxCoordinate = 1 << 24
	// maxWindowCols and maxWindowCells bound a window; the lines are cut to fit.
	maxWindowCols  = 1 << 15
	maxWindowCells = 1 << 25
)

// Window is a rectangle of cells with a cursor and a style.
type Window struct {
	stack      *Stack
	layer      *layer
	parent     *Window         // of a subwindow
	rank       int             // 1, or one more than the parent's
	background cell.Background // of a subwindow that has set a background

	top, left   int // on the screen, or in the parent
	lines, cols int
	closed      bool
	placed      area
	placedAt    uint64 // the stack's layout when placed was worked out

	scrolled int // the lines by which it has ever scrolled up, less those by which it has scrolled down

	pen
	cursor
}

// A layer is the cells that a window shares with its subwindows, and how they show on the screen.
type layer struct {
	owner *Window
	sheet
	background cell.Look // the owner's
	patched    bool      // some cells may have a Background or a Pane
	rings      []ring    // nil if there is none
	logs       []*Window // the scrolling subwindows, with the last used at the end

	below, above *layer // in the stack
	hidden       bool
	isPad        bool
	view         rect // of a pad
}

func coordinate(n int) int { return clamp(n, -maxCoordinate, maxCoordinate) }

func (w *Window) lock() { w.stack.frame.Lock() }

// unlock ends a call. Only then is every index into the side table in a cell, so that it can be tidied.
func (w *Window) unlock() {
	w.stack.frame.Table.Tidy()
	w.stack.frame.Unlock()
}

// Size returns the size of the window.
func (w *Window) Size() (lines, cols int) {
	w.lock()
	defer w.unlock()
	return w.lines, w.cols
}

// Position returns where the window's corner is on the screen, or a subwindow's in its parent.
func (w *Window) Position() (y, x int) {
	w.lock()
	defer w.unlock()
	return w.top, w.left
}

// Sub returns a subwindow: a rectangle of w's own cells with its corner at (y, x) of w, such as the
// inside of a box. It has its own cursor, starts with w's style, and has w's background until it sets
// one itself. It moves with w, clips to whatever size w has, and need not be closed.
func (w *Window) Sub(lines, cols, y, x int) *Window {
	w.lock()
	defer w.unlock()
	sub := &Window{stack: w.stack, layer: w.layer, parent: w, rank: w.rank + 1, top: coordinate(y), left: coordinate(x)}
	sub.look.Store(w.look.Load())
	sub.interpreter.Store(w.interpreter.Load())
	sub.rare, sub.joinsLines = w.rare, w.joinsLines
	sub.resize(lines, cols)
	return sub
}

// Move puts the window's corner at (y, x) of the screen, which it may partly or wholly leave.
// A subwindow moves over its parent's cells. The root does not move.
func (w *Window) Move(y, x int) {
	w.rearrange(func() { w.top, w.left = coordinate(y), coordinate(x) })
}

// Resize changes the size and keeps the contents that still fit. A size of zero or less is an empty
// window, and one above 32,768 columns or, but for a subwindow, 33,554,432 cells is cut to that.
// The root follows the screen instead.
//
// A scrolling window that shrinks past its cursor scrolls to keep the cursor's line; the lines above the
// scrolling region stay. The whole window then becomes that region, as after any change of size.
// If narrowing cuts the cursor off, the next text wraps.
func (w *Window) Resize(lines, cols int) {
	w.rearrange(func() { w.resize(lines, cols) })
}

// SetView makes the window a pad: the screen shows, at the window's position, only the part that has
// the given size and its corner at (y, x) of the window. Call it again to scroll.
// It has no effect on the root or a subwindow.
func (w *Window) SetView(lines, cols, y, x int) {
	w.rearrange(func() {
		if w.parent == nil {
			w.layer.isPad = true
			w.layer.view = newRect(coordinate(lines), coordinate(cols), coordinate(y), coordinate(x))
		}
	})
}

// Raise puts the window above all others. Like Lower, Hide and Show, it has no effect on the root,
// and on a subwindow acts on the window that owns the cells.
func (w *Window) Raise() { w.layer.owner.restack(true) }

// Lower puts the window beneath all others but the root.
func (w *Window) Lower() { w.layer.owner.restack(false) }

// Hide takes the window off the screen. It keeps its contents and can be drawn in.
func (w *Window) Hide() { w.layer.owner.rearrange(func() { w.layer.hidden = true }) }

// Show undoes Hide.
func (w *Window) Show() { w.layer.owner.rearrange(func() { w.layer.hidden = false }) }

// Hidden reports whether the window is off the screen because of Hide or Close. A subwindow is hidden
// with the window that owns its cells.
func (w *Window) Hidden() bool {
	w.lock()
	defer w.unlock()
	return w.layer.hidden || w.closed
}

// Close removes the window for good and frees its cells; drawing in it or its subwindows then does
// nothing. Closing a subwindow leaves its parent's cells as they are. The root cannot be closed.
func (w *Window) Close() {
	w.rearrange(func() {
		w.resize(0, 0)
		w.closed = true
		if w.parent == nil {
			w.layer.hidden = true
			w.stack.remove(w.layer)
		}
	})
}

// Focus makes the terminal's cursor follow this window's. While the focused window is hidden or
// has no cells, as when it or its parent is closed, it follows the root's.
func (w *Window) Focus() {
	w.lock()
	defer w.unlock()
	w.stack.focus = w
}

// Locate turns a position on the screen, such as the mouse's, into the window's own coordinates.
// visible reports whether the window shows there: inside it, and not covered by another.
func (w *Window) Locate(screenY, screenX int) (y, x int, visible bool) {
	w.lock()
	defer w.unlock()
	a := w.area()
	dy, dx := w.layer.owner.toScreen()
	y, x = coordinate(screenY)-dy-a.top, coordinate(screenX)-dx-a.left
	for top := w.stack.top; top != nil; top = top.below {
		if shown := top.owner.shown().intersect(w.stack.screen()); shown.has(screenY, screenX) {
			return y, x, top == w.layer && a.has(y, x)
		}
	}
	return y, x, false
}

// rearrange makes a change to where or whether w shows.
func (w *Window) rearrange(change func()) {
	w.lock()
	defer w.unlock()
	if w != w.stack.root && !w.closed {
		w.expose()
		change()
		w.stack.layout++
		w.expose()
	}
}

func (w *Window) restack(onTop bool) {
	w.rearrange(func() {
		s := w.stack
		s.remove(w.layer)
		if onTop {
			s.insert(w.layer, s.top)
		} else {
			s.insert(w.layer, s.root.layer)
		}
	})
}

// allowedSize returns a size within the limits. A subwindow has no cells of its own, so the limit on cells spares it.
func allowedSize(lines, cols int, ownsCells bool) (int, int) {
	lines, cols = clamp(lines, 0, maxCoordinate), clamp(cols, 0, maxWindowCols)
	if lines == 0 || cols == 0 {
		return 0, 0
	}
	if ownsCells {
		lines = min(lines, maxWindowCells/cols)
	}
	return lines, cols
}

func (w *Window) resize(lines, cols int) {
	lines, cols = allowedSize(lines, cols, w.parent == nil)
	if lines == w.lines && cols == w.cols {
		return
	}
	if lines < w.lines {
		w.rescueLogs(lines)
	}
	w.fitCursor(lines, cols)
	w.lines, w.cols, w.region = lines, cols, cell.Span{Hi: lines}
	w.stack.layout++
	if w.parent == nil {
		before := w.layer.allocated
		w.layer.straighten(newRect(maxCoordinate, maxCoordinate, 0, 0))
		w.layer.resize(lines, cols, cell.Blank)
		w.stack.frame.Table.Released(max(before-w.layer.allocated, 0))
		w.expose()
	}
}
