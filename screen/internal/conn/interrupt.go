package conn

import (
	"time"

	"github.com/curses/curses/internal/tty"
)

// An interrupter makes a stream's calls fail while it is on, and reports whether it can.
type interrupter func(on bool) bool

// interrupterOf uses a deadline for a stream that is not a tty. setDeadline is nil if it has none.
func interrupterOf(stream any, setDeadline func(time.Time) error) interrupter {
	return func(on bool) bool {
		if d, ok := stream.(*tty.Device); ok {
			d.Interrupt(on)
			return true
		}
		var deadline time.Time
		if on {
			deadline = time.Unix(1, 0)
		}
		return setDeadline != nil && setDeadline(deadline) == nil
	}
}
