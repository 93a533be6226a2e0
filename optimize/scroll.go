package optimize

// This stage finds rows that have moved up or down, and has the terminal move them.
//
// Rows need only nearly match, as they do beside line numbers, a scroll bar or another pane. Each
// changed chunk of want looks itself up among the chunks of front in the same columns, and votes for
// the distance at which it is found. For the distances with most votes, digests give each row's gain,
// and so the best run of rows. That scroll is made if the cells themselves bear it out; then all is
// tried again. Every step takes time in proportion to the damaged rows.

import (
	"math/bits"
	"slices"

	"github.com/curses/curses/internal/cell"
)

const (
	maxScrolls    = 8 // in one frame
	maxCandidates = 3 // distances tried for each
)

// A scroll moves the rows of a region up by n, or down if n is negative.
type scroll struct {
	region cell.Span
	n      int
	gain   int
}

func (s scroll) distance() int { return max(s.n, -s.n) }

// opened returns the rows that the scroll leaves blank.
func (s scroll) opened() cell.Span {
	if s.n > 0 {
		return cell.Span{Lo: s.region.Hi - s.n, Hi: s.region.Hi}
	}
	return cell.Span{Lo: s.region.Lo, Hi: s.region.Lo - s.n}
}

// scroller is the working storage of this stage.
type scroller struct {
	seen     []sighting // a hash table of chunks
	votes    []int      // by distance, plus the number of lines
	now      []int      // by row: the rough cost of drawing it where it is
	ifBlank  []int      // by row: the sum, over the rows before it, of the gain if they were blank
	ifMoved  []int      // the same, if they were scrolled by the distance under trial
	blank    cell.Cell
	blankSum digests // of a row of those
}

type sighting struct {
	key digest
	y   int32
}

func (s *scroller) resize(lines, cols int) {
	s.blank, s.blankSum = cell.Blank, newDigests(1, cols)[0]
	s.seen = make([]sighting, 1<<bits.Len(uint(2*lines*len(s.blankSum))))
	s.votes, s.now = make([]int, 2*lines), make([]int, lines)
	s.ifBlank, s.ifMoved = make([]int, lines+1), make([]int, lines+1)
}

func (e *Engine) scroll() {
	for range maxScrolls {
		if e.damage.Rows.Hi-e.damage.Rows.Lo < 2 || !e.vote() {
			return
		}
		e.survey()
		var best scroll
		for range maxCandidates {
			n, votes := e.scroller.takeWinner()
			if votes <= best.gain/2 { // votes miss the blanks that a scroll puts right, but seldom by half
				break
			}
			if s := e.bestScroll(n); s.gain > best.gain && e.pays(s) {
				best = s
			}
		}
		if best.gain == 0 {
			return
		}
		e.makeScroll(best)
	}
}

// vote counts the votes for each distance, and reports whether there are any.
func (e *Engine) vote() bool {
	s, rows := &e.scroller, e.damage.Rows
	size := bits.Len(uint(2 * (rows.Hi - rows.Lo) * len(s.blankSum)))
	seen := s.seen[:1<<size]
	clear(seen)
	clear(s.votes)
	slot := func(key digest) *sighting { return &seen[uint64(key)*golden>>(64-size)] }
	for y := rows.Lo; y < rows.Hi; y++ {
		if e.damage.Spans[y].Empty() {
			continue
		}
		want := e.wantSum[y]
		for i, d := range e.frontSum[y] {
			if key := d + digest(i)<<8; d != want[i] && d.weight() > 0 {
				*slot(key) = sighting{key, int32(y)}
			}
		}
	}
	found := false
	for y := rows.Lo; y < rows.Hi; y++ {
		if e.damage.Spans[y].Empty() {
			continue
		}
		front := e.frontSum[y]
		for i, d := range e.wantSum[y] {
			if key := d + digest(i)<<8; d != front[i] && d.weight() > 0 && slot(key).key == key {
				s.votes[e.lines+int(slot(key).y)-y] += d.weight()
				found = true
			}
		}
	}
	return found
}

// takeWinner returns the distance with most votes, and strikes it out.
func (s *scroller) takeWinner() (n, votes int) {
	zero, at := len(s.votes)/2, 0
	s.votes[zero] = 0 // only a collision gives it any
	for i, each := range s.votes {
		if each > votes {
			at, votes = i, each
		}
	}
	s.votes[at] = 0
	return at - zero, votes
}

// survey fills in now and ifBlank.
func (e *Engine) survey() {
	s := &e.scroller
	for y, want := range e.wantSum {
		s.now[y] = e.roughCost(y)
		s.ifBlank[y+1] = s.ifBlank[y] + s.now[y] - want.distance(e.blankDigests(e.backgroundOf(y)))
	}
}

// roughCost is that of drawing row y where it is.
func (e *Engine) roughCost(y int) int {
	if e.damage.Spans[y].Empty() {
		return 0
	}
	return e.wantSum[y].distance(e.frontSum[y])
}

// blankDigests returns those of a row that is all c.
func (e *Engine) blankDigests(c cell.Cell) digests {
	s := &e.scroller
	if c != s.blank {
		s.blank = c
		s.blankSum.fill(c, e.cols)
	}
	return s.blankSum
}

// backgroundOf returns the blank that row y is best erased to.
func (e *Engine) backgroundOf(y int) cell.Cell {
	if !e.erasesInBG {
		return cell.Blank
	}
	// Two samples of three agree on most rows, whether text or a border comes at the ends.
	row := e.want[y]
	a, b, c := row[len(row)-1].Look&cell.BackgroundBits, row[len(row)/2].Look&cell.BackgroundBits, row[len(row)/4].Look&cell.BackgroundBits
	if b == c {
		a = b
	}
	return cell.Cell{Glyph: ' ', Look: a}
}

// bestScroll returns the region that gains most from a scroll by n.
func (e *Engine) bestScroll(n int) scroll {
	s := &e.scroller
	for y, want := range e.wantSum {
		s.ifMoved[y+1] = s.ifMoved[y]
		if y+n >= 0 && y+n < e.lines {
			s.ifMoved[y+1] += s.now[y] - want.distance(e.frontSum[y+n])
		}
	}
	// The gain of a region is what its bottom contributes, less what its top does.
	above, below, distance := max(-n, 0), max(n, 0), max(n, -n)
	atTop := func(y int) int { return s.ifMoved[y+above] - s.ifBlank[y+above] + s.ifBlank[y] }
	atBottom := func(y int) int { return s.ifMoved[y-below] + s.ifBlank[y] - s.ifBlank[y-below] }
	run, top := cell.Span{Hi: e.lines}, 0
	for bottom := distance + 1; bottom <= e.lines; bottom++ {
		if y := bottom - distance - 1; atTop(y) < atTop(top) {
			top = y
		}
		if atBottom(bottom)-atTop(top) > atBottom(run.Hi)-atTop(run.Lo) {
			run = cell.Span{Lo: top, Hi: bottom}
		}
	}
	// A region that ends at an edge of the screen is cheaper to scroll.
	var best scroll
	for _, top := range [...]int{0, run.Lo} {
		for _, bottom := range [...]int{e.lines, run.Hi} {
			each := scroll{region: cell.Span{Lo: top, Hi: bottom}, n: n}
			if bottom-top <= distance {
				continue
			}
			_, cost := e.scrollMethod(each)
			if each.gain = atBottom(bottom) - atTop(top) - cost; each.gain > best.gain {
				best = each
			}
		}
	}
	return best
}

// pays reports whether a scroll saves more than it costs, judged by the cells.
func (e *Engine) pays(s scroll) bool {
	_, cost := e.scrollMethod(s)
	e.blanks.Fill(e.openedAs(s))
	for y := s.region.Lo; y < s.region.Hi; y++ {
		if s.opened().Has(y) {
			cost += e.estimate(e.want[y], e.blanks, 0)
		} else if !slices.Equal(e.wantSum[y], e.frontSum[y+s.n]) {
			cost += e.estimate(e.want[y], e.front[y+s.n], 0)
		}
	}
	return e.costsMoreThan(s.region, cost)
}

// costsMoreThan reports whether drawing the rows where they are would cost more than limit.
func (e *Engine) costsMoreThan(rows cell.Span, limit int) bool {
	for y := rows.Lo; y < rows.Hi && limit >= 0; y++ {
		if !e.damage.Spans[y].Empty() {
			limit -= e.estimate(e.want[y], e.front[y], 0)
		}
	}
	return limit < 0
}

// openedAs returns what a scroll leaves in the rows that it opens.
func (e *Engine) openedAs(s scroll) cell.Cell {
	if s.n > 0 && e.keepsBelow || s.n < 0 && e.keepsAbove || e.backgroundOf(s.opened().Lo) != cell.Blank {
		return unknown
	}
	return cell.Blank
}

func (e *Engine) makeScroll(s scroll) {
	e.sendScroll(s, e.openedAs(s))
	e.scrolled = true
	cell.Rotate(e.front[s.region.Lo:s.region.Hi], s.n)
	cell.Rotate(e.frontSum[s.region.Lo:s.region.Hi], s.n)
	for y := s.region.Lo; y < s.region.Hi; y++ {
		e.damage.Spans[y] = cell.Span{}
		e.damage.Add(y, difference(e.want[y], e.front[y], cell.Span{Hi: e.cols}))
	}
	e.fillFront(s.opened(), e.openedAs(s))
}
