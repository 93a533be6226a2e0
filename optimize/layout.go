package optimize

// This file finds places for the markers of a terminal that keeps attributes as markers in the row. It
// rewrites a row of want to what such a terminal can show. No character moves, and every row ends plain.
//
// A marker that takes up columns can stand only in blanks. With [ for one that begins a highlight, and ] for
// one that ends it:
//
//	frame   | Open  Save as  (Quit) |        want   |[Open][Save as][(Quit)]|
//	          ^^^^  ^^^^^^^   ^^^^                    ^^^^  ^^^^^^^  ^^^^^^
//
// Quit has no blank beside it, so its brackets are highlighted too. A marker of no width fits anywhere, and
// is not written down: one stands wherever a cell's mark differs from that of the cell before.

import (
	"slices"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/pen"
)

// The glyphs of the columns that a marker takes. They are no bytes, so they equal no glyph of the alternate
// set. A marker's first cell has the look of the mark that it begins, and the text after it has no attributes.
const (
	markerStart      = cell.Alternate | 0x100 + iota
	markerStartLines // it begins the alternate set
	markerRest
)

func isMarker(c cell.Cell) bool { return c.Glyph >= markerStart && c.Glyph <= markerRest }

func startsMarker(c cell.Cell) bool { return c.Glyph == markerStart || c.Glyph == markerStartLines }

// markBegunBy returns the mark that the first cell of a marker begins.
func markBegunBy(c cell.Cell) pen.Pen {
	return pen.Pen{Look: c.Look, Alternate: c.Glyph == markerStartLines}
}

// The penalties by which one layout is worse than another. Each but the last is for one column.
const (
	missingHighlight = 48 // text is plain, and should not be
	extraHighlight   = 32 // text is not plain, and should be
	otherHighlight   = 24 // text has another highlight than its own
	lineInASCII      = 8  // a line is drawn in ASCII
	wrongBlank       = 3  // a blank looks other than it should
	markerPenalty    = 1  // a marker is stored
)

// maxMarks is the most marks that one row shows. Any further ones are replaced by the nearest of those.
const maxMarks = 32

// A layouter lays out one row at a time.
//
// Markers that take up columns are placed by a shortest path. A waypoint is a column and the mark in force
// there. An edge shows that column under that mark, or stores a marker in blanks and so changes the mark.
// The path starts and ends plain. These are the least penalties with which each waypoint is reached,
// at the start of the row and after each column:
//
//	frame           _    (    Q    )    _              only Q is wanted in reverse; _ is a blank
//	plain      0    0    0   48   48   48
//	reverse    -    1   33   33   65   49              a closing marker would give plain 66, so Q stays plain
type layouter struct {
	device  *device.Device
	markers *pen.Markers

	marks     []pen.Pen  // those that the row asks for; the first is the plain one
	wanted    []pen.Pen  // by column
	shown     []pen.Pen  // by column; the columns of a marker have the mark that it begins
	waypoints []waypoint // by column, then by mark
}

// A waypoint is the best way found to a column with a mark in force.
type waypoint struct {
	penalty int
	from    int // the index of the mark before; if that is another, a marker ends at this column
}

func newLayouter(d *device.Device, cols int) layouter {
	return layouter{device: d, markers: d.Markers, wanted: make([]pen.Pen, cols), shown: make([]pen.Pen, cols)}
}

// layOut rewrites row y of want, which the filter has just made from source.
func (l *layouter) layOut(y int, row, source cell.Row) {
	for x := range row {
		if row[x].Glyph&cell.Disputed != 0 {
			row[x].Glyph = trusted(row[x].Glyph, source[x].Glyph)
		}
	}
	if l.markers.Width == 0 {
		l.layOutWidthless(y, row, source)
		return
	}
	l.readMarks(row)
	room := l.room(y, row)
	l.findPath(row, room)
	l.followPath()
	l.flagHiddenSelections(row, room)
	l.write(row, source)
}

// trusted returns a disputed cluster as one whose width is taken on trust: to repair what it may cover, the
// cursor would have to move between two markers. One that the filter has shortened has no width to trust.
func trusted(fitted, source cell.Glyph) cell.Glyph {
	if fitted|cell.Disputed != source&^cell.Fenced|cell.Disputed {
		return '?'
	}
	return fitted &^ cell.Disputed
}

// layOutWidthless is layOut for markers of no width. It takes the highlight off a last character that no
// marker could follow, and joins equal highlights that have only blanks between them.
func (l *layouter) layOutWidthless(y int, row, source cell.Row) {
	end := len(row)
	if !l.device.MarksLastColumn(y) {
		end = row.StartOf(end - 1) // the closing marker needs a column to stand before
	}
	for x := range row {
		if x >= end {
			row[x].Look = 0
		}
		if l.markers.Lines && row[x].Glyph&cell.Alternate != 0 && (x >= end || row[x].Look != 0) {
			row[x].Glyph = l.device.ASCIIGlyph(source[x].Glyph)
		}
	}
	// The filter takes from blanks what cannot be seen on them, which would cost two markers between words.
	for x, last := 1, 0; x < end; x++ {
		if pen.IsBlank(row[x]) && row[x].Look == l.device.Pen.OnBlank(row[last].Look) {
			continue
		}
		for i := last + 1; i < x && row[x].Look == row[last].Look; i++ {
			row[i].Look = row[x].Look
		}
		last = x
	}
}

// readMarks moves the marks from the row's cells to wanted.
func (l *layouter) readMarks(row cell.Row) {
	l.marks = append(l.marks[:0], pen.Pen{})
	for x := range row {
		l.wanted[x], row[x].Look = l.markers.Split(row[x])
		if len(l.marks) < maxMarks && !slices.Contains(l.marks, l.wanted[x]) {
			l.marks = append(l.marks, l.wanted[x])
		}
	}
}

// room returns the columns of row y in which markers may stand.
func (l *layouter) room(y int, row cell.Row) cell.Span {
	room := cell.Span{Hi: len(row)}
	if l.markers.Removal == dialect.ByDeleting {
		room.Lo = 1 // the cursor must land in column 0 to delete the line
	}
	if l.device.EndIsUnsafe(y) {
		room.Hi--
	}
	return room
}

// hasRoom reports whether the n columns from x on are blanks in which markers may stand.
func hasRoom(row cell.Row, room cell.Span, x, n int) bool {
	return x >= room.Lo && x+n <= room.Hi && !slices.ContainsFunc(row[x:x+n], func(c cell.Cell) bool { return c.Glyph != ' ' })
}

func (l *layouter) at(x, mark int) *waypoint { return &l.waypoints[x*len(l.marks)+mark] }

// findPath fills in the waypoints.
func (l *layouter) findPath(row cell.Row, room cell.Span) {
	count := (len(row) + 1) * len(l.marks)
	l.waypoints = slices.Grow(l.waypoints[:0], count)[:count]
	for i := range l.waypoints {
		l.waypoints[i] = waypoint{penalty: capability.Infinity}
	}
	l.at(0, 0).penalty = 0
	reach := func(to *waypoint, way waypoint) {
		if way.penalty < to.penalty {
			*to = way
		}
	}
	for x := range row {
		for i, mark := range l.marks {
			soFar := l.at(x, i).penalty
			reach(l.at(x+1, i), waypoint{soFar + l.penalty(row[x], l.wanted[x], mark), i})
			for j, next := range l.marks {
				if n := l.markers.Room(next); j != i && hasRoom(row, room, x, n) && l.markers.Follows(mark, next) {
					// A marker's own columns may show neither mark.
					reach(l.at(x+n, j), waypoint{soFar + markerPenalty + n*l.penalty(row[x], l.wanted[x], pen.Pen{}), i})
				}
			}
		}
	}
}

// penalty judges showing c under one mark when it asks for another.
func (l *layouter) penalty(c cell.Cell, wanted, shown pen.Pen) int {
	switch onBlank := l.device.Pen.OnBlank; {
	case wanted == shown:
		return 0
	case shown.Alternate:
		return capability.Infinity // a letter would come out as a line
	case c.Glyph == ' ' && onBlank(wanted.Look) == onBlank(shown.Look):
		return 0
	case c.Glyph == ' ':
		return wrongBlank
	case shown.Look.Attr()&^wanted.Look.Attr()&attr.Invisible != 0:
		return capability.Infinity
	case wanted.Look == 0 && shown.Look != 0:
		return extraHighlight
	case wanted.Alternate:
		return lineInASCII
	case shown.Look == 0:
		return missingHighlight
	}
	return otherHighlight
}

// followPath fills in shown, from the plain waypoint at the end of the row back to its start.
func (l *layouter) followPath() {
	for x, i := len(l.shown), 0; x > 0; {
		from, n := l.at(x, i).from, 1
		if from != i {
			n = l.markers.Room(l.marks[i])
		}
		for range n {
			x--
			l.shown[x] = l.marks[i]
		}
		i = from
	}
}

// flagHiddenSelections highlights a blank after each selection of which nothing shows. A word at the left
// edge has no room for a marker before it, and a menu's selected line must be seen all the same:
//
//	frame   |Open      |        want   |Open[ ]   |
//	         ^^^^                            ^
func (l *layouter) flagHiddenSelections(row cell.Row, room cell.Span) {
	const maxDistance = 2 // enough to pass a border
	for x, end := 0, 0; x < len(row); x = end {
		mark := l.wanted[x]
		for end < len(row) && l.wanted[end] == mark {
			end++
		}
		if mark.Look.Attr()&pen.Selecting == 0 || !allPlain(l.shown[x:end]) || !slices.ContainsFunc(row[x:end], isText) {
			continue
		}
		flag := l.markers.Room(mark) + 1
		for at := end; at <= end+maxDistance; at++ {
			// The columns before must be plain too, or they might be the first of a closing marker.
			if n := flag + l.markers.Width; hasRoom(row, room, at, n) && allPlain(l.shown[max(0, at-l.markers.Width):at+n]) {
				for i := range flag {
					l.shown[at+i] = mark
				}
				break
			}
		}
	}
}

func isText(c cell.Cell) bool { return c.Glyph != ' ' }

func allPlain(marks []pen.Pen) bool {
	return !slices.ContainsFunc(marks, func(mark pen.Pen) bool { return mark != pen.Pen{} })
}

// write puts the markers in the row, and ASCII for the lines that no marker gives the alternate set.
func (l *layouter) write(row, source cell.Row) {
	var before pen.Pen
	for x, mark := range l.shown {
		if !isMarker(row[x]) && !l.markers.AllowsColor(mark) {
			row[x].Look = 0
		}
		switch {
		case mark != before:
			row[x : x+l.markers.Room(mark)].Fill(cell.Cell{Glyph: markerRest})
			if row[x] = (cell.Cell{Glyph: markerStart, Look: mark.Look}); mark.Alternate {
				row[x].Glyph = markerStartLines
			}
		case l.markers.Lines && !mark.Alternate && row[x].Glyph&cell.Alternate != 0 && !isMarker(row[x]):
			row[x].Glyph = l.device.ASCIIGlyph(source[x].Glyph)
		}
		before = mark
	}
}
