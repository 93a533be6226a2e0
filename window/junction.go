package window

import (
	"cmp"

	"github.com/curses/curses/internal/cell"
)

// SetJoinLines chooses whether HLine, VLine, Box and Border join the lines that they meet in the window's
// cells. A line that ends on another then makes a tee or a corner, and one that passes over it a cross,
// whichever was drawn first. At first they do not, and a subwindow starts with its parent's choice.
func (w *Window) SetJoinLines(on bool) {
	w.lock()
	defer w.unlock()
	w.joinsLines = on
}

// joinLine draws c, a character that has a shape, over the cells of r, and joins it to what is there.
// If r is a whole line, and not a part of a border, it stops at the centres of its first and last cells.
func (w *Window) joinLine(r rect, c cell.Cell, isWhole bool) {
	a, drawn := w.area(), c.Glyph.Rune()
	clipped := r.intersect(a.rect)
	for y := clipped.rows.Lo; y < clipped.rows.Hi; y++ {
		for x := clipped.cols.Lo; x < clipped.cols.Hi; x++ {
			arms := shapeOf[drawn]
			for d, step := range steps {
				isEnd := !r.has(y+step.dy, x+step.dx) && r.has(y-step.dy, x-step.dx)
				if isWhole && isEnd && arms.isStraight(direction(d)) {
					arms[d] = absent
				}
			}
			a.put(y, x, w.lineCell(a.layer.junction(a.top+y, a.left+x, drawn, arms)))
		}
	}
}

var steps = [...]struct{ dy, dx int }{up: {-1, 0}, right: {0, 1}, down: {1, 0}, left: {0, -1}}

// junction returns the character for (y, x) once the given arms of drawn are laid over what is there.
func (l *layer) junction(y, x int, drawn rune, arms shape) rune {
	old := l.lineAt(y, x)
	beneath := l.usedArms(y, x)
	joined := arms.over(beneath)
	switch joined {
	case arms, shapeOf[drawn]: // keeps a rounded or dashed line
		return drawn
	case shapeOf[old]:
		return old
	}
	return cmp.Or(runeOf[joined], drawn)
}

// usedArms returns the shape at (y, x). A straight line fills its last cell, but ends at that cell's
// centre: the arm that leads nowhere is left out.
func (l *layer) usedArms(y, x int) shape {
	s := shapeOf[l.lineAt(y, x)]
	for d := up; d <= left; d++ {
		if s.isStraight(d) && !l.goesOn(y, x, d) && l.goesOn(y, x, d.opposite()) {
			s[d] = absent
		}
	}
	return s
}

// goesOn reports whether a line goes on from (y, x) in a direction. Along a row it may do so behind a
// title, as in "── Title ──", which is text with no two blanks together.
func (l *layer) goesOn(y, x int, d direction) bool {
	step := steps[d]
	y, x = y+step.dy, x+step.dx
	for blanks, start := 0, x; step.dx != 0 && l.has(y, x) && l.lineAt(y, x) == 0; x += step.dx {
		if l.at(y, x).Glyph != ' ' {
			blanks = 0
		} else if blanks++; blanks == 2 || x == start && l.lineAt(y, x+step.dx) != 0 {
			return false
		}
	}
	return shapeOf[l.lineAt(y, x)][d.opposite()] != absent
}

func (l *layer) has(y, x int) bool { return y >= 0 && y < len(l.rows) && x >= 0 && x < len(l.rows[y]) }

// lineAt returns the line-drawing character at (y, x), or 0 if there is none.
func (l *layer) lineAt(y, x int) rune {
	if !l.has(y, x) || !hasShape(l.at(y, x).Glyph) {
		return 0
	}
	return l.at(y, x).Glyph.Rune()
}

func hasShape(g cell.Glyph) bool { return shapeOf[rune(g&^cell.Narrowed)] != shape{} }
