package window

// Some terminals reorder right-to-left text. They know nothing of windows, and take a whole row for one
// sentence, so a run of such text takes along the lines, blanks and numbers that follow it:
//
//	drawn    │ABC │12:30 hello│      capitals stand for Arabic letters
//	shown    │12:30│ CBA hello│
//	fenced   │CBA │12:30 hello│      the blank before the middle line is cell.Fenced
//
// This file finds where a run has to end. The engine sends a text.Fence there. None of it runs until a
// stack has had such text.

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// fences is the state that a stack needs to place its fences.
type fences struct {
	inUse   bool     // right-to-left text has been drawn
	rows    []bool   // the rows of the screen that held some when they were last composed
	origins []origin // room for one row
}

// An origin is where a cell of the screen was drawn.
type origin struct {
	layer *layer
	pane  cell.Span // see cell.Extra
}

// useFences is called when right-to-left text is drawn. From then on, what a subwindow draws has its Pane.
func (s *Stack) useFences() {
	if !s.fences.inUse {
		s.fences.inUse = true
		s.layout++
	}
}

// inkFor returns ink, with w's Pane added if s starts with the stack's first right-to-left text.
func (w *Window) inkFor(s string, ink cell.Cell) cell.Cell {
	if r, _ := utf8.DecodeRuneInString(s); !w.stack.fences.inUse && text.IsRightToLeft(r) {
		w.stack.useFences()
		a := w.area()
		ink.Extra = a.ink(packedStyle{extra: a.table.Extra(ink.Extra)}).Extra
	}
	return ink
}

// fence places the fences of row y of the screen, a span of which has just been composed. It returns that
// span, widened to the cells that it may have changed.
func (s *Stack) fence(y int, span cell.Span) cell.Span {
	f, row := &s.fences, s.frame.Rows[y]
	if len(f.rows) != len(s.frame.Rows) || len(f.origins) != len(row) {
		f.rows, f.origins = make([]bool, len(s.frame.Rows)), make([]origin, len(row))
	}
	if !f.rows[y] && !s.holdsRightToLeft(row[span.Lo:span.Hi]) {
		return span
	}
	for x := range row {
		row[x].Glyph &^= cell.Fenced
	}
	if f.rows[y] = s.holdsRightToLeft(row); f.rows[y] {
		s.findOrigins(y)
		s.endRuns(row)
	}
	return cell.Span{Hi: len(row)}
}

// endRuns fences each run at the first of these: the edge of a window, text from another subwindow, a line,
// or a second blank. A run that only blanks follow needs no fence.
func (s *Stack) endRuns(row cell.Row) {
	for len(row) > 0 && row[len(row)-1].Glyph == ' ' {
		row = row[:len(row)-1]
	}
	var run origin // the zero origin while no run is open
	for x, c := range row {
		if c.Glyph&cell.Tail != 0 {
			continue
		}
		r, here := s.firstRune(c.Glyph), s.fences.origins[x]
		if run.layer != nil {
			isGap := c.Glyph == ' ' && row[x-1].Glyph == ' '
			if here.layer != run.layer || here.pane != run.pane && c.Glyph != ' ' || isGap || isDivider(r) {
				row[x-1].Glyph |= cell.Fenced
				row[row.StartOf(x-1)].Glyph |= cell.Fenced
				run = origin{}
			}
		}
		if text.IsRightToLeft(r) {
			run = here
		} else if text.IsLeftToRight(r) {
			run = origin{}
		}
	}
}

// isDivider reports whether r is one of the lines or blocks that borders and scroll bars are drawn with.
func isDivider(r rune) bool { return r == '|' || r >= '─' && r <= '▟' }

// findOrigins sets the origins to those of row y of the screen.
func (s *Stack) findOrigins(y int) {
	origins := s.fences.origins
	for l := s.root.layer; l != nil; l = l.above {
		shown := l.owner.shown().intersect(s.screen())
		if !shown.rows.Has(y) {
			continue
		}
		a := l.owner.area()
		for x := shown.cols.Lo; x < shown.cols.Hi; x++ {
			if origins[x] = (origin{layer: l}); a.has(y-a.dy, x-a.dx) {
				origins[x].pane = a.table.Extra(l.at(y-a.dy, x-a.dx).Extra).Pane
			}
		}
	}
}

func (s *Stack) holdsRightToLeft(row cell.Row) bool {
	for _, c := range row {
		if c.Glyph >= utf8.RuneSelf && text.IsRightToLeft(s.firstRune(c.Glyph)) {
			return true
		}
	}
	return false
}

func (s *Stack) firstRune(g cell.Glyph) rune {
	if g.IsPiece() {
		return '▀' // like a block, it ends a run
	}
	if g&cell.Cluster == 0 {
		return g.Rune()
	}
	r, _ := utf8.DecodeRuneInString(s.frame.Table.Text(g))
	return r
}
