package optimize

// This file draws the bottom-right cell on terminals that would scroll if it were simply typed.
// Where there is no way, the cell stays different in front, so it is drawn if a scroll moves it.

import "github.com/curses/curses/internal/cell"

// cornerScrolls reports whether typing in the bottom-right cell may scroll. Under xenl it does on the
// Concept's kind of terminal and not on the VT100's, to which all that speak ECMA-48 belong.
func (d *device) cornerScrolls() bool { return d.wraps && !d.waitsAtMargin() }

func (d *device) waitsAtMargin() bool { return d.ecma && d.wrapsLate }

// paintCorner draws the last character of the screen, which starts in column x, and reports whether it could.
func (e *Engine) paintCorner(x int) bool {
	y := e.lines - 1
	want, front := e.want[y], e.front[y]
	switch {
	case e.rmam.present():
		e.moveOver(position{y, x}, want)
		e.setWrap(false)
		e.wraps = false
		e.typeOne(position{y, x}, want[x], front[x])
		e.wraps = true
		e.setWrap(true)
		return true
	case x > 0 && e.insertCost(1) < infinity && (want[x].Glyph|want[x-1].Glyph)&cell.Doubtful == 0:
		// Type it in its neighbour's place, and push it over by inserting the neighbour.
		left := startOf(want, x-1)
		e.typeOne(position{y, left}, want[x], unknown)
		e.insert(position{y, left}, x-left, true)
		return true
	case e.el.present() && front[x] != cell.Blank:
		e.moveOver(position{y, x}, want)
		e.penForErasing(cell.Blank)
		e.el.send(e.out, 1)
		front[x:].Fill(cell.Blank) // a blank misleads less than old text
	}
	return false
}
