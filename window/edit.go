package window

import "github.com/curses/curses/internal/cell"

// Erase fills the window with its background and moves the cursor to (0, 0).
func (w *Window) Erase() {
	w.lock()
	defer w.unlock()
	a := w.area()
	a.fill(a.rect, w.blank())
	w.moveTo(0, 0)
}

// EraseToEOL erases from the cursor to the end of its line.
// Like the other erasing, inserting and deleting calls but Erase, it leaves the cursor where it is.
func (w *Window) EraseToEOL() {
	w.lock()
	defer w.unlock()
	w.area().fill(w.restOfLine(), w.blank())
}

// EraseToBottom erases from the cursor to the end of the window.
func (w *Window) EraseToBottom() {
	w.lock()
	defer w.unlock()
	a := w.area()
	a.fill(w.restOfLine(), w.blank())
	a.fill(rect{cell.Span{Lo: w.y + 1, Hi: w.lines}, a.cols}, w.blank())
}

func (w *Window) restOfLine() rect { return newRect(1, w.cols-w.x, w.y, w.x) }

// InsertChars opens n blank columns at the cursor. What is pushed past the right edge is lost.
func (w *Window) InsertChars(n int) { w.shiftLine(clamp(n, 0, maxCoordinate)) }

// DeleteChars removes n columns at the cursor, and pulls the rest of the line left.
func (w *Window) DeleteChars(n int) { w.shiftLine(-clamp(n, 0, maxCoordinate)) }

// shiftLine moves the line from the cursor on to the right by n, or to the left.
func (w *Window) shiftLine(n int) {
	w.lock()
	defer w.unlock()
	a := w.area()
	rest := a.clip(w.y, cell.Span{Lo: w.x, Hi: w.cols})
	if n == 0 || w.x < 0 || rest.Empty() {
		return
	}
	row := a.edit(w.y, rest)
	if n > 0 {
		n = min(n, len(row))
		copy(row[n:], row)
		row[:n].Fill(w.blank())
	} else {
		row[copy(row, row[min(-n, len(row)):]):].Fill(w.blank())
	}
	row.Trim()
}

// InsertLines opens n blank lines at the cursor's. What is pushed past the bottom is lost: the bottom
// of the scrolling region if the cursor is in it, else of the window.
func (w *Window) InsertLines(n int) { w.shiftLines(-clamp(n, 0, maxCoordinate)) }

// DeleteLines removes n lines from the cursor's on, and pulls up those below, as far as InsertLines pushes.
func (w *Window) DeleteLines(n int) { w.shiftLines(clamp(n, 0, maxCoordinate)) }

func (w *Window) shiftLines(n int) {
	w.lock()
	defer w.unlock()
	switch {
	case w.region.Has(w.y):
		w.scroll(cell.Span{Lo: w.y, Hi: w.region.Hi}, n)
	case w.y >= 0:
		w.scroll(cell.Span{Lo: w.y, Hi: w.lines}, n)
	}
}

// Scroll moves the lines of the scrolling region up by n, or down if n is negative, whatever SetScroll says.
func (w *Window) Scroll(n int) {
	w.lock()
	defer w.unlock()
	w.scroll(w.region, coordinate(n))
}

func (w *Window) scroll(lines cell.Span, n int) {
	w.scrolled += n
	a := w.area()
	r := rect{lines.Intersect(a.rows), a.cols}
	if n == 0 || r.empty() {
		return
	}
	height := r.rows.Hi - r.rows.Lo
	n = clamp(n, -height, height)
	opened := cell.Span{Lo: r.rows.Hi - n, Hi: r.rows.Hi}
	if n < 0 {
		opened = cell.Span{Lo: r.rows.Lo, Hi: r.rows.Lo - n}
	}
	a.moveRows(r, n)
	a.fill(rect{opened, r.cols}, w.blank())
}

// moveRows moves the rows of r up by n, or down. The rows that this opens hold anything.
func (a *area) moveRows(r rect, n int) {
	l, inLayer, shown := a.layer, r.shift(a.top, a.left), r.rows.Intersect(a.shown.rows)
	for y := shown.Lo; y < shown.Hi; y++ {
		a.touch(y, r.cols)
	}
	if l.turnRing(inLayer, n) {
		return
	}
	if l.straighten(inLayer); r.cols.Hi-r.cols.Lo == l.owner.cols {
		l.rotate(inLayer.rows, n)
		return
	}
	for y := r.rows.Lo; y < r.rows.Hi; y++ {
		a.edit(y, r.cols)
	}
	if shown != r.rows {
		l.addRing(inLayer)
		l.turnRing(inLayer, n)
		return
	}
	y, step := r.rows.Lo, 1
	if n < 0 {
		y, step = r.rows.Hi-1, -1
	}
	for ; r.rows.Has(y + n); y += step {
		copy(a.cells(y, r.cols), a.cells(y+n, r.cols))
	}
}
