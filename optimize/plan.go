package optimize

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

type strokeKind uint8

const (
	typed         strokeKind = iota
	typedAlone               // a disputed cluster, or any one character on a Fussy terminal
	typedTogether            // a run of syllables: see syllables.go
	typedAtEnd               // the last character of a row, where the cursor must not wrap
	erased                   // by ech
	erasedToEnd              // by el
	erasedToStart            // by el1, from the last of its cells
)

// A stroke is text in one pen, or a run of cells to erase. It may touch more cells than its own, as el and
// el1 do, but leaves each as want has it. So strokes can be made in any order, unless the planner says otherwise.
type stroke struct {
	from, to motion.Position // the cursor before and after
	end      int             // the column after its last
	pen      pen.Pen
	kind     strokeKind
	blank    bool // it is all blanks, so any pen that gives a space the same look will do
}

const (
	// strokesPerRow is what a busy frame has. Room for that many saves growing by small steps.
	strokesPerRow = 4
	// maxKeptStrokes is the room that is kept however little is used. It holds a stroke for each cell of a large screen.
	maxKeptStrokes = 1 << 16
)

// A planner cuts the changes in rows into strokes.
//
//	front     |size 10 of 20      old text here|
//	want      |size 11 of 31 FULL              |     FULL is bold
//	strokes          ^^^^^^^ ^^^^ ^^^^^^^^^^^^^
//	                 typed  typed erasedToEnd
//
// The first stroke types through " of ", which has not changed, as that is no dearer than stepping over it.
type planner struct {
	device  *device.Device
	canvas  *canvas
	strokes []stroke // in reading order
	ordered bool     // they must be made in that order, as one may spoil cells that a later one draws
	busiest int      // the most strokes that were taken at once in this frame
	// typedUntil is the end of the last run of blanks that was found cheaper to type than to erase.
	// It spares each of those blanks the same search.
	typedUntil motion.Position
}

func newPlanner(d *device.Device, c *canvas) planner {
	return planner{device: d, canvas: c, strokes: make([]stroke, 0, strokesPerRow*c.lines), typedUntil: motion.Nowhere}
}

// take hands over the strokes so far, which are valid until more are planned.
func (p *planner) take() (strokes []stroke, ordered bool) {
	strokes, ordered = p.strokes, p.ordered
	p.strokes, p.ordered, p.typedUntil = p.strokes[:0], false, motion.Nowhere
	p.busiest = max(p.busiest, len(strokes))
	return strokes, ordered
}

// releaseRoom ends a frame. If that has used little of the room that a far busier one took, it gives the
// room back, and reports so.
func (p *planner) releaseRoom() bool {
	spare := cap(p.strokes) > maxKeptStrokes && p.busiest < cap(p.strokes)/8
	if p.busiest = 0; spare {
		*p = newPlanner(p.device, p.canvas)
	}
	return spare
}

// plan adds the strokes for a span of row y. It returns the span in which they make front like want:
// more if they may disturb other cells, and less if the last character cannot be drawn.
func (p *planner) plan(y int, span cell.Span) cell.Span {
	want, front := p.canvas.want[y], p.canvas.front[y]
	limit := len(want)
	if p.device.EndIsUnsafe(y) {
		limit = want.StartOf(len(want) - 1)
	}
	for x := span.Lo; ; {
		for x < span.Hi && want[x] == front[x] {
			x++
		}
		if x >= span.Hi {
			return span
		}
		x = want.StartOf(x)
		if want[x].Glyph == ' ' {
			if end := p.planErasure(y, x, limit); end > x {
				x = end
				continue
			}
		}
		if x >= limit {
			return cell.Span{Lo: min(span.Lo, limit), Hi: p.planEnd(y, limit)}
		}
		if want[x].Glyph&cell.Disputed != 0 {
			span.Hi = max(span.Hi, p.forgetCovered(y, x))
		}
		x = p.planText(y, x, min(limit, span.Hi))
	}
}

// planEnd adds a stroke for the last character of row y, which starts in column x and cannot simply be
// typed. It returns the column up to which the row will be right.
func (p *planner) planEnd(y, x int) int {
	want, front, at := p.canvas.want[y], p.canvas.front[y], motion.Position{Y: y, X: x}
	if p.device.CanTypeEnd(want, x) {
		p.strokes = append(p.strokes, stroke{from: at, to: motion.Nowhere, end: len(want), pen: pen.Of(want[x]), kind: typedAtEnd})
		// TypeEnd may type the character before this one too. A later stroke for that character would strike over it.
		p.ordered = p.ordered || p.device.Fussy()
		return len(want)
	}
	// The character cannot be drawn here, so what the cell holds is erased: a blank misleads less than old text.
	if p.device.EraseToEndCost() < capability.Infinity && (front[x] != cell.Blank || front[len(want)-1] != cell.Blank) {
		p.strokes = append(p.strokes, stroke{from: at, to: at, end: len(want), kind: erasedToEnd, blank: true})
		front[x:].Fill(cell.Blank)
	}
	return x
}

// planTyping adds strokes that type a span of row y, which stops short of the last column.
func (p *planner) planTyping(y int, span cell.Span) {
	want, front := p.canvas.want[y], p.canvas.front[y]
	for x := span.Lo; x < span.Hi; {
		if want[x] == front[x] {
			x++
		} else {
			x = p.planText(y, want.StartOf(x), span.Hi)
		}
	}
}

// perhapsWide is an unknown cell that may be the left half of a wide character.
var perhapsWide = cell.Cell{Glyph: cell.Head}

// forgetCovered marks the cells that the disputed cluster at x may cover, so that they are drawn after it.
// It returns the column after those in its own row.
func (p *planner) forgetCovered(y, x int) int {
	c := p.canvas
	g := c.want[y][x].Glyph
	reach := x + p.device.Reach(g)
	end := min(reach, c.cols)
	c.front[y][x+g.Width() : max(end, x+g.Width())].Fill(device.Unknown)
	// What does not fit wraps, with one column more if a wide character has skipped the last.
	if y+1 < c.lines && (reach > c.cols || x == c.cols-1) {
		spill := cell.Span{Hi: min(max(reach-c.cols, 0)+1, c.cols)}
		for i := range spill.Hi {
			if !c.reservation.Holds(y+1, i) {
				c.front[y+1][i] = perhapsWide
			}
		}
		c.damage.Add(y+1, spill)
	}
	p.ordered = true
	return end
}

// planErasure adds a stroke that erases from x on, if that is cheaper than typing spaces, and returns
// the column after it. Columns from limit on cannot be typed.
func (p *planner) planErasure(y, x, limit int) int {
	d, want, front := p.device, p.canvas.want[y], p.canvas.front[y]
	blank := want[x]
	if !d.Pen.Erasable(blank) || p.typedUntil.Y == y && x < p.typedUntil.X {
		return x
	}
	// end is the column after the blanks, last the column after those of them that differ, and typing the cost of spaces.
	end, last, typing := x, x, 0
	for ; end < len(want) && want[end] == blank; end++ {
		if front[end] != blank {
			typing += 1 + min(end-last, skipCost)
			last = end + 1
		}
	}
	if last > limit {
		typing = capability.Infinity - 1 // dearer than any way to erase that the terminal has, but not than one it lacks
	}
	at := motion.Position{Y: y, X: x}
	s := stroke{from: at, to: at, end: last, pen: pen.Of(blank), blank: true}
	el, ech := d.EraseToEndCost(), d.EraseCost(last-x)
	if end < len(want) && want[end] != front[end] {
		ech += d.Cursor.StepCost(x, end) - min(end-last, skipCost) // typing would have brought the cursor there
	}
	switch {
	case end == len(want) && el <= ech && el <= typing:
		s.kind = erasedToEnd
	case min(ech, typing) > 2*skipCost && p.eraseToStartCost(want, x, last) < min(ech, typing):
		s.kind, s.from.X, s.to.X = erasedToStart, last-1, last-1
	case ech < typing:
		s.kind = erased
	default:
		p.typedUntil = motion.Position{Y: y, X: end}
		return x
	}
	p.strokes = append(p.strokes, s)
	return last
}

// eraseToStartCost prices erasing the blanks from x up to last by el1, with the step to the last of them
// and past it. That can be done only if the row is such blanks from its start.
func (p *planner) eraseToStartCost(want cell.Row, x, last int) int {
	if want[0] != want[x] || !want[:x].Equal(want[1:x+1]) {
		return capability.Infinity
	}
	return p.device.Cursor.StepCost(x, last-1) + p.device.EraseToStartCost() + 1
}

// planText adds a stroke that types from x on, or lengthens the last one, and returns the column after it.
func (p *planner) planText(y, x, limit int) int {
	want, front := p.canvas.want[y], p.canvas.front[y]
	first := want[x]
	s := stroke{from: motion.Position{Y: y, X: x}, pen: pen.Of(first), blank: pen.IsBlank(first)}
	end := x + first.Glyph.Width()
	switch {
	case p.device.Fussy() || first.Glyph&cell.Disputed != 0:
		s.kind = typedAlone
		if runEnd := p.syllablesEnd(y, x, limit); runEnd > end {
			s.kind, end, p.canvas.hasSyllableRuns = typedTogether, runEnd, true
		}
	case s.blank:
		for end < limit && want[end] == first && front[end] != first {
			end++
		}
	default:
		if end = p.textEnd(want[:limit], front, end, s.pen); want.Cuts(end) {
			end++
		}
	}
	s.end, s.to = end, p.device.AfterTyping(motion.Position{Y: y, X: end})
	if !p.extendLast(&s) {
		p.strokes = append(p.strokes, s)
	}
	return end
}

// textEnd returns the column after the changed cells from x on that a pen suits. It stops before two or
// more blanks, for they may be better erased.
func (p *planner) textEnd(want, front cell.Row, x int, with pen.Pen) int {
	for ; x < len(want); x++ {
		c := want[x]
		if c == front[x] || c.Glyph&cell.Disputed != 0 {
			break
		}
		if c.Glyph != ' ' && pen.Of(c) == with {
			continue
		}
		if !p.device.Pen.Suits(with, c) || x+1 == len(want) || want[x+1].Glyph == ' ' && pen.IsBlank(c) {
			break
		}
	}
	return x
}

// extendLast joins s to the stroke before it, if one pen does for both and for any cells between them,
// and typing those is no dearer than stepping over them.
func (p *planner) extendLast(s *stroke) bool {
	if len(p.strokes) == 0 {
		return false
	}
	last, pens := &p.strokes[len(p.strokes)-1], &p.device.Pen
	if last.kind != typed || s.kind != typed || last.from.Y != s.from.Y {
		return false
	}
	with, blank := last.pen, last.blank && s.blank
	switch {
	case s.pen == with, s.blank && pens.SuitsBlank(with, s.pen.Look):
	case last.blank && pens.SuitsBlank(s.pen, with.Look):
		with = s.pen
	default:
		return false
	}
	budget := p.device.Cursor.StepCost(last.end, s.from.X)
	for _, c := range p.canvas.want[s.from.Y][last.end:s.from.X] {
		if budget -= glyphLen(c.Glyph); budget < 0 || c.Glyph&(cell.Cluster|cell.Disputed) != 0 || !pens.Suits(with, c) {
			return false
		}
		blank = blank && pen.IsBlank(c)
	}
	last.pen, last.blank, last.end, last.to = with, blank, s.end, s.to
	return true
}
