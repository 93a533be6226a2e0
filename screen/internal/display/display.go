// Package display knows what a terminal shows and what it should show, and makes the bytes between the two.
// It does no I/O, so its lock is never held for long.
//
// A frame takes three steps. Commit fixes what it holds: the windows, the settings and the scrollback as they are
// at that moment. AppendFrame makes the bytes, at once or when a slow link has room. Wrote says how many went out.
package display

import (
	"sync"
	"time"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen/internal/observe"
	"github.com/curses/curses/screen/internal/scrollback"
	"github.com/curses/curses/screen/internal/settings"
	"github.com/curses/curses/screen/internal/size"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// Config is what a Display draws, and on what.
type Config struct {
	Stack      *window.Stack // of the terminal's size
	Requests   *settings.Requests
	Scrollback *scrollback.Buffer
	Observer   observe.Observer // nil except under screentest

	Entry        *terminfo.Entry // with Capabilities applied
	Capabilities string          // the program's changes to the entry
	Charset      locale.Charset
	Baud         int
	Options      optimize.Options
}

// A Display makes the output for one terminal.
type Display struct {
	cfg      Config
	composed *window.Buffer // the stack's own picture

	mu          sync.Mutex
	t           terminal
	live        bool   // the screen has the terminal, so frames may be sent
	inlineLines int    // as the program last asked
	amendments  string // the terminal's changes to the entry, in the engine that is in use
	drawers     int    // how many calls of Screen.Frame are drawing
	committed   bool   // there has been a Commit
	waiting     bool   // the last Commit has yet to be made into bytes
	rehearsal   rehearsal
}

// New returns a Display that is not live.
func New(cfg Config) (*Display, error) {
	p, err := newPainter(cfg.Entry, &cfg)
	if err != nil {
		return nil, err
	}
	picture := cfg.Stack.Compose()
	d := &Display{cfg: cfg, composed: picture, t: terminal{painter: p, picture: picture, size: size.Of(picture.Size())}}
	d.t.settings.Terminal = settings.Terminal{Entry: cfg.Entry, Env: cfg.Options.Env, Charset: cfg.Charset, Root: cfg.Stack.Root()}
	return d, nil
}

// Start lets frames be sent. Others may have written to the terminal, so the next starts afresh.
func (d *Display) Start() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.live, d.t.reservation, d.t.resized = true, nil, false
	d.t.band.abandon()
	d.t.painter.Invalidate()
}

// Stop lets no more frames be sent.
func (d *Display) Stop() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.live = false
}

// Live reports whether frames may be sent.
func (d *Display) Live() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.live
}

// Inline reports whether the program has asked for an inline screen.
func (d *Display) Inline() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.inlineLines > 0
}

// BeginDrawing keeps the windows and settings out of every Commit until EndDrawing, as they are half drawn.
func (d *Display) BeginDrawing() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.drawers++
}

// EndDrawing ends what BeginDrawing began.
func (d *Display) EndDrawing() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.drawers--
}

// Commit fixes what the next frame holds. It replaces a frame that is still waiting, except for that frame's
// commands and scrollback. With makeRoom, the scrollback is committed even while the windows are being drawn.
func (d *Display) Commit(makeRoom bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.commitLocked(makeRoom)
}

func (d *Display) commitLocked(makeRoom bool) {
	if !d.live {
		return
	}
	t := &d.t
	if d.drawers == 0 {
		t.picture, t.inlineLines, d.committed = d.cfg.Stack.Compose(), d.inlineLines, true
		t.settings.Commit(d.cfg.Requests, t.inlineLines == 0)
	} else if makeRoom && t.inlineLines == 0 {
		// No inline frame has been finished, and the scrollback needs one to go above. This one is blank.
		t.picture, t.inlineLines, d.committed = window.NewStack(1, t.size.Cols, window.Options{}).Compose(), 1, true
		t.settings.Commit(d.cfg.Requests, false)
	}
	if (d.drawers == 0 || makeRoom) && (t.inlineLines > 0 || t.band.active) {
		d.cfg.Scrollback.Commit()
	}
	d.waiting = d.committed
}

// Waiting reports whether there is a frame to send.
func (d *Display) Waiting() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.live && d.waiting
}

// A Frame describes the output of one frame.
type Frame struct {
	// Made is false if no frame was waiting.
	Made bool
	// DrawingEnd is the length of the output before the program's commands, which may hold anything.
	DrawingEnd int
	// LeftBand says that the frame is the first on the whole screen after inline ones.
	LeftBand bool
	// FindBand says that the frame may have moved an inline screen whose mouse is on. The cursor is then
	// in row CursorRow of the root.
	FindBand  bool
	CursorRow int
}

// AppendFrame appends the frame that is waiting, if there is one. The caller writes the bytes and then calls Wrote.
func (d *Display) AppendFrame(out *terminfo.Output) Frame {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.appendFrameLocked(out)
}

// CommitAndAppendFrame is Commit and AppendFrame as one step.
func (d *Display) CommitAndAppendFrame(out *terminfo.Output, makeRoom bool) Frame {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.commitLocked(makeRoom)
	return d.appendFrameLocked(out)
}

func (d *Display) appendFrameLocked(out *terminfo.Output) (f Frame) {
	if !d.live || !d.waiting {
		return f
	}
	d.waiting = false
	t := &d.t
	var history cell.History
	if t.inlineLines > 0 || t.band.active {
		history = d.historyLocked()
	}
	f.Made, f.LeftBand = true, t.band.active && t.inlineLines == 0
	f.DrawingEnd = t.appendFrame(out, history)
	if t.band.active && t.band.moved && t.settings.WantsMouse() {
		f.FindBand, f.CursorRow, t.band.moved = true, t.band.place.Y, false
	}
	if d.cfg.Observer != nil {
		d.cfg.Observer.Observe(observe.Frame{Buffer: t.picture, CursorHidden: t.settings.CursorHidden()})
	}
	return f
}

// AppendCutEnd ends a sequence that a failed write has cut, so that questions can follow. The caller writes the bytes
// and then calls Wrote.
func (d *Display) AppendCutEnd(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.t.cutByFailure {
		d.t.endCutSequence(out)
	}
}

// AppendKeyboardAgain is settings.State.AppendKeyboardAgain. The caller writes the bytes and then calls Wrote.
func (d *Display) AppendKeyboardAgain(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.t.settings.AppendKeyboardAgain(d.t.writer(out))
}

// historyLocked returns the committed scrollback, for a write that is to send it.
func (d *Display) historyLocked() cell.History {
	history := d.cfg.Scrollback.Committed()
	if d.cfg.Observer != nil {
		d.cfg.Observer.ObserveHistory(history)
	}
	return history
}

// Wrote takes note of a write that sent n bytes. After a failure, even those may not all have arrived.
func (d *Display) Wrote(n int, failed bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := &d.t
	t.settings.Settle(n, failed)
	if lines := t.band.settle(n, failed); lines > 0 {
		d.cfg.Scrollback.Drop(lines)
	}
	if failed {
		t.cutShort, t.cutByFailure = true, t.cutByFailure || n > 0
		t.painter.distrust()
	} else if !t.cutShort {
		t.cutByFailure = false
	}
}

// Invalidate makes the next frame a repaint, which is right whatever has been written to the terminal.
func (d *Display) Invalidate() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.t.cutShort = d.t.cutShort || d.t.settings.Touched()
	d.t.painter.Invalidate()
}

// OutputDiscarded takes note that the system has thrown away output that the terminal had yet to take, as it does
// on Ctrl-C, Ctrl-\ and Ctrl-Z. The next output sends every mode again.
func (d *Display) OutputDiscarded() {
	d.Invalidate()
	d.mu.Lock()
	defer d.mu.Unlock()
	d.t.settings.Doubt(true)
}

// CursorMoved takes note that another program may have moved the cursor, so an inline screen cannot find its rows.
func (d *Display) CursorMoved() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.t.band.abandon()
	d.t.band.write.before = d.t.band.place
	if d.t.band.active {
		d.t.painter.Invalidate()
	}
}

// SetInline gives the root so many lines, or with 0 the whole screen. It does nothing on a terminal that cannot
// draw a band.
func (d *Display) SetInline(lines int) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if lines != d.inlineLines && dialect.DrawsInline(d.cfg.Entry) {
		d.inlineLines = lines
		d.sizeRootLocked()
	}
}

// Resize takes note of the terminal's size. It repaints too, as the engine would not notice a size that comes
// back before the next frame.
func (d *Display) Resize(s size.Size) {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := &d.t
	if s.Cols != t.size.Cols {
		t.band.settledAt = time.Now().Add(settleTime)
	}
	t.size, t.resized, t.band.resized, t.reservation = s, true, true, nil
	d.sizeRootLocked()
	t.painter.Invalidate()
}

// sizeRootLocked resizes the root. That blanks the stack's own picture, so the committed frame gets a copy first.
func (d *Display) sizeRootLocked() {
	t := &d.t
	height := func(inlineLines int) int {
		if inlineLines == 0 {
			return t.size.Lines
		}
		return min(inlineLines, t.size.Lines)
	}
	if d.committed {
		t.picture = (*window.Buffer)((*cell.Buffer)(t.picture).Resized(height(t.inlineLines), t.size.Cols))
	}
	d.cfg.Stack.Resize(height(d.inlineLines), t.size.Cols)
}

// Amend takes an engine for the entry with the terminal's changes, and over those the program's own.
// If that is a change, the next frame is a repaint; with repaintNow, the last frame is waiting again.
func (d *Display) Amend(amendments string, repaintNow bool) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if amendments == d.amendments {
		return nil
	}
	entry, err := d.cfg.Entry.With(amendments)
	if err == nil {
		entry, err = entry.With(d.cfg.Capabilities)
	}
	if err != nil {
		return err
	}
	p, err := newPainter(entry, &d.cfg)
	if err != nil {
		return err
	}
	if d.t.touched() {
		p.distrust()
		d.t.foreignLink = true
		d.waiting = d.waiting || repaintNow && !d.t.afterForeign
	}
	d.t.painter, d.amendments = p, amendments
	return nil
}

// Entry returns the entry that the engine draws by.
func (d *Display) Entry() *terminfo.Entry {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.t.painter.term.Entry()
}

// Colors returns how many colours the engine draws with.
func (d *Display) Colors() int {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.t.painter.engine.Colors()
}
