package model

import "bytes"

// renditions is the part of SGR and of the character sets that an entry may be sent.
type renditions struct {
	learning        bool // what is sent comes from the entry itself, and is added to the lists
	codes           [108]bool
	designations    map[functionKey]bool
	indexedColors   int // how many there are by 38;5
	directColors    bool
	underlineStyles bool
	resetEndsFont   bool
}

const (
	shiftOut = '\x0e'
	shiftIn  = '\x0f'
)

// setPen reports whether f is a function of the pen, and performs it if so.
func (r *renditions) setPen(t *Terminal, f function) bool {
	if f.functionKey == renditionKey {
		r.selectRenditions(t, f.text)
		return true
	}
	set := letters
	if f.final == '0' {
		set = graphics
	}
	designates := f.final == '0' || f.final == 'B'
	switch {
	case !r.learning && !r.designations[f.functionKey]:
		return false
	case f.intro == 0 && (f.final == shiftOut || f.final == shiftIn):
		t.charset.shifted = f.final == shiftOut
	case f.intro == '(' && designates:
		t.charset.g0 = set
	case f.intro == ')' && designates:
		t.charset.g1 = set
	default:
		return false
	}
	if r.learning {
		r.designations[f.functionKey] = true
	}
	return true
}

// sgrFields walks the parameters of SGR.
type sgrFields struct {
	rest      []byte
	separator byte
	done      bool
}

func (s *sgrFields) next() []byte {
	if s.done {
		return []byte("missing")
	}
	field, rest, more := bytes.Cut(s.rest, []byte{s.separator})
	s.rest, s.done = rest, !more
	return field
}

func (s *sgrFields) number() int { return parameter(s.next(), 0) }

func (r *renditions) selectRenditions(t *Terminal, text []byte) {
	for fields := (sgrFields{rest: text, separator: ';'}); !fields.done && t.err == nil; {
		parts := sgrFields{rest: fields.next(), separator: ':'}
		code := parts.number()
		switch {
		case !r.allows(code):
			t.undefined("SGR %d, which the entry does not list", code)
		case (code == 38 || code == 48 || code == 58) && parts.done:
			t.setRenditionColor(code, r.extendedColor(t, &fields))
		case code == 38 || code == 48 || code == 58:
			t.setRenditionColor(code, r.extendedColor(t, &parts))
		case code == 4 && !parts.done && r.underlineStyles:
			t.setUnderlineStyle(parts.number())
		default:
			r.selectRendition(t, code)
		}
		if !parts.done {
			t.undefined("SGR %d with too many parts", code)
		}
	}
	t.recognizeOriginalColors()
}

// recognizeOriginalColors serves entries whose way to the default colours is to select them by number.
func (t *Terminal) recognizeOriginalColors() {
	if t.pen.Fg == t.original[foreground] {
		t.pen.Fg = Default
	}
	if t.pen.Bg == t.original[background] {
		t.pen.Bg = Default
	}
}

func (r *renditions) allows(code int) bool {
	if code < 0 || code >= len(r.codes) {
		return false
	}
	r.codes[code] = r.codes[code] || r.learning
	return r.codes[code]
}

// extendedColor reads what follows 38, 48 or 58.
func (r *renditions) extendedColor(t *Terminal, s *sgrFields) Color {
	switch form := s.number(); {
	case form == 5:
		if n := s.number(); n >= 0 && n < r.indexedColors {
			return Index(n)
		}
	case form == 2 && r.directColors && !t.options.GNUScreen:
		if s.separator == ':' && bytes.Count(s.rest, []byte(":")) == 3 {
			s.next() // the colour space
		}
		if red, green, blue := s.number(), s.number(), s.number(); uint(red|green|blue) <= 0xff {
			return RGB(uint8(red), uint8(green), uint8(blue))
		}
	}
	t.undefined("a colour that the entry does not have")
	return doubtful
}

func (t *Terminal) setRenditionColor(code int, c Color) {
	switch code / 10 {
	case 3, 9:
		t.pen.Fg = c
	case 4, 10:
		t.pen.Bg = c
	default:
		t.pen.UnderlineColor = c
	}
}

func (t *Terminal) setUnderlineStyle(n int) {
	const dashed = 5
	t.pen.UnderlineStyle = 0
	switch {
	case n < 0 || n > dashed:
		t.undefined("underline style %d", n)
	case n == 0:
		t.turnOff(Underline)
	case n == 1:
		t.turnOn(Underline)
	default:
		t.turnOn(Underline)
		t.pen.UnderlineStyle = uint8(n)
	}
}

var (
	startedBy = [...]Attr{1: Bold, 2: Dim, 3: Italic, 5: Blink, 7: Reverse, 8: Invisible, 9: Strike}
	endedBy   = [...]Attr{22: Bold | Dim, 23: Italic, 25: Blink, 27: Reverse, 28: Invisible, 29: Strike}
)

func (r *renditions) selectRendition(t *Terminal, code int) {
	switch tens, units := code/10, code%10; {
	case code == 0:
		r.reset(t)
	case code == 4:
		t.setUnderlineStyle(1)
	case code == 24:
		t.setUnderlineStyle(0)
	case code < len(startedBy) && startedBy[code] != 0:
		t.turnOn(startedBy[code])
	case code == 22 && t.options.GNUScreen:
		t.turnOff(endedBy[code])
		t.doubt(t.pen.Attr & Italic) // SGR 3 is its standout, which it ends too
	case code < len(endedBy) && endedBy[code] != 0:
		t.turnOff(endedBy[code])
	case code == 10:
		t.charset.font = letters
	case code == 11 || code == 12:
		t.charset.font = graphics
	case code == 39 || code == 49 || code == 59:
		t.setRenditionColor(code, Default)
	case (tens == 3 || tens == 4) && units < 8:
		t.setRenditionColor(code, Index(units))
	case (tens == 9 || tens == 10) && units < 8:
		t.setRenditionColor(code, Index(8+units))
	default:
		t.undefined("SGR %d, whose meaning varies", code)
	}
}

// reset is SGR 0. By ECMA-48 it ends an alternate font; on the Linux console and its like it does not.
func (r *renditions) reset(t *Terminal) {
	t.resetPen()
	switch {
	case r.resetEndsFont:
		t.charset.font = letters
	case t.charset.font == graphics:
		t.charset.font = doubtfulSet
	}
}
