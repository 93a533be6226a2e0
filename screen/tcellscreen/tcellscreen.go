// Package tcellscreen runs programs written for tcell v2, and so for tview, on package screen.
//
//	app := tview.NewApplication().SetScreen(tcellscreen.New(screen.Config{Adaptive: true}))
//
// The program stays as it is, and the terminal gets fewer bytes. Keys have the names, and characters the widths, that
// the version of tcell in the program's build gives them. The manual's page docs/tview.md lists where the two screens differ.
package tcellscreen

// This module uses nothing internal to the root module, because a program may upgrade that one alone.

import (
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/internal/tcellcore"
)

// New returns a tcell screen for the terminal that cfg describes. Its Init starts it, and its Fini gives the
// terminal back. Config.Raw is always on, so Ctrl-C and Ctrl-Z are keys, as they are in tcell. If the process
// outlives a signal such as SIGINT, the screen goes on.
//
// If Init fails, its error also comes as a tcell.EventError. tview ignores the result of Init, and returns that
// event from Run.
//
// A terminal that is no tty, such as an ssh session, cannot be measured. Give its first size in cfg, and call
// SetSize when that changes.
func New(cfg screen.Config) tcell.Screen {
	version := tcellcore.Version[tcell.Style, tcell.Event]{Styles: styles{}, Ruler: newRuler(), Events: events{}, Fallbacks: tcell.RuneFallbacks}
	if !asciiKeyNames {
		version.Keyboard = screen.SuperKey
	}
	return &adapter{tcellcore.New(cfg, version)}
}

// An adapter is a tcell.Screen. Its methods are documented there.
type adapter struct {
	*tcellcore.Screen[tcell.Style, tcell.Event]
}

func (a *adapter) SetCell(x, y int, style tcell.Style, runes ...rune) {
	if len(runes) == 0 {
		runes = []rune{' '}
	}
	a.SetContent(x, y, runes[0], runes[1:], style)
}

func (a *adapter) GetContent(x, y int) (primary rune, combining []rune, style tcell.Style, width int) {
	text, style, width := a.Get(x, y)
	if text == "" {
		return 0, nil, style, width
	}
	primary, size := utf8.DecodeRuneInString(text)
	if size < len(text) {
		combining = []rune(text[size:])
	}
	return primary, combining, style, width
}

func (a *adapter) SetCursorStyle(style tcell.CursorStyle, colors ...tcell.Color) {
	tcellcore.SetCursorStyle(a.Screen, int(style), colors, tcell.ColorReset)
}

func (a *adapter) EnableMouse(flags ...tcell.MouseFlags) { tcellcore.EnableMouse(a.Screen, flags) }
func (a *adapter) HasMouse() bool                        { return a.HasOrIsXterm("kmous") }

// HasKey is always true, as in tcell since it stopped relying on the entry for keys.
func (a *adapter) HasKey(tcell.Key) bool { return true }

func (a *adapter) Tty() (tcell.Tty, bool) { return tty{a.RawTty()}, true }

type tty struct {
	tcellcore.Tty[tcell.Style, tcell.Event]
}

func (t tty) NotifyResize(call func()) { t.OnResize(call) }

func (t tty) WindowSize() (tcell.WindowSize, error) {
	size, err := t.Size()
	return tcell.WindowSize(size), err
}
