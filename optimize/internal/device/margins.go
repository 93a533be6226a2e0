package device

// This file scrolls a rectangle, between left and right margins. Moving columns 41 to 80 of rows 2 to 23
// up by one, counting from 1, is in xterm's spelling:
//
//	\E[?69h  \E[41;80s  \E[2;23r  \E[23;41H  \n   \E[r  \E[s  \E[?69l
//	Enmg     Cmg        csr       cup        ind  csr   Clmg  Dsmg
//
// The margins stay on from one such scroll to the next, until DropMargins. Nothing else may be sent
// meanwhile but changes of pen.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
)

type margins struct {
	enable, disable, set, clear capability.String
	on                          bool      // Enmg has been sent, and Dsmg not yet
	rows                        cell.Span // the scrolling region, while on is set
}

func newMargins(c capability.Catalog) margins {
	if !c.Has("Enmg") || !c.Has("Dsmg") || !c.Has("Cmg") || !c.Has("Clmg") || !c.Has("csr") || !c.Has("cup") {
		return margins{}
	}
	return margins{enable: c.Find("Enmg"), disable: c.Find("Dsmg"), set: c.Numeric("Cmg", 2), clear: c.Find("Clmg")}
}

// HasMargins reports whether a Scroll may have Cols.
func (d *Device) HasMargins() bool { return d.margins.set.Present() && !d.inline }

// paneAction returns the cheaper way to scroll within the margins: ind or ri, or else dl or il. The last two
// are sent on the region's top row, which is the only one where SwiftTerm keeps them within the margins.
func (d *Device) paneAction(s Scroll) (best scrollStep, cost int) {
	cost = capability.Infinity
	for _, byIndex := range [...]bool{true, false} {
		steps, _ := d.scrollSteps(s, scrollMethod{inRegion: true, byIndex: byIndex})
		step := steps[0]
		if c := d.Cursor.AddressCost(motion.Position{Y: step.y, X: s.Cols.Lo}) + step.action.Cost(step.affected, s.Distance()); c < cost {
			best, cost = step, c
		}
	}
	return best, cost
}

func (d *Device) paneCost(s Scroll) int {
	m := &d.margins
	_, cost := d.paneAction(s)
	cost += m.set.Cost2(s.Cols.Lo, s.Cols.Hi-1) + d.scrolling.csr.Cost2(s.Rows.Lo, s.Rows.Hi-1)
	if !m.on {
		cost += m.enable.Cost(1) + m.clear.Cost(1) + m.disable.Cost(1) + d.wholeRegionCost() + maxReturnCost
	}
	return cost
}

func (d *Device) scrollPane(s Scroll) {
	m := &d.margins
	if !m.on {
		m.enable.Send(d.out, 1)
		m.on, m.rows = true, cell.Span{Hi: d.Lines}
	}
	m.set.Send2(d.out, s.Cols.Lo, s.Cols.Hi-1)
	if m.rows != s.Rows {
		d.scrolling.csr.Send2(d.out, s.Rows.Lo, s.Rows.Hi-1)
		m.rows = s.Rows
	}
	step, _ := d.paneAction(s)
	d.Cursor.Address(d.out, motion.Position{Y: step.y, X: s.Cols.Lo})
	step.action.Send(d.out, step.affected, s.Distance())
	d.Cursor.At = motion.Nowhere
}

// DropMargins ends the margins and the scrolling region that scrolls with Cols have left.
func (d *Device) DropMargins() {
	m := &d.margins
	if !m.on {
		return
	}
	if m.rows != (cell.Span{Hi: d.Lines}) {
		d.wholeRegion()
	}
	m.clear.Send(d.out, 1) // libvterm and SwiftTerm would keep them for the next program that turns the mode on
	m.disable.Send(d.out, 1)
	m.on = false
}

// resetMargins ends the margins, whatever their state. It turns the mode on first, as Clmg would otherwise
// save the cursor.
func (d *Device) resetMargins() {
	if d.inline {
		return // a band sets none, and Clmg would send the cursor home
	}
	m := &d.margins
	m.enable.Send(d.out, 1)
	m.clear.Send(d.out, 1)
	m.disable.Send(d.out, 1)
}
