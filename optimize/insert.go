package optimize

// This file opens room in a row. Where an entry has several of ich, insert mode and ich1, it uses one
// alone, as terminfo(5) tells entries to expect. The cursor never moves in insert mode, so mir does not matter.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
)

// An insertion is one of the three ways to insert.
type insertion uint8

const (
	byCount   insertion = iota // ich
	byMode                     // smir and rmir
	bySingles                  // ich1
)

// cheapestInsertion prices inserting n columns, without the characters that fill them.
func (d *device) cheapestInsertion(n int) (how insertion, cost int) {
	after := 0
	if d.ip.present() {
		after = d.ip.cost(1)
	}
	costs := [...]int{
		byCount:   d.ich.cost1(1, n),
		byMode:    d.smir.cost(1) + d.rmir.cost(1) + times(n, after),
		bySingles: times(n, d.ich1.cost(1)+after),
	}
	cost = slices.Min(costs[:])
	return insertion(slices.Index(costs[:], cost)), cost
}

func (d *device) insertCost(n int) int {
	_, cost := d.cheapestInsertion(n)
	return cost
}

// canInsert reports whether n columns of row, from x on, can be inserted whole. In insert mode some
// terminals, such as libvterm, make room for only one column of a wide character.
func (d *device) canInsert(row cell.Row, x, n int) bool {
	how, _ := d.cheapestInsertion(n)
	hasWide := slices.ContainsFunc(row[x:x+n], func(c cell.Cell) bool { return c.Glyph&cell.Head != 0 })
	return !cuts(row, x) && !cuts(row, x+n) && (how != byMode || !hasWide)
}

func (d *device) deleteCost(n int) int {
	cost := d.deleteChars.cost(1, n)
	if d.smdc.present() && d.rmdc.present() {
		cost += d.smdc.cost(1) + d.rmdc.cost(1)
	}
	return cost
}

// insert opens n columns at p, and records in front what they hold. They are filled from want if
// fill is set, or if the way that is cheapest needs characters to insert.
func (e *Engine) insert(p position, n int, fill bool) {
	want, front := e.want[p.y][:p.x+n], e.front[p.y]
	how, _ := e.cheapestInsertion(n)
	e.move(p)
	if how == byCount {
		opened := unknown
		if e.penKnown && e.erasesAs(cell.Blank) {
			opened = cell.Blank
		}
		e.ich.send1(e.out, 1, n)
		front[p.x : p.x+n].Fill(opened)
		for x := p.x; fill && x < len(want); x += want[x].Glyph.Width() {
			e.typeOne(position{p.y, x}, want[x], opened)
			copy(front[x:], want[x:x+want[x].Glyph.Width()])
		}
		return
	}
	e.insertTyping(want[p.x:], how)
	e.at.x += n
	for x := p.x; x < len(want); x += want[x].Glyph.Width() {
		e.underline(position{p.y, x}, want[x])
	}
	copy(front[p.x:], want[p.x:])
}

func (d *device) insertTyping(cells cell.Row, how insertion) {
	if how == byMode {
		d.smir.send(d.out, 1)
	}
	for x := 0; x < len(cells); x += cells[x].Glyph.Width() {
		d.penFor(cells[x])
		for i := 0; how == bySingles && i < cells[x].Glyph.Width(); i++ {
			d.ich1.send(d.out, 1)
		}
		d.sendGlyph(cells[x].Glyph)
		d.ip.send(d.out, 1)
	}
	if how == byMode {
		d.rmir.send(d.out, 1)
	}
}
