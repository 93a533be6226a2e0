package tcellscreen

import (
	"unicode"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen/internal/tcellcore"
)

// asciiKeyNames tells which of its two ways the tcell in this build has of naming keys. Up to 2.9, a control key
// is its ASCII code, so Ctrl-H is Backspace, and no keyboard protocol is asked for. In 2.13, control keys have codes
// of their own, and the terminal is asked to tell keys apart.
const asciiKeyNames = tcell.KeyCtrlA == tcell.KeySOH

const del = 0x7f

var namedKeys = map[input.Key]tcell.Key{
	input.KEY_ENTER: tcell.KeyEnter, input.KEY_BACKSPACE: tcell.KeyBackspace, input.KEY_TAB: tcell.KeyTab, input.KEY_ESC: tcell.KeyEsc,
	input.KEY_UP: tcell.KeyUp, input.KEY_DOWN: tcell.KeyDown, input.KEY_LEFT: tcell.KeyLeft, input.KEY_RIGHT: tcell.KeyRight,
	input.KEY_HOME: tcell.KeyHome, input.KEY_END: tcell.KeyEnd, input.KEY_PPAGE: tcell.KeyPgUp, input.KEY_NPAGE: tcell.KeyPgDn,
	input.KEY_DC: tcell.KeyDelete, input.KEY_IC: tcell.KeyInsert,

	input.KEY_A1: tcell.KeyUpLeft, input.KEY_A3: tcell.KeyUpRight, input.KEY_C1: tcell.KeyDownLeft, input.KEY_C3: tcell.KeyDownRight,
	input.KEY_B2: tcell.KeyCenter, input.KEY_BEG: tcell.KeyCenter,

	input.KEY_HELP: tcell.KeyHelp, input.KEY_EXIT: tcell.KeyExit, input.KEY_CLEAR: tcell.KeyClear,
	input.KEY_CANCEL: tcell.KeyCancel, input.KEY_PRINT: tcell.KeyPrint, input.KEY_BREAK: tcell.KeyPause,
}

func (events) Key(k tcellcore.Key) (tcell.Event, bool) {
	key, mod := k.Name, tcell.ModMask(k.Mod)
	switch named, ok := namedKeys[key]; {
	case k.IsControl:
		return controlEvent(rune(key), mod), true
	case k.Mod&tcellcore.Meta != 0 && unicode.IsPrint(k.Code): // with Meta, Shift stays beside the character
		return tcell.NewEventKey(tcell.KeyRune, k.Code, tcell.ModMask(k.CodeMod)), true
	case key == input.KEY_TAB && mod&tcell.ModShift != 0:
		return tcell.NewEventKey(tcell.KeyBacktab, 0, mod&^tcell.ModShift), true
	case ok:
		return tcell.NewEventKey(named, 0, mod), true
	case key >= input.KEY_F1 && key <= input.KEY_F63:
		return tcell.NewEventKey(tcell.KeyF1+tcell.Key(key-input.KEY_F1), 0, mod), true
	case key >= input.KEY_MIN:
		return nil, false
	case key >= 'a' && key <= 'z' && mod&^tcell.ModAlt == tcell.ModCtrl && asciiKeyNames:
		return controlEvent(rune(key-'a'+1), mod&tcell.ModAlt), true
	}
	return tcell.NewEventKey(tcell.KeyRune, rune(key), mod), true
}

// controlEvent names a control byte. alt is ModAlt if ESC came before it.
func controlEvent(b rune, alt tcell.ModMask) *tcell.EventKey {
	hasOwnKey := b == '\b' || b == '\t' || b == '\r' || b == '\x1b' || b == del
	switch {
	case asciiKeyNames && hasOwnKey:
		return tcell.NewEventKey(tcell.Key(b), b, alt)
	case asciiKeyNames:
		return tcell.NewEventKey(tcell.Key(b), b, alt|tcell.ModCtrl)
	case alt == 0 && hasOwnKey:
		return tcell.NewEventKey(tcell.Key(b), 0, tcell.ModNone)
	case alt == 0:
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(b), 0, tcell.ModCtrl)
	case b == '\t':
		return tcell.NewEventKey(tcell.KeyBacktab, 0, tcell.ModNone) // the Linux console's Shift-Tab
	case b == del:
		return tcell.NewEventKey(tcell.KeyRune, del, alt)
	}
	return tcell.NewEventKey(tcell.KeyRune, b+'`', alt|tcell.ModCtrl)
}
