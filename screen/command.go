package screen

import (
	"fmt"
	"slices"

	"github.com/curses/curses/terminfo"
)

// maxCommands is how many capabilities may wait for a Refresh.
const maxCommands = 4096

// A command is waiting to be sent once. It is a capability, or the sequence that sets the clipboard.
type command struct {
	name string
	args []any

	clipboard []byte
	maySpill  bool // the terminal may print part of it

	end int // once it is part of a write, the offset of the byte after it
}

// commands are those that the program has asked for and the terminal has yet to get.
type commands struct {
	waiting  []command
	inFlight []command // in the write under way
}

// settle ends a write of which n bytes went out. The commands that it did not reach wait for the next one.
func (c *commands) settle(n int) {
	missed := slices.DeleteFunc(c.inFlight, func(sent command) bool { return sent.end <= n })
	c.waiting = slices.Insert(c.waiting, 0, missed...)
	clear(missed)
	c.inFlight = missed[:0]
}

// Send sends any capability by name, padded, after the next Refresh's frame or on leaving the terminal.
// That serves for labels (pln), key programming (pfkey) and media copy (mc0). The arguments are those of
// terminfo.Terminal.Append, and the error wraps terminfo.ErrNotFound if the terminal lacks the capability.
// During a suspension it waits for Resume, and is dropped if Close comes instead.
//
// The screen does not know what was sent, so undoing it is up to the program. After a capability that
// changes the text on the screen, call [Screen.Repaint].
func (s *Screen) Send(name string, args ...any) error {
	if err := s.life.err(); err != nil {
		return err
	}
	d := s.display
	// A trial on another terminal finds any fault now, and leaves this one's static variables alone.
	if err := terminfo.NewTerminal(d.amendedEntry(), 0).Append(new(terminfo.Output), name, args...); err != nil {
		return fmt.Errorf("screen: %w", err)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if len(d.commands.waiting) >= maxCommands {
		return fmt.Errorf("screen: cannot send %s, as %d capabilities are waiting for a Refresh", name, maxCommands)
	}
	d.commands.waiting = append(d.commands.waiting, command{name: name, args: slices.Clone(args)})
	return nil
}

// Beep rings the bell with the next Refresh, or flashes the screen if there is no bell.
func (s *Screen) Beep() { s.display.alert("bel", "flash") }

// Flash flashes the screen with the next Refresh, or rings the bell if it cannot.
func (s *Screen) Flash() { s.display.alert("flash", "bel") }

// alert queues one alert of a kind however often it is asked for, since a flash holds up the frames after it.
func (d *display) alert(name, otherwise string) {
	if !d.has(name) {
		name = otherwise
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.has(name) && !slices.ContainsFunc(d.commands.waiting, func(c command) bool { return c.name == name }) {
		d.commands.waiting = append(d.commands.waiting, command{name: name})
	}
}

func (d *display) appendCommands(out *terminfo.Output) {
	c := &d.commands
	c.inFlight, c.waiting = c.waiting, c.inFlight
	if len(c.inFlight) > 0 && d.keepCursor(out) {
		defer d.put(out, "rc")
	}
	for i := range c.inFlight {
		next := &c.inFlight[i]
		switch {
		case next.clipboard != nil:
			out.Bytes = append(out.Bytes, next.clipboard...)
		case len(next.args) == 0:
			d.put(out, next.name) // unlike Append, this allocates nothing
		default:
			_ = d.term.Append(out, next.name, next.args...) // it was tried before it was queued
		}
		if next.maySpill {
			d.forgetScreen()
		}
		next.end = len(out.Bytes)
	}
}
