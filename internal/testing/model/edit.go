package model

import "slices"

// blank returns what an erasure leaves. Without bce some terminals use the current background and
// some do not; some erase in reverse video; and only ECMA-48 terminals are known to drop an underline.
func (t *Terminal) blank() Cell {
	filling := showOnBlank
	if t.ecma {
		filling = Reverse
	}
	bg := t.pen.Bg
	if !t.bce && bg&^colorValue == paired && t.resolve(bg, background) == RGB(0, 0, 0) {
		bg = Default // curses takes pair 0 to be white on black
	}
	if (t.pen.Attr|t.doubted)&filling != 0 || bg == doubtful || bg != Default && !t.bce {
		return Cell{Text: " ", Width: 1, Unknown: true}
	}
	return Cell{Text: " ", Width: 1, Pen: Pen{Bg: bg}}
}

// shiftedIn returns what a scroll, an insertion or a deletion opens. Whatever bce says, some emulators
// give it the current background and some the default.
func (t *Terminal) shiftedIn() Cell {
	if blank := t.blank(); blank.Pen.Bg == Default {
		return blank
	}
	return Cell{Width: 1, Unknown: true, typed: true} // whatever its colour, it holds no marker
}

// mayHaveErased makes unknown the cells that an erasure would change.
func (t *Terminal) mayHaveErased(cells []Cell) {
	blank := t.blank()
	for i, c := range cells {
		if blank.Unknown || c.Text != " " || c.Pen.Attr&showOnBlank != 0 || c.Pen.Bg != blank.Pen.Bg {
			cells[i] = unknownCell
		}
	}
}

// mayEdit checks the modes in which only text and deletions are known to work.
func (t *Terminal) mayEdit(name capability) bool {
	if t.inserting && !t.mir || t.deleting && !t.inserting {
		t.undefined("%s in insert or delete mode", name)
	}
	return t.err == nil
}

// split spoils a wide character that lies across the left edge of column x.
func split(row []Cell, x int) {
	if x > 0 && x < len(row) && row[x].Width == 0 {
		for i := x - 1; i <= x; i++ {
			row[i] = Cell{Width: 1, Unknown: true, typed: true, Pen: row[i].Pen, marker: row[i].marker} // only the text is in doubt
		}
	}
}

func (t *Terminal) clear(name capability, _ arguments) {
	if !t.mayEdit(name) {
		return
	}
	if name == fullReset {
		t.brush, t.modes = brush{charset: t.firstCharset}, modes{wrapping: t.am}
		t.region, t.saved = region{bottom: t.lines - 1}, nil
	}
	fill(t.cells, t.blank())
	if name != eraseAll {
		t.cursor = cursor{}
	}
}

// erase performs el, el1, ech and ed.
func (t *Terminal) erase(name capability, a arguments) {
	if !t.mayEdit(name) || !t.mayCount(name, a[0]) {
		return
	}
	from, to := t.x, t.cols
	switch name {
	case "el1":
		from, to = 0, t.x+1
	case "ech":
		to = t.x + a[0]
	case "ed":
		if t.x != 0 && (t.shell == nil || !t.ecma) {
			t.undefined("ed away from the first column")
		}
		t.wipe(t.cells[(t.y+1)*t.cols:])
	}
	if row := t.row(t.y); t.fits(name, to) {
		split(row, from)
		split(row, to)
		t.wipe(row[from:to])
	}
}

func (t *Terminal) fits(name capability, end int) bool {
	if end > t.cols {
		t.undefined("%s reaches past the last column", name)
	}
	return t.err == nil
}

func (t *Terminal) insertBlanks(name capability, a arguments) {
	if t.mayEdit(name) && t.mayCount(name, a[0]) && t.fits(name, t.x+a[0]) {
		t.openCells(a[0])
	}
}

// shifting returns the cells that an insertion or a deletion at the cursor moves. Under the flag
// "in" they run on, from row to row, to the first blank that was not typed.
func (t *Terminal) shifting() []Cell {
	if !t.in {
		return t.row(t.y)[t.x:]
	}
	rest := t.cells[t.y*t.cols+t.x:]
	if i := slices.IndexFunc(rest, func(c Cell) bool { return !c.typed }); i >= 0 {
		return rest[:i+1]
	}
	return rest
}

func (t *Terminal) openCells(n int) {
	split(t.row(t.y), t.x)
	opened := t.shiftedIn()
	opened.typed = true
	for range n {
		cells := t.shifting()
		split(cells, len(cells)-1)
		copy(cells[1:], cells)
		cells[0] = opened
	}
}

func (t *Terminal) deleteChars(name capability, a arguments) {
	switch {
	case name == "dch1" && !t.deleting && t.has("smdc"):
		t.undefined("dch1 outside delete mode")
	case t.inserting && !t.deleting && !t.mir:
		t.undefined("%s in insert mode without mir", name)
	}
	if !t.mayCount(name, a[0]) || !t.fits(name, t.x+a[0]) {
		return
	}
	row := t.row(t.y)
	split(row, t.x)
	split(row, t.x+a[0])
	if t.xterm && t.has("dch") {
		t.spoilByDeletion(row, a[0])
	}
	for range a[0] {
		cells := t.shifting()
		cells[copy(cells, cells[1:])] = t.shiftedIn()
	}
}

// spoilByDeletion makes unknown the cells that some emulator gets wrong when n columns are deleted.
func (t *Terminal) spoilByDeletion(row []Cell, n int) {
	if row[t.cols-n].Width == 0 {
		split(row, t.cols-1)
		row[t.cols-1] = unknownCell // xterm loses the last cell if a right half stood there
	}
	split(row, t.x+n+1) // kitty erases a wide character that arrives at the cursor
	// Konsole keeps no plain blanks at the end of a row, and puts coloured cells after what it keeps.
	for x := t.cols - 1; t.shiftedIn().Unknown && x >= t.x && row[x].Text == " " && row[x].Pen.Bg == Default; x-- {
		row[x] = unknownCell
	}
}
