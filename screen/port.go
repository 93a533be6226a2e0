package screen

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/internal/tty"
)

// A port is the two streams of a terminal. Either or both may be a tty.
type port struct {
	in            io.Reader // nil if there is no input
	out           io.Writer
	inTTY, outTTY *tty.Device // the same as in and out, or nil
	raw           bool
}

func openPort(cfg *Config) (*port, error) {
	p := &port{in: cfg.In, out: cfg.Out, raw: cfg.Raw}
	if err := p.findTTYs(); err != nil {
		p.close()
		return nil, err
	}
	if p.inTTY != nil {
		p.in = p.inTTY
	}
	if p.outTTY != nil {
		p.out = p.outTTY
	}
	return p, nil
}

func (p *port) findTTYs() (err error) {
	if p.out == nil {
		p.outTTY, err = required(tty.OpenOutput())
	} else {
		p.outTTY, err = tty.Of(p.out)
	}
	if err != nil {
		return fmt.Errorf("output: %w", err)
	}
	if p.in == nil && p.ownOutput() {
		p.inTTY, err = required(tty.OpenInput())
	} else {
		p.inTTY, err = tty.Of(p.in)
	}
	if err != nil {
		return fmt.Errorf("input: %w", err)
	}
	return nil
}

func required(d *tty.Device, err error) (*tty.Device, error) {
	if d == nil && err == nil {
		return nil, fmt.Errorf("%w; %s, or set Config.In and Config.Out", ErrNoTerminal, tty.Remedy())
	}
	return d, err
}

func (p *port) ownOutput() bool { return p.outTTY != nil && p.outTTY.Own() }

// complete fills in what cfg leaves to the terminal.
func (p *port) complete(cfg *Config) {
	if cfg.Env == nil && p.ownOutput() {
		cfg.Env = os.Environ()
	}
	cfg.Term = cmp.Or(cfg.Term, locale.Getenv(cfg.Env, "TERM"))
	if p.outTTY == nil {
		return
	}
	cfg.Verbatim = true // enter turns translation off
	cfg.Baud = cmp.Or(cfg.Baud, p.outTTY.Speed())
	name, env := p.outTTY.Defaults()
	cfg.Term, cfg.Env = cmp.Or(cfg.Term, name), slices.Concat(env, cfg.Env)
}

// ttys lists input first, so that it is the one to find what was typed ahead.
func (p *port) ttys() []*tty.Device {
	return slices.DeleteFunc([]*tty.Device{p.inTTY, p.outTTY}, func(d *tty.Device) bool { return d == nil })
}

// own returns the process's own terminal if the port uses it, and otherwise nil.
func (p *port) own() *tty.Device {
	for _, d := range p.ttys() {
		if d.Own() {
			return d
		}
	}
	return nil
}

// enter sets the modes of the ttys, or of none.
func (p *port) enter() error {
	for _, d := range p.ttys() {
		if err := d.Enter(p.raw); err != nil {
			return errors.Join(err, p.restore())
		}
	}
	return nil
}

// disturbed reports whether another process has changed the modes that enter set.
func (p *port) disturbed() bool {
	return p.inTTY != nil && p.inTTY.Disturbed() || p.outTTY != nil && p.outTTY.Disturbed()
}

// reenter sets the modes of the ttys again. Unlike enter, it leaves them to be restored later if that fails.
func (p *port) reenter() error {
	for _, d := range p.ttys() {
		if err := d.Enter(p.raw); err != nil {
			return fmt.Errorf("screen: another process changed the terminal's modes: %w", err)
		}
	}
	return nil
}

// restore undoes enter in the opposite order. Input and output are often one terminal, and then the modes
// that the output's device found are those that the input's device had just set.
func (p *port) restore() error {
	var err error
	for _, d := range slices.Backward(p.ttys()) {
		err = cmp.Or(d.Restore(), err)
	}
	return err
}

// size returns what a tty reports, or zeros.
func (p *port) size() (e extent) {
	if d := cmp.Or(p.outTTY, p.inTTY); d != nil {
		e.lines, e.cols = d.Size()
	}
	return e
}

// signalKey sends the signal that a control character stands for, and reports whether there is one.
func (p *port) signalKey(control byte) bool {
	return !p.raw && p.inTTY != nil && p.inTTY.SignalKey(control)
}

func (p *port) close() {
	for _, d := range p.ttys() {
		d.Close()
	}
}

// An interrupter makes a stream's calls fail while it is on, and reports whether it can.
type interrupter func(on bool) bool

// interrupterOf uses a deadline for a stream that is not a tty. setDeadline is nil if it has none.
func interrupterOf(stream any, setDeadline func(time.Time) error) interrupter {
	return func(on bool) bool {
		if d, ok := stream.(*tty.Device); ok {
			d.Interrupt(on)
			return true
		}
		var deadline time.Time
		if on {
			deadline = time.Unix(1, 0)
		}
		return setDeadline != nil && setDeadline(deadline) == nil
	}
}
