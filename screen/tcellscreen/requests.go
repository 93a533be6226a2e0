package tcellscreen

// This file has what a program asks of the terminal besides cells. As in tcell, it is sent at once, without a Show.

import (
	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen"
)

// requests are the settings that last. Those made before Init wait for it.
type requests struct {
	mouse        tcell.MouseFlags
	paste, focus bool
	title        string
}

func (r *requests) apply(scr *screen.Screen) {
	var reports screen.Reports
	if r.mouse&(tcell.MouseButtonEvents|tcell.MouseDragEvents) != 0 {
		reports |= screen.Mouse
	}
	if r.mouse&tcell.MouseMotionEvents != 0 {
		reports |= screen.Motion
	}
	if r.paste {
		reports |= screen.Paste
	}
	if r.focus {
		reports |= screen.Focus
	}
	if !asciiKeyNames {
		reports |= screen.KittyKeys
	}
	scr.SetReports(reports)
	scr.SetTitle(r.title)
}

func (a *adapter) request(change func(*requests)) {
	a.mu.Lock()
	change(&a.asked)
	if a.scr != nil {
		a.asked.apply(a.scr)
	}
	a.mu.Unlock()
	a.send()
}

func (a *adapter) EnableMouse(flags ...tcell.MouseFlags) {
	var wanted tcell.MouseFlags
	if len(flags) == 0 {
		wanted = tcell.MouseButtonEvents | tcell.MouseDragEvents | tcell.MouseMotionEvents
	}
	for _, flag := range flags {
		wanted |= flag
	}
	a.request(func(r *requests) { r.mouse = wanted })
}

func (a *adapter) DisableMouse()         { a.request(func(r *requests) { r.mouse = 0 }) }
func (a *adapter) EnablePaste()          { a.request(func(r *requests) { r.paste = true }) }
func (a *adapter) DisablePaste()         { a.request(func(r *requests) { r.paste = false }) }
func (a *adapter) EnableFocus()          { a.request(func(r *requests) { r.focus = true }) }
func (a *adapter) DisableFocus()         { a.request(func(r *requests) { r.focus = false }) }
func (a *adapter) SetTitle(title string) { a.request(func(r *requests) { r.title = title }) }

func (a *adapter) Beep() error {
	scr := a.running()
	if scr == nil {
		return errNotRunning
	}
	scr.Beep()
	return a.refresh()
}

// SetClipboard does nothing where the terminal has no clipboard, as in tcell.
func (a *adapter) SetClipboard(data []byte) {
	if scr := a.running(); scr != nil && scr.SetClipboard(string(data)) == nil {
		a.send()
	}
}

func (a *adapter) GetClipboard() {
	if scr := a.running(); scr != nil && scr.Send("Ms", "c", "?") == nil {
		a.send()
	}
}

func (a *adapter) HasMouse() bool {
	scr := a.running()
	return scr != nil && (has(scr, "kmous") || scr.Entry().Flag("XT"))
}

// HasKey is always true, as in tcell since it stopped relying on the entry for keys.
func (a *adapter) HasKey(tcell.Key) bool { return true }

func (a *adapter) Colors() int {
	if scr := a.running(); scr != nil {
		return scr.Colors()
	}
	return 0
}
