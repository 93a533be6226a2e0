// Package motion knows where a terminal's cursor is, and moves it in the cheapest way.
//
// It assumes what terminfo(5) promises and no more: a local motion is undefined at the edges of the
// screen. It also assumes that the scrolling region is the whole screen, and that the pen allows moving.
package motion

import (
	"strings"

	"github.com/curses/curses/optimize/internal/capability"
)

// A Position is a row and a column, from 0. Either may be Lost.
type Position struct{ Y, X int }

// Lost stands for a coordinate of the cursor that nobody knows.
const Lost = -1

// Nowhere is the position of a cursor of which nothing is known.
var Nowhere = Position{Lost, Lost}

// usualTabWidth is the distance between tab stops where the entry does not give one.
const usualTabWidth = 8

// An axis is the ways to move along one dimension, with their costs for this size of screen.
// For the five columns of a terminal that has cub1=^H, cuf=\E[%dC and hpa=\E[%dG, the tables are:
//
//	distance   -4 -3 -2 -1  0  1  2  3  4       column   0  1  2  3  4
//	relative    4  3  2  1  0  3  4  4  4       direct   3  4  4  4  4
type axis struct {
	back, forward capability.Repeater
	absolute      capability.String
	relative      []int32 // by distance plus the size
	direct        []int32 // by destination
}

func (a *axis) resize(size int) {
	a.relative, a.direct = make([]int32, 2*size), make([]int32, size)
	backOnce, forwardOnce := a.back.Once.Cost(1), a.forward.Once.Cost(1)
	for n := range size {
		a.relative[size-n] = int32(min(capability.Times(n, backOnce), a.back.Counted.Cost1(1, n)))
		a.relative[size+n] = int32(min(capability.Times(n, forwardOnce), a.forward.Counted.Cost1(1, n)))
		a.direct[n] = int32(a.absolute.Cost1(1, n))
	}
}

// step returns the cost of a relative motion.
func (a *axis) step(from, to int) int {
	if from == Lost {
		return capability.Infinity
	}
	return int(a.relative[len(a.direct)+to-from])
}

// A Cursor is a terminal's cursor, and the ways to move it.
type Cursor struct {
	// At is where the bytes sent so far have left it. Whoever sends text or another sequence that
	// moves the cursor sets this.
	At Position
	// Slippery, unless it is nil, tells the rows in which the cursor may land a column off, as JediTerm's does
	// on the right half of an emoji. A move from or to such a row takes the cursor's column for Lost, and stops
	// on its way only in column 0.
	Slippery func(y int) bool

	rows, cols axis
	// If cup is a plain control sequence, its cost is addressRows[y] + addressCols[x]. If not, these are nil.
	addressRows, addressCols []uint8
	cup, home, ll, cr        capability.String
	homeCost, llCost         int
	crCost                   int
	llLines                  int // ll may be a fixed address, so it is used only at the entry's own size
	// newline is cud1 where that is an LF which the line may turn into CR LF. rows.forward then lacks it.
	newline     capability.String
	newlineCost int
	// nel, and backing over the left edge (bw), cost Infinity where they are unsafe or could never be cheapest.
	nel                  capability.String
	nelCost, backingCost int
	ht, cbt              capability.String
	tabWidth             int // 0 unless tabs are used
}

// New reads the motions from an entry. hardTabs allows moving by tabs.
// The caller gives the size of the screen with Resize before the first move.
func New(c capability.Catalog, hardTabs bool) Cursor {
	m := Cursor{
		At:  Nowhere,
		cup: c.Numeric("cup", 2), home: c.Find("home"), ll: c.Find("ll"), cr: c.Find("cr"),
		rows: axis{back: c.Repeater("cuu1", "cuu"), forward: c.Repeater("cud1", "cud"), absolute: c.Numeric("vpa", 1)},
		cols: axis{back: c.Repeater("cub1", "cub"), forward: c.Repeater("cuf1", "cuf"), absolute: c.Numeric("hpa", 1)},
	}
	m.llLines, _ = c.Entry.Num("lines")
	if strings.HasPrefix(c.Source("cuf1"), " ") {
		m.cols.forward.Once = capability.String{} // it would erase what it passes
	}
	if !c.Verbatim && strings.Contains(c.Source("cud1"), "\n") {
		m.newline, m.rows.forward.Once = m.rows.forward.Once, capability.String{}
	}
	// These two flags say that an address can only be further on than the cursor, like a relative motion.
	if c.Entry.Flag("xhpa") {
		m.cols.absolute = capability.String{}
	}
	if c.Entry.Flag("xvpa") {
		m.rows.absolute = capability.String{}
	}
	if hardTabs && !c.Entry.Flag("xt") {
		m.readTabs(c)
	}
	m.homeCost, m.crCost, m.newlineCost = m.home.Cost(1), m.cr.Cost(1), m.newline.Cost(1)
	m.readLineCrossings(c)
	return m
}

func (m *Cursor) readTabs(c capability.Catalog) {
	m.ht, m.tabWidth = c.Find("ht"), usualTabWidth
	if width, _ := c.Entry.Num("it"); width > 0 {
		m.tabWidth = width
	}
	if !c.Limits.NoBackTab {
		m.cbt = c.Find("cbt")
	}
}

// readLineCrossings prices the two motions that go from one line to the far end of another: nel, and cub1 under bw.
func (m *Cursor) readLineCrossings(c capability.Catalog) {
	m.nelCost, m.backingCost = capability.Infinity, capability.Infinity
	// terminfo(5) lets nel erase the rest of the line, so only the spellings that are known not to are used.
	if nel, _, _ := strings.Cut(c.Source("nel"), "$<"); nel == "\r\n" && c.Has("cr") || c.ECMA && (nel == "\x1bE" || nel == "\x1b[E") {
		m.nel = c.Find("nel")
		if cost := m.nel.Cost(1); cost < m.crCost+min(m.newlineCost, m.rows.forward.Cost(1, 1)) {
			m.nelCost = cost
		}
	}
	// Emulators back over the edge only in a mode of their own, or only where a line has wrapped.
	if c.Entry.Flag("bw") && !c.Entry.Flag("xenl") && !c.ECMA {
		m.backingCost = m.cols.back.Once.Cost(1)
	}
}

// Resize prices the motions for a size of screen.
func (m *Cursor) Resize(lines, cols int) {
	m.rows.resize(lines)
	m.cols.resize(cols)
	m.addressRows, m.addressCols = nil, nil
	if bare := m.cup.Bare(); bare.Present() {
		m.addressRows, m.addressCols = make([]uint8, lines), make([]uint8, cols)
		for y := range lines {
			m.addressRows[y] = uint8(m.cup.Cost2(y, 1) - len(";2"))
		}
		for x := 1; x < cols; x++ {
			m.addressCols[x] = uint8(m.cup.Cost2(0, x) - int(m.addressRows[0]))
		}
	}
	if m.llCost = capability.Infinity; lines == m.llLines {
		m.llCost = m.ll.Cost(1)
	}
}

func (m *Cursor) size() (lines, cols int) { return len(m.rows.direct), len(m.cols.direct) }

// Addressable reports whether the terminal has cup.
func (m *Cursor) Addressable() bool { return m.cup.Present() }

// Anchored reports whether a cursor that is Nowhere can be brought to a known place.
func (m *Cursor) Anchored() bool {
	return m.cup.Present() || m.home.Present() || m.rows.absolute.Present() && (m.cols.absolute.Present() || m.cr.Present())
}

// Complete reports whether the cursor can get from anywhere to anywhere. Clearing the screen, if the
// terminal can, is one more way to a known place.
func (m *Cursor) Complete(canClear bool) bool {
	down := m.rows.forward.Present() || m.rows.absolute.Present() ||
		m.newline.Present() && (m.cr.Present() || m.home.Present() || m.cols.absolute.Present())
	up := m.rows.back.Present() || m.rows.absolute.Present() || m.home.Present()
	left := m.cols.back.Present() || m.cols.absolute.Present() || m.cr.Present() || m.home.Present()
	return m.cup.Present() || down && up && left && (canClear || m.Anchored())
}

// RetypesOnly reports whether the only way to the right is to type again what is there.
func (m *Cursor) RetypesOnly() bool {
	return !m.cup.Present() && !m.cols.forward.Present() && !m.cols.absolute.Present()
}
