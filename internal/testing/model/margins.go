package model

// This file has left and right margins. Emulators agree on scrolling between them, from a cursor that is
// inside them, and on little else. So nothing else is allowed while they are set.

import "slices"

const marginMode = 69

// margins are the columns that scroll, from left up to right. They are zero unless they are set.
type margins struct {
	enabled     bool
	left, right int
}

func (r *ecmaReader) listMargins(tr *traits) {
	if tr.has("Enmg", "Dsmg", "Cmg", "Clmg") {
		r.margins = expansion(tr.entry, "Enmg") == "\x1b[?69h" && expansion(tr.entry, "Cmg", 1, 2) == "\x1b[2;3s"
	}
}

// setMargins reports whether f is a function of the margins, and performs it if so.
func (r *ecmaReader) setMargins(t *Terminal, f function) bool {
	m := &t.region.margins
	switch {
	case !r.margins:
		return false
	case f.private == '?' && f.selector == marginMode:
		if m.enabled = f.final == 'h'; !m.enabled && m.right > 0 {
			t.undefined("Dsmg without Clmg, after which some emulators keep the margins for later")
		}
	case f.functionKey != functionKey{intro: '[', final: 's'} || !m.enabled:
		return false
	default:
		left, right := f.numbers(t.cols)
		if len(f.text) == 0 {
			left, right = 1, 0
		} else if left < 1 || left >= right || right > t.cols {
			t.undefined("margins from column %d to %d", left, right)
		}
		m.left, m.right, t.cursor = left-1, right, lost
	}
	return true
}

// allowedInMargins holds the capabilities that may be sent while margins are set.
var allowedInMargins = []capability{"cup", "home", "csr", "ind", "indn", "ri", "rin", "il1", "il", "dl1", "dl", "rmir", "smam"}

// checkMargins rejects an action whose effect within margins is not agreed.
func (t *Terminal) checkMargins(name capability) {
	if t.region.margins.right > 0 && !slices.Contains(allowedInMargins, name) {
		t.undefined("%s within margins", name)
	}
}

// scrollPane moves the rows between the margins, from top to the bottom of the region, up by n or down.
func (t *Terminal) scrollPane(top, n int) {
	m, bottom := t.region.margins, t.region.bottom
	if top != t.region.top || t.x < m.left || t.x >= m.right {
		t.undefined("a scroll from outside the margins, or by il or dl below the top of their region")
	}
	var rows [][]Cell
	for y := max(top+min(n, 0), 0); y <= min(bottom+max(n, 0), t.lines-1); y++ { // xterm looks so far
		row := t.row(y)
		if row[m.left].Width == 0 || m.right < t.cols && row[m.right].Width == 0 {
			t.undefined("a margin through a wide character")
		}
		if y >= top && y <= bottom {
			rows = append(rows, slices.Clone(row[m.left:m.right]))
		}
	}
	for i := range rows {
		cells := t.row(top + i)[m.left:m.right]
		if fill(cells, t.opened(false)); i+n >= 0 && i+n < len(rows) {
			copy(cells, rows[i+n])
		}
	}
}
