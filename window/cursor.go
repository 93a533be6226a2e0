package window

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
)

// A cursor is where a window draws next, and what happens when it comes to an edge.
type cursor struct {
	y, x  int // may lie outside the window
	trail trail

	noWrap    bool
	scrolling bool
	region    cell.Span // the lines that scroll

	held    [utf8.UTFMax]byte // the start of a rune that Write has not seen the end of
	heldLen int

	last lastCluster // valid while trail has the flag remembered
}

// A trail is a set of flags that one call of Print leaves for the next, so that it does not matter how text is split
// between calls. Moving the cursor clears it.
type trail uint8

const (
	// afterText is set while the cursor is where printing left it. Only then does it wrap from
	// beyond the last column, and may more than a mark continue the last cluster.
	afterText  trail = 1 << iota
	remembered       // the last cluster is not the one cell before the cursor, and is kept in last
	sealed           // a control, a bad byte or a dropped character came last, and nothing joins those
)

// At moves the cursor, and returns w so that a call can follow: it stands in for curses' mv functions.
// The cursor may leave the window; what is drawn there is clipped.
func (w *Window) At(y, x int) *Window {
	w.lock()
	w.moveTo(coordinate(y), coordinate(x))
	w.unlock()
	return w
}

func (c *cursor) moveTo(y, x int) { c.y, c.x, c.trail = y, x, 0 }

// Cursor returns the cursor. After text that fills a line, x equals the window's width.
func (w *Window) Cursor() (y, x int) {
	w.lock()
	defer w.unlock()
	return w.y, w.x
}

// SetWrap chooses whether text goes on to the next line at the right edge, as it does at first, or is clipped.
func (w *Window) SetWrap(on bool) {
	w.lock()
	defer w.unlock()
	w.noWrap = !on
}

// SetScroll chooses whether a newline or a wrap on the last line of the scrolling region scrolls it.
// At first it does not, and text below the window is clipped. A subwindow that reaches below its parent
// scrolls on the last line that has cells, and one whose parent shrinks scrolls to keep the cursor's line.
func (w *Window) SetScroll(on bool) {
	w.lock()
	defer w.unlock()
	w.scrolling = on
	w.noteLog()
}

// SetScrollRegion limits scrolling to the lines from top to bottom, both included.
// A region that holds no line of the window means the whole window.
func (w *Window) SetScrollRegion(top, bottom int) {
	w.lock()
	defer w.unlock()
	w.region = cell.Span{Lo: max(top, 0), Hi: min(bottom, w.lines-1) + 1}
	if w.region.Empty() {
		w.region = cell.Span{Hi: w.lines}
	}
}

func (w *Window) newline() {
	y := w.y + 1
	if w.scrolling && y == w.region.Hi {
		w.scroll(w.region, 1)
		y--
	}
	w.moveTo(coordinate(y), 0)
	w.noteLog()
	w.catchUp()
}

// catchUp scrolls a subwindow whose region reaches below its parent, once the cursor has gone down there.
// Otherwise it would never show another line.
func (w *Window) catchUp() {
	if w.scrolling && w.parent != nil {
		w.scrollCursorUpTo(w.area().rows.Hi - 1)
	}
}

// scrollCursorUpTo scrolls a scrolling window whose cursor is below line last, so that it is on that line.
func (w *Window) scrollCursorUpTo(last int) {
	if a := w.area(); w.scrolling && w.y > last && w.region.Has(w.y) && w.region.Has(last) && a.rows.Has(last) && !a.empty() {
		w.scroll(w.region, w.y-last)
		w.y = last
	}
}

// fitCursor is called before the window takes a new size. It keeps the cursor where text goes on
// scrolling and wrapping.
func (w *Window) fitCursor(lines, cols int) {
	if lines == 0 {
		return
	}
	if w.scrolling && w.y >= lines {
		header := min(w.region.Lo, lines-1) // the lines above the region stay, as far as there is room
		w.scroll(cell.Span{Lo: header, Hi: w.lines}, max(min(w.y+1, w.lines)-lines, 0))
		w.y = lines - 1
	}
	if !w.noWrap && !w.within(cols) && (w.within(w.cols) || w.trail&afterText != 0) {
		w.x, w.trail = cols, afterText|sealed
	}
}

// within reports whether the cursor is inside a right edge at cols, so that its text still wraps there.
func (c *cursor) within(cols int) bool { return c.x < cols || c.x == cols && c.trail&afterText != 0 }

// makeRoom wraps if a character of the given width does not fit on the line.
func (w *Window) makeRoom(width int) {
	w.catchUp()
	if w.noWrap || w.x+min(width, w.cols) <= w.cols || !w.within(w.cols) {
		return
	}
	w.area().fill(newRect(1, width, w.y, w.x), w.blank())
	w.newline()
}
