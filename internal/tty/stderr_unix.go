//go:build unix

package tty

import "golang.org/x/sys/unix"

// A SavedStderr is the standard error as it was before DivertStderr.
type SavedStderr struct{ fd, divertedTo int }

// DivertStderr makes a file the standard error, if that is the process's own terminal. Otherwise it returns nil.
func DivertStderr(to int) *SavedStderr {
	d, _ := adopt(uintptr(unix.Stderr), true)
	if d == nil {
		return nil
	}
	if d.Close(); !d.own {
		return nil
	}
	saved, err := duplicate(unix.Stderr)
	if err != nil {
		return nil
	}
	if unix.Dup2(to, unix.Stderr) != nil {
		_ = unix.Close(saved)
		return nil
	}
	return &SavedStderr{saved, to}
}

// Restore brings the standard error back, unless the program has put another in its place meanwhile.
// It does nothing to a nil SavedStderr.
func (s *SavedStderr) Restore() {
	if s == nil {
		return
	}
	var now, diverted unix.Stat_t
	if unix.Fstat(unix.Stderr, &now) == nil && unix.Fstat(s.divertedTo, &diverted) == nil && now.Dev == diverted.Dev && now.Ino == diverted.Ino {
		_ = unix.Dup2(s.fd, unix.Stderr) // it cannot fail for two descriptors that are open
	}
	_ = unix.Close(s.fd)
}
