package device

// This file serves terminals that keep attributes as markers in the row (xmc, xhp): it stores markers that
// take up columns, and gets rid of markers of any width. Those of no width are stored by setting the pen.

import (
	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

// newMarkers returns nil unless the terminal will be sent markers.
func (d *Device) newMarkers() *pen.Markers {
	e := d.catalog.Entry
	if !dialect.CookiesOf(e).Present || d.Cursor.RetypesOnly() || attr.Supported(e, false) == 0 && d.Pen.Colors() == 0 {
		return nil
	}
	return d.Pen.Markers(d.catalog)
}

// MovesMarked reports whether the cursor may be moved between a marker and the one that closes it (msgr).
func (d *Device) MovesMarked() bool { return d.catalog.Entry.Flag("msgr") }

// MarksLastColumn reports whether a highlight may reach the last column of row y. Its closing marker then
// falls at the start of the next row. So the cursor must wrap at once, and a highlight must end with its row.
func (d *Device) MarksLastColumn(y int) bool {
	return !d.Markers.Spills && d.edge.wraps && !d.edge.late && !d.EndIsUnsafe(y)
}

// PutMarker stores at p the marker between two marks.
func (d *Device) PutMarker(p motion.Position, row cell.Row, from, to pen.Pen) {
	d.MoveOver(p, row)
	d.Pen.Set(pen.Pen{}) // a marker may or may not end the colours and the alternate set
	d.Markers.Send(d.out, from, to)
	room := d.Markers.Room(to)
	d.advance(motion.Position{Y: p.Y, X: p.X + room})
	if room > d.Markers.Width && d.Cursor.Addressable() {
		d.Cursor.At = motion.Nowhere
	}
}

// ResetMarkers prepares for clearing the screen of a terminal whose last frame may have been cut short.
func (d *Device) ResetMarkers() {
	if d.Markers.Width > 0 {
		d.Markers.Reset(d.out)
	}
}

// CanUnmark reports whether Unmark works. If not, only clearing the screen gets rid of a marker.
func (d *Device) CanUnmark() bool {
	if d.Markers.Removal == dialect.ByDeleting {
		return d.scrolling.deleteLines.Present() && d.scrolling.insertLines.Present()
	}
	return d.EraseToEndCost() < capability.Infinity
}

// Unmark erases the text and the markers from p to the end of its row, and perhaps those before p too.
// It returns the first column erased.
func (d *Device) Unmark(p motion.Position) int {
	if d.Markers.Removal != dialect.ByDeleting {
		d.EraseToEnd(p, nil, cell.Blank)
		return p.X
	}
	d.Pen.Set(pen.Pen{})
	d.Move(motion.Position{Y: p.Y})
	d.scrolling.deleteLines.Send(d.out, d.Lines-p.Y, 1)
	d.scrolling.insertLines.Send(d.out, d.Lines-p.Y, 1)
	return 0
}

// Scrub blanks the cell at p if some of what is shown from there on could remain under c, and reports whether it did.
// TypeOne does that by itself, but steps back afterwards, which may not be done between two markers.
func (d *Device) Scrub(p motion.Position, c cell.Cell, shown cell.Row) bool {
	if old := oldUnder(c, shown); old.Glyph == c.Glyph || !d.wouldShowThrough(c, old) {
		return false
	}
	d.scrub(p, nil, cell.Cell{Glyph: c.Glyph}, c.Glyph.Width())
	return true
}

// ASCIIGlyph returns the likeness in ASCII of a character that FitGlyph has found in the alternate set.
func (d *Device) ASCIIGlyph(g cell.Glyph) cell.Glyph { return d.asciiGlyph(g.Rune()) }
