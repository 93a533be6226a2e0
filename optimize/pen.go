package optimize

// This file changes attributes and colours.
//
// Where they are all parameters of SGR, a change is one sequence with only what differs (merged.go).
// Elsewhere it assumes the worst that entries are known to do: that turning one attribute on or off may
// change the others and the colours, that op may end the attributes, and that sgr0 may leave the
// alternate set on. The order op, attributes, colours, alternate set is right under all of these.

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// A pen is the state in which characters are drawn.
type pen struct {
	look      cell.Look
	extra     cell.ExtraID
	alternate bool
}

func penOf(c cell.Cell) pen { return pen{c.Look, c.Extra, c.Glyph&cell.Alternate != 0} }

const (
	attrCount     = 14
	sgrAttrs      = attr.Italic - 1 // those that are parameters of sgr
	firstStyleBit = 10              // of attr.DoubleUnderline, which is 2 to Smulx
)

// styles is how a terminal sets attributes.
type styles struct {
	supported           attr.Attr
	onBlank             cell.Look // the part of a look that can show on a space
	standout            attr.Attr // Reverse, where the two are the same thing
	on, off             [attrCount]capability
	sgr, sgr0, smulx    capability
	sgr0Resets          bool      // sgr0 is ECMA-48's, which ends colours too
	inSGR               attr.Attr // the attributes that sgr sets
	needsUC             bool      // underlining is done by uc, not by the pen
	smacs, rmacs, enacs capability
	// plainACS is set if the alternate set is a matter of its own, untouched by renditions and motion.
	plainACS        bool
	links           bool
	underlineColors bool
	merger          merger
}

func (s *styles) init(c catalog, k *inks) {
	e := c.term.Entry()
	s.supported, s.standout = attr.Supported(e, false), attr.Standout
	s.smacs, s.rmacs, s.enacs = c.find("smacs"), c.find("rmacs"), c.find("enacs")
	s.plainACS = c.ecma && !strings.Contains(c.source("smacs"), dialect.CSI)
	s.onBlank = ^foregroundBits &^ cell.NewLook(unseenOnBlank(e), 0, 0)
	s.links = dialect.Xterm(e)
	// On a terminal that has cookies, even turning attributes off would leave one.
	if _, cookies := e.Num("xmc"); cookies || e.Flag("xhp") || e.Flag("xt") {
		return
	}
	s.sgr, s.sgr0, s.smulx = c.find("sgr"), c.find("sgr0"), c.find("Smulx")
	for i := range attrCount {
		on, off := attr.Attr(1 << i).Capabilities()
		s.on[i], s.off[i] = c.find(on), c.find(off)
	}
	s.sgr0Resets = dialect.ResetsRendition(c.source("sgr0"))
	s.inSGR = s.sgrSets() & s.supported
	s.needsUC = s.supported&^s.inSGR&attr.Underline != 0 && !s.on[bit(attr.Underline)].present()
	s.underlineColors = c.ecma && k.palette > 0 && (s.smulx.present() || c.has("Setulc"))
	if sameString(e, "smso", "rev") && s.supported&attr.Reverse != 0 {
		s.standout = attr.Reverse
		s.off[bit(attr.Reverse)] = s.off[bit(attr.Standout)]
	}
	s.merger.init(c, s, k)
}

// unseenOnBlank returns the attributes that make no difference to a space. Some terminals lack one
// and let reverse or a line stand in for it.
func unseenOnBlank(e *terminfo.Entry) (unseen attr.Attr) {
	for _, a := range [...]attr.Attr{attr.Bold, attr.Dim, attr.Italic, attr.Invisible} {
		name, _ := a.Capabilities()
		on, _ := e.Str(name)
		on, _, _ = strings.Cut(on, "$<")
		parameters, _ := dialect.Rendition(on)
		shows := slices.ContainsFunc(strings.Split(parameters, ";"), func(p string) bool { return p == "4" || p == "7" || p == "9" })
		if !shows && !sameString(e, name, "rev") && !sameString(e, name, "smul") && !sameString(e, name, "smso") {
			unseen |= a
		}
	}
	return unseen
}

func sameString(e *terminfo.Entry, name1, name2 string) bool {
	s1, _ := e.Str(name1)
	s2, _ := e.Str(name2)
	return s1 != "" && s1 == s2
}

func bit(a attr.Attr) int { return bits.TrailingZeros32(uint32(a)) }

// sgrSets returns the attributes that make a difference to sgr.
func (s *styles) sgrSets() (set attr.Attr) {
	expand := func(a attr.Attr) string {
		args := sgrArguments(a)
		spelling, _ := s.sgr.spelling(args[:]...)
		return spelling
	}
	plain := expand(0)
	for a := attr.Attr(1); a&sgrAttrs != 0; a <<= 1 {
		if expand(a) != plain {
			set |= a
		}
	}
	return set
}

func sgrArguments(a attr.Attr) (args [9]int) {
	for i := range bit(attr.Italic) {
		args[i] = int(a >> i & 1)
	}
	return args
}

// isBlank reports whether a filtered cell shows nothing but its background.
func isBlank(c cell.Cell) bool {
	return c.Glyph == ' ' && c.Extra == 0 && c.Look&^backgroundBits == 0
}

var (
	foregroundBits = cell.NewLook(0, 1<<25-1, 0)
	backgroundBits = cell.NewLook(0, 0, 1<<25-1)
)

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
	if !d.penKnown || !d.suitsBlank(d.pen, c.Look) || !d.xterm && (d.pen.look.Attr() != 0 || d.pen.alternate) {
		d.setPen(penOf(c))
	}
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

// dropExtra ends a frame's last link, whose index may mean another by the next frame.
func (d *device) dropExtra() {
	if d.pen.extra != 0 {
		d.setPen(pen{look: d.pen.look, alternate: d.pen.alternate})
	}
}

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

// visibleExtra returns what the terminal shows of an Extra on text that has the given look.
func (d *device) visibleExtra(id cell.ExtraID, l cell.Look) (visible cell.Extra) {
	if id == 0 {
		return visible
	}
	x := d.frame.Table.Extra(id)
	if d.styles.links {
		visible.Link = x.Link
	}
	if d.styles.underlineColors && l.Attr()&underlines != 0 {
		visible.Underline = d.inks.fit(x.Underline)
	}
	return visible
}

func (d *device) sendUnderlineColor(c color.Color) {
	dst := append(d.out.Bytes, dialect.CSI...)
	if n, indexed := c.Index(); indexed {
		dst = strconv.AppendInt(append(dst, dialect.UnderlineIndex...), int64(n), 10)
	} else if c == color.Default {
		dst = append(dst, dialect.DefaultUnderline...)
	} else {
		dst = appendRGB(append(dst, dialect.UnderlineRGB...), c, ':')
	}
	d.out.Bytes = append(dst, 'm')
}

func (d *device) sendLink(url string) {
	d.out.Bytes = append(append(append(d.out.Bytes, dialect.OpenLink...), url...), dialect.EndString...)
	d.linked = true
}
