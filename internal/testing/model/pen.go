package model

import (
	"fmt"
	"strings"
)

// Attr is a set of attributes as they look. An entry whose smso is its rev never shows Standout.
type Attr uint16

// The first eight are in the order of the parameters of sgr and of the bits of ncv.
const (
	Standout Attr = 1 << iota
	Underline
	Reverse
	Blink
	Dim
	Bold
	Invisible
	Protected
	Italic
	Strike

	showOnBlank = Standout | Underline | Reverse | Strike
)

// A highlight is an attribute with its capabilities.
type highlight struct {
	attr       Attr
	name       string
	start, end capability
	ncv        int
}

var highlights = []highlight{
	{Standout, "standout", "smso", "rmso", 1},
	{Underline, "underline", "smul", "rmul", 2},
	{Reverse, "reverse", "rev", "", 4},
	{Blink, "blink", "blink", "", 8},
	{Dim, "dim", "dim", "", 16},
	{Bold, "bold", "bold", "", 32},
	{Invisible, "invisible", "invis", "", 64},
	{Protected, "protected", "prot", "", 128},
	{Italic, "italic", "sitm", "ritm", 32768},
	{Strike, "strike", "smxx", "rmxx", 0},
}

// sgrHighlights are those that sgr has a parameter for.
var sgrHighlights = highlights[:8]

func (a Attr) String() string {
	var names []string
	for _, h := range highlights {
		if a&h.attr != 0 {
			names = append(names, h.name)
		}
	}
	if names == nil {
		return "normal"
	}
	return strings.Join(names, "+")
}

// withColor returns the looks of the attributes that ncv allows beside a colour.
func (tr *traits) withColor() Attr {
	var allowed Attr
	for _, h := range highlights {
		if tr.ncv&h.ncv == 0 {
			allowed |= tr.looks[h.start] | tr.sgrLooks[h.start]
		}
	}
	return allowed
}

// Color is Default, a palette index or an RGB value.
type Color uint32

// The top byte of a Color says what the rest is.
const (
	Default Color = iota << 24
	indexed
	direct
	paired // a number given to scp
	doubtful

	colorValue Color = 1<<24 - 1
)

// Index returns a colour of the palette, in the order of setaf.
func Index(n int) Color { return indexed | Color(n) }

// RGB returns a direct colour.
func RGB(r, g, b uint8) Color { return direct | Color(r)<<16 | Color(g)<<8 | Color(b) }

func (c Color) String() string {
	switch value := uint32(c & colorValue); c &^ colorValue {
	case Default:
		return "default"
	case indexed:
		return fmt.Sprint(value)
	case direct:
		return fmt.Sprintf("#%06x", value)
	case paired:
		return fmt.Sprint("pair ", value)
	}
	return "doubtful"
}

// A side is one of the colours of a pen.
type side uint8

const (
	foreground side = iota
	background
	underlining
)

// resolve looks up a pair of scp, whose cells change with its definition.
func (t *Terminal) resolve(c Color, s side) Color {
	if c&^colorValue != paired {
		return c
	}
	if pair, ok := t.pairs[int(c&colorValue)]; ok {
		return pair[s]
	}
	return doubtful
}

// A Pen is all that text is drawn with.
type Pen struct {
	Attr           Attr
	UnderlineStyle uint8 // the n of SGR 4:n, or 0 for a single line
	Fg, Bg         Color
	UnderlineColor Color
	Link           string
}

func (p Pen) String() string {
	s := fmt.Sprintf("%v, %v on %v", p.Attr, p.Fg, p.Bg)
	if p.UnderlineStyle != 0 || p.UnderlineColor != Default {
		s += fmt.Sprintf(", underline style %d in %v", p.UnderlineStyle, p.UnderlineColor)
	}
	if p.Link != "" {
		s += ", link " + p.Link
	}
	return s
}

type characterSet uint8

const (
	letters characterSet = iota
	graphics
	doubtfulSet
)

// A charset holds the three ways into line graphics: designating G0, shifting to G1, and an SGR font.
type charset struct {
	g0, g1, font characterSet
	shifted      bool
}

func (c charset) current() characterSet {
	switch {
	case c.font != letters:
		return c.font
	case c.shifted:
		return c.g1
	}
	return c.g0
}

// A brush is the pen together with what the entry does not promise about it.
type brush struct {
	pen     Pen
	doubted Attr // may be on or off, and are absent from pen
	charset charset
}

func (b brush) String() string {
	s := b.pen.String()
	if b.doubted != 0 {
		s += ", perhaps " + b.doubted.String()
	}
	return s + [...]string{"", ", in ACS", ", perhaps in ACS"}[b.charset.current()]
}

func (b *brush) turnOn(a Attr)  { b.pen.Attr, b.doubted = b.pen.Attr|a, b.doubted&^a }
func (b *brush) turnOff(a Attr) { b.pen.Attr, b.doubted = b.pen.Attr&^a, b.doubted&^a }
func (b *brush) doubt(a Attr)   { b.pen.Attr, b.doubted = b.pen.Attr&^a, b.doubted|a }

// resetPen is SGR 0. A link is no graphic rendition, so it stays.
func (b *brush) resetPen() { b.pen, b.doubted = Pen{Link: b.pen.Link}, 0 }

// mayBecome puts in doubt every part of the brush in which other differs.
func (b *brush) mayBecome(other brush) {
	b.doubt(b.pen.Attr ^ other.pen.Attr | other.doubted)
	if b.pen.Fg != other.pen.Fg {
		b.pen.Fg = doubtful
	}
	if b.pen.Bg != other.pen.Bg {
		b.pen.Bg = doubtful
	}
	if b.charset.current() != other.charset.current() {
		b.charset = charset{g0: doubtfulSet, g1: b.charset.g1}
	}
}

// canEnd reports whether the entry has a way to turn an attribute off.
func (tr *traits) canEnd(h highlight) bool {
	return tr.has("sgr0") || tr.has(h.end) || tr.has("sgr") && h.attr <= Protected
}

func (t *Terminal) scrambleBrush() {
	for _, h := range highlights {
		if t.canEnd(h) && t.markerWidth == 0 && !t.permanent {
			t.doubt(t.looks[h.start] &^ t.toggling)
		}
	}
	if t.has("op") && t.number("colors") > 1 && !t.permanent && (t.markerWidth == 0 || !t.marksColors) {
		if t.has("setaf") || t.has("setf") || t.has("scp") {
			t.pen.Fg = doubtful
		}
		if t.has("setab") || t.has("setb") || t.has("scp") {
			t.pen.Bg = doubtful
		}
	}
	if t.has("smacs", "rmacs") && !t.lacksLines && (t.markerWidth == 0 || !t.marksLines) {
		t.charset = t.altCharset
	}
}
