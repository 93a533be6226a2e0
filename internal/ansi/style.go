package ansi

import (
	"bytes"
	"math"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

// Style is what a stream has asked for. The zero Style is plain text.
type Style struct {
	Attr              attr.Attr
	FG, BG, Underline color.Color
	Link              string // as EscapeLink leaves it
}

// Underlines is every kind of underline. Text has one of them at most.
const Underlines = attr.Underline | attr.DoubleUnderline | attr.CurlyUnderline | attr.DottedUnderline | attr.DashedUnderline

// underlineKinds is what follows the colon in 4:3.
var underlineKinds = [...]attr.Attr{0, attr.Underline, attr.DoubleUnderline, attr.CurlyUnderline, attr.DottedUnderline, attr.DashedUnderline}

// switches has the attributes that each parameter turns off, and then on.
var switches = [...]struct{ off, on attr.Attr }{
	1: {on: attr.Bold}, 2: {on: attr.Dim}, 3: {on: attr.Italic}, 4: {Underlines, attr.Underline},
	5: {on: attr.Blink}, 6: {on: attr.Blink}, 7: {on: attr.Reverse}, 8: {on: attr.Invisible}, 9: {on: attr.Strike},
	21: {Underlines, attr.DoubleUnderline}, 22: {off: attr.Bold | attr.Dim}, 23: {off: attr.Italic}, 24: {off: Underlines},
	25: {off: attr.Blink}, 27: {off: attr.Reverse}, 28: {off: attr.Invisible}, 29: {off: attr.Strike},
}

// The number after 38, 48 or 58 says how the colour is given.
const (
	byComponents = 2
	byIndex      = 5
)

// parameters reads the numbers of a sequence. A semicolon parts parameters, and a colon the numbers within one.
type parameters struct {
	rest []byte
	end  byte // the separator after the number last read, or 0 after the last one
}

func (p *parameters) next() int {
	digits := p.rest
	if i := bytes.IndexAny(digits, ":;"); i >= 0 {
		digits, p.end, p.rest = digits[:i], digits[i], digits[i+1:]
	} else {
		p.end, p.rest = 0, nil
	}
	return number(digits)
}

// number reads digits. None is 0, and a huge number is held at one that means nothing.
func number(digits []byte) (n int) {
	for _, d := range digits {
		n = min(10*n+int(d-'0'), math.MaxUint16)
	}
	return n
}

// obeySGR skips a parameter that is unknown or malformed and obeys the others, as terminals do.
func (s *Style) obeySGR(body []byte) {
	for p := (parameters{body, ';'}); p.end != 0; {
		switch n := p.next(); {
		case n == 38:
			p.readColor(&s.FG)
		case n == 48:
			p.readColor(&s.BG)
		case n == 58:
			p.readColor(&s.Underline)
		case p.end != ':':
			s.obey(n)
		case n == 4:
			if kind := p.next(); kind < len(underlineKinds) {
				s.Attr = s.Attr&^Underlines | underlineKinds[kind]
			}
		}
		for p.end == ':' {
			p.next()
		}
	}
}

// obey takes a parameter that is one number.
func (s *Style) obey(n int) {
	switch {
	case n == 0:
		*s = Style{Link: s.Link}
	case n < len(switches):
		s.Attr = s.Attr&^switches[n].off | switches[n].on
	case n >= 30 && n <= 37:
		s.FG = color.Index(n - 30)
	case n >= 40 && n <= 47:
		s.BG = color.Index(n - 40)
	case n >= 90 && n <= 97:
		s.FG = color.Index(n - 90 + 8)
	case n >= 100 && n <= 107:
		s.BG = color.Index(n - 100 + 8)
	case n == 39:
		s.FG = color.Default
	case n == 49:
		s.BG = color.Default
	case n == 59:
		s.Underline = color.Default
	}
}

// readColor reads what follows 38, 48 or 58, and sets c unless that is malformed. The spellings are
// ;5;n and ;2;r;g;b, the same with colons, and :2:space:r:g:b, whose colour space is ignored.
func (p *parameters) readColor(c *color.Color) {
	if p.end == 0 {
		return
	}
	first := p.end
	kind := p.next()
	var room [4]int
	values := room[:0]
	if p.end == ':' {
		for p.end == ':' && len(values) < len(room) {
			values = append(values, p.next())
		}
	} else if first == ';' {
		for p.end == ';' && (kind == byIndex && len(values) < 1 || kind == byComponents && len(values) < 3) {
			values = append(values, p.next())
		}
	}
	switch n := len(values); {
	case kind == byIndex && n >= 1 && values[0] <= math.MaxUint8:
		*c = color.Index(values[0])
	case kind == byComponents && n >= 3 && max(values[n-3], values[n-2], values[n-1]) <= math.MaxUint8:
		*c = color.RGB(uint8(values[n-3]), uint8(values[n-2]), uint8(values[n-1]))
	}
}
