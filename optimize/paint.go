package optimize

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
)

// A painter is the last stage, which draws whatever still differs. Row by row it shifts text, and has the
// rest cut into strokes. It makes the strokes in the order of their tour, and draws the bottom-right cell last.
type painter struct {
	device  *device.Device
	canvas  *canvas
	guess   *estimator
	shifter shifter
	planner planner
	tour    tour
	shifts  bool // the terminal can
}

func newPainter(d *device.Device, c *canvas, guess *estimator) painter {
	return painter{
		device: d, canvas: c, guess: guess, shifts: d.CanShift(),
		shifter: shifter{d, c, guess, make(cell.Row, c.cols)}, planner: newPlanner(d, c), tour: newTour(d, c.lines),
	}
}

// paint makes the terminal show want, with the cursor at the given place. scrolled tells whether this
// frame has scrolled.
func (p *painter) paint(cursor motion.Position, scrolled bool) {
	c, last := p.canvas, p.canvas.lines-1
	corner := c.cols // where the last character starts, if it is left for paintCorner
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi; y++ {
		if !c.damaged(y) {
			continue
		}
		c.frontSum[y].set(&c.wantSum[y])
		if y == last && p.device.CornerScrolls() {
			c.damage.Spans[y].Hi = c.cols // a corner that could not be drawn may have become drawable
		}
		span := difference(c.want[y], c.front[y], c.damage.Spans[y])
		if !span.Empty() {
			span, corner = p.planner.plan(y, p.eraseHalved(y, p.shift(y, span), scrolled))
		}
		c.damage.Spans[y] = span
	}
	p.flush(cursor)
	if corner < c.cols && !p.paintCorner(corner) {
		c.damage.Spans[last].Hi = corner
	}
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi; y++ {
		if span := c.damage.Spans[y]; !span.Empty() {
			copy(c.front[y][span.Lo:span.Hi], c.want[y][span.Lo:span.Hi])
		}
	}
	c.damage.Clear()
	p.device.MoveOver(cursor, c.want[cursor.Y])
	p.device.Pen.DropExtra()
}

// shift makes the shifts that pay in row y, and returns the span that then remains to be drawn.
func (p *painter) shift(y int, span cell.Span) cell.Span {
	want, front := p.canvas.want[y], p.canvas.front[y]
	for i := 0; p.shifts && i < maxShifts; i++ {
		s, ok := p.shifter.find(y, span)
		if !ok {
			break
		}
		// What comes before the shift is drawn first, so that the cursor goes along the row only once.
		p.planner.planTyping(y, cell.Span{Lo: span.Lo, Hi: s.x})
		p.flush(motion.Position{Y: y, X: s.x})
		copy(front[span.Lo:s.x], want[span.Lo:])
		p.shifter.send(y, s)
		span = difference(want, front, cell.Span{Lo: s.x, Hi: len(want)})
	}
	return span
}

// eraseHalved erases the wide characters in a span of row y that would be typed over a half at a time,
// where that goes wrong, and returns the span that then remains to be drawn. In the last two columns on
// Ghostty, and anywhere just after a scroll on xterm, typing over the second half can blank the first.
func (p *painter) eraseHalved(y int, span cell.Span, scrolled bool) cell.Span {
	d, want, front := p.device, p.canvas.want[y], p.canvas.front[y]
	var halved cell.Span
	x := max(span.Lo, len(want)-2)
	if scrolled {
		x = span.Lo
	}
	for ; x < span.Hi; x++ {
		if front[x].Glyph&cell.Head != 0 && want[x].Glyph&cell.Head == 0 {
			halved = halved.Union(cell.Span{Lo: x, Hi: x + 2})
		}
	}
	if halved.Empty() || !d.MishandlesHalves() {
		return span
	}
	at, n, blank := motion.Position{Y: y, X: halved.Lo}, halved.Hi-halved.Lo, p.guess.backgroundOf(y)
	if p.planner.ordered {
		p.flush(at) // a doubtful cluster in the row above may spill into this one
	}
	// If the erased cells are wanted as the row's last is, the row most likely ends there.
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

func (p *painter) draw(s *stroke) {
	d, want, x := p.device, p.canvas.want[s.from.Y], s.from.X
	switch s.kind {
	case typed:
		d.MoveOver(s.from, want)
		if current, known := d.Pen.Current(); !s.blank || !known || !d.Pen.SuitsBlank(current, s.pen.Look) {
			d.Pen.Set(s.pen)
		}
		d.Type(want, s.end)
	case typedAlone:
		d.TypeOne(s.from, want, p.canvas.front[s.from.Y][x])
	case erased:
		d.Erase(s.from, want, s.end-x, want[x])
	case erasedToEnd:
		d.EraseToEnd(s.from, want, want[x])
	}
}

// paintCorner draws the last character of the screen, which starts in column x, and reports whether it
// could. If not, the cell stays different in front, and so is drawn if a scroll moves it.
func (p *painter) paintCorner(x int) bool {
	d, y := p.device, p.canvas.lines-1
	want, front := p.canvas.want[y], p.canvas.front[y]
	if d.TypeCorner(want, x, front[x]) {
		return true
	}
	if d.EraseToEndCost() < capability.Infinity && front[x] != cell.Blank {
		d.EraseToEnd(motion.Position{Y: y, X: x}, want, cell.Blank) // a blank misleads less than old text
		front[x:].Fill(cell.Blank)
	}
	return false
}
