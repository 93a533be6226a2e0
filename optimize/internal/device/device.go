// Package device is a terminal as the engine's stages see it: what it can do and at what cost, and the
// state that the bytes sent so far have left it in. Its methods send bytes and keep that state true.
// It keeps no record of the text on the screen, and decides nothing about what to draw.
package device

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/internal/text"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
	"github.com/curses/curses/terminfo"
)

// Options say what the entry cannot. They have the meanings of optimize.Options.
type Options struct {
	Env                           []string
	Verbatim, HardTabs, FullXterm bool
}

// Unknown stands for a cell of the terminal that may show anything. It equals no cell that is drawn.
var Unknown = cell.Cell{}

// Reserved stands for a cell that the program draws itself. It is never sent, and it is disputed so that no text is
// typed through it.
var Reserved = cell.Cell{Glyph: cell.Disputed}

// A Device is one terminal.
type Device struct {
	Cursor      motion.Cursor
	Pen         pen.Holder
	Markers     *pen.Markers // nil unless attributes are kept as markers in the row
	Lines, Cols int

	catalog   capability.Catalog
	glyphs    glyphs
	edge      edge
	typing    typing
	erasing   erasing
	shifting  shifting
	scrolling scrolling
	margins   margins
	graphics  graphics
	sync      capability.String
	hardTabs  bool
	inline    bool
	band      band

	out      *terminfo.Output // of the call under way
	table    *cell.Table
	ruler    *text.Ruler
	spelling []byte // room for the text of one cluster
}

// New returns a Device for t, of whose state nothing is known. Before it can send anything, the caller gives it
// the screen's size with Resize, and somewhere to write with SetOutput.
func New(t *terminfo.Terminal, o Options) *Device {
	c := capability.NewCatalog(t, dialect.LimitsOf(t.Entry(), o.Env, o.FullXterm), o.Verbatim)
	c.Entry = withoutHazards(c.Entry, o.Env)
	d := &Device{catalog: c, Cursor: motion.New(c, o.HardTabs), sync: c.Find("Sync"), hardTabs: o.HardTabs}
	// Where a cell can be passed only by typing it again, every cell has to be plain ASCII.
	plainOnly, charset := d.Cursor.RetypesOnly(), locale.Of(o.Env, c.Xterm)
	if plainOnly {
		charset = locale.ASCII
	}
	d.Pen.Init(c, o.Env, plainOnly)
	d.Markers = d.newMarkers()
	d.glyphs = newGlyphs(c, charset)
	d.edge, d.typing = newEdge(c), newTyping(c, d.Pen.UnderlinesByChar())
	d.erasing, d.shifting, d.scrolling = newErasing(c), newShifting(c), newScrolling(c)
	d.graphics = newGraphics(t.Entry(), o.Env)
	d.margins, d.band.reflow = newMargins(c), dialect.ReflowOf(t.Entry(), o.Env)
	return d
}

// Unsuitable returns why the terminal cannot run a full-screen program, or "" if it can.
func (d *Device) Unsuitable() string {
	switch e := d.catalog.Entry; {
	case e.Flag("gn"):
		return "it is a generic line, not a type of terminal (gn)"
	case e.Flag("hc"):
		return "it prints on paper (hc)"
	case e.Flag("os") && !e.Flag("eo"):
		return "it cannot replace a character, only strike over it (os)"
	case !d.Cursor.Complete(d.erasing.clear.Present()):
		return "it has no way to move the cursor about the screen"
	}
	return ""
}

// Resize says how large the screen is.
func (d *Device) Resize(lines, cols int) {
	d.Lines, d.Cols = lines, cols
	d.Cursor.Resize(lines, cols)
	d.Cursor.Slippery, d.scrolling.last = nil, pricedScroll{}
}

// SlipsOffPairs reports whether the cursor may land a column off in a row that holds a character above
// U+FFFF. If so, the caller sets Cursor.Slippery to tell those rows.
func (d *Device) SlipsOffPairs() bool { return d.catalog.Limits.SlipsOffPairs }

// SetOutput says where sequences go from now on, and which frame's cells will be drawn. The frame may be nil if none will.
func (d *Device) SetOutput(out *terminfo.Output, frame *cell.Frame) {
	if d.out = out; frame != nil {
		d.table, d.ruler = &frame.Table, &frame.Ruler
	}
	d.Pen.SetOutput(out, d.table)
}

// Move takes the cursor to a position.
func (d *Device) Move(to motion.Position) { d.MoveOver(to, nil) }

// MoveOver takes the cursor to a position in row, whose cells it may type again to get there.
func (d *Device) MoveOver(to motion.Position, row cell.Row) {
	if d.Cursor.At != to {
		d.Pen.SetForMoving()
		d.Cursor.Move(d.out, to, d.retypable(row, to.X))
	}
}

// retypable returns the cells just left of column x that the current pen would draw as they are, in a
// byte each. It stops where stepping over them is cheaper anyway.
func (d *Device) retypable(row cell.Row, x int) cell.Row {
	if row == nil || d.typing.fussy && !d.Cursor.RetypesOnly() {
		return nil
	}
	p, _ := d.Pen.Current()
	n := 0
	for n < x && n < d.Cursor.StepCost(0, n+1) && row[x-n-1].Glyph <= '~' && d.Pen.Suits(p, row[x-n-1]) {
		n++
	}
	return row[x-n : x]
}

// LeaveModes ends the modes that a frame may have left on if it was cut short, and turns wrapping back on.
func (d *Device) LeaveModes() {
	if !dialect.Toggles(d.catalog.Entry, "smir", "rmir") { // where the two are one string, it would more likely begin the mode
		d.shifting.rmir.Send(d.out, 1)
	}
	d.shifting.rmdc.Send(d.out, 1)
	if d.edge.wraps {
		d.edge.smam.Send(d.out, 1)
	}
	d.resetMargins()
	d.setSync(true) // JediTerm takes an end that has no beginning for a beginning
	d.setSync(false)
}

// Recover brings the pen and the scrolling region from any state to the usual one.
func (d *Device) Recover() {
	d.Cursor.At = motion.Nowhere
	d.Pen.Forget()
	d.Pen.Set(pen.Pen{})
	d.wholeRegion()
}

// tearSize is the length from which a frame may reach the terminal in several reads: a pty holds 4 KB.
const tearSize = 4000

// Synchronize makes a long frame, which starts at the given byte of the output, appear all at once.
// It returns how many bytes it has put before the frame.
func (d *Device) Synchronize(start int) (inserted int) {
	if end := len(d.out.Bytes); end-start >= tearSize {
		d.setSync(true)
		inserted = len(d.out.Bytes) - end
		d.moveToStart(start, end)
		d.setSync(false)
	}
	return inserted
}

// setSync begins or ends synchronized output, if the terminal has that.
func (d *Device) setSync(on bool) {
	argument, spelt := 2, dialect.EndSync
	if on {
		argument, spelt = 1, dialect.BeginSync
	}
	if d.sync.Present() {
		d.sync.Send1(d.out, 1, argument)
	} else if d.catalog.Xterm {
		d.out.Bytes = append(d.out.Bytes, spelt...)
	}
}

// moveToStart moves the output's bytes from end on, which are few, back to start.
func (d *Device) moveToStart(start, end int) {
	var room [32]byte
	moved := append(room[:0], d.out.Bytes[end:]...)
	d.out.Bytes = slices.Insert(d.out.Bytes[:end], start, moved...)
	for i, pause := range d.out.Pauses {
		if pause.At > start {
			d.out.Pauses[i].At = min(pause.At+len(moved), len(d.out.Bytes))
		}
	}
}
