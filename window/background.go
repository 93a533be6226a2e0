package window

// A window's cell holds only the text's own colours and attributes. The background is laid beneath them
// when the cell is composed or read, so a new background cannot be mistaken for the text's own style.
// Most cells lie on the background of the window that owns them. The others name theirs in their Extra.

import (
	"cmp"

	"github.com/curses/curses/internal/cell"
)

// SetBackground sets the attributes and colours of the window itself. Erased cells have them, all text
// has the attributes as well as its own, and a Default colour in a style becomes the background's.
// As in curses, that does not go for a numbered pair, whose Default stays the terminal's own colour.
// Cells already drawn change from the old background to the new. So do subwindows, but for those that
// have set a background of their own.
func (w *Window) SetBackground(s Style) {
	w.lock()
	defer w.unlock()
	background, look := cell.Background{}, lookOf(s.Attr, s.Pair)
	if w.parent != nil {
		background = cell.Background{Look: look, Rank: w.rank}
		if background == w.background {
			return
		}
		w.background, w.layer.patched = background, true
		w.stack.layout++
	} else {
		if look == w.layer.background {
			return
		}
		w.layer.background = look
		w.expose()
	}
	if w.layer.patched {
		w.changeBackground(background)
	}
}

// changeBackground lays w's cells on a new background, but for those that have theirs from a subwindow of higher rank.
func (w *Window) changeBackground(background cell.Background) {
	a := w.area()
	for y := a.rows.Lo; y < a.rows.Hi; y++ {
		a.repaint(y, a.cols, func(c *cell.Cell) {
			if extra := a.table.Extra(c.Extra); extra.Background.Rank <= w.rank {
				extra.Background = background
				c.Extra = a.table.ExtraID(extra)
			}
		})
	}
}

// beneath returns the look of a background.
func (l *layer) beneath(g cell.Background) cell.Look {
	if g.Rank == 0 {
		return l.background
	}
	return g.Look
}

// tint turns cells of l into what they look like on their backgrounds.
func (l *layer) tint(row cell.Row, table *cell.Table) {
	if l.background == 0 && !l.patched {
		return
	}
	var from, to cell.ExtraID
	background := l.background
	for i := range row {
		c := &row[i]
		if c.Extra != from {
			extra := table.Extra(c.Extra)
			background, extra.Background, extra.Pane = l.beneath(extra.Background), cell.Background{}, cell.Span{}
			from, to = c.Extra, table.ExtraID(extra)
		}
		c.Extra, c.Look = to, over(c.Look, background)
	}
}

// over returns l as it looks on a background.
func over(l, background cell.Look) cell.Look {
	const colors = cell.ForegroundBits | cell.BackgroundBits
	return (l|background)&^colors |
		cmp.Or(l&cell.ForegroundBits, background&cell.ForegroundBits) |
		cmp.Or(l&cell.BackgroundBits, background&cell.BackgroundBits)
}
