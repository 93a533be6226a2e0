package window

import (
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
)

// Buffer is the virtual screen: what the terminal should show.
type Buffer cell.Buffer

func (b *Buffer) lock() *cell.Frame {
	f := (*cell.Buffer)(b).Frame()
	f.Lock()
	return f
}

// Size returns the size of the screen.
func (b *Buffer) Size() (lines, cols int) {
	f := b.lock()
	defer f.Unlock()
	return len(f.Rows), f.Cols
}

// Cursor returns where the terminal's cursor belongs: at that of the focused window.
func (b *Buffer) Cursor() (y, x int) {
	f := b.lock()
	defer f.Unlock()
	return f.CursorY, f.CursorX
}

// Cell returns what shows at (y, x), with a numbered pair replaced by its colours.
// Outside the screen it returns the zero Cell.
func (b *Buffer) Cell(y, x int) Cell {
	f := b.lock()
	defer f.Unlock()
	if y < 0 || y >= len(f.Rows) || x < 0 || x >= f.Cols {
		return Cell{}
	}
	c := f.Table.AsText(f.Rows[y][x], readingMeans)
	return unpack(&f.Table, c, color.NewPair(c.Look.FG(), c.Look.BG()))
}

// Compose brings the virtual screen up to date with the windows. It always returns the same Buffer.
func (s *Stack) Compose() *Buffer {
	f := s.frame
	f.Lock()
	defer f.Unlock()
	for l := s.root.layer; l != nil && !s.damage.Rows.Empty(); l = l.above {
		shown := l.owner.shown()
		rows := shown.rows.Intersect(s.damage.Rows)
		for y := rows.Lo; y < rows.Hi; y++ {
			l.owner.paint(f.Rows[y], y, s.damage.Spans[y], shown.cols)
		}
	}
	composed := 0
	for y := s.damage.Rows.Lo; y < s.damage.Rows.Hi; y++ {
		span := s.damage.Spans[y]
		if span.Empty() {
			continue
		}
		composed += span.Hi - span.Lo
		if s.pairs != nil {
			s.resolvePairs(f.Rows[y][span.Lo:span.Hi])
		}
		if s.fences.inUse {
			span = s.fence(y, span)
		}
		f.Damage.Add(y, span)
	}
	s.damage.Clear()
	f.CursorY, f.CursorX = s.cursor()
	s.tidy(min(composed, s.drawn))
	f.Table.TidyPictures()
	return (*Buffer)(&s.back)
}

// tidy tells the side table how many cells of the frame have changed, so that it can free the clusters and links
// that only they used. The engine is about to change as many cells of its own, which counts towards the next tidying.
func (s *Stack) tidy(changed int) {
	table := &s.frame.Table
	table.Overwritten(changed)
	table.Tidy()
	table.Overwritten(changed)
	s.drawn = 0
}

// paint lays w, which shows in the given columns of screen row y, over a span of that row.
// No cell outside the span is read or written.
func (w *Window) paint(dst cell.Row, y int, span, shown cell.Span) {
	covered := shown.Intersect(cell.Span{Hi: len(dst)})
	if span.Empty() || covered.Empty() {
		return
	}
	if part := covered.Intersect(span); !part.Empty() {
		dy, dx := w.toScreen()
		w.read(dst[part.Lo:part.Hi], y-dy, part.Lo-dx)
	}
	// At each edge, either w's own character or the one beneath may have been cut in half.
	for _, edge := range [...]int{covered.Lo, covered.Hi} {
		if span.Has(edge-1) && dst[edge-1].Glyph&cell.Head != 0 {
			dst[edge-1].Glyph = ' '
		}
		if span.Has(edge) && dst[edge].Glyph&cell.Tail != 0 {
			dst[edge].Glyph = ' '
		}
	}
}

// read fills dst with w's cells from (y, x) on, as they look on their backgrounds, and with blanks where w has none.
func (w *Window) read(dst cell.Row, y, x int) {
	a := w.area()
	span := a.clip(y, cell.Span{Lo: x, Hi: x + len(dst)})
	if span.Hi-span.Lo < len(dst) {
		dst.Fill(w.blank())
	}
	if !span.Empty() {
		w.layer.copyLine(dst[span.Lo-x:span.Hi-x], a.top+y, a.left+span.Lo)
	}
	w.layer.tint(dst, a.table)
}

func (s *Stack) resolvePairs(row cell.Row) {
	var from, to cell.Look
	for i := range row {
		if row[i].Look != from {
			from, to = row[i].Look, s.resolve(row[i].Look)
		}
		row[i].Look = to
	}
}

// cursor returns the point of the screen nearest to the focused window's cursor.
func (s *Stack) cursor() (y, x int) {
	w := s.focus
	if w.area().empty() || w.layer.owner.shown().empty() {
		w = s.root
	}
	a, owner := w.area(), w.layer.owner
	dy, dx := owner.toScreen()
	shown := owner.shown()
	y = clamp(clamp(w.y, a.rows.Lo, a.rows.Hi-1)+a.top+dy, shown.rows.Lo, shown.rows.Hi-1)
	x = clamp(clamp(w.x, a.cols.Lo, a.cols.Hi-1)+a.left+dx, shown.cols.Lo, shown.cols.Hi-1)
	return clamp(y, 0, s.root.lines-1), clamp(x, 0, s.root.cols-1)
}
