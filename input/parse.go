package input

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// otherNames are what keyboards and their owners call the keys and modifiers that String names otherwise.
var otherNames = [...][2]string{
	{"CONTROL", "CTRL"}, {"META", "ALT"}, {"OPTION", "ALT"}, {"CMD", "SUPER"}, {"WIN", "SUPER"},
	{"RETURN", "ENTER"}, {"ESCAPE", "ESC"}, {"DELETE", "DC"}, {"DEL", "DC"}, {"INSERT", "IC"}, {"INS", "IC"},
	{"PAGEUP", "PPAGE"}, {"PGUP", "PPAGE"}, {"PAGEDOWN", "NPAGE"}, {"PGDN", "NPAGE"},
}

// ParseKey returns the key that String prints as s, for a settings file. Modifiers may come in any order.
// A name may be in capitals or not, may lack its "KEY_", and may be the word on the key, as in "Cmd+PageUp".
//
// The result is the value that the keystroke has in an [Event]: "Shift+a" is 'A', and "Ctrl+A" is Ctrl|'a'.
func ParseKey(s string) (Key, error) {
	rest, mod := strings.TrimSpace(s), Key(0)
	for {
		word, after, found := strings.Cut(rest, "+")
		if !found || word == "" || word == "U" { // the key itself may be a plus, or a code point such as U+200D
			break
		}
		bit := prefixNamed(usualName(word))
		if bit == 0 {
			return 0, fmt.Errorf("input: key %.60q: %.60q is not Ctrl, Alt, Shift or Super", s, word)
		}
		rest, mod = strings.TrimSpace(after), mod|bit
	}
	key, ok := keyNamed(rest)
	if !ok {
		return 0, fmt.Errorf(`input: key %.60q: want one character or a name, as in "q", "Ctrl+a", "Space" or "Shift+KEY_F1"`, s)
	}
	if r := rune(key); unicode.IsLetter(r) && (mod&Ctrl != 0 || unicode.ToUpper(r) != r) {
		return fold(key, mod&modifiers) | mod&Released, nil
	}
	return key | mod, nil // what Shift makes of a digit or a sign depends on the keyboard
}

// usualName returns a word in capitals, as String would have it.
func usualName(word string) string {
	word = strings.ToUpper(strings.TrimSpace(word))
	for _, names := range otherNames {
		if word == names[0] {
			return names[1]
		}
	}
	return word
}

func prefixNamed(name string) Key {
	for _, p := range prefixes {
		if strings.EqualFold(p.name, name) {
			return p.bit
		}
	}
	return 0
}

// keyNamed undoes baseName.
func keyNamed(name string) (key Key, ok bool) {
	if r, size := utf8.DecodeRuneInString(name); size == len(name) && name != "" && utf8.ValidString(name) {
		return Key(r), !unicode.IsControl(r)
	}
	name = strings.TrimPrefix(usualName(name), "KEY_")
	if digits, found := strings.CutPrefix(name, "U+"); found {
		r, err := strconv.ParseUint(digits, 16, 21)
		return Key(r), err == nil && utf8.ValidRune(rune(r))
	}
	if n, err := strconv.ParseUint(strings.TrimPrefix(name, "F"), 10, 8); err == nil && name[0] == 'F' {
		return KEY_F0 + Key(n), KEY_F0+Key(n) <= KEY_F63
	}
	for _, n := range &namings {
		if n.name == "KEY_"+name {
			return n.key, true
		}
	}
	return ' ', name == "SPACE"
}
