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
	for x := range row {
		if c := &row[x]; (c.Word()^extra^uint64(int8(s[x])))|uint64(c.Look^ink.Look) != 0 {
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
		r, n := utf8.DecodeRuneInString(s[size:])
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

// printableLen returns how many bytes at the start of s are printable ASCII.
func printableLen(s string) int {
	n := 0
	for n < len(s) && s[n] >= ' ' && s[n] <= '~' {
		n++
	}
	return n
}
