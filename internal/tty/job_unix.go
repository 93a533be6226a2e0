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

func processGroup() int {
	group, _ := unix.Getpgid(0) // cannot fail for the caller itself
	return group
}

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
	return group <= 0 || group == processGroup()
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

// Reclaim takes the terminal back from a child that died while it was the foreground job, as a killed shell does.
// Nobody else would, since our own shell believes that we still have the terminal.
func (d *Device) Reclaim() {
	group := foregroundGroup(d.fd)
	if !d.own || group <= 0 || !errors.Is(unix.Kill(-group, 0), unix.ESRCH) {
		return
	}
	// The system stops a background process that claims the terminal, unless it blocks SIGTTOU, and Go has a
	// call for that only on Linux. But on every system Go starts a child with all signals blocked, and can have it
	// bring a group to the foreground. That child then fails to run a directory, and is gone.
	claim := &syscall.SysProcAttr{Foreground: true, Ctty: d.fd, Pgid: processGroup()}
	_, _ = syscall.ForkExec("/", []string{"/"}, &syscall.ProcAttr{Sys: claim}) // Foreground tells how it went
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
	return processGroup() != session && err == nil && parents == session
}

// Stop stops the process if SIGTSTP would have, and returns once it goes on.
// Go never gives that signal its default action back, so Stop raises SIGSTOP or SIGTTIN instead.
func Stop() {
	if !CanStop() {
		return
	}
	if group, _ := unix.Getpgid(os.Getppid()); group != processGroup() {
		raise(unix.SIGSTOP) // the parent made this job, so it is the shell
		return
	}
	// The parent is part of this job, and there may be no shell above it. SIGTTIN stops the process only if there
	// is: the system discards it in an orphaned group, and a shell ignores it for a command such as $(app).
	raise(unix.SIGTTIN)
}

// Raise sends a signal to the process, and returns if the process survives it.
func Raise(sig os.Signal) { raise(sig.(syscall.Signal)) }
