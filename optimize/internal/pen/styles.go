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
	firstStyleBit = 10              // of attr.DoubleUnderline, which is 2 to Smulx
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
	needsUC             bool      // underlining is done by uc, not by the pen
	smacs, rmacs, enacs capability.String
	noACS               bool // acsc is not to be used
	// plainACS is set if the alternate set is a matter of its own, untouched by renditions and motion.
	plainACS        bool
	maxLink         int // the longest URL that is sent
	underlineColors bool
}

func (s *styles) init(c capability.Catalog, k *colors) {
	e := c.Entry
	s.supported, s.standout = attr.Supported(e, false), attr.Standout
	s.smacs, s.rmacs, s.enacs = c.Find("smacs"), c.Find("rmacs"), c.Find("enacs")
	s.plainACS = c.ECMA && !strings.Contains(c.Source("smacs"), dialect.CSI)
	s.onBlank = ^cell.ForegroundBits &^ cell.NewLook(unseenOnBlank(e), 0, 0)
	if c.Xterm {
		s.maxLink = c.Limits.MaxString
	}
	// On a terminal that has cookies, even turning attributes off would leave one.
	if dialect.HasCookies(e) {
		s.dropACSWithCookies(c)
		return
	}
	s.sgr, s.sgr0, s.smulx = c.Find("sgr"), c.Find("sgr0"), c.Find("Smulx")
	for i := range attrCount {
		on, off := attr.Attr(1 << i).Capabilities()
		s.on[i], s.off[i] = c.Find(on), c.Find(off)
	}
	s.sgr0Resets = dialect.ResetsRendition(c.Source("sgr0"))
	s.inSGR = s.sgrSets() & s.supported
	s.needsUC = s.supported&^s.inSGR&attr.Underline != 0 && !s.on[bit(attr.Underline)].Present()
	s.underlineColors = c.ECMA && k.palette > 0 && (s.smulx.Present() || c.Has("Setulc"))
	if sameString(e, "smso", "rev") && s.supported&attr.Reverse != 0 {
		s.standout = attr.Reverse
		s.off[bit(attr.Reverse)] = s.off[bit(attr.Standout)]
	}
}

// dropACSWithCookies gives up an alternate set that is entered by way of rmso, and so takes up a column.
func (s *styles) dropACSWithCookies(c capability.Catalog) {
	width, _ := c.Entry.Num("xmc")
	cookie, _, _ := strings.Cut(c.Source("rmso"), "$<")
	if width > 0 && cookie != "" && strings.Contains(c.Source("smacs"), cookie) {
		s.smacs, s.rmacs, s.noACS = capability.String{}, capability.String{}, true
	}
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
