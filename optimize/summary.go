package optimize

// This file sums up rows, so that a search can compare them by reading a thirty-second of their memory.

import (
	"math/bits"

	"github.com/curses/curses/internal/cell"
)

// chunk is the number of columns that one digest stands for.
const chunk = 8

// golden is 2^64 over the golden ratio: multiplying by it spreads a key over the high bits.
const golden = 0x9e3779b97f4a7c15

// A digest is a hash of a chunk, with its weight in the low byte. The weight is the rough cost of drawing
// the chunk on plain blanks. Hashes only guide the search, so a collision may cost bytes, but never makes
// a wrong screen.
type digest uint32

func (d digest) weight() int { return int(d & 0xff) }

func digestOf(cells cell.Row) digest {
	var hash uint64
	var looks cell.Look
	weight := uint32(0)
	for i := range cells {
		c := &cells[i]
		hash = bits.RotateLeft64(hash, 9) + (uint64(c.Glyph)<<25^uint64(c.Look))*golden
		weight += min(uint32(c.Glyph^' '), 1)
		looks |= c.Look
	}
	if looks != 0 {
		weight += skipCost
	}
	return digest(hash*golden>>32)&^0xff | digest(weight)
}

// A summary is the digests of one row.
//
//	row       |func mai|n() {   |        |
//	chunks     9d41c2 07 1b77e0 04 5fa813 00     the hash, then the weight
type summary struct {
	chunks []digest
}

// newSummaries returns those of a blank screen.
func newSummaries(lines, cols int) []summary {
	n := (cols + chunk - 1) / chunk
	all, rows := make([]digest, lines*n), make([]summary, lines)
	for y := range rows {
		rows[y].chunks = all[y*n : (y+1)*n]
		rows[y].fill(cell.Blank, cols)
	}
	return rows
}

// update follows a change to a span of the row.
func (s *summary) update(row cell.Row, changed cell.Span) {
	for i := changed.Lo / chunk; i*chunk < changed.Hi; i++ {
		s.chunks[i] = digestOf(row[i*chunk : min((i+1)*chunk, len(row))])
	}
}

// fill makes s the summary of a row that is all c.
func (s *summary) fill(c cell.Cell, cols int) {
	var cells [chunk]cell.Cell
	cell.Row(cells[:]).Fill(c)
	whole, last := digestOf(cells[:]), len(s.chunks)-1
	for i := range s.chunks {
		s.chunks[i] = whole
	}
	s.chunks[last] = digestOf(cells[:cols-last*chunk])
}

// set makes s a copy of another summary.
func (s *summary) set(from *summary) { copy(s.chunks, from.chunks) }

// costOver returns the rough cost of drawing the row of s over that of shown.
func (s *summary) costOver(shown *summary) int {
	cost := 0
	old := shown.chunks[:len(s.chunks)]
	for i, d := range s.chunks {
		if d != old[i] {
			cost += d.weight() + 1
		}
	}
	if cost > 0 {
		cost += enterCost
	}
	return cost
}
