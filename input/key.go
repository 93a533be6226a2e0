package input

import (
	"fmt"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// A Key is a rune or a KEY_* code, or'ed with any of Shift, Alt, Ctrl and Super.
//
// Shift is folded into a printable rune ('A', Alt|'A'), and Ctrl takes the lower-case letter
// (Ctrl|'a', Ctrl|Shift|'a'). Key&KEY_MAX is the key without its modifiers.
//
// Without kitty's protocol or modifyOtherKeys, some keystrokes send the same byte and so share a
// value: Ctrl-I is KEY_TAB, and Ctrl-/ is Ctrl|'_'. With either they have values of their own.
type Key int32

// The modifiers. The bits above them are kept for more.
const (
	Shift Key = (KEY_MAX + 1) << iota
	Alt
	Ctrl
	// Super is Cmd on a Mac, and the Windows key elsewhere. Only a program that asks for it gets it: see [Options].
	Super

	modifiers = Shift | Alt | Ctrl | Super
)

// Released is or'ed into a key when it is let go, so Released|'w' follows 'w' and matches no case for a
// press. The rest of the value is that of the press, whatever the modifiers have done since. Only a
// program that asks for releases gets them: see screen.KeyReleases and [Options].
const Released Key = 1 << 30

// Rune returns the character that k types. It reports false for a KEY_* code, a control character
// and anything with a modifier or Released.
func (k Key) Rune() (r rune, ok bool) {
	if r = rune(k); !utf8.ValidRune(r) || unicode.IsControl(r) {
		return 0, false
	}
	return r, true
}

// prefixes are the names of what can be or'ed into a key, in the order that String prints them.
var prefixes = [...]struct {
	bit  Key
	name string
}{{Released, "Released"}, {Super, "Super"}, {Ctrl, "Ctrl"}, {Alt, "Alt"}, {Shift, "Shift"}}

// String returns the key's name, such as "q", "Space", "KEY_F1", "Ctrl+Shift+KEY_LEFT" or "Released+w".
// [ParseKey] reads it back.
func (k Key) String() string {
	name := ""
	for _, p := range prefixes {
		if k&p.bit != 0 {
			name += p.name + "+"
		}
	}
	return name + baseName(k&^(modifiers|Released))
}

func baseName(k Key) string {
	switch r := rune(k); {
	case r == ' ':
		return "Space"
	case unicode.IsPrint(r):
		return string(r)
	case utf8.ValidRune(r):
		return fmt.Sprintf("%U", r)
	case KEY_F0 <= k && k <= KEY_F63:
		return "KEY_F" + strconv.Itoa(int(k-KEY_F0))
	}
	for _, n := range &namings {
		if n.key == k {
			return n.name
		}
	}
	return fmt.Sprintf("Key(%#x)", int32(k))
}

// isKeystroke reports whether k is a key, rather than one of the events from KEY_MOUSE on.
func (k Key) isKeystroke() bool { return k&^modifiers < KEY_MOUSE }

// with adds modifiers to a keystroke.
func (k Key) with(mod Key) Key {
	if !k.isKeystroke() {
		return k
	}
	return k | mod
}
