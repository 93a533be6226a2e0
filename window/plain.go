package window

import (
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// This file has the fast paths of print. Programs redraw much that has not changed, so they read
// before they write, and record damage only where a cell differs.

// skipShown moves the cursor past s if that is ASCII which the window already shows there.
func (w *Window) skipShown(s string) bool {
	a := w.area()
	if s == "" || !a.has(w.y, w.x) || w.x+len(s) > a.cols.Hi || w.hasExtra.Load() {
		return false
	}
	ink := cell.Cell{Look: over(cell.Look(w.look.Load()), w.background)}
	if sameASCII(a.layer.rows[a.top+w.y][a.left+w.x:], s, ink) < len(s) {
		return false
	}
	w.x, w.trail = w.x+len(s), afterText
	return true
}

// printPlain draws as much of s as is solitary characters that fit on the cursor's line, and returns that length.
func (w *Window) printPlain(s string, ink cell.Cell) int {
	a := w.area()
	if !a.has(w.y, w.x) {
		return 0
	}
	line, start := a.layer.rows[a.top+w.y], a.left+w.x
	row := line[start : a.left+a.cols.Hi]
	if row[0].Glyph&cell.Tail != 0 {
		return 0
	}
	size, x, changed := storePlain(row, s, ink, &w.stack.frame.Ruler)
	if !changed.Empty() {
		if end := start + x; end < len(line) && line[end].Glyph&cell.Tail != 0 {
			line[end].Glyph, changed.Hi = ' ', x+1
		}
		a.touch(w.y, changed.Shift(w.x))
	}
	if x > 0 {
		w.x, w.trail = w.x+x, afterText
	}
	return size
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
	for size < len(s) {
		if s[size] < utf8.RuneSelf {
			n, span := storeASCII(row[x:], s[size:], ink)
			if n == 0 {
				break
			}
			size, x, changed = size+n, x+n, changed.Union(span.Shift(x))
			continue
		}
		r, n := utf8.DecodeRuneInString(s[size:])
		width := ruler.RuneWidth(r)
		if !text.Solitary(r) || x+width > len(row) || !text.Breaks(s[size+n:]) {
			break
		}
		ink.Glyph = cell.Glyph(r)
		if width == 2 {
			ink.Glyph |= cell.Head
			row[x+1] = ink.RightHalf()
		}
		if row[x] != ink {
			row[x], changed = ink, changed.Union(cell.Span{Lo: x, Hi: x + width})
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
