package tcell3screen

import (
	"iter"
	"unicode"

	"github.com/gdamore/tcell/v3"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen/internal/tcellcore"
	"github.com/curses/curses/terminfo"
)

// events makes the events of tcell 3.
type events struct{}

func (events) Paste(start bool) tcell.Event         { return tcell.NewEventPaste(start) }
func (events) Focus(focused bool) tcell.Event       { return tcell.NewEventFocus(focused) }
func (events) Clipboard(data []byte) tcell.Event    { return tcell.NewEventClipboard(data) }
func (events) Resize(width, height int) tcell.Event { return tcell.NewEventResize(width, height) }
func (events) Error(err error) tcell.Event          { return tcell.NewEventError(err) }

func (events) Pasted(text string, terminal *terminfo.Entry) iter.Seq[tcellcore.Key] {
	return tcellcore.Typed(text, terminal)
}

// buttons is indexed by the terminal's number. tcell numbers the right button before the middle one.
var buttons = [...]tcell.ButtonMask{
	1: tcell.ButtonPrimary, tcell.ButtonMiddle, tcell.ButtonSecondary, 8: tcell.Button4, tcell.Button5, tcell.Button6, tcell.Button7,
}

// Mouse names all the buttons that are down, whichever of them the report is about.
func (events) Mouse(m input.Mouse, held *int) tcell.Event {
	button, down := buttons[m.Button], tcell.ButtonMask(*held)
	mask := down
	switch {
	case m.Action == input.Press:
		down |= button
		mask = down
	case m.Action == input.Release && down&button == 0:
		mask = tcell.ButtonNone
	case m.Action == input.Release:
		down &^= button
		mask = down
	case m.DY < 0:
		mask |= tcell.WheelUp
	case m.DY > 0:
		mask |= tcell.WheelDown
	case m.DX < 0:
		mask |= tcell.WheelLeft
	case m.DX > 0:
		mask |= tcell.WheelRight
	}
	*held = int(down)
	return tcell.NewEventMouse(m.X, m.Y, mask, tcell.ModMask(tcellcore.ModOf(m.Mod)))
}

var namedKeys = map[input.Key]tcell.Key{
	input.KEY_ENTER: tcell.KeyEnter, input.KEY_BACKSPACE: tcell.KeyBackspace, input.KEY_TAB: tcell.KeyTab, input.KEY_ESC: tcell.KeyEsc,
	input.KEY_UP: tcell.KeyUp, input.KEY_DOWN: tcell.KeyDown, input.KEY_LEFT: tcell.KeyLeft, input.KEY_RIGHT: tcell.KeyRight,
	input.KEY_HOME: tcell.KeyHome, input.KEY_END: tcell.KeyEnd, input.KEY_PPAGE: tcell.KeyPgUp, input.KEY_NPAGE: tcell.KeyPgDn,
	input.KEY_DC: tcell.KeyDelete, input.KEY_IC: tcell.KeyInsert, input.KEY_PRINT: tcell.KeyPrint, input.KEY_BREAK: tcell.KeyPause,
	input.KEY_HELP: tcell.KeyHelp, input.KEY_EXIT: tcell.KeyExit, input.KEY_CANCEL: tcell.KeyCancel,

	// tcell 3 names the corners of the keypad by what they do, and its middle Clear.
	input.KEY_A1: tcell.KeyHome, input.KEY_A3: tcell.KeyPgUp, input.KEY_C1: tcell.KeyEnd, input.KEY_C3: tcell.KeyPgDn,
	input.KEY_B2: tcell.KeyClear, input.KEY_BEG: tcell.KeyClear, input.KEY_CLEAR: tcell.KeyClear,
}

// codedKeys are the codes of kitty's protocol that tcell names otherwise than package input does.
var codedKeys = map[rune]tcell.Key{
	57358: tcell.KeyCapsLock, 57359: tcell.KeyScrollLock, 57360: tcell.KeyNumLock, 57363: tcell.KeyMenu, 57416: tcell.KeyClear,
}

func (events) Key(k tcellcore.Key) (tcell.Event, bool) {
	key, mod := k.Name, tcell.ModMask(k.Mod)
	if k.IsControl {
		return controlEvent(rune(key), mod), true
	}
	if k.Code != 0 { // tcell takes the numbers as they are, and does not fold Shift into a character
		mod = tcell.ModMask(k.CodeMod)
		switch coded, ok := codedKeys[k.Code]; {
		case ok:
			return tcell.NewEventKey(coded, "", mod), true
		case k.Code < ' ' || k.Code == del:
			return tcell.NewEventKey(tcell.Key(k.Code), "", mod), true
		case !unicode.Is(unicode.Co, k.Code) || key == input.KEY_UNKNOWN: // the keys that type nothing have private codes
			return tcell.NewEventKey(tcell.KeyRune, string(k.Code), mod), true
		}
	}
	switch named, ok := namedKeys[key]; {
	case ok:
		return tcell.NewEventKey(named, "", mod), true
	case key >= input.KEY_F1 && key <= input.KEY_F63:
		return tcell.NewEventKey(tcell.KeyF1+tcell.Key(key-input.KEY_F1), "", mod), true
	case key >= input.KEY_MIN:
		return nil, false
	}
	return tcell.NewEventKey(tcell.KeyRune, string(rune(key)), mod), true
}

const del = 0x7f

// controlEvent names a control byte. alt is ModAlt if ESC came before it.
func controlEvent(b rune, alt tcell.ModMask) *tcell.EventKey {
	switch {
	case alt == 0 && (b == '\b' || b == '\t' || b == '\r' || b == del):
		return tcell.NewEventKey(tcell.Key(b), "", tcell.ModNone)
	case alt == 0 && b == 0:
		return tcell.NewEventKey(tcell.KeyRune, " ", tcell.ModCtrl)
	case alt == 0:
		return tcell.NewEventKey(tcell.KeyRune, string(b+'@'), tcell.ModCtrl)
	case b == '\t':
		return tcell.NewEventKey(tcell.KeyBacktab, "", tcell.ModNone) // the Linux console's Shift-Tab
	case b == del:
		return tcell.NewEventKey(tcell.KeyRune, string(b), alt)
	}
	return tcell.NewEventKey(tcell.KeyRune, string(b+'`'), alt|tcell.ModCtrl)
}
