package tcellcore

import (
	"fmt"

	"github.com/curses/curses/screen"
)

// A cursor is what the program has asked of the terminal's cursor.
type cursor struct {
	x, y  int // outside the screen, the cursor is hidden
	look  screen.Cursor
	color string // as "#rrggbb", or "" for the user's own
}

// cursorLooks is in the order of tcell's CursorStyle.
var cursorLooks = [...]screen.Cursor{
	screen.CursorNormal,
	screen.CursorBlock | screen.CursorBlink, screen.CursorBlock,
	screen.CursorUnderline | screen.CursorBlink, screen.CursorUnderline,
	screen.CursorBar | screen.CursorBlink, screen.CursorBar,
}

func (c *cursor) apply(scr *screen.Screen, onScreen bool) {
	if !onScreen {
		scr.SetCursor(screen.CursorHidden)
		return
	}
	scr.Root().At(c.y, c.x)
	scr.SetCursor(c.look)
}

func (s *Screen[S, E]) ShowCursor(x, y int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cursor.x, s.cursor.y = x, y
}

func (s *Screen[S, E]) HideCursor() { s.ShowCursor(-1, -1) }

// SetCursorStyle is tcell's method of that name. reset is the version's colour that brings back the user's own.
func SetCursorStyle[S comparable, E any, C Color](s *Screen[S, E], style int, colors []C, reset C) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.cursor.look = screen.CursorNormal; style >= 0 && style < len(cursorLooks) {
		s.cursor.look = cursorLooks[style]
	}
	switch {
	case len(colors) == 0:
	case colors[0] == reset:
		s.cursor.color = ""
	case colors[0].Hex() >= 0:
		s.cursor.color = fmt.Sprintf("#%06x", colors[0].Hex())
	}
}
