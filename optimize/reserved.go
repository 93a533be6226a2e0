package optimize

// This file keeps the engine out of the cells that a program has reserved for graphics of its own.
//
// Such a cell is device.Reserved in both want and front. So it never differs, and as it is neither a blank nor
// plain text, no stroke or move passes over it. Rows that have one are not wiped or shifted. Nothing at all is scrolled,
// since foot moves or drops its images when any rows do.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
)

// respect makes the stages keep out of the reserved cells in this frame, if the terminal allows. One that keeps
// attributes as markers, or that has no cursor addressing, may have to type over any cell, and has no graphics.
func (e *Engine) respect(r cell.Reservation) {
	d := e.device
	if r == nil || e.marked != nil || !d.Cursor.Addressable() {
		return
	}
	if e.canvas.reservation = r; d.SlipsOffPairs() {
		d.Cursor.Slippery = e.canvas.holdsPairs // the program may have put any character there
	}
}

// clearAround stands in for clearing the screen. It erases each stretch of a row that is not reserved.
func (e *Engine) clearAround() {
	c, d := e.canvas, e.device
	c.fillFront(cell.Span{Hi: c.lines}, device.Unknown)
	for y := range c.lines {
		for end := -1; end+1 < c.cols; {
			x := end + 1
			for end = x; end < c.cols && !c.reservation.Holds(y, end); end++ {
			}
			switch at := (motion.Position{Y: y, X: x}); {
			case end == c.cols && d.EraseToEndCost() < capability.Infinity:
				d.EraseToEnd(at, nil, cell.Blank)
			case end > x && d.EraseCost(end-x) < capability.Infinity:
				d.Erase(at, nil, end-x, cell.Blank)
			default:
				continue
			}
			c.front[y][x:end].Fill(cell.Blank)
		}
		c.frontSum[y].update(c.front[y], cell.Span{Hi: c.cols})
	}
}

// takeClaims brings front into line with the reservation, and marks the rows that it affects as damaged.
func (c *canvas) takeClaims(frame *cell.Frame) {
	all := cell.Span{Hi: c.cols}
	for y, claims := range c.reservation {
		if claims == nil {
			continue
		}
		front := c.front[y]
		for x, claim := range claims {
			if claim == cell.Unclaimed {
				continue
			}
			if start := front.StartOf(x); front[start].Glyph&cell.Head != 0 {
				front[start:min(start+2, c.cols)].Fill(device.Unknown) // the other half goes with this one
			}
			if front[x] = perhapsWide; claim == cell.Held {
				front[x] = device.Reserved
			}
		}
		c.frontSum[y].update(front, all)
		c.damage.Add(y, all)
		frame.Damage.Add(y, all)
		frame.Damage.Add(max(y-1, 0), all) // a disputed cluster there may spill into this row
	}
}

// reserves reports whether row y has a claim.
func (c *canvas) reserves(y int) bool { return c.reservation.Touches(cell.Span{Lo: y, Hi: y + 1}) }

// spare takes out of a whole filtered row all that would be drawn in a reserved cell. A wide character that
// has one half there becomes a space, and a disputed cluster is shortened until it cannot reach there.
func (f *filter) spare(y int, row cell.Row) {
	c := f.canvas
	for x := 0; x < len(row); {
		glyph := row[x].Glyph
		width := max(glyph.Width(), 1)
		reach := width
		if glyph&cell.Disputed != 0 {
			reach = f.device.Reach(glyph) + 1 // a wide character that wraps skips a column
		}
		room := 0
		for room < reach && !c.reservation.Holds(y+(x+room)/c.cols, (x+room)%c.cols) {
			room++
		}
		for i := x; i < x+width && room < reach; i++ {
			switch {
			case c.reservation.Holds(y, i):
				row[i] = device.Reserved
			case room < width:
				row[i].Glyph = ' '
			default:
				row[i].Glyph = f.device.Shorten(row[i].Glyph, min(room, c.cols-x))
			}
		}
		x += width
	}
}

// eraseEachHalved is eraseHalved for a row with reserved cells, which may lie between the wide characters.
func (p *painter) eraseEachHalved(y int, span cell.Span) cell.Span {
	c, d, blank := p.canvas, p.device, p.guess.backgroundOf(y)
	for x := span.Lo; x < span.Hi; x++ {
		erased := p.halved(y, cell.Span{Lo: x, Hi: x + 1})
		if erased.Empty() || c.reservation.Holds(y, erased.Hi-1) {
			continue
		}
		at := motion.Position{Y: y, X: x}
		switch p.flush(at); {
		case !slices.Contains(c.reservation[y][x:], cell.Held):
			d.EraseToEnd(at, nil, blank)
			erased.Hi = c.cols
		case d.EraseCost(2) < capability.Infinity:
			d.Erase(at, nil, 2, blank)
		default: // spaces do as well, since no harm is done if one of them is blanked
			d.TypeElsewhere(at, blank)
			d.TypeElsewhere(motion.Position{Y: y, X: x + 1}, blank)
		}
		c.front[y][erased.Lo:erased.Hi].Fill(blank)
		span = span.Union(erased)
	}
	return span
}
