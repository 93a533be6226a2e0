package device

// This file serves an inline band: some rows at an unknown height on the terminal. The band is reached by
// relative motions alone, so the cursor's row within it must never be lost. The rows below it are blank, and stay so.

import (
	"strings"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

type band struct {
	reflow    dialect.Reflow
	cr        capability.String
	lineFeed  capability.String // goes down, and scrolls from the bottom row
	up, right capability.Repeater
	lineEnds  []int // empty; it is room for the result of PrintHistory
}

// SetInline makes the Device serve a band, or the whole screen again. The caller then calls Resize with the size of
// the band. The cursor is Nowhere until the caller says in which of the band's rows it is.
func (d *Device) SetInline(on bool) {
	c, b := d.catalog, &d.band
	b.cr, b.up, b.right = c.Find("cr"), c.Repeater("cuu1", "cuu"), c.Repeater("cuf1", "cuf")
	if !b.cr.Present() {
		b.cr = capability.Literal("\r") // history is printed even where there can be no band
	}
	// terminfo(5) has no capability that both goes down and scrolls, but every shell relies on LF for that.
	if b.lineFeed = capability.Literal("\n"); strings.HasPrefix(c.Source("ind"), "\n") {
		b.lineFeed = c.Find("ind") // it has the padding
	}
	if on {
		hidden := []string{"cup", "home", "ll", "vpa", "clear", "csr", "ind", "indn", "ri", "rin"}
		if c.Entry.Flag("db") {
			hidden = append(hidden, "dl1", "dl") // they would bring old text in below the band
		}
		if c.Limits.InsertErasesHistory {
			hidden = append(hidden, "il1", "il", "dl1", "dl")
		}
		c = c.Without(hidden...)
	}
	d.inline = on
	d.Cursor, d.erasing, d.scrolling = motion.New(c, d.hardTabs), newErasing(c), newScrolling(c)
}

// Inline reports what SetInline was last told.
func (d *Device) Inline() bool { return d.inline }

// Reflow tells what the terminal does with its lines when it is narrowed.
func (d *Device) Reflow() dialect.Reflow { return d.band.reflow }

// returnCarriage also makes the pen plain, which suits every motion, erasure and scroll.
func (d *Device) returnCarriage() {
	d.Pen.Set(pen.Pen{})
	if d.Cursor.At.X != 0 {
		d.band.cr.Send(d.out, 1)
		d.Cursor.At.X = 0
	}
}

// ToRow goes to the start of row y, counted from the top of the band. If that is below the terminal's
// last row, the terminal scrolls.
func (d *Device) ToRow(y int) {
	d.returnCarriage()
	at := &d.Cursor.At
	d.band.up.Send(d.out, 1, max(at.Y-y, 0))
	for ; at.Y < y; at.Y++ {
		d.band.lineFeed.Send(d.out, 1)
	}
	at.Y = y
}

// Extend adds blank rows to a band that has so many, until it has the wanted number.
func (d *Device) Extend(rows, wanted int) {
	for y := rows; y < wanted; y++ {
		if d.ToRow(y); d.scrolling.keepsBelow {
			d.eraseRow()
		}
	}
}

// Truncate erases the rows from y on, of a band that has so many.
func (d *Device) Truncate(y, rows int) {
	d.ToRow(y)
	d.eraseBand(rows - y)
}

// BackOverWraps goes up to the first row of the cursor's line, which may have wrapped so many times. The
// cursor's row keeps its number. It is for a terminal whose Reflow has BacksOverWraps.
func (d *Device) BackOverWraps(most int) {
	for range most {
		d.returnCarriage()
		d.out.Bytes = append(d.out.Bytes, '\b')
		d.Cursor.At.X = motion.Lost
	}
}

// wideBlank is the ideographic space, which takes two columns.
const wideBlank = "\u3000"

// UndoRise brings the cursor back to its row if a resize has taken it to the end of the line above, on a terminal whose
// Reflow has CursorRises. The cursor was in column x, and has risen if it is now further right. It is moved so far
// that only then it reaches the last column. A wide character does not fit there, so it wraps and overwrites nothing.
// The cursor's row must be erased afterwards.
func (d *Device) UndoRise(x int) {
	d.Pen.Set(pen.Pen{})
	if steps := d.Cols - 2 - x; steps >= 0 {
		d.band.right.Send(d.out, 1, steps)
		d.out.Bytes = append(d.out.Bytes, wideBlank...)
	} else {
		d.band.lineFeed.Send(d.out, 1) // there is no telling, and a stale row is better than lost history
	}
	d.Cursor.At.X = motion.Lost
}

// Claim starts a band of one row at the cursor, or on the next line if the cursor is in the middle of
// one. It need not know which. A line's worth of spaces wraps from any column but the first:
//
//	|█     |  becomes  |█     |        |ab█   |  becomes  |ab    |
//	                                                      |█     |
func (d *Device) Claim() {
	d.Pen.Set(pen.Pen{})
	switch {
	case d.band.reflow.KeepsWraps:
		// The two lines would be joined at the next resize. This comes back up only from the first column.
		d.out.Bytes = append(d.out.Bytes, dialect.Index+"\b"...)
	case d.edge.waits:
		d.typeSpaces(d.Cols)
	case d.edge.wraps:
		d.typeSpaces(d.Cols - 1)
	}
	d.Cursor.At = motion.Position{X: motion.Lost}
	d.ToRow(0)
	d.eraseBand(1)
}

// Renew replaces the blank rows from the cursor's down, on a terminal of so many lines, with new ones. An erased row
// may still count as wrapped, on GNU screen for one, and what is printed there would be joined at the next resize.
func (d *Device) Renew(lines int) {
	if insert := &d.scrolling.insertLines.Counted; d.catalog.Xterm && insert.Present() {
		insert.Send1(d.out, lines, lines)
	}
}

func (d *Device) typeSpaces(n int) {
	for range n {
		d.out.Bytes = append(d.out.Bytes, ' ')
		d.typing.rmp.Send(d.out, 1)
	}
}

// eraseBand erases from the start of the cursor's row down, which is at least so many rows, and leaves the cursor there.
func (d *Device) eraseBand(rows int) {
	d.Pen.SetForErasing(cell.Blank)
	e, top := &d.erasing, d.Cursor.At.Y
	switch {
	case !e.ed.Present():
		for y := top; y < top+rows; y++ {
			d.ToRow(y)
			d.eraseRow()
		}
		d.ToRow(top)
	case top == 0 && d.catalog.ECMA && e.el.Present() && d.band.right.Present() && d.Cols > 1:
		// This may be the terminal's first cell. tmux takes an ed from there for a clear, and saves the screen in its history.
		e.el.Send(d.out, 1)
		d.band.right.Send(d.out, 1, 1)
		e.ed.Send(d.out, rows)
		d.band.cr.Send(d.out, 1)
	default:
		e.ed.Send(d.out, rows)
	}
}

// eraseRow erases the row at whose start the cursor is. Without el it cannot safely reach the last column.
func (d *Device) eraseRow() {
	if d.erasing.el.Present() {
		d.erasing.el.Send(d.out, 1)
		return
	}
	d.typeSpaces(d.Cols - 1)
	d.band.cr.Send(d.out, 1)
}

// sparesLastColumn reports whether nothing is drawn in the last column, because eraseRow could not remove it.
func (d *Device) sparesLastColumn() bool {
	return d.inline && !d.erasing.ed.Present() && !d.erasing.el.Present()
}

// SetConfined turns the automatic margin off or on again, where that changes nothing about a frame that
// fits. A frame that is too wide for the terminal then spoils its own rows, but does not lose the cursor's.
func (d *Device) SetConfined(on bool) {
	switch {
	case !d.edge.waits:
	case on:
		d.edge.rmam.Send(d.out, 1)
	default:
		d.edge.smam.Send(d.out, 1)
	}
}
