package optimize

// This file finds the distances by which text may have moved up or down.

import "math/bits"

// A ballot counts votes for distances. Each changed chunk of want looks for its digest among the changed
// chunks of front that are in the same columns. If it is there, it votes for the distance between the two
// rows, with its weight as the number of votes. With chunks of one letter, each of weight 1:
//
//	     want     front
//	0   |b  x|   |a  x|      b is in row 1 of front: a vote for moving up by 1
//	1   |c  y|   |b  y|      c is in row 2: another
//	2   |d  z|   |c  z|      d is nowhere; x, y and z have not changed, and take no part
//
// So rows need only nearly match, as they do beside line numbers, a scroll bar or another pane. The time
// is in proportion to the damaged chunks.
type ballot struct {
	canvas *canvas
	seen   []sighting // a hash table of front's chunks, in which a later one replaces an earlier
	votes  []int      // by distance plus the number of lines
}

// A sighting is a chunk of front, and the row that it is in. The key is its digest plus its column.
type sighting struct {
	key digest
	y   int32
}

func newBallot(c *canvas) ballot {
	return ballot{c, make([]sighting, 1<<tableBits(c.lines*len(c.wantSum[0].chunks))), make([]int, 2*c.lines)}
}

// tableBits sizes a table for so many chunks, so that it is at most half full.
func tableBits(chunks int) int { return bits.Len(uint(2 * chunks)) }

// count holds the vote, and reports whether any chunk has voted.
func (b *ballot) count() bool {
	c, rows := b.canvas, b.canvas.damage.Rows
	damaged := 0
	for y := rows.Lo; y < rows.Hi; y++ {
		chunks := c.damagedChunks(y)
		damaged += chunks.Hi - chunks.Lo
	}
	size := tableBits(damaged)
	seen := b.seen[:1<<size]
	clear(seen)
	clear(b.votes)
	slot := func(key digest) *sighting { return &seen[uint64(key)*golden>>(64-size)] }
	for y := rows.Lo; y < rows.Hi; y++ {
		chunks := c.damagedChunks(y)
		want, front := c.wantSum[y].chunks[:chunks.Hi], c.frontSum[y].chunks[:chunks.Hi]
		for i := chunks.Lo; i < len(front); i++ {
			if d := front[i]; d != want[i] && d.weight() > 0 {
				key := d + digest(i)<<8
				*slot(key) = sighting{key, int32(y)}
			}
		}
	}
	voted := false
	for y := rows.Lo; y < rows.Hi; y++ {
		chunks := c.damagedChunks(y)
		want, front := c.wantSum[y].chunks[:chunks.Hi], c.frontSum[y].chunks[:chunks.Hi]
		for i := chunks.Lo; i < len(want); i++ {
			d := want[i]
			if key := d + digest(i)<<8; d != front[i] && d.weight() > 0 && slot(key).key == key {
				b.votes[c.lines+int(slot(key).y)-y] += d.weight()
				voted = true
			}
		}
	}
	b.votes[c.lines] = 0 // only a collision can vote for a distance of 0
	return voted
}

// takeWinner returns the distance that has most votes, and strikes it out.
func (b *ballot) takeWinner() (n, votes int) {
	at := 0
	for i, each := range b.votes {
		if each > votes {
			at, votes = i, each
		}
	}
	b.votes[at] = 0
	return at - b.canvas.lines, votes
}
