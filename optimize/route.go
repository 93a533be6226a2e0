package optimize

// This file finds the cheapest way to move the cursor.
//
// It assumes what terminfo(5) promises and no more: a local motion is undefined at the edges of the
// screen. The scrolling region is the whole screen whenever this code runs. A move is cup, or else a
// start (here, cr, hpa, home or ll) followed by the cheapest way to the row and then to the column.

// A way is how one leg of a move is made.
type way uint8

const (
	byStep    way = iota // local motions from where the cursor is
	byAddress            // cup for the start, vpa or hpa for the others
	byHome
	byLowerLeft
	byReturn
	byColumn // hpa first
	byNewline
)

type route struct {
	start, row, col way
	cost            int
}

// travel estimates the cost of a move. It leaves out the rare ways, for it is called often.
func (d *device) travel(from, to position) int {
	m := &d.motions
	direct := m.cup.cost2(to.y, to.x)
	if from.y == lost {
		return direct
	}
	col := min(m.cols.step(from.x, to.x), int(m.cols.direct[to.x]), m.crCost+m.cols.step(0, to.x))
	return min(direct, col+min(m.rows.step(from.y, to.y), int(m.rows.direct[to.y])))
}

// route finds the cheapest move. retype is how many cells just left of to can be typed again instead.
func (d *device) route(from, to position, retype int) route {
	m := &d.motions
	best := route{start: byAddress, cost: m.cup.cost2(to.y, to.x)}
	try := func(start way, cost int, from position) {
		if cost >= best.cost {
			return
		}
		if r := d.legs(from, to, retype); cost+r.cost < best.cost {
			best = route{start, r.row, r.col, cost + r.cost}
		}
	}
	if from.x != lost {
		try(byStep, 0, from)
	} else {
		try(byColumn, int(m.cols.direct[to.x]), position{from.y, to.x})
	}
	if from.x != 0 {
		try(byReturn, m.crCost, position{from.y, 0})
	}
	try(byHome, m.homeCost, position{})
	try(byLowerLeft, m.llCost, position{d.lines - 1, 0})
	return best
}

// legs finds the cheapest way to the row and then the column.
func (d *device) legs(from, to position, retype int) route {
	m := &d.motions
	r := route{row: byAddress, cost: int(m.rows.direct[to.y])}
	if cost := m.rows.step(from.y, to.y); cost <= r.cost {
		r.row, r.cost = byStep, cost
	}
	var cost int
	r.col, cost = d.columnLeg(from.x, to.x, retype)
	r.cost += cost
	if from.y != lost && to.y > from.y && m.newline.present() {
		col, cost := d.columnLeg(afterNewline(from.x), to.x, retype)
		if cost += times(to.y-from.y, m.newlineCost); cost < r.cost {
			r = route{row: byNewline, col: col, cost: cost}
		}
	}
	return r
}

func afterNewline(x int) int {
	if x == 0 {
		return 0
	}
	return lost
}

func (d *device) columnLeg(from, to, retype int) (way, int) {
	m := &d.motions
	cost := m.slide(from, to, retype).cost
	if direct := int(m.cols.direct[to]); direct < cost {
		return byAddress, direct
	}
	return byStep, cost
}

// A slide is a local motion along a row: tabs to the column via, then steps or retyping.
type slide struct {
	tabs, via int // tabs is negative for back-tabs
	retypes   bool
	cost      int
}

func (m *motions) slide(from, to, retype int) slide {
	best := m.slideFrom(from, to, retype)
	if m.tabWidth == 0 || from == lost {
		return best
	}
	via := to - to%m.tabWidth
	tabs, each := via/m.tabWidth-from/m.tabWidth, m.ht.cost(1)
	if to < from {
		tabs, each = via/m.tabWidth-(from+m.tabWidth-1)/m.tabWidth, m.cbt.cost(1)
	}
	s := m.slideFrom(via, to, retype)
	if s.tabs, s.cost = tabs, s.cost+times(max(tabs, -tabs), each); tabs != 0 && s.cost < best.cost {
		return s
	}
	return best
}

func (m *motions) slideFrom(from, to, retype int) slide {
	s := slide{via: from, cost: m.cols.step(from, to)}
	if n := to - from; from != lost && n > 0 && n <= retype && n < s.cost {
		s.retypes, s.cost = true, n
	}
	return s
}
