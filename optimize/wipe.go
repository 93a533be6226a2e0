package optimize

// This stage erases the screen from some row down, where drawing on blanks is cheaper than drawing
// over what is there. As terminfo(5) asks, ed is sent only from column 0.

import "github.com/curses/curses/internal/cell"

func (e *Engine) wipe() {
	if e.damage.Rows.Hi-e.damage.Rows.Lo < 2 || !e.ed.present() && !e.clear.present() {
		return
	}
	blank := e.backgroundOf(e.damage.Rows.Hi - 1)
	top := e.bestWipe(blank)
	if top == e.lines {
		return
	}
	cost, byClear := e.wipeCost(top, blank)
	e.blanks.Fill(blank)
	for _, want := range e.want[top:] {
		cost += e.estimate(want, e.blanks, 0)
	}
	if !e.costsMoreThan(cell.Span{Lo: top, Hi: e.lines}, cost) {
		return
	}
	if byClear {
		e.plainPen()
		e.clearScreen()
	} else {
		e.move(position{top, 0})
		e.penForErasing(blank)
		e.ed.send(e.out, e.lines-top)
	}
	e.fillFront(cell.Span{Lo: top, Hi: e.lines}, blank)
}

// bestWipe returns the row from which, by the digests, erasing gains most; if none gains, the number of lines.
func (e *Engine) bestWipe(blank cell.Cell) int {
	atStake := 0
	for y := e.damage.Rows.Lo; y < e.damage.Rows.Hi; y++ {
		atStake += e.roughCost(y)
	}
	top, best, gain := e.lines, 0, 0
	for y := e.lines - 1; y >= e.damage.Rows.Lo && gain+atStake > best; y-- {
		now := e.roughCost(y)
		gain, atStake = gain+now-e.wantSum[y].distance(e.blankDigests(blank)), atStake-now
		if gain > best && (y == 0 || e.ed.present()) {
			top, best = y, gain
		}
	}
	return top
}

func (d *device) wipeCost(top int, blank cell.Cell) (cost int, byClear bool) {
	cost = d.ed.cost(d.lines-top) + d.route(d.at, position{top, 0}, 0).cost
	// A clear may be a full reset, so it is sent only in the state that a reset leaves.
	if c := d.clear.cost(d.lines); top == 0 && c < cost && blank == cell.Blank {
		return c, true
	}
	return cost, false
}
