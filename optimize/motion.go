package optimize

// This file reads from an entry the ways to move the cursor, and prices them for one size of screen.

import (
	"strings"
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
