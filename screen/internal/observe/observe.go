// Package observe lets screentest see what a screen shows, without a name in screen's API for it.
package observe

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

// A Frame is what a refresh shows. The buffer may be read only during [Observer.Observe].
type Frame struct {
	Buffer       *window.Buffer
	CursorHidden bool
}

// A Keyboard takes bytes as if the terminal had sent them.
type Keyboard interface {
	Decode([]byte)
	Flush() // the terminal has fallen silent
}

// An Observer is a Config.Out that is also told of each frame.
type Observer interface {
	// Attach is given the screen's keyboard, before any frame.
	Attach(Keyboard)
	Observe(Frame)
	// ObserveHistory is told of lines that go above an inline screen. They may be read only during the call.
	ObserveHistory(cell.History)
}
