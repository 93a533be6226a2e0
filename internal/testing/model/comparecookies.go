package model

// This file says how far a highlight may be off on a terminal that keeps attributes as markers.

import (
	"slices"

	"github.com/curses/curses/window"
)

// excusesLook reports whether the cell at (y, x) may have the look that it has, whatever was asked for.
func (j *judge) excusesLook(screen *window.Buffer, y, x int, got Cell) bool {
	switch {
	case !j.marks:
		return false
	case j.markerWidth == 0:
		// The marker that closes a highlight stands before a character, so the last may have to be plain.
		last := x == j.cols-1 || x == j.cols-2 && screen.Cell(y, x).Width == 2
		closesBelow := !j.spills && j.am && !j.xenl && y < j.lines-1 && !j.isBand()
		return last && !closesBelow && !isMarked(got.Pen)
	case got.marker.present:
		return true
	}
	row := wantedRow{j, screen, y}
	if !j.isHighlighted(got) {
		return row.isHighlighted(x) && !row.hasRoomAround(x)
	}
	hides := got.Pen.Attr&Invisible != 0 && got.Text != " " && screen.Cell(y, x).Style.Attr&meaningOf[Invisible] == 0
	return !hides && row.isNearHighlight(x) && (!row.isHighlighted(x) || !row.hasRoomAround(x))
}

func (j *judge) isHighlighted(c Cell) bool {
	return c.Pen.Attr != 0 || j.marksColors && isMarked(c.Pen)
}

// A wantedRow is one row of what a program has drawn.
type wantedRow struct {
	*judge
	screen *window.Buffer
	y      int
}

func (r wantedRow) style(x int) window.Style { return r.screen.Cell(r.y, x).Style }

func (r wantedRow) isHighlighted(x int) bool {
	fg, _ := r.style(x).Pair.Colors()
	return r.style(x).Attr != 0 || r.marksColors && r.shows(fg, foreground)
}

// isRoom reports whether a marker can stand at x.
func (r wantedRow) isRoom(x int) bool {
	end := x + r.markerWidth
	if x < 0 || x == 0 && r.xt || end > r.cols || end == r.cols && (r.y == r.lines-1 || r.isBand()) && r.am {
		return false
	}
	for ; x < end; x++ {
		if r.screen.Cell(r.y, x).Text != " " {
			return false
		}
	}
	return true
}

// word returns the columns around x, up to the nearest room on either side.
func (r wantedRow) word(x int) (from, to int) {
	from, to = x, x+1
	for from > 0 && !r.isRoom(from-r.markerWidth) {
		from--
	}
	for to < r.cols && !r.isRoom(to) {
		to++
	}
	return from, to
}

// anyHighlighted reports whether a column from one up to another asks for a marker.
func (r wantedRow) anyHighlighted(from, to int) bool {
	for x := max(0, from); x < min(to, r.cols); x++ {
		if r.isHighlighted(x) || r.marksLines && len(r.screen.Cell(r.y, x).Text) > 1 {
			return true
		}
	}
	return false
}

// hasRoomAround reports whether x is text in a run of one style that has room for a marker on each side,
// which no other highlight may need.
func (r wantedRow) hasRoomAround(x int) bool {
	from, to, w := x, x+1, r.markerWidth
	for from > 0 && r.style(from-1) == r.style(x) {
		from--
	}
	for to < r.cols && r.style(to) == r.style(x) {
		to++
	}
	if r.screen.Cell(r.y, x).Text == " " || !r.isRoom(from-w) || !r.isRoom(to) {
		return false
	}
	before, _ := r.word(from - w - 1)
	_, after := r.word(to + w)
	return !r.anyHighlighted(before, from) && !r.anyHighlighted(to, after)
}

// isNearHighlight reports whether x is in a word that has a highlight, or is a blank a few columns from one.
func (r wantedRow) isNearHighlight(x int) bool {
	from, to := r.word(x)
	if r.screen.Cell(r.y, x).Text == " " {
		reach := 2*r.markerWidth + 2
		from, _ = r.word(max(0, x-reach))
		_, to = r.word(min(r.cols-1, x+reach))
	}
	return r.anyHighlighted(from, to)
}

// markerMatches judges a look that one marker has set. Only sgr can give that several attributes, and it
// cannot have a colour too. The attribute that it shows must be one of those asked for.
func (j *judge) markerMatches(want window.Style, got Pen, blank bool) bool {
	if got.Attr == 0 && j.marksColors {
		fg, _ := want.Pair.Colors()
		j.learning = false
		selected := want.Attr&(meaningOf[Standout]|meaningOf[Reverse]) != 0
		return blank && !selected || got.Fg != Default && j.colorMatches(fg, 0, got.Fg, foreground)
	}
	return got.Attr&^j.looksOf(want.Attr) == 0 && slices.ContainsFunc(highlights, func(h highlight) bool {
		look := j.looks[h.start] | j.sgrLooks[h.start]
		return want.Attr&meaningOf[h.attr] != 0 && (got.Attr&look != 0 || blank && look != 0 && look&showOnBlank == 0)
	})
}

// standsFor reports whether the cursor, which is wanted at (y, x), is as near as xt lets it come.
func (t *Terminal) standsFor(y, x int) bool {
	for t.xt && t.markerWidth > 0 && x > 0 && t.row(y)[x].marker.present {
		x--
	}
	return t.y == y && t.x == x
}
