//go:build aix || solaris

package tty

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// This file serves illumos too, as Go builds it with the tag solaris.

const (
	getModes    = unix.TCGETS
	setModesNow = unix.TCSETS

	// fasterSpeeds is Solaris' CBAUDEXT, the flag that moves the speed's code past the first sixteen.
	fasterSpeeds = 0x200000
)

// speeds are in the order of their codes.
var speeds = [...]int{
	0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400,
	57600, 76800, 115200, 153600, 230400, 307200, 460800, 921600,
}

func outputSpeed(t *unix.Termios) int {
	code := int(t.Cflag & unix.CBAUD)
	if runtime.GOOS != "aix" && t.Cflag&fasterSpeeds != 0 {
		code += unix.CBAUD + 1
	}
	if code >= len(speeds) {
		return 0
	}
	return speeds[code]
}

func drain(fd int) error { return unix.IoctlSetInt(fd, unix.TCSBRK, 1) }

// restartOutput does nothing more than turning flow control off has done.
func restartOutput(int) {}
