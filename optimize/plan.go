package optimize

// This file cuts the changes in a row into strokes: text in one pen, or a stretch to erase. A stroke leaves
// only cells that are as they should be, so strokes can be made in any order.

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
)

type strokeKind uint8

const (
	typed     strokeKind = iota
	typedSlow            // one character that needs typeOne
	erased               // by ech
	erasedToEnd
)

type stroke struct {
	from, to position // the cursor before and after
	hi       int      // the column after its last
	pen      pen
	kind     strokeKind
	blank    bool // any pen will do that suits a blank of its background
}

// plan adds the strokes for a span of row y to the tour. It returns the span, grown by what they may
// disturb, and the column from which the row is left undrawn because it ends in the corner.
func (e *Engine) plan(y int, span cell.Span) (cell.Span, int) {
	want, front := e.want[y], e.front[y]
	limit := e.cols
	if y == e.lines-1 && e.cornerScrolls() {
		limit = startOf(want, e.cols-1)
	}
	for x := span.Lo; ; {
		for x < span.Hi && want[x] == front[x] {
			x++
		}
		if x >= span.Hi {
			return span, e.cols
		}
		x = startOf(want, x)
		if end := e.planErasure(y, x, limit); end > x {
			x = end
			continue
		}
		if x >= limit {
			return cell.Span{Lo: min(span.Lo, limit), Hi: e.cols}, limit
		}
		if want[x].Glyph&cell.Doubtful != 0 {
			span.Hi = max(span.Hi, e.doubt(y, x))
		}
		x = e.planText(y, x, min(limit, span.Hi))
	}
}

// planErasure adds a stroke that erases from x on, if that is cheaper than typing spaces, and returns
// the column after it. Columns from limit on cannot be typed.
func (e *Engine) planErasure(y, x, limit int) int {
	want, front := e.want[y], e.front[y]
	blank := want[x]
	if !e.erasable(blank) || e.tour.typedUntil.y == y && x < e.tour.typedUntil.x {
		return x
	}
	// end is after the blanks, and last after those that differ.
	end, last, typing := x, x, 0
	for ; end < len(want) && want[end] == blank; end++ {
		if front[end] != blank {
			typing += 1 + min(end-last, skipCost)
			last = end + 1
		}
	}
	s := stroke{from: position{y, x}, to: position{y, x}, hi: last, pen: penOf(blank), blank: true}
	ech := e.ech.cost1(1, last-x)
	if end < len(want) && want[end] != front[end] {
		ech += e.motions.cols.step(x, end) - min(end-last, skipCost) // typing would have got there
	}
	switch {
	case end == len(want) && e.elCost <= ech && (e.elCost <= typing || last > limit && e.el.present()):
		s.kind = erasedToEnd
	case ech < typing || last > limit && ech < infinity:
		s.kind = erased
	default:
		e.tour.typedUntil = position{y, end} // spare each of these blanks the same search
		return x
	}
	e.tour.add(s)
	return last
}

// planText adds a stroke that types from x on, or lengthens the last one, and returns the column after it.
func (e *Engine) planText(y, x, limit int) int {
	want, front := e.want[y], e.front[y]
	first := want[x]
	s := stroke{from: position{y, x}, pen: penOf(first), blank: isBlank(first)}
	end := x + first.Glyph.Width()
	switch {
	case e.fussy || first.Glyph&cell.Doubtful != 0:
		s.kind = typedSlow
	case s.blank:
		for end < limit && want[end] == first && front[end] != first {
			end++
		}
	default:
		end = e.textEnd(want[:limit], front, end, s.pen)
		if cuts(want, end) {
			end++
		}
	}
	s.hi, s.to = end, e.afterTyping(position{y, end})
	if !e.extendLast(&s) {
		e.tour.add(s)
	}
	return end
}

// textEnd returns the column after the changed cells from x on that p suits. It stops before blanks,
// but for single ones, for they may be better erased.
func (e *Engine) textEnd(want, front cell.Row, x int, p pen) int {
	for ; x < len(want); x++ {
		c := want[x]
		if c == front[x] || c.Glyph&cell.Doubtful != 0 {
			break
		}
		if c.Glyph != ' ' && penOf(c) == p {
			continue
		}
		if !e.suits(p, c) || x+1 == len(want) || want[x+1].Glyph == ' ' && isBlank(c) {
			break
		}
	}
	return x
}

// extendLast joins s to the stroke before it, if one pen does for both and for any cells between them,
// and typing those is no dearer than stepping over them.
func (e *Engine) extendLast(s *stroke) bool {
	last := e.tour.last()
	if last == nil || last.kind != typed || s.kind != typed || last.from.y != s.from.y {
		return false
	}
	p, blank := last.pen, last.blank && s.blank
	switch {
	case s.pen == p, s.blank && e.suitsBlank(p, s.pen.look):
	case last.blank && e.suitsBlank(s.pen, p.look):
		p = s.pen
	default:
		return false
	}
	budget := e.motions.cols.step(last.hi, s.from.x)
	for _, c := range e.want[s.from.y][last.hi:s.from.x] {
		if budget -= glyphLen(c.Glyph); budget < 0 || c.Glyph&cell.Cluster != 0 || !e.suits(p, c) {
			return false
		}
		blank = blank && isBlank(c)
	}
	last.pen, last.blank, last.hi, last.to = p, blank, s.hi, s.to
	return true
}

// glyphLen is about the bytes of one cell in UTF-8.
func glyphLen(g cell.Glyph) int {
	switch {
	case g < utf8.RuneSelf || g&cell.Alternate != 0:
		return 1
	case g&cell.Tail != 0:
		return 0
	case g < 0x800:
		return 2
	}
	return 3
}
