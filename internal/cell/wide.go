package cell

// Cuts reports whether the left edge of column x lies within a wide character.
func (r Row) Cuts(x int) bool { return x < len(r) && r[x].Glyph&Tail != 0 }

// StartOf returns the first column of the character in column x.
func (r Row) StartOf(x int) int {
	if r.Cuts(x) {
		return x - 1
	}
	return x
}

// LastInOneUnit is the last character that UTF-16 spells without a pair of surrogates.
const LastInOneUnit Glyph = 0xffff

// PairBits tests a Glyph for a character above that: with none of these bits set, it surely has none.
const PairBits = valueMask &^ LastInOneUnit
