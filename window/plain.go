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
	start := a.left + x
	line := a.layer.line(a.top+y, cell.Span{Lo: start, Hi: a.left + min(x+len(s), a.cols.Hi)}) // no text has more columns than bytes
	row := line[start : a.left+a.cols.Hi]
	same := 0
	if s != "" && s[0] < utf8.RuneSelf {
		same = sameASCII(row, s, ink)
	}
	if same == len(s) {
		return same, same
	}
	if row[0].Glyph&cell.Tail != 0 {
		return 0, 0
	}
	size, cols, changed := storePlain(row[same:], s[same:], ink, ruler)
	if !changed.Empty() {
		if end := start + same + cols; end < len(line) && line[end].Glyph&cell.Tail != 0 {
			line[end].Glyph, changed.Hi = ' ', cols+1
		}
		a.touch(y, changed.Shift(x+same))
	}
	if size, cols = same+size, same+cols; size > 0 && !text.Breaks(s[size:]) {
		// The last character may start a longer cluster, so the caller is to draw it again.
		last, n := utf8.DecodeLastRuneInString(s[:size])
		size, cols = size-n, cols-ruler.PlainWidth(last)
	}
	return size, cols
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
	all := min(len(row), len(s))
	n := all
	if n > longBlank && s[n-longBlank] == ' ' && s[0] == byte(row[0].Glyph) {
		n = withoutShownBlanks(row, s[:n], ink)
	}
	row, s = row[:n], s[:n]
	extra := uint64(ink.Extra) << 32
	differs := func(c *cell.Cell, b byte) uint64 {
		return (c.Word() ^ extra ^ uint64(int8(b))) | uint64(c.Look^ink.Look)
	}
	x := 0
	for ; x+4 <= n; x += 4 { // one branch for four cells
		c, b := (*[4]cell.Cell)(row[x:x+4]), s[x:x+4]
		if differs(&c[0], b[0])|differs(&c[1], b[1])|differs(&c[2], b[2])|differs(&c[3], b[3]) != 0 {
			break
		}
	}
	for ; x < n; x++ {
		if differs(&row[x], s[x]) != 0 {
			return x
		}
	}
	return all
}

// longBlank is the length from which a run of blanks is compared as memory.
const longBlank = 24

// withoutShownBlanks returns the length of s without as many of the spaces at its end as the row is quickly
// found to show already. Programs pad their lines, so that most of what they redraw is such spaces.
func withoutShownBlanks(row cell.Row, s string, ink cell.Cell) int {
	const eightSpaces = "        "
	start := len(s)
	for start >= len(eightSpaces) && s[start-len(eightSpaces):start] == eightSpaces {
		start -= len(eightSpaces)
	}
	if ink.Glyph = ' '; row[len(s)-1] != ink {
		return len(s)
	}
	// The old text may be longer than the new, so a failure is followed by a try at the last half.
	for ; len(s)-start >= longBlank; start = (start + len(s)) / 2 {
		if row[start] == ink && row[start:len(s)-1].Equal(row[start+1:len(s)]) {
			return start
		}
	}
	return len(s)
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
		r, n := decodeThreeBytes(s[size:]), 3
		if r == 0 {
			r, n = utf8.DecodeRuneInString(s[size:])
		}
		width := ruler.KnownWidth(r)
		if width < 0 {
			width = ruler.PlainWidth(r)
		}
		if width == 0 || x+width > len(row) {
			break
		}
		g := cell.Glyph(r)
		if width == 2 {
			g |= cell.Head
		}
		if c := &row[x]; c.Glyph != g || c.Extra != ink.Extra || c.Look != ink.Look {
			c.Glyph, c.Extra, c.Look = g, ink.Extra, ink.Look
			if width == 2 {
				row[x+1] = cell.Cell{Glyph: cell.Glyph(r) | cell.Tail, Extra: ink.Extra, Look: ink.Look}
			}
			changed = cell.Span{Lo: min(changed.Lo, x), Hi: x + width}
		}
		size, x = size+n, x+width
		// Lines and bars repeat one character.
		for n == 3 && width == 1 && size+3 <= len(s) && s[size:size+3] == s[size-3:size] && x < len(row) && row[x] == row[x-1] {
			size, x = size+3, x+1
		}
	}
	return size, x, changed
}

// decodeThreeBytes returns the first rune of s if it is from U+1000 to U+CFFF, where the lines and most
// of CJK are, and otherwise 0. Unlike package utf8's decoding, it is inlined.
func decodeThreeBytes(s string) rune {
	if len(s) < 3 || s[0]-0xe1 > 0xec-0xe1 || (s[1]^0x80)|(s[2]^0x80) > 0x3f {
		return 0
	}
	return rune(s[0]&0xf)<<12 | rune(s[1]&0x3f)<<6 | rune(s[2]&0x3f)
}

// storeASCII stores the printable ASCII at the start of s.
func storeASCII(row cell.Row, s string, ink cell.Cell) (n int, changed cell.Span) {
	n = printableLen(s[:min(len(s), len(row))])
	hi := n
	if n > longBlank {
		hi = withoutShownBlanks(row, s[:n], ink)
	}
	lo := 0
	for lo < hi && row[lo].Glyph == cell.Glyph(s[lo]) && row[lo].Look == ink.Look && row[lo].Extra == ink.Extra {
		lo++
	}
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
