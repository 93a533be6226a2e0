package tcellscreen

import (
	"fmt"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen"
)

// A cursor is what the program has asked of the terminal's cursor.
type cursor struct {
	x, y  int // outside the screen, the cursor is hidden
	look  screen.Cursor
	color string // as "#rrggbb", or "" for the user's own
}

var cursorLooks = map[tcell.CursorStyle]screen.Cursor{
	tcell.CursorStyleBlinkingBlock:     screen.CursorBlock | screen.CursorBlink,
	tcell.CursorStyleSteadyBlock:       screen.CursorBlock,
	tcell.CursorStyleBlinkingUnderline: screen.CursorUnderline | screen.CursorBlink,
	tcell.CursorStyleSteadyUnderline:   screen.CursorUnderline,
	tcell.CursorStyleBlinkingBar:       screen.CursorBar | screen.CursorBlink,
	tcell.CursorStyleSteadyBar:         screen.CursorBar,
}

func (c *cursor) apply(scr *screen.Screen, g *grid) {
	if !g.has(c.x, c.y) {
		scr.SetCursor(screen.CursorHidden)
		return
	}
	scr.Root().At(c.y, c.x)
	scr.SetCursor(c.look)
}

func (a *adapter) ShowCursor(x, y int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.cursor.x, a.cursor.y = x, y
}

func (a *adapter) HideCursor() { a.ShowCursor(-1, -1) }

func (a *adapter) SetCursorStyle(style tcell.CursorStyle, colors ...tcell.Color) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.cursor.look = cursorLooks[style]
	switch {
	case len(colors) == 0:
	case colors[0] == tcell.ColorReset:
		a.cursor.color = ""
	case colors[0].Hex() >= 0:
		a.cursor.color = fmt.Sprintf("#%06x", colors[0].Hex())
	}
}
