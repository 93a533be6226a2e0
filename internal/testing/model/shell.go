package model

// This file is the terminal as a shell uses it, and so as an inline screen finds it: text wraps, LF goes down
// or scrolls, and what leaves at the top is kept.

import "slices"

// A shell is the state of a terminal that is used so.
type shell struct {
	history [][]Cell
	isBand  bool // the Terminal is a view that Band has made
}

// StartShell blanks the screen, puts the cursor on its first cell, and from then on allows what a shell relies on.
func (t *Terminal) StartShell() {
	t.shell, t.cursor = &shell{}, cursor{}
	fill(t.cells, Cell{Text: " ", Width: 1})
}

// Rows returns the rows that have scrolled off since StartShell, and then those of the screen.
func (t *Terminal) Rows() [][]Cell {
	return slices.AppendSeq(slices.Clone(t.shell.history), slices.Chunk(t.cells, t.cols))
}

// Band returns a view of some rows, for Compare.
func (t *Terminal) Band(top, lines int) *Terminal {
	band := *t
	band.shell, band.lines, band.cells = &shell{isBand: true}, lines, t.cells[top*t.cols:(top+lines)*t.cols]
	band.y -= top
	return &band
}

func (t *Terminal) isBand() bool { return t.shell != nil && t.shell.isBand }

// rowBelow returns the row after y, and scrolls to make one if need be.
func (t *Terminal) rowBelow(y int) int {
	if y < t.lines-1 {
		return y + 1
	}
	t.shell.history = append(t.shell.history, slices.Clone(t.row(0)))
	t.pullUp(0, 1)
	return y
}

func (t *Terminal) shellLineFeed() {
	if t.margin == returned {
		t.y = t.filled // both kinds of xenl agree again
	}
	if t.mayStep("cud1", 1) {
		t.cursor, t.previous = cursor{y: t.rowBelow(t.y), x: t.x}, event{}
	}
}

// checkHistory fails on the actions by which some emulators add to their history, and others do not.
func (t *Terminal) checkHistory(name capability) {
	switch {
	case t.shell == nil || t.y != 0:
	case name == "dl" || name == "dl1":
		t.undefined("%s on the top row, which xterm saves in its history", name)
	case name == "ed" && t.x == 0 && t.xterm && t.cols > 1:
		t.undefined("ed from the first cell, on which tmux saves the screen in its history")
	}
}
