package optimize

// This file prices and sends a scroll. As terminfo(5) asks, ind and ri are sent only at the left end of
// their margin, and il and dl only from column 0. A scrolling region lasts for one scroll: keeping it
// saves under one percent, and every other stage would have to know of it.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
)

// A scrollMethod is a way to scroll.
type scrollMethod struct {
	inRegion bool // set with csr
	byIndex  bool // ind or ri; else dl and il
}

// A scrollStep is one of the one or two actions of a scroll.
type scrollStep struct {
	y        int
	action   *repeater
	affected int // the lines that it moves, by which its delay may grow
}

func (d *device) scrollSteps(s scroll, m scrollMethod) (steps [2]scrollStep, count int) {
	top, bottom, margin := s.region.Lo, s.region.Hi, d.lines
	if m.inRegion {
		margin = bottom
	}
	at := func(y int, action *repeater) scrollStep { return scrollStep{y, action, margin - y} }
	switch {
	case m.byIndex && s.n > 0:
		return [2]scrollStep{{bottom - 1, &d.index, bottom - top}}, 1
	case m.byIndex:
		return [2]scrollStep{at(top, &d.reverseIndex)}, 1
	case bottom == margin && s.n > 0:
		return [2]scrollStep{at(top, &d.deleteLines)}, 1
	case bottom == margin:
		return [2]scrollStep{at(top, &d.insertLines)}, 1
	case s.n > 0:
		return [2]scrollStep{at(top, &d.deleteLines), at(bottom-s.n, &d.insertLines)}, 2
	}
	return [2]scrollStep{at(bottom+s.n, &d.deleteLines), at(top, &d.insertLines)}, 2
}

// scrollMethod returns the cheapest way to make a scroll, and its cost.
func (d *device) scrollMethod(s scroll) (best scrollMethod, cost int) {
	cost = infinity
	partial := s.region.Hi-s.region.Lo < d.lines
	for _, m := range [...]scrollMethod{{partial, true}, {false, false}, {partial, false}} {
		if c := d.scrollCost(s, m); c < cost {
			best, cost = m, c
		}
	}
	return best, cost
}

func (d *device) scrollCost(s scroll, m scrollMethod) int {
	steps, count := d.scrollSteps(s, m)
	cost, at := 0, d.at
	for _, step := range steps[:count] {
		to := position{step.y, 0}
		if m.inRegion {
			// csr loses the cursor, and only cup is sure to mean the same within a region.
			cost += d.csr.cost2(s.region.Lo, s.region.Hi-1) + d.motions.cup.cost2(to.y, 0) + d.wholeRegionCost()
			at = nowhere
		} else {
			cost, at = cost+d.route(at, to, 0).cost, to
		}
		cost += step.action.cost(step.affected, s.distance())
	}
	// The opened rows are drawn next, as a rule.
	return cost + min(d.travel(at, position{s.opened().Lo, 0}), 2*enterCost)
}

// sendScroll makes a scroll that opens rows of the erasable blank c.
func (d *device) sendScroll(s scroll, c cell.Cell) {
	m, _ := d.scrollMethod(s)
	steps, count := d.scrollSteps(s, m)
	for _, step := range steps[:count] {
		if m.inRegion {
			d.penForMoving()
			d.csr.send2(d.out, s.region.Lo, s.region.Hi-1)
			d.motions.cup.send2(d.out, step.y, 0)
		} else {
			d.move(position{step.y, 0})
		}
		if c != unknown {
			d.penForErasing(c)
		}
		step.action.send(d.out, step.affected, s.distance())
	}
	if m.inRegion {
		d.wholeRegion()
	}
}

func (d *device) wholeRegionCost() int {
	if d.csr.final != 0 {
		return len(dialect.CSI) + 1
	}
	return d.csr.cost2(0, d.lines-1)
}

// wholeRegion makes the whole screen scroll, which loses the cursor.
func (d *device) wholeRegion() {
	switch {
	case d.csr.final != 0:
		// With no numbers it is right even if the terminal has just changed size.
		d.out.Bytes = append(append(d.out.Bytes, dialect.CSI...), d.csr.final)
	case d.csr.present():
		d.csr.send2(d.out, 0, d.lines-1)
	default:
		return
	}
	d.at = nowhere
}
