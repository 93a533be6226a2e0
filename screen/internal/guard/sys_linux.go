package guard

import (
	"os"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// newUnnamedFile prefers memory, since a container may have no directory to write in.
func newUnnamedFile() (int, error) {
	if fd, err := unix.MemfdCreate("curses-guard", 0); err == nil {
		return fd, nil
	}
	return unix.Open(os.TempDir(), unix.O_RDWR|unix.O_TMPFILE, 0o600)
}

// freeStart gives back the room that the start of a file takes, and leaves the rest at its offsets.
func freeStart(fd int, size int64) {
	if size > 0 {
		_ = unix.Fallocate(fd, unix.FALLOC_FL_PUNCH_HOLE|unix.FALLOC_FL_KEEP_SIZE, 0, size) // not every file system can
	}
}

func underDebugger() bool { return ownStatus("TracerPid") != 0 }

// descriptorLimit returns a number above every open descriptor, or 0 if that is unknown.
func descriptorLimit() int { return ownStatus("FDSize") }

// ownStatus returns a number that the kernel gives of this process, or 0.
func ownStatus(name string) int {
	status, _ := os.ReadFile("/proc/self/status")
	_, rest, _ := strings.Cut(string(status), "\n"+name+":\t")
	value, _, _ := strings.Cut(rest, "\n")
	n, _ := strconv.Atoi(value)
	return n
}
