package tty

import (
	"runtime"
	"strconv"

	"golang.org/x/sys/unix"
)

const (
	getModes    = unix.TCGETS
	setModesNow = unix.TCSETS

	canSetModesInBackground = true

	// The major device numbers of /dev/pts/N.
	firstPtyMajor, lastPtyMajor = 136, 143
)

var speeds = map[uint32]int{
	unix.B50: 50, unix.B75: 75, unix.B110: 110, unix.B134: 134, unix.B150: 150, unix.B200: 200,
	unix.B300: 300, unix.B600: 600, unix.B1200: 1200, unix.B1800: 1800, unix.B2400: 2400,
	unix.B4800: 4800, unix.B9600: 9600, unix.B19200: 19200, unix.B38400: 38400, unix.B57600: 57600,
	unix.B115200: 115200, unix.B230400: 230400, unix.B460800: 460800, unix.B500000: 500000,
	unix.B576000: 576000, unix.B921600: 921600, unix.B1000000: 1000000, unix.B1152000: 1152000,
	unix.B1500000: 1500000, unix.B2000000: 2000000, unix.B2500000: 2500000, unix.B3000000: 3000000,
	unix.B3500000: 3500000, unix.B4000000: 4000000,
}

func outputSpeed(t *unix.Termios) int { return speeds[t.Cflag&unix.CBAUD] }

func drain(fd int) error { return unix.IoctlSetInt(fd, unix.TCSBRK, 1) }

// reopen opens a pseudo-terminal again. Others are left alone: opening /dev/ptmx or /dev/tty0
// a second time gives a different terminal.
func reopen(fd int) (private int, ok bool) {
	var stat unix.Stat_t
	if unix.Fstat(fd, &stat) != nil {
		return 0, false
	}
	if major := unix.Major(uint64(stat.Rdev)); major < firstPtyMajor || major > lastPtyMajor { //nolint:unconvert // 32 bits on MIPS
		return 0, false
	}
	private, err := unix.Open("/proc/self/fd/"+strconv.Itoa(fd), unix.O_RDWR|privateFlags, 0)
	return private, err == nil
}

// raise aims at the calling thread, so that the signal has had its effect when the call returns.
func raise(sig unix.Signal) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	_ = unix.Tgkill(unix.Getpid(), unix.Gettid(), sig) // a process may always signal itself
}

// withoutStopping makes a call with SIGTTOU blocked, which lets it through from the background.
func withoutStopping(call func() error) error {
	var blocked unix.Sigset_t
	blocked.Val[0] = 1 << (unix.SIGTTOU - 1)
	defer blockOnThread(&blocked)()
	return call()
}

// blockOnThread keeps the goroutine on its thread and blocks some signals there, until unblock is called.
func blockOnThread(signals *unix.Sigset_t) (unblock func()) {
	runtime.LockOSThread()
	var before unix.Sigset_t
	err := unix.PthreadSigmask(unix.SIG_BLOCK, signals, &before)
	return func() {
		if err == nil {
			_ = unix.PthreadSigmask(unix.SIG_SETMASK, &before, nil)
		}
		runtime.UnlockOSThread()
	}
}

// restartOutput does nothing, as turning flow control off has lifted a Ctrl-S already.
func restartOutput(int) {}

// isSerial asks for the modem's lines, which neither a pty nor the console has.
func isSerial(fd int) bool {
	_, err := unix.IoctlGetInt(fd, unix.TIOCMGET)
	return err == nil
}
