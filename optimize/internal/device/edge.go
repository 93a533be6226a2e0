package device

// This file knows the right edge of the screen. After typing in the last column, the cursor
//
//	without am     stays in that column;
//	with am        goes to the start of the next row, which scrolls the screen from the bottom one;
//	with am, xenl  waits for the next character on a VT100, but goes on at once on a Concept.
//
// An entry does not say which kind of xenl it has. Every terminal that speaks ECMA-48 is of the VT100's
// kind. Of any other, the cursor is trusted only as far as both kinds agree.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
)

// An edge is what the cursor does at the right edge of the screen.
type edge struct {
	wraps      bool // am
	late       bool // am and xenl
	waits      bool // am and xenl, of the VT100's kind
	listsMode  bool // the entry has rmam and smam; if not, these are xterm's or absent
	rmam, smam capability.String
}

func newEdge(c capability.Catalog) edge {
	e := edge{wraps: c.Entry.Flag("am")}
	e.late = e.wraps && c.Entry.Flag("xenl")
	e.waits = e.late && c.ECMA
	e.rmam, e.smam = c.Both("rmam", "smam")
	if e.listsMode = e.rmam.Present(); !e.listsMode && c.Xterm {
		e.rmam, e.smam = capability.Literal(dialect.WrapOff), capability.Literal(dialect.WrapOn)
	}
	return e
}

// wrapsAtOnce reports whether the cursor may go on to the next row as soon as the last column is typed.
func (e *edge) wrapsAtOnce() bool { return e.wraps && !e.waits }

// EndIsUnsafe reports whether the last column of row y must not be simply typed, and is left to TypeEnd.
// On the bottom row a cursor that wraps at once would scroll the screen. In an inline band, one that may or
// may not wrap would be on a row that nobody knows.
func (d *Device) EndIsUnsafe(y int) bool {
	return d.edge.wrapsAtOnce() && (y == d.Lines-1 || d.inline && (d.edge.late || d.catalog.ECMA)) || d.sparesLastColumn()
}

// AfterTyping returns where the cursor is after text that ends just before p, which may be one column
// past the last.
func (d *Device) AfterTyping(p motion.Position) motion.Position {
	switch {
	case p.X < d.Cols:
		return p
	case d.inline && !d.edge.wrapsAtOnce():
		return motion.Position{Y: p.Y, X: motion.Lost}
	case !d.edge.wraps && !d.Cursor.Addressable():
		return motion.Position{Y: p.Y, X: d.Cols - 1}
	// Emulators wait at the margin even when they go by the name of an ECMA-48 terminal that does not.
	case d.edge.wraps && !d.edge.late && !d.catalog.ECMA && p.Y+1 < d.Lines:
		return motion.Position{Y: p.Y + 1}
	case d.catalog.Xterm && d.edge.late:
		return motion.Position{Y: p.Y, X: motion.Lost}
	}
	return motion.Nowhere
}

// advance records that text has been typed up to just before p.
func (d *Device) advance(p motion.Position) {
	d.Cursor.At = d.AfterTyping(p)
	if p.X < d.Cols {
		return
	}
	if d.edge.wraps {
		d.Pen.Wrapped()
	}
	if d.Cursor.At == motion.Nowhere && !d.Cursor.Anchored() {
		d.Pen.SetForMoving()
		d.Cursor.NextLine(d.out, p.Y)
	}
}

// CanTypeEnd reports whether TypeEnd has a way to draw the last character of row, which starts in column x.
func (d *Device) CanTypeEnd(row cell.Row, x int) bool {
	if d.sparesLastColumn() {
		return false
	}
	return d.edge.rmam.Present() || d.canPush(row, x)
}

// canPush reports whether push can draw the last character of row, which starts in column x.
func (d *Device) canPush(row cell.Row, x int) bool {
	return x > 0 && d.InsertCost(1) < capability.Infinity && (row[x].Glyph|row[x-1].Glyph)&cell.Disputed == 0
}

// TypeEnd draws the last character of row, which starts at p, so that the cursor does not wrap.
// shown is what the terminal has in that row.
func (d *Device) TypeEnd(p motion.Position, row, shown cell.Row) {
	if !d.edge.listsMode && d.canPush(row, p.X) { // the entry's own strings are surer than xterm's rmam
		d.push(p, row)
		return
	}
	d.MoveOver(p, row)
	d.edge.rmam.Send(d.out, 1)
	d.edge.wraps = false // so that typeOne reckons with a cursor that stays
	d.typeOne(p, row, row[p.X], oldUnder(row[p.X], shown[p.X:]))
	d.edge.wraps = true
	d.edge.smam.Send(d.out, 1)
}

// push draws the character at p, the last of its row, without typing in the last column. It types it in
// its neighbour's place, and then inserts the neighbour before it:
//
//	want  |..yz|     typed  |..z.|     inserted  |..yz|
func (d *Device) push(p motion.Position, row cell.Row) {
	left := motion.Position{Y: p.Y, X: row.StartOf(p.X - 1)}
	d.typeOne(left, row, row[p.X], Unknown)
	if opened, typed := d.Insert(left, row, p.X-left.X); !typed {
		if p.X-left.X > 1 {
			opened = Unknown // tmux 3.3 keeps old text if ich opens more columns than are left to move
		}
		d.typeOne(left, row, row[left.X], opened)
	}
}
