package display

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/screen/internal/settings"
	"github.com/curses/curses/screen/internal/size"
	"github.com/curses/curses/terminfo"
)

// NeedsEnding reports whether anything is left to undo, or the last lines of scrollback are waiting.
func (d *Display) NeedsEnding() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.t.touched() || d.cfg.Scrollback.HasLastLines()
}

// AppendLastFrame appends the frame that a slow link has left waiting, unless it would vanish with the alternate
// screen. It is for a Display that has been stopped. The caller writes the bytes and then calls Wrote.
func (d *Display) AppendLastFrame(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := &d.t
	isInline := t.inlineLines > 0 || t.band.active
	if d.waiting && (isInline || !t.has("smcup") || t.settings.HasCommands()) {
		var history cell.History
		if isInline {
			history = d.historyLocked()
		}
		t.settings.WantNoReports(d.cfg.Requests)
		t.appendFrame(out, history)
	}
	d.waiting = false
}

// HasReports reports whether the terminal has been asked for the mouse or for kitty's keys.
func (d *Display) HasReports() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.t.settings.HasReports()
}

// AppendReportsOff appends what stops the terminal's reports, ahead of the rest of the ending. The caller writes the
// bytes and then calls Wrote.
func (d *Display) AppendReportsOff(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := &d.t
	t.cutShort = true // Ctrl-C may have cut a frame, and what follows must not land inside a title
	t.endCutSequence(out)
	t.settings.Doubt(false)
	t.settings.AppendReportsOff(t.writer(out))
}

// AppendEnding appends the last output before the terminal is given back: all that undoes what frames have done,
// and the commands and scrollback that are still waiting. The caller writes the bytes and then calls Wrote.
func (d *Display) AppendEnding(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := &d.t
	t.settings.CommitCommands(d.cfg.Requests)
	d.cfg.Scrollback.Commit()
	history := d.historyLocked()
	if t.touched() {
		t.cutShort = true
		t.endCutSequence(out)
	}
	if t.band.place.Rows > 0 && t.inlineLines > 0 && !t.settings.OnWholeScreen() && (t.band.resized || len(history.Runs) > 0) {
		t.updateBand(out, inline.Show, history) // the last frame stays, at the new size and below all the scrollback
		history = cell.History{}
	}
	t.appendUndo(out)
	if len(history.Runs) > 0 {
		t.painter.Invalidate()
		t.updateBand(out, inline.Remove, history)
	}
}

// Released takes note that others have the terminal now, even if the ending could not be sent.
func (d *Display) Released() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.t.band.lose()
}

// A rehearsal is the undoing of a terminal, worked out on a copy of its state.
type rehearsal struct {
	painter *painter // nil until it is needed
	of      undoKey
	out     terminfo.Output
}

// An undoKey holds all that the bytes of an undoing depend on.
type undoKey struct {
	modes      settings.UndoKey
	size       size.Size
	resized    bool
	touched    bool
	leavesBand bool
	rowsDown   int
	imageSlots int
}

// Undo returns the bytes that would give the terminal back after all the output made so far, and whether they
// differ from the last call's. It changes nothing. The bytes are valid until the next call.
func (d *Display) Undo() (undo []byte, changed bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	r, b := &d.rehearsal, &d.t.band
	key := undoKey{d.t.settings.UndoKey(), d.t.size, d.t.resized, d.t.touched(), b.needsLeaving(), b.place.Used - b.place.Y, d.t.imageSlots}
	if b.place.Rows == 0 {
		key.rowsDown = b.rowsToPass
	}
	if key == r.of {
		return r.out.Bytes, false
	}
	r.of, r.out = key, terminfo.Output{Bytes: r.out.Bytes[:0]}
	if !d.t.touched() {
		return nil, true
	}
	if r.painter == nil || r.painter.term.Entry() != d.t.painter.term.Entry() {
		r.painter, _ = newPainter(d.t.painter.term.Entry(), &d.cfg) // the same entry has made one already
	}
	t := d.t
	t.painter, t.settings, t.cutShort, t.foreignLink = r.painter, t.settings.Clone(), true, true
	t.painter.distrust()
	t.endCutSequence(&r.out)
	t.appendUndo(&r.out)
	return r.out.Bytes, true
}
