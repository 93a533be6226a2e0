// Package pen knows how a terminal shows attributes, colours, links and line drawing, and which of them
// are in force. It tells what becomes of a style on that terminal, and changes from one to another.
//
// Attributes and colours go in one sequence where the entry allows that (merged.go), and otherwise one
// by one in an order that is safe on all terminals (single.go).
package pen

import (
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

// A Pen is the state in which characters are drawn. The zero Pen is plain.
type Pen struct {
	Look      cell.Look
	Extra     cell.ExtraID
	Alternate bool // the alternate character set is in use
}

// Of returns the pen that draws a fitted cell exactly.
func Of(c cell.Cell) Pen { return Pen{c.Look, c.Extra, c.Glyph&cell.Alternate != 0} }

// IsBlank reports whether a fitted cell shows nothing but its background.
func IsBlank(c cell.Cell) bool {
	return c.Glyph == ' ' && c.Extra == 0 && c.Look&^cell.BackgroundBits == 0
}

// A Holder holds the pen of one terminal.
type Holder struct {
	styles styles
	colors colors
	pairs  pairs
	merger merger
	fitter fitter

	xterm       bool
	movesStyled bool // msgr
	erasesInBG  bool // bce

	out   *terminfo.Output
	table *cell.Table // of the links and underline colours

	current  Pen
	known    bool // current is true of the terminal
	acsReady bool // enacs has been sent
	linked   bool // a link has been sent, so an unknown pen may be inside one
}

// Init reads an entry. If plainOnly is set, every style is fitted to the plain one.
func (h *Holder) Init(c capability.Catalog, env []string, plainOnly bool) {
	h.xterm, h.movesStyled = c.Xterm, c.Entry.Flag("msgr")
	h.erasesInBG = c.Entry.Flag("bce") && !c.Limits.NoColoredErase
	h.colors.init(c, env)
	h.pairs.init(c, &h.colors)
	h.styles.init(c, &h.colors)
	h.merger.init(c, &h.styles, &h.colors)
	h.fitter.init(c, &h.styles, plainOnly)
	if h.pairs.present() {
		// A blank has a whole pair too, and changes when that is redefined.
		h.styles.onBlank, h.erasesInBG = h.styles.onBlank|cell.ForegroundBits, false
	}
}

// SetOutput says where sequences go from now on, and where the indexes in cells are looked up.
func (h *Holder) SetOutput(out *terminfo.Output, table *cell.Table) { h.out, h.table = out, table }

// Colors returns how many colours the terminal shows: 0, the size of its palette, or 1<<24.
func (h *Holder) Colors() int { return h.colors.count() }

// MixesColors reports whether any foreground can be had on any background, in every cell of the screen at once.
func (h *Holder) MixesColors() bool {
	return !h.colors.noBackground && !h.pairs.present() && !h.fitter.plainOnly
}

// Current returns the pen that was last set, and whether the terminal is known to have it still.
func (h *Holder) Current() (p Pen, known bool) { return h.current, h.known }

// Doubt records that something else may have changed the pen.
func (h *Holder) Doubt() { h.known = false }

// Forget records that the terminal may have been reset, or used by another program.
func (h *Holder) Forget() {
	h.known, h.acsReady = false, false
	h.pairs.forget()
}

// Cleared records that the screen was cleared, which on some terminals undoes enacs.
func (h *Holder) Cleared() { h.acsReady = false }

// Wrapped records that the cursor has wrapped. Without msgr that may end the attributes.
func (h *Holder) Wrapped() {
	if !h.movesStyled && h.styles.byPen(h.current.Look.Attr()) != 0 {
		h.known = false
	}
}

// Suits reports whether p draws c as it should look.
func (h *Holder) Suits(p Pen, c cell.Cell) bool {
	return p == Of(c) || IsBlank(c) && h.SuitsBlank(p, c.Look)
}

// SuitsBlank reports whether a space drawn with p looks like a blank of the given background.
func (h *Holder) SuitsBlank(p Pen, background cell.Look) bool {
	return p.Look&h.styles.onBlank == background && p.Extra == 0 && (!p.Alternate || h.styles.plainACS)
}

// OnBlank returns the part of a look that can show on a space.
func (h *Holder) OnBlank(l cell.Look) cell.Look { return l & h.styles.onBlank }

// ErasesInColor reports whether erased cells take the pen's background.
func (h *Holder) ErasesInColor() bool { return h.erasesInBG }

// Erasable reports whether erasing can make c.
func (h *Holder) Erasable(c cell.Cell) bool { return IsBlank(c) && (c.Look == 0 || h.erasesInBG) }

// ErasesTo reports whether erasing with the current pen makes the erasable blank c. Without bce the
// background must be the default all the same, for some terminals that lack the flag act as if they had
// it. Only xterm-like terminals are known to leave attributes out of what they erase.
func (h *Holder) ErasesTo(c cell.Cell) bool {
	p := h.current
	return h.known && h.SuitsBlank(p, c.Look) && (h.xterm || p.Look.Attr() == 0 && !p.Alternate)
}

// SetForErasing sets a pen with which erased cells become the erasable blank c.
func (h *Holder) SetForErasing(c cell.Cell) {
	if !h.ErasesTo(c) {
		h.Set(Of(c))
	}
}

// SetFor sets a pen that suits c, unless the current one does.
func (h *Holder) SetFor(c cell.Cell) {
	if !h.known || !h.Suits(h.current, c) {
		h.Set(Of(c))
	}
}

// SetForMoving turns off what the terminal cannot move with.
func (h *Holder) SetForMoving() {
	switch p := h.current; {
	case !h.known, !h.movesStyled && (p.Look.Attr() != 0 || p.Alternate):
		h.Set(Pen{})
	case p.Alternate && !h.styles.plainACS:
		h.Set(Pen{Look: p.Look, Extra: p.Extra})
	}
}

// Set changes the pen.
func (h *Holder) Set(to Pen) {
	if !h.known {
		h.reset()
	}
	from := h.current
	if from == to {
		return
	}
	h.current = to
	if from.Extra|to.Extra == 0 && !from.Alternate && !to.Alternate && h.merger.covers(from.Look|to.Look) {
		h.out.Bytes = h.merger.append(h.out.Bytes, from.Look, to.Look)
		return
	}
	h.change(from, to)
}

// change does the work of Set wherever one SGR sequence cannot do it all.
func (h *Holder) change(from, to Pen) {
	s := &h.styles
	fromExtra, toExtra := h.VisibleExtra(from.Extra, from.Look), h.VisibleExtra(to.Extra, to.Look)
	if fromExtra.Underline != color.Default {
		h.sendUnderlineColor(color.Default)
	}
	// Where leaving the alternate set is itself a rendition, it may turn other renditions off too.
	entangled := !s.plainACS && from.Alternate
	if from.Alternate && (!to.Alternate || entangled) {
		s.rmacs.Send(h.out, 1)
		from.Alternate = false
	}
	if !entangled && h.merger.covers(from.Look|to.Look) {
		h.out.Bytes = h.merger.append(h.out.Bytes, from.Look, to.Look)
	} else if from.Look != to.Look || entangled {
		h.changeLook(from, to.Look, entangled)
		from.Alternate = false
	}
	if to.Alternate && !from.Alternate {
		h.enterACS()
	}
	if toExtra.Underline != color.Default {
		h.sendUnderlineColor(toExtra.Underline)
	}
	if fromExtra.Link != toExtra.Link {
		h.sendLink(toExtra.Link)
	}
}

// reset brings an unknown pen to the plain one.
func (h *Holder) reset() {
	if h.linked {
		h.sendLink("")
	}
	if h.colors.palette > 0 && !h.merger.usable && !h.styles.colorsTakeColumns {
		h.defaultColors()
	}
	// No string brings a toggling attribute to a known state, so it is taken to be as the pen last set it.
	h.attributesOff(h.styles.supported&^h.styles.toggling | h.current.Look.Attr()&h.styles.toggling)
	h.styles.rmacs.Send(h.out, 1)
	h.current, h.known = Pen{}, true
}

func (h *Holder) enterACS() {
	if !h.acsReady {
		h.styles.enacs.Send(h.out, 1)
		h.acsReady = true
	}
	h.styles.smacs.Send(h.out, 1)
}
