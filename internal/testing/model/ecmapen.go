package model

import (
	"errors"
	"regexp"
	"strings"
)

// A penProbe learns the renditions of an entry, by sending its own strings to a pen.
type penProbe struct {
	*traits
	*renditions
	err error
}

// listPen fails unless each capability of the pen does, by ECMA-48, what its name says.
func (r *ecmaReader) listPen(tr *traits) error {
	r.renditions = renditions{
		learning: true, designations: map[functionKey]bool{}, resetEndsFont: resetEndsFont(tr),
		indexedColors: 256, directColors: true,
	}
	p := &penProbe{traits: tr, renditions: &r.renditions}
	p.learnCharsets()
	p.learnColors()
	p.learnAttributes()
	p.learnExtensions()
	r.learning = false
	if tr.marks {
		return errors.New("its attributes do not belong to cells")
	}
	return p.err
}

var primaryFont = regexp.MustCompile(`[\[;]10[;m]`)

// resetEndsFont reports whether the entry itself relies on SGR 0 to leave an alternate font.
func resetEndsFont(tr *traits) bool {
	return !primaryFont.MatchString(expansion(tr.entry, "rmacs")) ||
		sgrHeeds(tr.entry, sgrACS) && !primaryFont.MatchString(expansion(tr.entry, "sgr"))
}

// after returns what a brush becomes when a capability sends the given bytes.
func (p *penProbe) after(b brush, name capability, sent string) brush {
	t := &Terminal{traits: p.traits, brush: b}
	functions := readFunctions(sent)
	p.require(name, sent == "" || functions != nil)
	for _, f := range functions {
		p.require(name, p.setPen(t, f) && t.err == nil)
	}
	return t.brush
}

func (p *penProbe) send(b brush, name capability, args ...any) brush {
	return p.after(b, name, expansion(p.entry, name, args...))
}

func (p *penProbe) require(name capability, ok bool) {
	if !ok && p.err == nil {
		p.err = unlike(p.traits, name)
	}
}

func (p *penProbe) learnCharsets() {
	p.firstCharset = charset{g1: graphics}
	if strings.Contains(spelling(p.entry, "enacs"), "\x1b)") {
		p.firstCharset.g1 = doubtfulSet
	}
	p.altCharset = p.send(brush{charset: p.firstCharset}, "smacs").charset
	enabled := p.send(brush{charset: p.firstCharset}, "enacs")
	p.require("enacs", enabled.charset.current() == letters)
	on := p.send(enabled, "smacs")
	p.require("smacs", !p.has("smacs") || on.charset.current() == graphics && on.pen == Pen{})
	p.require("rmacs", p.send(on, "rmacs").charset.current() == letters)
	if sgrHeeds(p.entry, sgrACS) {
		inSGR := p.after(enabled, "sgr", sgrWith(p.entry, sgrACS))
		p.require("sgr", inSGR.charset.current() == graphics && inSGR.pen == Pen{})
		p.require("sgr", p.send(on, "sgr").charset.current() == letters)
	}
}

func (p *penProbe) learnColors() {
	restored := p.send(brush{pen: Pen{Fg: doubtful, Bg: doubtful}}, "op").pen
	p.require("op", !p.has("op") || restored.Fg != doubtful && restored.Bg != doubtful && restored.Attr == 0)
	for n := range min(p.paletteSize(), 256) {
		p.requireColor("setaf", n, Pen{Fg: Index(n)})
		p.requireColor("setab", n, Pen{Bg: Index(n)})
		if !p.has("setaf") {
			p.requireColor("setf", n, Pen{Fg: Index(swapRedAndBlue(n))})
			p.requireColor("setb", n, Pen{Bg: Index(swapRedAndBlue(n))})
		}
	}
	if p.isDirect() {
		p.requireColor("setaf", 0x123456, Pen{Fg: RGB(0x12, 0x34, 0x56)})
		p.requireColor("setab", 0x123456, Pen{Bg: RGB(0x12, 0x34, 0x56)})
	}
	if p.has("op") {
		p.original = [2]Color{restored.Fg, restored.Bg}
	}
}

func (p *penProbe) requireColor(name capability, n int, want Pen) {
	p.require(name, !p.has(name) || p.send(brush{}, name, n).pen == want)
}

func (p *penProbe) learnAttributes() {
	for i, h := range highlights {
		if h.attr == Protected {
			continue // it has no look, and ECMA-48 has no rendition for it
		}
		started := p.send(brush{}, h.start)
		p.looks[h.start] = started.pen.Attr
		p.require(h.start, !p.has(h.start) || started.pen.Attr != 0 && started.pen == Pen{Attr: started.pen.Attr})
		p.require(h.end, !p.has(h.end) || p.send(started, h.end).pen == Pen{})
		p.require("sgr0", !p.has("sgr0") || p.send(started, "sgr0").pen == Pen{})
		if i < len(sgrHighlights) && p.has("sgr") {
			set := p.after(brush{}, "sgr", sgrWith(p.entry, i)).pen
			p.sgrLooks[h.start] = set.Attr
			p.require("sgr", set.Attr != 0 || !sgrHeeds(p.entry, i))
			p.require("sgr", set == Pen{Attr: set.Attr} && p.send(started, "sgr").pen == Pen{})
		}
	}
}

// learnExtensions adds what xterm-likes have without listing it, and narrows what learning left open.
func (p *penProbe) learnExtensions() {
	allow := func(when bool, codes ...int) {
		for _, code := range codes {
			p.codes[code] = p.codes[code] || when
		}
	}
	p.directColors = p.xterm || p.isDirect() || p.entry.Flag("Tc") || p.entry.Flag("RGB") || p.has("setrgbf")
	p.underlineStyles = p.xterm || p.has("Smulx")
	p.indexedColors = min(p.number("colors"), 256)
	allow(p.xterm, 22, 25, 27, 28)
	allow(p.directColors, 38, 48)
	allow(p.xterm || p.has("Setulc"), 58, 59)
}
