//go:build unix && !linux

package tty

import (
	"time"

	"golang.org/x/sys/unix"
)

const (
	// Setting the modes from the background takes blocking SIGTTOU, which Go offers only on Linux.
	canSetModesInBackground = false

	// deliveryTime is ample for another thread to act on a signal.
	deliveryTime = 100 * time.Millisecond
)

// reopen fails, because opening /dev/fd/N here shares the open file as dup does.
func reopen(int) (private int, ok bool) { return 0, false }

func raise(sig unix.Signal) {
	_ = unix.Kill(unix.Getpid(), sig) // a process may always signal itself
	time.Sleep(deliveryTime)
}

func withoutStopping(call func() error) error { return call() }

// isSerial reports false, since some of these systems let a pty pass for a modem.
func isSerial(int) bool { return false }
