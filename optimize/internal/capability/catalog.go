package capability

import (
	"slices"
	"strings"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// A Catalog finds the capabilities of one terminal.
type Catalog struct {
	Entry       *terminfo.Entry
	ECMA, Xterm bool // as package dialect judges the entry
	Limits      dialect.Limits
	Verbatim    bool // LF reaches the terminal unchanged, and not as CR LF

	term   *terminfo.Terminal
	hidden []string
}

// NewCatalog returns the Catalog of t.
func NewCatalog(t *terminfo.Terminal, limits dialect.Limits, verbatim bool) Catalog {
	e := t.Entry()
	return Catalog{Entry: e, ECMA: dialect.ECMA(e), Xterm: dialect.Xterm(e), Limits: limits, Verbatim: verbatim, term: t}
}

// Without returns a Catalog in which the terminal lacks the named capabilities.
func (c Catalog) Without(names ...string) Catalog {
	c.hidden = names
	return c
}

// Source returns a capability as the entry has it, or "".
func (c Catalog) Source(name string) string {
	if slices.Contains(c.hidden, name) {
		return ""
	}
	s, _ := c.Entry.Str(name)
	return s
}

// Has reports whether the entry has a capability that is not empty.
func (c Catalog) Has(name string) bool { return c.Source(name) != "" }

// Find returns a capability for use with Cost and Send.
func (c Catalog) Find(name string) String {
	source := c.Source(name)
	if !strings.ContainsAny(source, "%$") {
		return String{literal: source}
	}
	return String{sequence: c.term.Sequence(name)}
}

// Both returns two capabilities of which one undoes the other, or neither if one is missing.
func (c Catalog) Both(on, off string) (String, String) {
	if !c.Has(on) || !c.Has(off) {
		return String{}, String{}
	}
	return c.Find(on), c.Find(off)
}

// Numeric returns a capability that takes one number or two, for use with Cost1 and Send1, or Cost2 and Send2.
func (c Catalog) Numeric(name string, parameters int) String {
	source := c.Source(name)
	undelayed, delay, delayed := strings.Cut(source, "$<")
	spelt, ok := controlSequence(undelayed, parameters)
	if ok && c.ECMA && !delayed {
		return spelt
	}
	found := c.Find(name)
	if ok && c.ECMA && strings.Index(delay, ">") == len(delay)-1 {
		if _, plain := found.Spelling(1, 1); plain { // the delay counts for nothing on this line
			return spelt
		}
	}
	if !c.Verbatim && strings.Contains(source, "%c") {
		found.trial = new(terminfo.Output)
	}
	return found
}

// Repeater returns an action by the names of its two forms.
func (c Catalog) Repeater(once, counted string) Repeater {
	return Repeater{c.Find(once), c.Numeric(counted, 1)}
}

// controlSequence recognises a source that is nothing but CSI, the parameters and a final byte.
func controlSequence(source string, parameters int) (s String, ok bool) {
	rest, isCSI := strings.CutPrefix(source, dialect.CSI)
	rest, fromOne := strings.CutPrefix(rest, "%i")
	final, isPlain := strings.CutPrefix(rest, [...]string{1: "%p1%d", 2: "%p1%d;%p2%d"}[parameters])
	// Where addresses count from 0, nobody knows what the terminal takes for an omitted one.
	if !isCSI || !isPlain || len(final) != 1 || !fromOne && strings.Contains("GHdfr`", final) {
		return s, false
	}
	if s.final = final[0]; fromOne {
		s.base = 1
	}
	return s, true
}
