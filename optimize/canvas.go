package optimize

// This file holds what the stages share: the two screens, and where they may differ.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/device"
)

// A canvas is what the terminal shows, and what it should show. Both are in the terminal's own terms, so
// cells that would look alike are equal.
//
//	     want               front              damage
//	0   |File  Edit   |    |File  Edit   |     none
//	1   |hello world  |    |hello there  |     columns 6 to 10
//	2   |             |    |?????????????|     all; ? is device.Unknown, which equals no cell of want
//
// Outside the damage the two are equal, so no stage reads cells there without cause. The one exception is a
// bottom-right cell that the terminal has no way to draw.
type canvas struct {
	lines, cols       int
	want, front       cell.Grid
	wantSum, frontSum []summary // by row
	damage            cell.Damage
	reservation       cell.Reservation // of the frame under way; see reserved.go
	hasSyllableRuns   bool             // one has been sent; see syllables.go

	// grids is want and front again. The frame points at it, so that its side table keeps the clusters
	// and links that they refer to.
	grids [2]cell.Grid
}

// newCanvas returns a blank canvas of the frame's size, and records in the frame that this is its reader.
func newCanvas(frame *cell.Frame) *canvas {
	lines, cols := len(frame.Rows), frame.Cols
	c := &canvas{
		lines: lines, cols: cols, damage: cell.NewDamage(lines, cols),
		want: cell.NewGrid(lines, cols, cell.Blank), front: cell.NewGrid(lines, cols, cell.Blank),
		wantSum: newSummaries(lines, cols), frontSum: newSummaries(lines, cols),
	}
	c.grids = [2]cell.Grid{c.want, c.front}
	frame.Reader = &c.grids
	return c
}

// isFor reports whether c, which may be nil, was the last to read the frame, and has its size.
func (c *canvas) isFor(frame *cell.Frame) bool {
	return c != nil && frame.Reader == &c.grids && len(frame.Rows) == c.lines && frame.Cols == c.cols
}

// damageAll marks the whole frame as changed, so that the filter reads all of it again.
func (c *canvas) damageAll(frame *cell.Frame) {
	for y := range c.lines {
		frame.Damage.Add(y, cell.Span{Hi: c.cols})
	}
}

func (c *canvas) damaged(y int) bool { return !c.damage.Spans[y].Empty() }

// damagedChunks returns the chunks that the damage of row y touches.
func (c *canvas) damagedChunks(y int) cell.Span {
	span := c.damage.Spans[y]
	if span.Empty() {
		return cell.Span{}
	}
	return cell.Span{Lo: span.Lo / chunk, Hi: (span.Hi + chunk - 1) / chunk}
}

// damagedHeight returns the number of rows from the first that is damaged to the last.
func (c *canvas) damagedHeight() int { return c.damage.Rows.Hi - c.damage.Rows.Lo }

// holdsPairs reports whether row y may show a character above U+FFFF, which is a pair of units in UTF-16,
// at some time during this frame.
func (c *canvas) holdsPairs(y int) bool {
	return c.wantSum[y].pairs > 0 || c.frontSum[y].pairs > 0 || c.reserves(y)
}

// isSettledBlank reports whether row y is wanted all blank, and the terminal already shows it so.
func (c *canvas) isSettledBlank(y int) bool { return c.wantSum[y].blank && !c.damaged(y) }

// fillFront records that whole rows of the terminal now hold one cell.
func (c *canvas) fillFront(rows cell.Span, with cell.Cell) {
	for y := rows.Lo; y < rows.Hi; y++ {
		if !c.isSettledBlank(y) || c.want[y][0] != with {
			c.front[y].Fill(with)
			c.frontSum[y].fill(with, c.cols)
			c.damage.Add(y, cell.Span{Hi: c.cols})
		}
	}
}

// scrollFront records that the terminal has scrolled whole rows, and has opened rows of the given cell.
// A blank row that lands where the same blank is wanted is not read, so an empty screen scrolls in little time.
func (c *canvas) scrollFront(s device.Scroll, opened cell.Cell) {
	lo, hi := s.Rows.Lo, s.Rows.Hi
	for y := lo; y < hi; y++ {
		c.frontSum[y].blank = c.isSettledBlank(y)
	}
	cell.Rotate(c.front[lo:hi], s.N)
	cell.Rotate(c.frontSum[lo:hi], s.N)
	for y := lo; y < hi; y++ {
		front, sum := c.front[y], &c.frontSum[y]
		if s.Opened().Has(y) && (!sum.blank || front[0] != opened) {
			front.Fill(opened)
			sum.fill(opened, c.cols)
		}
		if c.damage.Spans[y] = (cell.Span{}); !sum.blank || !c.wantSum[y].blank || front[0] != c.want[y][0] {
			c.damage.Add(y, difference(c.want[y], front, cell.Span{Hi: c.cols}))
		}
	}
	c.narrowDamage()
}

// narrowDamage drops from the damaged rows those at either end that a scroll has put right.
func (c *canvas) narrowDamage() {
	rows := &c.damage.Rows
	for !rows.Empty() && !c.damaged(rows.Lo) {
		rows.Lo++
	}
	for !rows.Empty() && !c.damaged(rows.Hi-1) {
		rows.Hi--
	}
}

// scrollPane is scrollFront for a scroll of some columns only.
func (c *canvas) scrollPane(s device.Scroll, opened cell.Cell) {
	y, step, cols := s.Rows.Lo, 1, s.Cols
	if s.N < 0 {
		y, step = s.Rows.Hi-1, -1
	}
	for ; s.Rows.Has(y); y += step {
		front, sum := c.front[y], &c.frontSum[y]
		if s.Opened().Has(y) {
			front[cols.Lo:cols.Hi].Fill(opened)
			sum.update(front, cols)
		} else {
			copy(front[cols.Lo:cols.Hi], c.front[y+s.N][cols.Lo:])
			// The inner chunks have moved whole, and keep their digests. The sides may cut the outer two.
			for i := cols.Lo/chunk + 1; i < (cols.Hi-1)/chunk; i++ {
				sum.put(i, c.frontSum[y+s.N].chunks[i])
			}
			sum.update(front, cell.Span{Lo: cols.Lo, Hi: cols.Lo + 1})
			sum.update(front, cell.Span{Lo: cols.Hi - 1, Hi: cols.Hi})
		}
		suspect := c.damage.Spans[y].Union(cols)
		c.damage.Spans[y] = cell.Span{}
		c.damage.Add(y, difference(c.want[y], front, suspect))
	}
	c.narrowDamage()
}

// difference narrows a span to its first and last cells that differ.
func difference(a, b cell.Row, s cell.Span) cell.Span {
	if s.Empty() || a[s.Lo:s.Hi].Equal(b[s.Lo:s.Hi]) {
		return cell.Span{}
	}
	const stride = 16
	for s.Hi-s.Lo > stride && a[s.Lo:s.Lo+stride].Equal(b[s.Lo:s.Lo+stride]) {
		s.Lo += stride
	}
	for s.Hi-s.Lo > stride && a[s.Hi-stride:s.Hi].Equal(b[s.Hi-stride:s.Hi]) {
		s.Hi -= stride
	}
	for a[s.Lo] == b[s.Lo] {
		s.Lo++
	}
	for a[s.Hi-1] == b[s.Hi-1] {
		s.Hi--
	}
	return s
}
