// Package optimize turns a virtual screen into the cheapest bytes that make a terminal show it.
//
// It never touches the terminal, and keeps no clock. Package screen uses it on a program's behalf; use it directly
// in a program that manages its terminal itself. That program sends smcup and rmcup, and writes
// what [Engine.Update] appends.
//
// Cost is time on the line, counted in characters: bytes, and delays at the line's speed.
package optimize

import (
	"errors"
	"fmt"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// ErrUnsuitable is wrapped by the error for a terminal that cannot run a full-screen program.
var ErrUnsuitable = errors.New("cannot run a full-screen program")

// Options say what the entry cannot. The zero value is safe on any line.
type Options struct {
	// Env is the terminal's environment, from which the locale, COLORTERM and NO_COLOR are read,
	// and the variables by which GNU screen, tmux, Emacs and JediTerm show themselves.
	Env []string
	// Verbatim says that LF reaches the terminal unchanged, not as CR LF.
	Verbatim bool
	// HardTabs allows moving by tab: the stops are where the entry says, and nothing expands tabs.
	HardTabs bool
	// FullXterm allows rep, cbt, indn and rin under a name that starts with xterm, which many emulators
	// claim without having them.
	FullXterm bool
}

// Engine remembers what one terminal shows. It is not safe for concurrent use, and a Buffer is best
// read by one Engine: each change of reader repaints.
type Engine struct {
	device *device.Device // knows the terminal
	canvas *canvas        // what it shows and should show; nil before the first frame
	images *images

	// The stages, which decide what to send. They are made anew with the canvas.
	filter   filter
	scroller scroller
	wiper    wiper
	painter  painter
	marked   *markedPainter // takes the painter's place where attributes are markers; else nil

	valid        bool // the canvas is true of the terminal
	modesInDoubt bool // a frame may have been cut short
}

// New returns an Engine for t, which assumes nothing about what t shows.
func New(t *terminfo.Terminal, o Options) (*Engine, error) {
	d := device.New(t, device.Options(o))
	if why := d.Unsuitable(); why != "" {
		return nil, fmt.Errorf("terminal %q %w: %s; set TERM to the type of a video terminal, such as xterm-256color",
			t.Entry().Name(), ErrUnsuitable, why)
	}
	if err := dialect.CheckGraphics(t.Entry()); err != nil {
		return nil, err
	}
	return &Engine{device: d, images: &images{device: d}}, nil
}

// Colors returns how many colours the terminal shows: 0, the size of its palette, or 1<<24.
func (e *Engine) Colors() int { return e.device.Pen.Colors() }

// Update appends to out what makes the terminal show back, and nothing if it already does.
// The first call, and the first after a change of size, clears the screen and paints all of it.
// If out does not reach the terminal whole, call Invalidate.
func (e *Engine) Update(out *terminfo.Output, back *window.Buffer) {
	frame := (*cell.Buffer)(back).Frame()
	frame.Lock()
	defer frame.Unlock()
	if len(frame.Rows) == 0 {
		return
	}
	e.device.SetOutput(out, frame)
	e.setInline(false)
	e.leaveModes()
	start := len(out.Bytes)
	if !e.canvas.isFor(frame) {
		e.attach(frame)
	}
	e.respect(frame.Reservation)
	if !e.valid || e.images.cellSizeChanged(frame) {
		e.restart(frame)
	}
	e.respect(e.images.prepare(frame))
	e.canvas.takeClaims(frame)
	e.runStages(frame, false)
	if e.images.send(frame) {
		e.device.Move(motion.Position{Y: frame.CursorY, X: frame.CursorX})
	}
	e.canvas.reservation = nil
	e.device.Synchronize(start)
	frame.Table.Tidy()
}

// runStages brings the terminal up to date. Only the first stage and the last are needed for a right
// screen. Those between change the terminal and the canvas alike, so a bad guess there costs only bytes.
// scrolled tells whether the terminal may have scrolled in this frame already.
func (e *Engine) runStages(frame *cell.Frame, scrolled bool) {
	cursor := motion.Position{Y: frame.CursorY, X: frame.CursorX}
	if e.marked != nil {
		e.runMarkedStages(frame, cursor)
		return
	}
	e.filter.take(frame)
	scrolled = e.scroller.scroll() || scrolled
	e.wiper.wipe()
	e.painter.paint(cursor, scrolled)
}

// runMarkedStages is runStages for a terminal that keeps attributes as markers in the row. Each row closes
// its own highlights, so rows scroll as they do elsewhere.
func (e *Engine) runMarkedStages(frame *cell.Frame, cursor motion.Position) {
	e.marked.take(&e.filter, frame)
	e.scroller.scroll()
	if e.marked.erasesMarkers() {
		e.wiper.wipe()
	}
	e.marked.paint(cursor)
}

// Invalidate forgets all about the terminal, so that the next Update repaints it.
func (e *Engine) Invalidate() { e.valid, e.modesInDoubt = false, e.canvas != nil }

// Yield prepares for sequences that the caller sends itself: it turns attributes and colours off,
// and forgets them and the cursor. If those sequences change the text, call Invalidate too.
func (e *Engine) Yield(out *terminfo.Output) {
	d := e.device
	d.SetOutput(out, nil)
	d.Pen.Set(pen.Pen{})
	if d.Markers == nil { // making sure of the pen would store a marker, wherever the cursor then is
		d.Pen.Doubt()
	}
	if d.Inline() {
		return // the caller must leave the cursor where it is, since a band has no way to find it again
	}
	d.Cursor.At = motion.Nowhere
	e.valid = e.valid && d.Cursor.Anchored()
}

// Finish leaves the terminal fit for a shell: attributes and colours off, images freed, and the cursor at the start
// of the last line. The next Update repaints.
func (e *Engine) Finish(out *terminfo.Output) {
	if e.canvas == nil || e.device.Inline() { // the goals Leave and Remove do this for a band
		return
	}
	d := e.device
	d.SetOutput(out, nil)
	if !e.valid {
		e.leaveModes()
		d.Recover()
	}
	if e.marked != nil {
		e.marked.finish()
	}
	d.Pen.Set(pen.Pen{})
	d.Pen.ReleasePairs()
	e.images.restart()
	if d.Cursor.At != motion.Nowhere || d.Cursor.Anchored() {
		d.Move(motion.Position{Y: d.Lines - 1})
	}
	e.valid = false
}

// leaveModes ends the modes that a frame may have left on, once after each Invalidate.
func (e *Engine) leaveModes() {
	if e.modesInDoubt {
		e.device.LeaveModes()
		e.modesInDoubt = false
	}
}

// attach makes a canvas and stages of a frame's size. Nothing of the old ones is kept, so the memory of
// a larger screen is given back.
func (e *Engine) attach(frame *cell.Frame) {
	d, c := e.device, newCanvas(frame)
	d.Resize(c.lines, c.cols)
	guess := newEstimator(d, c)
	*e = Engine{
		device: d, canvas: c, images: e.images,
		filter: filter{d, c, e.images, make(cell.Row, c.cols)}, scroller: newScroller(d, c, guess), wiper: wiper{d, c, guess}, painter: newPainter(d, c, guess),
		marked: newMarkedPainter(d, c),
	}
}

// restart brings a terminal in any state to a known one.
func (e *Engine) restart(frame *cell.Frame) {
	e.device.Recover()
	e.images.restart()
	if e.marked != nil {
		e.device.ResetMarkers()
	}
	if e.canvas.reservation == nil {
		e.canvas.fillFront(cell.Span{Hi: e.canvas.lines}, e.device.Clear())
	} else {
		e.clearAround()
	}
	e.canvas.damageAll(frame)
	e.valid = true
}
