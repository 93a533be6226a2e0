// Package tty holds every system call that a screen makes: a terminal's modes, size and speed,
// reads and writes that can be interrupted, signals and job control.
//
// A [Device] is one direction of a terminal, because that is how Windows has it and because a
// program may read from one place and write to another. Each system has the same methods.
package tty

import (
	"errors"
	"os"
	"sync"
)

// OpenInput returns the process's own terminal for reading, wherever standard input leads; nil if it has none.
func OpenInput() (*Device, error) { return openOwn(os.O_RDONLY, os.Stdin) }

// OpenOutput is OpenInput for writing.
func OpenOutput() (*Device, error) { return openOwn(os.O_WRONLY, os.Stdout, os.Stderr) }

// openOwn falls back on the standard files, since su -c and setsid leave a process
// on a terminal that does not control it.
func openOwn(direction int, standard ...*os.File) (*Device, error) {
	d, err := openControlling(direction)
	if d != nil || err != nil {
		return d, err
	}
	for _, f := range standard {
		if d, err := Of(f); d != nil || err != nil {
			return d, err
		}
	}
	return nil, nil
}

// Of returns the terminal that a reader or writer is, or nil if it is anything else.
// The Device has a descriptor of its own, and leaves the file and its flags alone.
func Of(stream any) (d *Device, err error) {
	f, ok := stream.(*os.File)
	if !ok {
		return nil, nil
	}
	conn, err := f.SyscallConn() // Fd would put the file in blocking mode
	if err != nil {
		return nil, err
	}
	standard := f == os.Stdin || f == os.Stdout || f == os.Stderr
	failure := conn.Control(func(fd uintptr) { d, err = adopt(fd, standard) })
	return d, errors.Join(failure, err)
}

// A lease puts off closing a descriptor until no call is using it. Otherwise a call that is stuck
// could go on with a number that the system has since given to another file.
type lease struct {
	mu     sync.Mutex
	users  int
	ended  bool
	finish func()
}

func (l *lease) acquire() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.ended {
		return os.ErrClosed
	}
	l.users++
	return nil
}

func (l *lease) release() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.users--; l.ended && l.users == 0 {
		l.finish()
	}
}

// with makes a call unless the lease has ended.
func (l *lease) with(call func()) {
	if l.acquire() == nil {
		defer l.release()
		call()
	}
}

// Close interrupts a Read or Write and releases the device. It does not restore the modes,
// and they must not be changed afterwards.
func (d *Device) Close() {
	d.lease.with(func() {
		d.Interrupt(true)
		d.lease.mu.Lock()
		defer d.lease.mu.Unlock()
		d.lease.ended = true
	})
}

// Own reports whether this is the process's own terminal, whose signals and environment it has.
func (d *Device) Own() bool { return d.own }
