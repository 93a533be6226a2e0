package model

import (
	"bytes"
	"strings"
)

// A twinReader reads what Twin spells.
type twinReader struct {
	byControl [' '][]capability
	byCode    map[byte]twinSequence
}

// A twinSequence is all the capabilities that have one spelling.
type twinSequence struct {
	twinCapability
	meanings []capability
}

func newTwinReader(tr *traits) *twinReader {
	r := &twinReader{byCode: map[byte]twinSequence{}}
	codes := map[string]byte{}
	for i, c := range twinCapabilities {
		switch s := spelling(tr.entry, c.name); {
		case s == "" || s == " " || s == "\r\n" || s == risReset:
		case len(s) == 1:
			r.byControl[s[0]] = append(r.byControl[s[0]], c.name)
		case codes[s] == 0:
			codes[s] = twinCodes[i]
			r.byCode[codes[s]] = twinSequence{c, []capability{c.name}}
		default:
			first := r.byCode[codes[s]]
			r.byCode[codes[s]] = twinSequence{first.twinCapability, append(first.meanings, c.name)}
		}
	}
	learnTwinPen(tr)
	return r
}

func (r *twinReader) control(t *Terminal, p []byte) int {
	switch b := p[0]; {
	case b >= ' ':
		return 0
	case b == decimalLead || b == binaryLead:
		return r.sequence(t, p)
	case b == '\x1b':
		return twinEscape(t, p)
	case b == '\n':
		t.lineFeed(r.byControl[b])
	case r.byControl[b] == nil:
		return 0
	default:
		t.perform(r.byControl[b], once)
	}
	return 1
}

func twinEscape(t *Terminal, p []byte) int {
	switch {
	case bytes.HasPrefix(p, []byte(sgrReset)):
		t.resetPen()
		return len(sgrReset)
	case bytes.HasPrefix(p, []byte(risReset)) && spelling(t.entry, "clear") == risReset:
		t.perform([]capability{fullReset}, once)
		return len(risReset)
	case bytes.HasPrefix([]byte(sgrReset), p):
		return t.cut(p)
	}
	t.undefined("an escape sequence that is no capability of this entry")
	return min(len(p), 2)
}

func (r *twinReader) sequence(t *Terminal, p []byte) int {
	rest := bytes.TrimLeft(p, string(rune(p[0])))
	if len(rest) == 0 {
		return t.cut(p)
	}
	s, ok := r.byCode[rest[0]]
	if !ok {
		t.undefined("a sequence that is no capability of this entry")
		return len(p) - len(rest) + 1
	}
	a, size := twinArguments(s.twinCapability, p[0] == binaryLead, rest[1:])
	if size < 0 {
		return t.cut(p)
	}
	end := len(p) - len(rest) + 1 + size
	switch {
	case t.options.CRLF && bytes.IndexByte(p[:end], '\n') >= 0:
		t.undefined("a parameter of %s is LF, which the line turns into CR LF", s.name)
	case min(a[0], a[1]) < 0:
		t.undefined("a parameter of %s is not a natural number", s.name)
	default:
		s.perform(t, a)
	}
	return end
}

func (s twinSequence) perform(t *Terminal, a arguments) {
	switch {
	case actions[s.name] == nil:
		t.setTwinPen(s.meanings, a)
	case s.name == "smir" && t.insertToggles:
		t.inserting = !t.inserting
	case s.family == entering || s.family == leaving:
		for i := range s.meanings {
			t.perform(s.meanings[i:i+1], a)
		}
	default:
		t.perform(s.meanings, a)
	}
}

// twinArguments reads the parameters that p begins with. Their size is negative if p is too short.
func twinArguments(c twinCapability, binary bool, p []byte) (a arguments, size int) {
	if c.name == "sgr" {
		return sgrArguments(p)
	}
	a = once
	for i := range c.params {
		n := bytes.IndexByte(p[size:], ';')
		switch {
		case size < len(p) && c.name == "rep" && i == 0:
			a[i], n = int(p[size]), 0
		case size < len(p) && binary:
			a[i], n = int(p[size]&del), 0 // %c sends 0 as 0x80
		case n < 0:
			return a, -1
		default:
			a[i] = decimal(p[size : size+n])
		}
		size += n + 1
	}
	return a, size
}

// sgrArguments returns the parameters that are set as one Attr.
func sgrArguments(p []byte) (a arguments, size int) {
	digits, _, ok := bytes.Cut(p, []byte(";"))
	if !ok {
		return a, -1
	}
	for _, d := range digits {
		if i := strings.IndexByte("12345678", d); i >= 0 {
			a[0] |= 1 << i
		}
	}
	return a, len(digits) + 1
}

// decimal returns the value of digits, or -1 if they are none, too many, or not all digits.
func decimal(digits []byte) int {
	const maxDigits = 9
	if len(digits) == 0 || len(digits) > maxDigits {
		return -1
	}
	n := 0
	for _, d := range digits {
		if d < '0' || d > '9' {
			return -1
		}
		n = n*10 + int(d-'0')
	}
	return n
}
