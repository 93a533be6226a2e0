package optimize

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/device"
)

// A wiper is the stage that erases the screen from some row down, where drawing on blanks is cheaper
// than drawing over what is there. It adds up from the bottom what each row would gain, and takes the
// row at which the sum is greatest:
//
//	     want      front       cost now   on blanks   sum of gains
//	0   |menu  |  |menu  |         0          9            1
//	1   |      |  |first |         5          0           10        erase from here
//	2   |      |  |second|         5          0            5
type wiper struct {
	device *device.Device
	canvas *canvas
	guess  *estimator
}

func (w *wiper) wipe() {
	c, d := w.canvas, w.device
	if c.damagedHeight() < 2 || !d.CanEraseBelow(0) {
		return
	}
	blank := w.guess.backgroundOf(c.damage.Rows.Hi - 1)
	rows := cell.Span{Lo: w.bestTop(blank), Hi: c.lines}
	if rows.Empty() {
		return
	}
	cols, cost := cell.Span{Hi: c.cols}, d.EraseBelowCost(rows.Lo, blank)
	for y := rows.Lo; y < rows.Hi; y++ {
		cost += w.guess.closeOn(y, cols, blank)
	}
	if w.guess.costsMoreThan(rows, cols, cost) {
		d.EraseBelow(rows.Lo, blank)
		c.fillFront(rows, blank)
	}
}

// bestTop returns the row from which erasing gains most by the rough costs, or the number of lines if
// none gains. No row can gain more than it costs now, so the search stops once all that the rows
// above cost, atStake, could not lift the sum over the best so far.
func (w *wiper) bestTop(blank cell.Cell) int {
	c, atStake := w.canvas, 0
	for y := c.damage.Rows.Lo; y < c.damage.Rows.Hi; y++ {
		atStake += w.guess.rough(y)
	}
	top, best, gain := c.lines, 0, 0
	for y := c.lines - 1; y >= c.damage.Rows.Lo && !c.reserves(y) && gain+atStake > best; y-- {
		now := w.guess.rough(y)
		gain, atStake = gain+now-w.guess.roughOn(y, blank), atStake-now
		if gain > best && w.device.CanEraseBelow(y) {
			top, best = y, gain
		}
	}
	return top
}
