package window

import "github.com/curses/curses/internal/cell"

// A sheet holds a window's cells so that scrolling and growing take time by the change, not by the size.
// Its rows are a piece of a longer slice of slots:
//
//	slots  [ . . a b c d . . ]     a b c d are rows, and first is 2
//	slots  [ . . . b c d a . ]     after scrolling up by one: only a has moved
//
// When the rows come to an end of the slots, they are put back in the middle.
type sheet struct {
	rows  cell.Grid
	slots cell.Grid
	first int

	stride    int // the capacity of every row
	allocated int // cells, counting those of rows that were cut off, which may share memory with the rest
}

// resize keeps the cells that still fit and fills the rest with blank.
func (s *sheet) resize(lines, cols int, blank cell.Cell) {
	added := max(lines-len(s.rows), 0)
	if cols > s.stride || s.allocated+added*s.stride > 2*lines*cols {
		s.reallocate(lines, cols, blank)
		return
	}
	clear(s.rows[lines-added:])
	s.rows = s.rows[:lines-added]
	s.setWidth(cols, blank)
	if added > 0 {
		s.reserve(0, added)
		s.rows = s.slots[s.first:][:lines]
		for i, row := range cell.NewGrid(added, s.stride, blank) {
			s.rows[lines-added+i] = row[:cols]
		}
		s.allocated += added * s.stride
	}
}

func (s *sheet) setWidth(cols int, blank cell.Cell) {
	if len(s.rows) == 0 || len(s.rows[0]) == cols {
		return
	}
	for y, row := range s.rows {
		s.rows[y] = row[:cols]
		s.rows[y][min(len(row), cols):].Fill(blank)
		s.rows[y].Trim()
	}
}

func (s *sheet) reallocate(lines, cols int, blank cell.Cell) {
	stride := cols
	if cols > s.stride { // leave room for widening again
		stride = max(cols, min(s.stride+s.stride/4, maxWindowCells/lines))
	}
	rows := cell.NewGrid(lines, stride, blank)
	for y := range rows {
		if rows[y] = rows[y][:cols]; y < len(s.rows) {
			copy(rows[y], s.rows[y])
			rows[y].Trim()
		}
	}
	*s = sheet{rows: rows, slots: rows, stride: stride, allocated: lines * stride}
}

// reserve makes sure that there are so many free slots before and after the rows.
func (s *sheet) reserve(before, after int) {
	lines := len(s.rows)
	if before <= s.first && s.first+lines+after <= len(s.slots) {
		return
	}
	if size := 2 * (lines + before + after); len(s.slots) < size {
		s.slots = make(cell.Grid, size+size/4)
	}
	s.first = (len(s.slots) - lines) / 2
	copy(s.slots[s.first:], s.rows)
	s.rows = s.slots[s.first:][:lines]
	clear(s.slots[:s.first])
	clear(s.slots[s.first+lines:])
}

// rotate moves the rows of a span up by n, or down; those that leave at one end come in at the other.
// Where the span is most of the sheet, all rows slide along the slots, and the few outside it are put back.
func (s *sheet) rotate(span cell.Span, n int) {
	lines, lo, hi := len(s.rows), span.Lo, span.Hi
	if outside := lines - (hi - lo); outside+max(n, -n) >= (hi-lo)/2 {
		cell.Rotate(s.rows[lo:hi], n)
		return
	}
	s.reserve(max(-n, 0), max(n, 0))
	old, slid := s.slots[s.first:], s.slots[s.first+n:]
	if n > 0 {
		copy(slid[hi:], old[hi:lines])
		copy(slid[hi-n:], old[lo:lo+n])
		copy(slid, old[:lo])
	} else {
		copy(slid, old[:lo])
		copy(slid[lo:], old[hi+n:hi])
		copy(slid[hi:], old[hi:lines])
	}
	s.first, s.rows = s.first+n, slid[:lines]
}
