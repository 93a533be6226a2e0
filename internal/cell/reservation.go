package cell

import "slices"

// A Claim says who draws in one cell of the terminal.
type Claim uint8

// The claims.
const (
	Unclaimed Claim = iota // the engine
	Held                   // the program, behind the engine's back
	Returned               // the engine again, which does not know what the program has left there
)

// A Reservation holds the claims on a screen, by row. A row that has none is nil.
type Reservation [][]Claim

// With gives a rectangle of a screen of the given size a claim. It changes r in place unless that is nil.
func (r Reservation) With(lines, cols int, rows, columns Span, claim Claim) Reservation {
	rows, columns = rows.Intersect(Span{Hi: lines}), columns.Intersect(Span{Hi: cols})
	for y := rows.Lo; y < rows.Hi && !columns.Empty(); y++ {
		if r == nil {
			r = make(Reservation, lines)
		}
		if r[y] == nil {
			r[y] = make([]Claim, cols)
		}
		for x := columns.Lo; x < columns.Hi; x++ {
			r[y][x] = claim
		}
	}
	return r
}

// Clone returns a copy that shares nothing with r.
func (r Reservation) Clone() Reservation {
	r = slices.Clone(r)
	for y := range r {
		r[y] = slices.Clone(r[y])
	}
	return r
}

// Settled forgets the returned cells, once they have been drawn. It returns nil if none is held either.
func (r Reservation) Settled() (rest Reservation) {
	for y, row := range r {
		if !slices.Contains(row, Held) {
			r[y] = nil
			continue
		}
		rest = r
		for x := range row {
			if row[x] == Returned {
				row[x] = Unclaimed
			}
		}
	}
	return rest
}

// Touches reports whether any of some rows has a claim.
func (r Reservation) Touches(rows Span) bool {
	for y := rows.Lo; y < min(rows.Hi, len(r)); y++ {
		if r[y] != nil {
			return true
		}
	}
	return false
}

// Holds reports whether the program has the cell at (y, x).
func (r Reservation) Holds(y, x int) bool { return y < len(r) && r[y] != nil && r[y][x] == Held }
