package optimize

// The last stage draws whatever still differs. Row by row it shifts text (shift.go) and plans strokes
// (plan.go); then it makes the strokes in the order that tour.go chooses, and the corner last.

import (
	"github.com/curses/curses/internal/cell"
)

// paint makes the terminal show want, with the cursor at the given place.
func (e *Engine) paint(cursor position) {
	corner := e.cols // where the last character starts, if it is left for paintCorner
	for y := e.damage.Rows.Lo; y < e.damage.Rows.Hi; y++ {
		if e.damage.Spans[y].Empty() {
			continue
		}
		copy(e.frontSum[y], e.wantSum[y])
		if y == e.lines-1 && e.cornerScrolls() {
			e.damage.Spans[y].Hi = e.cols // an undrawn corner may have become drawable
		}
		span := difference(e.want[y], e.front[y], e.damage.Spans[y])
		if !span.Empty() {
			span = e.shift(y, span)
			span = e.clearHalved(y, span)
			span, corner = e.plan(y, span)
		}
		e.damage.Spans[y] = span
	}
	e.flush(cursor)
	if last := e.lines - 1; corner < e.cols && !e.paintCorner(corner) {
		e.damage.Spans[last].Hi = corner
	}
	for y := e.damage.Rows.Lo; y < e.damage.Rows.Hi; y++ {
		if span := e.damage.Spans[y]; !span.Empty() {
			copy(e.front[y][span.Lo:span.Hi], e.want[y][span.Lo:span.Hi])
		}
	}
	e.damage.Clear()
	e.moveOver(cursor, e.want[cursor.y])
}

// flush makes the strokes planned so far. The cursor is wanted at next afterwards, if that is anywhere.
func (e *Engine) flush(next position) {
	for s := range e.tour.order(&e.device, next) {
		e.draw(s)
	}
}

func (e *Engine) draw(s *stroke) {
	y, x := s.from.y, s.from.x
	want := e.want[y]
	if s.kind == typedSlow && x == e.cols-1 && want[x].Glyph&cell.Doubtful != 0 {
		e.typeLast(y)
		return
	}
	if s.kind == typedSlow {
		e.typeOne(s.from, want[x], e.front[y][x])
		return
	}
	e.moveOver(s.from, want)
	switch s.kind {
	case typed:
		if !s.blank || !e.penKnown || !e.suitsBlank(e.pen, s.pen.look) {
			e.setPen(s.pen)
		}
		e.typeCells(y, cell.Span{Lo: x, Hi: s.hi})
	case erased:
		e.penForErasing(want[x])
		e.ech.send1(e.out, 1, s.hi-x)
	case erasedToEnd:
		e.penForErasing(want[x])
		e.el.send(e.out, 1)
	}
}
