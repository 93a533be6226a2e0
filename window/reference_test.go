package window_test

import (
	"slices"
	"strings"

	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// The reference is what the doc comments say, done one cell at a time: no damage, no side table and
// no cached geometry. This file has its stacking.

// far is where coordinates saturate.
const far = 1 << 24

func saturate(n int) int { return within(n, -far, far) }

func within(n, lo, hi int) int { return max(lo, min(n, hi)) }

type box struct{ lines, cols, y, x int }

func (b box) has(y, x int) bool { return y >= b.y && y < b.y+b.lines && x >= b.x && x < b.x+b.cols }

// nearest returns the point of b that is closest to (y, x).
func (b box) nearest(y, x int) (int, int) {
	return within(y, b.y, b.y+b.lines-1), within(x, b.x, b.x+b.cols-1)
}

// A refCell is a narrow character, or one half of a wide one.
type refCell struct {
	text  string
	wide  *int // shared by the two halves, and by nothing else
	right bool
	style refStyle
}

// mend blanks the halves that have lost their partner.
func mend(row []refCell) {
	for x, c := range row {
		partner := x + 1
		if c.right {
			partner = x - 1
		}
		if c.wide != nil && (partner < 0 || partner >= len(row) || row[partner].wide != c.wide) {
			row[x] = refCell{text: " ", style: c.style}
		}
	}
}

func (c refCell) public(pair color.Pair) window.Cell {
	style := window.Style{Attr: c.style.seen().attr, Pair: pair, UnderlineColor: c.style.underline, Link: c.style.link}
	switch {
	case c.right:
		return window.Cell{Style: style}
	case c.wide != nil:
		return window.Cell{Text: c.text, Width: 2, Style: style}
	}
	return window.Cell{Text: c.text, Width: 1, Style: style}
}

type refStack struct {
	wideAmbiguous bool
	order         []*refWindow // from the root up
	focus         *refWindow
	pairs         map[int]color.Pair
	logs          []*refWindow // subwindows, in the order in which they last began to scroll, or began a line while scrolling
}

type refWindow struct {
	stack          *refStack
	parent         *refWindow
	place          box // on the screen, or in the parent
	view           *box
	cells          [][]refCell // nil in a subwindow
	hidden, closed bool

	style, background window.Style
	hasBackground     bool
	depth             int
	refCursor
}

func newRefStack(lines, cols int, wideAmbiguous bool) *refStack {
	s := &refStack{wideAmbiguous: wideAmbiguous, pairs: map[int]color.Pair{}}
	s.focus = s.newWindow(lines, cols, 0, 0)
	return s
}

func (s *refStack) root() *refWindow { return s.order[0] }

func (s *refStack) newWindow(lines, cols, y, x int) *refWindow {
	w := &refWindow{stack: s, place: box{y: saturate(y), x: saturate(x)}}
	w.regionBottom = -1
	w.setSize(lines, cols)
	s.order = append(s.order, w)
	return w
}

// topmost returns the window that shows at a point of the screen.
func (s *refStack) topmost(y, x int) *refWindow {
	for _, w := range slices.Backward(s.order) {
		if w.shown().has(y, x) && s.root().place.has(y, x) {
			return w
		}
	}
	return nil
}

func (s *refStack) composeRow(y int) []window.Cell {
	row := make([]refCell, s.root().place.cols)
	for x := range row {
		w := s.topmost(y, x)
		top, left := w.origin()
		row[x] = w.read(y-top, x-left)
	}
	mend(row)
	cells := make([]window.Cell, len(row))
	for x, c := range row {
		cells[x] = c.public(s.colors(c.style))
	}
	return cells
}

func (s *refStack) cursor() (y, x int) {
	w := s.focus
	if shown := w.owner().shown(); shown.lines <= 0 || shown.cols <= 0 || len(w.points()) == 0 {
		w = s.root()
	}
	y, x = w.y, w.x
	for ; w.parent != nil; w = w.parent {
		y, x = box{w.place.lines, w.place.cols, w.place.y, w.place.x}.nearest(y+w.place.y, x+w.place.x)
	}
	top, left := w.origin()
	y, x = box{w.place.lines, w.place.cols, top, left}.nearest(y+top, x+left)
	return s.root().place.nearest(w.shown().nearest(y, x))
}

func (w *refWindow) owner() *refWindow {
	if w.parent == nil {
		return w
	}
	return w.parent.owner()
}

// origin returns where the window's (0, 0) would be on the screen.
func (w *refWindow) origin() (y, x int) {
	switch {
	case w.parent != nil:
		y, x = w.parent.origin()
	case w.view != nil:
		y, x = -w.view.y, -w.view.x
	}
	return y + w.place.y, x + w.place.x
}

func (w *refWindow) shown() box {
	switch {
	case w.hidden || w.closed:
		return box{}
	case w.view != nil:
		return box{w.view.lines, w.view.cols, w.place.y, w.place.x}
	}
	return w.place
}

// at returns the cell at (y, x), or nil if the window or one of its ancestors has none there.
func (w *refWindow) at(y, x int) *refCell {
	switch {
	case !(box{lines: w.place.lines, cols: w.place.cols}).has(y, x):
		return nil
	case w.parent != nil:
		return w.parent.at(y+w.place.y, x+w.place.x)
	}
	return &w.cells[y][x]
}

func (w *refWindow) read(y, x int) refCell {
	if c := w.at(y, x); c != nil {
		return *c
	}
	return w.blank()
}

type point struct{ y, x int }

// points lists where the window has cells. It goes by the owner's, as a subwindow may be huge.
func (w *refWindow) points() []point {
	top, left := w.origin()
	ownerTop, ownerLeft := w.owner().origin()
	var points []point
	for y, row := range w.owner().cells {
		for x := range row {
			if p := (point{y + ownerTop - top, x + ownerLeft - left}); w.at(p.y, p.x) != nil {
				points = append(points, p)
			}
		}
	}
	return points
}

func (w *refWindow) mend() {
	for _, row := range w.owner().cells {
		mend(row)
	}
}

func (w *refWindow) setSize(lines, cols int) {
	lines, cols = min(lines, far), min(cols, 1<<15)
	if lines <= 0 || cols <= 0 {
		lines, cols = 0, 0
	}
	if lines == w.place.lines && cols == w.place.cols {
		return
	}
	if lines < w.place.lines {
		w.keepLogsWithin(lines)
	}
	if lines > 0 {
		w.keepCursorWithin(lines, cols)
	}
	if w.parent == nil {
		cells := make([][]refCell, lines)
		for y := range cells {
			for x := range cols {
				cells[y] = append(cells[y], w.read(y, x))
			}
		}
		w.cells = cells
		w.mend()
	}
	w.place.lines, w.place.cols = lines, cols
	w.regionTop, w.regionBottom = 0, lines-1
}

func (w *refWindow) fixed() bool { return w == w.stack.root() || w.closed }

func (w *refWindow) sub(lines, cols, y, x int) *refWindow {
	sub := &refWindow{stack: w.stack, parent: w, style: w.style, depth: w.depth + 1}
	sub.regionBottom = -1
	sub.setSize(lines, cols)
	sub.Move(y, x)
	return sub
}

func (w *refWindow) Move(y, x int) {
	if !w.fixed() {
		w.place.y, w.place.x = saturate(y), saturate(x)
	}
}

func (w *refWindow) Resize(lines, cols int) {
	if !w.fixed() {
		w.setSize(lines, cols)
	}
}

func (w *refWindow) SetView(lines, cols, y, x int) {
	if !w.fixed() && w.parent == nil {
		w.view = &box{saturate(lines), saturate(cols), saturate(y), saturate(x)}
	}
}

func (w *refWindow) restack(to int) {
	if s, w := w.stack, w.owner(); !w.fixed() {
		from := slices.Index(s.order, w)
		s.order = slices.Insert(slices.Delete(s.order, from, from+1), to, w)
	}
}

func (w *refWindow) Raise() { w.restack(len(w.stack.order) - 1) }
func (w *refWindow) Lower() { w.restack(1) }
func (w *refWindow) Hide()  { w.owner().hidden = w.owner() != w.stack.root() }
func (w *refWindow) Show()  { w.owner().hidden = false }
func (w *refWindow) Focus() { w.stack.focus = w }

func (w *refWindow) Close() {
	w.Resize(0, 0)
	w.closed = w != w.stack.root()
}

func (w *refWindow) Size() (lines, cols int) { return w.place.lines, w.place.cols }
func (w *refWindow) Position() (y, x int)    { return w.place.y, w.place.x }

func (w *refWindow) Locate(screenY, screenX int) (y, x int, visible bool) {
	top, left := w.origin()
	y, x = saturate(screenY)-top, saturate(screenX)-left
	return y, x, w.stack.topmost(screenY, screenX) == w.owner() && w.at(y, x) != nil
}

func (w *refWindow) Hidden() bool { return w.owner().hidden || w.owner().closed || w.closed }

func (w *refWindow) Line(y int) string {
	var line []string
	inside := false
	for x := range w.place.cols {
		c := w.Cell(y, x)
		inside = inside || c != window.Cell{}
		if cut := c.Width == 2 && w.at(y, x+1) == nil || c.Width == 0 && w.at(y, x-1) == nil; cut || c == (window.Cell{}) && w.at(y, x) == nil {
			c.Text = " "
		}
		line = append(line, c.Text)
	}
	if !inside {
		return ""
	}
	return strings.Join(line, "")
}

func (w *refWindow) Cell(y, x int) window.Cell {
	c := w.at(y, x)
	if c == nil {
		return window.Cell{}
	}
	if n := c.style.seen().fg.pair; n != 0 && n == c.style.seen().bg.pair {
		return c.public(color.PairNumber(n))
	}
	return c.public(w.stack.colors(c.style))
}
