package input

import (
	"cmp"
	"strconv"
)

// This file holds the function keys of the VT220, xterm and rxvt.

// numberedKeys are the keys sent as CSI number ~.
var numberedKeys = map[int]Key{
	1: KEY_HOME, 2: KEY_IC, 3: KEY_DC, 4: KEY_END, 5: KEY_PPAGE, 6: KEY_NPAGE, 7: KEY_HOME, 8: KEY_END,
	11: KEY_F1, 12: KEY_F2, 13: KEY_F3, 14: KEY_F4, 15: KEY_F5,
	17: KEY_F6, 18: KEY_F7, 19: KEY_F8, 20: KEY_F9, 21: KEY_F10,
	23: KEY_F11, 24: KEY_F12, 25: KEY_F13, 26: KEY_F14, 28: KEY_F15, 29: KEY_F16,
	31: KEY_F17, 32: KEY_F18, 33: KEY_F19, 34: KEY_F20,
	kittyBegin: KEY_BEG,
}

// rxvtModifiers are the bytes that rxvt sends in place of that ~.
var rxvtModifiers = map[byte]Key{'$': Shift, '^': Ctrl, '@': Ctrl | Shift}

// letteredKeys are the keys sent as CSI or SS3 and a letter.
var letteredKeys = map[byte]Key{
	'A': KEY_UP, 'B': KEY_DOWN, 'C': KEY_RIGHT, 'D': KEY_LEFT, 'E': KEY_BEG, 'F': KEY_END, 'H': KEY_HOME,
	'P': KEY_F1, 'Q': KEY_F2, 'R': KEY_F3, 'S': KEY_F4, 'Z': KEY_BTAB,
}

// applicationKeypad holds the keys that SS3 brings after smkx, but for those in keypadCharacters.
var applicationKeypad = map[byte]Key{' ': ' ', 'I': KEY_TAB, 'M': KEY_ENTER, 'X': '='}

// xtermModifiers decodes a modifier parameter, which is one more than a set of bits. Meta counts as
// Alt, and kitty's Caps Lock and Num Lock are ignored. It reports false for any other modifier.
func xtermModifiers(param int) (mod Key, ok bool) {
	const shift, alt, ctrl, meta, kittyMeta, kittyLocks = 1, 2, 4, 8, 32, 64 | 128
	bits := max(param-1, 0)
	if bits&shift != 0 {
		mod |= Shift
	}
	if bits&(alt|meta|kittyMeta) != 0 {
		mod |= Alt
	}
	if bits&ctrl != 0 {
		mod |= Ctrl
	}
	return mod, bits&^(shift|alt|ctrl|meta|kittyMeta|kittyLocks) == 0
}

// isModifierForm reports whether c has xterm's modifier parameter, which comes second, or in older
// versions alone after SS3.
func (c *control) isModifierForm() bool {
	return c.marker == 0 && (c.count == 2 && c.param(1) > 1 || c.kind == ss3 && c.count == 1 && c.param(0) > 1)
}

func isNumberedFinal(b byte) bool { return b == '~' || rxvtModifiers[b] != 0 }

// numberedKey decodes CSI number ; modifiers ~. Terminals number their keys differently, so the
// number means what the entry says it does without modifiers.
func (c *control) numberedKey(entry trie) Key {
	mod, ok := c.modifiers(c.param(1))
	if !ok {
		return KEY_UNKNOWN
	}
	plain := append(make([]byte, 0, len("\x1b[99999~")), esc, byte(csi))
	plain = append(strconv.AppendInt(plain, int64(c.param(0)), 10), '~')
	key := cmp.Or(numberedKeys[c.param(0)], KEY_UNKNOWN)
	return entry.lookup(plain, key).with(mod | rxvtModifiers[c.final])
}

// letteredKey decodes CSI or SS3, then 1 ; modifiers, then a letter.
func (c *control) letteredKey() Key {
	number, param := c.param(0), c.param(1)
	if c.kind == ss3 && c.count == 1 {
		number, param = 1, number
	}
	mod, ok := c.modifiers(param)
	// F3 shares its letter with the cursor position report, but is never sent as a bare 1;1.
	if !ok || number > 1 || c.final == 'R' && param == 1 && c.params[1][1] == 0 {
		return KEY_UNKNOWN
	}
	switch b := c.final; {
	case letteredKeys[b] != 0:
		return mod | letteredKeys[b]
	case 'a' <= b && b <= 'd' && c.count == 0: // rxvt's arrows
		if c.kind == ss3 {
			return Ctrl | letteredKeys[b-'a'+'A']
		}
		return Shift | letteredKeys[b-'a'+'A']
	case c.kind == ss3 && applicationKeypad[b] != 0:
		return fold(applicationKeypad[b], mod)
	case c.kind == ss3 && 'j' <= b && b <= 'y':
		return fold(Key(keypadCharacters[b-'j']), mod)
	}
	return KEY_UNKNOWN
}
