package input

import (
	"time"
	"unicode"
	"unicode/utf8"
)

// A token is what some bytes mean. One of size 0 is unfinished.
type token struct {
	key   Key
	size  int
	mouse Mouse         // of KEY_MOUSE
	tail  tail          // of KEY_UNKNOWN: what is still to come of an overlong sequence
	wait  time.Duration // of an unfinished one
}

// scan returns the token that starts p, which is not empty. It changes nothing, and decides only
// when no further byte could alter the result; when final it always decides.
func (d *Decoder) scan(p []byte, final bool) token {
	t := d.scanPlain(p, final)
	if t.key != KEY_ESC || t.size != 1 || p[0] != esc || len(p) == 1 {
		return t
	}
	// An ESC that starts no sequence is Alt, if what follows can take it.
	switch next := d.scanPlain(p[1:], final); {
	case next.size == 0:
		return next
	case next.key.isKeystroke() && next.key&Alt == 0:
		return token{key: Alt | next.key, size: 1 + next.size}
	}
	return t
}

// scanPlain scans a key that has no ESC for Alt before it. It tries the entry, then the protocols, then a character.
func (d *Decoder) scanPlain(p []byte, final bool) token {
	key, size, open := d.keys.match(p)
	switch {
	case size > 0 && open && !final:
		return token{}
	case key == KEY_MOUSE:
		return scanX10(p, size, final)
	case size > 0:
		return token{key: key, size: size}
	}
	t, ok := d.scanSequence(p, final)
	if !ok {
		t = d.scanCharacter(p, final)
	}
	if open && !final {
		return token{wait: t.wait}
	}
	return t
}

func (d *Decoder) scanCharacter(p []byte, final bool) token {
	r, size := rune(p[0]), 1
	switch {
	case r == esc && len(p) == 1 && !final:
		return token{}
	case r < utf8.RuneSelf:
		return token{key: characterKey(r), size: 1}
	case d.options.Meta:
		b := p[0] - utf8.RuneSelf
		return token{key: d.keys.lookup([]byte{b}, characterKey(rune(b))).with(Alt), size: 1}
	case d.options.Latin1:
	case !final && !utf8.FullRune(p):
		return token{wait: sequenceWait}
	default:
		if r, size = utf8.DecodeRune(p); size == 1 {
			return token{key: KEY_UNKNOWN, size: 1}
		}
	}
	return token{key: characterKey(r), size: size}
}

// characterKey returns the keystroke that sends r.
func characterKey(r rune) Key {
	switch {
	case r == '\r':
		return KEY_ENTER
	case r == '\t':
		return KEY_TAB
	case r == '\b' || r == del:
		return KEY_BACKSPACE
	case r == esc:
		return KEY_ESC
	case r == 0:
		return Ctrl | ' '
	case r < ' ':
		return Ctrl | Key(unicode.ToLower(r+'@'))
	case unicode.IsControl(r) || !utf8.ValidRune(r):
		return KEY_UNKNOWN
	}
	return Key(r)
}
