package motion

// This file finds the cheapest way to move.
//
// A move is cup, or else three legs: a start (staying here, cr, hpa, home, ll, nel, or backing over the left
// edge), the cheapest way to the row, and the cheapest way to the column. On an xterm, from (5, 30) to (7, 2):
//
//	start   to the row   to the column        bytes
//	cup                                       6    \E[8;3H
//	here    \n\n         \E[3G                6
//	cr      \n\n         \E[2C                7
//	cr      \n\n         retyping two cells   5    if the pen suits them
//	home    \E[7B        \E[2C                11

import "github.com/curses/curses/optimize/internal/capability"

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
	byNextLine // nel
	byBacking  // to the end of the row above
)

// A route is the three legs of a move, and their cost.
type route struct {
	start, row, col way
	cost            int
	with            aids
}

// aids are the ways along a row that not every move may use.
type aids struct {
	retype int // how many cells just left of the destination can be typed again
	tabs   bool
}

// Cost returns the cost of the cheapest move that retypes nothing.
func (m *Cursor) Cost(from, to Position) int { return m.route(from, to, 0).cost }

// Estimate is Cost by cup, cr, hpa, vpa and relative motions alone, for callers that ask often.
func (m *Cursor) Estimate(from, to Position) int {
	direct := m.AddressCost(to)
	if from.Y == Lost {
		return direct
	}
	col := min(m.cols.step(from.X, to.X), int(m.cols.direct[to.X]), m.crCost+m.cols.step(0, to.X))
	return min(direct, col+min(m.rows.step(from.Y, to.Y), int(m.rows.direct[to.Y])))
}

// StepCost returns the cost of a relative motion from one column to another.
func (m *Cursor) StepCost(from, to int) int { return m.cols.step(from, to) }

// AddressCost returns the cost of Address.
func (m *Cursor) AddressCost(to Position) int {
	if m.addressRows == nil || to == (Position{}) {
		return m.cup.Cost2(to.Y, to.X)
	}
	return int(m.addressRows[to.Y] + m.addressCols[to.X])
}

// route finds the cheapest move. retype is how many cells just left of to can be typed again instead.
func (m *Cursor) route(from, to Position, retype int) route {
	slippery := m.Slippery != nil && (m.Slippery(to.Y) || from.Y != Lost && m.Slippery(from.Y))
	if slippery && from.X != 0 {
		from.X = Lost
	}
	with := aids{retype, m.tabWidth > 0 && !slippery}
	best := route{start: byAddress, cost: m.AddressCost(to)}
	try := func(start way, cost int, from Position) {
		if cost+m.leastToRow(from.Y, to.Y) >= best.cost {
			return
		}
		if r := m.legs(from, to, with); cost+r.cost < best.cost {
			best = route{start, r.row, r.col, cost + r.cost, with}
		}
	}
	// After typing in the last column, only a motion that names its column ends the wait for a wrap on
	// every emulator. So a Lost column is always settled before the row.
	if from.X != Lost {
		try(byStep, 0, from)
	} else if !slippery || from.Y == to.Y {
		try(byColumn, int(m.cols.direct[to.X]), Position{from.Y, to.X})
	}
	// Going back to the left edge cannot shorten a way to the right, but for the sake of LF or tabs.
	if from.X != 0 && (to.X < from.X || from.X == Lost || m.newline.Present() || with.tabs) {
		try(byReturn, m.crCost, Position{from.Y, 0})
	}
	try(byHome, m.homeCost, Position{})
	try(byLowerLeft, m.llCost, m.lowerLeft())
	if min(m.nelCost, m.backingCost) < best.cost && from.X != Lost && from.Y != Lost {
		if to.Y > from.Y {
			try(byNextLine, m.nelCost, Position{from.Y + 1, 0})
		} else if to.Y < from.Y {
			try(byBacking, min(from.X, 1)*m.crCost+m.backingCost, m.endAbove(from))
		}
	}
	return best
}

// leastToRow returns what the way to a row costs at least.
func (m *Cursor) leastToRow(from, to int) int {
	return min(int(m.rows.direct[to]), m.rows.step(from, to), m.newlineCost)
}

func (m *Cursor) endAbove(p Position) Position {
	_, cols := m.size()
	return Position{p.Y - 1, cols - 1}
}

func (m *Cursor) lowerLeft() Position {
	lines, _ := m.size()
	return Position{lines - 1, 0}
}

// legs finds the cheapest way to the row and then to the column.
func (m *Cursor) legs(from, to Position, with aids) route {
	r := route{row: byAddress, cost: int(m.rows.direct[to.Y])}
	if cost := m.rows.step(from.Y, to.Y); cost <= r.cost {
		r.row, r.cost = byStep, cost
	}
	var cost int
	r.col, cost = m.columnLeg(from.X, to.X, with)
	r.cost += cost
	if from.Y != Lost && to.Y > from.Y && m.newline.Present() {
		col, cost := m.columnLeg(afterNewline(from.X), to.X, with)
		if cost += capability.Times(to.Y-from.Y, m.newlineCost); cost < r.cost {
			r = route{row: byNewline, col: col, cost: cost}
		}
	}
	return r
}

// afterNewline returns the column after an LF that the line may or may not turn into CR LF.
func afterNewline(x int) int {
	if x == 0 {
		return 0
	}
	return Lost
}

func (m *Cursor) columnLeg(from, to int, with aids) (way, int) {
	cost := m.slide(from, to, with).cost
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

func (m *Cursor) slide(from, to int, with aids) slide {
	best := m.slideWithoutTabs(from, to, with.retype)
	if !with.tabs || from == Lost {
		return best
	}
	via := to - to%m.tabWidth
	tabs, each := via/m.tabWidth-from/m.tabWidth, m.ht.Cost(1)
	if to < from {
		tabs, each = via/m.tabWidth-(from+m.tabWidth-1)/m.tabWidth, m.cbt.Cost(1)
	}
	s := m.slideWithoutTabs(via, to, with.retype)
	if s.tabs, s.cost = tabs, s.cost+capability.Times(max(tabs, -tabs), each); tabs != 0 && s.cost < best.cost {
		return s
	}
	return best
}

func (m *Cursor) slideWithoutTabs(from, to, retype int) slide {
	s := slide{via: from, cost: m.cols.step(from, to)}
	if n := to - from; from != Lost && n > 0 && n <= retype && n < s.cost {
		s.retypes, s.cost = true, n
	}
	return s
}
