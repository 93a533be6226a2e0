package optimize

import (
	"cmp"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/device"
)

const (
	maxScrolls    = 8 // in one frame
	maxCandidates = 3 // distances tried for each scroll
	// sureGain is a rough gain so large that the cells need not be read to bear it out.
	sureGain = 96
)

// A scroller is the stage that finds rows that have moved up or down, and has the terminal move them.
//
// A ballot names the likely distances. For each of those, the summaries give the run of rows that gains
// most, and on a terminal with margins also the best pane. The better scroll is made if the cells themselves
// bear it out, and then the search starts again.
type scroller struct {
	device *device.Device
	canvas *canvas
	guess  *estimator
	ballot ballot
	panes  paneFinder

	now     []int // by row: the rough cost of drawing it over what is there
	ifBlank []int // by row: the sum, over the rows before it, of their gain if they were blanked
	ifMoved []int // the same sum, of their gain if they were scrolled by the distance under trial
}

// A candidate is a scroll, with what it would save by the rough costs.
type candidate struct {
	device.Scroll
	gain int
}

func newScroller(d *device.Device, c *canvas, guess *estimator) scroller {
	return scroller{
		device: d, canvas: c, guess: guess, ballot: newBallot(c), panes: newPaneFinder(c),
		now: make([]int, c.lines), ifBlank: make([]int, c.lines+1), ifMoved: make([]int, c.lines+1),
	}
}

// scroll makes the scrolls that pay, and reports whether there were any.
func (s *scroller) scroll() (scrolled bool) {
	for range maxScrolls {
		best := s.find()
		if best.gain == 0 {
			break
		}
		makeScroll(s.device, s.canvas, best.Scroll, s.wantedBlank(best.Scroll))
		scrolled = true
	}
	s.device.DropMargins()
	return scrolled
}

// makeScroll scrolls the terminal and front alike. The opened rows are wanted in the given blank.
func makeScroll(d *device.Device, c *canvas, s device.Scroll, wanted cell.Cell) {
	opened := d.OpenedBy(s, wanted)
	d.Scroll(s, opened)
	if s.Cols.Empty() {
		c.scrollFront(s, opened)
	} else {
		c.scrollPane(s, opened)
	}
}

// find returns the scroll that gains most, or one with no gain.
func (s *scroller) find() (best candidate) {
	if s.canvas.reservation != nil || s.canvas.damagedHeight() < 2 || !s.ballot.count() {
		return best
	}
	s.survey()
	for range maxCandidates {
		n, votes := s.ballot.takeWinner()
		// Blanks do not vote, so a scroll may gain more than its votes, but seldom twice as much.
		if votes <= best.gain/2 {
			break
		}
		if each := s.bestRows(n, best.gain); each.gain > best.gain && (each.gain >= sureGain || s.pays(each.Scroll)) {
			best = each
		}
		if s.device.HasMargins() && votes >= minPaneVotes {
			best = s.betterPane(n, best)
		}
	}
	return best
}

// betterPane returns the best scroll of a pane by n, unless that gains less than the one given.
func (s *scroller) betterPane(n int, best candidate) candidate {
	pane := s.panes.find(n)
	if pane.Cols.Empty() {
		return best
	}
	// Fitting the sides reads cells, and gains about one cell in each row. A pane that is further behind is dropped first.
	rows := pane.Rows.Hi - pane.Rows.Lo
	if pane.gain -= s.device.ScrollCost(pane.Scroll); pane.gain+columnWeight*rows <= best.gain {
		return best
	}
	if !s.panes.fitSides(&pane) || pane.gain <= best.gain || pane.Cols == (cell.Span{Hi: s.canvas.cols}) {
		return best
	}
	// The rough gains of a pane and of whole rows are too unlike to decide between them. So by the close
	// costs, the pane has to save more than scrolling whole rows by the same distance would.
	saved := 0
	if best.gain > 0 && best.N == n {
		saved = -s.costAfter(best.Scroll)
		for y := best.Rows.Lo; y < best.Rows.Hi; y++ {
			saved += s.guess.close(s.canvas.want[y], s.canvas.front[y], 0)
		}
	}
	if !s.guess.costsMoreThan(pane.Rows, pane.Cols, s.costAfter(pane.Scroll)+saved) {
		return best
	}
	return pane
}

// survey fills in now and ifBlank. It prices every opened row as plain blanks: one that is wanted in colour
// is opened Unknown, but has to be drawn whole in either case.
func (s *scroller) survey() {
	for y := range s.now {
		s.now[y] = s.guess.rough(y)
		s.ifBlank[y+1] = s.ifBlank[y] + s.now[y] - s.guess.roughOn(y, cell.Blank)
	}
}

// surveyMoved fills in ifMoved for a scroll by n.
func (s *scroller) surveyMoved(n int) {
	c := s.canvas
	for y := range c.lines {
		s.ifMoved[y+1] = s.ifMoved[y]
		if y+n >= 0 && y+n < c.lines {
			s.ifMoved[y+1] += s.now[y] - s.guess.roughOver(y, &c.frontSum[y+n])
		}
	}
}

// bestRows returns the region that gains most from a scroll by n. It does not look for one that gains less than toBeat.
//
// In a region that moves up by 1, every row but the last gains by being moved, and the last by being blanked:
//
//	row   want    front    gain if moved   if blanked   ifMoved   ifBlank
//	0     title   title         -10           -10           0         0
//	1     bbbbb   aaaaa          10             0         -10       -10
//	2     ccccc   bbbbb          10             0           0       -10
//	3     ddddd   ccccc           0             0          10       -10
//	4     end     end             0            -8          10       -10
//	5                                                      10       -18
//
// So the rows from top up to bottom gain ifMoved[bottom-1] - ifMoved[top] + ifBlank[bottom] - ifBlank[bottom-1],
// which is 20 for rows 1 up to 4. The sum is a part that depends only on bottom, atBottom, less a part that
// depends only on top, atTop. So one pass down the screen finds the greatest gain: it pairs each bottom with the
// top above it whose atTop is least.
func (s *scroller) bestRows(n, toBeat int) (best candidate) {
	c := s.canvas
	s.surveyMoved(n)
	above, below, distance := max(-n, 0), max(n, 0), max(n, -n) // how many rows open above the moved ones, and below
	atTop := func(y int) int { return s.ifMoved[y+above] - s.ifBlank[y+above] + s.ifBlank[y] }
	atBottom := func(y int) int { return s.ifMoved[y-below] + s.ifBlank[y] - s.ifBlank[y-below] }
	run, top := cell.Span{Hi: c.lines}, 0
	for bottom := distance + 1; bottom <= c.lines; bottom++ {
		if y := bottom - distance - 1; atTop(y) < atTop(top) {
			top = y
		}
		if atBottom(bottom)-atTop(top) > atBottom(run.Hi)-atTop(run.Lo) {
			run = cell.Span{Lo: top, Hi: bottom}
		}
	}
	// A region that ends at an edge of the screen is cheaper to scroll, which may make up for a few rows more.
	for i, top := range [...]int{0, run.Lo} {
		for j, bottom := range [...]int{c.lines, run.Hi} {
			tried := i == 1 && top == 0 || j == 1 && bottom == c.lines
			if tried || bottom-top <= distance || atBottom(bottom)-atTop(top) <= max(best.gain, toBeat) {
				continue
			}
			scroll := device.Scroll{Rows: cell.Span{Lo: top, Hi: bottom}, N: n}
			if gain := atBottom(bottom) - atTop(top) - s.device.ScrollCost(scroll); gain > best.gain {
				best = candidate{scroll, gain}
			}
		}
	}
	return best
}

// pays reports whether a scroll saves more than it costs, judged by the cells.
func (s *scroller) pays(scroll device.Scroll) bool {
	return s.guess.costsMoreThan(scroll.Rows, cell.Span{Hi: s.canvas.cols}, s.costAfter(scroll))
}

// costAfter returns the close cost of making a scroll and then drawing its rectangle.
func (s *scroller) costAfter(scroll device.Scroll) int {
	c, cost, opened := s.canvas, s.device.ScrollCost(scroll), s.device.OpenedBy(scroll, s.wantedBlank(scroll))
	cols := cmp.Or(scroll.Cols, cell.Span{Hi: c.cols})
	for y := scroll.Rows.Lo; y < scroll.Rows.Hi; y++ {
		if scroll.Opened().Has(y) {
			cost += s.guess.closeOn(y, cols, opened)
		} else if c.wantSum[y].hash != c.frontSum[y+scroll.N].hash {
			cost += s.guess.close(c.want[y][:cols.Hi], c.front[y+scroll.N], cols.Lo)
		}
	}
	return cost
}

// wantedBlank returns the blank that the rows opened by a scroll had best hold.
func (s *scroller) wantedBlank(scroll device.Scroll) cell.Cell {
	return s.guess.backgroundIn(scroll.Opened().Lo, cmp.Or(scroll.Cols, cell.Span{Hi: s.canvas.cols}))
}
