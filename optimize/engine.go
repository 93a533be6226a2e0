// Package optimize turns a virtual screen into the cheapest bytes that make a terminal show it.
//
// It does no I/O and keeps no clock. Package screen uses it on a program's behalf; use it directly
// in a program that manages its terminal itself. That program sends smcup and rmcup, and writes
// what [Engine.Update] appends.
//
// Cost is time on the line, counted in characters: bytes, and delays at the line's speed.
package optimize

import (
	"errors"
	"fmt"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// ErrUnsuitable is wrapped by the error for a terminal that cannot run a full-screen program.
var ErrUnsuitable = errors.New("cannot run a full-screen program")

// Options say what the entry cannot. The zero value is safe on any line.
type Options struct {
	// Env is the terminal's environment, from which the locale, COLORTERM and NO_COLOR are read.
	Env []string
	// Verbatim says that LF reaches the terminal unchanged, not as CR LF.
	Verbatim bool
	// HardTabs allows moving by tab: the stops are where the entry says, and nothing expands tabs.
	HardTabs bool
	// FullXterm allows rep and cbt under a name that starts with xterm, which many emulators
	// claim without having them.
	FullXterm bool
}

// Engine remembers what one terminal shows. It is not safe for concurrent use, and a Buffer is best
// read by one Engine: each change of reader repaints.
type Engine struct {
	device
	filter filter

	// Both grids hold cells in the terminal's terms, so cells that would look alike are equal.
	want, front       cell.Grid
	wantSum, frontSum []digests
	grids             [2]cell.Grid // the same two, for the side table to find
	damage            cell.Damage  // where they may differ
	valid             bool         // front is what the terminal shows

	scrolled bool // in this frame
	scroller scroller
	tour     tour
	trial    cell.Row // a row as it would be after a shift
	blanks   cell.Row // a row as it would be after erasing
}

// New returns an Engine for t, which assumes nothing about what t shows.
func New(t *terminfo.Terminal, o Options) (*Engine, error) {
	e := &Engine{}
	e.init(t, o)
	if why := e.unsuitable(t.Entry()); why != "" {
		return nil, fmt.Errorf("terminal %q %w: %s; set TERM to the type of a video terminal, such as xterm-256color",
			t.Entry().Name(), ErrUnsuitable, why)
	}
	e.filter.init(&e.device, t.Entry())
	return e, nil
}

func (e *Engine) unsuitable(entry *terminfo.Entry) string {
	switch {
	case entry.Flag("gn"):
		return "it is a generic line, not a type of terminal (gn)"
	case entry.Flag("hc"):
		return "it prints on paper (hc)"
	case entry.Flag("os") && !entry.Flag("eo"):
		return "it cannot replace a character, only strike over it (os)"
	case !e.motions.complete(e.clear.present()):
		return "it has no way to move the cursor about the screen"
	}
	return ""
}

// Colors returns how many colours the terminal shows: 0, the size of its palette, or 1<<24.
func (e *Engine) Colors() int { return e.inks.count() }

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
	e.out, e.frame = out, frame
	e.leaveModes()
	start := len(out.Bytes)
	if frame.Reader != &e.grids || len(frame.Rows) != e.lines || frame.Cols != e.cols {
		e.attach(frame)
	}
	if !e.valid {
		e.restart(frame)
	}
	e.take(frame)
	e.scrolled = false
	e.scroll()
	e.wipe()
	e.paint(position{frame.CursorY, frame.CursorX})
	e.dropExtra()
	e.synchronize(start)
}

// Invalidate forgets all about the terminal, so that the next Update repaints it.
func (e *Engine) Invalidate() { e.valid, e.modesInDoubt = false, e.lines > 0 }

// Yield prepares for sequences that the caller sends itself: it turns attributes and colours off,
// and forgets them and the cursor. If those sequences change the text, call Invalidate too.
func (e *Engine) Yield(out *terminfo.Output) {
	e.out = out
	e.plainPen()
	e.penKnown, e.at = false, nowhere
	e.valid = e.valid && e.motions.anchored()
}

// Finish leaves the terminal fit for a shell: attributes and colours off, and the cursor at the start
// of the last line. The next Update repaints.
func (e *Engine) Finish(out *terminfo.Output) {
	if e.lines == 0 {
		return
	}
	e.out = out
	if !e.valid {
		e.recover()
	}
	e.plainPen()
	e.pairs.release(out)
	if e.at != nowhere || e.motions.anchored() {
		e.move(position{e.lines - 1, 0})
	}
	e.valid = false
}

// attach sizes the engine for a frame.
func (e *Engine) attach(frame *cell.Frame) {
	lines, cols := len(frame.Rows), frame.Cols
	e.resize(lines, cols)
	e.want, e.front = cell.NewGrid(lines, cols, cell.Blank), cell.NewGrid(lines, cols, cell.Blank)
	e.wantSum, e.frontSum = newDigests(lines, cols), newDigests(lines, cols)
	e.trial, e.blanks = make(cell.Row, cols), make(cell.Row, cols)
	e.damage = cell.NewDamage(lines, cols)
	e.scroller.resize(lines, cols)
	e.tour.reserve(strokesPerRow * lines)
	e.grids = [2]cell.Grid{e.want, e.front}
	frame.Reader = &e.grids
	e.valid = false
}

// restart brings a terminal in any state to a known one.
func (e *Engine) restart(frame *cell.Frame) {
	e.recover()
	fill := unknown
	if e.clearScreen() {
		fill = cell.Blank
	}
	e.fillFront(cell.Span{Hi: e.lines}, fill)
	for y := range e.lines {
		frame.Damage.Add(y, cell.Span{Hi: e.cols})
	}
	e.valid = true
}

// unknown is in front where the terminal may show anything. It equals no cell of want.
var unknown = cell.Cell{}

// fillFront records that whole rows of the terminal now hold c.
func (e *Engine) fillFront(rows cell.Span, c cell.Cell) {
	for y := rows.Lo; y < rows.Hi; y++ {
		e.front[y].Fill(c)
		e.frontSum[y].fill(c, e.cols)
		e.damage.Add(y, cell.Span{Hi: e.cols})
	}
}

// take reads what has changed in the frame into want.
func (e *Engine) take(frame *cell.Frame) {
	if e.pairs.present() && !frame.Damage.Rows.Empty() {
		e.allotPairs(frame)
	}
	for y := frame.Damage.Rows.Lo; y < frame.Damage.Rows.Hi; y++ {
		span := frame.Damage.Spans[y]
		if span.Empty() {
			continue
		}
		changed := e.filter.row(e.want[y], frame.Rows[y], y, span)
		e.wantSum[y].update(e.want[y], changed)
		e.damage.Add(y, changed)
	}
	frame.Damage.Clear()
}
