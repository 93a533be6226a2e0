package device

// This file sends characters.

import (
	"unicode/utf8"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

// minRepeat is the shortest run that rep could be worth it for.
const minRepeat = 4

type typing struct {
	rep, rmp, uc capability.String
	overstrikes  bool // os, which is accepted only with eo
	underscores  bool // ul: an underscore and a character in one cell both show
	fussy        bool // see Device.Fussy
}

func newTyping(c capability.Catalog, underlinesByChar bool) typing {
	t := typing{rmp: c.Find("rmp"), overstrikes: c.Entry.Flag("os"), underscores: c.Entry.Flag("ul")}
	if !c.Limits.NoRepeat {
		t.rep = c.Numeric("rep", 2)
	}
	if underlinesByChar {
		if t.uc = c.Find("uc"); !t.uc.Present() {
			t.uc = capability.Literal("_") // under ul it does what uc does
		}
	}
	t.fussy = t.overstrikes || t.underscores || t.uc.Present() || t.rmp.Present()
	return t
}

// Fussy reports whether every character has to go through TypeOne, because it may strike over what is
// there, or needs uc or rmp after it.
func (d *Device) Fussy() bool { return d.typing.fussy }

// Type draws row from the cursor up to column end. The current pen must suit those cells, and none may be disputed.
func (d *Device) Type(row cell.Row, end int) {
	at, dst, repeats := d.Cursor.At, d.out.Bytes, d.typing.rep.Present()
	row = row[:end]
	for x := at.X; x < len(row); x++ {
		g := row[x].Glyph
		if g < utf8.RuneSelf && !repeats {
			dst = append(dst, byte(g))
			continue
		}
		d.out.Bytes = dst
		x += d.typeRun(row, x) - 1
		dst = d.out.Bytes
	}
	d.out.Bytes = dst
	d.advance(motion.Position{Y: at.Y, X: end})
}

// typeRun draws the character in column x, with those like it that rep can do, and returns the columns.
func (d *Device) typeRun(row cell.Row, x int) int {
	g, n := row[x].Glyph, 1
	if g >= utf8.RuneSelf { // rep takes one byte
		d.sendGlyph(g)
		return g.Width()
	}
	// Terminals differ on a repeat that takes the cursor to the margin: libvterm then wraps early.
	for x+n < min(len(row), d.Cols-2) && row[x+n].Glyph == g {
		n++
	}
	if n >= minRepeat && d.typing.rep.Cost2(int(g), n) < n {
		d.typing.rep.Send2(d.out, int(g), n)
		return n
	}
	for range n {
		d.out.Bytes = append(d.out.Bytes, byte(g))
	}
	return n
}

// TypeOne moves to p and draws row's character there, minding every quirk. shown is what the terminal has in that row.
func (d *Device) TypeOne(p motion.Position, row, shown cell.Row) {
	c := row[p.X]
	if old := oldUnder(c, shown[p.X:]); p.X == d.Cols-1 && c.Glyph&cell.Disputed != 0 {
		d.typeLastDisputed(p, row, old)
	} else {
		d.typeOne(p, row, c, old)
	}
}

// TypeElsewhere draws c at p, over anything. It is for a cell that belongs in another place.
func (d *Device) TypeElsewhere(p motion.Position, c cell.Cell) { d.typeOne(p, nil, c, Unknown) }

// oldUnder returns the cell that c would be typed over, or Unknown if it is wide and lies over two that differ.
func oldUnder(c cell.Cell, shown cell.Row) cell.Cell {
	if c.Glyph&cell.Head != 0 && shown[0] != shown[1] {
		return Unknown
	}
	return shown[0]
}

// typeOne draws c at p of row, where the terminal shows old.
func (d *Device) typeOne(p motion.Position, row cell.Row, c, old cell.Cell) {
	if d.wouldShowThrough(c, old) {
		d.scrub(p, row, c, c.Glyph.Width())
	}
	d.MoveOver(p, row)
	d.Pen.SetFor(c)
	if c.Glyph&cell.Disputed != 0 {
		d.typeDisputed(p, c.Glyph)
		return
	}
	d.sendGlyph(c.Glyph)
	d.typing.rmp.Send(d.out, 1)
	d.advance(motion.Position{Y: p.Y, X: p.X + c.Glyph.Width()})
	d.underline(p, c)
}

// underline adds the line under a character just drawn, on a terminal that underlines one character at
// a time, by uc. That also moves the cursor right, so like any local motion it is undefined in the last column.
func (d *Device) underline(p motion.Position, c cell.Cell) {
	end := p.X + c.Glyph.Width()
	if !d.typing.uc.Present() || c.Look.Attr()&attr.Underline == 0 || end >= d.Cols {
		return
	}
	if d.typing.underscores && c.Glyph.Width() > 1 {
		return // an underscore would replace half of it
	}
	d.Move(p)
	if d.typing.underscores {
		d.Pen.SetFor(cell.Cell{Glyph: '_', Look: c.Look, Extra: c.Extra}) // an underscore is a character, and gives the cell its look
	}
	for range c.Glyph.Width() {
		d.typing.uc.Send(d.out, 1)
	}
	d.advance(motion.Position{Y: p.Y, X: end})
}

// wouldShowThrough reports whether some of old could remain if c were typed over it. A disputed cluster
// may turn out narrower than the cells that it was given, or be dropped by a terminal that does not know it.
func (d *Device) wouldShowThrough(c, old cell.Cell) bool {
	switch {
	case c.Glyph&cell.Disputed != 0:
		return !pen.IsBlank(old) || !d.Pen.SuitsBlank(pen.Of(c), old.Look)
	case c.Glyph != ' ' && d.typing.underscores && d.typing.uc.Present() && old.Look.Attr()&attr.Underline != 0:
		return true
	case c.Glyph == ' ' || old.Glyph == ' ':
		return false
	}
	mayBeUnderscore := old.Glyph == '_' || old.Glyph&^cell.Head == Unknown.Glyph // an unknown cell may be flagged as perhaps wide
	return d.typing.overstrikes || d.typing.underscores && (c.Glyph == '_' || mayBeUnderscore)
}

// scrub blanks so many cells at p, in the style of c.
func (d *Device) scrub(p motion.Position, row cell.Row, c cell.Cell, width int) {
	d.MoveOver(p, row)
	d.Pen.SetFor(cell.Cell{Glyph: ' ', Look: c.Look, Extra: c.Extra})
	for range width {
		d.sendGlyph(' ')
		d.typing.rmp.Send(d.out, 1)
	}
	d.advance(motion.Position{Y: p.Y, X: p.X + width})
}
