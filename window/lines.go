package window

import (
	"unicode/utf8"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/internal/cell"
)

// Box draws a plain line round the edge of the window, in the window's style. The cursor stays.
func (w *Window) Box() { w.Border("") }

// Border is Box with any characters, given clockwise from the top-left corner: "╭─╮│╯─╰│" is rounded.
// So the bottom-right corner comes before the bottom-left.
// Those that a shorter string leaves out are Box's.
func (w *Window) Border(clockwise string) {
	runes := [...]rune{acs.ULCorner, acs.HLine, acs.URCorner, acs.VLine, acs.LRCorner, acs.HLine, acs.LLCorner, acs.VLine}
	for i := 0; i < len(runes) && clockwise != ""; i++ {
		r, size := utf8.DecodeRuneInString(clockwise)
		runes[i], clockwise = r, clockwise[size:]
	}
	w.lock()
	defer w.unlock()
	var parts [len(runes)]cell.Cell
	var widths [len(runes)]int
	for i, r := range runes {
		parts[i] = w.lineCell(r)
		widths[i] = parts[i].Glyph.Width()
	}
	right := func(i int) int { return w.cols - widths[i] }
	a, bottom := w.area(), w.lines-1
	a.vline(1, 0, bottom-1, parts[7])
	a.vline(1, right(3), bottom-1, parts[3])
	a.hline(0, widths[0], right(2)-widths[0], parts[1])
	a.hline(bottom, widths[6], right(4)-widths[6], parts[5])
	a.put(bottom, right(4), parts[4])
	a.put(bottom, 0, parts[6])
	a.put(0, right(2), parts[2])
	a.put(0, 0, parts[0])
}

// HLine draws r over n columns from the cursor to the right, in the window's style. The cursor stays.
func (w *Window) HLine(r rune, n int) {
	w.lock()
	defer w.unlock()
	w.area().hline(w.y, w.x, coordinate(n), w.lineCell(r))
}

// VLine draws r over n lines from the cursor down, in the window's style. The cursor stays.
func (w *Window) VLine(r rune, n int) {
	w.lock()
	defer w.unlock()
	w.area().vline(w.y, w.x, coordinate(n), w.lineCell(r))
}

func (a *area) hline(y, x, n int, c cell.Cell) {
	if c.Glyph&cell.Head == 0 {
		a.fill(newRect(1, n, y, x), c)
		return
	}
	end := min(x+n, a.cols.Hi+1)
	for x += max(a.cols.Lo-x, 0) &^ 1; x+2 <= end; x += 2 {
		a.put(y, x, c)
	}
}

func (a *area) vline(y, x, n int, c cell.Cell) {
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
