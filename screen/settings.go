package screen

import (
	"errors"
	"fmt"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/palette"
	"github.com/curses/curses/screen/internal/events"
	"github.com/curses/curses/screen/internal/settings"
	"github.com/curses/curses/terminfo"
)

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
	switch look := c &^ CursorBlink; look {
	case CursorHidden:
		s.settings.HideCursor()
	case CursorBlock, CursorUnderline, CursorBar:
		shape := 2 * int(look-CursorBlock+1)
		if c&CursorBlink != 0 {
			shape-- // DECSCUSR numbers each blinking shape just before its steady one
		}
		s.settings.ShowCursor(shape, false)
	default:
		s.settings.ShowCursor(0, look == CursorVeryVisible)
	}
}

// Reports is a set of things that a terminal tells only when it is asked to.
type Reports uint

// The reports. A terminal that lacks one stays silent.
const (
	Mouse       Reports = 1 << iota // KEY_MOUSE for presses, releases, drags and the wheel
	Motion                          // as Mouse, and for moves with no button held
	Paste                           // one KEY_PASTE, rather than the pasted text as keys
	Focus                           // KEY_FOCUS_IN and KEY_FOCUS_OUT
	KittyKeys                       // Ctrl-Enter told from Enter, and so on: kitty's keyboard protocol, or xterm's modifyOtherKeys
	KeyReleases                     // as KittyKeys, and also key releases (input.Released) and Event.Repeat, where the terminal has kitty's protocol
	Clicks                          // as Mouse, and double and triple clicks in Mouse.Clicks
	SuperKey                        // as KittyKeys, and also Cmd or the Windows key as input.Super, where the terminal has kitty's protocol
	ExactInput                      // the bytes of each key, a paste's own line ends, and KEY_CLIPBOARD, as under input.Options.Exact
)

// SetReports asks for these reports and no others, from the next Refresh on.
func (s *Screen) SetReports(r Reports) {
	has := func(some Reports) bool { return r&some != 0 }
	if has(Mouse | Motion | Clicks | Focus | KeyReleases) {
		s.expectAnswers()
	}
	s.keyboard.SetDetails(events.Details{Releases: has(KeyReleases), Super: has(SuperKey), Clicks: has(Clicks), Exact: has(ExactInput)})
	s.settings.SetReports(settings.Reports{
		Mouse: has(Mouse | Clicks), Motion: has(Motion), Paste: has(Paste), Focus: has(Focus),
		KittyKeys: has(KittyKeys | SuperKey), KeyReleases: has(KeyReleases),
	})
}

// SetTitle shows text on the status line from the next Refresh on; on today's terminals that is the
// window's title. Control characters are left out, and what does not fit is cut. An empty text takes the
// line away or brings back the user's title, as Close does.
func (s *Screen) SetTitle(text string) { s.settings.SetTitle(text) }

// SetPalette changes what color.Index(index) looks like, from the next Refresh until the screen is closed;
// it is curses' init_color. The error wraps errors.ErrUnsupported if the terminal cannot do that.
func (s *Screen) SetPalette(index int, c color.Color) error {
	if err := s.life.err(); err != nil {
		return err
	}
	if s.Colors() == 0 {
		return fmt.Errorf("screen: no colours, so no palette: %w", errors.ErrUnsupported)
	}
	if err := palette.Define(terminfo.NewTerminal(s.entry, 0), new(terminfo.Output), index, c); err != nil {
		return fmt.Errorf("screen: %w", err)
	}
	s.settings.SetColor(index, c)
	return nil
}
