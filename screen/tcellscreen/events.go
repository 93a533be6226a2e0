package tcellscreen

// This file turns the screen's events into tcell's.

import (
	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// translateEvents runs until the screen is closed or its input ends.
func (a *adapter) translateEvents(scr *screen.Screen, q *queue) {
	t := translator{adapter: a, scr: scr, queue: q}
	for ev := range scr.Events() {
		t.translate(ev)
	}
	if a.running() == scr { // otherwise Fini is the cause
		q.push(tcell.NewEventError(scr.Err()))
	}
}

type translator struct {
	adapter    *adapter
	scr        *screen.Screen
	queue      *queue
	buttonDown bool
}

func (t *translator) translate(ev input.Event) {
	switch ev.Key {
	case input.KEY_RESIZE:
		t.resize()
	case input.KEY_MOUSE:
		t.mouse(ev.Mouse)
	case input.KEY_PASTE:
		t.paste(ev.Text)
	case input.KEY_FOCUS_IN, input.KEY_FOCUS_OUT:
		// tcell.NewEventFocus leaves the time nil, so that When panics.
		focus := &tcell.EventFocus{EventTime: new(tcell.EventTime), Focused: ev.Key == input.KEY_FOCUS_IN}
		focus.SetEventNow()
		t.queue.push(focus)
	case clipboardStart:
		t.clipboard()
	default:
		if key := keyEvent(ev); key != nil {
			t.queue.push(key)
		}
	}
}

func (t *translator) resize() {
	a := t.adapter
	a.mu.Lock()
	if a.scr == t.scr {
		a.followSize()
		a.grid.stale = true // a window that has shrunk and grown again has lost text
	}
	ev := tcell.NewEventResize(a.grid.cols, a.grid.lines)
	a.mu.Unlock()
	t.queue.push(ev)
	a.send() // like tcell, repaint even for a program that ignores the event
}

// paste sends the text as keys between two marks.
func (t *translator) paste(text string) {
	t.queue.push(tcell.NewEventPaste(true))
	for _, r := range text {
		if r == '\n' {
			r = '\r' // which is what the terminal sent
		}
		if !t.queue.push(characterEvent(r)) {
			return
		}
	}
	t.queue.push(tcell.NewEventPaste(false))
}

// buttons holds tcell's names. It numbers the right button before the middle one, and takes the side buttons,
// 8 to 10, for the first three.
var buttons = map[int]tcell.ButtonMask{
	1: tcell.ButtonPrimary, 2: tcell.ButtonMiddle, 3: tcell.ButtonSecondary,
	8: tcell.ButtonPrimary, 9: tcell.ButtonMiddle, 10: tcell.ButtonSecondary,
}

func (t *translator) mouse(m input.Mouse) {
	a := t.adapter
	a.mu.Lock()
	x, y := min(m.X, a.grid.cols-1), min(m.Y, a.grid.lines-1) // a drag can leave the screen
	onlyClicks := a.asked.mouse == tcell.MouseButtonEvents
	a.mu.Unlock()

	mask := tcell.ButtonNone
	switch m.Action {
	case input.Press:
		mask, t.buttonDown = buttons[m.Button], true
	case input.Release:
		t.buttonDown = false
	case input.Motion:
		if onlyClicks {
			return // screen.Mouse asks for drags as well
		}
		if t.buttonDown { // some terminals name the left button in every move
			mask = buttons[m.Button]
		}
	case input.Wheel:
		mask = wheel(m)
	}
	t.queue.push(tcell.NewEventMouse(x, y, mask, modifiers(m.Mod)))
}

func wheel(m input.Mouse) tcell.ButtonMask {
	switch {
	case m.DY < 0:
		return tcell.WheelUp
	case m.DY > 0:
		return tcell.WheelDown
	case m.DX < 0:
		return tcell.WheelLeft
	}
	return tcell.WheelRight
}
