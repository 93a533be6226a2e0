//go:build unix

package tty

import (
	"fmt"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// selectLimit is FD_SETSIZE, the first descriptor that select(2) cannot watch.
const selectLimit = 1024

// A waker is a pipe that ends any wait while it holds a byte.
type waker struct{ r, w int }

func newWaker() (waker, error) {
	syscall.ForkLock.RLock() // macOS has no pipe2
	defer syscall.ForkLock.RUnlock()
	var ends [2]int
	if err := unix.Pipe(ends[:]); err != nil {
		return waker{}, os.NewSyscallError("pipe", err)
	}
	for _, fd := range ends {
		unix.CloseOnExec(fd)
		_ = unix.SetNonblock(fd, true) // cannot fail on a new pipe
	}
	return waker{ends[0], ends[1]}, nil
}

func (k waker) set(on bool) {
	var b [1]byte
	_, _ = unix.Read(k.r, b[:]) // so that it never holds two
	if on {
		_, _ = unix.Write(k.w, b[:])
	}
}

func (k waker) close() {
	_ = unix.Close(k.r)
	_ = unix.Close(k.w)
}

// wait reports whether fd is ready for a poll event, or has hung up. With block, it waits for that.
func (k waker) wait(fd int, event int16, block bool) (ready bool, err error) {
	timeout := 0
	if block {
		timeout = -1
	}
	fds := [...]unix.PollFd{{Fd: int32(fd), Events: unix.POLLIN}, {Fd: int32(k.r), Events: unix.POLLIN}}
	if event == unix.POLLOUT { // not simply assigned, because the field has another type on AIX
		fds[0].Events = unix.POLLOUT
	}
	if _, err := unix.Poll(fds[:], timeout); err != nil {
		return false, err
	}
	switch {
	case fds[1].Revents != 0:
		return false, os.ErrDeadlineExceeded
	case fds[0].Revents&unix.POLLNVAL != 0: // what macOS answers for /dev/tty
		return k.waitBySelect(fd, event, block)
	}
	return fds[0].Revents != 0, nil
}

func (k waker) waitBySelect(fd int, event int16, block bool) (ready bool, err error) {
	highest := max(fd, k.r)
	if highest >= selectLimit {
		return false, fmt.Errorf("descriptor %d is too high for select, and poll refuses the terminal", highest)
	}
	var readable, writable unix.FdSet
	wanted := &readable
	if event == unix.POLLOUT {
		wanted = &writable
	}
	wanted.Set(fd)
	readable.Set(k.r)
	var timeout *unix.Timeval
	if !block {
		timeout = new(unix.Timeval)
	}
	if _, err := unix.Select(highest+1, &readable, &writable, nil, timeout); err != nil {
		return false, err
	}
	if readable.IsSet(k.r) {
		return false, os.ErrDeadlineExceeded
	}
	return wanted.IsSet(fd), nil
}
