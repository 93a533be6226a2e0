//go:build unix

package tty

import (
	"errors"
	"fmt"

	"golang.org/x/sys/unix"
)

// Enter sets cbreak mode, or raw mode, with no echo and no translation in either direction.
// Like Restore it takes effect at once: flushing would lose keys, and draining could wait for ever.
func (d *Device) Enter(raw bool) error {
	if d.found == nil {
		found, err := d.modes()
		if err != nil {
			return fmt.Errorf("reading the terminal's modes: %w", err)
		}
		d.found = found
	}
	d.raw = raw
	modes := d.programModes(*d.found)
	if err := d.setModes(&modes); err != nil {
		return fmt.Errorf("setting the terminal's modes: %w", err)
	}
	d.set = &modes
	waiting, _ := d.wake.wait(d.fd, unix.POLLIN, false) // an error will meet the first Read too
	d.typedAhead.Store(waiting && d.found.Iflag&unix.ICRNL != 0)
	return nil
}

// programModes returns t with the changes that Enter makes.
// It leaves the line's own settings, such as speed and parity, as they are.
func (d *Device) programModes(t unix.Termios) unix.Termios {
	t.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR | unix.PARMRK
	if t.Cflag&unix.CSIZE == unix.CS8 {
		t.Iflag &^= unix.ISTRIP
	}
	t.Oflag &^= unix.OPOST
	t.Lflag &^= unix.ICANON | unix.ECHO | unix.ECHONL | unix.IEXTEN
	t.Lflag |= unix.ISIG
	if d.raw {
		t.Iflag &^= unix.IXON | unix.BRKINT
	}
	if d.raw || !d.own { // from another tty no signal would reach us, and each such key would discard output
		t.Lflag &^= unix.ISIG
	}
	t.Cc[unix.VMIN], t.Cc[unix.VTIME] = 1, 0
	return t
}

// Disturbed reports whether another process has undone any part of Enter. In the background the modes are
// rightly another job's, so it reports false there.
func (d *Device) Disturbed() bool {
	if d.set == nil {
		return false
	}
	now, err := unix.IoctlGetTermios(d.fd, getModes) // d.modes would put the result on the heap in every frame
	if err != nil {
		return false // the next Read or Write will meet the same error
	}
	return *now != d.programModes(*now) && d.Foreground()
}

// Unpause lifts a Ctrl-S, by turning flow control off until the next Enter or Restore.
func (d *Device) Unpause() {
	if d.set != nil && d.Foreground() {
		d.set.Iflag &^= unix.IXON
		_ = d.setModes(d.set) // Restore will meet the same error
		restartOutput(d.fd)
	}
}

// Restore brings back the modes that the first Enter found.
func (d *Device) Restore() error {
	set := d.set
	if set == nil {
		return nil
	}
	d.set = nil
	// Ctrl-Z stops a parent such as go run at once, so the shell can have the terminal before we
	// get here. Most shells then set modes of their own, which must stay.
	if !d.Foreground() {
		if now, err := d.modes(); err != nil || *now != *set || !canSetModesInBackground {
			return nil
		}
	}
	if err := withoutStopping(func() error { return d.setModes(d.found) }); err != nil {
		return fmt.Errorf("restoring the terminal's modes: %w", err)
	}
	return nil
}

// Modes are all the settings of a tty.
type Modes = unix.Termios

// Found returns the modes that the first Enter found. That must have succeeded.
func (d *Device) Found() Modes { return *d.found }

// Inherit takes over from a process that ended between Enter and Restore, and that had found the given modes.
func (d *Device) Inherit(found Modes) {
	d.found = &found
	if now, err := d.modes(); err == nil && *now == d.programModes(*now) {
		d.set = now // otherwise they are another program's by now
	}
}

// HasSignalKeys reports whether the terminal makes signals of Ctrl-C and its like.
func (d *Device) HasSignalKeys() bool {
	modes, err := d.modes()
	return err == nil && modes.Lflag&unix.ISIG != 0
}

// Serial reports whether the terminal is known to be on a real serial line. The speed of any other means nothing.
func (d *Device) Serial() bool { return isSerial(d.fd) }

// Speed returns the speed of the line in bits a second, or 0 if it is unknown.
func (d *Device) Speed() int {
	modes, err := d.modes()
	if err != nil {
		return 0
	}
	return outputSpeed(modes)
}

func (d *Device) modes() (*unix.Termios, error) { return unix.IoctlGetTermios(d.fd, getModes) }

func (d *Device) setModes(t *unix.Termios) error {
	return uninterrupted(func() error { return unix.IoctlSetTermios(d.fd, setModesNow, t) })
}

func uninterrupted(call func() error) error {
	for {
		if err := call(); !errors.Is(err, unix.EINTR) {
			return err
		}
	}
}
