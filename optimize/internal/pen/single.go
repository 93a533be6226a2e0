package pen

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
	"github.com/curses/curses/optimize/internal/capability"
)

// changeLook goes by the single capabilities, and leaves the alternate set off.
// If unsure is set, the terminal may have turned some of from's look off already.
func (h *Holder) changeLook(from Pen, to cell.Look, unsure bool) {
	had, wanted := h.styles.byPen(from.Look.Attr()), h.styles.byPen(to.Attr())
	if from.Alternate {
		h.styles.rmacs.Send(h.out, 1)
	}
	fg, bg := from.Look.FG(), from.Look.BG()
	if !h.pairs.present() && (fg != color.Default && to.FG() == color.Default || bg != color.Default && to.BG() == color.Default) ||
		colorsOf(from.Look) != 0 && colorsOf(to) == 0 {
		h.defaultColors()
		fg, bg, unsure = color.Default, color.Default, unsure || h.colors.opResets
	}
	if had != wanted || unsure && had != 0 {
		h.changeAttributes(had, wanted, unsure)
		unsure = true
	}
	if unsure {
		fg, bg = color.Default, color.Default
	}
	h.sendColors(cell.NewLook(0, fg, bg), colorsOf(to))
}

// byPen returns those of the attributes that the pen sets: all but an underline that is typed with each character.
func (s *styles) byPen(a attr.Attr) attr.Attr {
	if s.needsUC {
		return a &^ attr.Underline
	}
	return a
}

func (h *Holder) sendColors(from, to cell.Look) {
	if h.pairs.present() {
		if from != to {
			h.pairs.send(h.out, to)
		}
		return
	}
	if to.FG() != from.FG() {
		h.colors.send(h.out, foreground, to.FG())
	}
	if to.BG() != from.BG() {
		h.colors.send(h.out, background, to.BG())
	}
}

func (h *Holder) defaultColors() {
	switch k := &h.colors; {
	case k.op.Present():
		k.op.Send(h.out, 1)
	case h.pairs.present():
		h.pairs.send(h.out, 0)
	case h.styles.sgr0Resets:
		h.styles.sgr0.Send(h.out, 1)
	default:
		k.send(h.out, foreground, color.White.Nearest(k.palette))
		k.send(h.out, background, color.Black)
	}
}

// changeAttributes takes the cheaper of sgr and the single capabilities. Only sgr is sure to combine
// attributes, so it is used for any two that it knows.
func (h *Holder) changeAttributes(had, wanted attr.Attr, unsure bool) {
	s := &h.styles
	args := sgrArguments(wanted)
	singly := s.onCost(wanted & sgrAttrs)
	if had != 0 {
		singly += s.offCost(had)
	}
	missing := wanted
	switch {
	case s.sgr.Present() && (bits.OnesCount32(uint32(wanted&s.inSGR)) > 1 || s.sgr.Cost(1, args[:]...)+s.onCost(wanted&sgrAttrs&^s.inSGR) < singly):
		h.sendEach(&s.off, had&^s.inSGR) // sgr may not know of them
		if had&^s.inSGR != 0 {
			s.sgr0.Send(h.out, 1)
		}
		s.sgr.Send(h.out, 1, args[:]...)
		missing &^= s.inSGR
	case had != 0 && (unsure || had&^wanted != 0 || s.sgr.Present()):
		h.attributesOff(had)
	default:
		missing &^= had & s.toggling // a second time would turn them off
	}
	h.sendEach(&s.on, missing)
	if style := wanted & underlineStyles; style != 0 {
		s.smulx.Send(h.out, 1, bit(style)-firstStyleBit+2)
	}
}

func (s *styles) onCost(a attr.Attr) (cost int) {
	for ; a != 0; a &= a - 1 {
		cost += s.on[bit(a)].Cost(1)
	}
	return cost
}

func (s *styles) offCost(a attr.Attr) int { return min(s.sgr0.Cost(1), s.singleOffCost(a)) }

func (s *styles) singleOffCost(a attr.Attr) (cost int) {
	for ; a != 0; a &= a - 1 {
		cost += s.off[bit(a)].Cost(1)
	}
	return cost
}

// attributesOff ends the attributes a, which are all that may be on.
func (h *Holder) attributesOff(a attr.Attr) {
	s := &h.styles
	switch {
	case s.sgr0.Present() && (!h.known || s.sgr0.Cost(1) <= s.singleOffCost(a)):
		if !h.merger.usable {
			h.sendEach(&s.off, a&^sgrAttrs) // an old sgr0 may not know of them
		}
		s.sgr0.Send(h.out, 1)
	case s.sgr.Present() && s.singleOffCost(a) >= capability.Infinity:
		h.sendEach(&s.off, a&^s.inSGR)
		s.sgr.Send(h.out, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0)
	default:
		h.sendEach(&s.off, a)
	}
}

func (h *Holder) sendEach(switches *[attrCount]capability.String, a attr.Attr) {
	for ; a != 0; a &= a - 1 {
		switches[bit(a)].Send(h.out, 1)
	}
}
