package input

import (
	"strings"
	"unicode"
)

// This file holds the protocols that send a key as its code point: kitty's CSI u, and xterm's
// modifyOtherKeys.

const (
	otherKeysPrefix = 27 // CSI 27 ; modifiers ; code ~
	kittySuper      = 8  // the modifier bit that is Meta to xterm
)

// Kitty's event types follow the modifiers and a colon.
const (
	kittyPress = 1 + iota
	kittyRepeat
	kittyRelease
)

// Kitty numbers the keys that have no character in the Private Use Area.
const (
	kittyFirst   = 57344
	kittyPrint   = 57361
	kittyPause   = 57362
	kittyMenu    = 57363
	kittyF13     = 57376
	kittyKeypad0 = 57399
	kittyBegin   = 57427
	kittyLast    = 63743
)

// kittyKeypad holds the keys from kittyKeypad0 to kittyBegin.
var kittyKeypad = [...]Key{
	'0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '.', '/', '*', '-', '+', KEY_ENTER, '=', ',',
	KEY_LEFT, KEY_RIGHT, KEY_UP, KEY_DOWN, KEY_PPAGE, KEY_NPAGE, KEY_HOME, KEY_END, KEY_IC, KEY_DC, KEY_BEG,
}

// usuallyUnshifted holds the characters, letters aside, that a US keyboard types without Shift.
const usuallyUnshifted = "`1234567890-=[]\\;',./"

// otherKey decodes CSI 27 ; modifiers ; code ~, in which Shift has been applied to the code.
func (c *control) otherKey() Key {
	mod, ok := xtermModifiers(c.param(1))
	if !ok {
		return KEY_UNKNOWN
	}
	return fold(characterKey(rune(c.param(2))), mod)
}

// kittyKey decodes CSI code : shifted : base ; modifiers u.
func (c *control) kittyKey() Key {
	code, shifted, base := rune(c.params[0][0]), rune(c.params[0][1]), rune(c.params[0][2])
	mod, ok := c.modifiers(c.param(1))
	switch {
	case !ok || code == 0 || !c.wantsSuper && max(c.param(1)-1, 0)&kittySuper != 0:
		return KEY_UNKNOWN
	case kittyFirst <= code && code <= kittyLast:
		return fold(kittyFunctionalKey(code), mod)
	case mod&(Ctrl|Super) != 0 && base != 0 && code > unicode.MaxASCII:
		code = base // Ctrl-C is Ctrl-C on a Cyrillic layout too, as it is without the protocol
	case mod&Shift != 0 && shifted != 0:
		return fold(characterKey(shifted), mod)
	}
	if strings.ContainsRune(usuallyUnshifted, code) {
		return mod | Key(code) // we were not told what Shift makes of it, so Shift stays
	}
	return fold(characterKey(code), mod)
}

func kittyFunctionalKey(code rune) Key {
	switch {
	case code == kittyPrint:
		return KEY_PRINT
	case code == kittyPause:
		return KEY_BREAK
	case code == kittyMenu:
		return KEY_F16 // what xterm sends for it
	case kittyF13 <= code && code < kittyKeypad0:
		return KEY_F13 + Key(code-kittyF13)
	case kittyKeypad0 <= code && code <= kittyBegin:
		return kittyKeypad[code-kittyKeypad0]
	}
	return KEY_UNKNOWN
}

// fold gives a key with modifiers its one name: Shift goes into a character, except that Ctrl takes
// the lower-case letter or a space, and leaves Shift beside it.
func fold(k, mod Key) Key {
	r, ok := k.Rune()
	switch {
	case !ok:
		return k.with(mod)
	case mod&Ctrl != 0 && (unicode.IsLetter(r) || r == ' '):
		return mod | Key(unicode.ToLower(r))
	case mod&Shift != 0:
		return mod&^Shift | Key(unicode.ToUpper(r))
	}
	return mod | k
}
