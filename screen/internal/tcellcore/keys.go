package tcellcore

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/input"
	"github.com/curses/curses/terminfo"
)

// A Mod is a set of modifiers, with the values that tcell's ModMask has in every version.
type Mod int16

// The modifiers. Meta is Cmd or the Windows key.
const (
	Shift Mod = 1 << iota
	Ctrl
	Alt
	Meta
	Hyper
)

// ModOf returns the modifiers that are or'ed into a key.
func ModOf(k input.Key) (mod Mod) {
	for i, bit := range [...]input.Key{input.Shift, input.Ctrl, input.Alt, input.Super} {
		if k&bit != 0 {
			mod |= Shift << i
		}
	}
	return mod
}

// A Key is a keystroke and how it was spelt. tcell names some by their spelling: the byte DEL, the byte BS and
// kitty's sequence for Backspace can be three different events.
type Key struct {
	Name input.Key // without modifiers
	Mod  Mod

	// IsControl says that one control byte other than ESC spelt the key. Name is then that byte, and Mod is Alt if ESC came before it.
	IsControl bool

	// Code and CodeMod are the numbers of a key that a protocol sent by its code point, before Shift was folded into
	// the character. Code is 0 for any other.
	Code    rune
	CodeMod Mod
}

const esc, del = 0x1b, 0x7f

// aliases holds the names that some entries give to the sequences of commoner keys.
var aliases = map[input.Key]input.Key{
	input.KEY_FIND: input.KEY_HOME, input.KEY_SELECT: input.KEY_END, input.KEY_REDO: input.KEY_F16, // the VT220
	input.KEY_SR: input.Shift | input.KEY_UP, input.KEY_SF: input.Shift | input.KEY_DOWN, input.KEY_EOL: input.Ctrl | input.KEY_END, // rxvt
}

// movements keep their names on the old terminals that spell them with one control byte.
var movements = []input.Key{input.KEY_UP, input.KEY_DOWN, input.KEY_LEFT, input.KEY_RIGHT, input.KEY_HOME, input.KEY_DC, input.KEY_BTAB}

// keyOf takes an event that was decoded under input.Options.Exact.
func keyOf(ev input.Event) Key {
	spelling, prefix := ev.Text, Mod(0)
	if len(spelling) == 2 && spelling[0] == esc || strings.HasPrefix(spelling, "\x1b\x1b") {
		spelling, prefix = spelling[1:], Alt
	}
	if len(spelling) == 1 && !slices.Contains(movements, ev.Key&^input.Alt) {
		if k := Character(rune(spelling[0])); k.IsControl && k.Name != esc {
			k.Mod = prefix
			return k
		}
	}
	key := ev.Key
	if alias, ok := aliases[key&input.KEY_MAX]; ok {
		key = key&^input.KEY_MAX | alias
	}
	k := Key{Name: key & input.KEY_MAX, Mod: ModOf(key)}
	k.Code, k.CodeMod = codeOf(spelling)
	k.CodeMod |= prefix
	return k
}

// Character returns the key that a terminal spells with r alone.
func Character(r rune) Key { return Key{Name: input.Key(r), IsControl: r < ' ' || r == del} }

// codeOf reads the numbers of kitty's CSI code ; modifiers u, and of xterm's CSI 27 ; modifiers ; code ~.
// It returns 0 for any other spelling, and for a release.
func codeOf(spelling string) (code rune, mod Mod) {
	const otherKeys, release = "27", ":3"
	body, isCSI := strings.CutPrefix(spelling, "\x1b[")
	if !isCSI || body == "" {
		return 0, 0
	}
	fields := append(strings.Split(body[:len(body)-1], ";"), "", "")
	number := func(field string) int64 {
		first, _, _ := strings.Cut(field, ":")
		n, _ := strconv.ParseInt(first, 10, 32) // 0 if it is left out
		return max(n, 0)
	}
	switch final := body[len(body)-1]; {
	case final == 'u' && !strings.HasSuffix(fields[1], release):
		code = rune(number(fields[0]))
	case final == '~' && fields[0] == otherKeys:
		code = rune(number(fields[2]))
	}
	for i, bit := range [...]Mod{Shift, Alt, Ctrl, Meta, Hyper, Meta} { // the protocol's Super and Meta are one to tcell
		if max(number(fields[1])-1, 0)&(1<<i) != 0 {
			mod |= bit
		}
	}
	return code, mod
}

// Typed yields the keys that text would be if a terminal sent it outside a paste. What would be no key is left out.
func Typed(text string, terminal *terminfo.Entry) iter.Seq[Key] {
	const piece = 4096 // so that a long paste is not held as events all at once
	return func(yield func(Key) bool) {
		decoder := input.NewDecoder(terminal, input.Options{Exact: true, Super: true})
		pass := func(events []input.Event) bool {
			return !slices.ContainsFunc(events, func(ev input.Event) bool { return !yield(keyOf(ev)) })
		}
		for part := range slices.Chunk([]byte(strings.ReplaceAll(text, "\x1b[200~", "")), piece) {
			if !pass(decoder.Decode(nil, part)) {
				return
			}
		}
		pass(decoder.Flush(nil))
	}
}
