package model

import (
	"fmt"
	"strings"

	"github.com/curses/curses/window"
)

// unknownMark stands for an unknown cell in the text of a screen.
const unknownMark = "¿"

// String returns the text of the screen, a line for each row, with ¿ for an unknown cell.
func (t *Terminal) String() string {
	rows := make([]string, t.lines)
	for y := range rows {
		rows[y] = t.rowText(y)
	}
	return strings.Join(rows, "\n")
}

func (t *Terminal) rowText(y int) string {
	var b strings.Builder
	for _, c := range t.row(y) {
		if c.Unknown {
			c.Text = unknownMark
		}
		b.WriteString(c.Text)
	}
	return b.String()
}

// beside shows both screens side by side, and points at one row.
func (t *Terminal) beside(want *window.Buffer, marked int) string {
	var b strings.Builder
	fmt.Fprintf(&b, "     %-*s want\n", t.cols+2, "got")
	for y := range t.lines {
		mark := ' '
		if y == marked {
			mark = '>'
		}
		fmt.Fprintf(&b, "%c%2d |%s| |", mark, y, t.rowText(y))
		for x := range t.cols {
			b.WriteString(want.Cell(y, x).Text)
		}
		b.WriteString("|\n")
	}
	return b.String()
}

func describe(c Cell) string {
	if c.Unknown {
		return "a cell about which the entry promises nothing"
	}
	return fmt.Sprintf("%q %v", c.Text, c.Pen)
}

func describeWanted(c window.Cell) string {
	fg, bg := c.Style.Pair.Colors()
	s := fmt.Sprintf("%q %v, %v on %v", c.Text, c.Style.Attr, fg, bg)
	if isUnderlined(c.Style) {
		s += fmt.Sprintf(", underlined in %v", c.Style.UnderlineColor)
	}
	if c.Style.Link != "" {
		s += ", link " + c.Style.Link
	}
	return s
}
