package optimize

// This stage finds text that has moved along its row, and has the terminal move it by inserting and
// deleting characters.
//
// A few cells of the changed text are looked for nearby in the old row, and a match is grown both ways.
// The move is tried on a copy of the row: alone, and with the opposite move after the match, which
// keeps a border or another pane in place. No wide character may be cut, and no row with a cluster of
// doubtful width is shifted, for the terminal's columns may not be ours.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
)

const (
	maxShifts = 3  // in one row
	maxShift  = 48 // columns
	probeSize = 4
	probes    = 3
)

// A shift moves the cells from column x on right by n, or left if n is negative.
// If it is undone at a later column, the cells from there on stay.
type shift struct {
	x, n   int
	undoAt int // 0 if it is not
}

// edits returns the column at which a shift deletes, and that at which it then inserts; either may be lost.
func (s shift) edits() (deleteAt, insertAt int) {
	switch {
	case s.undoAt == 0 && s.n > 0:
		return lost, s.x
	case s.undoAt == 0:
		return s.x, lost
	case s.n > 0:
		return s.undoAt - s.n, s.x
	}
	return s.x, s.undoAt
}

// shift makes the shifts that pay in row y, and returns the span that then remains to be drawn.
func (e *Engine) shift(y int, span cell.Span) cell.Span {
	// What uc could not underline in the last column would be carried inward.
	if e.uc.present() || !e.deleteChars.present() && e.insertCost(1) >= infinity {
		return span
	}
	for range maxShifts {
		s, ok := e.findShift(y, span)
		if !ok {
			break
		}
		e.paintNow(y, cell.Span{Lo: span.Lo, Hi: s.x})
		e.makeShift(y, s)
		span = difference(e.want[y], e.front[y], cell.Span{Lo: s.x, Hi: e.cols})
	}
	return span
}

// paintNow makes the strokes so far and then types a span of row y, which stops short of the last column.
func (e *Engine) paintNow(y int, span cell.Span) {
	want, front := e.want[y], e.front[y]
	for x := span.Lo; x < span.Hi; {
		if want[x] == front[x] {
			x++
		} else {
			x = e.planText(y, startOf(want, x), span.Hi)
		}
	}
	e.flush(position{y, span.Hi})
	copy(front[span.Lo:span.Hi], want[span.Lo:])
}

func (e *Engine) findShift(y int, span cell.Span) (best shift, ok bool) {
	want, front := e.want[y], e.front[y]
	if span.Hi-span.Lo < 2*probeSize {
		return best, false
	}
	cost, tried := lost, 0
	for i := range probes {
		run, n := matchNear(want, front, span, span.Lo+(span.Hi-span.Lo)*(2*i+1)/(2*probes))
		if n == 0 || n == tried || changedInk(want, front, run) <= e.shiftCost(n)+skipCost {
			continue
		}
		if tried = n; cost == lost {
			cost = e.estimate(want, front, span.Lo)
		}
		x := max(span.Lo, run.Lo-max(n, 0))
		for _, s := range [...]shift{{x, n, 0}, {x, n, run.Hi}} {
			if c := e.tryShift(y, span.Lo, s); c < cost {
				best, cost, ok = s, c, true
			}
		}
	}
	return best, ok && !hasDoubtful(want) && !hasDoubtful(front)
}

// matchNear takes the first changed text from column x on, and looks for it in the old row. It returns
// the columns of want that match at the nearest place, and how far right they have moved.
func matchNear(want, front cell.Row, span cell.Span, x int) (run cell.Span, n int) {
	for x+1 < span.Hi && !mayHaveMoved(want, front, x) {
		x++
	}
	if x+probeSize > len(want) || x+1 >= span.Hi {
		return run, 0
	}
	probe := want[x : x+probeSize]
	found := func(at int) bool {
		return at >= span.Lo && at+probeSize <= len(front) && front[at].Glyph == probe[0].Glyph && sameCells(front[at:at+probeSize], probe)
	}
	for n = 1; !found(x-n) && !found(x+n); n++ {
		if n == maxShift || x-n < span.Lo && x+n >= span.Hi {
			return run, 0
		}
	}
	if !found(x - n) {
		n = -n
	}
	run = cell.Span{Lo: x, Hi: x + probeSize}
	for min(run.Lo, run.Lo-n) > span.Lo && want[run.Lo-1] == front[run.Lo-1-n] {
		run.Lo--
	}
	for max(run.Hi, run.Hi-n) < len(want) && want[run.Hi] == front[run.Hi-n] {
		run.Hi++
	}
	return run, n
}

// mayHaveMoved reports whether columns x and x+1 are worth a search. Text that has moved differs in
// cell after cell, and a band of colour at its edges; scattered changes do neither.
func mayHaveMoved(want, front cell.Row, x int) bool {
	a, b := want[x], want[x+1]
	if (a.Look^b.Look)&cell.BackgroundBits != 0 {
		return a != front[x] || b != front[x+1]
	}
	return a.Glyph != ' ' && a != front[x] && b != front[x+1]
}

// changedInk is about the bytes of the cells in a span that differ.
func changedInk(want, front cell.Row, span cell.Span) (bytes int) {
	for x := span.Lo; x < span.Hi; x++ {
		if want[x] != front[x] {
			bytes += glyphLen(want[x].Glyph)
		}
	}
	return bytes
}

func hasDoubtful(row cell.Row) bool {
	return slices.ContainsFunc(row, func(c cell.Cell) bool { return c.Glyph&cell.Doubtful != 0 })
}

func (d *device) shiftCost(n int) int {
	if n > 0 {
		return d.insertCost(n)
	}
	return d.deleteCost(-n)
}

// tryShift returns the cost of row y from column lo on if s is made, or infinity if it cannot be.
func (e *Engine) tryShift(y, lo int, s shift) int {
	want, n := e.want[y], max(s.n, -s.n)
	deleteAt, insertAt := s.edits()
	if max(deleteAt, insertAt)+n >= e.cols || cuts(want, s.x) || insertAt != lost && !e.canInsert(want, insertAt, n) {
		return infinity
	}
	// tmux 3.3 blanks only as many columns as it moves, which matters unless a deletion has just blanked the rest.
	if deleteAt == lost && e.cols-insertAt-n < n {
		return infinity
	}
	copy(e.trial, e.front[y])
	if !applyShift(e.trial, s, e.openedByShift(y)) {
		return infinity
	}
	cost := e.shiftCost(s.n)
	if s.undoAt != 0 {
		cost += e.shiftCost(-s.n) + skipCost + 1
	}
	return cost + max(enterCost, e.estimate(want, e.trial, lo))
}

// cuts reports whether the left edge of column x lies within a wide character.
func cuts(row cell.Row, x int) bool { return x < len(row) && row[x].Glyph&cell.Tail != 0 }

// startOf returns the first column of the character in column x.
func startOf(row cell.Row, x int) int {
	if cuts(row, x) {
		return x - 1
	}
	return x
}

// applyShift does to row what the terminal would, and reports whether that leaves wide characters whole.
func applyShift(row cell.Row, s shift, opened cell.Cell) bool {
	n := max(s.n, -s.n)
	deleteAt, insertAt := s.edits()
	if deleteAt != lost {
		// kitty erases a wide character that arrives at the cursor. xterm loses the row's last cell if a
		// right half stood where the opened columns begin.
		if cuts(row, deleteAt) || cuts(row, deleteAt+n) || cuts(row, deleteAt+n+1) || cuts(row, len(row)-n) {
			return false
		}
		copy(row[deleteAt:], row[deleteAt+n:])
		row[len(row)-n:].Fill(opened)
	}
	if insertAt != lost {
		if cuts(row, insertAt) || cuts(row, len(row)-n) {
			return false
		}
		copy(row[insertAt+n:], row[insertAt:])
		row[insertAt : insertAt+n].Fill(opened)
	}
	return true
}

// openedByShift returns the blank that a shift in row y is to open. Only xterm-like terminals are known to apply bce here.
func (e *Engine) openedByShift(y int) cell.Cell {
	if e.backgroundOf(y) != cell.Blank {
		return unknown
	}
	return cell.Blank
}

func (e *Engine) makeShift(y int, s shift) {
	n, opened := max(s.n, -s.n), e.openedByShift(y)
	deleteAt, insertAt := s.edits()
	if deleteAt != lost && e.front[y][e.cols-1].Look&cell.BackgroundBits == 0 {
		opened = cell.Blank // Konsole would put the coloured cells after the text
	}
	applyShift(e.front[y], s, opened)
	if deleteAt != lost {
		e.move(position{y, deleteAt})
		if opened != unknown {
			e.penForErasing(opened)
		}
		e.smdc.send(e.out, 1)
		e.deleteChars.send(e.out, 1, n)
		e.rmdc.send(e.out, 1)
	}
	if insertAt != lost {
		e.insert(position{y, insertAt}, n, false)
	}
}
