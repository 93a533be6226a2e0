package screen

import (
	"sync"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen/internal/probe"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A display knows what the terminal shows and what it should show, and makes the bytes between the two.
// It does no I/O, so its lock is never held for long.
type display struct {
	entry    *terminfo.Entry // as it was found; term has it with the answers to Probe
	env      []string
	stack    *window.Stack
	back     *window.Buffer // the windows, as the last Compose left them
	observer probe.Observer // nil except under screentest
	inquiry  *inquiry
	hasMouse bool // the terminal can report a mouse, and there is input to read it from

	mu     sync.Mutex
	term   *terminfo.Terminal
	engine *optimize.Engine
	recipe recipe
	live   bool // frames may be sent

	painted   bool   // the engine knows what the terminal shows, so the next frame is no repaint
	cutShort  bool   // earlier output may have ended in the middle of a sequence
	frameSize extent // of the last frame on the whole screen, which is the size that the engine knows

	modes    modes
	title    title
	palette  ownColors
	commands commands

	inline     inline
	scrollback scrollback
	askedTop   bool // the write under way ends with a question for the cursor
}

func newDisplay(cfg *Config, entry *terminfo.Entry, charset locale.Charset, stack *window.Stack) (*display, error) {
	term := terminfo.NewTerminal(entry, cfg.Baud)
	options := optimize.Options{
		Env: cfg.Env, Verbatim: cfg.Verbatim, HardTabs: cfg.HardTabs, FullXterm: cfg.FullXterm,
	}
	engine, err := optimize.New(term, options)
	if err != nil {
		return nil, err
	}
	d := &display{entry: entry, env: cfg.Env, stack: stack, back: stack.Compose(), term: term, engine: engine}
	d.inline.terminal.lines, d.inline.terminal.cols = d.back.Size()
	d.title = title{charset: charset, noTilde: entry.Flag("hz"), maxBytes: dialect.LimitsOf(entry, cfg.Env, cfg.FullXterm).MaxString}
	d.recipe = recipe{capabilities: cfg.Capabilities, baud: cfg.Baud, options: options}
	d.observer, _ = cfg.Out.(probe.Observer)
	d.modes.wanted[fullScreen], d.modes.wanted[keypad] = on, on
	d.modes.wanted[metaKey] = onIf(cfg.Meta)
	d.modes.wanted[altSendsEscape] = onIf(!cfg.Meta)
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
	d.endCutSequence(out)
	d.switchScreens(out)
	start := len(out.Bytes)
	d.changeModes(out, &d.modes.wanted)
	d.appendNewColors(out)
	if len(out.Bytes) > start && d.painted {
		d.engine.Yield(out) // a terminal that does not know a mode may take it for a move of the cursor
	}
	d.show(out)
	if len(d.commands.waiting) > 0 {
		d.engine.Yield(out)
		d.appendCommands(out)
		d.show(out) // puts the cursor back
	}
	d.askForTop(out)
	if d.observer != nil {
		d.observer.Observe(probe.Frame{Buffer: back, CursorHidden: d.modes.wanted[cursorVisibility] == invisible})
	}
}

// show has the engine draw the composed frame, in a band or on the whole screen.
func (d *display) show(out *terminfo.Output) {
	if !d.inline.active {
		d.update(out, d.back)
		return
	}
	d.updateBand(out, cell.Show)
	d.painted, d.frameSize = true, extent{}
}

func (d *display) update(out *terminfo.Output, back *window.Buffer) {
	d.engine.Update(out, back)
	d.painted = true
	d.frameSize.lines, d.frameSize.cols = back.Size()
}

// endCutSequence brings the terminal out of a title, link or status line whose end may have been lost.
// A shorter sequence that was cut needs nothing, as the next ESC ends it.
func (d *display) endCutSequence(out *terminfo.Output) {
	if !d.cutShort {
		return
	}
	d.cutShort = false
	out.Bytes = append(out.Bytes, dialect.EndCutString(d.entry)...)
	if d.modes.used[titleText] && !dialect.StatusIsTitle(d.entry) {
		d.put(out, "fsl")
	}
}

// wrote takes note of a write that sent n bytes. After a failure, even those may not all have arrived.
func (d *display) wrote(n int64, err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.modes.settle(err == nil)
	d.commands.settle(int(n))
	d.settleBand(int(n), err != nil)
	switch {
	case err != nil:
		d.cutShort = true
		d.forgetScreen()
	case d.modes.sent == modeValues{}:
		clear(d.modes.used[:]) // a farewell has arrived
	}
}

// setLive starts or stops frames. While they were stopped, others may have written to the terminal.
func (d *display) setLive(live bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.live = live; live {
		d.forgetScreen()
	}
}

// invalidate makes the next frame a repaint, which is right whatever has been written to the terminal.
func (d *display) invalidate() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.cutShort = d.modes.used != [modeCount]bool{}
	d.forgetScreen()
}

// discarded takes note that the system has thrown away output that the terminal had yet to take, as it does on
// Ctrl-C, Ctrl-\ and Ctrl-Z. The next frame or farewell sends every mode again.
func (d *display) discarded() {
	d.invalidate()
	d.mu.Lock()
	defer d.mu.Unlock()
	d.modes.doubt(true)
}

// resize repaints too, as the engine would not notice a size that comes back before the next frame.
func (d *display) resize(e extent) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.setTerminalSize(e)
	d.forgetScreen()
}

func (d *display) forgetScreen() {
	d.painted = false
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
