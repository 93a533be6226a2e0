package optimize

// This file moves the cursor.
//
// It assumes what terminfo(5) promises and no more: a local motion is undefined at the edges of the
// screen. The scrolling region is the whole screen whenever this code runs. A move is cup, or else a start (here, cr, hpa, home
// or ll) followed by the cheapest way to the row and then the cheapest way to the column.

import (
	"strings"

	"github.com/curses/curses/internal/cell"
)

// A position is a cursor's; either half may be lost.
type position struct{ y, x int }

const lost = -1

var nowhere = position{lost, lost}

// An axis is the ways to move along one dimension, with their costs for this size of screen.
type axis struct {
	back, forward repeater
	absolute      capability
	relative      []int32 // by distance, plus the size
	direct        []int32 // by destination
}

func (a *axis) resize(size int) {
	a.relative, a.direct = make([]int32, 2*size), make([]int32, size)
	backOnce, forwardOnce := a.back.once.cost(1), a.forward.once.cost(1)
	for n := range size {
		a.relative[size-n] = int32(min(times(n, backOnce), a.back.counted.cost1(1, n)))
		a.relative[size+n] = int32(min(times(n, forwardOnce), a.forward.counted.cost1(1, n)))
		a.direct[n] = int32(a.absolute.cost1(1, n))
	}
}

func (a *axis) step(from, to int) int {
	if from == lost {
		return infinity
	}
	return int(a.relative[len(a.direct)+to-from])
}

type motions struct {
	cup, home, ll, cr capability
	homeCost, llCost  int
	llLines           int // ll may be a fixed address, so it is used only at the entry's own size
	crCost            int
	rows, cols        axis
	// newline is cud1 where that is an LF which may also return the carriage. It is then not in rows.
	newline     capability
	newlineCost int
	ht, cbt     capability
	tabWidth    int // 0 unless tabs are used
}

func (m *motions) init(c catalog, hardTabs, trustCBT bool) {
	e := c.term.Entry()
	m.cup, m.home, m.ll, m.cr = c.numeric("cup", 2), c.find("home"), c.find("ll"), c.find("cr")
	m.llLines, _ = e.Num("lines")
	m.rows = axis{back: c.repeater("cuu1", "cuu"), forward: c.repeater("cud1", "cud"), absolute: c.numeric("vpa", 1)}
	m.cols = axis{back: c.repeater("cub1", "cub"), forward: c.repeater("cuf1", "cuf"), absolute: c.numeric("hpa", 1)}
	if strings.HasPrefix(c.source("cuf1"), " ") {
		m.cols.forward.once = capability{} // it would erase what it passes
	}
	if !c.verbatim && strings.Contains(c.source("cud1"), "\n") {
		m.newline, m.rows.forward.once = m.rows.forward.once, capability{}
	}
	if width, _ := e.Num("it"); hardTabs && width > 0 && !e.Flag("xt") {
		m.ht, m.tabWidth = c.find("ht"), width
		if trustCBT {
			m.cbt = c.find("cbt")
		}
	}
	m.homeCost, m.crCost, m.newlineCost = m.home.cost(1), m.cr.cost(1), m.newline.cost(1)
}

func (m *motions) resize(lines, cols int) {
	m.rows.resize(lines)
	m.cols.resize(cols)
	if m.llCost = infinity; lines == m.llLines {
		m.llCost = m.ll.cost(1)
	}
}

// anchored reports whether a cursor that is lost can be found again.
func (m *motions) anchored() bool {
	return m.cup.present() || m.home.present() || m.rows.absolute.present() && (m.cols.absolute.present() || m.cr.present())
}

// complete reports whether the cursor can get from anywhere to anywhere.
func (m *motions) complete(canClear bool) bool {
	down := m.rows.forward.present() || m.rows.absolute.present() ||
		m.newline.present() && (m.cr.present() || m.home.present() || m.cols.absolute.present())
	up := m.rows.back.present() || m.rows.absolute.present() || m.home.present()
	left := m.cols.back.present() || m.cols.absolute.present() || m.cr.present() || m.home.present()
	return m.cup.present() || down && up && left && (canClear || m.anchored())
}

// retypesOnly reports whether the only way to the right is to type what is there.
func (m *motions) retypesOnly() bool {
	return !m.cup.present() && !m.cols.forward.present() && !m.cols.absolute.present()
}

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

// move takes the cursor to a position without retyping anything.
func (d *device) move(to position) { d.moveOver(to, nil) }

// moveOver takes the cursor to a position in row, whose cells it may type again to get there.
func (d *device) moveOver(to position, row cell.Row) {
	if d.at == to {
		return
	}
	d.penForMoving()
	retype := d.retypable(row, to.x)
	r := d.route(d.at, to, retype)
	if r.cost >= infinity {
		d.detour(to)
		return
	}
	m, from := &d.motions, d.at
	switch r.start {
	case byAddress:
		m.cup.send2(d.out, to.y, to.x)
		d.at = to
		return
	case byReturn:
		m.cr.send(d.out, 1)
		from.x = 0
	case byColumn:
		m.cols.absolute.send1(d.out, 1, to.x)
		from.x = to.x
	case byHome:
		m.home.send(d.out, 1)
		from = position{}
	case byLowerLeft:
		m.ll.send(d.out, 1)
		from = position{d.lines - 1, 0}
	}
	from.x = d.sendRowLeg(r.row, from, to.y)
	d.sendColumnLeg(r.col, from.x, to.x, row[:min(len(row), to.x)], retype)
	d.at = to
}

// detour reaches a position whose address holds an LF that the line would spoil, from one nearby.
func (d *device) detour(to position) {
	cup := &d.motions.cup
	for _, near := range [...]position{{to.y, to.x - 1}, {to.y, to.x + 1}, {to.y + 1, to.x}, {to.y - 1, to.x}, {to.y + 1, to.x + 1}, {to.y - 1, to.x - 1}} {
		inside := near.y >= 0 && near.y < d.lines && near.x >= 0 && near.x < d.cols
		if inside && cup.cost2(near.y, near.x)+d.legs(near, to, 0).cost < infinity {
			cup.send2(d.out, near.y, near.x)
			d.at = near
			d.move(to)
			return
		}
	}
	if cup.present() {
		cup.send2(d.out, to.y, to.x) // right unless the line does translate
	}
	d.at = to
}

// sendRowLeg returns the column that it leaves the cursor in.
func (d *device) sendRowLeg(w way, from position, y int) (x int) {
	m := &d.motions
	switch w {
	case byAddress:
		m.rows.absolute.send1(d.out, 1, y)
	case byNewline:
		for range y - from.y {
			m.newline.send(d.out, 1)
		}
		return afterNewline(from.x)
	default:
		d.sendSteps(&m.rows, y-from.y)
	}
	return from.x
}

func (d *device) sendColumnLeg(w way, from, to int, row cell.Row, retype int) {
	m := &d.motions
	if w == byAddress {
		m.cols.absolute.send1(d.out, 1, to)
		return
	}
	s := m.slide(from, to, retype)
	for range s.tabs {
		m.ht.send(d.out, 1)
	}
	for range -s.tabs {
		m.cbt.send(d.out, 1)
	}
	if !s.retypes {
		d.sendSteps(&m.cols, to-s.via)
		return
	}
	for _, c := range row[s.via:] {
		d.out.Bytes = append(d.out.Bytes, byte(c.Glyph))
	}
}

func (d *device) sendSteps(a *axis, n int) {
	if n < 0 {
		a.back.send(d.out, 1, -n)
	} else {
		a.forward.send(d.out, 1, n)
	}
}

// retypable counts the cells just left of column x that the current pen would draw as they are, in a
// byte each. It stops where stepping over them is cheaper anyway.
func (d *device) retypable(row cell.Row, x int) int {
	if row == nil || !d.penKnown || d.fussy && !d.motions.retypesOnly() {
		return 0
	}
	n := 0
	for n < x && n < d.motions.cols.step(0, n+1) && row[x-n-1].Glyph <= '~' && d.suits(d.pen, row[x-n-1]) {
		n++
	}
	return n
}
