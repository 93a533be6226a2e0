//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package tty

import (
	"time"

	"golang.org/x/sys/unix"
)

const (
	getModes    = unix.TIOCGETA
	setModesNow = unix.TIOCSETA

	// It takes blocking SIGTTOU, which Go offers only on Linux.
	canSetModesInBackground = false

	// deliveryTime is ample for another thread to act on a signal.
	deliveryTime = 100 * time.Millisecond
)

func outputSpeed(t *unix.Termios) int { return int(t.Ospeed) }

func drain(fd int) error { return unix.IoctlSetInt(fd, unix.TIOCDRAIN, 0) }

// reopen fails, because opening /dev/fd/N here shares the open file as dup does.
func reopen(int) (private int, ok bool) { return 0, false }

func raise(sig unix.Signal) {
	_ = unix.Kill(unix.Getpid(), sig) // a process may always signal itself
	time.Sleep(deliveryTime)
}

func withoutStopping(call func() error) error { return call() }
