// Package settings is all that a screen sends besides its picture: modes, the title, the palette, and commands
// such as a beep. [Requests] is what the program has asked for. [State] is what the terminal has been sent, and so
// what must be undone.
package settings

import (
	"maps"
	"sync"
	"sync/atomic"

	"github.com/curses/curses/color"
)

// Values is the settings at one moment.
type Values struct {
	modes   modeValues
	title   string
	palette map[int]color.Color
}

// Requests holds what the program has asked for, until a Refresh commits it.
type Requests struct {
	changed atomic.Bool // since the last commit; it spares most frames the lock

	mu             sync.Mutex
	values         Values
	paletteVersion int
	paletteShared  bool // a State has the map too, so it must be copied before it is changed
	titleCount     int
	commands       []command
}

// NewRequests returns the settings that every screen starts with. meta is Config.Meta.
func NewRequests(meta bool) *Requests {
	r := new(Requests)
	r.values.modes[keypad], r.values.modes[metaKey], r.values.modes[altSendsEscape] = on, onIf(meta), onIf(!meta)
	r.changed.Store(true)
	return r
}

// lock begins a change, which ends with mu.Unlock.
func (r *Requests) lock() {
	r.mu.Lock()
	r.changed.Store(true)
}

// HideCursor hides the cursor. Its shape stays as it is, so that it need not be sent again later.
func (r *Requests) HideCursor() {
	r.lock()
	defer r.mu.Unlock()
	r.values.modes[cursorVisibility] = invisible
}

// ShowCursor shows the cursor. shape is the parameter of DECSCUSR, or 0 for the user's own.
func (r *Requests) ShowCursor(shape int, easyToFind bool) {
	r.lock()
	defer r.mu.Unlock()
	r.values.modes[cursorVisibility], r.values.modes[cursorShape] = onIf(easyToFind)*veryVisible, shape
	if shape != off {
		r.values.modes[savedBlink] = on // until the screen leaves the terminal
	}
}

// Reports says what the terminal is to report.
type Reports struct{ Mouse, Motion, Paste, Focus, KittyKeys, KeyReleases bool }

// SetReports asks for these reports and no others.
func (r *Requests) SetReports(want Reports) {
	r.lock()
	defer r.mu.Unlock()
	modes := &r.values.modes
	modes[mouseReports] = max(onIf(want.Mouse), onIf(want.Motion)*withMotion)
	modes[pasteReports] = onIf(want.Paste)
	modes[focusReports] = onIf(want.Focus)
	modes[kittyKeys] = max(onIf(want.KittyKeys), onIf(want.KeyReleases)*withReleases)
	modes[otherKeys] = onIf(want.KittyKeys || want.KeyReleases)
}

// SetTitle sets the title, without its control characters. An empty text takes it away.
func (r *Requests) SetTitle(text string) {
	text = printable(text)
	r.lock()
	defer r.mu.Unlock()
	if text == r.values.title {
		return
	}
	r.values.title = text
	r.titleCount++
	r.values.modes[savedTitle] = onIf(text != "")
	r.values.modes[titleText] = onIf(text != "") * r.titleCount
}

// SetColor redefines a colour of the palette. The caller has made sure that the terminal can do that.
func (r *Requests) SetColor(index int, c color.Color) {
	r.lock()
	defer r.mu.Unlock()
	if r.values.palette[index] == c {
		return
	}
	if r.paletteShared || r.values.palette == nil {
		own := map[int]color.Color{}
		maps.Copy(own, r.values.palette)
		r.values.palette, r.paletteShared = own, false
	}
	r.values.palette[index] = c
	r.paletteVersion++
	r.values.modes[ownPalette] = r.paletteVersion
}
