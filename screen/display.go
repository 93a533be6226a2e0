package screen

import (
	"sync"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen/internal/probe"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A display knows what the terminal shows and what it should show, and makes the bytes between the two.
// It does no I/O, so its lock is never held for long.
type display struct {
	entry    *terminfo.Entry
	stack    *window.Stack
	observer probe.Observer // nil but under screentest

	mu     sync.Mutex
	term   *terminfo.Terminal
	engine *optimize.Engine
	live   bool // frames may be sent

	modes   modes
	title   title
	palette ownColors
	queued  []command
}

func newDisplay(cfg *Config, entry *terminfo.Entry, charset locale.Charset, stack *window.Stack) (*display, error) {
	term := terminfo.NewTerminal(entry, cfg.Baud)
	engine, err := optimize.New(term, optimize.Options{
		Env: cfg.Env, Verbatim: cfg.Verbatim, HardTabs: cfg.HardTabs, FullXterm: cfg.FullXterm,
	})
	if err != nil {
		return nil, err
	}
	d := &display{entry: entry, stack: stack, term: term, engine: engine, title: title{charset: charset}}
	d.observer, _ = cfg.Out.(probe.Observer)
	d.modes.wanted[fullScreen], d.modes.wanted[keypad] = on, on
	d.modes.wanted[metaKey] = onIf(cfg.Meta)
	return d, nil
}

// frame appends all that brings the terminal up to date. A call of wrote must follow.
func (d *display) frame(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if !d.live {
		return
	}
	back := d.stack.Compose()
	d.changeModes(out, &d.modes.wanted)
	d.appendNewColors(out)
	d.engine.Update(out, back)
	if len(d.queued) > 0 {
		d.engine.Yield(out)
		d.appendQueued(out)
		d.engine.Update(out, back) // puts the cursor back
	}
	if d.observer != nil {
		d.observer.Observe(probe.Frame{Buffer: back, CursorHidden: d.modes.wanted[cursorVisibility] == invisible})
	}
}

// farewell appends all that undoes what frames have done. A call of wrote must follow.
func (d *display) farewell(out *terminfo.Output) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.modes.sent[fullScreen] != off {
		d.engine.Finish(out)
		d.put(out, "el") // without a second screen, the shell's prompt comes on this line
	}
	d.appendQueued(out)
	d.changeModes(out, &modeValues{})
}

// owesFarewell reports whether any mode is set, or may be.
func (d *display) owesFarewell() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.modes.sent != modeValues{}
}

// wrote takes note of how a write went. After a failure nobody knows how much of it arrived.
func (d *display) wrote(err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.modes.settle(err == nil)
	if err != nil {
		d.engine.Invalidate()
	}
}

// setLive starts or stops frames. While they were stopped, others may have written to the terminal.
func (d *display) setLive(live bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.live = live; live {
		d.engine.Invalidate()
	}
}

func (d *display) invalidate() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.engine.Invalidate()
}

// resize invalidates too, as the engine would not notice a size that comes back before the next frame.
func (d *display) resize(e extent) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.stack.Resize(e.lines, e.cols)
	d.engine.Invalidate()
}

// put appends a capability if the terminal has it.
func (d *display) put(out *terminfo.Output, name string, args ...int) {
	if sequence := d.term.Sequence(name); sequence != nil {
		sequence.Append(out, 1, args...)
	}
}

func (d *display) has(name string) bool {
	value, _ := d.entry.Str(name)
	return value != ""
}
