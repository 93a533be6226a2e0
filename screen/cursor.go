package screen

// A Cursor is how the terminal's cursor looks.
type Cursor uint8

// The zero Cursor is the user's own. A shape is steady unless it is or'ed with CursorBlink.
const (
	CursorNormal      Cursor = iota
	CursorHidden             // not shown
	CursorVeryVisible        // easier to find than usual; most often it blinks
	CursorBlock
	CursorUnderline
	CursorBar

	CursorBlink Cursor = 1 << 7
)

// SetCursor sets the look of the cursor from the next Refresh on, as far as the terminal allows.
// The cursor stands where the focused window's does.
func (s *Screen) SetCursor(c Cursor) {
	d := s.display
	d.mu.Lock()
	defer d.mu.Unlock()
	wanted := &d.modes.wanted
	switch look := c &^ CursorBlink; look {
	case CursorHidden:
		wanted[cursorVisibility] = invisible // the shape stays as it is, so that it need not be sent again later
	case CursorVeryVisible:
		wanted[cursorVisibility], wanted[cursorShape] = veryVisible, off
	case CursorBlock, CursorUnderline, CursorBar:
		steady := 2 * int(look-CursorBlock+1) // DECSCUSR numbers each blinking shape just before its steady one
		wanted[cursorVisibility], wanted[cursorShape] = off, steady-onIf(c&CursorBlink != 0)
		wanted[savedBlink] = on // until the screen leaves the terminal
	default:
		wanted[cursorVisibility], wanted[cursorShape] = off, off
	}
}
