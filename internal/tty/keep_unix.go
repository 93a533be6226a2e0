//go:build unix

package tty

import (
	"fmt"

	"golang.org/x/sys/unix"
)

// KeepOutput stops Ctrl-C, Ctrl-\ and Ctrl-Z from discarding the output that the terminal has yet to take, or
// lets them again. It lasts until the next Enter or Restore.
func (d *Device) KeepOutput(keep bool) error {
	if d.set == nil {
		return nil
	}
	modes := *d.set
	if modes.Lflag |= unix.NOFLSH; !keep && d.found.Lflag&unix.NOFLSH == 0 {
		modes.Lflag &^= unix.NOFLSH
	}
	if modes == *d.set || !d.Foreground() {
		return nil
	}
	*d.set = modes
	if err := d.setModes(d.set); err != nil {
		return fmt.Errorf("setting the terminal's modes: %w", err)
	}
	return nil
}
