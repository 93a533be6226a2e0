package device

// This file erases. Each method takes the blank that the cells are to become, which the pen must find
// Erasable, and the row in which the cursor may pass over cells by typing them again.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

type erasing struct {
	clear, ed, el, el1, ech capability.String
	elCost                  int
}

func newErasing(c capability.Catalog) erasing {
	e := erasing{clear: c.Find("clear"), ed: c.Find("ed"), el: c.Find("el"), el1: c.Find("el1"), ech: c.Numeric("ech", 1)}
	if c.Limits.MiscountsErase {
		e.ech, e.el1 = capability.String{}, capability.String{}
	}
	e.elCost = e.el.Cost(1)
	return e
}

// EraseCost prices Erase.
func (d *Device) EraseCost(n int) int { return d.erasing.ech.Cost1(1, n) }

// Erase erases n columns from p on.
func (d *Device) Erase(p motion.Position, row cell.Row, n int, blank cell.Cell) {
	d.MoveOver(p, row)
	d.Pen.SetForErasing(blank)
	d.erasing.ech.Send1(d.out, 1, n)
}

// EraseToEndCost prices EraseToEnd.
func (d *Device) EraseToEndCost() int { return d.erasing.elCost }

// EraseToEnd erases from p to the end of its row.
func (d *Device) EraseToEnd(p motion.Position, row cell.Row, blank cell.Cell) {
	d.MoveOver(p, row)
	d.Pen.SetForErasing(blank)
	d.erasing.el.Send(d.out, 1)
}

// EraseToStartCost prices EraseToStart.
func (d *Device) EraseToStartCost() int { return d.erasing.el1.Cost(1) }

// EraseToStart erases from the start of p's row up to p, and p too.
func (d *Device) EraseToStart(p motion.Position, row cell.Row, blank cell.Cell) {
	d.MoveOver(p, row)
	d.Pen.SetForErasing(blank)
	d.erasing.el1.Send(d.out, 1)
}

// CanEraseBelow reports whether the terminal has a way to erase the screen from row top down.
func (d *Device) CanEraseBelow(top int) bool {
	return d.erasing.ed.Present() || top == 0 && d.erasing.clear.Present()
}

// EraseBelowCost prices EraseBelow.
func (d *Device) EraseBelowCost(top int, blank cell.Cell) int {
	cost, _ := d.cheapestEraseBelow(top, blank)
	return cost
}

func (d *Device) cheapestEraseBelow(top int, blank cell.Cell) (cost int, byClear bool) {
	if d.inline && blank != cell.Blank {
		return capability.Infinity, false // the rows below the band would take the colour too
	}
	cost = d.erasing.ed.Cost(d.Lines-top) + d.Cursor.Cost(d.Cursor.At, motion.Position{Y: top})
	// A clear may be a full reset, so it is sent only in the state that a reset leaves.
	if c := d.erasing.clear.Cost(d.Lines); top == 0 && c < cost && blank == cell.Blank {
		return c, true
	}
	return cost, false
}

// EraseBelow erases the screen from row top down. As terminfo(5) asks, ed is sent only from column 0.
func (d *Device) EraseBelow(top int, blank cell.Cell) {
	if _, byClear := d.cheapestEraseBelow(top, blank); byClear {
		d.Pen.Set(pen.Pen{})
		d.Clear()
		return
	}
	d.Move(motion.Position{Y: top})
	if d.inline && top == 0 {
		d.eraseBand(d.Lines)
		return
	}
	d.Pen.SetForErasing(blank)
	d.erasing.ed.Send(d.out, d.Lines-top)
}

// Clear erases everything, and returns what the cells then hold: Unknown if the terminal cannot.
// The pen must be plain.
func (d *Device) Clear() cell.Cell {
	switch {
	case d.erasing.clear.Present():
		d.erasing.clear.Send(d.out, d.Lines)
		d.Cursor.At = motion.Position{}
		d.Pen.Cleared()
	case d.erasing.ed.Present():
		d.Move(motion.Position{})
		d.erasing.ed.Send(d.out, d.Lines)
	default:
		return Unknown
	}
	return cell.Blank
}

// MishandlesHalves reports whether a wide character may have to be erased before other characters are
// typed over its two halves. That holds for any ECMA-48 entry that has el, as xterm also runs under names such as vt220.
func (d *Device) MishandlesHalves() bool { return d.catalog.ECMA && d.erasing.el.Present() }

// KeepsHalves reports whether that has to be done wherever the wide character is.
func (d *Device) KeepsHalves() bool { return d.catalog.Limits.KeepsHalves }
