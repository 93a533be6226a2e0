//go:build unix && !aix

package guard

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"

	"github.com/curses/curses/internal/tty"
)

const (
	// switchName is the variable that turns the guard off when it is 0.
	switchName = "CURSES_GUARD"
	// markerName is the variable that tells the child its guard's pid and their files.
	markerName   = "CURSES_GUARDED_BY"
	markerFields = 6
	// leastScanned is how many descriptors are looked at even if the system does not say which are open.
	leastScanned = 256
)

// marker is taken out of the environment before the program's own initialisers run, so that nothing which they
// start inherits it, and nothing which they clear loses it.
var marker = takeMarker()

func takeMarker() string {
	value := os.Getenv(markerName)
	if value != "" {
		_ = os.Unsetenv(markerName) // it cannot fail for a name that is there
	}
	return value
}

var once sync.Once

// Start returns in the child, or at once where there is to be no guard. In the guard it never returns.
func Start() {
	once.Do(func() {
		if joinGuard() || os.Getenv(switchName) == "0" || tty.Watched() || underDebugger() {
			return
		}
		if g := spawn(); g != nil {
			g.run()
		}
	})
}

// joinGuard reports whether a guard has started this process, and if so begins to keep it told.
func joinGuard() bool {
	fields := strings.Split(marker, " ")
	if len(fields) != markerFields {
		return false
	}
	number := func(i int) int {
		n, _ := strconv.Atoi(fields[i]) // a marker that is not ours fails the checks below
		return n
	}
	guardPid, f, recordIdentity := number(0), files{number(1), number(2), number(3), number(4)}, fields[5]
	isChild := os.Getppid() == guardPid
	if identity(f.record) != recordIdentity {
		return isChild // an initialiser has closed the files; to start another guard would never end
	}
	for _, fd := range f.all() {
		unix.CloseOnExec(*fd)
	}
	if !isChild && !hasEnded(f.lifeline) {
		return false // this is a descendant of the child, started before the marker was taken
	}
	current.Store(newLink(f, guardPid))
	return true
}

func hasEnded(lifeline int) bool {
	ready, _ := unix.Poll([]unix.PollFd{{Fd: int32(lifeline), Events: unix.POLLIN}}, 0)
	return ready > 0
}

// spawn starts the child. It returns nil if there is no terminal, or if the system refuses any step, since a program
// that runs unguarded is better than one that does not run.
func spawn() *guard {
	path, err := os.Executable()
	if err != nil {
		return nil
	}
	out, _ := tty.OpenOutput()
	if out == nil {
		return nil
	}
	f, held, err := newFiles()
	if err != nil {
		out.Close()
		return nil
	}
	mark := fmt.Sprintf("%s=%d %d %d %d %d %s", markerName, os.Getpid(), f.record, f.stderr, f.scrollback, f.lifeline, identity(f.record))
	// Descriptors above these three that the process has inherited pass to the child as they are.
	pid, err := syscall.ForkExec(path, os.Args, &syscall.ProcAttr{Env: append(os.Environ(), mark), Files: []uintptr{0, 1, 2}})
	if err != nil {
		out.Close()
		f.close()
		_ = unix.Close(held)
		return nil
	}
	g := &guard{child: pid, parent: os.Getppid(), files: f, out: out}
	g.in, _ = tty.OpenInput() // without it, answers cannot be taken in
	for _, fd := range f.all() {
		unix.CloseOnExec(*fd)
	}
	return g
}

// releaseInherited lets go of every file that the process inherited, so that a pipe ends when the child closes it.
// The numbers stay taken, since an initialiser may have kept one.
func releaseInherited() {
	null, err := unix.Open(os.DevNull, unix.O_RDWR|unix.O_CLOEXEC, 0)
	for fd := range max(descriptorLimit(), leastScanned) {
		// Go opens all its own files to be closed on exec, and an inherited one cannot be so.
		if flags, notOpen := unix.FcntlInt(uintptr(fd), unix.F_GETFD, 0); notOpen != nil || flags&unix.FD_CLOEXEC != 0 {
			continue
		}
		if err != nil || unix.Dup2(null, fd) != nil {
			_ = unix.Close(fd)
		}
	}
}
