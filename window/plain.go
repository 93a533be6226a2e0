package window

// This file has the fast paths of printing. Programs redraw much that has not changed, so these paths
// read before they write, and record damage only where a cell differs.

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// printPlain draws, from (y, x), the plain characters at the start of s that fit on that line.
// It returns their bytes and columns.
func (a *area) printPlain(y, x int, s string, ink cell.Cell, ruler *text.Ruler) (size, cols int) {
	if !a.has(y, x) {
		return 0, 0
	}
	line, start := a.layer.rows[a.top+y], a.left+x
	row := line[start : a.left+a.cols.Hi]
	same := sameASCII(row, s, ink)
	if same == len(s) {
		return same, same
	}
	if row[0].Glyph&cell.Tail != 0 {
		return 0, 0
	}
	if same > 0 && !text.Breaks(s[same:]) {
		same-- // a mark may join the last of them
	}
	size, cols, changed := storePlain(row[same:], s[same:], ink, ruler)
	if !changed.Empty() {
		if end := start + same + cols; end < len(line) && line[end].Glyph&cell.Tail != 0 {
			line[end].Glyph, changed.Hi = ' ', cols+1
		}
		a.touch(y, changed.Shift(x+same))
	}
	return same + size, same + cols
}

// narrowGlyph returns the glyph of s, if s is one character that surely takes one column, and otherwise 0.
func narrowGlyph(s string, ruler *text.Ruler) cell.Glyph {
	if len(s) == 1 && s[0]-' ' <= '~'-' ' {
		return cell.Glyph(s[0])
	}
	r, _ := ruler.LineOrBlock(s)
	return cell.Glyph(r)
}

// sameASCII returns how many bytes at the start of s the row already shows. No cell holds a control,
// and a byte above ASCII is negative here, so only printable ASCII can match.
func sameASCII(row cell.Row, s string, ink cell.Cell) int {
	n := min(len(row), len(s))
	row, s = row[:n], s[:n]
	extra := uint64(ink.Extra) << 32
	for x := range row {
		if c := &row[x]; c.Word() != uint64(int8(s[x]))|extra || c.Look != ink.Look {
			return x
		}
	}
	return n
}

// storePlain returns the bytes and columns that it stored, and the cells that changed.
func storePlain(row cell.Row, s string, ink cell.Cell, ruler *text.Ruler) (size, x int, changed cell.Span) {
	changed.Lo = len(row)
	for size < len(s) {
		if s[size] < utf8.RuneSelf {
			n, span := storeASCII(row[x:], s[size:], ink)
			if n == 0 {
				break
			}
			if !span.Empty() {
				changed = cell.Span{Lo: min(changed.Lo, x+span.Lo), Hi: x + span.Hi}
			}
			size, x = size+n, x+n
			continue
		}
		r, n := utf8.DecodeRuneInString(s[size:])
		width := ruler.PlainWidth(r)
		if width == 0 || x+width > len(row) || !text.Breaks(s[size+n:]) {
			break
		}
		c := cell.Cell{Glyph: cell.Glyph(r), Extra: ink.Extra, Look: ink.Look}
		if width == 2 {
			c.Glyph |= cell.Head
			row[x+1] = c.RightHalf()
		}
		if row[x] != c {
			row[x], changed = c, cell.Span{Lo: min(changed.Lo, x), Hi: x + width}
		}
		size, x = size+n, x+width
	}
	return size, x, changed
}

// storeASCII stores the printable ASCII at the start of s, but for a last character that a mark may join.
func storeASCII(row cell.Row, s string, ink cell.Cell) (n int, changed cell.Span) {
	n = printableLen(s[:min(len(s), len(row))])
	if n > 0 && !text.Breaks(s[n:]) {
		n--
	}
	lo, hi := sameASCII(row, s[:n], ink), n
	extra := uint64(ink.Extra) << 32
	for hi > lo && row[hi-1].Word() == uint64(s[hi-1])|extra && row[hi-1].Look == ink.Look {
		hi--
	}
	row, s = row[lo:hi], s[lo:hi]
	for x := range row {
		row[x] = cell.Cell{Glyph: cell.Glyph(s[x]), Extra: ink.Extra, Look: ink.Look}
	}
	return n, cell.Span{Lo: lo, Hi: hi}
}

// printableLen returns how many bytes at the start of s are printable ASCII, testing eight at a time.
func printableLen(s string) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	n := 0
	for ; n+8 <= len(s); n += 8 {
		t := s[n : n+8]
		v := uint64(t[0]) | uint64(t[1])<<8 | uint64(t[2])<<16 | uint64(t[3])<<24 |
			uint64(t[4])<<32 | uint64(t[5])<<40 | uint64(t[6])<<48 | uint64(t[7])<<56
		if (v|(v+ones)|(v-' '*ones))&highs != 0 { // above DEL, DEL itself, below a space
			break
		}
	}
	for n < len(s) && s[n] >= ' ' && s[n] <= '~' {
		n++
	}
	return n
}
