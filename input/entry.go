package input

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/terminfo"
)

// A rank says how common a key is. Of two capabilities with one string, the lower rank wins, and
// then the lower code.
type rank uint8

const (
	everyday rank = iota // on every keyboard
	function             // F1 to F12
	modified             // one of those with a modifier
	rare                 // the other predefined keys
	keypad               // user-defined names for the keypad, whose keys often double as others
	lent                 // a name that is only a label for one of the keypad's characters
	nameless             // user-defined, and not known to us
)

// A binding is one key capability of an entry.
type binding struct {
	sequence string
	key      Key
	rank     rank
}

// namedCapabilities holds the capabilities that go by a name rather than a number.
var namedCapabilities = func() map[string]Key {
	keys := map[string]Key{"kcbt": KEY_BTAB}
	for _, n := range &namings {
		keys[n.plain], keys[n.shifted] = n.key, Shift|n.key
	}
	delete(keys, "")
	return keys
}()

// entryKeys returns the trie of an entry's key capabilities.
func entryKeys(e *terminfo.Entry, eightBit bool) trie {
	var bindings []binding
	pad, beneath := keypadUseOf(e), &Decoder{keys: newTrie(0), eightBit: eightBit}
	for _, c := range e.Capabilities() {
		s, ok := c.Value.(string)
		if !ok || !strings.HasPrefix(c.Name, "k") {
			continue
		}
		if s = withoutDelays(s); s == "" || len(s) > maxSequence || protocolOwns([]byte(s)) {
			continue
		}
		key, rank := meaning(c.Name)
		if character := keypadCharacter(s); character != 0 && pad.onlyLends(c.Name) {
			key, rank = character, lent
		}
		if rank == nameless && beneath.covers([]byte(s)) {
			continue
		}
		bindings = append(bindings, binding{s, key, rank})
	}
	slices.SortStableFunc(bindings, func(a, b binding) int {
		return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.key, b.key))
	})
	keys := newTrie(2 * len(bindings))
	for _, b := range bindings {
		if e.Flag("xsb") {
			b.key = superbeeKey(b.key)
		}
		// An entry cannot hold NUL, and stores it as 0x80.
		keys = keys.add(b.sequence, b.key).add(strings.ReplaceAll(b.sequence, "\x80", "\x00"), b.key)
	}
	return keys
}

// protocolOwns reports whether a key string is better left to the protocols: it is the start of an
// SGR mouse report, or xterm's modifier form, which entries name in many ways (kri, kUP, kf13).
func protocolOwns(s []byte) bool {
	kind, size := introducer(s, true)
	if (kind != csi && kind != ss3) || size == len(s) {
		return false
	}
	if kind == csi && string(s[size:]) == "<" {
		return true
	}
	c, ok := parseControl(kind, s[size:])
	return ok && c.isModifierForm() && c.key(newTrie(0)) != KEY_UNKNOWN
}

// covers reports whether d reads s as one character or sequence, or as the start of one. Binding such a
// string to KEY_UNKNOWN could only hide what d knows.
func (d *Decoder) covers(s []byte) bool {
	size := d.scanPlain(s, false).size
	return size == 0 || size == len(s)
}

// superbeeKey applies xsb: the terminal cannot send Esc or Ctrl-C, and F1 and F2 stand in.
func superbeeKey(k Key) Key {
	switch k {
	case KEY_F1:
		return KEY_ESC
	case KEY_F2:
		return Ctrl | 'c'
	}
	return k
}

// meaning returns the key that a capability names.
func meaning(name string) (Key, rank) {
	if key, ok := namedCapabilities[name]; ok {
		return key, rankOf(key)
	}
	if key, ok := keypadCapabilities[name]; ok {
		return key, keypad
	}
	if key := numberedCapability(name); key != KEY_UNKNOWN {
		return key, rankOf(key)
	}
	return KEY_UNKNOWN, nameless
}

// numberedCapability reads kf5 (F5), kF5 (Shift and F5) and kUP5 (Up, with xterm's modifier 5).
func numberedCapability(name string) Key {
	stem := strings.TrimRight(name, "0123456789")
	n, err := strconv.Atoi(name[len(stem):])
	if err != nil || n > int(KEY_F63-KEY_F0) {
		return KEY_UNKNOWN
	}
	switch key := namedCapabilities[stem]; {
	case stem == "kf":
		return KEY_F0 + Key(n)
	case stem == "kF":
		return Shift | (KEY_F0 + Key(n))
	case key&Shift != 0:
		if mod, ok := xtermModifiers(n); ok {
			return mod | key&^Shift
		}
	}
	return KEY_UNKNOWN
}

func rankOf(k Key) rank {
	switch base := k &^ modifiers; {
	case base == KEY_F0 || base > KEY_F12:
		return rare
	case k != base:
		return modified
	case base >= KEY_F1:
		return function
	}
	return everyday
}

// withoutDelays removes the padding that a few entries copied into keys from their output strings.
func withoutDelays(s string) string {
	for at := 0; ; {
		start := strings.Index(s[at:], "$<")
		if start < 0 {
			return s
		}
		at += start
		inside := s[at+len("$<"):]
		if rest := strings.TrimLeft(inside, "0123456789.*/"); rest != inside && strings.HasPrefix(rest, ">") {
			s = s[:at] + rest[1:]
		} else {
			at++
		}
	}
}
