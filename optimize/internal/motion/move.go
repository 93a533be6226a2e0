package motion

// This file moves the cursor along the route that route.go finds.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

// Move takes the cursor to a position. It may pass over the cells just left of that by typing them
// again: they are given as retypable, and each must be one byte that the current pen draws as it is.
func (m *Cursor) Move(out *terminfo.Output, to Position, retypable cell.Row) {
	from := m.At
	r := m.route(from, to, len(retypable))
	if r.cost >= capability.Infinity {
		m.detour(out, to)
		return
	}
	switch m.At = to; r.start {
	case byAddress:
		m.cup.Send2(out, to.Y, to.X)
		return
	case byReturn:
		m.cr.Send(out, 1)
		from.X = 0
	case byColumn:
		m.cols.absolute.Send1(out, 1, to.X)
		from.X = to.X
	case byHome:
		m.home.Send(out, 1)
		from = Position{}
	case byLowerLeft:
		m.ll.Send(out, 1)
		from = m.lowerLeft()
	case byNextLine:
		m.nel.Send(out, 1)
		from = Position{from.Y + 1, 0}
	case byBacking:
		if from.X != 0 {
			m.cr.Send(out, 1)
		}
		m.cols.back.Once.Send(out, 1)
		from = m.endAbove(from)
	}
	from.X = m.sendRowLeg(out, r.row, from, to.Y)
	m.sendColumnLeg(out, r, from.X, to.X, retypable)
}

// Address moves by cup, which alone is sure to mean the same within a scrolling region.
func (m *Cursor) Address(out *terminfo.Output, to Position) {
	m.cup.Send2(out, to.Y, to.X)
	m.At = to
}

// NextLine goes to the start of the line below y, after typing in the last column of y under xenl.
// One kind of terminal has wrapped already and ignores the newline, and the other obeys it.
func (m *Cursor) NextLine(out *terminfo.Output, y int) {
	m.cr.Send(out, 1)
	m.newline.Send(out, 1)
	m.rows.forward.Once.Send(out, 1)
	m.At = Position{y + 1, 0}
}

// detour reaches a position whose address holds an LF, which the line would spoil, from one beside it.
func (m *Cursor) detour(out *terminfo.Output, to Position) {
	lines, cols := m.size()
	for _, offset := range [...]Position{{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, 1}, {-1, -1}} {
		near := Position{to.Y + offset.Y, to.X + offset.X}
		inside := near.Y >= 0 && near.Y < lines && near.X >= 0 && near.X < cols
		if inside && m.AddressCost(near)+m.legs(near, to, aids{}).cost < capability.Infinity {
			m.Address(out, near)
			m.Move(out, to, nil)
			return
		}
	}
	m.Address(out, to) // this is right unless the line does translate LF
}

// sendRowLeg returns the column that it leaves the cursor in.
func (m *Cursor) sendRowLeg(out *terminfo.Output, w way, from Position, y int) (x int) {
	switch w {
	case byAddress:
		m.rows.absolute.Send1(out, 1, y)
	case byNewline:
		for range y - from.Y {
			m.newline.Send(out, 1)
		}
		return afterNewline(from.X)
	default:
		m.rows.sendSteps(out, y-from.Y)
	}
	return from.X
}

func (m *Cursor) sendColumnLeg(out *terminfo.Output, r route, from, to int, retypable cell.Row) {
	if r.col == byAddress {
		m.cols.absolute.Send1(out, 1, to)
		return
	}
	s := m.slide(from, to, r.with)
	for range s.tabs {
		m.ht.Send(out, 1)
	}
	for range -s.tabs {
		m.cbt.Send(out, 1)
	}
	if !s.retypes {
		m.cols.sendSteps(out, to-s.via)
		return
	}
	for _, c := range retypable[len(retypable)-(to-s.via):] {
		out.Bytes = append(out.Bytes, byte(c.Glyph))
	}
}

func (a *axis) sendSteps(out *terminfo.Output, n int) {
	if n < 0 {
		a.back.Send(out, 1, -n)
	} else {
		a.forward.Send(out, 1, n)
	}
}
