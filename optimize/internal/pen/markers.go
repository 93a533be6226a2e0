package pen

// This file spells the markers that take up columns (xmc). Each change of highlight must then be exactly
// one string, where a Holder may send several. So on such a terminal a cell's pen is cut in two: the mark,
// which a marker gives to the cells after it, and the rest, which the Holder sets as it does elsewhere.

import (
	"math/bits"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

// Selecting is the attributes by which programs show a selection. They are the last to be given up.
const Selecting = attr.Standout | attr.Reverse

// preferred is the order in which one attribute is chosen to stand for several that cannot be combined.
var preferred = [...]attr.Attr{
	attr.Invisible, attr.Standout, attr.Reverse, attr.Underline, attr.Bold, attr.Blink,
	attr.Dim, attr.Italic, attr.Strike, attr.Protect,
}

// Markers is the markers of one terminal. A mark is a Pen, and the zero Pen is the mark of plain text.
type Markers struct {
	dialect.Cookies
	styles styles
	colors *colors

	withColor attr.Attr // what ncv allows on text that has a colour
	combines  bool      // sgr makes a marker of several attributes
	separate  bool      // standout and underline each have their own end, so one's marker does not end the other
	// indent is how many more spaces smso begins with than rmso does. The entry does not say whether xmc counts them.
	indent int
}

// Markers reads the markers of the terminal whose pen h holds.
func (h *Holder) Markers(c capability.Catalog) *Markers {
	m := &Markers{Cookies: dialect.CookiesOf(c.Entry), colors: &h.colors, withColor: h.fitter.colored}
	m.styles.supported = h.styles.supported
	m.styles.readSwitches(c)
	if m.Lines {
		m.styles.readAlternate(c)
	}
	// Where colours are markers, sgr repeats the last colour from a variable of its own.
	m.combines = m.styles.inSGR != 0 && (!m.Colors || h.Colors() == 0)
	m.separate = c.Has("rmso") && c.Has("rmul") && dialect.Undelayed(c.Entry, "rmso") != dialect.Undelayed(c.Entry, "rmul")
	spaces := func(name string) int { return len(c.Source(name)) - len(strings.TrimLeft(c.Source(name), " ")) }
	m.indent = max(0, spaces("smso")-spaces("rmso"))
	return m
}

// Split returns the mark that comes nearest to a fitted cell's look, and the look that is left to the
// Holder. A mark is some attributes, or a colour, or the alternate set, and never two of these.
func (m *Markers) Split(c cell.Cell) (mark Pen, rest cell.Look) {
	a, rest := c.Look.Attr(), colorsOf(c.Look)
	if both := a & m.styles.inSGR; m.combines && bits.OnesCount32(uint32(both)) > 1 {
		a = both
	} else {
		a = foremost(a)
	}
	mark.Look = cell.NewLook(a, 0, 0)
	if m.Colors {
		if rest.FG() != color.Default && a&(Selecting|attr.Invisible) == 0 {
			mark.Look = cell.NewLook(0, rest.FG(), 0)
		}
		rest = 0
	}
	mark.Alternate = m.Lines && mark.Look == 0 && c.Glyph&cell.Alternate != 0
	return mark, rest
}

func foremost(a attr.Attr) attr.Attr {
	for _, each := range preferred {
		if a&each != 0 {
			return each
		}
	}
	return 0
}

// AllowsColor reports whether the text under a mark may have a colour from the Holder.
func (m *Markers) AllowsColor(mark Pen) bool { return mark.Look.Attr()&^m.withColor == 0 }

// Follows reports whether one marker is sure to end the mark from and begin the mark to.
func (m *Markers) Follows(from, to Pen) bool {
	switch {
	case from == Pen{} || to == Pen{}:
		return true
	case from.Alternate || to.Alternate:
		return false
	}
	return m.sgrSets(to) && m.sgrSets(from) || !m.separate && !m.styles.toggles(from.Look.Attr()|to.Look.Attr())
}

func (m *Markers) sgrSets(mark Pen) bool {
	return m.combines && mark.Look != 0 && mark.Look.Attr()&^m.styles.inSGR == 0
}

// Room returns the columns to set aside for the marker that begins a mark. It may be more than Width.
// Those further columns must be blank already, and the marker may or may not take the cursor over them.
func (m *Markers) Room(mark Pen) int {
	if mark.Look.Attr()&attr.Standout != 0 {
		return m.Width + m.indent
	}
	return m.Width
}

// Send appends the marker between two marks, of which the second Follows the first.
func (m *Markers) Send(out *terminfo.Output, from, to Pen) {
	s, a := &m.styles, to.Look.Attr()
	switch {
	case to == Pen{}:
		m.end(out, from)
	case to.Alternate:
		s.enacs.Send(out, 1)
		s.smacs.Send(out, 1)
	case a == 0:
		m.colors.send(out, foreground, to.Look.FG())
	case m.sgrSets(to) && (from != Pen{} || !m.hasOwnStart(a)):
		args := sgrArguments(a)
		s.sgr.Send(out, 1, args[:]...)
	default:
		s.on[bit(a)].Send(out, 1)
	}
}

func (m *Markers) hasOwnStart(a attr.Attr) bool { return a&(a-1) == 0 && m.styles.on[bit(a)].Present() }

func (m *Markers) end(out *terminfo.Output, mark Pen) {
	switch s, a := &m.styles, mark.Look.Attr(); {
	case mark.Alternate:
		s.rmacs.Send(out, 1)
	case a == 0:
		m.colors.op.Send(out, 1)
	case m.hasOwnStart(a) && s.off[bit(a)].Present():
		s.off[bit(a)].Send(out, 1)
	case s.sgr0.Present():
		s.sgr0.Send(out, 1)
	default:
		s.sgr.Send(out, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0)
	}
}

// Reset ends what an opening marker turns on besides itself, such as the alternate set, in case its closing
// marker was never sent. It leaves markers at the cursor, so the screen must be erased afterwards.
func (m *Markers) Reset(out *terminfo.Output) {
	s := &m.styles
	s.rmacs.Send(out, 1)
	if s.toggling == 0 {
		s.sgr0.Send(out, 1)
	}
}
