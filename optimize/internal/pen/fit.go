package pen

// This file tells what becomes of a style on the terminal. Two looks that would show alike are fitted to
// the same value, so that a difference between fitted cells is always a visible one.

import (
	"cmp"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
)

const (
	underlineStyles = attr.DoubleUnderline | attr.CurlyUnderline | attr.DottedUnderline | attr.DashedUnderline
	underlines      = attr.Underline | underlineStyles

	cacheBits = 7
)

// A Fitted is what one look becomes on a character, and on a space.
type Fitted struct{ From, OnText, OnBlank cell.Look }

// A Cache holds looks that have been fitted lately.
type Cache [1 << cacheBits]Fitted

// Slot returns where l is kept. It is there only if the slot's From is l.
func (c *Cache) Slot(l cell.Look) *Fitted { return &c[Hash(l, cacheBits)] }

// Cache returns what Fit has found, for a loop that cannot afford a call for each cell.
func (h *Holder) Cache() *Cache { return &h.fitter.cache }

// A fitter is what Fit needs to know of attributes, and what it has found.
type fitter struct {
	plainOnly          bool
	uncolored, colored attr.Attr // what the terminal shows on text without a colour, and with one
	cache              Cache
}

func (f *fitter) init(c capability.Catalog, s *styles, plainOnly bool) {
	if f.plainOnly = plainOnly; plainOnly {
		return
	}
	f.uncolored, f.colored = s.supported, s.supported
	if _, limited := c.Entry.Num("ncv"); limited {
		f.colored &= attr.Supported(c.Entry, true)
	}
}

// Hash spreads a look over so many bits, by multiplying it with 2^64 over the golden ratio.
func Hash(l cell.Look, bits int) uint64 { return uint64(l) * 0x9e3779b97f4a7c15 >> (64 - bits) }

// Fit returns what the terminal makes of a look.
func (h *Holder) Fit(l cell.Look) Fitted {
	slot := h.fitter.cache.Slot(l)
	if slot.From != l {
		onText := h.fitLook(l)
		*slot = Fitted{l, onText, onText}
		if seen := h.OnBlank(onText); seen.Attr() == 0 {
			slot.OnBlank = seen
		}
	}
	return *slot
}

func (h *Holder) fitLook(l cell.Look) cell.Look {
	colors := h.fitColors(l)
	if h.pairs.present() {
		colors = h.pairs.fit(colors)
	}
	a, shown := l.Attr(), h.fitter.colored
	if colors == 0 {
		shown = h.fitter.uncolored
	}
	if styles := a & shown & underlineStyles; styles != 0 {
		a = a&^underlines | styles&-styles // a cell has one kind of underline
	} else if a&underlineStyles != 0 {
		a |= attr.Underline
	}
	a &= shown
	if a&attr.Standout != 0 {
		a = a&^attr.Standout | h.styles.standout
	}
	return cell.NewLook(a, colors.FG(), colors.BG())
}

// fitColors returns a look that has only the colours for l.
func (h *Holder) fitColors(l cell.Look) cell.Look {
	f := &h.fitter
	if f.plainOnly {
		return 0
	}
	fg, bg := h.colors.fitPair(l.FG(), l.BG())
	selecting := l.Attr() & f.uncolored & Selecting
	switch {
	case fg|bg == color.Default || selecting == 0 || selecting&f.colored != 0:
		return cell.NewLook(0, fg, bg)
	case h.colors.noBackground:
		return 0 // ncv allows the highlight or the colour, and the highlight says more
	}
	return cell.NewLook(0, cmp.Or(bg, color.Black), cmp.Or(fg, color.White)) // ncv forbids the highlight, so the colours are swapped instead
}

// UnderlinesByChar reports whether underlining is done by uc or an underscore after each character, and not by the pen.
func (h *Holder) UnderlinesByChar() bool { return h.styles.needsUC }

// Alternate reports whether the glyphs of acsc can be drawn, and whether the pen must change for them.
func (h *Holder) Alternate() (usable, switched bool) {
	s := &h.styles
	return !h.fitter.plainOnly && s.smacs.Present() == s.rmacs.Present(), s.smacs.Present()
}
