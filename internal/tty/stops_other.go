//go:build !linux

package tty

// A stopWatch is never made on this system.
type stopWatch struct{}

func newStopWatch() *stopWatch { return nil }

func (*stopWatch) stopped() bool { return true }
func (*stopWatch) close()        {}
