package tty

import (
	"unicode/utf16"
	"unicode/utf8"
)

// This part of reading the Windows console makes no system call, so it is built and tested everywhere.

// Virtual key codes.
const (
	keyAlt   = 0x12
	keySpace = 0x20
	keyTwo   = 0x32
)

const (
	keyEvent   = 0x01        // KEY_EVENT
	eitherCtrl = 0x04 | 0x08 // RIGHT_CTRL_PRESSED, LEFT_CTRL_PRESSED
	eitherAlt  = 0x01 | 0x02 // RIGHT_ALT_PRESSED, LEFT_ALT_PRESSED
)

// An inputRecord is INPUT_RECORD, with its union laid out as KEY_EVENT_RECORD.
type inputRecord struct {
	kind      uint16
	_         uint16
	down      int32
	repeat    uint16
	key, _    uint16
	char      uint16
	modifiers uint32
}

// keyText gathers the UTF-8 that key records spell. In VT mode that includes escape sequences.
type keyText struct {
	text []byte
	high rune // the first half of a surrogate pair
}

func (k *keyText) add(record inputRecord) {
	if record.kind != keyEvent || !record.types() {
		return
	}
	r := rune(record.char)
	if utf16.IsSurrogate(r) {
		if r < 0xDC00 {
			k.high = r
			return
		}
		r = utf16.DecodeRune(k.high, r)
	}
	k.high = 0
	for range max(record.repeat, 1) {
		k.text = utf8.AppendRune(k.text, r)
	}
}

// types reports whether the record is of a character, rather than of a release, a modifier or a dead key.
func (r inputRecord) types() bool {
	if r.down == 0 {
		return r.key == keyAlt && r.char != 0 // a code typed on the keypad comes as Alt is released
	}
	// Any key without a character has 0 there. The console gives a real NUL as the keys that type it.
	ctrlOnly := r.modifiers&eitherCtrl != 0 && r.modifiers&eitherAlt == 0
	return r.char != 0 || ctrlOnly && (r.key == keySpace || r.key == keyTwo)
}
