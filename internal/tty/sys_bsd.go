//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package tty

import "golang.org/x/sys/unix"

const (
	getModes    = unix.TIOCGETA
	setModesNow = unix.TIOCSETA
)

func outputSpeed(t *unix.Termios) int { return int(t.Ospeed) }

func drain(fd int) error { return unix.IoctlSetInt(fd, unix.TIOCDRAIN, 0) }

// restartOutput lifts a Ctrl-S. Here, turning flow control off only keeps the next one from working.
func restartOutput(fd int) { _ = unix.IoctlSetInt(fd, unix.TIOCSTART, 0) } // it fails only as the next write will
