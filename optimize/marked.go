package optimize

// This file draws on a terminal that keeps attributes as markers in the row (xmc, xhp).
//
// A stretch is the cells from a marker that ends plain text to the one that brings it back. Between stretches
// no mode is on. Some entries claim markers that their terminal lacks, and some strings turn on a mode besides
// storing a marker, so the markers of a stretch are only ever sent all together, from left to right.
//
//	front   |[Open] Save  Quit  x|
//	want    | Open [Save] Quit  y|       a space for each old marker, the new stretch, and y
//
// Where typing over a marker does not remove it, the row is erased from the first stale stretch on instead.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

// A markedPainter takes the painter's place. It goes through the rows from the top, and through each from
// the left. It shifts no text, as terminals differ on whether the markers go with it.
type markedPainter struct {
	device   *device.Device
	canvas   *canvas
	markers  *pen.Markers
	layouter layouter
	scratch  cell.Row // the row that paintCorner has the device draw from
	blanks   cell.Row // passed for front once prepare has scrubbed a stretch, so that TypeOne does not scrub again
}

// newMarkedPainter returns nil for a terminal that is sent no markers.
func newMarkedPainter(d *device.Device, c *canvas) *markedPainter {
	if d.Markers == nil {
		return nil
	}
	rows := cell.NewGrid(2, c.cols, cell.Blank)
	return &markedPainter{d, c, d.Markers, newLayouter(d, c.cols), rows[0], rows[1]}
}

// take runs the filter and lays out its result. One changed cell may move any marker of its row, so rows
// are filtered whole.
func (p *markedPainter) take(f *filter, frame *cell.Frame) {
	c, whole := p.canvas, cell.Span{Hi: p.canvas.cols}
	for y := frame.Damage.Rows.Lo; y < frame.Damage.Rows.Hi; y++ {
		if !frame.Damage.Spans[y].Empty() {
			frame.Damage.Add(y, whole)
			c.damage.Add(y, whole)
		}
	}
	f.take(frame)
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi; y++ {
		if c.damaged(y) {
			p.layouter.layOut(y, c.want[y], frame.Rows[y])
			c.wantSum[y].update(c.want[y], whole)
			c.damage.Add(y, whole)
		}
	}
}

// erasesMarkers reports whether el and ed get rid of markers.
func (p *markedPainter) erasesMarkers() bool { return p.markers.Removal != dialect.ByDeleting }

// paint makes the terminal show want, with the cursor at the given place or, if it cannot land there, just before.
func (p *markedPainter) paint(cursor motion.Position) {
	c, d := p.canvas, p.device
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi && !d.CanUnmark(); y++ {
		if c.damaged(y) && p.staleFrom(y) < c.cols {
			p.unmark(y, 0) // this clears the screen, so it must come before any row is drawn
		}
	}
	p.dropCorner()
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi; y++ { // a row may damage the next
		if c.damaged(y) {
			p.paintRow(y)
			c.frontSum[y].update(c.front[y], cell.Span{Hi: c.cols})
		}
	}
	c.damage.Clear()
	for !p.erasesMarkers() && isMarker(c.want[cursor.Y][cursor.X]) {
		cursor.X--
	}
	p.move(cursor)
}

// finish takes the markers out of the last row, where the shell's prompt will come.
func (p *markedPainter) finish() {
	d, y := p.device, p.canvas.lines-1
	canGo := d.Cursor.At != motion.Nowhere || d.Cursor.Anchored()
	if canGo && d.CanUnmark() && slices.ContainsFunc(p.canvas.front[y], p.isMarked) {
		p.unmark(y, 0)
	}
}

func (p *markedPainter) paintRow(y int) {
	d, want, front := p.device, p.canvas.want[y], p.canvas.front[y]
	if x := p.staleFrom(y); x < len(want) {
		p.unmark(y, x)
	}
	end := p.cornerOf(y)
	if end < len(want) && want[end] != front[end] {
		p.paintCorner(y, end)
		p.canvas.wantSum[y].blank = false // the character may stay undrawn, so the row must not pass for a settled blank one
	}
	tail := p.erasableTail(y)
	for x := 0; x < min(end, tail); {
		next := x + want[x].Glyph.Width()
		if p.isMarked(want[x]) {
			next = p.stretchEnd(want, x)
			p.paintStretch(y, cell.Span{Lo: x, Hi: next})
		} else {
			p.typeChanged(y, cell.Span{Lo: x, Hi: next})
		}
		x = next
	}
	if tail < len(want) {
		p.move(motion.Position{Y: y, X: tail})
		d.EraseToEnd(d.Cursor.At, nil, cell.Blank)
		front[tail:].Fill(cell.Blank)
	}
}

// isMarked reports whether a cell is a marker that takes up columns, or is highlighted by one that does not.
func (p *markedPainter) isMarked(c cell.Cell) bool {
	if p.markers.Width > 0 {
		return isMarker(c)
	}
	return p.markOf(c) != pen.Pen{}
}

// markOf returns the mark of a cell where markers have no width.
func (p *markedPainter) markOf(c cell.Cell) pen.Pen {
	return pen.Pen{Look: c.Look, Alternate: p.markers.Lines && c.Glyph&cell.Alternate != 0}
}

// stretchEnd returns the column after the stretch that starts at x. A closing marker of no width belongs to the
// plain character after it. Typing that character may remove it, so the character is part of the stretch.
func (p *markedPainter) stretchEnd(row cell.Row, x int) int {
	if p.markers.Width > 0 {
		return x + slices.Index(row[x:], cell.Cell{Glyph: markerStart}) + p.markers.Width
	}
	for x < len(row) && p.isMarked(row[x]) {
		x++
	}
	if x < len(row) {
		x += row[x].Glyph.Width()
	}
	return x
}

// staleFrom returns the column from which row y must be erased to get rid of markers, or the number of columns.
func (p *markedPainter) staleFrom(y int) int {
	want, front := p.canvas.want[y], p.canvas.front[y]
	first := slices.IndexFunc(front, func(c cell.Cell) bool { return c == device.Unknown || p.isMarked(c) })
	if p.markers.Removal == dialect.ByTyping || first < 0 {
		return len(want)
	}
	x := 0
	for x < len(want) && !p.isStale(want, front, x) {
		x++
	}
	// Drawing the corner disturbs the character before it, and so the marker that may stand before that.
	if corner := p.cornerOf(y); corner < len(want) && want[corner] != front[corner] {
		if left := want.StartOf(max(0, corner-1)); slices.ContainsFunc(front[max(0, left-1):], p.isMarked) {
			x = min(x, left)
		}
	}
	if x < len(want) && p.markers.Width > 0 {
		x = first // a new stretch may reach over any of the old ones
	}
	for x > 0 && x < len(want) && (p.isMarked(front[x-1]) || front.Cuts(x) || want.Cuts(x)) {
		x--
	}
	return x
}

// isStale reports whether column x of a row that has markers cannot be put right by typing.
func (p *markedPainter) isStale(want, front cell.Row, x int) bool {
	switch {
	case front[x] == device.Unknown:
		return true
	case p.markers.Width == 0:
		closes := x > 0 && p.isMarked(front[x-1])
		return (closes || p.isMarked(front[x])) && p.markOf(front[x]) != p.markOf(want[x])
	}
	// Typing just before a marker would bring the cursor onto it, and lines are typed with their markers.
	beforeMarker := x+1 < len(want) && isMarker(front[x+1])
	isLine := p.markers.Lines && want[x].Glyph&cell.Alternate != 0
	return want[x] != front[x] && (isMarker(want[x]) || isMarker(front[x]) || beforeMarker || isLine)
}

// unmark erases row y from column x on, or the whole screen if the terminal has no better way.
func (p *markedPainter) unmark(y, x int) {
	c, d := p.canvas, p.device
	if !d.CanUnmark() {
		d.Pen.Set(pen.Pen{})
		c.fillFront(cell.Span{Hi: c.lines}, d.Clear())
		return
	}
	erased := cell.Span{Lo: d.Unmark(motion.Position{Y: y, X: x}), Hi: c.cols}
	c.front[y][erased.Lo:].Fill(cell.Blank)
	c.frontSum[y].update(c.front[y], erased)
	c.damage.Add(y, erased)
}

// cornerOf returns where the character starts that cannot simply be typed in row y, or the number of columns.
func (p *markedPainter) cornerOf(y int) int {
	if p.device.EndIsUnsafe(y) {
		return p.canvas.want[y].StartOf(p.canvas.cols - 1)
	}
	return p.canvas.cols
}

// dropCorner draws the bottom-right character a row higher and scrolls it down, if there is no other way.
// It runs before any row is drawn. It first takes the markers out of the last two rows, because doing that
// afterwards would erase the character again.
func (p *markedPainter) dropCorner() {
	c, d, last := p.canvas, p.device, p.canvas.lines-1
	x := p.cornerOf(last)
	if !c.damaged(last) || x == c.cols || c.want[last][x] == cell.Blank || d.CanTypeEnd(c.want[last], x) {
		return // paintRow can do what is needed
	}
	if c.want[last][x] == c.front[last][x] && p.staleFrom(last) == c.cols {
		return // the character is there, and will not be erased with a stale marker
	}
	if last == 0 || d.ScrollCost(device.Scroll{Rows: cell.Span{Hi: c.lines}, N: -1}) >= capability.Infinity {
		return
	}
	for y := last - 1; y <= last && p.markers.Removal != dialect.ByTyping; y++ {
		p.unmark(y, 0)
	}
	dropCorner(d, c)
}

// paintCorner draws the last character of row y, which starts in column x and is plain. It comes before
// the rest of its row, so that a blank can stand in for its neighbour, which may be a marker.
func (p *markedPainter) paintCorner(y, x int) {
	d, want, front, at := p.device, p.canvas.want[y], p.canvas.front[y], motion.Position{Y: y, X: x}
	switch erases := d.EraseToEndCost() < capability.Infinity; {
	case (want[x] != cell.Blank || !erases) && d.CanTypeEnd(want, x):
		left := max(0, x-1)
		p.scratch[left:x].Fill(cell.Blank)
		copy(p.scratch[x:], want[x:])
		d.Move(motion.Position{Y: y, X: left})
		d.TypeEnd(at, p.scratch, front)
		if copy(front[x:], want[x:]); x > 0 && front[left] != cell.Blank {
			d.TypeElsewhere(motion.Position{Y: y, X: left}, cell.Blank) // only one of TypeEnd's two ways blanks it
			front[left] = cell.Blank
		}
	case erases && front[x] != cell.Blank:
		d.EraseToEnd(at, nil, cell.Blank) // a blank misleads less than old text
		front[x:].Fill(cell.Blank)
	}
}

// erasableTail returns the column from which el draws the rest of row y most cheaply, or the number of columns.
func (p *markedPainter) erasableTail(y int) int {
	want, front := p.canvas.want[y], p.canvas.front[y]
	first, count := len(want), 0
	for x := len(want) - 1; x >= 0 && want[x] == cell.Blank; x-- {
		if p.markers.Width == 0 && x > 0 && p.isMarked(want[x-1]) {
			break // the closing marker stands here
		}
		if front[x] != cell.Blank {
			first, count = x, count+1
		}
	}
	if count <= p.device.EraseToEndCost() {
		return len(want)
	}
	return first
}

// move takes the cursor to a position, by typing again the cells on the way if that can remove no marker.
func (p *markedPainter) move(to motion.Position) {
	row := p.canvas.want[to.Y]
	if p.device.Cursor.At != to && p.markers.Width == 0 && slices.ContainsFunc(row[:to.X], p.isMarked) {
		row = nil
	}
	p.device.MoveOver(to, row)
}

// typeChanged types the characters of a span that differ, other than markers.
func (p *markedPainter) typeChanged(y int, span cell.Span) {
	want, front := p.canvas.want[y], p.canvas.front[y]
	for x := span.Lo; x < span.Hi; x += want[x].Glyph.Width() {
		if end := x + want[x].Glyph.Width(); !isMarker(want[x]) && !slices.Equal(want[x:end], front[x:end]) {
			p.typeAt(y, x, front)
		}
	}
}

// typeAt types the character in column x of row y over what is shown.
func (p *markedPainter) typeAt(y, x int, shown cell.Row) {
	at, want := motion.Position{Y: y, X: x}, p.canvas.want[y]
	p.move(at)
	if p.markers.Width == 0 {
		p.device.Pen.Set(pen.Of(want[x])) // the pen stores the marker, so it is set even for a blank that any pen would draw alike
	}
	p.device.TypeOne(at, want, shown)
	copy(p.canvas.front[y][x:], want[x:x+want[x].Glyph.Width()])
}

// paintStretch draws the stretch that takes up a span of row y, with its markers if they are needed.
func (p *markedPainter) paintStretch(y int, span cell.Span) {
	want, front := p.canvas.want[y], p.canvas.front[y]
	span.Hi = min(span.Hi, p.cornerOf(y))
	if !p.needsMarkers(want[span.Lo:span.Hi], front[span.Lo:span.Hi]) {
		p.typeChanged(y, span)
		return
	}
	p.prepare(y, span)
	if p.markers.Width > 0 {
		p.sendStretch(y, span)
		return
	}
	for x := span.Lo; x < span.Hi; x += want[x].Glyph.Width() {
		p.typeAt(y, x, p.blanks)
	}
	p.device.Pen.Set(pen.Pen{})
	if span.Hi == len(want) && p.isMarked(want[span.Hi-1]) && p.isMarked(p.canvas.front[y+1][0]) {
		// The cursor had wrapped, so the closing marker has replaced the one that opened the next row.
		// No cell of want has this glyph, so that row's first stretch is sent again.
		p.canvas.front[y+1][0].Glyph = markerRest
		p.canvas.damage.Add(y+1, cell.Span{Hi: len(want)})
	}
}

// needsMarkers reports whether a stretch must be sent with its markers. Under markers that take up columns,
// letters can be changed without. Lines cannot, as the alternate set is on only from smacs until rmacs.
func (p *markedPainter) needsMarkers(want, front cell.Row) bool {
	for x, c := range want {
		if c != front[x] && (p.markers.Width == 0 || isMarker(c) || isMarker(front[x]) || want[0].Glyph == markerStartLines) {
			return true
		}
	}
	return false
}

// prepare blanks the cells of a stretch in which old text would show through the new. That cannot be done
// later, as the cursor may not step back between the markers of a stretch.
func (p *markedPainter) prepare(y int, span cell.Span) {
	want, front := p.canvas.want[y], p.canvas.front[y]
	for x := span.Lo; x < span.Hi; x++ {
		c, at := want[x], motion.Position{Y: y, X: x}
		switch {
		case c.Glyph == markerRest && front[x] != cell.Blank && p.markers.Room(markBegunBy(want[x-1])) > p.markers.Width:
			p.device.TypeElsewhere(at, cell.Blank) // the marker may not cover all its room
		case !isMarker(c) && c.Glyph.Width() > 0 && p.device.Scrub(at, c, front[x:]):
			front[x : x+c.Glyph.Width()].Fill(cell.Blank)
		}
	}
}

// sendStretch sends a stretch whose markers take up columns. It skips the text that is right if it may.
func (p *markedPainter) sendStretch(y int, span cell.Span) {
	want, front := p.canvas.want[y], p.canvas.front[y]
	skips := p.device.MovesMarked() && want[span.Lo].Glyph != markerStartLines
	var mark pen.Pen
	for x := span.Lo; x < span.Hi; x++ {
		switch c := want[x]; {
		case startsMarker(c):
			p.device.PutMarker(motion.Position{Y: y, X: x}, want, mark, markBegunBy(c))
			mark, front[x] = markBegunBy(c), c
		case isMarker(c):
			front[x] = c
		case c.Glyph.Width() > 0 && (!skips || c != front[x]):
			p.typeAt(y, x, p.blanks)
		}
	}
}
