// Package probe lets screentest see what a screen shows, without a name in screen's API for it.
package probe

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

// A Frame is what a refresh shows. The buffer may be read only during [Observer.Observe].
type Frame struct {
	Buffer       *window.Buffer
	CursorHidden bool
}

// An Observer is a Config.Out that is also told of each frame.
type Observer interface {
	Observe(Frame)
	// ObserveHistory is told of lines that go above an inline screen. They may be read only during the call.
	ObserveHistory(cell.History)
}
