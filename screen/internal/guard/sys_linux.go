package guard

import (
	"bytes"
	"os"

	"golang.org/x/sys/unix"
)

// newUnnamedFile prefers memory, since a container may have no directory to write in.
func newUnnamedFile() (int, error) {
	if fd, err := unix.MemfdCreate("curses-guard", 0); err == nil {
		return fd, nil
	}
	return newTemporaryFile()
}

// freeStart gives back the room that the start of a file takes, and leaves the rest at its offsets.
func freeStart(fd int, size int64) {
	if size > 0 {
		_ = unix.Fallocate(fd, unix.FALLOC_FL_PUNCH_HOLE|unix.FALLOC_FL_KEEP_SIZE, 0, size) // not every file system can
	}
}

func underDebugger() bool {
	status, _ := os.ReadFile("/proc/self/status")
	_, tracer, found := bytes.Cut(status, []byte("\nTracerPid:\t"))
	return found && !bytes.HasPrefix(tracer, []byte("0"))
}
