package optimize

// This file moves the cursor along the route that route.go finds.

import "github.com/curses/curses/internal/cell"

// move takes the cursor to a position without retyping anything.
func (d *device) move(to position) { d.moveOver(to, nil) }

// moveOver takes the cursor to a position in row, whose cells it may type again to get there.
func (d *device) moveOver(to position, row cell.Row) {
	if d.at == to {
		return
	}
	d.penForMoving()
	retype := d.retypable(row, to.x)
	r := d.route(d.at, to, retype)
	if r.cost >= infinity {
		d.detour(to)
		return
	}
	m, from := &d.motions, d.at
	switch r.start {
	case byAddress:
		m.cup.send2(d.out, to.y, to.x)
		d.at = to
		return
	case byReturn:
		m.cr.send(d.out, 1)
		from.x = 0
	case byColumn:
		m.cols.absolute.send1(d.out, 1, to.x)
		from.x = to.x
	case byHome:
		m.home.send(d.out, 1)
		from = position{}
	case byLowerLeft:
		m.ll.send(d.out, 1)
		from = position{d.lines - 1, 0}
	}
	from.x = d.sendRowLeg(r.row, from, to.y)
	d.sendColumnLeg(r.col, from.x, to.x, row[:min(len(row), to.x)], retype)
	d.at = to
}

// detour reaches a position whose address holds an LF that the line would spoil, from one nearby.
func (d *device) detour(to position) {
	cup := &d.motions.cup
	for _, near := range [...]position{{to.y, to.x - 1}, {to.y, to.x + 1}, {to.y + 1, to.x}, {to.y - 1, to.x}, {to.y + 1, to.x + 1}, {to.y - 1, to.x - 1}} {
		inside := near.y >= 0 && near.y < d.lines && near.x >= 0 && near.x < d.cols
		if inside && cup.cost2(near.y, near.x)+d.legs(near, to, 0).cost < infinity {
			cup.send2(d.out, near.y, near.x)
			d.at = near
			d.move(to)
			return
		}
	}
	if cup.present() {
		cup.send2(d.out, to.y, to.x) // right unless the line does translate
	}
	d.at = to
}

// sendRowLeg returns the column that it leaves the cursor in.
func (d *device) sendRowLeg(w way, from position, y int) (x int) {
	m := &d.motions
	switch w {
	case byAddress:
		m.rows.absolute.send1(d.out, 1, y)
	case byNewline:
		for range y - from.y {
			m.newline.send(d.out, 1)
		}
		return afterNewline(from.x)
	default:
		d.sendSteps(&m.rows, y-from.y)
	}
	return from.x
}

func (d *device) sendColumnLeg(w way, from, to int, row cell.Row, retype int) {
	m := &d.motions
	if w == byAddress {
		m.cols.absolute.send1(d.out, 1, to)
		return
	}
	s := m.slide(from, to, retype)
	for range s.tabs {
		m.ht.send(d.out, 1)
	}
	for range -s.tabs {
		m.cbt.send(d.out, 1)
	}
	if !s.retypes {
		d.sendSteps(&m.cols, to-s.via)
		return
	}
	for _, c := range row[s.via:] {
		d.out.Bytes = append(d.out.Bytes, byte(c.Glyph))
	}
}

func (d *device) sendSteps(a *axis, n int) {
	if n < 0 {
		a.back.send(d.out, 1, -n)
	} else {
		a.forward.send(d.out, 1, n)
	}
}

// retypable counts the cells just left of column x that the current pen would draw as they are, in a
// byte each. It stops where stepping over them is cheaper anyway.
func (d *device) retypable(row cell.Row, x int) int {
	if row == nil || !d.penKnown || d.fussy && !d.motions.retypesOnly() {
		return 0
	}
	n := 0
	for n < x && n < d.motions.cols.step(0, n+1) && row[x-n-1].Glyph <= '~' && d.suits(d.pen, row[x-n-1]) {
		n++
	}
	return n
}
