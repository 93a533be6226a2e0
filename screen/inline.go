package screen

import (
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/curses/curses/screen/internal/scrollback"
)

// scrollbackPiece is how many bytes of a Write are taken at a time, between which a Refresh can have its turn.
const scrollbackPiece = 4096

var errScrollbackFull = fmt.Errorf("screen: %d MB of scrollback are waiting for an inline screen that has the terminal", scrollback.MaxSize>>20)

// SetInline confines the screen to the given number of lines at the terminal's cursor, and leaves the text above
// them alone. With 0 or less the screen fills the terminal, which is the default. SetInline may be called at any
// time. The root has its new size, cut to the terminal's height, when the call returns, and no KEY_RESIZE
// follows. The terminal changes with the next Refresh.
//
// When an inline screen closes or is suspended, the last Refresh stays on the terminal, and the cursor goes
// below its last line that is not blank. The mouse is reported in the root's coordinates, so Y is negative above it.
//
// On a terminal that has no relative cursor motions, SetInline does nothing.
func (s *Screen) SetInline(lines int) { s.display.SetInline(max(lines, 0)) }

// Scrollback returns a writer of lines for the terminal's own history. They appear above an inline screen with
// the next Refresh. Those written during a whole screen or a suspension come out when that ends, and all that
// waits comes out at Close, even a last line with no newline. Any goroutine may write, so it suits log.SetOutput.
//
// The terminal wraps a long line. Colours, attributes, links and tabs are obeyed, and all other controls and
// sequences are dropped, carriage return included. A newline ends an unfinished sequence.
//
// At most 32 MB can wait. Beyond that, Write makes room by refreshing an inline screen, and returns an error
// during a whole screen or a suspension. After Close, Write returns [ErrClosed].
func (s *Screen) Scrollback() io.Writer { return &s.scrollback }

type scrollbackWriter struct {
	screen *Screen
	lines  *scrollback.Buffer
	mu     sync.Mutex // keeps each Write in one piece
}

func (w *scrollbackWriter) Write(p []byte) (n int, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	s := w.screen
	for err = s.life.err(); n < len(p) && err == nil; {
		piece := p[n:min(n+scrollbackPiece, len(p))]
		switch err = w.lines.Add(piece); {
		case err == nil:
			n += len(piece)
		case errors.Is(err, scrollback.ErrClosed):
			err = ErrClosed
		case !s.display.Inline() || !s.display.Live():
			err = errScrollbackFull
		default:
			w.lines.BreakLongLine()
			err = s.sender.MakeRoom()
		}
	}
	return n, err
}
