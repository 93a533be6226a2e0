//go:build unix && !aix && !linux

package guard

func newUnnamedFile() (int, error) { return newTemporaryFile() }

// freeStart does nothing, as these systems have no one way to free the start of a file.
func freeStart(int, int64) {}
