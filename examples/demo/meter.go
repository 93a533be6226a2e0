package main

import (
	"fmt"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/attr"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

// A meter shows the last key, and the bytes that it took to show its effect.
type meter struct {
	win     *window.Window
	largest int
}

func newMeter(w *window.Window) *meter {
	w.SetWrap(false)
	writeWrapped(w, "Windows stack by themselves. Refresh sends what changed. Move me to see an image.")
	m := &meter{win: w}
	m.field(4, "Last key", "none yet")
	return m
}

func (m *meter) showEvent(ev input.Event) {
	name := ev.Key.String()
	switch ev.Key {
	case input.KEY_MOUSE:
		name = fmt.Sprintf("%s at %d,%d", ev.Mouse.Action, ev.Mouse.Y, ev.Mouse.X)
		if ev.Mouse.Clicks > 1 {
			name += fmt.Sprintf(" x%d", ev.Mouse.Clicks)
		}
	case input.KEY_PASTE, input.KEY_UNKNOWN:
		name += fmt.Sprintf(" %q", ev.Text)
	}
	m.field(4, "Last key", name)
}

// measure refreshes and shows the cost. That takes a second refresh, which is not counted.
func (m *meter) measure(scr *screen.Screen) error {
	if err := scr.Refresh(); err != nil {
		return err
	}
	sent, _ := scr.Sent()
	m.largest = max(m.largest, sent, 1)
	m.field(5, "Sent", fmt.Sprintf("%d bytes", sent))
	m.field(6, "Largest", fmt.Sprintf("%d bytes", m.largest))

	_, cols := m.win.Size()
	m.win.SetStyle(faint)
	m.win.At(7, 0).HLine(acs.Bullet, cols)
	m.win.SetStyle(ink(blue, attr.Normal))
	m.win.HLine(acs.Block, (sent*cols+m.largest-1)/m.largest)
	return scr.Refresh()
}

func (m *meter) field(y int, label, value string) {
	m.win.At(y, 0).EraseToEOL()
	write(m.win, faint, label)
	m.win.PrintAt(y, 9, bold, value)
}
