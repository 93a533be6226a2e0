package model

// A region is the rows that scroll, both ends included.
type region struct {
	top, bottom int
	unknown     bool
	margins     margins
}

func (t *Terminal) wholeRegion() bool { return t.region == region{bottom: t.lines - 1} }

func (t *Terminal) knowsRegion(name capability) bool {
	if t.region.unknown {
		t.undefined("%s while the scrolling region is unknown", name)
	}
	return t.err == nil
}

func (t *Terminal) setRegion(name capability, a arguments) {
	top, bottom := a[0], a[1]
	// The VT100 ignores a region of one row, which is harmless only if that is the whole screen.
	if bottom >= t.lines || top > bottom || top == bottom && t.lines > 1 {
		t.undefined("csr from row %d to row %d", top, bottom)
	}
	if t.mayEdit(name) {
		t.region, t.cursor = region{top: top, bottom: bottom, margins: t.region.margins}, lost
	}
}

// index performs ind, indn, ri and rin. The manual defines them in the left corners; ECMA-48 keeps the column.
func (t *Terminal) index(name capability, a arguments) {
	if !t.mayStep(name, a[0]) || !t.knowsRegion(name) {
		return
	}
	switch {
	case !t.atMarginOf(name):
		t.undefined("%s away from its margin", name)
	case t.x != 0 && !t.ecma:
		t.undefined("%s away from the first column", name)
	case name == "ind" || name == "indn":
		t.pullUp(t.region.top, a[0])
		if t.saved != nil && t.region.top == 0 {
			t.saved.cursor = lost // xterm.js moves it up with the rows that go into its history
		}
	default:
		t.pushDown(t.region.top, a[0], t.ndscr || t.da && t.region.top == 0)
	}
}

// shiftLines performs il1, il, dl1 and dl.
func (t *Terminal) shiftLines(name capability, a arguments) {
	if !t.mayEdit(name) || !t.mayCount(name, a[0]) || !t.knowsRegion(name) {
		return
	}
	switch {
	case t.x != t.region.margins.left:
		t.undefined("%s away from the first column", name)
	case t.y < t.region.top || t.y > t.region.bottom:
		t.undefined("%s outside the scrolling region", name)
	case name == "il" || name == "il1":
		t.pushDown(t.y, a[0], false)
	default:
		t.pullUp(t.y, a[0])
	}
}

// pullUp removes n rows at top, and opens as many at the bottom of the region.
func (t *Terminal) pullUp(top, n int) {
	if t.region.margins.right > 0 {
		t.scrollPane(top, n)
		return
	}
	rows := t.cells[top*t.cols : (t.region.bottom+1)*t.cols]
	kept := copy(rows, rows[min(n*t.cols, len(rows)):])
	fill(rows[kept:], t.opened(t.ndscr || t.db && t.region.bottom == t.lines-1))
	t.margin = inside
}

// pushDown opens n rows at top, and drops as many at the bottom of the region.
func (t *Terminal) pushDown(top, n int, retained bool) {
	if t.region.margins.right > 0 {
		t.scrollPane(top, -n)
		return
	}
	rows := t.cells[top*t.cols : (t.region.bottom+1)*t.cols]
	gap := min(n*t.cols, len(rows))
	copy(rows[gap:], rows)
	fill(rows[:gap], t.opened(retained))
	t.margin = inside
}

// opened returns the cell of a row that scrolls in, perhaps from display memory.
func (t *Terminal) opened(retained bool) Cell {
	t.scrolled = true
	if retained {
		return unknownCell
	}
	return t.shiftedIn()
}
