package optimize

// This file prices and sends a scroll. As terminfo(5) asks, ind and ri are sent only at the left end of
// their margin, and il and dl only from column 0.

import "github.com/curses/curses/internal/cell"

// A scrollMethod is a way to scroll, within the margins that it sets first.
type scrollMethod struct {
	margins cell.Span
	byIndex bool // ind or ri; else dl and il
}

// A scrollStep is one of the one or two actions of a scroll.
type scrollStep struct {
	y      int
	action *repeater
}

func (d *device) scrollSteps(s scroll, m scrollMethod) (steps [2]scrollStep, count int) {
	top, bottom, n := s.region.Lo, s.region.Hi, max(s.n, -s.n)
	switch {
	case m.byIndex && s.n > 0:
		return [2]scrollStep{{bottom - 1, &d.index}}, 1
	case m.byIndex:
		return [2]scrollStep{{top, &d.reverseIndex}}, 1
	case bottom == m.margins.Hi && s.n > 0:
		return [2]scrollStep{{top, &d.deleteLines}}, 1
	case bottom == m.margins.Hi:
		return [2]scrollStep{{top, &d.insertLines}}, 1
	case s.n > 0:
		return [2]scrollStep{{top, &d.deleteLines}, {bottom - n, &d.insertLines}}, 2
	}
	return [2]scrollStep{{bottom - n, &d.deleteLines}, {top, &d.insertLines}}, 2
}

// scrollMethod returns the cheapest way to make a scroll, and its cost.
func (d *device) scrollMethod(s scroll) (best scrollMethod, cost int) {
	cost = infinity
	for _, m := range [...]scrollMethod{{s.region, true}, {s.region, false}, {d.region, false}, {cell.Span{Hi: d.lines}, false}} {
		if s.region.Intersect(m.margins) != s.region {
			continue
		}
		if c := d.scrollCost(s, m); c < cost {
			best, cost = m, c
		}
	}
	return best, cost
}

func (d *device) scrollCost(s scroll, m scrollMethod) int {
	cost, at := 0, d.at
	if m.margins != d.region {
		cost, at = d.marginsCost(m.margins), nowhere
	}
	steps, count := d.scrollSteps(s, m)
	for _, step := range steps[:count] {
		to := position{step.y, 0}
		cost += min(d.route(at, to, 0).cost+step.action.cost(m.affected(step), max(s.n, -s.n)), infinity)
		at = to
	}
	// The opened rows are drawn next, as a rule.
	return cost + min(d.travel(at, position{s.opened().Lo, 0}), 2*enterCost)
}

// affected returns the number of lines that a step moves, by which its delay may grow.
func (m scrollMethod) affected(step scrollStep) int {
	if m.byIndex {
		return m.margins.Hi - m.margins.Lo
	}
	return m.margins.Hi - step.y
}

// keepsMargins reports whether margins may stay set after a scroll. Programs scroll the same region
// again and again, but only on xterm-like terminals is it known what addresses and wraps then do.
func (d *device) keepsMargins() bool { return d.xterm && d.wrapsLate }

func (d *device) marginsCost(margins cell.Span) int {
	if !d.motions.cup.present() {
		return infinity // nothing else is sure to find the cursor again
	}
	cost := d.csr.cost2(margins.Lo, margins.Hi-1)
	if d.keepsMargins() && cost < infinity {
		return cost / 2 // as likely as not, it will serve again
	}
	return min(cost+d.csr.cost2(0, d.lines-1), infinity)
}

// sendScroll makes a scroll that opens rows of the erasable blank c.
func (d *device) sendScroll(s scroll, c cell.Cell) {
	m, _ := d.scrollMethod(s)
	d.setRegion(m.margins)
	steps, count := d.scrollSteps(s, m)
	for _, step := range steps[:count] {
		d.move(position{step.y, 0})
		d.penForErasing(c)
		step.action.send(d.out, m.affected(step), max(s.n, -s.n))
	}
	if !d.keepsMargins() {
		d.wholeRegion()
	}
}
