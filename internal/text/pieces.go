package text

import (
	"unicode"
	"unicode/utf8"
)

// MaxCellWidth is the most columns that one cell covers.
const MaxCellWidth = 2

// Piece returns the bytes and columns of the first piece of s, which is a cluster too wide for one cell,
// or what is left of one. A piece is a character that takes room, and as much as fits of what belongs to
// it: its marks, and a letter that a joiner ties to it. So क्या, which takes three columns, is क् and या.
//
// A piece does not depend on what comes after the start of the next, so only the last changes as a cluster grows.
func (m *Ruler) Piece(s string) (size, width int) {
	last, size := utf8.DecodeRuneInString(s)
	width = m.RuneWidth(last)
	for size < len(s) {
		r, n := utf8.DecodeRuneInString(s[size:])
		added := m.addedWidth(r)
		if added > 0 && (width+added > MaxCellWidth || last != zwj && !unicode.IsMark(r)) {
			break
		}
		size, width, last = size+n, width+added, r
	}
	return size, width
}
