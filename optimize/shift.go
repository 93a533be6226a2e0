package optimize

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
)

const (
	maxShifts  = 3  // in one row
	maxShift   = 48 // columns
	sampleSize = 4  // cells
	samples    = 3  // in one row, for each shift
)

// A shifter finds text that has moved along its row, and has the terminal move it by inserting and
// deleting characters.
//
// It takes a few samples of the changed text, looks for each nearby in the old row, and grows a match both
// ways. The move is then tried on a copy of the row: alone, and with the opposite move after the match,
// which keeps a border or another pane in place.
//
//	front            |the fox jumps over    │ notes|
//	want             |the red fox jumps over│ notes|     the sample "fox " is found 4 columns to the left
//	delete 4 at 18   |the fox jumps over│ notes    |
//	insert 4 at 4    |the     fox jumps over│ notes|     only "red" is left to draw
//
// No wide character may be cut. No row with a disputed cluster is shifted, for the terminal's columns may not be ours.
type shifter struct {
	device *device.Device
	canvas *canvas
	guess  *estimator
	trial  cell.Row // a row as it would be after a shift
}

// A shift moves the cells from column x on right by n, or left if n is negative. In the example above
// it is {x: 4, n: 4, undoAt: 22}.
type shift struct {
	x, n int
	// undoAt is the column of want at which the moved text ends, if the opposite edit is made there so that the
	// rest of the row stays in place. It is 0 if the rest of the row moves too.
	undoAt int
}

// noColumn stands for an edit that a shift does not have.
const noColumn = -1

func (s shift) distance() int { return max(s.n, -s.n) }

// edits returns the column at which a shift deletes, and that at which it then inserts.
func (s shift) edits() (deleteAt, insertAt int) {
	switch {
	case s.undoAt == 0 && s.n > 0:
		return noColumn, s.x
	case s.undoAt == 0:
		return s.x, noColumn
	case s.n > 0:
		return s.undoAt - s.n, s.x
	}
	return s.x, s.undoAt
}

// find returns the shift that gains most in a span of row y, if any gains.
func (s *shifter) find(y int, span cell.Span) (best shift, ok bool) {
	want, front := s.canvas.want[y], s.canvas.front[y]
	if span.Hi-span.Lo < 2*sampleSize || s.canvas.frontSum[y].weight == 0 {
		return best, false
	}
	least, tried := 0, 0
	for i := range samples {
		run, n := matchNear(want, front, span, span.Lo+(span.Hi-span.Lo)*(2*i+1)/(2*samples))
		if n == 0 || n == tried || changedBytes(want, front, run) <= s.editCost(n)+skipCost {
			continue
		}
		if tried == 0 {
			least = s.guess.close(want, front, span.Lo)
		}
		tried = n
		x := max(span.Lo, run.Lo-max(n, 0))
		for _, each := range [...]shift{{x, n, 0}, {x, n, run.Hi}} {
			if cost := s.try(y, span.Lo, each); cost < least {
				best, least, ok = each, cost, true
			}
		}
	}
	return best, ok && !hasDisputed(want) && !hasDisputed(front)
}

// matchNear takes the first changed text from column x on, and looks for it in the old row. It returns
// the columns of want that match at the nearest place, and how far right they have moved.
func matchNear(want, front cell.Row, span cell.Span, x int) (run cell.Span, n int) {
	for x+1 < span.Hi && !mayHaveMoved(want, front, x) {
		x++
	}
	if x+sampleSize > len(want) || x+1 >= span.Hi {
		return run, 0
	}
	sample := want[x : x+sampleSize]
	if n = nearest(sample, front, x, span); n == 0 {
		return run, 0
	}
	run = cell.Span{Lo: x, Hi: x + sampleSize}
	for min(run.Lo, run.Lo-n) > span.Lo && want[run.Lo-1] == front[run.Lo-1-n] {
		run.Lo--
	}
	for max(run.Hi, run.Hi-n) < len(want) && want[run.Hi] == front[run.Hi-n] {
		run.Hi++
	}
	return run, n
}

// nearest returns how far right the sample at column x has moved from its nearest place in a span of the
// old row, or 0 if it is not there. It looks to the left first, and then to the right for a nearer place.
func nearest(sample, front cell.Row, x int, span cell.Span) (n int) {
	first, second, reach := sample[0].Glyph, sample[1], maxShift
	matches := func(at int) bool {
		return front[at].Glyph == first && front[at+1] == second && front[at:at+sampleSize].Equal(sample)
	}
	for at := x - 1; at >= max(span.Lo, x-reach); at-- {
		if matches(at) {
			n, reach = x-at, x-at-1
		}
	}
	for at, end := x+1, min(span.Hi, x+reach+1, len(front)-sampleSize+1); at < end; at++ {
		if matches(at) {
			return x - at
		}
	}
	return n
}

// mayHaveMoved reports whether columns x and x+1 are worth a search. Text that has moved differs in
// cell after cell, and a band of colour differs at its edges. Scattered changes do neither.
func mayHaveMoved(want, front cell.Row, x int) bool {
	a, b := want[x], want[x+1]
	if (a.Look^b.Look)&cell.BackgroundBits != 0 {
		return a != front[x] || b != front[x+1]
	}
	return a.Glyph != ' ' && a != front[x] && b != front[x+1]
}

// changedBytes is about the bytes of the cells in a span that differ.
func changedBytes(want, front cell.Row, span cell.Span) (bytes int) {
	for x := span.Lo; x < span.Hi; x++ {
		if want[x] != front[x] {
			bytes += glyphLen(want[x].Glyph)
		}
	}
	return bytes
}

func hasDisputed(row cell.Row) bool {
	return slices.ContainsFunc(row, func(c cell.Cell) bool { return c.Glyph&cell.Disputed != 0 })
}

// editCost prices inserting n columns, or deleting them if n is negative.
func (s *shifter) editCost(n int) int {
	if n > 0 {
		return s.device.InsertCost(n)
	}
	return s.device.DeleteCost(-n)
}

// try returns the cost of row y from column lo on if a shift is made, or Infinity if it cannot be.
func (s *shifter) try(y, lo int, sh shift) int {
	want, row, n := s.canvas.want[y], s.trial, sh.distance()
	deleteAt, insertAt := sh.edits()
	if max(deleteAt, insertAt)+n >= len(row) || want.Cuts(sh.x) || insertAt != noColumn && !s.device.CanInsert(want, insertAt, n) {
		return capability.Infinity
	}
	// When ich opens more columns than are left to move right, tmux 3.3 keeps old text in some of the opened ones.
	// After a deletion of as many columns, that text is blanks.
	if deleteAt == noColumn && len(row)-insertAt-n < n {
		return capability.Infinity
	}
	copy(row, s.canvas.front[y])
	opened := device.Unknown
	if s.isPlain(y) {
		opened = cell.Blank
	}
	if deleteAt != noColumn {
		if !device.CanDelete(row, deleteAt, n) {
			return capability.Infinity
		}
		deleteCells(row, deleteAt, n, opened)
	}
	if insertAt != noColumn {
		if row.Cuts(insertAt) || row.Cuts(len(row)-n) {
			return capability.Infinity
		}
		insertCells(row, insertAt, n, opened)
	}
	cost := s.editCost(sh.n)
	if sh.undoAt != 0 {
		cost += s.editCost(-sh.n) + skipCost + 1
	}
	return cost + max(enterCost, s.guess.close(want, row, lo))
}

// isPlain reports whether row y has the default background. Only then is it known what the cells that a
// shift opens will hold.
func (s *shifter) isPlain(y int) bool { return s.guess.backgroundOf(y) == cell.Blank }

// send makes a shift in row y, on the terminal and in front.
func (s *shifter) send(y int, sh shift) {
	want, front, n := s.canvas.want[y], s.canvas.front[y], sh.distance()
	deleteAt, insertAt := sh.edits()
	if deleteAt != noColumn {
		opened := s.device.Delete(motion.Position{Y: y, X: deleteAt}, front, n, s.isPlain(y))
		deleteCells(front, deleteAt, n, opened)
	}
	if insertAt != noColumn {
		opened, typed := s.device.Insert(motion.Position{Y: y, X: insertAt}, want, n)
		if insertCells(front, insertAt, n, opened); typed {
			copy(front[insertAt:insertAt+n], want[insertAt:])
		}
	}
}

func deleteCells(row cell.Row, x, n int, opened cell.Cell) {
	copy(row[x:], row[x+n:])
	row[len(row)-n:].Fill(opened)
}

func insertCells(row cell.Row, x, n int, opened cell.Cell) {
	copy(row[x+n:], row[x:])
	row[x : x+n].Fill(opened)
}
