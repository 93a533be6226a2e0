package input

import (
	"bytes"
	"slices"
	"time"
	"unicode"

	"github.com/curses/curses/internal/ecma48"
)

// A link can stall inside a sequence for longer than the decoder waits. The start has then gone to
// the program as Esc, Alt-[ or KEY_UNKNOWN, and cannot be taken back. This file keeps the rest from
// being typed as text: the decoder remembers the start, and tries the next bytes as its continuation.
//
//	ESC, silence, [<35;20;5M    KEY_ESC, KEY_MOUSE
//	ESC, silence, [1]           KEY_ESC, '[', '1', ']'

// A stall is the unfinished sequence that the last Flush gave up on. The zero value is none.
type stall struct {
	start        []byte
	unmistakable bool // nobody would have typed start
}

func newStall(held []byte, wait time.Duration) stall {
	if bytes.HasPrefix(held, []byte{esc, esc}) {
		held = held[1:] // the first was the Esc key
	}
	return stall{slices.Clone(held), wait > 0}
}

// resume takes the place of Decoder.next for the first bytes after a stall. It forgets the stall as soon as it can tell whether
// they are the rest of it.
func (d *Decoder) resume(dst []Event, p []byte, final bool) ([]Event, int) {
	s := d.stall
	if whole := slices.Concat(s.start, p); p[0] != esc && mayGoOn(whole) {
		t := d.scanPlain(whole, final)
		rest := t.size - len(s.start)
		switch s.judge(t, whole, final) {
		case undecided:
			d.wait = 0 // the bytes may be keys, so they wait no longer than Esc does
			if s.unmistakable || bytes.ContainsRune(p, ';') {
				d.wait = t.wait
			}
			return dst, 0
		case continuation:
			d.stall = stall{}
			return d.emit(dst, t, whole[:t.size]), rest
		}
	}
	d.stall = stall{}
	return d.next(dst, p, final)
}

// A verdict says what the bytes after a stall are.
type verdict uint8

const (
	undecided verdict = iota
	continuation
	unrelated
)

// judge decides whether the new bytes continue the stalled sequence. whole is the stalled start followed by those bytes.
func (s stall) judge(t token, whole []byte, final bool) verdict {
	sequence, after := whole[:t.size], whole[t.size:]
	rest := t.size - len(s.start)
	switch {
	case t.size == 0:
		return undecided
	case rest <= 0 || t.key == KEY_UNKNOWN && !isWholeReply(sequence):
		return unrelated
	case s.unmistakable || t.key == KEY_UNKNOWN || hasParameter(sequence):
		return continuation
	case t.key == KEY_MOUSE && !unicode.IsLower(rune(sequence[t.size-x10Length])):
		return continuation // an X10 report, unless it could be a word such as [Menu]
	case rest == 1 || t.key != KEY_MOUSE && !unicode.IsUpper(rune(sequence[t.size-1])):
		return unrelated
	// What is left, such as OA or [A, could also be the start of some text. So it has to stand alone.
	case len(after) == 0 && !final:
		return undecided
	case len(after) == 0 || after[0] == esc:
		return continuation
	}
	return unrelated
}

// mayGoOn reports whether a sequence is worth resuming. Any text can continue a control string, so
// of those only the two kinds that terminals commonly reply with are.
func mayGoOn(whole []byte) bool {
	kind, _ := introducer(whole, false)
	return kind != apc && kind != pm && kind != sos
}

// hasParameter reports whether s is a CSI sequence or a control string with a number in it.
func hasParameter(s []byte) bool {
	kind, _ := introducer(s, true)
	return kind != ss3 && kind != 0 && bytes.ContainsAny(s, "0123456789")
}

// isWholeReply reports whether an unknown sequence is complete, and has a form that terminals send
// and text does not have.
func isWholeReply(s []byte) bool {
	kind, start := introducer(s, true)
	body := s[start:]
	if kind != csi {
		_, end := ecma48.StringEnd(body)
		return end == ecma48.Complete && isReply(kind, body)
	}
	if string(body) == "0n" {
		return true // the terminal's status
	}
	_, end := ecma48.ControlEnd(body)
	return end == ecma48.Complete && hasParameter(s) && bytes.ContainsAny(body[:len(body)-1], "?>;") &&
		bytes.ContainsAny(body[len(body)-1:], "cnRtuy")
}
