package window

import (
	"cmp"
	"sync/atomic"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/ansi"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// Style is how text looks. The zero Style is plain text in the window's background colours.
type Style struct {
	Attr           attr.Attr
	Pair           color.Pair
	UnderlineColor color.Color // Default follows the text
	Link           string      // a URL that the text leads to
}

// Cell is what one column of one line holds.
type Cell struct {
	Text  string // a grapheme cluster, or a piece of one that is wider than two columns; empty in a right half
	Width int    // 1 or 2; 0 in the right half
	Style Style
}

// A pen is what a window draws with.
type pen struct {
	// A program may change style for every cell, and taking the lock each time would be a sixth of such
	// a frame. So the usual style, which has no link or underline colour, is one word stored without it.
	look atomic.Uint64 // a cell.Look, or hasRareParts
	rare packedStyle   // the style while look is hasRareParts; the lock guards it

	joinsLines bool
	// interpreter is set while the window measures as ANSI draws. Measuring takes no lock, and as this is a
	// function, only a program that calls SetMeasureANSI links it.
	interpreter atomic.Pointer[func(s string, ruler *text.Ruler) styledText]
}

// hasRareParts is stored in place of a look to say that the style has a link or an underline colour, and is kept in
// rare. No real look has this value, as its colour is neither an index, a 24-bit value nor a pair number.
const hasRareParts = 1<<24 - 1

// A packedStyle is a Style in the form that cells have.
type packedStyle struct {
	look  cell.Look
	extra cell.Extra
}

func pack(s Style) packedStyle {
	return packedStyle{lookOf(s.Attr, s.Pair), extraOf(s.Link, s.UnderlineColor)}
}

func (p *pen) style() packedStyle {
	if look := p.look.Load(); look != hasRareParts {
		return packedStyle{look: cell.Look(look)}
	}
	return p.rare
}

// SetStyle sets the style of what is drawn from now on.
func (w *Window) SetStyle(s Style) {
	if s.Link != "" || s.UnderlineColor != color.Default {
		w.setRare(pack(s))
	} else if look := uint64(lookOf(s.Attr, s.Pair)); look != w.look.Load() {
		w.look.Store(look)
	}
}

func (w *Window) setRare(s packedStyle) {
	w.lock()
	defer w.unlock()
	w.rare = s
	w.look.Store(hasRareParts)
}

// Style returns the style last set.
func (w *Window) Style() Style {
	w.lock()
	defer w.unlock()
	s := w.style()
	return Style{s.look.Attr(), w.stack.pair(s.look), s.extra.Underline, s.extra.Link}
}

// Restyle gives n columns from the cursor a new style and keeps their text; a negative n means the
// rest of the line. The cursor stays.
func (w *Window) Restyle(n int, s Style) {
	w.lock()
	defer w.unlock()
	a := w.area()
	style := pack(s)
	style.extra.Background = a.background
	a.repaint(w.y, w.fromCursor(n), func(c *cell.Cell) {
		old := a.table.Extra(c.Extra)
		style.extra.Pane, style.extra.Picture = old.Pane, old.Picture // those belong to the text, and not to its style
		c.Look, c.Extra = style.look, a.table.ExtraID(style.extra)
	})
}

// Highlight is Restyle, but lays s over the style that each cell has, as a selection does. It adds the
// attributes, sets the colours that are not Default and the link if there is one, and keeps the rest.
func (w *Window) Highlight(n int, s Style) {
	w.lock()
	defer w.unlock()
	a, top := w.area(), pack(s)
	colors := w.stack.resolve(top.look)
	for _, half := range [...]cell.Look{cell.ForegroundBits, cell.BackgroundBits} {
		if colors&half == 0 { // a numbered pair may have a Default too
			top.look &^= half
		}
	}
	a.repaint(w.y, w.fromCursor(n), func(c *cell.Cell) {
		extra := a.table.Extra(c.Extra)
		extra.Link, extra.Underline = cmp.Or(top.extra.Link, extra.Link), cmp.Or(top.extra.Underline, extra.Underline)
		c.Look, c.Extra = over(top.look, c.Look), a.table.ExtraID(extra)
	})
}

// fromCursor returns n columns from the cursor, or if n is negative the rest of the line.
func (w *Window) fromCursor(n int) cell.Span {
	if n < 0 {
		n = 2 * maxCoordinate
	}
	return cell.Span{Lo: w.x, Hi: w.x + min(n, 2*maxCoordinate)}
}

// repaint changes the style of the characters that a span touches, both halves of a wide one alike.
func (a *area) repaint(y int, s cell.Span, change func(*cell.Cell)) {
	if s = a.clip(y, s); s.Empty() {
		return
	}
	row := a.cells(y, s)
	if row[0].Glyph&cell.Tail != 0 {
		s.Lo--
	}
	if row[len(row)-1].Glyph&cell.Head != 0 {
		s.Hi++
	}
	row = a.edit(y, s)
	for x := range row {
		change(&row[x])
	}
}

// Cell returns what the window holds at (y, x), or the zero Cell outside it.
func (w *Window) Cell(y, x int) Cell {
	w.lock()
	defer w.unlock()
	a := w.area()
	if !a.has(y, x) {
		return Cell{}
	}
	var c [1]cell.Cell
	if w.read(c[:], y, x); c[0].Glyph.IsPiece() {
		c[0].Look = w.stack.resolve(c[0].Look)
		c[0] = a.table.AsText(c[0], readingMeans)
	}
	return unpack(a.table, c[0], w.stack.pair(c[0].Look))
}

// Line returns the text of line y, with the blanks at its end, or "" outside the window. For a part of the
// line, ask a subwindow. Half of a wide character that the window's edge cuts is a blank.
func (w *Window) Line(y int) string {
	w.lock()
	defer w.unlock()
	a := w.area()
	span := a.clip(y, a.cols)
	if span.Empty() {
		return ""
	}
	row := make(cell.Row, w.cols)
	w.read(row, y, 0)
	row[span.Lo:span.Hi].Trim()
	line := make([]byte, 0, len(row))
	for _, c := range row {
		if c.Glyph&cell.Tail == 0 {
			line = a.table.AppendText(line, a.table.AsText(c, readingMeans).Glyph)
		}
	}
	return string(line)
}

// blank returns what erased cells hold.
func (w *Window) blank() cell.Cell { return w.area().inkOf(0) }

// ink returns a space in the window's style. Printing copies that cell, and puts a character in it.
func (w *Window) ink() cell.Cell {
	if look := w.look.Load(); look != hasRareParts {
		return w.area().inkOf(cell.Look(look))
	}
	return w.area().ink(w.rare)
}

// ink returns a space in a style, on the background that a's window draws on.
func (a *area) ink(s packedStyle) cell.Cell {
	s.extra.Background, s.extra.Pane = a.background, a.pane
	return cell.Cell{Glyph: ' ', Extra: a.table.ExtraID(s.extra), Look: s.look}
}

// inkOf is ink for a style that has no link or underline colour.
func (a *area) inkOf(look cell.Look) cell.Cell {
	if !a.needsExtra {
		return cell.Cell{Glyph: ' ', Look: look}
	}
	return a.ink(packedStyle{look: look})
}

func extraOf(link string, underline color.Color) cell.Extra {
	underline, _ = color.NewPair(underline, color.Default).Colors() // NewPair turns an invalid colour into Default
	return cell.Extra{Link: ansi.EscapeLink(link), Underline: underline}
}

func lookOf(a attr.Attr, p color.Pair) cell.Look {
	fg, bg := p.Colors()
	if n, ok := p.Number(); ok {
		fg, bg = color.Color(n), color.Color(n)
	}
	return cell.NewLook(a, fg, bg)
}

func pairNumber(c color.Color) (n int, ok bool) { return int(c), c > 0 && c <= color.MaxPair }

// resolve replaces pair numbers by their colours.
func (s *Stack) resolve(l cell.Look) cell.Look {
	fg, bg := l.FG(), l.BG()
	if n, ok := pairNumber(fg); ok {
		fg, _ = s.pairs[n].Colors()
	}
	if n, ok := pairNumber(bg); ok {
		_, bg = s.pairs[n].Colors()
	}
	return cell.NewLook(l.Attr(), fg, bg)
}

// pair returns the Pair that lookOf made a look from. Half of a numbered pair, which a background can supply, becomes its colour.
func (s *Stack) pair(l cell.Look) color.Pair {
	if n, ok := pairNumber(l.FG()); ok && l.FG() == l.BG() {
		return color.PairNumber(n)
	}
	l = s.resolve(l)
	return color.NewPair(l.FG(), l.BG())
}

func unpack(t *cell.Table, c cell.Cell, pair color.Pair) Cell {
	extra := t.Extra(c.Extra)
	public := Cell{Width: c.Glyph.Width(), Style: Style{c.Look.Attr(), pair, extra.Underline, extra.Link}}
	if public.Width > 0 {
		public.Text = t.Text(c.Glyph)
	}
	return public
}
