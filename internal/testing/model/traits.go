package model

import (
	"regexp"
	"strings"

	"github.com/curses/curses/terminfo"
)

// A capability is the terminfo name of a string. The model's actions go by the same names.
type capability string

// traits is what an entry promises. The flags keep their terminfo names.
type traits struct {
	entry *terminfo.Entry

	am, bw, xenl, bce, msgr, mir, da, db, ndscr, hz, ul, os, eo, in bool

	cookies
	toggling         Attr // the looks that one string turns both on and off
	insertToggles    bool // smir is rmir
	lacksLines       bool // smacs is rmacs, which is a fault of the entry
	ncv              int
	tabs             int
	glyphs           [256]rune // by the byte that draws them
	glyphBytes       map[rune]byte
	pad              byte
	nelIsCRLF        bool
	underlinesByChar bool // uc, or an underscore under ul, is all there is

	// The rest is filled in by the reader.
	ecma, xterm  bool
	looks        map[capability]Attr // what each capability that starts an attribute shows
	sgrLooks     map[capability]Attr // what the matching parameter of sgr shows
	firstCharset charset
	altCharset   charset  // after smacs, but without enacs
	original     [2]Color // the foreground and background that stand for the default, if any do
}

func newTraits(e *terminfo.Entry) *traits {
	f := e.Flag
	tr := &traits{
		entry: e, looks: map[capability]Attr{}, sgrLooks: map[capability]Attr{},
		am: f("am"), bw: f("bw"), xenl: f("xenl"), bce: f("bce"), msgr: f("msgr"), mir: f("mir"), da: f("da"),
		db: f("db"), ndscr: f("ndscr"), hz: f("hz"), ul: f("ul"), os: f("os"), eo: f("eo"), in: f("in"),
	}
	tr.cookies = readCookies(e)
	tr.insertToggles, tr.lacksLines = tr.toggles("smir", "rmir"), tr.toggles("smacs", "rmacs")
	tr.ncv, tr.tabs = tr.number("ncv"), tr.number("it")
	tr.nelIsCRLF = spelling(e, "nel") == "\r\n" && spelling(e, "cr") == "\r"
	tr.underlinesByChar = (tr.has("uc") || tr.ul) && !tr.marks && !tr.has("smul") && !sgrHeeds(e, 1)
	if pad, _ := e.Str("pad"); pad != "" {
		tr.pad = pad[0]
	}
	tr.glyphBytes = glyphBytes(e)
	for glyph, b := range tr.glyphBytes {
		tr.glyphs[b] = max(tr.glyphs[b], glyph) // a byte may stand for several; any fixed choice will do
	}
	return tr
}

func (tr *traits) number(name string) int {
	n, ok := tr.entry.Num(name)
	if !ok {
		return 0
	}
	return n
}

// has reports whether the entry has all the capabilities, and none is empty.
func (tr *traits) has(names ...capability) bool {
	for _, name := range names {
		if spelling(tr.entry, name) == "" {
			return false
		}
	}
	return true
}

func (tr *traits) toggles(on, off capability) bool {
	return tr.has(on) && spelling(tr.entry, on) == spelling(tr.entry, off)
}

var delayPattern = regexp.MustCompile(`\$<([0-9.]+)([*/]*)>`)

func withoutDelays(s string) string {
	if !strings.Contains(s, "$<") {
		return s
	}
	return delayPattern.ReplaceAllString(s, "")
}

// spelling returns a capability without its delays, or "" if it is absent.
func spelling(e *terminfo.Entry, name capability) string {
	s, _ := e.Str(string(name))
	return withoutDelays(s)
}

// expansion returns the bytes that a capability sends, or "" if it is absent.
func expansion(e *terminfo.Entry, name capability, args ...any) string {
	s, err := e.Expand(string(name), args...)
	if err != nil {
		return ""
	}
	return withoutDelays(s)
}
