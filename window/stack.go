// Package window draws text into windows, and stacks the windows into one virtual screen.
//
// A program gets its windows from a screen.Screen. One that drives its terminal itself makes a
// [Stack], and hands what [Stack.Compose] returns to package optimize.
//
// Coordinates are (y, x) from 0, and sizes are (lines, cols). Drawing never fails: it clips.
// Every call is safe from any goroutine, but a sequence of calls is not atomic. Each window has its
// own cursor and style, so give each goroutine its own window.
package window

import (
	"fmt"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// The largest screen. A larger size, which a remote client can claim, is cut to this.
const (
	MaxLines = 1000
	MaxCols  = 2000
)

// screenCopies is how many grids repeat what shows of the windows: the frame, and the two of an engine.
const screenCopies = 3

// Options are the settings of a Stack. The zero value is the usual one.
type Options struct {
	// WideAmbiguous gives two columns to East Asian ambiguous characters, as some terminals do.
	WideAmbiguous bool
}

// Stack is a root window the size of the screen, and the windows above it.
type Stack struct {
	back   cell.Buffer
	frame  *cell.Frame // of back
	root   *Window
	top    *layer // the layers are linked, from the root's up to this one
	focus  *Window
	layout uint64      // counts rearrangements, from 1
	damage cell.Damage // since the last Compose
	drawn  int         // cells changed in windows since then

	joining [2 * text.MaxCluster]byte // where a cluster meets the text that may continue it
	fences  fences
	options Options
	pairs   map[int]color.Pair
}

// NewStack returns a Stack that holds a blank root window.
func NewStack(lines, cols int, o Options) *Stack {
	s := &Stack{layout: 1, options: o}
	s.frame = s.back.Frame()
	s.frame.Ruler = text.NewRuler(o.WideAmbiguous)
	s.frame.Table.Live = s.liveRows
	s.root = s.NewWindow(0, 0, 0, 0)
	s.focus = s.root
	s.Resize(lines, cols)
	return s
}

// Root returns the window beneath all others, curses' stdscr.
func (s *Stack) Root() *Window { return s.root }

// NewWindow returns a blank window on top of the others, with its corner at (y, x) of the screen.
// It stays in the stack until it is closed. A size of zero is an empty window, not the rest of the screen.
func (s *Stack) NewWindow(lines, cols, y, x int) *Window {
	s.frame.Lock()
	defer s.frame.Unlock()
	w := &Window{stack: s, rank: 1, top: coordinate(y), left: coordinate(x)}
	w.layer = &layer{owner: w}
	s.insert(w.layer, s.top)
	w.resize(lines, cols)
	return w
}

// insert puts l directly above another layer, which is nil for the root's.
func (s *Stack) insert(l, below *layer) {
	if l.below = below; below != nil {
		l.above, below.above = below.above, l
	}
	if l.above != nil {
		l.above.below = l
	} else {
		s.top = l
	}
}

// remove takes out any layer but the root's.
func (s *Stack) remove(l *layer) {
	if l.below.above = l.above; l.above != nil {
		l.above.below = l.below
	} else {
		s.top = l.below
	}
	l.below, l.above = nil, nil
}

// Resize sets the size of the screen, and so of the root, which keeps its contents.
func (s *Stack) Resize(lines, cols int) {
	s.frame.Lock()
	defer s.frame.Unlock()
	lines, cols = clamp(lines, 0, MaxLines), clamp(cols, 0, MaxCols)
	if lines == 0 || cols == 0 {
		lines, cols = 0, 0
	}
	if lines == s.root.lines && cols == s.root.cols {
		return
	}
	s.frame.Table.Released(screenCopies * len(s.frame.Rows) * s.frame.Cols)
	s.layout++
	s.frame.Rows, s.frame.Cols = cell.NewGrid(lines, cols, cell.Blank), cols
	s.frame.CursorY, s.frame.CursorX = 0, 0
	s.frame.Damage, s.damage = cell.NewDamage(lines, cols), cell.NewDamage(lines, cols)
	s.root.resize(lines, cols)
}

// InitPair defines color.PairNumber(n), for n from 1 to color.MaxPair, and recolours the text that has it.
func (s *Stack) InitPair(n int, fg, bg color.Color) error {
	if n < 1 || n > color.MaxPair {
		return fmt.Errorf("window: pair number %d is not between 1 and %d", n, color.MaxPair)
	}
	for _, c := range [...]color.Color{fg, bg} {
		if _, _, _, ok := c.RGB(); !ok && c != color.Default {
			return fmt.Errorf("window: pair %d: %v is no colour: use a name such as color.Red, color.Index or color.RGB", n, c)
		}
	}
	s.frame.Lock()
	defer s.frame.Unlock()
	if s.pairs == nil {
		s.pairs = map[int]color.Pair{}
	}
	if pair := color.NewPair(fg, bg); s.pairs[n] != pair {
		s.pairs[n] = pair
		s.root.expose()
	}
	return nil
}

// liveRows yields every row that may refer to the side table.
func (s *Stack) liveRows(yield func(cell.Row) bool) {
	grids := []cell.Grid{s.frame.Rows}
	if s.frame.Reader != nil {
		grids = append(grids, s.frame.Reader[:]...)
	}
	for l := s.top; l != nil; l = l.below {
		grids = append(grids, l.rows)
	}
	for _, grid := range grids {
		for _, row := range grid {
			if !yield(row) {
				return
			}
		}
	}
}

func clamp(n, lo, hi int) int { return max(lo, min(n, hi)) }
