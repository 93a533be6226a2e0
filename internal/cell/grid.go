package cell

import (
	"slices"
	"unsafe"
)

// Row is the cells of one line.
type Row []Cell

// Fill sets every cell to c.
func (r Row) Fill(c Cell) {
	for i := range r {
		r[i] = c
	}
}

// Equal compares many cells at a time, as memory. A Cell has no padding.
func (r Row) Equal(other Row) bool { return r.bytes() == other.bytes() }

func (r Row) bytes() string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(r))), len(r)*int(unsafe.Sizeof(Cell{})))
}

// Split blanks the wide character, if there is one, that lies across the left edge of column x.
func (r Row) Split(x int) {
	if x > 0 && x < len(r) && r[x].Glyph&Tail != 0 {
		r[x-1].Glyph, r[x].Glyph = ' ', ' '
	}
}

// Trim blanks the halves of wide characters that are left at the ends of a piece of a row.
func (r Row) Trim() {
	if len(r) == 0 {
		return
	}
	if r[0].Glyph&Tail != 0 {
		r[0].Glyph = ' '
	}
	if last := &r[len(r)-1]; last.Glyph&Head != 0 {
		last.Glyph = ' '
	}
}

// Grid is a rectangle of cells. Its rows lie in one allocation, and scroll without being copied.
type Grid []Row

// NewGrid returns a Grid filled with c.
func NewGrid(lines, cols int, c Cell) Grid {
	cells := make(Row, lines*cols)
	cells.Fill(c)
	g := make(Grid, lines)
	for y := range g {
		g[y] = cells[y*cols : (y+1)*cols : (y+1)*cols]
	}
	return g
}

// Rotate moves the elements of s up by n places, or down if n is negative; those that fall off one
// end come in at the other.
func Rotate[T any](s []T, n int) {
	if n < 0 {
		n += len(s)
	}
	slices.Reverse(s[:n])
	slices.Reverse(s[n:])
	slices.Reverse(s)
}
