package display

// This file makes room for foreign output: bytes that the program sends itself, and the cells that they draw in.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/terminfo"
)

// Claim says who draws in a rectangle of the terminal, from the next frame that is made on.
func (d *Display) Claim(rows, cols cell.Span, claim cell.Claim) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := &d.t
	t.reservation = t.reservation.With(t.size.Lines, t.size.Cols, rows, cols, claim)
}

// AppendForeignStart appends what must come before foreign output, and reports whether there may be any now.
// If it reports true, the caller writes the bytes and then calls Wrote.
func (d *Display) AppendForeignStart(out *terminfo.Output) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	if t := &d.t; d.live && !t.afterForeign {
		if t.afterForeign = true; t.painter.painted {
			t.painter.Yield(out)
		}
	}
	return d.live
}

// AfterForeign reports whether the last output was foreign, and so may have stopped in the middle of a sequence.
func (d *Display) AfterForeign() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.t.afterForeign
}

// forgetForeign begins a frame by forgetting the cursor and the pen, if foreign output may have changed them.
// A program that has reserved cells may write to the terminal's file, which the screen cannot see.
func (t *terminal) forgetForeign(out *terminfo.Output) {
	if (t.afterForeign || t.reservation != nil) && t.painter.painted {
		t.painter.Yield(out)
	}
	t.afterForeign = false
}

// drawAroundReserved draws the whole screen, but for the cells that the program holds.
func (t *terminal) drawAroundReserved(out *terminfo.Output) {
	frame := (*cell.Buffer)(t.picture).Frame()
	attach := func(r cell.Reservation) {
		frame.Lock()
		defer frame.Unlock()
		frame.Reservation = r
	}
	attach(t.reservation)
	t.painter.drawWhole(out, t.picture, t.size)
	attach(nil)
	t.reservation = t.reservation.Settled()
}
