package optimize

// This file holds what the stages share: the two screens, and where they may differ.

import (
	"unsafe"

	"github.com/curses/curses/internal/cell"
)

// A canvas is what the terminal shows, and what it should show. Both are in the terminal's own terms, so
// cells that would look alike are equal.
//
//	     want               front              damage
//	0   |File  Edit   |    |File  Edit   |     none
//	1   |hello world  |    |hello there  |     columns 6 to 11
//	2   |             |    |?????????????|     all; ? is device.Unknown, which equals no cell of want
//
// Outside the damage the two are equal, so no stage reads cells there without cause. The one exception is a
// bottom-right cell that the terminal has no way to draw.
type canvas struct {
	lines, cols       int
	want, front       cell.Grid
	wantSum, frontSum []summary // by row
	damage            cell.Damage

	// grids is want and front again. The frame points at it, so that its side table keeps the clusters
	// and links that they refer to.
	grids [2]cell.Grid
}

// newCanvas makes itself the frame's reader.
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

// damageAll has all of the frame read again.
func (c *canvas) damageAll(frame *cell.Frame) {
	for y := range c.lines {
		frame.Damage.Add(y, cell.Span{Hi: c.cols})
	}
}

func (c *canvas) damaged(y int) bool { return !c.damage.Spans[y].Empty() }

// damagedHeight returns the rows from the first that is damaged to the last.
func (c *canvas) damagedHeight() int { return c.damage.Rows.Hi - c.damage.Rows.Lo }

// fillFront records that whole rows of the terminal now hold one cell.
func (c *canvas) fillFront(rows cell.Span, with cell.Cell) {
	for y := rows.Lo; y < rows.Hi; y++ {
		c.front[y].Fill(with)
		c.frontSum[y].fill(with, c.cols)
		c.damage.Add(y, cell.Span{Hi: c.cols})
	}
}

// scrollFront records that the terminal has moved a region's rows up by n, or down if n is negative.
// The rows that this opens are left for fillFront.
func (c *canvas) scrollFront(rows cell.Span, n int) {
	cell.Rotate(c.front[rows.Lo:rows.Hi], n)
	cell.Rotate(c.frontSum[rows.Lo:rows.Hi], n)
	for y := rows.Lo; y < rows.Hi; y++ {
		c.damage.Spans[y] = cell.Span{}
		c.damage.Add(y, difference(c.want[y], c.front[y], cell.Span{Hi: c.cols}))
	}
}

// sameCells compares many cells at a time, as memory. A Cell has no padding.
func sameCells(a, b cell.Row) bool {
	bytes := func(r cell.Row) string {
		return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(r))), len(r)*int(unsafe.Sizeof(cell.Cell{})))
	}
	return bytes(a) == bytes(b)
}

// difference narrows a span to its first and last cells that differ.
func difference(a, b cell.Row, s cell.Span) cell.Span {
	if s.Empty() || sameCells(a[s.Lo:s.Hi], b[s.Lo:s.Hi]) {
		return cell.Span{}
	}
	const stride = 16
	for s.Hi-s.Lo > stride && sameCells(a[s.Lo:s.Lo+stride], b[s.Lo:s.Lo+stride]) {
		s.Lo += stride
	}
	for s.Hi-s.Lo > stride && sameCells(a[s.Hi-stride:s.Hi], b[s.Hi-stride:s.Hi]) {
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
