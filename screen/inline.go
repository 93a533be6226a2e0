package screen

import (
	"time"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// settleTime is how long after a change of width the screen allows that the terminal may be narrower than it knows.
// While a window is dragged, tmux tells of its size only four times a second.
const settleTime = time.Second

// inline is the part of a display that puts the screen in a band of rows at the cursor.
type inline struct {
	lines    int    // how many the program wants; 0 for the whole screen
	terminal extent // the size of the whole screen
	active   bool   // the last frame was inline

	band      cell.Band
	before    cell.Place // the band's place before the write under way
	reshaped  bool       // the root or the terminal has changed size since the last frame
	settledAt time.Time  // when settleTime ends; zero once it has
}

// SetInline confines the screen to the given number of lines at the terminal's cursor, and leaves the text above
// them alone. With 0 or less the screen fills the terminal, which is the default. SetInline may be called at any
// time. The root has its new size, cut to the terminal's height, when the call returns, and no KEY_RESIZE
// follows. The terminal changes with the next Refresh.
//
// When an inline screen closes or is suspended, the last Refresh stays on the terminal, and the cursor goes
// below its last line that is not blank. The mouse is reported in the root's coordinates, so Y is negative above it.
//
// On a terminal that has no relative cursor motions, SetInline does nothing.
func (s *Screen) SetInline(lines int) {
	d := s.display
	d.mu.Lock()
	defer d.mu.Unlock()
	if lines = max(lines, 0); lines != d.inline.lines && dialect.DrawsInline(d.entry) {
		d.inline.lines, d.modes.wanted[fullScreen] = lines, onIf(lines == 0)
		d.sizeRoot()
	}
}

// keepInlineOutput stops Ctrl-C and Ctrl-Z from discarding the tty's pending output while the screen is inline.
// Lines of history would be lost, and so would the count of the cursor's row. The caller holds life.mu.
func (s *Screen) keepInlineOutput() {
	d := s.display
	d.mu.Lock()
	isInline := d.inline.lines > 0
	d.mu.Unlock()
	if s.port.ownOutput() {
		s.life.keepLateError(s.port.outTTY.KeepOutput(isInline))
	}
}

// setTerminalSize takes note of the size of the whole screen.
func (d *display) setTerminalSize(e extent) {
	if e.cols != d.inline.terminal.cols {
		d.inline.settledAt = time.Now().Add(settleTime)
	}
	d.inline.terminal = e
	d.sizeRoot()
}

func (d *display) sizeRoot() {
	in := &d.inline
	lines := in.terminal.lines
	if in.lines > 0 {
		lines = min(lines, in.lines)
	}
	d.stack.Resize(lines, in.terminal.cols)
	in.reshaped = true
}

// switchScreens begins a frame by leaving the band for the whole screen, or the reverse, if the program asks for that.
func (d *display) switchScreens(out *terminfo.Output) {
	in := &d.inline
	switch {
	case in.lines > 0 && d.modes.sent[fullScreen] != off:
		d.popKeyboard(out)
		d.engine.Finish(out)
		d.put(out, "el") // without an alternate screen, the band begins on this line
		d.switchMode(out, fullScreen, off)
		d.forgetScreen()
	case in.lines == 0 && in.active:
		d.popKeyboard(out)
		d.updateBand(out, cell.Remove)
		if !d.has("smcup") {
			for range in.terminal.lines - 1 {
				out.Bytes = append(out.Bytes, '\n') // what is about to be cleared scrolls into the history
			}
		}
		in.band.Place = cell.Place{}
		d.inquiry.forgetTop()
		d.forgetScreen()
	}
	in.active = in.lines > 0
}

// popKeyboard ends kitty's keyboard mode, which belongs to the screen that is being left.
func (d *display) popKeyboard(out *terminfo.Output) {
	if d.modes.sent[kittyKeys] != off {
		d.switchMode(out, kittyKeys, off)
	}
}

// updateBand has the engine show, leave or remove the band. Unless it leaves it, the lines of scrollback that
// are waiting go out too.
func (d *display) updateBand(out *terminfo.Output, goal cell.Goal) {
	in, b := &d.inline, &d.inline.band
	if !in.settledAt.IsZero() && time.Now().After(in.settledAt) {
		in.settledAt = time.Time{}
	}
	b.Goal, b.Lines, b.Cols = goal, in.terminal.lines, in.terminal.cols
	b.Parks, b.Unsettled = d.modes.wanted[cursorVisibility] == invisible, !in.settledAt.IsZero()
	if goal != cell.Leave {
		b.History = d.scrollback.take()
	}
	if d.observer != nil {
		d.observer.ObserveHistory(b.History)
	}
	frame := frameOf(d.back)
	frame.Band = b
	d.engine.Update(out, d.back)
	frame.Band, b.History, in.reshaped = nil, cell.History{}, false
}

func frameOf(back *window.Buffer) *cell.Frame { return (*cell.Buffer)(back).Frame() }

// askForTop ends a frame by asking where the cursor is, if the mouse needs that and the band may have moved.
func (d *display) askForTop(out *terminfo.Output) {
	b := &d.inline.band
	if !d.inline.active || !b.Moved || d.modes.wanted[mouseReports] == off || !d.hasMouse {
		return
	}
	if d.inquiry.oweTop(b.Place.Y) {
		out.Bytes = append(out.Bytes, dialect.CursorPosition.Sequence()...)
		b.Moved, d.askedTop = false, true
	}
}

// leaveBand is the part of a farewell that leaves the last frame on the terminal, with the cursor below it.
// It composes the windows again only if the size has changed, so that a signal does not show a frame that the
// program has half drawn.
func (d *display) leaveBand(out *terminfo.Output) {
	in := &d.inline
	if in.lines > 0 && (in.reshaped || d.scrollback.hasLines()) {
		if in.reshaped {
			d.stack.Compose()
		}
		d.updateBand(out, cell.Show)
	}
	d.forgetScreen()
	d.updateBand(out, cell.Leave)
}

// printScrollback ends a farewell with the lines that are still waiting.
func (d *display) printScrollback(out *terminfo.Output) {
	if d.scrollback.hasLines() {
		d.forgetScreen()
		d.updateBand(out, cell.Remove)
	}
}

// keepCursor saves the cursor before sequences that a terminal may take for a move, since an inline screen
// could not find its rows again. If it reports true, rc must follow them. Konsole takes the end of kitty's
// keyboard mode for rc itself, which is then harmless.
func (d *display) keepCursor(out *terminfo.Output) bool {
	if !d.inline.active || !d.has("sc") || !d.has("rc") {
		return false
	}
	d.put(out, "sc")
	return true
}

// settleBand ends a write of which n bytes went out. If it failed midway, nobody knows which row the cursor is on.
func (d *display) settleBand(n int, failed bool) {
	in := &d.inline
	d.scrollback.settle(n)
	switch {
	case !failed && d.modes.sent[fullScreen] == off:
		d.modes.used[fullScreen] = false // another rmcup would take the cursor back to where the whole screen began
	case failed && n == 0:
		in.band.Place = in.before
	case failed:
		in.band.Place = cell.Place{}
	}
	if failed && d.askedTop {
		d.inquiry.cancelTop()
	}
	in.before, d.askedTop = in.band.Place, false
}

// abandonBand takes note that another program may have moved the cursor. The next frame starts afresh there.
func (d *display) abandonBand() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.inline.band.Place, d.inline.before = cell.Place{}, cell.Place{}
	if d.inline.active {
		d.forgetScreen()
	}
}
