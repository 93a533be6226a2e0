package device

// This file inserts and deletes characters within a row.
//
// Where an entry has several of ich, insert mode and ich1, each insertion uses only one of them, as terminfo(5)
// tells the authors of entries to expect. The cursor never moves in insert mode, so mir does not matter.
//
// Whatever bce says, some emulators give the opened cells the pen's background and some the default. So
// they are known only if the two are the same.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
)

type shifting struct {
	ich, ich1, smir, rmir, ip capability.String
	dch                       capability.Repeater
	smdc, rmdc                capability.String
}

func newShifting(c capability.Catalog) shifting {
	s := shifting{smdc: c.Find("smdc"), rmdc: c.Find("rmdc"), ip: c.Find("ip")}
	// Under "in" the terminal tells typed blanks from untyped ones and shifts across rows, which no grid can follow.
	if !c.Entry.Flag("in") {
		s.ich, s.ich1, s.dch = c.Numeric("ich", 1), c.Find("ich1"), c.Repeater("dch1", "dch")
		s.smir, s.rmir = c.Both("smir", "rmir")
	}
	return s
}

// An insertion is one of the three ways to insert.
type insertion uint8

const (
	byCount   insertion = iota // ich
	byMode                     // smir and rmir
	bySingles                  // ich1
)

// cheapestInsertion prices inserting n columns, without the characters that fill them.
func (s *shifting) cheapestInsertion(n int) (how insertion, cost int) {
	after := 0
	if s.ip.Present() {
		after = s.ip.Cost(1)
	}
	costs := [...]int{
		byCount:   s.ich.Cost1(1, n),
		byMode:    s.smir.Cost(1) + s.rmir.Cost(1) + capability.Times(n, after),
		bySingles: capability.Times(n, s.ich1.Cost(1)+after),
	}
	cost = slices.Min(costs[:])
	return insertion(slices.Index(costs[:], cost)), cost
}

// CanShift reports whether text can be moved along a row. On a terminal that underlines by uc it is not
// to be: a character in the last column lacks its underline there, and would lack it further left too.
func (d *Device) CanShift() bool {
	return !d.typing.uc.Present() && !d.sparesLastColumn() && (d.shifting.dch.Present() || d.InsertCost(1) < capability.Infinity)
}

// InsertCost prices Insert, without the characters that it may type.
func (d *Device) InsertCost(n int) int {
	_, cost := d.shifting.cheapestInsertion(n)
	return cost
}

// CanInsert reports whether the n columns of row from x on can be inserted whole. In insert mode some
// terminals, such as libvterm, make room for only one column of a wide character.
func (d *Device) CanInsert(row cell.Row, x, n int) bool {
	how, _ := d.shifting.cheapestInsertion(n)
	hasWide := slices.ContainsFunc(row[x:x+n], func(c cell.Cell) bool { return c.Glyph&cell.Head != 0 })
	return !row.Cuts(x) && !row.Cuts(x+n) && (how != byMode || !hasWide)
}

// Insert opens n columns at p. If the cheapest way needs characters to insert, it types those of row, and
// reports so. Otherwise it returns what the opened cells hold.
func (d *Device) Insert(p motion.Position, row cell.Row, n int) (opened cell.Cell, typed bool) {
	how, _ := d.shifting.cheapestInsertion(n)
	d.Move(p)
	if how == byCount {
		d.shifting.ich.Send1(d.out, 1, n)
		if d.Pen.ErasesTo(cell.Blank) {
			return cell.Blank, false
		}
		return Unknown, false
	}
	d.insertTyping(row[p.X:p.X+n], how)
	d.Cursor.At.X += n
	for x := p.X; x < p.X+n; x += row[x].Glyph.Width() {
		d.underline(motion.Position{Y: p.Y, X: x}, row[x])
	}
	return Unknown, true
}

func (d *Device) insertTyping(cells cell.Row, how insertion) {
	s := &d.shifting
	if how == byMode {
		s.smir.Send(d.out, 1)
	}
	for x := 0; x < len(cells); x += cells[x].Glyph.Width() {
		d.Pen.SetFor(cells[x])
		for i := 0; how == bySingles && i < cells[x].Glyph.Width(); i++ {
			s.ich1.Send(d.out, 1)
		}
		d.sendGlyph(cells[x].Glyph)
		s.ip.Send(d.out, 1)
	}
	if how == byMode {
		s.rmir.Send(d.out, 1)
	}
}

// DeleteCost prices Delete.
func (d *Device) DeleteCost(n int) int {
	s := &d.shifting
	cost := s.dch.Cost(1, n)
	if s.smdc.Present() && s.rmdc.Present() {
		cost += s.smdc.Cost(1) + s.rmdc.Cost(1)
	}
	return cost
}

// CanDelete reports whether all emulators agree on deleting n columns at x of a row that shows these cells.
// No wide character may be cut. Besides, kitty erases one that arrives at the cursor, and xterm loses the
// row's last cell if a right half stood where the opened columns begin.
func CanDelete(shown cell.Row, x, n int) bool {
	return !shown.Cuts(x) && !shown.Cuts(x+n) && !shown.Cuts(x+n+1) && !shown.Cuts(len(shown)-n)
}

// Delete removes n columns at p of a row that shows these cells, and returns what the opened cells at its
// end hold. That is a plain blank if plain is set. If not, the pen need not change, and they may be Unknown.
func (d *Device) Delete(p motion.Position, shown cell.Row, n int, plain bool) (opened cell.Cell) {
	d.Move(p)
	// Konsole does not store the plain blanks at the end of a row. With a coloured pen it would put the opened
	// cells right after the text, and not in the last columns.
	if plain || shown[len(shown)-1].Look&cell.BackgroundBits == 0 {
		d.Pen.SetForErasing(cell.Blank)
		opened = cell.Blank
	}
	d.shifting.smdc.Send(d.out, 1)
	d.shifting.dch.Send(d.out, 1, n)
	d.shifting.rmdc.Send(d.out, 1)
	return opened
}
