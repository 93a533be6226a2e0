// Package player draws traces with this library and with each of its peers.
package player

import (
	"os"

	"github.com/curses/curses/internal/testing/trace"
)

// Player draws frames with one library.
type Player interface {
	// Show draws the given rows of f, places the cursor and refreshes.
	Show(f *trace.Frame, rows []int)
	Close()
}

// Opener starts a Player that writes to out.
type Opener func(term string, t *trace.Trace, out *os.File) (Player, error)

// All holds every player by name.
var All = map[string]Opener{}

// colorterm returns the value of COLORTERM under which a trace is played.
func colorterm(t *trace.Trace) string {
	if t.RGB {
		return "truecolor"
	}
	return ""
}
