//go:build unix

package tty

import (
	"os"

	"golang.org/x/sys/unix"
)

// ChildFile returns the terminal as a file to give to a child process, and to close afterwards.
// The Device's own descriptor will not do, since few programs expect one that does not block.
func (d *Device) ChildFile() (*os.File, error) {
	if err := d.lease.acquire(); err != nil {
		return nil, err
	}
	defer d.lease.release()
	fd, err := d.childDescriptor()
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(fd), "terminal"), nil
}

func (d *Device) childDescriptor() (int, error) {
	group := foregroundGroup(d.fd)
	if !d.own || group <= 0 { // it is not the controlling terminal
		if private, ok := reopen(d.fd); ok {
			return blocking(private), nil
		}
		return duplicate(d.fd)
	}
	// A standard file is better than /dev/tty, which hides the terminal's name and which macOS cannot poll.
	for _, standard := range []int{unix.Stdin, unix.Stdout, unix.Stderr} {
		flags, err := unix.FcntlInt(uintptr(standard), unix.F_GETFL, 0)
		if err == nil && flags&(unix.O_ACCMODE|unix.O_NONBLOCK) == unix.O_RDWR && foregroundGroup(standard) == group {
			return duplicate(standard)
		}
	}
	private, err := unix.Open(controllingPath, unix.O_RDWR|privateFlags, 0)
	if err != nil {
		return 0, &os.PathError{Op: "open", Path: controllingPath, Err: err}
	}
	return blocking(private), nil
}

func blocking(private int) int {
	_ = unix.SetNonblock(private, false) // cannot fail on a descriptor that has just been opened
	return private
}
