package screen

import (
	"fmt"

	"github.com/curses/curses/internal/cell"
)

// WriteRaw sends p to the terminal as it is, at once, and after every frame that has been refreshed. It is for what no
// capability covers, such as a program's own graphics. Nothing comes between two writes unless the screen is refreshed,
// probed or resized, so a sequence may take several. It fails while the screen is suspended or in the background.
//
// The bytes may change the cursor's place and the style, except on an inline screen. If they draw, [Screen.Reserve]
// those cells first. Undoing any mode that they set is up to the program.
func (s *Screen) WriteRaw(p []byte) (int, error) {
	n, err := s.sender.SendForeign(p)
	if err != nil && s.life.err() == nil {
		err = fmt.Errorf("screen: writing: %w", err)
	}
	return n, err
}

// Reserve leaves the cells of a rectangle, with its top left corner at (y, x), to the program. From its return on, no
// refresh draws in them, erases them or scrolls them, even after Repaint. With on false it takes the cells back, and the
// next Refresh draws them anew.
//
// A new size or a suspension ends all reservations. They have no effect on an inline screen, or on a terminal
// that lacks cursor addressing or keeps its attributes as markers.
func (s *Screen) Reserve(lines, cols, y, x int, on bool) {
	claim := cell.Returned
	if on {
		claim = cell.Held
		s.sender.Flush() // a frame that a slow link has left waiting was meant to come before the program's drawing
	}
	s.display.Claim(spanOf(y, lines), spanOf(x, cols), claim)
}

// spanOf returns the part from 0 on of so many places from start, and does not overflow.
func spanOf(start, length int) cell.Span {
	const beyondAnyScreen = 1 << 24
	if length = max(length, 0); start < 0 {
		start, length = 0, start+length
	}
	start = min(start, beyondAnyScreen)
	return cell.Span{Lo: start, Hi: start + min(length, beyondAnyScreen)}
}
