package window

import (
	"cmp"
	"unicode/utf8"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/internal/cell"
)

// Box draws a plain line round the edge of the window, in the window's style. The cursor stays.
func (w *Window) Box() { w.Border("") }

// Border is Box with any characters, given clockwise from the top-left corner: "╭─╮│╯─╰│" is rounded.
// So the bottom-right corner comes before the bottom-left.
// Those that a shorter string leaves out, or gives as NUL, are Box's.
func (w *Window) Border(clockwise string) {
	runes := [...]rune{acs.ULCorner, acs.HLine, acs.URCorner, acs.VLine, acs.LRCorner, acs.HLine, acs.LLCorner, acs.VLine}
	for i := 0; i < len(runes) && clockwise != ""; i++ {
		r, size := utf8.DecodeRuneInString(clockwise)
		runes[i], clockwise = cmp.Or(r, runes[i]), clockwise[size:]
	}
	w.lock()
	defer w.unlock()
	var parts [len(runes)]cell.Cell
	var widths [len(runes)]int
	for i, r := range runes {
		parts[i] = w.lineCell(r)
		widths[i] = parts[i].Glyph.Width()
	}
	end := func(i int) int { return w.cols - widths[i] } // the column of a part on the right
	bottom := w.lines - 1
	w.vline(1, 0, bottom-1, parts[7], false)
	w.vline(1, end(3), bottom-1, parts[3], false)
	w.hline(0, widths[0], end(2)-widths[0], parts[1], false)
	w.hline(bottom, widths[6], end(4)-widths[6], parts[5], false)
	w.vline(bottom, end(4), 1, parts[4], false)
	w.vline(bottom, 0, 1, parts[6], false)
	w.vline(0, end(2), 1, parts[2], false)
	w.vline(0, 0, 1, parts[0], false)
}

// HLine draws r over n columns from the cursor to the right, in the window's style. The cursor stays.
// As in curses, an r of 0 is the plain line.
func (w *Window) HLine(r rune, n int) {
	w.lock()
	defer w.unlock()
	w.hline(w.y, w.x, coordinate(n), w.lineCell(cmp.Or(r, acs.HLine)), true)
}

// VLine draws r over n lines from the cursor down, in the window's style. The cursor stays.
// As in curses, an r of 0 is the plain line.
func (w *Window) VLine(r rune, n int) {
	w.lock()
	defer w.unlock()
	w.vline(w.y, w.x, coordinate(n), w.lineCell(cmp.Or(r, acs.VLine)), true)
}

// hline draws c over n columns. isWhole tells a line of its own from a part of a border: see joinLine.
func (w *Window) hline(y, x, n int, c cell.Cell, isWhole bool) {
	if w.joinsLines && hasShape(c.Glyph) {
		w.joinLine(newRect(1, n, y, x), c, isWhole)
		return
	}
	a := w.area()
	if c.Glyph&cell.Head == 0 {
		a.fill(newRect(1, n, y, x), c)
		return
	}
	end := min(x+n, a.cols.Hi+1)
	for x += max(a.cols.Lo-x, 0) &^ 1; x+2 <= end; x += 2 {
		a.put(y, x, c)
	}
}

func (w *Window) vline(y, x, n int, c cell.Cell, isWhole bool) {
	if w.joinsLines && hasShape(c.Glyph) {
		w.joinLine(newRect(n, 1, y, x), c, isWhole)
		return
	}
	a := w.area()
	rows := a.rows.Intersect(cell.Span{Lo: y, Hi: y + n})
	for y := rows.Lo; y < rows.Hi; y++ {
		a.put(y, x, c)
	}
}

// lineCell returns r in the window's style, or U+FFFD if r cannot stand alone in a cell.
func (w *Window) lineCell(r rune) cell.Cell {
	ruler := &w.stack.frame.Ruler
	if !utf8.ValidRune(r) || ruler.Invisible(r) {
		r = utf8.RuneError
	}
	c, width := w.ink(), ruler.RuneWidth(r)
	switch {
	case ruler.PlainWidth(r) == 1:
		c.Glyph = cell.Glyph(r)
	case width == 2 && isLine(r):
		// Where ambiguous characters are wide, only the alternate set has lines of one column.
		c.Glyph = cell.Glyph(r) | cell.Narrowed
	default:
		c.Glyph = w.stack.glyph(string(r), width)
	}
	return c
}

func isLine(r rune) bool {
	_, ok := acs.ASCII(r)
	return ok
}
