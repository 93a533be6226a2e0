package window

// A subwindow that is narrower than its layer cannot scroll by moving whole rows, and copying its cells would
// cost its height for each newline. So while some of it is out of view, its lines stay where they are and
// are only renumbered:
//
//	shown    │a│     stored   │c│     The rectangle has scrolled by 1, and c has taken
//	         │b│              │a│     the place of the line that left.
//	         │c│              │b│
//
// Such a rectangle is a ring. It is put back in order only when something is drawn across its edge.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
)

// maxRings is how many rings a layer keeps. To make room for another, the oldest is put in order.
const maxRings = 16

// A ring is a rectangle of a layer. No other ring overlaps it, and no wide character lies across its edges.
type ring struct {
	rect
	turn int // how far below its first row its first line is stored
}

// stored returns the row that holds line y of the ring.
func (r *ring) stored(y int) int {
	return r.rows.Lo + (y-r.rows.Lo+r.turn)%(r.rows.Hi-r.rows.Lo)
}

// line returns a row that holds a span of line y. The rest of that row may belong to another line.
func (l *layer) line(y int, s cell.Span) cell.Row {
	if l.rings != nil {
		y = l.locate(y, s)
	}
	return l.rows[y]
}

func (l *layer) locate(y int, s cell.Span) int {
	for i := range l.rings {
		if r := &l.rings[i]; r.rows.Has(y) && r.cols.Intersect(s) == s {
			return r.stored(y)
		}
	}
	l.straighten(rect{cell.Span{Lo: y, Hi: y + 1}, s})
	return y
}

func (l *layer) at(y, x int) *cell.Cell { return &l.line(y, cell.Span{Lo: x, Hi: x + 1})[x] }

// copyLine fills dst with the cells of line y from column x on, and leaves the rings as they are.
func (l *layer) copyLine(dst cell.Row, y, x int) {
	copy(dst, l.rows[y][x:])
	for i := range l.rings {
		r := &l.rings[i]
		if s := r.cols.Intersect(cell.Span{Lo: x, Hi: x + len(dst)}); r.rows.Has(y) && !s.Empty() {
			copy(dst[s.Lo-x:], l.rows[r.stored(y)][s.Lo:s.Hi])
		}
	}
}

// turnRing moves the lines of a rectangle up by n, or down, if it is a ring, and reports whether it is.
func (l *layer) turnRing(at rect, n int) bool {
	i := slices.IndexFunc(l.rings, func(r ring) bool { return r.rect == at })
	if height := at.rows.Hi - at.rows.Lo; i >= 0 {
		l.rings[i].turn = (l.rings[i].turn + height + n) % height
	}
	return i >= 0
}

func (l *layer) addRing(at rect) {
	if len(l.rings) == maxRings {
		l.straighten(l.rings[0].rect)
	}
	l.rings = append(l.rings, ring{rect: at})
}

// straighten puts the rings that overlap a rectangle back in order, and forgets them.
func (l *layer) straighten(over rect) {
	kept := l.rings[:0]
	for _, r := range l.rings {
		if r.intersect(over).empty() {
			kept = append(kept, r)
			continue
		}
		// Reversing both parts and then the whole is a rotation.
		rows := l.rows[r.rows.Lo:r.rows.Hi]
		for _, part := range [...]cell.Grid{rows[:r.turn], rows[r.turn:], rows} {
			reverseLines(part, r.cols)
		}
	}
	if l.rings = kept; len(kept) == 0 {
		l.rings = nil
	}
}

func reverseLines(rows cell.Grid, cols cell.Span) {
	for i, j := 0, len(rows)-1; i < j; i, j = i+1, j-1 {
		a, b := rows[i][cols.Lo:cols.Hi], rows[j][cols.Lo:cols.Hi]
		for x := range a {
			a[x], b[x] = b[x], a[x]
		}
	}
}
