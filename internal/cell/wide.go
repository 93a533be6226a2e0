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
