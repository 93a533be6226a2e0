package device

// This file prices and sends a scroll. Moving rows 2 to 5 of eight up by one can be done in two ways:
//
//	in a region   csr 2 5, cup 5 0, ind, csr 0 7
//	by lines      dl1 on row 2, il1 on row 5
//
// As terminfo(5) asks, ind is sent only from the bottom left corner of the region, ri from its top left corner,
// and il and dl from column 0. A scrolling region lasts for one scroll: keeping it saves under one percent,
// and everything else would have to know of it.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
)

// maxReturnCost bounds the price of getting to the opened rows after a scroll. Drawing them would take a
// move in any case.
const maxReturnCost = 8

// A Scroll moves the rows of a region up by N, or down if N is negative.
type Scroll struct {
	Rows cell.Span
	N    int
	Cols cell.Span // if it is not empty, only these columns move
}

// Distance returns by how many rows s moves.
func (s Scroll) Distance() int { return max(s.N, -s.N) }

// Opened returns the rows that s leaves empty.
func (s Scroll) Opened() cell.Span {
	if s.N > 0 {
		return cell.Span{Lo: s.Rows.Hi - s.N, Hi: s.Rows.Hi}
	}
	return cell.Span{Lo: s.Rows.Lo, Hi: s.Rows.Lo - s.N}
}

type scrolling struct {
	csr, wholeCSR            capability.String
	index, reverseIndex      capability.Repeater
	insertLines, deleteLines capability.Repeater
	sc, rc                   capability.String // absent if the terminal's one saved cursor may be in use
	keepsAbove, keepsBelow   bool              // scrolling down, or up, may bring old text back from memory
	last                     pricedScroll      // kept, as programs scroll in the same way frame after frame
}

// A pricedScroll is the cheapest way to make a scroll with the cursor at some place.
type pricedScroll struct {
	scroll Scroll
	from   motion.Position
	method scrollMethod
	cost   int
}

func newScrolling(c capability.Catalog) scrolling {
	e := c.Entry
	s := scrolling{
		csr: c.Numeric("csr", 2), index: c.Repeater("ind", "indn"), reverseIndex: c.Repeater("ri", "rin"),
		insertLines: c.Repeater("il1", "il"), deleteLines: c.Repeater("dl1", "dl"),
		keepsAbove: e.Flag("da") || e.Flag("ndscr"), keepsBelow: e.Flag("db") || e.Flag("ndscr"),
	}
	s.wholeCSR = s.csr.Bare() // csr with no numbers means the whole screen, even if that has just changed size
	if !dialect.SavesCursorOnEntry(e) {
		s.sc, s.rc = c.Both("sc", "rc")
	}
	if c.Limits.NoCountedScroll {
		s.index.Counted, s.reverseIndex.Counted = capability.String{}, capability.String{}
	}
	return s
}

// A scrollMethod is a way to scroll.
type scrollMethod struct {
	inRegion bool // set with csr
	byIndex  bool // ind or ri; else dl and il
	saving   bool // the cursor is saved before csr and restored after it
}

// A scrollStep is one of the one or two actions of a scroll.
type scrollStep struct {
	y        int
	action   *capability.Repeater
	affected int // the lines that it moves, by which its delay may grow
}

// scrollSteps returns the actions by which a method makes a scroll, in their order.
func (d *Device) scrollSteps(s Scroll, m scrollMethod) (steps [2]scrollStep, count int) {
	c, top, bottom, margin := &d.scrolling, s.Rows.Lo, s.Rows.Hi, d.Lines
	if m.inRegion {
		margin = bottom
	} else if d.inline {
		margin++ // there may be rows below the band, into which nothing must be pushed
	}
	at := func(y int, action *capability.Repeater) scrollStep { return scrollStep{y, action, margin - y} }
	switch {
	case m.byIndex && s.N > 0:
		return [2]scrollStep{{bottom - 1, &c.index, bottom - top}}, 1
	case m.byIndex:
		return [2]scrollStep{at(top, &c.reverseIndex)}, 1
	case bottom == margin && s.N > 0:
		return [2]scrollStep{at(top, &c.deleteLines)}, 1
	case bottom == margin:
		return [2]scrollStep{at(top, &c.insertLines)}, 1
	case s.N > 0:
		return [2]scrollStep{at(top, &c.deleteLines), at(bottom-s.N, &c.insertLines)}, 2
	}
	return [2]scrollStep{at(bottom+s.N, &c.deleteLines), at(top, &c.insertLines)}, 2
}

// ScrollCost prices Scroll.
func (d *Device) ScrollCost(s Scroll) int {
	if !s.Cols.Empty() {
		return d.paneCost(s)
	}
	_, cost := d.cheapestScroll(s)
	return cost
}

func (d *Device) cheapestScroll(s Scroll) (best scrollMethod, cost int) {
	last := &d.scrolling.last
	if last.scroll == s && last.from == d.Cursor.At {
		return last.method, last.cost
	}
	cost = capability.Infinity
	partial := s.Rows.Hi-s.Rows.Lo < d.Lines
	try := func(m scrollMethod) {
		if c := d.methodCost(s, m); c < cost {
			best, cost = m, c
		}
	}
	try(scrollMethod{inRegion: partial, byIndex: true})
	try(scrollMethod{})
	if partial {
		try(scrollMethod{inRegion: true})
	}
	// When a region's rows leave by the top of the screen, xterm.js moves a saved cursor up with them.
	intoHistory := s.Rows.Lo == 0 && s.N > 0
	if at := d.Cursor.At; d.scrolling.sc.Present() && !intoHistory && at.Y != motion.Lost && at.X != motion.Lost {
		try(scrollMethod{inRegion: true, byIndex: true, saving: true})
	}
	*last = pricedScroll{s, d.Cursor.At, best, cost}
	return best, cost
}

func (d *Device) methodCost(s Scroll, m scrollMethod) int {
	steps, count := d.scrollSteps(s, m)
	cost, at := 0, d.Cursor.At
	if d.inline && steps[0].y == 0 && steps[0].action == &d.scrolling.deleteLines {
		return capability.Infinity // that may be the terminal's top row, which xterm and others delete into their history
	}
	for _, step := range steps[:count] {
		to := motion.Position{Y: step.y}
		switch c := &d.scrolling; {
		case m.saving:
			reach, _ := d.reachInRegion(at, to)
			cost += c.sc.Cost(1) + c.csr.Cost2(s.Rows.Lo, s.Rows.Hi-1) + reach + d.wholeRegionCost() + c.rc.Cost(1)
		case m.inRegion:
			cost += c.csr.Cost2(s.Rows.Lo, s.Rows.Hi-1) + d.Cursor.AddressCost(to) + d.wholeRegionCost()
			at = motion.Nowhere
		default:
			cost, at = cost+d.Cursor.Cost(at, to), to
		}
		cost += step.action.Cost(step.affected, s.Distance())
	}
	return cost + min(d.Cursor.Estimate(at, motion.Position{Y: s.Opened().Lo}), maxReturnCost)
}

// reachInRegion prices getting to a position after csr, by cup or by restoring a cursor that was saved there.
// Restoring counts only where cup would do too, so that a scroll is possible or not wherever the cursor is.
func (d *Device) reachInRegion(saved, to motion.Position) (cost int, byRestoring bool) {
	cost = d.Cursor.AddressCost(to)
	if restore := d.scrolling.rc.Cost(1); saved == to && restore < cost && cost < capability.Infinity {
		return restore, true
	}
	return cost, false
}

// OpenedBy returns what a scroll leaves in the rows that it opens, if they are wanted in the given blank.
// Whatever bce says, some emulators open them in the pen's background and some in the default. So they are
// either plain, or Unknown and left to be drawn.
func (d *Device) OpenedBy(s Scroll, wanted cell.Cell) cell.Cell {
	if s.N > 0 && d.scrolling.keepsBelow || s.N < 0 && d.scrolling.keepsAbove || wanted != cell.Blank {
		return Unknown
	}
	return cell.Blank
}

// Scroll makes a scroll. opened is what OpenedBy has returned for it. After one with Cols, DropMargins
// must come before anything but another scroll.
func (d *Device) Scroll(s Scroll, opened cell.Cell) {
	if d.Pen.SetForMoving(); opened != Unknown {
		d.Pen.SetForErasing(opened)
	} else if d.inline {
		d.Pen.SetForErasing(cell.Blank) // dl opens rows below the band
	}
	if !s.Cols.Empty() {
		d.scrollPane(s)
		return
	}
	d.DropMargins()
	m, _ := d.cheapestScroll(s)
	steps, count := d.scrollSteps(s, m)
	if m.inRegion {
		d.scrollInRegion(s, steps[0], m.saving)
		return
	}
	for _, step := range steps[:count] {
		d.Move(motion.Position{Y: step.y})
		step.action.Send(d.out, step.affected, s.Distance())
	}
}

// scrollInRegion makes a scroll between two uses of csr. It does not change the pen, which some terminals save and restore with the cursor.
func (d *Device) scrollInRegion(s Scroll, step scrollStep, saving bool) {
	c, from, to := &d.scrolling, d.Cursor.At, motion.Position{Y: step.y}
	if saving {
		c.sc.Send(d.out, 1)
	}
	c.csr.Send2(d.out, s.Rows.Lo, s.Rows.Hi-1)
	if _, byRestoring := d.reachInRegion(from, to); saving && byRestoring {
		c.rc.Send(d.out, 1)
	} else {
		d.Cursor.Address(d.out, to)
	}
	step.action.Send(d.out, step.affected, s.Distance())
	if d.wholeRegion(); saving {
		c.rc.Send(d.out, 1)
		d.Cursor.At = from
	}
}

func (d *Device) wholeRegionCost() int {
	if d.scrolling.wholeCSR.Present() {
		return d.scrolling.wholeCSR.Cost(1)
	}
	return d.scrolling.csr.Cost2(0, d.Lines-1)
}

// wholeRegion makes the whole screen scroll, after which the cursor may be anywhere.
func (d *Device) wholeRegion() {
	switch c := &d.scrolling; {
	case c.wholeCSR.Present():
		c.wholeCSR.Send(d.out, 1)
	case c.csr.Present():
		c.csr.Send2(d.out, 0, d.Lines-1)
	default:
		return
	}
	d.Cursor.At = motion.Nowhere
}
