package optimize

// This file finds a pane that has moved up or down beside others that have not.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/device"
)

// minPaneVotes is about the cost of setting margins and clearing them. A distance with fewer votes cannot pay for that.
const minPaneVotes = 24

// columnWeight is the rough cost of one cell at the side of a pane, where it is often a stroke of its own.
const columnWeight = 2

// A paneFinder looks for the rectangle that gains most from a scroll by a given distance.
//
// Each chunk has a gain: what drawing it costs now, less what it would cost after the scroll. The best of
// all rectangles would take too long to find, so the search takes one dimension at a time, and each step
// reads the chunks of the damaged rows at most once:
//
//	chunk    0   1   2   3
//	row 0   -9  -9  -9  -9      1. Column 2 has most to gain, counting only its gains.
//	row 1   -6   4   9   2      2. In that column, the best run of rows is 1 to 3.
//	row 2   -7   6   9   0      3. Over those rows, the best run of columns is 1 to 3.
//	row 3   -5   3   8   1      4. Over those columns, the rows are chosen again.
//	row 4    0  -4  -9  -2      5. Each side moves to the best column within a chunk of it.
type paneFinder struct {
	canvas *canvas
	sums   []int // by chunk or by row: room for the step under way
}

func newPaneFinder(c *canvas) paneFinder {
	return paneFinder{c, make([]int, max(c.lines, len(c.wantSum[0].chunks)))}
}

// find returns the rectangle for a scroll by n, with what it would gain before the cost of making it.
func (f *paneFinder) find(n int) candidate {
	c := f.canvas
	moved := c.damage.Rows.Intersect(cell.Span{Lo: -n, Hi: c.lines - n})
	if moved.Empty() {
		return candidate{}
	}
	seed := f.richestChunk(n, moved)
	rows, _ := f.bestRows(n, moved, cell.Span{Lo: seed, Hi: seed + 1})
	chunks := f.bestChunks(n, rows)
	if chunks.Empty() {
		return candidate{}
	}
	rows, gain := f.bestRows(n, moved, chunks)
	if rows.Empty() {
		return candidate{}
	}
	s := device.Scroll{Rows: rows.Union(rows.Shift(n)), N: n}
	for y := s.Opened().Lo; y < s.Opened().Hi; y++ {
		gain += f.gainIfBlanked(y, chunks)
	}
	s.Cols = cell.Span{Lo: chunks.Lo * chunk, Hi: min(chunks.Hi*chunk, c.cols)}
	return candidate{s, gain}
}

// digestsOf returns the digests of a run of chunks of row y: in want, in front, and in front after a scroll by n.
func (f *paneFinder) digestsOf(y, n int, chunks cell.Span) (want, now, then []digest) {
	c := f.canvas
	want = c.wantSum[y].chunks[chunks.Lo:chunks.Hi]
	return want, c.frontSum[y].chunks[chunks.Lo:][:len(want)], c.frontSum[y+n].chunks[chunks.Lo:][:len(want)]
}

// richestChunk returns the column of chunks in which a scroll by n would put most text right.
func (f *paneFinder) richestChunk(n int, rows cell.Span) (richest int) {
	sums := f.sums[:len(f.canvas.wantSum[0].chunks)]
	clear(sums)
	for y := rows.Lo; y < rows.Hi; y++ {
		if !f.canvas.damaged(y) {
			continue
		}
		want, now, then := f.digestsOf(y, n, cell.Span{Hi: len(sums)})
		for i, d := range want {
			if d == then[i] && d != now[i] {
				sums[i] += d.weight()
			}
		}
	}
	for i, sum := range sums {
		if sum > sums[richest] {
			richest = i
		}
	}
	return richest
}

// bestRows returns the run of rows that gains most within some columns of chunks.
func (f *paneFinder) bestRows(n int, rows, chunks cell.Span) (best cell.Span, gain int) {
	sums := f.sums[:rows.Hi-rows.Lo]
	for y := rows.Lo; y < rows.Hi; y++ {
		sum := 0
		if !f.isStill(y, n) {
			want, now, then := f.digestsOf(y, n, chunks)
			for i, d := range want {
				sum += chunkCost(d, now[i]) - chunkCost(d, then[i])
			}
		}
		sums[y-rows.Lo] = sum
	}
	best, gain = bestRun(sums)
	return best.Shift(rows.Lo), gain
}

// bestChunks returns the run of columns of chunks that gains most within some rows.
func (f *paneFinder) bestChunks(n int, rows cell.Span) cell.Span {
	sums := f.sums[:len(f.canvas.wantSum[0].chunks)]
	clear(sums)
	for y := rows.Lo; y < rows.Hi; y++ {
		if f.isStill(y, n) {
			continue
		}
		want, now, then := f.digestsOf(y, n, cell.Span{Hi: len(sums)})
		for i, d := range want {
			sums[i] += chunkCost(d, now[i]) - chunkCost(d, then[i])
		}
	}
	best, _ := bestRun(sums)
	return best
}

// isStill reports whether a scroll by n would make no difference to row y.
func (f *paneFinder) isStill(y, n int) bool {
	return f.canvas.frontSum[y].hash == f.canvas.frontSum[y+n].hash
}

// gainIfBlanked returns what a run of chunks of row y gains by being opened.
func (f *paneFinder) gainIfBlanked(y int, chunks cell.Span) (gain int) {
	want, now, _ := f.digestsOf(y, 0, chunks)
	for i, d := range want {
		gain += chunkCost(d, now[i]) - d.weight()
	}
	return gain
}

// bestRun returns the run of numbers that has the greatest sum, which is empty if none is positive.
func bestRun(numbers []int) (best cell.Span, greatest int) {
	start, sum := 0, 0
	for i, n := range numbers {
		if sum <= 0 {
			start, sum = i, 0
		}
		if sum += n; sum > greatest {
			best, greatest = cell.Span{Lo: start, Hi: i + 1}, sum
		}
	}
	return best, greatest
}

// fitSides moves the sides of a pane from the edges of chunks to the best columns near them, and adds
// what that gains. It reports false if a margin would cut a wide character wherever it is put.
func (f *paneFinder) fitSides(pane *candidate) bool {
	left, leftGain, ok := f.fitSide(pane.Scroll, pane.Cols.Lo, -1)
	if !ok {
		return false
	}
	right, rightGain, ok := f.fitSide(pane.Scroll, pane.Cols.Hi, 1)
	pane.Cols, pane.gain = cell.Span{Lo: left, Hi: right}, pane.gain+leftGain+rightGain
	return ok && right-left >= 2 // the terminal ignores margins that are closer
}

// fitSide returns the best place for the side that is now at the left edge of column x, and what moving it
// there gains. outward is -1 for the left side and 1 for the right. The side starts a chunk inward, and
// goes out a column at a time, adding up what each column gains.
func (f *paneFinder) fitSide(s device.Scroll, x, outward int) (best, gain int, ok bool) {
	cols := cell.Span{Lo: x - chunk, Hi: x + chunk}.Intersect(cell.Span{Hi: f.canvas.cols})
	gains, barred := f.columnGains(s, cols), f.barredEdges(s, cols)
	edge, sum, atStart := cols.Lo, 0, 0
	if outward < 0 {
		edge = cols.Hi
	}
	for ; edge >= cols.Lo && edge <= cols.Hi; edge += outward {
		if edge == x {
			atStart = sum
		}
		if !barred[edge-cols.Lo] && (!ok || sum > gain) {
			best, gain, ok = edge, sum, true
		}
		if next := edge + min(outward, 0); cols.Has(next) {
			sum += gains[next-cols.Lo]
		}
	}
	return best, gain - atStart, ok
}

// columnGains returns what each of some columns, at most two chunks of them, gains by taking part in a scroll.
func (f *paneFinder) columnGains(s device.Scroll, cols cell.Span) (gains [2 * chunk]int) {
	c := f.canvas
	for y := s.Rows.Lo; y < s.Rows.Hi; y++ {
		want, now := c.want[y][cols.Lo:cols.Hi], c.front[y][cols.Lo:cols.Hi]
		var then cell.Row
		if !s.Opened().Has(y) {
			then = c.front[y+s.N][cols.Lo:cols.Hi]
		}
		for i, wanted := range want {
			if wanted != now[i] {
				gains[i] += columnWeight
			}
			if then != nil && wanted != then[i] || then == nil && wanted.Glyph != ' ' {
				gains[i] -= columnWeight
			}
		}
	}
	return gains
}

// barredEdges tells where among some columns a margin would cut a wide character: barred[i] is for a margin
// just left of column cols.Lo+i. Some rows outside the region count too. In a scroll up by n, xterm blanks the wide
// characters that straddle a margin in the n rows below the region, and in a scroll down, in the n rows above it.
func (f *paneFinder) barredEdges(s device.Scroll, cols cell.Span) (barred [2*chunk + 1]bool) {
	c := f.canvas
	rows := s.Rows.Union(s.Rows.Shift(s.N)).Intersect(cell.Span{Hi: c.lines})
	for _, row := range c.front[rows.Lo:rows.Hi] {
		for x := max(cols.Lo-1, 0); x < min(cols.Hi+1, c.cols)-1; x++ {
			// A disputed cluster may be wide on the terminal though it is narrow here.
			if g := row[x].Glyph; g&(cell.Head|cell.Disputed) != 0 && g&cell.Tail == 0 {
				barred[x+1-cols.Lo] = true
			}
		}
	}
	return barred
}
