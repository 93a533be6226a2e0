package main

import (
	"encoding/binary"
	"iter"
	"unicode/utf16"
	"unicode/utf8"
)

// windows1252 is bytes 0x80 to 0x9F of that code page, which is otherwise Latin-1.
var windows1252 = []rune("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ")

var utf16Marks = map[string]binary.ByteOrder{"\xFF\xFE": binary.LittleEndian, "\xFE\xFF": binary.BigEndian}

// A decoder reads UTF-16 after its byte-order mark, and otherwise UTF-8.
type decoder struct {
	held    []byte           // the start of a character whose end has not arrived
	order   binary.ByteOrder // of UTF-16; nil for UTF-8
	started bool
	guessed bool // some byte was not UTF-8, and was taken as Windows-1252
}

// runes yields the characters that data completes, without a leading byte-order mark.
func (d *decoder) runes(data []byte, atEnd bool) iter.Seq[rune] {
	return func(yield func(rune) bool) {
		d.held = append(d.held, data...)
		if !d.started && len(d.held) >= 2 {
			d.order = utf16Marks[string(d.held[:2])]
		}
		for len(d.held) > 0 && (atEnd || d.holdsCharacter()) {
			r, size := d.next()
			isMark := r == '\uFEFF' && !d.started
			d.held, d.started = d.held[size:], true
			if !isMark && !yield(r) {
				return
			}
		}
	}
}

func (d *decoder) holdsCharacter() bool {
	if d.order != nil {
		return len(d.held) >= 4 || len(d.held) >= 2 && !utf16.IsSurrogate(d.unit(0))
	}
	mayStartMark := len(d.held) == 1 && d.held[0] >= 0xFE
	return utf8.FullRune(d.held) && !mayStartMark
}

func (d *decoder) next() (r rune, size int) {
	if d.order != nil {
		return d.nextUTF16()
	}
	if r, size = utf8.DecodeRune(d.held); r != utf8.RuneError || size > 1 {
		return r, size
	}
	d.guessed = true
	if b := d.held[0]; b < 0xA0 {
		return windows1252[b-0x80], 1
	}
	return rune(d.held[0]), 1
}

func (d *decoder) nextUTF16() (r rune, size int) {
	if len(d.held) >= 4 {
		if r := utf16.DecodeRune(d.unit(0), d.unit(1)); r != utf8.RuneError {
			return r, 4
		}
	}
	if len(d.held) == 1 {
		return utf8.RuneError, 1
	}
	return d.unit(0), 2
}

func (d *decoder) unit(i int) rune { return rune(d.order.Uint16(d.held[2*i:])) }
