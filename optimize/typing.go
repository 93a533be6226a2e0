package optimize

// This file sends characters, and follows the cursor past them.
//
// After the last column the cursor sticks (no am), wraps (am), or does either depending on the kind of
// terminal (xenl), and is then trusted only as far as all kinds agree.

import (
	"unicode/utf8"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
)

// minRepeat is the shortest run that rep could be worth it for.
const minRepeat = 4

// typeCells draws the span of want's row y, which the current pen suits, from the cursor on.
func (e *Engine) typeCells(y int, span cell.Span) {
	row := e.want[y][:span.Hi]
	dst := e.out.Bytes
	for x := span.Lo; x < len(row); x++ {
		g := row[x].Glyph
		if g < utf8.RuneSelf && !e.rep.present() {
			dst = append(dst, byte(g))
			continue
		}
		e.out.Bytes = dst
		x += e.typeRun(row, x) - 1
		dst = e.out.Bytes
	}
	e.out.Bytes = dst
	e.advance(position{y, span.Hi})
}

// typeRun draws the character in column x, with those like it that rep can do, and returns the columns.
func (d *device) typeRun(row cell.Row, x int) int {
	g, n := row[x].Glyph, 1
	if g >= utf8.RuneSelf { // rep takes one byte
		d.sendGlyph(g)
		return g.Width()
	}
	// Terminals differ on a repeat that takes the cursor to the margin: libvterm then wraps early.
	for x+n < min(len(row), d.cols-2) && row[x+n].Glyph == g {
		n++
	}
	if n >= minRepeat && d.rep.cost2(int(g), n) < n {
		d.rep.send2(d.out, int(g), n)
		return n
	}
	for range n {
		d.sendGlyph(g)
	}
	return n
}

func (d *device) sendGlyph(g cell.Glyph) {
	if d.charset != locale.UTF8 || g&cell.Alternate != 0 {
		d.out.Bytes = append(d.out.Bytes, byte(g))
	} else {
		d.out.Bytes = d.frame.Table.AppendText(d.out.Bytes, g)
	}
}

// advance records that typing has brought the cursor to p, which may be just past the last column.
func (d *device) advance(p position) {
	d.at = d.afterTyping(p)
	if p.x >= d.cols && d.wraps && !d.movesStyled && d.styles.byPen(d.pen.look.Attr()) != 0 {
		d.penKnown = false // without msgr, a wrap may end the attributes
	}
	if d.at == nowhere && !d.motions.anchored() {
		d.penForMoving()
		// Under xenl, one kind has wrapped and ignores this newline, and the other obeys it.
		d.motions.cr.send(d.out, 1)
		d.motions.newline.send(d.out, 1)
		d.motions.rows.forward.once.send(d.out, 1)
		d.at = position{p.y + 1, 0}
	}
}

func (d *device) afterTyping(p position) position {
	switch {
	case p.x < d.cols:
		return p
	case !d.wraps && !d.motions.cup.present():
		return position{p.y, d.cols - 1}
	// Emulators wait at the margin even when they go by the name of an ECMA-48 terminal that does not.
	case d.wraps && !d.wrapsLate && !d.ecma && p.y+1 < d.lines:
		return position{p.y + 1, 0}
	case d.xterm && d.wrapsLate:
		return position{p.y, lost}
	}
	return nowhere
}

// typeOne draws want's character at p, minding every quirk. old is what the terminal shows there.
func (e *Engine) typeOne(p position, c, old cell.Cell) {
	if e.wouldShowThrough(c, old) {
		e.scrub(p, c)
	}
	e.moveOver(p, e.want[p.y])
	e.penFor(c)
	if c.Glyph&cell.Doubtful != 0 {
		e.typeDoubtful(p, c)
		return
	}
	e.sendGlyph(c.Glyph)
	e.rmp.send(e.out, 1)
	e.advance(position{p.y, p.x + c.Glyph.Width()})
	e.underline(p, c)
}

func (d *device) penFor(c cell.Cell) {
	if !d.penKnown || !d.suits(d.pen, c) {
		d.setPen(penOf(c))
	}
}

// underline adds the line under a character just drawn, where that is done by uc.
// Like any local motion, uc is undefined at the right edge.
func (d *device) underline(p position, c cell.Cell) {
	if !d.uc.present() || c.Look.Attr()&attr.Underline == 0 || p.x+c.Glyph.Width() >= d.cols {
		return
	}
	d.move(p)
	for range c.Glyph.Width() {
		d.uc.send(d.out, 1)
	}
	d.advance(position{p.y, p.x + c.Glyph.Width()})
}

// wouldShowThrough reports whether some of old could remain if c were typed over it. A cluster of
// doubtful width may turn out narrower than the cells that it was given.
func (d *device) wouldShowThrough(c, old cell.Cell) bool {
	switch {
	case c.Glyph&cell.Doubtful != 0 && c.Glyph&cell.Head != 0:
		return true
	case c.Glyph == ' ' || old.Glyph == ' ':
		return false
	}
	return d.overstrikes || d.underscores && (c.Glyph == '_' || old.Glyph == '_' || old == unknown)
}

// scrub blanks the cells at p that c is about to take.
func (e *Engine) scrub(p position, c cell.Cell) {
	e.moveOver(p, e.want[p.y])
	e.penFor(cell.Cell{Glyph: ' ', Look: c.Look, Extra: c.Extra})
	width := c.Glyph.Width()
	for range width {
		e.sendGlyph(' ')
		e.rmp.send(e.out, 1)
	}
	e.advance(position{p.y, p.x + width})
}

// setWrap turns the automatic margin off or on again.
func (d *device) setWrap(on bool) {
	mode, spelt := d.rmam, dialect.WrapOff
	if on {
		mode, spelt = d.smam, dialect.WrapOn
	}
	if mode.present() {
		mode.send(d.out, 1)
	} else {
		d.out.Bytes = append(d.out.Bytes, spelt...)
	}
}
