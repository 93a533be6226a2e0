package device

// This file prints lines of history above an inline band. They are left for the terminal to wrap, so that
// each stays one line when it is copied or reflowed.

import (
	"bytes"
	"unicode/utf8"
	"unsafe"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

// A carriage follows the cursor along one line of history.
type carriage struct {
	x, wraps int  // x may be one past the last column
	disputed bool // terminals disagree about a width, and x has taken the greatest
}

// advance passes over a character, and reports whether it had to go on a new row.
func (c *carriage) advance(width, cols int) (wrapped bool) {
	if wrapped = c.x+width > cols && c.x > 0; wrapped {
		c.x, c.wraps = 0, c.wraps+1
	}
	c.x += width
	return wrapped
}

// A character is one cluster of a line of history.
type character struct {
	size, width int
	disputed    bool
}

// nextCharacter measures the first cluster of text as it will be sent.
func (d *Device) nextCharacter(text []byte) character {
	if text[0] < utf8.RuneSelf && (len(text) == 1 || text[1] < utf8.RuneSelf) {
		return character{size: 1, width: 1}
	}
	cluster, width, size := d.ruler.Next(unsafe.String(&text[0], len(text)))
	if d.glyphs.charset != locale.UTF8 {
		return character{size: size, width: min(width, 1)}
	}
	if width == 0 {
		return character{size: size, width: 1, disputed: true}
	}
	reach := d.ruler.Reach(cluster)
	// A mark after the last column goes to the next row on some terminals, so any cluster with marks is in doubt.
	_, first := utf8.DecodeRune(text)
	return character{size, max(width, reach), reach > 0 || size > first}
}

// rowsOf returns how many rows a History takes, and whether every terminal would agree.
func (d *Device) rowsOf(h *cell.History) (rows int, certain bool) {
	var c carriage
	text := h.Text
	for i := range h.Runs {
		run := &h.Runs[i]
		for rest := text[:run.Size]; len(rest) > 0; {
			next := d.nextCharacter(rest)
			c.advance(next.width, d.Cols)
			c.disputed, rest = c.disputed || next.disputed, rest[next.size:]
		}
		if text = text[run.Size:]; !run.EndsLine {
			continue
		}
		if reachesEdge := c.wraps > 0 || c.x >= d.Cols; reachesEdge && (c.disputed || d.edge.wrapsAtOnce()) {
			return 0, false
		}
		rows, c = rows+1+c.wraps, carriage{}
	}
	return rows, true
}

// InsertHistory prints a History above the band and has the terminal move the band down, if it can and the two
// fit on a terminal of so many lines. It reports whether it did, with PrintHistory's result.
// For one line, at the bottom of the terminal:
//
//	before     LF          il          typed
//	|old |     |top |      |    |      |new |
//	|top |     |end |      |top |      |top |
//	|end |     |    |      |end |      |end |
func (d *Device) InsertHistory(h *cell.History, lines int) (lineEnds []int, inserted bool) {
	room, insert := lines-d.Lines, &d.scrolling.insertLines
	if len(h.Runs) > room*d.Cols || !insert.Present() || d.scrolling.keepsBelow {
		return nil, false
	}
	rows, certain := d.rowsOf(h)
	if !certain || rows > room || insert.Cost(d.Lines, rows) >= capability.Infinity {
		return nil, false
	}
	d.Move(motion.Position{Y: d.Lines - 1})
	d.ToRow(d.Lines - 1 + rows)
	d.ToRow(0)
	insert.Send(d.out, d.Lines+rows, rows)
	return d.PrintHistory(h), true
}

// keptLineEnds is the most lines for which room is kept between calls of PrintHistory.
const keptLineEnds = 1024

// PrintHistory prints a History on blank rows, from the start of the cursor's. The row after it becomes row 0.
// It returns the length of the output at the end of each line, in a slice that the next call reuses.
func (d *Device) PrintHistory(h *cell.History) (lineEnds []int) {
	lineEnds = d.band.lineEnds
	var c carriage
	text, colored := h.Text, false
	for i := range h.Runs {
		run := &h.Runs[i]
		with := d.penOf(run)
		d.printRun(text[:run.Size], with, &c)
		text, colored = text[run.Size:], colored || with.Look&cell.BackgroundBits != 0
		if run.EndsLine {
			d.endLine(c, colored)
			lineEnds, c, colored = append(lineEnds, len(d.out.Bytes)), carriage{}, false
		}
	}
	if cap(lineEnds) <= keptLineEnds {
		d.band.lineEnds = lineEnds[:0]
	}
	return lineEnds
}

func (d *Device) penOf(run *cell.Run) pen.Pen {
	// Text in a pair would change colour when the pair is next defined, and a marker would take up a column.
	if d.Pen.UsesPairs() || d.Markers != nil {
		return pen.Pen{}
	}
	p := pen.Pen{Look: d.Pen.Fit(run.Look).OnText}
	if id := d.table.ExtraID(run.Extra); d.Pen.VisibleExtra(id, p.Look) != (cell.Extra{}) {
		p.Extra = id
	}
	return p
}

func (d *Device) printRun(text []byte, with pen.Pen, c *carriage) {
	text = bytes.TrimSuffix(text, []byte(joiner)) // it could take in a character of the band
	for len(text) > 0 {
		next := d.nextCharacter(text)
		wrapped := c.advance(next.width, d.Cols)
		if wrapped && !d.edge.wraps {
			d.newLine()
		}
		if d.Pen.Set(with); wrapped && d.edge.late {
			d.Pen.SetForMoving() // this character moves the cursor before it is drawn
		}
		if next.width > 0 {
			d.printCharacter(text[:next.size])
		}
		if wrapped || c.x >= d.Cols {
			d.Pen.Wrapped()
		}
		c.disputed, text = c.disputed || next.disputed, text[next.size:]
	}
}

func (d *Device) printCharacter(cluster []byte) {
	d.Cursor.At.X = motion.Lost
	switch r, _ := utf8.DecodeRune(cluster); {
	case r == '~':
		d.sendGlyph(d.FitGlyph('~', motion.Position{}))
	case d.glyphs.charset == locale.UTF8:
		d.out.Bytes = append(d.out.Bytes, cluster...)
	case r < utf8.RuneSelf, r <= 0xff && d.glyphs.charset == locale.Latin1:
		d.sendGlyph(cell.Glyph(r))
	default:
		d.sendGlyph(d.asciiGlyph(r))
	}
	d.typing.rmp.Send(d.out, 1)
}

// endLine goes to the start of the row after a line. colored tells whether any of the line had a background.
func (d *Device) endLine(c carriage, colored bool) {
	d.Pen.Set(pen.Pen{})
	switch {
	case c.x == d.Cols && !c.disputed && d.edge.wraps && !d.edge.late:
		// The terminal has wrapped already, unless it is an emulator that waits whatever its entry says.
		// After one more character both are on the next row.
		d.typeSpaces(min(d.Cols-1, 1))
		if d.returnCarriage(); colored || d.scrolling.keepsBelow {
			d.eraseRow()
		}
		return
	case (colored || d.scrolling.keepsBelow) && c.wraps > 0 && c.x < d.Cols && !c.disputed:
		// A row that scrolls in may have the background of the character that wrapped, or old text.
		d.erasing.el.Send(d.out, 1)
	}
	d.newLine()
}

// newLine goes to the start of the next row, which is blank, and calls that row 0.
func (d *Device) newLine() {
	d.Cursor.At.Y = 0
	d.Extend(1, 2)
	d.Cursor.At.Y = 0
}
