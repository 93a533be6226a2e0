package cell

import (
	"sync"

	"github.com/curses/curses/internal/text"
)

// Frame is the composed screen, and all that an engine needs to read it.
type Frame struct {
	// Mutex is the one lock of a stack, its windows and this Frame.
	sync.Mutex
	Table Table
	Ruler text.Ruler

	Rows             Grid // a pair number is left only where none is defined, and then means Default
	Cols             int
	CursorY, CursorX int
	Damage           Damage      // what has changed since the engine last read the Frame
	Reservation      Reservation // nil unless the program draws some cells itself; it has the size of Rows

	CellSize PixelSize // of the terminal
	// ImageSlots is set by the engine. It is how many slots for images it has used in the terminal.
	ImageSlots int

	// Reader is the two grids of the engine that last read the Frame. The Table keeps what their cells refer to.
	Reader *[2]Grid
}

// Buffer hides a Frame from programs: window.Buffer is defined as this type, and so has its contents
// but not its method.
type Buffer struct{ frame Frame }

// Frame returns the contents.
func (b *Buffer) Frame() *Frame { return &b.frame }
