// Package tcell3screen runs programs written for tcell v3, from 3.4 on, on package screen.
//
//	s := tcell3screen.New(screen.Config{Adaptive: true}) // in place of tcell.NewScreen
//
// The program stays as it is, and the terminal gets fewer bytes. The manual's page docs/tview.md lists where the two
// screens differ.
package tcell3screen

// This module uses nothing internal to the root module, because a program may upgrade that one alone.

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/gdamore/tcell/v3"
	"github.com/gdamore/tcell/v3/color"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/internal/tcellcore"
)

// New returns a tcell screen for the terminal that cfg describes. Its Init starts it, and its Fini gives the
// terminal back. Config.Raw is always on, so Ctrl-C and Ctrl-Z are keys, as they are in tcell. If the process
// outlives a signal such as SIGINT, the screen goes on.
//
// Init does not wait for the terminal to say what it is. The first call of Terminal, KeyboardProtocol, HasClipboard
// or ShowNotification asks it, and waits for up to a second.
//
// A terminal that is no tty, such as an ssh session, cannot be measured. Give its first size in cfg, and call
// SetSize when that changes.
func New(cfg screen.Config) tcell.Screen {
	return &adapter{tcellcore.New(cfg, tcellcore.Version[tcell.Style, tcell.Event]{
		Styles: styles{}, Ruler: newRuler(), Events: events{}, Fallbacks: tcell.RuneFallbacks, Keyboard: screen.SuperKey,
	})}
}

// An adapter is a tcell.Screen. Its methods are documented there.
type adapter struct {
	*tcellcore.Screen[tcell.Style, tcell.Event]
}

func (a *adapter) EventQ() chan tcell.Event              { return a.Queue().Events }
func (a *adapter) EnableMouse(flags ...tcell.MouseFlags) { tcellcore.EnableMouse(a.Screen, flags) }
func (a *adapter) HasClipboard() bool                    { return a.Features().Clipboard }

func (a *adapter) SetCursorStyle(style tcell.CursorStyle, colors ...color.Color) {
	tcellcore.SetCursorStyle(a.Screen, int(style), colors, color.Reset)
}

func (a *adapter) KeyboardProtocol() tcell.KeyProtocol {
	if a.Features().KittyKeys {
		return tcell.KittyKeyboard
	}
	return tcell.LegacyKeyboard
}

// Terminal takes apart the two forms in which terminals name themselves: "XTerm(379)" and "tmux 3.3a".
func (a *adapter) Terminal() (name, version string) {
	whole := a.Features().Terminal
	if name, version, found := strings.Cut(whole, "("); found && strings.HasSuffix(version, ")") {
		return strings.TrimSpace(name), strings.TrimSpace(version[:len(version)-1])
	}
	name, version, _ = strings.Cut(whole, " ")
	return name, version
}

// ShowNotification sends nothing to a terminal whose entry shows no control strings, as that might print it.
func (a *adapter) ShowNotification(title, body string) {
	if !a.HasOrIsXterm("Ms") {
		return
	}
	title, body = withoutControls(title), withoutControls(body)
	request := "777;notify;" + title + ";" + body
	if name, _ := a.Terminal(); name == "iTerm2" { // it has only the older form
		request = "9;" + body
	}
	_, _ = fmt.Fprintf(a.RawTty(), "\x1b]%s\x1b\\", request) // tcell's method has no way to report
}

func withoutControls(s string) string {
	return strings.Join(strings.FieldsFunc(s, unicode.IsControl), "")
}

func (a *adapter) Tty() (tcell.Tty, bool) { return tty{a.RawTty()}, true }

type tty struct {
	tcellcore.Tty[tcell.Style, tcell.Event]
}

func (t tty) NotifyResize(resized chan<- bool) {
	t.OnResize(func() {
		select {
		case resized <- true:
		default: // a notice is waiting already, or the channel is nil
		}
	})
}

func (t tty) WindowSize() (tcell.WindowSize, error) {
	size, err := t.Size()
	return tcell.WindowSize(size), err
}
