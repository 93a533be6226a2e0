package optimize

// This file guesses what drawing would cost, so that a scroll, a wipe or a shift can be weighed against it.
// Rough costs come from the summaries, and serve to find candidates. Close ones read the cells, and decide.

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
)

// Typical costs, for estimates.
const (
	skipCost  = 4 // to step over cells in a row
	enterCost = 4 // to reach a row
	styleCost = 3 // to change pens; it is low, as the tour saves many such changes
)

// An estimator makes the guesses of all stages.
type estimator struct {
	device *device.Device
	canvas *canvas

	// These stand for an erased row. Each is filled again only when another blank is asked for.
	filled    cell.Row // for closeOn
	filledSum summary  // for roughOn: the summary of a row that is all summed
	summed    cell.Cell
}

func newEstimator(d *device.Device, c *canvas) *estimator {
	return &estimator{device: d, canvas: c, filled: make(cell.Row, c.cols), filledSum: newSummaries(1, c.cols)[0], summed: cell.Blank}
}

// backgroundOf returns the blank that row y is best erased to.
func (e *estimator) backgroundOf(y int) cell.Cell {
	return e.backgroundIn(y, cell.Span{Hi: e.canvas.cols})
}

// backgroundIn returns the blank that some columns of row y are best erased to.
func (e *estimator) backgroundIn(y int, cols cell.Span) cell.Cell {
	if !e.device.Pen.ErasesInColor() {
		return cell.Blank
	}
	// Text or a border may hide the background at any one place, so three cells are asked, and two decide.
	row := e.canvas.want[y][cols.Lo:cols.Hi]
	last, middle, early := row[len(row)-1].Look, row[len(row)/2].Look, row[len(row)/4].Look
	if (middle^early)&cell.BackgroundBits == 0 {
		last = middle
	}
	return cell.Cell{Glyph: ' ', Look: last & cell.BackgroundBits}
}

// rough returns the rough cost of drawing row y over what the terminal shows there.
func (e *estimator) rough(y int) int {
	c := e.canvas
	if !c.damaged(y) {
		return 0
	}
	return c.wantSum[y].costOver(&c.frontSum[y])
}

// roughOn returns the rough cost of drawing row y over a row that is all blank.
func (e *estimator) roughOn(y int, blank cell.Cell) int {
	if blank != e.summed {
		e.summed = blank
		e.filledSum.fill(blank, e.canvas.cols)
	}
	if blank == cell.Blank {
		return e.canvas.wantSum[y].costOverUnlike(&e.filledSum) // the weights are the cost on plain blanks
	}
	return e.roughOver(y, &e.filledSum)
}

// roughOver returns the rough cost of drawing row y over another. It takes constant time for a row that is
// not damaged, so that a search follows the rows that have changed.
func (e *estimator) roughOver(y int, shown *summary) int {
	if !e.canvas.damaged(y) {
		return e.canvas.wantSum[y].costOverUnlike(shown)
	}
	return e.canvas.wantSum[y].costOver(shown)
}

// closeOn returns the close cost of drawing some columns of row y over a row that is all one cell.
func (e *estimator) closeOn(y int, cols cell.Span, c cell.Cell) int {
	if e.canvas.wantSum[y].blank && e.canvas.want[y][0] == c {
		return 0
	}
	if e.filled[0] != c {
		e.filled.Fill(c)
	}
	return e.close(e.canvas.want[y][:cols.Hi], e.filled, cols.Lo)
}

// costsMoreThan reports whether drawing a rectangle over what the terminal shows would cost more than limit.
func (e *estimator) costsMoreThan(rows, cols cell.Span, limit int) bool {
	c := e.canvas
	for y := rows.Lo; y < rows.Hi && limit >= 0; y++ {
		if c.damaged(y) {
			limit -= e.close(c.want[y][:cols.Hi], c.front[y], cols.Lo)
		}
	}
	return limit < 0
}

// close returns about what it costs to draw want over shown, from column x on.
//
//	want    |one  TWO three      |     TWO is bold
//	shown   |one  two three four |
//
// That is 4 to enter the row, 3 for the pen, 3 letters, and 3 for an el that erases "four": 13.
func (e *estimator) close(want, shown cell.Row, x int) int {
	span := difference(want, shown, cell.Span{Lo: x, Hi: len(want)})
	if span.Empty() {
		return 0
	}
	d, cost := e.device, enterCost
	if tail := e.erasableTail(want, span.Lo); tail < span.Hi {
		cost += min(d.EraseToEndCost(), span.Hi-tail)
		span.Hi = tail
	}
	erases := d.EraseCost(1) < capability.Infinity
	var look cell.Look
	gap, blanks := 0, 0
	want = want[span.Lo:span.Hi]
	shown = shown[span.Lo:][:len(want)]
	for x := range want {
		c := &want[x]
		if c.Word() == shown[x].Word() && c.Look == shown[x].Look {
			gap++
			continue
		}
		step := glyphLen(c.Glyph) + min(gap, skipCost)
		if c.Look != look && (c.Glyph != ' ' || c.Look != d.Pen.OnBlank(look)) {
			cost, look = cost+styleCost, c.Look
		}
		if gap = 0; c.Glyph != ' ' {
			blanks = 0
		} else if blanks += step; blanks > 2*skipCost+2 && erases {
			continue // further blanks are free, as ech and one move do for any number
		}
		cost += step
	}
	return cost
}

// erasableTail returns the column, not below lo, from which el can make the rest of a row.
func (e *estimator) erasableTail(row cell.Row, lo int) int {
	x := len(row)
	if last := row[x-1]; e.device.EraseToEndCost() < capability.Infinity && e.device.Pen.Erasable(last) {
		for x > lo && row[x-1] == last {
			x--
		}
	}
	return x
}

// glyphLen is about the bytes of one cell in UTF-8.
func glyphLen(g cell.Glyph) int {
	switch {
	case g < utf8.RuneSelf || g&cell.Alternate != 0:
		return 1
	case g&cell.Tail != 0:
		return 0
	case g < 0x800:
		return 2
	}
	return 3
}
