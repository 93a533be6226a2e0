package pen

// This file changes a pen with one SGR sequence, on terminals whose entries spell each attribute and
// colour as SGR parameters. It writes what differs, or a reset and what is wanted, whichever is shorter.
// From bold red to plain green, and from bold colour 208 to plain colour 208:
//
//	what differs    22;32     22
//	a reset         0;32      0;38;5;208
//	sent            \E[0;32m  \E[22m

import (
	"bytes"
	"math/bits"
	"slices"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/capability"
)

// A merger knows the SGR parameters that turn each attribute on and off.
type merger struct {
	usable  bool
	outside cell.Look // the bits of a Look that it cannot spell
	on, off [attrCount]string
	ends    [attrCount]attr.Attr // by attribute: all the attributes that its off parameter ends
	mayEnd  [attrCount]attr.Attr // and those that it ends on only some terminals of this name
	colors  *colors
	rgb     [2]rgbForm // by plane
}

func (m *merger) init(c capability.Catalog, s *styles, k *colors) {
	_, plain := s.sgr0.Spelling()
	m.usable = c.ECMA && plain && s.sgr0Resets && (k.palette == 0 || k.mergeable)
	if !m.usable {
		return
	}
	m.colors, m.rgb = k, [...]rgbForm{k.learnRGBForm(foreground), k.learnRGBForm(background)}
	for i := range attrCount {
		m.on[i], m.off[i] = soleParameter(s.on[i]), soleParameter(s.off[i])
		if i >= firstStyleBit {
			m.on[i], m.off[i] = soleParameter(s.smulx, i-firstStyleBit+2), m.off[bit(attr.Underline)]
		}
		if m.off[i] == "" && c.Xterm {
			m.off[i] = dialect.RenditionOff(m.on[i])
		}
	}
	for i := range attrCount {
		for j := range attrCount {
			// Two attributes that are turned on by the same parameter also end together.
			if m.off[i] != "" && (m.off[i] == m.off[j] || m.on[i] == m.on[j]) {
				m.ends[i] |= 1 << j
			}
			if c.Limits.BoldOffEndsItalic && m.off[i] == "22" && m.on[j] == "3" {
				m.mayEnd[i] |= 1 << j
			}
		}
		if m.on[i] == "" {
			m.outside |= cell.NewLook(1<<i, 0, 0)
		}
	}
}

// soleParameter returns the parameter of a capability that is SGR with just one, other than a reset.
func soleParameter(c capability.String, args ...int) string {
	s, plain := c.Spelling(args...)
	parameter, ok := dialect.Rendition(s)
	if !plain || !ok || strings.Contains(parameter, ";") || dialect.ResetsRendition(s) {
		return ""
	}
	return parameter
}

func (m *merger) covers(l cell.Look) bool { return m.usable && l&m.outside == 0 }

// append appends the sequence that leads from one look to another. Where a reset could be shorter than the
// difference, it writes both, one after the other, and keeps the shorter.
func (m *merger) append(dst []byte, from, to cell.Look) []byte {
	if from == to {
		return dst
	}
	dst = append(dst, dialect.CSI...)
	if to == 0 {
		return append(dst, 'm')
	}
	start := len(dst)
	dst, ok := m.difference(dst, from, to)
	if end := len(dst); !ok || takesAway(from, to) {
		dst, _ = m.difference(append(dst, "0;"...), 0, to)
		if ok && end-start <= len(dst)-end {
			dst = dst[:end]
		} else {
			dst = append(dst[:start], dst[end:]...)
		}
	}
	dst[len(dst)-1] = 'm'
	if len(dst)-start > 2*dialect.MaxParameters && to.Attr()|from.Attr() != 0 { // two colours alone never have too many
		return split(dst, start)
	}
	return dst
}

// split starts a second sequence at the colours, if the one from start on has too many parameters.
func split(dst []byte, start int) []byte {
	if bytes.Count(dst[start:], []byte(";")) < dialect.MaxParameters {
		return dst
	}
	at := len(dst)
	for _, color := range [...]string{";38;", ";48;"} {
		if i := bytes.Index(dst[start:], []byte(color)); i >= 0 {
			at = min(at, start+i)
		}
	}
	if at == len(dst) {
		return dst
	}
	return slices.Replace(dst, at, at+1, 'm', dialect.CSI[0], dialect.CSI[1])
}

// takesAway reports whether going from one look to another turns anything off.
func takesAway(from, to cell.Look) bool {
	return from.Attr()&^to.Attr() != 0 || takesColorAway(from, to)
}

func takesColorAway(from, to cell.Look) bool {
	return from.FG() != color.Default && to.FG() == color.Default || from.BG() != color.Default && to.BG() == color.Default
}

// difference appends the parameters that lead from one look to another, each with a semicolon after
// it, and reports whether that can be done without a reset.
func (m *merger) difference(dst []byte, from, to cell.Look) ([]byte, bool) {
	kept := from.Attr()
	for unwanted := kept &^ to.Attr(); unwanted != 0; {
		i := bit(unwanted)
		if m.off[i] == "" {
			return dst, false
		}
		dst = append(append(dst, m.off[i]...), ';')
		unwanted, kept = unwanted&^m.ends[i], kept&^(m.ends[i]|m.mayEnd[i])
	}
	for added := to.Attr() &^ kept; added != 0; added &= added - 1 {
		dst = append(append(dst, m.on[bit(added)]...), ';')
	}
	if to.FG() != from.FG() {
		dst = m.appendColor(dst, foreground, to.FG())
	}
	if to.BG() != from.BG() {
		dst = m.appendColor(dst, background, to.BG())
	}
	return dst, m.colors.defaults || !takesColorAway(from, to)
}

// Distance estimates the cost of going from one look to another, as if the terminal merged.
func Distance(from, to cell.Look) int {
	if from == to {
		return 0
	}
	added, removed := to.Attr()&^from.Attr(), from.Attr()&^to.Attr()
	byChange := 2*bits.OnesCount32(uint32(added)) + 3*bits.OnesCount32(uint32(removed))
	byReset := 2 + 2*bits.OnesCount32(uint32(to.Attr()))
	fg, bg := weight(to.FG()), weight(to.BG())
	if to.FG() != from.FG() {
		byChange += fg
	}
	if to.BG() != from.BG() {
		byChange += bg
	}
	if to.FG() != color.Default {
		byReset += fg
	}
	if to.BG() != color.Default {
		byReset += bg
	}
	return len(dialect.CSI) + min(byChange, byReset)
}
