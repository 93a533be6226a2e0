package model

// This file keeps attributes as terminals with xmc or xhp do: a string that turns a mode on or off stores a
// marker in the row, which governs the cells up to the next marker. The manuals leave open how far a marker
// reaches, and whether a terminal whose markers take no room has any, so Options chooses among the readings.

import (
	"slices"
	"strings"

	"github.com/curses/curses/terminfo"
)

// A Reading is one way to understand xmc and xhp.
type Reading int

// The readings. Output must be right under all three.
const (
	// WithinRow has a marker govern no further than the end of its row.
	WithinRow Reading = iota
	// PastRow has it govern the rows below, and on from the top of the screen. It applies under xmc.
	PastRow
	// ByPen has each character take the modes that are on, and under xhp keep them when it is typed over.
	// It applies where markers take no room.
	ByPen
)

// cookies is what an entry says of markers.
type cookies struct {
	marks        bool // it has them, and some mode to set by them
	markerWidth  int
	spills       bool // xmc
	keeps        bool // xhp or xt: typing over a marker does not remove it
	xt           bool
	marksLines   bool // smacs and rmacs store one
	marksColors  bool // so do colours
	separateEnds bool // rmso and rmul differ, so a marker need not end the modes before it
	permanent    bool // nothing removes one
}

func readCookies(e *terminfo.Entry) (c cookies) {
	has := func(names ...capability) bool {
		return slices.ContainsFunc(names, func(name capability) bool { return spelling(e, name) != "" })
	}
	width, spills := e.Num("xmc")
	if !spills && !e.Flag("xhp") || !has("smso", "smul", "rev", "bold", "dim", "blink", "setaf", "setf", "scp") {
		return c
	}
	c = cookies{marks: true, markerWidth: width, spills: spills, xt: e.Flag("xt"), marksColors: width == 0}
	c.keeps = c.xt || e.Flag("xhp")
	for _, name := range []capability{"rmso", "sgr0"} {
		if end := spelling(e, name); end != "" {
			c.marksLines = c.marksLines || strings.Contains(spelling(e, "smacs")+"\x00"+spelling(e, "rmacs"), end)
			c.marksColors = c.marksColors || spelling(e, "op") == end
		}
	}
	c.separateEnds = has("rmso") && has("rmul") && spelling(e, "rmso") != spelling(e, "rmul")
	removes := has("el") && !c.xt || c.xt && has("dl1", "dl") && has("il1", "il")
	c.permanent = (c.keeps || width == 0) && !removes && !has("clear")
	return c
}

// A marker is what a cell holds of one.
type marker struct {
	present     bool
	part        int // which of its columns this is, from 0
	pen         Pen
	doubted     bool // nothing is promised about the cells that it governs
	perhapsGone bool // it has been typed over
	flips       Attr // what it turns on or off, whichever changes something; pen then counts for nothing
}

func (t *Terminal) byMarkers() bool {
	return t.marks && (t.markerWidth > 0 || t.options.Reading != ByPen)
}

// storesMarker reports whether a capability of the pen does. A twin spells the marker of smacs and rmacs as rmso.
func (t *Terminal) storesMarker(name capability) bool {
	switch name {
	case "enacs", "smacs", "rmacs", "initp":
		return false
	case "op", "setaf", "setab", "setf", "setb", "scp":
		return t.byMarkers() && t.marksColors
	}
	return t.byMarkers()
}

// startMarker ends the modes that a marker of one column or more replaces.
func (t *Terminal) startMarker() {
	if t.markerWidth == 0 {
		return
	}
	if !t.separateEnds {
		t.turnOff(^t.toggling)
	}
	if t.marksColors {
		t.pen.Fg, t.pen.Bg = Default, Default
	}
}

// storeMarker stores the pen at the cursor.
func (t *Terminal) storeMarker(flips Attr) {
	if !t.placed() {
		fill(t.cells, unknownCell)
		t.cursor = lost
		return
	}
	m := marker{present: true, pen: t.pen, flips: flips}
	m.doubted = t.doubted != 0 || t.marksColors && (t.pen.Fg == doubtful || t.pen.Bg == doubtful)
	row := t.row(t.y)
	if t.markerWidth == 0 {
		row[t.x].marker, t.justMarked = m, t.cursor
		return
	}
	if t.inserting {
		t.undefined("a marker in insert mode")
	}
	if !t.fits("a marker", t.x+t.markerWidth) {
		return
	}
	t.breakWide(row, t.markerWidth)
	t.typeOverMarkers(row, t.markerWidth)
	for m.part = range t.markerWidth {
		row[t.x+m.part] = Cell{Text: " ", Width: 1, typed: true, marker: m}
	}
	t.advance(t.markerWidth)
}

// typeOverMarkers takes away the markers that have a column among the n at the cursor.
func (t *Terminal) typeOverMarkers(row []Cell, n int) {
	for x := t.x; x < t.x+n; x++ {
		if m := row[x].marker; m.present && t.keeps {
			t.undefined("typing over a marker under xhp or xt")
		} else if m.present {
			for i := max(0, x-m.part); i < min(t.cols, x-m.part+t.markerWidth); i++ {
				if row[i].marker.present {
					row[i] = unknownCell
				}
			}
		}
	}
}

// keepMarks returns what results when over is typed in column x, with regard to the marks that were there.
func (t *Terminal) keepMarks(row []Cell, x int, over Cell) Cell {
	under := row[x]
	switch {
	case !t.marks || t.markerWidth > 0:
		over.marker.doubted = t.marks && t.keeps && under.marker.doubted
	case t.byMarkers():
		over.marker = under.marker
		// Without xhp, nothing says whether a marker outlives the character that it stands before.
		over.marker.perhapsGone = under.marker.present && !t.keeps && t.justMarked != cursor{y: t.y, x: x}
	case t.keeps && !under.marker.doubted && !isMarked(over.Pen):
		over.Pen = under.Pen
	case t.keeps && (under.marker.doubted || isMarked(under.Pen) && under.Pen != over.Pen):
		return unknownCell
	}
	return over
}

func isMarked(p Pen) bool { return p != Pen{} }

// wipe fills cells with what an erasure leaves. Under xt, markers stay.
func (t *Terminal) wipe(cells []Cell) {
	blank := t.blank()
	for i, c := range cells {
		cells[i] = blank
		if !t.marks || !t.xt {
			continue
		}
		if cells[i].marker = c.marker; !t.byMarkers() && (c.marker.doubted || isMarked(c.Pen)) {
			cells[i] = unknownCell
		}
	}
}

// checkLanding follows a motion.
func (t *Terminal) checkLanding() {
	if t.xt && t.markerWidth > 0 && t.placed() && t.row(t.y)[t.x].marker.present {
		t.undefined("the cursor lands on a marker under xt")
	}
}

// applyMarkers gives each cell the look of the marker that governs it.
func (t *Terminal) applyMarkers() {
	if !t.byMarkers() {
		return
	}
	var governing marker
	spills := t.spills && t.options.Reading == PastRow
	for pass := 0; pass == 0 || pass == 1 && spills; pass++ {
		for i := range t.cells {
			c := &t.cells[i]
			if i%t.cols == 0 && !spills {
				governing = marker{}
			}
			if m := c.marker; m.present && m.part == 0 {
				if m.flips != 0 {
					m.pen.Attr = governing.pen.Attr ^ m.flips
				}
				m.doubted = m.doubted || m.perhapsGone && (m.pen != governing.pen || governing.doubted)
				governing = m
			}
			c.Pen.Attr, c.ungoverned = governing.pen.Attr, governing.doubted || c.marker.doubted
			if t.marksColors {
				c.Pen.Fg, c.Pen.Bg = governing.pen.Fg, governing.pen.Bg
			}
		}
	}
}
