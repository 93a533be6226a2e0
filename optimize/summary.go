package optimize

// This file sums up rows, so that a search can compare them by reading a thirty-second of their memory.

import (
	"math"
	"math/bits"

	"github.com/curses/curses/internal/cell"
)

// chunk is the number of columns that one digest stands for.
const chunk = 8

// golden is 2^64 over the golden ratio: multiplying by it spreads a key over the high bits.
const golden = 0x9e3779b97f4a7c15

// A digest is a hash of a chunk, with its weight and one flag in the low byte. The weight is the rough cost of drawing
// the chunk on plain blanks. Hashes only guide the search, so a collision may cost bytes, but never makes
// a wrong screen.
type digest uint32

// holdsPair is set in the digest of a chunk that may hold a character above U+FFFF: a pair of units in UTF-16.
const holdsPair digest = 1 << 7

func (d digest) weight() int { return int(d & (holdsPair - 1)) }

// digestOf sums up at most a chunk of cells. Each that is no space weighs 1, and any style adds skipCost.
func digestOf(cells cell.Row) digest {
	if len(cells) < chunk {
		padded := blankChunk
		copy(padded[:], cells)
		return digestOf(padded[:])
	}
	var hash uint64
	var looks cell.Look
	var glyphs cell.Glyph
	weight := uint32(0)
	for i := 0; i < chunk; i += 2 { // two cells to a multiplication
		a, b := &(*[chunk]cell.Cell)(cells)[i], &(*[chunk]cell.Cell)(cells)[i+1]
		mixed := uint64(a.Glyph) + uint64(b.Glyph)<<32 + bits.RotateLeft64(uint64(a.Look), 11) + bits.RotateLeft64(uint64(b.Look), 41)
		hash = (bits.RotateLeft64(hash, 29) + mixed) * golden
		weight += min(uint32(a.Glyph^' '), 1) + min(uint32(b.Glyph^' '), 1)
		looks, glyphs = looks|a.Look|b.Look, glyphs|a.Glyph|b.Glyph
	}
	if looks != 0 {
		weight += skipCost
	}
	if glyphs&cell.PairBits != 0 {
		weight |= uint32(holdsPair)
	}
	return digest(hash>>32)&^0xff | digest(weight)
}

var blankChunk = func() (cells [chunk]cell.Cell) {
	cell.Row(cells[:]).Fill(cell.Blank)
	return cells
}()

// A summary is the digests of one row, and their totals.
//
//	row       |func mai|n() {   |        |
//	chunks     9d41c2 07 1b77e0 04 5fa813 00     the hash, then the weight
//
// The totals let a search pass over a row that has not changed in constant time, however wide it is.
type summary struct {
	chunks []digest
	hash   uint32 // the sum of the digests, each mixed with its place
	weight int32  // the rough cost of drawing the row on plain blanks, without that of entering it
	pairs  int32  // the chunks that may hold a character above U+FFFF
	// blank is set only if the row is one kind of space from end to end. It is no guess: the canvas skips
	// the cells of such a row. It is kept true for want; for front, scrollFront works it out before it reads it.
	blank bool
}

// newSummaries returns the summaries of a blank screen.
func newSummaries(lines, cols int) []summary {
	n := (cols + chunk - 1) / chunk
	all, rows := make([]digest, lines*n), make([]summary, lines)
	for y := range rows {
		if rows[y].chunks = all[y*n : (y+1)*n]; y == 0 {
			rows[y].fill(cell.Blank, cols)
		} else {
			rows[y].set(&rows[0])
		}
	}
	return rows
}

// put replaces one digest, and corrects the totals. In the hash a digest is multiplied by an odd number that
// depends on its place. In the weight a chunk that is not empty counts one more, as it does in chunkCost.
func (s *summary) put(i int, d digest) {
	old := s.chunks[i]
	s.hash += uint32(d-old) * uint32(2*i*i+2*i+1)
	s.weight += int32(d.weight() + min(d.weight(), 1) - old.weight() - min(old.weight(), 1))
	s.pairs += int32(d&holdsPair/holdsPair) - int32(old&holdsPair/holdsPair)
	s.chunks[i] = d
}

// update brings s up to date after a span of its row has changed.
func (s *summary) update(row cell.Row, changed cell.Span) {
	if changed.Empty() {
		return
	}
	for i := changed.Lo / chunk; i*chunk < changed.Hi; i++ {
		s.put(i, digestOf(row[i*chunk:min((i+1)*chunk, len(row))]))
	}
	first := row[0]
	s.blank = first.Glyph == ' ' && first == row[changed.Lo] && first == row[len(row)-1] && row[1:].Equal(row[:len(row)-1])
}

// fill makes s the summary of a row that is all c.
func (s *summary) fill(c cell.Cell, cols int) {
	var cells [chunk]cell.Cell
	cell.Row(cells[:]).Fill(c)
	whole, last := digestOf(cells[:]), len(s.chunks)-1
	for i := range last {
		s.put(i, whole)
	}
	s.put(last, digestOf(cells[:cols-last*chunk]))
	s.blank = c.Glyph == ' '
}

// set makes s a copy of another summary.
func (s *summary) set(from *summary) {
	copy(s.chunks, from.chunks)
	s.hash, s.weight, s.pairs, s.blank = from.hash, from.weight, from.pairs, from.blank
}

// costOver returns the rough cost of drawing the row of s over that of shown.
func (s *summary) costOver(shown *summary) int {
	if s.hash == shown.hash {
		return 0
	}
	cost := enterCost
	old := shown.chunks[:len(s.chunks)]
	for i, d := range s.chunks {
		cost += chunkCost(d, old[i])
	}
	return cost
}

// chunkCost is the rough cost of drawing one chunk over another.
func chunkCost(want, shown digest) int {
	differs := int((uint64(want^shown) + math.MaxUint32) >> 32) // 1 or 0, without a branch that could not be foreseen
	return differs * (want.weight() + 1)
}

// costOverUnlike is costOver in constant time. It takes rows that are not equal to have nothing in common.
func (s *summary) costOverUnlike(shown *summary) int {
	if s.hash == shown.hash {
		return 0
	}
	return enterCost + int(s.weight)
}
