package optimize

// This file changes a pen by the single capabilities and sgr, where they cannot be merged.
//
// It assumes the worst that entries are known to do: that turning one attribute on or off may change the
// others and the colours, that op may end the attributes, and that sgr0 may leave the alternate set on.
// The order op, attributes, colours, alternate set is right under all of these.

import (
	"math/bits"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
)

// changeLook goes by the single capabilities, and leaves the alternate set off.
// If unsure, some of from's look may have been lost already.
func (d *device) changeLook(from pen, to cell.Look, unsure bool) {
	had, wanted := d.styles.byPen(from.look.Attr()), d.styles.byPen(to.Attr())
	if from.alternate {
		d.styles.rmacs.send(d.out, 1)
	}
	fg, bg := from.look.FG(), from.look.BG()
	if !d.pairs.present() && (fg != color.Default && to.FG() == color.Default || bg != color.Default && to.BG() == color.Default) ||
		colorsOf(from.look) != 0 && colorsOf(to) == 0 {
		d.defaultColors()
		fg, bg, unsure = color.Default, color.Default, unsure || d.inks.opResets
	}
	if had != wanted || unsure && had != 0 {
		d.changeAttributes(had, wanted, unsure)
		unsure = true
	}
	if unsure {
		fg, bg = color.Default, color.Default
	}
	d.sendColors(cell.NewLook(0, fg, bg), colorsOf(to))
}

func (s *styles) byPen(a attr.Attr) attr.Attr {
	if s.needsUC {
		return a &^ attr.Underline
	}
	return a
}

func (d *device) sendColors(from, to cell.Look) {
	if d.pairs.present() {
		if from != to {
			d.pairs.send(d.out, to)
		}
		return
	}
	if to.FG() != from.FG() {
		d.inks.send(d.out, foreground, to.FG())
	}
	if to.BG() != from.BG() {
		d.inks.send(d.out, background, to.BG())
	}
}

func (d *device) defaultColors() {
	switch k := &d.inks; {
	case k.op.present():
		k.op.send(d.out, 1)
	case d.pairs.present():
		d.pairs.send(d.out, 0)
	case d.styles.sgr0Resets:
		d.styles.sgr0.send(d.out, 1)
	default:
		k.send(d.out, foreground, color.White.Nearest(k.palette))
		k.send(d.out, background, color.Black)
	}
}

// changeAttributes takes the cheaper of sgr and the single capabilities. Only sgr is sure to combine
// attributes, so it is used for any two that it knows.
func (d *device) changeAttributes(had, wanted attr.Attr, unsure bool) {
	s := &d.styles
	args := sgrArguments(wanted)
	singly := s.onCost(wanted & sgrAttrs)
	if had != 0 {
		singly += s.offCost(had)
	}
	missing := wanted
	switch {
	case s.sgr.present() && (bits.OnesCount32(uint32(wanted&s.inSGR)) > 1 || s.sgr.cost(1, args[:]...)+s.onCost(wanted&sgrAttrs&^s.inSGR) < singly):
		d.sendEach(&s.off, had&^s.inSGR) // sgr may not know of them
		if had&^s.inSGR != 0 {
			s.sgr0.send(d.out, 1)
		}
		s.sgr.send(d.out, 1, args[:]...)
		missing &^= s.inSGR
	case had != 0 && (unsure || had&^wanted != 0 || s.sgr.present()):
		d.attributesOff(had)
	}
	d.sendEach(&s.on, missing)
	if style := wanted & underlineStyles; style != 0 {
		s.smulx.send(d.out, 1, bit(style)-firstStyleBit+2)
	}
}

func (s *styles) onCost(a attr.Attr) (cost int) {
	for ; a != 0; a &= a - 1 {
		cost += s.on[bit(a)].cost(1)
	}
	return cost
}

func (s *styles) offCost(a attr.Attr) int { return min(s.sgr0.cost(1), s.singleOffCost(a)) }

func (s *styles) singleOffCost(a attr.Attr) (cost int) {
	for ; a != 0; a &= a - 1 {
		cost += s.off[bit(a)].cost(1)
	}
	return cost
}

// attributesOff ends the attributes a, which are all that may be on.
func (d *device) attributesOff(a attr.Attr) {
	s := &d.styles
	switch {
	case s.sgr0.present() && (!d.penKnown || s.sgr0.cost(1) <= s.singleOffCost(a)):
		if !s.merger.usable {
			d.sendEach(&s.off, a&^sgrAttrs) // an old sgr0 may not know of them
		}
		s.sgr0.send(d.out, 1)
	case s.sgr.present() && s.singleOffCost(a) >= infinity:
		d.sendEach(&s.off, a&^s.inSGR)
		s.sgr.send(d.out, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0)
	default:
		d.sendEach(&s.off, a)
	}
}

func (d *device) sendEach(switches *[attrCount]capability, a attr.Attr) {
	for ; a != 0; a &= a - 1 {
		switches[bit(a)].send(d.out, 1)
	}
}
