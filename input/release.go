package input

import (
	"bytes"
	"slices"
	"strconv"
	"unicode"
)

// This file holds what kitty's protocol adds when it is asked for releases. Every key is then a sequence,
// with an event type after its modifiers, and the text that it types after that:
//
//	CSI 97:65 ; 2 ; 65 u     Shift-a is pressed, and types A
//	CSI 97:65 ; 2:2 ; 65 u   it repeats
//	CSI 97 ; 1:3 u           it is released, after Shift was

// maxKeysDown is how many keys are remembered as held. Beyond that the oldest is forgotten, as its
// release has probably gone to another window.
const maxKeysDown = 32

// A keyDown is a key that has been pressed and not released.
type keyDown struct {
	number int // together with final, this says which key of the keyboard it is
	final  byte
	key    Key // what its press was reported as
}

// parseKeystroke parses a token that is a key of kitty's protocol, or may be.
func (d *Decoder) parseKeystroke(t token, raw []byte) (c control, ok bool) {
	kind, start := introducer(raw, d.eightBit)
	if kind != csi || len(raw) == start || t.key != KEY_UNKNOWN && !t.key.isKeystroke() {
		return c, false
	}
	c, ok = parseControl(kind, raw[start:])
	c.wantsSuper = d.options.Super
	return c, ok && c.marker == 0
}

// emitKeystroke takes the place of emit under Options.Releases, for a token that parseKeystroke has accepted.
func (d *Decoder) emitKeystroke(dst []Event, key Key, c control, raw []byte) []Event {
	if c.final == 'u' && isKittyModifier(c.param(0)) {
		return dst
	}
	phase := c.params[1][1]
	this := keyDown{number: max(c.param(0), 1), final: c.final}
	at := slices.IndexFunc(d.down, func(k keyDown) bool { return k.number == this.number && k.final == this.final })
	if phase == kittyRelease {
		c.params[1][1] = kittyPress
		if key = c.key(d.keys); at >= 0 {
			key = d.down[at].key
			d.down = slices.Delete(d.down, at, at+1)
		}
		return append(dst, strokeEvent(key, Released, false, raw))
	}

	first := len(dst)
	if dst = d.appendText(dst, key, c, raw); len(dst) == first {
		dst = append(dst, strokeEvent(key, 0, phase == kittyRepeat, raw))
	}
	this.key = dst[first].Key
	switch {
	case this.key == KEY_UNKNOWN:
	case at < 0:
		d.down = append(slices.Delete(d.down, 0, max(len(d.down)+1-maxKeysDown, 0)), this)
	case phase != kittyRepeat:
		d.down[at] = this
	}
	return dst
}

func strokeEvent(key, mark Key, repeat bool, raw []byte) Event {
	if key == KEY_UNKNOWN {
		return Event{Key: key, Text: string(raw)}
	}
	return Event{Key: key | mark, Repeat: repeat}
}

// appendText appends the characters that a key types, if it says. They are truer than its code, which knows
// nothing of Caps Lock, AltGr or an accent typed before.
func (d *Decoder) appendText(dst []Event, key Key, c control, raw []byte) []Event {
	const textParam = 3
	mod, ok := xtermModifiers(c.param(1))
	if c.final != 'u' || c.count != textParam || !ok || mod&Ctrl != 0 || mod&Alt != 0 && !d.isOptionText(key, c) {
		return dst
	}
	for code := range bytes.SplitSeq(raw[bytes.LastIndexByte(raw, ';')+1:len(raw)-1], []byte(":")) {
		n, err := strconv.ParseInt(string(code), 10, 32)
		if _, printable := Key(n).Rune(); printable && err == nil {
			dst = append(dst, Event{Key: Key(n), Repeat: c.params[1][1] == kittyRepeat})
		}
	}
	return dst
}

// isOptionText reports whether the text of a key with Alt is what the Option key of a Mac types, as Ghostty
// sends it. Alacritty sends text with a real Alt too, but that is the key's own character.
//
//	CSI 108 ; 3 ; 64 u        Option-l types @
//	CSI 108 ; 3 ; 108 u       Alt-l
//	CSI 55:47 ; 4 ; 47 u      Alt-Shift-7, where Shift-7 is /
//	CSI 55:92 ; 4 ; 92 u      Option-Shift-7 types \, which only the terminal's name tells from the line above
func (d *Decoder) isOptionText(key Key, c control) bool {
	const shiftBit, altBit, lockBits = 1, 2, 64 | 128
	code, text := rune(c.param(0)), rune(c.param(2))
	bits := (c.param(1) - 1) &^ lockBits
	named, isCharacter := (key &^ (Alt | Shift)).Rune()
	switch {
	case bits&^shiftBit != altBit || !isCharacter || unicode.ToLower(text) == unicode.ToLower(code):
		return false
	case bits&shiftBit != 0:
		return d.altHasNoText
	}
	return text != named // a key of the keypad has a code that is not its character
}

// isKittyModifier reports whether a code is that of Shift, Ctrl or the like, or of a lock key.
func isKittyModifier(code int) bool {
	const capsLock, numLock, leftShift, isoLevel5Shift = 57358, 57360, 57441, 57454
	return capsLock <= code && code <= numLock || leftShift <= code && code <= isoLevel5Shift
}
