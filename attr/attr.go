// Package attr names the ways in which text can stand out, and tells which of them a terminal has.
package attr

import (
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

// String returns the set as Go would spell it, such as "Underline|Bold".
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
