package optimize

// This file draws a band, which is a few rows at the cursor, below the terminal's history.
// The stages work on the band as on a whole screen. What is here comes before them, and gives them the rows.
//
// Going up too far would erase history. So where terminals may differ on how far the cursor is from the
// band's first row, the shortest distance is taken.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// setInline changes between a band and the whole screen.
func (e *Engine) setInline(on bool) {
	if e.device.Inline() != on {
		e.device.SetInline(on)
		e.canvas, e.valid = nil, false
	}
}

func init() {
	inline.Update = func(engine any, out *terminfo.Output, back *window.Buffer, r inline.Request) inline.Result {
		return engine.(*Engine).updateBand(out, (*cell.Buffer)(back).Frame(), band{Request: r})
	}
}

// A band is a request in progress. Its Place follows what has been sent so far.
type band struct {
	inline.Request
	moved    bool
	lineEnds []int
}

// updateBand is Update for a band.
func (e *Engine) updateBand(out *terminfo.Output, frame *cell.Frame, b band) inline.Result {
	frame.Lock()
	defer frame.Unlock()
	d := e.device
	d.SetOutput(out, frame)
	e.setInline(true)
	e.leaveModes()
	start := len(out.Bytes)
	intact := e.valid && frame.Reader == &e.canvas.grids && b.Place.Rows == e.canvas.lines && b.Place.Cols == b.Cols
	if !intact {
		d.Recover()
		d.Cursor.At = motion.Position{Y: b.Place.Y, X: motion.Lost}
	}
	switch b.Goal {
	case inline.Show:
		e.showBand(out, frame, &b, intact)
	case inline.Remove:
		e.reprint(&b)
		e.releaseBand(&b, true)
	case inline.Leave:
		if b.Place.Rows > 0 {
			d.ToRow(b.Place.Used)
		}
		e.releaseBand(&b, b.Place.Rows > 0 || b.Place.OnNewLine)
	}
	inserted := d.Synchronize(start)
	for i := range b.lineEnds {
		b.lineEnds[i] += inserted
	}
	frame.Table.Tidy()
	return inline.Result{Place: b.Place, Moved: b.moved, LineEnds: b.lineEnds}
}

// showBand brings a band up to date. intact tells whether the canvas is true of it.
func (e *Engine) showBand(out *terminfo.Output, frame *cell.Frame, b *band, intact bool) {
	d, start := e.device, len(out.Bytes)
	if len(b.History.Runs) > 0 {
		if intact, b.moved = intact && !b.Unsettled, true; intact {
			b.lineEnds, intact = d.InsertHistory(&b.History, b.Lines)
		}
	}
	if !intact {
		e.reprint(b)
		e.fitBand(frame, b, nil)
	} else if !e.canvas.isFor(frame) {
		e.fitBand(frame, b, e.canvas.front)
	}
	if b.Parks {
		frame.CursorY, frame.CursorX = e.restingPlace(frame)
	}
	e.drawBand(out, frame, b, len(out.Bytes) > start)
	c := e.canvas
	b.Place = inline.Place{Rows: c.lines, Cols: c.cols, Used: c.usedRows(), Y: frame.CursorY, X: frame.CursorX}
}

// drawBand runs the stages. While the terminal's width is unsettled, wrapping is turned off round them: text that
// wrapped on a narrower terminal would take the cursor to another row. If the stages send nothing, nor does this.
func (e *Engine) drawBand(out *terminfo.Output, frame *cell.Frame, b *band, scrolled bool) {
	d := e.device
	confined := b.Unsettled && !frame.Damage.Rows.Empty()
	before := len(out.Bytes)
	if confined {
		d.SetConfined(true)
	}
	drawing := len(out.Bytes)
	e.images.prepare(frame)
	if e.runStages(frame, scrolled); len(out.Bytes) == drawing {
		out.Bytes = out.Bytes[:before]
	} else if confined {
		d.SetConfined(false)
	}
}

// restingPlace returns where a hidden cursor is best kept in case of a resize. That is the band's first cell,
// as no rewrapping can put rows between it and the band's top. But a terminal with Reflow.CursorSlips may move a
// cursor that has text after it, so there it rests on the band's last character.
func (e *Engine) restingPlace(frame *cell.Frame) (y, x int) {
	for y := len(frame.Rows) - 1; y >= 0 && e.device.Reflow().CursorSlips; y-- {
		if row := frame.Rows[y]; textEnd(row) > 0 {
			return y, row.StartOf(textEnd(row) - 1)
		}
	}
	return 0, 0
}

// reprint erases the band, or finds a line for one, and prints the history there. It leaves a band of one blank row.
func (e *Engine) reprint(b *band) {
	d := e.device
	d.Cols = b.Cols // the cursor's prices may be those of another width, but are not used before Resize
	switch {
	case b.Place.Rows > 0:
		mayHaveRisen := d.Reflow().CursorRises && d.Cursor.At.X == motion.Lost
		if mayHaveRisen {
			d.UndoRise(b.Place.X)
		}
		e.climb(b)
		d.Truncate(0, min(b.Place.Rows, b.Lines))
		if b.Cols != b.Place.Cols || mayHaveRisen {
			d.Renew(b.Lines)
		}
	case b.Place.OnNewLine:
		d.Cursor.At = motion.Position{}
	default:
		d.Claim()
		d.Renew(b.Lines)
	}
	b.lineEnds = d.PrintHistory(&b.History)
	b.Place.Rows, b.moved = 1, true
}

// climb corrects the cursor's row for the rows that the terminal has added above it by rewrapping the band, which was
// drawn at a greater width. Where the terminal can back over wraps, it moves the cursor up instead of counting.
// Narrowed from 8 columns to 5, the cursor here is 2 rows from the top, not 1:
//
//	|12345678|     |12345|
//	|ab█     |     |678  |
//	               |ab█  |
func (e *Engine) climb(b *band) {
	d, was := e.device, b.Place
	if was.Y == 0 && was.X == 0 {
		return
	}
	if d.Reflow().BacksOverWraps && (b.Cols < was.Cols || b.Unsettled) {
		most := 2 * was.Cols / b.Cols // twice what is needed, in case the terminal has narrowed further
		for y := was.Y; y >= 0; y-- {
			d.ToRow(y)
			d.BackOverWraps(most)
		}
		return
	}
	c := e.canvas
	if b.Cols >= was.Cols || !d.Reflow().Rewraps || c == nil || c.lines != was.Rows || c.cols != was.Cols {
		return
	}
	for _, row := range c.front[:was.Y] {
		d.Cursor.At.Y += leastWraps(row[:textEnd(row)], b.Cols)
	}
	row := c.front[was.Y][:was.X+1]
	if d.Reflow().CursorLags {
		row = row[:was.X]
	}
	switch {
	case d.Reflow().CursorIsText:
		d.Cursor.At.Y += leastWraps(row, b.Cols)
	case d.Reflow().RewrapsCursorLine:
		d.Cursor.At.Y += leastWraps(row[:min(textEnd(c.front[was.Y]), len(row))], b.Cols)
	}
}

// textEnd returns the column after the last character of a row. Terminals differ on whether the blanks
// after that are part of the line.
func textEnd(row cell.Row) int {
	end := len(row)
	for end > 0 && (row[end-1].Glyph == ' ' || row[end-1] == device.Unknown) {
		end--
	}
	return end
}

// leastWraps returns how many times, at least, some cells wrap on a terminal of so many columns.
func leastWraps(cells cell.Row, cols int) (wraps int) {
	x := 0
	for _, c := range cells {
		width := c.Glyph.Width()
		if c.Glyph&cell.Disputed != 0 {
			width = min(width, 1)
		}
		if x += width; x > cols {
			x, wraps = width, wraps+1
		}
	}
	return wraps
}

// fitBand gives the band the frame's number of rows, and the stages a canvas for them. shown is what the band
// shows now, or nil if it is blank.
func (e *Engine) fitBand(frame *cell.Frame, b *band, shown cell.Grid) {
	d, rows := e.device, len(frame.Rows)
	if rows < b.Place.Rows {
		d.Truncate(rows, b.Place.Rows)
	}
	d.Extend(b.Place.Rows, rows)
	if !e.canvas.isFor(frame) {
		e.attach(frame)
	}
	c, whole := e.canvas, cell.Span{Hi: frame.Cols}
	c.fillFront(cell.Span{Hi: rows}, cell.Blank)
	for y, row := range shown[:min(len(shown), rows)] {
		copy(c.front[y], row)
		c.frontSum[y].update(row, whole)
		c.damage.Add(y, whole)
	}
	c.damageAll(frame)
	e.valid, b.moved = true, true
}

// releaseBand leaves the terminal fit for another program.
func (e *Engine) releaseBand(b *band, onNewLine bool) {
	e.device.Pen.Set(pen.Pen{})
	e.device.Pen.ReleasePairs()
	b.Place, e.canvas, e.valid = inline.Place{OnNewLine: onNewLine}, nil, false
}

// usedRows returns the number of rows down to the last that is not blank.
func (c *canvas) usedRows() int {
	rows := c.lines
	for rows > 0 && c.want[rows-1][0] == cell.Blank && c.want[rows-1][1:].Equal(c.want[rows-1][:c.cols-1]) {
		rows--
	}
	return rows
}
