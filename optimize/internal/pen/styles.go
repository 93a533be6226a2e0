package pen

// This file reads from an entry how its terminal sets attributes, and what traps there are in that.

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

const (
	attrCount     = 14
	sgrAttrs      = attr.Italic - 1 // those that are parameters of sgr
	firstStyleBit = 10              // the bit of attr.DoubleUnderline; Smulx numbers the underline styles from 2 for that one
)

// styles is how a terminal sets attributes.
type styles struct {
	supported           attr.Attr
	onBlank             cell.Look // the part of a look that can show on a space
	standout            attr.Attr // Reverse, where the two are the same thing
	on, off             [attrCount]capability.String
	sgr, sgr0, smulx    capability.String
	sgr0Resets          bool      // sgr0 is ECMA-48's, which ends colours too
	inSGR               attr.Attr // the attributes that sgr sets
	needsUC             bool      // underlining is done by uc or an underscore, not by the pen
	smacs, rmacs, enacs capability.String
	toggling            attr.Attr // the attributes that one string turns both on and off
	colorsTakeColumns   bool      // a change of colour stores a marker that takes up columns, so it is left to Markers
	// plainACS is set if the alternate set is a matter of its own, untouched by renditions and motion.
	plainACS        bool
	maxLink         int  // the longest URL that is sent
	underlineColors bool // an underline can have a colour of its own
}

func (s *styles) init(c capability.Catalog, k *colors) {
	e, cookies := c.Entry, dialect.CookiesOf(c.Entry)
	s.supported, s.standout = attr.Supported(e, false), attr.Standout
	if sameString(e, "smso", "rev") && s.supported&attr.Reverse != 0 {
		s.standout = attr.Reverse
	}
	s.plainACS = c.ECMA && !strings.Contains(c.Source("smacs"), dialect.CSI)
	s.onBlank = ^cell.ForegroundBits &^ cell.NewLook(unseenOnBlank(e), 0, 0)
	if c.Xterm && !cookies.Present {
		s.maxLink = c.Limits.MaxString
	}
	// The strings that take up columns are left to Markers: even turning attributes off would spoil a cell.
	if cookies.Width == 0 || !cookies.Lines {
		s.readAlternate(c)
	}
	if cookies.Width > 0 {
		s.colorsTakeColumns = cookies.Colors
		return
	}
	s.readSwitches(c)
	s.needsUC = s.supported&^s.inSGR&attr.Underline != 0 && !s.on[bit(attr.Underline)].Present()
	s.underlineColors = c.ECMA && !cookies.Present && k.palette > 0 && (s.smulx.Present() || c.Has("Setulc"))
}

func (s *styles) readAlternate(c capability.Catalog) {
	s.smacs, s.rmacs, s.enacs = c.Find("smacs"), c.Find("rmacs"), c.Find("enacs")
}

// readSwitches reads the strings that set the supported attributes.
func (s *styles) readSwitches(c capability.Catalog) {
	e := c.Entry
	s.sgr, s.sgr0, s.smulx = c.Find("sgr"), c.Find("sgr0"), c.Find("Smulx")
	for i := range attrCount {
		on, off := attr.Attr(1 << i).Capabilities()
		s.on[i], s.off[i] = c.Find(on), c.Find(off)
		if dialect.Toggles(e, on, off) {
			s.toggling |= 1 << i
			if dialect.Toggles(e, on, "sgr0") {
				s.sgr0 = capability.String{} // it is the same switch, and no reset
			}
		}
	}
	s.sgr0Resets = s.sgr0.Present() && dialect.ResetsRendition(c.Source("sgr0"))
	s.inSGR = s.sgrSets() & s.supported
	if sameString(e, "smso", "rev") && s.supported&attr.Reverse != 0 {
		s.off[bit(attr.Reverse)] = s.off[bit(attr.Standout)]
		if s.toggles(attr.Standout) {
			s.toggling |= attr.Reverse
		}
	}
}

func (s *styles) toggles(a attr.Attr) bool { return s.toggling&a != 0 }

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
		spelling, _ := s.sgr.Spelling(args[:]...)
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
