//go:build unix && !aix && !linux

package guard

import (
	"os"
	"strconv"

	"golang.org/x/sys/unix"
)

func newUnnamedFile() (int, error) {
	file, err := os.CreateTemp("", "curses-guard")
	if err != nil {
		return -1, err
	}
	defer file.Close()
	if err := os.Remove(file.Name()); err != nil {
		return -1, err
	}
	return unix.Dup(int(file.Fd()))
}

// descriptorLimit returns a number above every descriptor that the system lists. Some list only the first three.
func descriptorLimit() (limit int) {
	listed, _ := os.ReadDir("/dev/fd")
	for _, entry := range listed {
		if fd, err := strconv.Atoi(entry.Name()); err == nil {
			limit = max(limit, fd+1)
		}
	}
	return limit
}

// freeStart does nothing, as these systems have no one way to free the start of a file.
func freeStart(int, int64) {}
