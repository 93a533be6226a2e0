package optimize

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
)

// A painter is the last stage, which draws whatever still differs. Row by row it shifts text, and has the
// rest cut into strokes. It makes the strokes in the order of their tour.
type painter struct {
	device  *device.Device
	canvas  *canvas
	guess   *estimator
	shifter shifter
	planner planner
	tour    tour

	scrolled bool         // the terminal has scrolled in this frame
	painted  []paintedRow // the rows whose strokes have been planned
}

// A paintedRow is a span of a row in which front will be like want once the strokes have been made.
type paintedRow struct {
	y    int
	span cell.Span
}

func newPainter(d *device.Device, c *canvas, guess *estimator) painter {
	return painter{
		device: d, canvas: c, guess: guess,
		shifter: shifter{d, c, guess, make(cell.Row, c.cols)}, planner: newPlanner(d, c), tour: newTour(d, c.lines),
		painted: make([]paintedRow, 0, c.lines),
	}
}

// paint makes the terminal show want, with the cursor at the given place. scrolled tells whether this
// frame has scrolled.
func (p *painter) paint(cursor motion.Position, scrolled bool) {
	c, d := p.canvas, p.device
	p.scrolled = scrolled
	mayMissCorner := c.damaged(c.lines-1) && d.EndIsUnsafe(c.lines-1)
	p.paintRows(cursor, d.CanShift())
	if mayMissCorner && c.want[c.lines-1][c.cols-1] != c.front[c.lines-1][c.cols-1] && dropCorner(d, c) {
		p.scrolled = true
		p.paintRows(cursor, false) // a shift would move the corner out again
	}
	d.MoveOver(cursor, c.want[cursor.Y])
	d.Pen.DropExtra()
	if p.planner.releaseRoom() {
		p.tour = newTour(d, c.lines)
	}
}

// paintRows draws all the damage. shifts tells whether text may be moved along its row.
func (p *painter) paintRows(cursor motion.Position, shifts bool) {
	c := p.canvas
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi; y++ {
		if !c.damaged(y) {
			continue
		}
		if p.device.EndIsUnsafe(y) {
			// The last character may have been left undrawn, outside the damage, so it is tried again. It may
			// stay undrawn, and so the row must never pass for a settled blank one.
			c.damage.Spans[y].Hi, c.wantSum[y].blank = c.cols, false
		}
		span := difference(c.want[y], c.front[y], c.damage.Spans[y])
		if shifts && !c.reserves(y) {
			span = p.shift(y, span)
		}
		if c.hasSyllableRuns {
			span = c.forgetChangedRuns(y, span)
		}
		if !span.Empty() {
			span = p.planner.plan(y, p.eraseHalved(y, span))
		}
		p.painted = append(p.painted, paintedRow{y, span})
	}
	p.flush(cursor)
	for _, row := range p.painted {
		copy(c.front[row.y][row.span.Lo:row.span.Hi], c.want[row.y][row.span.Lo:])
		c.frontSum[row.y].set(&c.wantSum[row.y])
	}
	p.painted = p.painted[:0]
	c.damage.Clear()
}

// shift makes the shifts that pay in row y, and returns the span that then remains to be drawn.
func (p *painter) shift(y int, span cell.Span) cell.Span {
	want, front := p.canvas.want[y], p.canvas.front[y]
	for range maxShifts {
		s, ok := p.shifter.find(y, span)
		if !ok {
			break
		}
		// What comes before the shift is typed first, so that the cursor goes along the row only once.
		// If a wide character there has to be erased, all of that is left until after the shift.
		before := cell.Span{Lo: span.Lo, Hi: s.x}
		if !p.halved(y, before).Empty() {
			before.Hi = before.Lo
		}
		p.planner.planTyping(y, before)
		p.flush(motion.Position{Y: y, X: s.x})
		copy(front[before.Lo:before.Hi], want[before.Lo:])
		p.shifter.send(y, s)
		span = difference(want, front, cell.Span{Lo: before.Hi, Hi: len(want)})
	}
	return span
}

// halved returns the least part of a span of row y that holds all the wide characters that must be erased
// before they are drawn over. Those are the ones whose halves would be replaced one at a time, in three cases.
// In the last two columns on Ghostty, just after a scroll on xterm, and anywhere on zellij, typing over the second half
// can blank what has just been typed over the first. In a slippery row (see motion.Cursor) the cursor may not get
// to the second half at all.
func (p *painter) halved(y int, span cell.Span) (halved cell.Span) {
	want, front := p.canvas.want[y], p.canvas.front[y]
	x := max(span.Lo, len(want)-2)
	slippery := p.device.SlipsOffPairs() && p.canvas.frontSum[y].pairs > 0 ||
		p.device.CountsUnits() && front[0] == perhapsWide // the summary does not know of an emoji that spills from the row above
	if p.scrolled || slippery || p.device.KeepsHalves() {
		x = span.Lo
	}
	for ; x < span.Hi; x++ {
		if front[x].Glyph&cell.Head != 0 && (want[x].Glyph&cell.Head == 0 || front[x] == perhapsWide) && p.device.MishandlesHalves() {
			halved = halved.Union(cell.Span{Lo: x, Hi: min(x+2, len(want))})
		}
	}
	return halved
}

// eraseHalved erases what halved finds, and returns the span that then remains to be drawn.
func (p *painter) eraseHalved(y int, span cell.Span) cell.Span {
	d, want, front := p.device, p.canvas.want[y], p.canvas.front[y]
	halved := p.halved(y, span)
	if halved.Empty() {
		return span
	}
	if p.canvas.reserves(y) {
		return p.eraseEachHalved(y, span)
	}
	at, n, blank := motion.Position{Y: y, X: halved.Lo}, halved.Hi-halved.Lo, p.guess.backgroundOf(y)
	if p.planner.ordered {
		p.flush(at) // a disputed cluster in the row above may spill into this one
	}
	// If the last erased cell is wanted like the row's last cell, the rest is most likely blank too, so el is used.
	if halved.Hi < len(want) && d.EraseCost(n) < capability.Infinity && want[halved.Hi-1] != want[len(want)-1] {
		d.Erase(at, nil, n, blank)
	} else {
		d.EraseToEnd(at, nil, blank)
		halved.Hi = len(want)
	}
	front[halved.Lo:halved.Hi].Fill(blank)
	return span.Union(halved)
}

// flush makes the strokes planned so far. The cursor is wanted at next afterwards.
func (p *painter) flush(next motion.Position) {
	strokes, ordered := p.planner.take()
	if order := p.tour.order(strokes, ordered, next); order != nil {
		for _, i := range order {
			p.draw(&strokes[i])
		}
		return
	}
	for i := range strokes {
		p.draw(&strokes[i])
	}
}

// draw makes one stroke.
func (p *painter) draw(s *stroke) {
	d, want, x := p.device, p.canvas.want[s.from.Y], s.from.X
	switch blank := (cell.Cell{Glyph: ' ', Look: s.pen.Look}); s.kind {
	case typed:
		d.MoveOver(s.from, want)
		if current, known := d.Pen.Current(); !s.blank || !known || !d.Pen.SuitsBlank(current, s.pen.Look) {
			d.Pen.Set(s.pen)
		}
		d.Type(want, s.end)
	case typedAlone:
		d.TypeOne(s.from, want, p.canvas.front[s.from.Y])
		if (p.scrolled || d.CountsUnits()) && want[x].Glyph&cell.Disputed != 0 {
			p.eraseCovered(s)
		}
	case typedTogether:
		d.TypeSyllables(s.from, want, p.canvas.front[s.from.Y], s.end)
	case typedAtEnd:
		d.TypeEnd(s.from, want, p.canvas.front[s.from.Y])
	case erased:
		d.Erase(s.from, want, s.end-x, blank)
	case erasedToEnd:
		d.EraseToEnd(s.from, want, blank)
	case erasedToStart:
		d.EraseToStart(s.from, want, blank)
	}
}

// eraseCovered erases the wide characters that a disputed cluster may have left beyond its own cells,
// for the reasons that halved gives.
func (p *painter) eraseCovered(s *stroke) {
	d, y := p.device, s.from.Y
	cluster := p.canvas.want[y][s.from.X]
	n := min(s.from.X+d.Reach(cluster.Glyph), d.Cols) - s.end
	if n < 2 || !d.MishandlesHalves() {
		return
	}
	if d.EraseCost(n) < capability.Infinity {
		d.Erase(motion.Position{Y: y, X: s.end}, nil, n, p.guess.backgroundOf(y))
		return
	}
	// Without ech, spaces do as well, since no harm is done if one of them is blanked. One in the last column might wrap.
	for x := s.end; x < min(s.end+n, d.Cols-1); x++ {
		d.TypeElsewhere(motion.Position{Y: y, X: x}, cell.Cell{Glyph: ' ', Look: cluster.Look})
	}
}

// dropCorner draws the bottom-right character on a terminal that can neither type it there nor push it in
// from the left. It types it a row higher and scrolls it down, and reports whether the terminal could.
// The rows that this spoils are left damaged.
//
//	before     scrolled up    typed      scrolled down
//	|abcd|     |efg |         |efgh|     |    |
//	|efg |     |    |         |    |     |efgh|
//
// Where there is no way, the cell stays different in front, and so is drawn if a scroll moves it.
func dropCorner(d *device.Device, c *canvas) bool {
	last := c.lines - 1
	want := c.want[last]
	x := want.StartOf(c.cols - 1)
	if last == 0 || c.reservation != nil || d.Inline() || d.Cursor.RetypesOnly() || want[x].Glyph&cell.Disputed != 0 {
		return false
	}
	down := device.Scroll{Rows: cell.Span{Lo: last - 1, Hi: c.lines}, N: -1}
	if d.ScrollCost(down) >= capability.Infinity {
		down.Rows.Lo = 0 // ri alone can only move the whole screen
	}
	if d.ScrollCost(down) >= capability.Infinity {
		return false
	}
	if up := (device.Scroll{Rows: down.Rows, N: 1}); d.ScrollCost(up) < capability.Infinity {
		makeScroll(d, c, up, cell.Blank)
	} else if above := c.front[last-1]; d.MishandlesHalves() && slices.ContainsFunc(above, isHead) {
		// This row is about to become the last. If its wide characters were erased there, el would take the corner too.
		d.EraseToEnd(motion.Position{Y: last - 1}, nil, cell.Blank)
		above.Fill(cell.Blank)
	}
	shown := c.front[last-1]
	shown[shown.StartOf(x):].Fill(device.Unknown)
	d.TypeElsewhere(motion.Position{Y: last - 1, X: x}, want[x])
	copy(shown[x:], want[x:])
	c.damage.Add(last-1, cell.Span{Hi: c.cols})
	makeScroll(d, c, down, cell.Blank)
	return true
}

func isHead(c cell.Cell) bool { return c.Glyph&cell.Head != 0 }
