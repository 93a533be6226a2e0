package optimize

// This file keeps the pen: it tells which cells a pen can draw, and changes it in the right order.
// The attributes and colours go in one sequence if they can (merged.go), and else one by one (single.go).

import (
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
)

// A pen is the state in which characters are drawn.
type pen struct {
	look      cell.Look
	extra     cell.ExtraID
	alternate bool
}

func penOf(c cell.Cell) pen { return pen{c.Look, c.Extra, c.Glyph&cell.Alternate != 0} }

// isBlank reports whether a filtered cell shows nothing but its background.
func isBlank(c cell.Cell) bool {
	return c.Glyph == ' ' && c.Extra == 0 && c.Look&^cell.BackgroundBits == 0
}

// suits reports whether p draws c as it should look.
func (d *device) suits(p pen, c cell.Cell) bool {
	return p == penOf(c) || isBlank(c) && d.suitsBlank(p, c.Look)
}

func (d *device) suitsBlank(p pen, l cell.Look) bool {
	return p.look&d.styles.onBlank == l && p.extra == 0 && (!p.alternate || d.styles.plainACS)
}

// erasable reports whether erasing can make c.
func (d *device) erasable(c cell.Cell) bool {
	return isBlank(c) && (c.Look == 0 || d.erasesInBG)
}

// penForErasing sets a pen with which erased cells become the erasable blank c. Without bce the
// background must be the default all the same, for some terminals that lack the flag act as if they had it.
func (d *device) penForErasing(c cell.Cell) {
	if !d.erasesAs(c) {
		d.setPen(penOf(c))
	}
}

func (d *device) erasesAs(c cell.Cell) bool {
	return d.penKnown && d.suitsBlank(d.pen, c.Look) && (d.xterm || d.pen.look.Attr() == 0 && !d.pen.alternate)
}

// penForMoving turns off what the terminal cannot move with.
func (d *device) penForMoving() {
	switch {
	case !d.penKnown, !d.movesStyled && (d.pen.look.Attr() != 0 || d.pen.alternate):
		d.plainPen()
	case d.pen.alternate && !d.styles.plainACS:
		d.setPen(pen{look: d.pen.look, extra: d.pen.extra})
	}
}

func (d *device) plainPen() { d.setPen(pen{}) }

func (d *device) setPen(to pen) {
	if !d.penKnown {
		d.resetPen()
	}
	from, s := d.pen, &d.styles
	if from == to {
		return
	}
	d.pen = to
	fromExtra, toExtra := d.visibleExtra(from.extra, from.look), d.visibleExtra(to.extra, to.look)
	if fromExtra.Underline != color.Default {
		d.sendUnderlineColor(color.Default)
	}
	// An rmacs or smacs that is not plain may be a rendition, and even a reset.
	entangled := !s.plainACS && from.alternate
	if from.alternate && (!to.alternate || entangled) {
		s.rmacs.send(d.out, 1)
		from.alternate = false
	}
	if !entangled && s.merger.covers(from.look|to.look) {
		d.out.Bytes = s.merger.append(d.out.Bytes, from.look, to.look)
	} else if from.look != to.look || entangled {
		d.changeLook(from, to.look, entangled)
		from.alternate = false
	}
	if to.alternate && !from.alternate {
		d.enterACS()
	}
	if toExtra.Underline != color.Default {
		d.sendUnderlineColor(toExtra.Underline)
	}
	if fromExtra.Link != toExtra.Link {
		d.sendLink(toExtra.Link)
	}
}

// resetPen brings an unknown pen to the plain one.
func (d *device) resetPen() {
	s := &d.styles
	if d.linked {
		d.sendLink("")
	}
	if d.inks.palette > 0 && !s.merger.usable {
		d.defaultColors()
	}
	d.attributesOff(s.supported)
	s.rmacs.send(d.out, 1)
	d.pen, d.penKnown = pen{}, true
}

func (d *device) enterACS() {
	if !d.acsReady {
		d.styles.enacs.send(d.out, 1)
		d.acsReady = true
	}
	d.styles.smacs.send(d.out, 1)
}
