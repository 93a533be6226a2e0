package text

import (
	"sync/atomic"
	"unicode/utf8"
)

// A plainTable remembers the answers of PlainWidth for the Basic Multilingual Plane. Each rune has
// two bits, which hold its answer plus one, so a word of zero has not been worked out yet.
type plainTable [0x10000 / runesPerWord]atomic.Uint32

const runesPerWord = 16

// The tables are shared by all rulers, as the answers never change.
var plainIfNarrow, plainIfWide plainTable

// PlainWidth returns the columns of r if it is solitary and terminals agree on its width, and otherwise 0.
// Such a character needs nothing but its rune in a cell.
func (m *Ruler) PlainWidth(r rune) int {
	if m.KnownWidth(r) < 0 {
		m.learnPlain(uint32(r) / runesPerWord)
	}
	return m.KnownWidth(r)
}

// KnownWidth is PlainWidth for a loop that cannot afford a call. It returns -1 if PlainWidth has yet to
// be asked about r or its neighbours.
func (m *Ruler) KnownWidth(r rune) int {
	i := uint32(r) / runesPerWord
	if i >= uint32(len(m.plain)) {
		return 0
	}
	return int(m.plain[i].Load()>>(uint32(r)%runesPerWord*2)&3) - 1
}

func (m *Ruler) learnPlain(i uint32) {
	var word uint32
	for n := range uint32(runesPerWord) {
		width := 0
		if r := rune(i*runesPerWord + n); Solitary(r) && !isDisputed(r) {
			width = m.RuneWidth(r)
		}
		word |= uint32(width+1) << (2 * n)
	}
	m.plain[i].Store(word)
}

// LineOrBlock returns the character of s, if s is just one from U+2500 to U+25BF and that takes one column.
// These are the lines and blocks that pictures are drawn with, a cell at a time. All of them are plain.
func (m *Ruler) LineOrBlock(s string) (r rune, ok bool) {
	if len(s) != 3 || s[0] != 0xe2 || s[1]-0x94 > 2 || utf8.RuneStart(s[2]) || m.widths.EastAsianWidth {
		return 0, false
	}
	return 0x2000 | rune(s[1]&0x3f)<<6 | rune(s[2]&0x3f), true
}
