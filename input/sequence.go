package input

import (
	"bytes"

	"github.com/curses/curses/internal/ecma48"
)

// This file tells the sequences of ECMA-48 from keys. People type the same bytes: Alt+[
// is CSI, Alt+O is SS3, and Alt with ], P, X, ^ or _ opens a control string. So a sequence that
// breaks off before it is unmistakable is read again as keys.

const (
	esc     = ecma48.ESC
	del     = ecma48.DEL
	ss3Byte = 0x8f
	csiByte = 0x9b
)

// A sequenceKind is the byte that follows ESC.
type sequenceKind byte

const (
	csi sequenceKind = '['
	ss3 sequenceKind = 'O'
	osc sequenceKind = ']'
	dcs sequenceKind = 'P'
	apc sequenceKind = '_'
	pm  sequenceKind = '^'
	sos sequenceKind = 'X'
)

// introducer returns the kind of sequence that p would start, and the size of its opening.
func introducer(p []byte, eightBit bool) (kind sequenceKind, size int) {
	switch {
	case p[0] == esc && len(p) > 1:
		return sequenceKind(p[1]), 2
	case p[0] == csiByte && eightBit:
		return csi, 1
	case p[0] == ss3Byte && eightBit:
		return ss3, 1
	}
	return 0, 0
}

// scanSequence reports false if p does not start with a sequence.
func (d *Decoder) scanSequence(p []byte, final bool) (token, bool) {
	p = p[:min(len(p), maxSequence)]
	switch kind, start := introducer(p, d.eightBit); {
	case kind == csi, kind == ss3:
		return d.scanControl(p, kind, start, final)
	case ecma48.OpensString(byte(kind)):
		return scanString(p, kind, start, final)
	}
	return token{}, false
}

// scanControl scans a CSI or SS3 sequence, whose body is p[start:].
func (d *Decoder) scanControl(p []byte, kind sequenceKind, start int, final bool) (token, bool) {
	body := p[start:]
	if kind == csi && bytes.HasPrefix(body, []byte("M")) {
		return scanX10(p, start+1, final), true
	}
	n, end := keyBodyEnd(kind, body)
	switch {
	case end == ecma48.Complete:
		t := d.controlToken(kind, body[:n])
		t.size = start + n
		return t, true
	case end == ecma48.Unfinished && len(p) == maxSequence:
		return token{key: KEY_UNKNOWN, size: len(p), tail: controlTail}, true
	case end == ecma48.Unfinished && !final && n == 0:
		return token{}, true
	case end == ecma48.Unfinished && !final:
		return token{wait: sequenceWait}, true
	}
	return token{key: KEY_UNKNOWN, size: start + n}, n > 0
}

// keyBodyEnd is ecma48.ControlEnd, but for the three places where keyboards depart from ECMA-48.
func keyBodyEnd(kind sequenceKind, body []byte) (int, ecma48.Ending) {
	digits := len(body) - len(bytes.TrimLeft(body, "0123456789"))
	switch {
	case digits == len(body):
		return digits, ecma48.Unfinished
	case kind == ss3 && body[0] == ' ': // the keypad's space
		return 1, ecma48.Complete
	case kind == csi && digits > 0 && body[digits] == '$': // rxvt's Shift
		return digits + 1, ecma48.Complete
	case kind == csi && body[0] == '[': // the Linux console's F1 to F5
		if len(body) == 1 {
			return 1, ecma48.Unfinished
		}
		if 'A' <= body[1] && body[1] <= 'E' {
			return 2, ecma48.Complete
		}
	}
	return ecma48.ControlEnd(body)
}

// scanString scans a control string, whose body is p[start:]. None is a key. A control breaks it off, so that
// Enter and Ctrl-C get through.
func scanString(p []byte, kind sequenceKind, start int, final bool) (token, bool) {
	n, end := ecma48.StringEnd(p[start:])
	t := token{key: KEY_UNKNOWN, size: start + n}
	reply := isReply(kind, p[start:t.size])
	switch {
	case end == ecma48.Complete:
		return t, true
	case end == ecma48.Unfinished && len(p) == maxSequence:
		t.tail = stringTail
		return t, true
	case end == ecma48.Unfinished && !final && reply:
		return token{wait: sequenceWait}, true
	case end == ecma48.Unfinished && !final:
		return token{}, true
	}
	return t, reply
}

// isReply reports whether a control string opens as terminals' replies do, and typing does not.
func isReply(kind sequenceKind, body []byte) bool {
	afterNumber := bytes.TrimLeft(body, "0123456789")
	switch kind {
	case osc: // 11;rgb:...
		return len(afterNumber) < len(body) && bytes.HasPrefix(afterNumber, []byte(";"))
	case dcs: // 1$r, 1+r, >|, !|
		return len(afterNumber) > 1 && bytes.ContainsAny(afterNumber[:1], "$+>!")
	case apc: // kitty's graphics: Gi=1;OK
		return len(body) > 2 && body[0] == 'G' && body[2] == '='
	}
	return false
}

// A tail is the part of a sequence that lies beyond maxSequence.
type tail uint8

const (
	noTail tail = iota
	controlTail
	stringTail
)

// discard returns p without the tail, and the tail again if p ran out before its end.
func (t tail) discard(p []byte) ([]byte, tail) {
	n, end := 0, ecma48.Complete
	switch t {
	case controlTail:
		n, end = ecma48.ControlEnd(p)
	case stringTail:
		n, end = ecma48.StringEnd(p)
	}
	if end == ecma48.Unfinished {
		return p[n:], t
	}
	return p[n:], noTail
}
