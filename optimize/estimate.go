package optimize

// This file guesses what drawing would cost, so that a scroll, shift or wipe can be weighed against it.
// Digests give a rough answer from an eighth of the data; estimate reads the cells.

import (
	"math/bits"
	"unsafe"

	"github.com/curses/curses/internal/cell"
)

// Typical costs, for estimates.
const (
	skipCost  = 4 // to step over cells in a row
	enterCost = 4 // to reach a row
	styleCost = 3 // to change pens, which the tour makes rarer than it looks
)

// golden is 2^64 over the golden ratio: multiplying by it spreads a key over the high bits.
const golden = 0x9e3779b97f4a7c15

func sameCells(a, b cell.Row) bool {
	bytes := func(r cell.Row) string {
		return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(r))), len(r)*int(unsafe.Sizeof(cell.Cell{})))
	}
	return bytes(a) == bytes(b) // a Cell has no padding, and this compares many at a time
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

// estimate returns about what it costs to draw want over have, from column x on.
func (d *device) estimate(want, have cell.Row, x int) int {
	span := difference(want, have, cell.Span{Lo: x, Hi: len(want)})
	if span.Empty() {
		return 0
	}
	cost := enterCost
	if tail := d.erasableTail(want, span.Lo); tail < span.Hi {
		cost += min(d.elCost, span.Hi-tail)
		span.Hi = tail
	}
	var look cell.Look
	gap, blanks := 0, 0
	for x := span.Lo; x < span.Hi; x++ {
		c := want[x]
		if c == have[x] {
			gap++
			continue
		}
		step := glyphLen(c.Glyph) + min(gap, skipCost)
		if c.Look != look && (c.Glyph != ' ' || c.Look != look&d.styles.onBlank) {
			cost, look = cost+styleCost, c.Look
		}
		if gap = 0; c.Glyph != ' ' {
			blanks = 0
		} else if blanks += step; blanks > 2*skipCost+2 && d.ech.present() {
			continue // ech and a step do for any number
		}
		cost += step
	}
	return cost
}

// erasableTail returns the column, not below lo, from which el can make the rest of a row.
func (d *device) erasableTail(row cell.Row, lo int) int {
	x := len(row)
	if last := row[x-1]; d.el.present() && d.erasable(last) {
		for x > lo && row[x-1] == last {
			x--
		}
	}
	return x
}

// chunk is the number of columns that one digest stands for.
const chunk = 8

// A digest is a hash of a chunk, with the rough cost of drawing it in the low byte. Hashes only guide
// the search, so a collision may cost bytes, but never makes a wrong screen.
type digest uint32

func (d digest) weight() int { return int(d & 0xff) }

// digests are those of one row.
type digests []digest

func newDigests(lines, cols int) []digests {
	n := (cols + chunk - 1) / chunk
	all, rows := make(digests, lines*n), make([]digests, lines)
	for y := range rows {
		rows[y] = all[y*n : (y+1)*n]
		rows[y].fill(cell.Blank, cols)
	}
	return rows
}

func digestOf(cells cell.Row) digest {
	var hash uint64
	var looks cell.Look
	ink := uint32(0)
	for i := range cells {
		c := &cells[i]
		hash = bits.RotateLeft64(hash, 9) + (uint64(c.Glyph)<<25^uint64(c.Look))*golden
		ink += min(uint32(c.Glyph^' '), 1)
		looks |= c.Look
	}
	if looks != 0 {
		ink += skipCost
	}
	return digest(hash*golden>>32)&^0xff | digest(ink)
}

// update follows a change to a span of the row.
func (d digests) update(row cell.Row, changed cell.Span) {
	for i := changed.Lo / chunk; i*chunk < changed.Hi; i++ {
		d[i] = digestOf(row[i*chunk : min((i+1)*chunk, len(row))])
	}
}

// fill makes d the digests of a row that is all c.
func (d digests) fill(c cell.Cell, cols int) {
	var cells [chunk]cell.Cell
	cell.Row(cells[:]).Fill(c)
	whole := digestOf(cells[:])
	for i := range d {
		d[i] = whole
	}
	d[len(d)-1] = digestOf(cells[:cols-(len(d)-1)*chunk])
}

// distance is the rough cost of drawing the row of d over that of have.
func (d digests) distance(have digests) int {
	cost := 0
	have = have[:len(d)]
	for i, each := range d {
		if each != have[i] {
			cost += each.weight() + 1
		}
	}
	if cost > 0 {
		cost += enterCost
	}
	return cost
}
