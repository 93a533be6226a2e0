package model

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"
)

// unknown is the value of a coordinate that the entry does not promise.
const unknown = -1

// A marginState follows the cursor after the last column under xenl. The VT100 stays on the row
// until the next character; the Concept wraps at once and ignores the next LF. An ECMA-48 entry is
// taken for the first kind, and a twin may be either.
type marginState uint8

const (
	inside   marginState = iota
	pending              // the last column has just been written
	returned             // and CR has followed
)

type cursor struct {
	y, x    int
	margin  marginState
	slipped bool // the column may be one off
	filled  int  // the row whose last column was written, unless margin is inside
}

var lost = cursor{y: unknown, x: unknown}

func (c cursor) placed() bool { return c.y != unknown && c.x != unknown }

func (c cursor) String() string {
	if c.margin == pending {
		return fmt.Sprintf("(%d, past the last column)", c.filled)
	}
	coordinate := func(n int) any {
		if n == unknown {
			return "unknown"
		}
		return n
	}
	return fmt.Sprintf("(%v, %v)", coordinate(c.y), coordinate(c.x))
}

type savedCursor struct {
	cursor
	brush brush
}

// mayMove checks the modes in which the manual forbids motion.
func (t *Terminal) mayMove(name capability) bool {
	switch {
	case !t.msgr && (t.pen.Attr|t.doubted != 0 || t.charset.current() != letters):
		t.undefined("%s without msgr, while the pen is %v", name, t.brush)
	case t.inserting && !t.mir:
		t.undefined("%s in insert mode without mir", name)
	case t.deleting && !t.inserting:
		t.undefined("%s in delete mode", name)
	}
	return t.err == nil
}

// mayStep checks a motion that is relative to the cursor.
func (t *Terminal) mayStep(name capability, n int) bool {
	return t.mayMove(name) && t.mayCount(name, n)
}

// mayCount checks an action that is done n times at the cursor.
func (t *Terminal) mayCount(name capability, n int) bool {
	switch {
	case n < 1:
		t.undefined("%s with a count of %d", name, n)
	case !t.placed():
		t.undefined("%s from an unknown position", name)
	case t.slipped:
		t.undefined("%s from the right half of an emoji, which JediTerm's cursor slips off", name)
	}
	return t.err == nil
}

func (t *Terminal) address(name capability, a arguments) {
	y, x := t.y, t.x
	switch name {
	case "cup":
		y, x = a[0], a[1]
	case "home":
		y, x = 0, 0
	case "ll":
		y, x = t.lines-1, 0
		if !t.wholeRegion() {
			t.undefined("ll, which may be made of local motions, within a scrolling region")
		}
	case "hpa":
		x = a[0]
	case "vpa":
		y = a[0]
	}
	if name == "hpa" && t.entry.Flag("xhpa") && (t.x == unknown || x < t.x) || name == "vpa" && t.entry.Flag("xvpa") && (t.y == unknown || y < t.y) {
		t.undefined("%s backwards, under xhpa or xvpa", name)
	}
	if y >= t.lines || x >= t.cols {
		t.undefined("%s to (%d, %d), off the screen", name, y, x)
	}
	if t.mayMove(name) {
		t.cursor = cursor{y: y, x: x}
	}
}

func (t *Terminal) carriageReturn(name capability, _ arguments) {
	if !t.mayMove(name) {
		return
	}
	t.x, t.slipped = t.region.margins.left, false
	if t.margin == pending {
		t.margin = returned
	}
}

func (t *Terminal) newline(name capability, _ arguments) {
	if name == crlf && t.margin == returned {
		t.y = t.filled // both kinds of terminal agree again
	}
	if !t.mayStep(name, 1) {
		return
	}
	if name == "nel" && !t.ecma {
		t.mayHaveErased(t.row(t.y)[t.x:]) // "it does not matter if the command clears the remainder"
	}
	t.x = 0
	t.down(name, once)
}

func (t *Terminal) down(name capability, a arguments) {
	limit := t.lines - 1
	if t.y <= t.region.bottom {
		limit = t.region.bottom
	}
	if t.mayStep(name, a[0]) && t.knowsRegion(name) {
		t.stepTo(name, t.y+a[0], t.x, t.y+a[0] <= limit)
	}
}

func (t *Terminal) up(name capability, a arguments) {
	limit := 0
	if t.y >= t.region.top {
		limit = t.region.top
	}
	if t.mayStep(name, a[0]) && t.knowsRegion(name) {
		t.stepTo(name, t.y-a[0], t.x, t.y-a[0] >= limit)
	}
}

func (t *Terminal) right(name capability, a arguments) {
	if t.mayStep(name, a[0]) {
		t.stepTo(name, t.y, t.x+a[0], t.x+a[0] < t.cols)
	}
}

func (t *Terminal) left(name capability, a arguments) {
	switch {
	case !t.mayStep(name, a[0]):
	case name == "cub1" && t.x == 0 && t.bw:
		t.x = t.cols - 1
		t.up(name, once)
	default:
		t.stepTo(name, t.y, t.x-a[0], t.x >= a[0])
	}
}

func (t *Terminal) tab(name capability, _ arguments) {
	const usualWidth = 8
	switch width := cmp.Or(t.tabs, usualWidth); {
	case t.entry.Flag("xt"):
		t.undefined("%s under xt, where tabs erase", name)
	case !t.mayStep(name, 1):
	case name == "ht":
		x := (t.x/width + 1) * width
		t.stepTo(name, t.y, x, x < t.cols)
	default:
		t.stepTo(name, t.y, (t.x-1)/width*width, t.x > 0)
	}
}

func (t *Terminal) stepTo(name capability, y, x int, within bool) {
	if !within {
		t.undefined("%s across an edge of the screen or of the scrolling region", name)
		return
	}
	t.cursor = cursor{y: y, x: x}
}

func (t *Terminal) save(name capability, _ arguments) {
	if smcupSavesCursor(t.entry) || strings.Contains(spelling(t.entry, "smcup"), "?1049h") {
		t.undefined("sc overwrites the position that smcup saved")
	}
	if t.mayCount(name, 1) {
		t.saved = &savedCursor{cursor{y: t.y, x: t.x}, t.brush}
	}
}

func (t *Terminal) restore(name capability, _ arguments) {
	if t.saved == nil {
		t.undefined("rc without sc")
	} else if t.mayMove(name) {
		t.cursor = t.saved.cursor
		t.mayBecome(t.saved.brush) // the VT100 restores the pen as well, and the manual does not say
	}
}

// slip marks a cursor that a motion has left on the right half of a character above U+FFFF. JediTerm, which
// borrows xterm's name, puts it a column to one side, so that only an address is sure to lead on from there.
func (t *Terminal) slip() {
	if t.options.JediTerm && t.placed() && t.x > 0 && t.row(t.y)[t.x].Width == 0 {
		first, _ := utf8.DecodeRuneInString(t.row(t.y)[t.x-1].Text)
		t.slipped = first > 0xffff
	}
}
