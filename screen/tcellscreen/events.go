package tcellscreen

import (
	"iter"
	"strings"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen/internal/tcellcore"
	"github.com/curses/curses/terminfo"
)

// events makes the events of tcell 2.
type events struct{}

func (events) Paste(start bool) tcell.Event         { return tcell.NewEventPaste(start) }
func (events) Clipboard(data []byte) tcell.Event    { return tcell.NewEventClipboard(data) }
func (events) Resize(width, height int) tcell.Event { return tcell.NewEventResize(width, height) }
func (events) Error(err error) tcell.Event          { return tcell.NewEventError(err) }

// Focus does not call tcell.NewEventFocus, which leaves the time nil, so that When panics.
func (events) Focus(focused bool) tcell.Event {
	ev := &tcell.EventFocus{EventTime: new(tcell.EventTime), Focused: focused}
	ev.SetEventNow()
	return ev
}

var lineEnds = strings.NewReplacer("\r\n", "\r", "\n", "\r")

// Pasted makes every line end an Enter, since tview drops the Ctrl-J that tcell makes of LF.
func (events) Pasted(text string, _ *terminfo.Entry) iter.Seq[tcellcore.Key] {
	return func(yield func(tcellcore.Key) bool) {
		for _, r := range lineEnds.Replace(text) {
			if !yield(tcellcore.Character(r)) {
				return
			}
		}
	}
}

// buttons holds tcell's names. It numbers the right button before the middle one, and takes the side buttons,
// 8 to 10, for the first three.
var buttons = map[int]tcell.ButtonMask{
	1: tcell.ButtonPrimary, 2: tcell.ButtonMiddle, 3: tcell.ButtonSecondary,
	8: tcell.ButtonPrimary, 9: tcell.ButtonMiddle, 10: tcell.ButtonSecondary,
}

// wheels is indexed by a step's DY and DX.
var wheels = map[[2]int]tcell.ButtonMask{{-1, 0}: tcell.WheelUp, {1, 0}: tcell.WheelDown, {0, -1}: tcell.WheelLeft, {0, 1}: tcell.WheelRight}

func (events) Mouse(m input.Mouse, held *int) tcell.Event {
	mask := tcell.ButtonNone
	switch m.Action {
	case input.Press:
		mask, *held = buttons[m.Button], m.Button
	case input.Release:
		*held = 0
	case input.Motion:
		if *held != 0 { // some terminals name the left button in every move
			mask = buttons[m.Button]
		}
	case input.Wheel:
		mask = wheels[[2]int{m.DY, m.DX}]
	}
	return tcell.NewEventMouse(m.X, m.Y, mask, tcell.ModMask(tcellcore.ModOf(m.Mod)))
}
