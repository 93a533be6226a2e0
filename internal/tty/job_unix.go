//go:build unix

package tty

import (
	"errors"
	"fmt"
	"os"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

// foregroundGroup returns the process group that has the terminal, or 0 if that is unknown.
func foregroundGroup(fd int) int {
	group, err := unix.IoctlGetInt(fd, unix.TIOCGPGRP)
	if err != nil {
		return 0
	}
	return int(*(*int32)(unsafe.Pointer(&group))) // the system filled only the first four bytes
}

// Foreground reports whether the process may use the terminal now, as far as job control goes.
func (d *Device) Foreground() bool {
	if !d.own {
		return true
	}
	group := foregroundGroup(d.fd)
	return group <= 0 || group == syscall.Getpgrp()
}

// AwaitForeground lets the system stop a background job until fg, as it does any that touches the
// terminal. Until then the modes are those of the shell's line editor, and not the ones to save.
func (d *Device) AwaitForeground() error {
	if d.Foreground() {
		return nil
	}
	if err := uninterrupted(func() error { return drain(d.fd) }); err != nil {
		return fmt.Errorf("the process is in the background, and no shell can bring it forward: %w", err)
	}
	return nil
}

// Reclaim takes the terminal from a job that has died with it, as a shell does when it is killed.
// Nobody else would: our own shell still takes us for the foreground job.
func (d *Device) Reclaim() {
	group := foregroundGroup(d.fd)
	if !d.own || group <= 0 || !errors.Is(unix.Kill(-group, 0), unix.ESRCH) {
		return
	}
	claim := func() error { return unix.IoctlSetPointerInt(d.fd, unix.TIOCSPGRP, syscall.Getpgrp()) }
	_ = withoutStopping(claim) // Foreground tells how it went
}

// SignalKey sends the signal that the terminal ties to a control character, and reports whether it has
// one. The kitty keyboard protocol spells Ctrl-C as a sequence, which the system does not recognise.
func (d *Device) SignalKey(control byte) bool {
	if !d.own || d.lease.acquire() != nil {
		return false
	}
	defer d.lease.release()
	modes, err := d.modes()
	if err != nil || modes.Lflag&unix.ISIG == 0 {
		return false
	}
	switch control {
	case modes.Cc[unix.VINTR]:
		return unix.Kill(0, unix.SIGINT) == nil
	case modes.Cc[unix.VQUIT]:
		return unix.Kill(0, unix.SIGQUIT) == nil
	case modes.Cc[unix.VSUSP]:
		return unix.Kill(0, unix.SIGTSTP) == nil
	}
	return false
}

// CanStop reports whether a shell could continue the process. None can if the process group is
// orphaned, as it is under "ssh -t host app".
func CanStop() bool {
	session, _ := unix.Getsid(0) // cannot fail for the caller itself
	parents, err := unix.Getsid(os.Getppid())
	return syscall.Getpgrp() != session && err == nil && parents == session
}

// Stop stops the process if SIGTSTP would have, and returns once it goes on.
// Go never gives that signal its default action back, so others stand in for it.
func Stop() {
	if !CanStop() {
		return
	}
	if group, _ := unix.Getpgid(os.Getppid()); group != syscall.Getpgrp() {
		raise(unix.SIGSTOP) // the parent made this job, so it is the shell
		return
	}
	// What lies above the parent is unknown, so let the system judge. It discards SIGTTIN in an
	// orphaned group, and a shell ignores it for commands that it cannot continue, as in $(app).
	raise(unix.SIGTTIN)
}

// Raise sends a signal to the process, and returns if the process survives it.
func Raise(sig os.Signal) { raise(sig.(syscall.Signal)) }
