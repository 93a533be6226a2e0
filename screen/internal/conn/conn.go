// Package conn is the connection to a terminal: its two streams, and the modes of those that are ttys.
// It knows nothing of what the bytes mean.
package conn

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/curses/curses/internal/tty"
)

// ErrNoTerminal is wrapped by the error of Open in a process that has no terminal.
var ErrNoTerminal = errors.New("no terminal")

// A Conn is the two streams of a terminal. Either or both may be a tty.
type Conn struct {
	in            io.Reader // nil if there is no input
	out           io.Writer
	inTTY, outTTY *tty.Device   // the same as in and out, or nil
	ttys          []*tty.Device // input first, so that it is the one to find what was typed ahead
	raw           bool

	mu sync.Mutex // covers the modes of the ttys
}

// Open finds the ttys behind two streams. A nil stream stands for the process's own terminal, except that with
// any other output a nil input is none. raw asks for raw mode in place of cbreak mode.
func Open(in io.Reader, out io.Writer, raw bool) (*Conn, error) {
	c := &Conn{in: in, out: out, raw: raw}
	err := c.findTTYs()
	if c.inTTY != nil {
		c.in, c.ttys = c.inTTY, append(c.ttys, c.inTTY)
	}
	if c.outTTY != nil {
		c.out, c.ttys = c.outTTY, append(c.ttys, c.outTTY)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func (c *Conn) findTTYs() (err error) {
	if c.out == nil {
		c.outTTY, err = required(tty.OpenOutput())
	} else {
		c.outTTY, err = tty.Of(c.out)
	}
	if err != nil {
		return fmt.Errorf("output: %w", err)
	}
	if c.in == nil && c.OwnOutput() {
		c.inTTY, err = required(tty.OpenInput())
	} else {
		c.inTTY, err = tty.Of(c.in)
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

// HasInput reports whether there is anything to read.
func (c *Conn) HasInput() bool { return c.in != nil }

// GetsAnswers reports whether the input may bring the terminal's answers. It does not if the output is a tty and the
// input is some other file, such as a standard input that has been redirected.
func (c *Conn) GetsAnswers() bool {
	_, isPlainFile := c.in.(*os.File) // a tty is a tty.Device by now
	return c.in != nil && (c.outTTY == nil || !isPlainFile)
}

// HasTTY reports whether either stream is a tty.
func (c *Conn) HasTTY() bool { return len(c.ttys) > 0 }

// OutputTTY returns the tty that is written to, or nil.
func (c *Conn) OutputTTY() *tty.Device { return c.outTTY }

// OwnInput reports whether the input is the process's own terminal.
func (c *Conn) OwnInput() bool { return c.inTTY != nil && c.inTTY.Own() }

// OwnOutput reports whether the output is the process's own terminal.
func (c *Conn) OwnOutput() bool { return c.outTTY != nil && c.outTTY.Own() }

// Own returns the process's own terminal if either stream is that, and otherwise nil.
func (c *Conn) Own() *tty.Device {
	if i := slices.IndexFunc(c.ttys, (*tty.Device).Own); i >= 0 {
		return c.ttys[i]
	}
	return nil
}

// NewWriter returns a Writer of the output. baud is the line's speed in bits a second, or 0.
func (c *Conn) NewWriter(baud int) *Writer { return newWriter(c.out, baud) }

// Enter sets the modes of all the ttys, or of none.
func (c *Conn) Enter() error {
	if err := c.setModes(); err != nil {
		return errors.Join(err, c.Restore())
	}
	return nil
}

func (c *Conn) setModes() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, d := range c.ttys {
		if err := d.Enter(c.raw); err != nil {
			return err
		}
	}
	return nil
}

// MendModes sets the modes again if another process has changed them, and reports whether one had.
// After an error they are still to be restored.
func (c *Conn) MendModes() (changed bool, err error) {
	c.mu.Lock()
	changed = slices.ContainsFunc(c.ttys, (*tty.Device).Disturbed)
	c.mu.Unlock()
	if !changed {
		return false, nil
	}
	if err := c.setModes(); err != nil {
		return true, fmt.Errorf("screen: another process changed the terminal's modes: %w", err)
	}
	return true, nil
}

// Restore undoes Enter in the opposite order. Input and output are often one terminal, and then the modes
// that the output's device found are those that the input's device had just set.
func (c *Conn) Restore() (err error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, d := range slices.Backward(c.ttys) {
		err = cmp.Or(d.Restore(), err)
	}
	return err
}

// KeepOutput stops Ctrl-C and Ctrl-Z from discarding the output that the process's own terminal has yet to
// take, or lets them again.
func (c *Conn) KeepOutput(keep bool) error {
	if !c.OwnOutput() {
		return nil
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.outTTY.KeepOutput(keep)
}

// Unpause lifts a Ctrl-S.
func (c *Conn) Unpause() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.outTTY != nil {
		c.outTTY.Unpause()
	}
}

// Size returns what a tty reports, or zeros.
func (c *Conn) Size() (lines, cols int) {
	if d := cmp.Or(c.outTTY, c.inTTY); d != nil {
		return d.Size()
	}
	return 0, 0
}

// CellSize returns the size of a cell in pixels as the tty reports it, or zeros.
func (c *Conn) CellSize() (width, height int) {
	if d := cmp.Or(c.outTTY, c.inTTY); d != nil {
		return d.CellSize()
	}
	return 0, 0
}

// SerialSpeed returns the bits a second of an output that is a real serial line, and otherwise 0.
func (c *Conn) SerialSpeed() int {
	if c.outTTY == nil || !c.outTTY.Serial() {
		return 0
	}
	return c.outTTY.Speed()
}

// SignalKey sends the signal that a control character stands for, and reports whether there is one.
func (c *Conn) SignalKey(control byte) bool {
	return !c.raw && c.inTTY != nil && c.inTTY.SignalKey(control)
}

// Close releases the ttys. It closes no stream that the program gave.
func (c *Conn) Close() {
	for _, d := range c.ttys {
		d.Close()
	}
}
