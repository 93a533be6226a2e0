// Package attr names the ways in which text can stand out, and tells which of them a terminal has.
package attr

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Attr is a set of attributes, combined with |. A terminal shows those it has and ignores the rest.
type Attr uint32

// Normal is plain text.
const Normal Attr = 0

// The attributes. The first eight are in the order of sgr's parameters; its ninth, the alternate
// character set, is chosen by drawing the runes of package acs.
const (
	Standout Attr = 1 << iota // the terminal's best highlight
	Underline
	Reverse
	Blink
	Dim
	Bold
	Invisible
	Protect
	Italic
	Strike

	// These need no Underline beside them, and become one where the terminal has nothing better.
	DoubleUnderline
	CurlyUnderline
	DottedUnderline
	DashedUnderline
)

var names = [...]string{
	"Standout", "Underline", "Reverse", "Blink", "Dim", "Bold", "Invisible", "Protect", "Italic", "Strike",
	"DoubleUnderline", "CurlyUnderline", "DottedUnderline", "DashedUnderline",
}

// String returns the set as Go would spell it, such as "Underline|Bold". [Parse] reads it back.
func (a Attr) String() string {
	if a == Normal {
		return "Normal"
	}
	var parts []string
	for i, name := range names {
		if a&(1<<i) != 0 {
			parts = append(parts, name)
		}
	}
	if unknown := a >> len(names) << len(names); unknown != 0 {
		parts = append(parts, "0x"+strconv.FormatUint(uint64(unknown), 16))
	}
	return strings.Join(parts, "|")
}

// Parse returns the set that String prints as s, in capitals or not and in any order. Commas, plus signs
// or blanks may stand for the bars, and no name at all is Normal.
func Parse(s string) (Attr, error) {
	set := Normal
	for word := range strings.FieldsFuncSeq(s, func(r rune) bool { return strings.ContainsRune("|,+ \t\r\n", r) }) {
		i := slices.IndexFunc(names[:], func(name string) bool { return strings.EqualFold(name, word) })
		if i >= 0 {
			set |= 1 << i
		} else if !strings.EqualFold(word, "Normal") {
			return Normal, fmt.Errorf("attr: %.60q is no attribute: write Normal, or any of %s", word, strings.Join(names[:], ", "))
		}
	}
	return set, nil
}
