package input

import (
	"strconv"
	"strings"

	"github.com/curses/curses/terminfo"
)

// This file decides what the numeric keypad means. After smkx its keys send an introducer and a
// letter in place of their characters:
//
//	7 8 9      w x y      ka1 ka2 ka3
//	4 5 6      t u v      kb1 kb2 kb3
//	1 2 3      q r s      kc1 kc2 kc3
//	0   .      p   n
//
// Terminfo has no predefined names for digits, so entries lend these keys the names on the right,
// which stand for places on a pad of movement keys. Most do so only to give the strings some name.

// keypadCharacters are sent as the letters j to y.
const keypadCharacters = "*+,-./0123456789"

// keypadIntroducers are SS3 in its two forms, and what the VT52 has instead.
var keypadIntroducers = [...]string{"\x1bO", "\x8f", "\x1b?"}

// keypadCapabilities are ncurses' extensions for the keypad. The first four are the arrows of the
// 3 by 3 pad whose other keys are KEY_A1 to KEY_C3.
var keypadCapabilities = map[string]Key{
	"ka2": KEY_UP, "kb1": KEY_LEFT, "kb3": KEY_RIGHT, "kc2": KEY_DOWN,
	"kpZRO": '0', "kp1": '1', "kp2": '2', "kp3": '3', "kp4": '4',
	"kp5": '5', "kp6": '6', "kp7": '7', "kp8": '8', "kp9": '9',
	"kpADD": '+', "kpSUB": '-', "kpMUL": '*', "kpDIV": '/', "kpDOT": '.', "kpCMA": ',',
}

// keypadPlaces holds the digit that lies at each place of the pad.
var keypadPlaces = map[string]Key{
	"ka1": '7', "ka2": '8', "ka3": '9', "kb1": '4', "kb2": '5', "kb3": '6', "kc1": '1', "kc2": '2', "kc3": '3',
}

// keypadCharacter returns the character on the key that sends s, or 0 if s is not from the keypad.
func keypadCharacter(s string) Key {
	for _, start := range keypadIntroducers {
		if letter, ok := strings.CutPrefix(s, start); ok && len(letter) == 1 && 'j' <= letter[0] && letter[0] <= 'y' {
			return Key(keypadCharacters[letter[0]-'j'])
		}
	}
	return 0
}

// A keypadUse is what an entry shows of its keypad as a whole.
type keypadUse struct {
	// moves says that the entry has the corners and the middle in their true places, and names no
	// digit. That is how rxvt is described, which sends these strings only while Num Lock is off.
	moves bool
	// functions says that digits stand in for function keys that the keyboard lacks, as on the VT100.
	functions bool
}

func keypadUseOf(e *terminfo.Entry) keypadUse {
	character := func(name string) Key {
		s, _ := e.Str(name)
		return keypadCharacter(s)
	}
	use := keypadUse{moves: character("kpZRO") == 0}
	for _, name := range [...]string{"ka1", "ka3", "kb2", "kc1", "kc3"} {
		use.moves = use.moves && character(name) == keypadPlaces[name]
	}
	for n := 1; n <= 9; n++ {
		use.moves = use.moves && character("kp"+strconv.Itoa(n)) == 0
		use.functions = use.functions || character("kf"+strconv.Itoa(n)) >= '0'
	}
	return use
}

// onlyLends reports whether a capability's name is a mere label when its string is from the keypad.
// No keyboard has an F0, so that name counts only beside other function keys.
func (use keypadUse) onlyLends(name string) bool {
	return keypadPlaces[name] != 0 && !use.moves || name == "kf0" && !use.functions && !use.moves
}
