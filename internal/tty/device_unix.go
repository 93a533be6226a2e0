//go:build unix

package tty

import (
	"errors"
	"io"
	"os"
	"sync/atomic"
	"syscall"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

const (
	controllingPath = "/dev/tty"
	// O_NONBLOCK belongs to an open file, which a shell shares, so it is set only on those that we open.
	privateFlags = unix.O_NONBLOCK | unix.O_NOCTTY | unix.O_CLOEXEC
)

// A Device is a terminal, used either for reading or for writing.
// One Read or Write may run beside the other methods.
type Device struct {
	fd    int
	own   bool
	wake  waker
	lease lease

	found, set *unix.Termios // the modes before the first Enter, and after the last
	raw        bool          // as the last Enter was asked
	typedAhead atomic.Bool   // the next Read returns what was typed before Enter
}

func newDevice(fd int, own bool) (*Device, error) {
	wake, err := newWaker()
	if err != nil {
		_ = unix.Close(fd)
		return nil, err
	}
	d := &Device{fd: fd, own: own, wake: wake}
	d.lease.finish = func() {
		_ = unix.Close(fd) // nothing is buffered, so nothing can be lost
		wake.close()
	}
	return d, nil
}

// openControlling returns nil if there is no controlling terminal.
func openControlling(direction int) (*Device, error) {
	fd, err := unix.Open(controllingPath, direction|privateFlags, 0)
	if errors.Is(err, unix.EMFILE) || errors.Is(err, unix.ENFILE) {
		return nil, &os.PathError{Op: "open", Path: controllingPath, Err: err}
	}
	if err != nil {
		return nil, nil
	}
	return newDevice(fd, true)
}

// adopt returns a Device for a file that is a terminal, and otherwise nil. It opens the terminal afresh where it
// can, because a shared descriptor must stay blocking, and nothing can interrupt a write that blocks.
func adopt(file uintptr, standard bool) (*Device, error) {
	fd := int(file)
	if !term.IsTerminal(fd) {
		return nil, nil
	}
	own := standard // unless another terminal controls the process
	if ctl, err := unix.Open(controllingPath, unix.O_RDWR|privateFlags, 0); err == nil {
		if group := foregroundGroup(ctl); group > 0 && group == foregroundGroup(fd) {
			return newDevice(ctl, true)
		}
		_ = unix.Close(ctl)
		own = false
	}
	if private, ok := reopen(fd); ok {
		return newDevice(private, own)
	}
	shared, err := duplicate(fd)
	if err != nil {
		return nil, err
	}
	return newDevice(shared, own)
}

// duplicate is dup, for a descriptor that no child is to inherit.
func duplicate(fd int) (int, error) {
	syscall.ForkLock.RLock() // so that no child starts between the two calls
	defer syscall.ForkLock.RUnlock()
	shared, err := unix.Dup(fd)
	if err != nil {
		return 0, os.NewSyscallError("dup", err)
	}
	unix.CloseOnExec(shared)
	return shared, nil
}

// Interrupt makes a Read or Write return os.ErrDeadlineExceeded, now and until it is turned off.
func (d *Device) Interrupt(on bool) {
	d.lease.with(func() { d.wake.set(on) })
}

// Read waits for input. After a hang-up it returns io.EOF.
func (d *Device) Read(p []byte) (int, error) {
	n, err := d.transfer(unix.POLLIN, unix.Read, p)
	if n == 0 && err == nil || errors.Is(err, unix.EIO) {
		return 0, io.EOF
	}
	if n > 0 && d.typedAhead.Swap(false) {
		uncook(p[:n])
	}
	return n, err
}

// uncook gives back the Enter keys that the terminal, still in line mode, made into newlines.
func uncook(typed []byte) {
	for i, b := range typed {
		if b == '\n' {
			typed[i] = '\r'
		}
	}
}

// Write writes all of p, waiting for room as needed.
func (d *Device) Write(p []byte) (int, error) {
	done := 0
	for done < len(p) {
		n, err := d.transfer(unix.POLLOUT, unix.Write, p[done:])
		if err != nil {
			return done, err
		}
		if n == 0 {
			return done, io.ErrShortWrite
		}
		done += n
	}
	return done, nil
}

// transfer waits before it calls, since the descriptor may be a blocking one.
func (d *Device) transfer(event int16, call func(int, []byte) (int, error), p []byte) (int, error) {
	if err := d.lease.acquire(); err != nil {
		return 0, err
	}
	defer d.lease.release()
	for {
		n := 0
		_, err := d.wake.wait(d.fd, event, true)
		if err == nil {
			n, err = call(d.fd, p)
		}
		if !errors.Is(err, unix.EINTR) && !errors.Is(err, unix.EAGAIN) {
			return max(n, 0), err
		}
	}
}

// Size returns the size that the system has on record, which is 0 by 0 if nobody has set it.
func (d *Device) Size() (lines, cols int) {
	d.lease.with(func() { cols, lines, _ = term.GetSize(d.fd) }) // zeros on an error
	return lines, cols
}

// CellSize returns the size of a cell in pixels, or zeros if the terminal has not told the tty.
func (d *Device) CellSize() (width, height int) {
	d.lease.with(func() {
		if s, err := unix.IoctlGetWinsize(d.fd, unix.TIOCGWINSZ); err == nil && s.Row > 0 && s.Col > 0 {
			width, height = int(s.Xpixel/s.Col), int(s.Ypixel/s.Row)
		}
	})
	return width, height
}

// Defaults returns the TERM and further environment to assume where TERM is unset: on Unix, none.
func (d *Device) Defaults() (name string, env []string) { return "", nil }
