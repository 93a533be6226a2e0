package input

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"
)

// maxPaste is the most input that one KEY_PASTE covers. A longer paste arrives in pieces.
const maxPaste = 8 << 20

// The markers of bracketed paste, after CSI.
const (
	pasteStart = "200~"
	pasteEnd   = "201~"
)

// A paste collects the text between the markers. The zero value is no paste.
type paste struct {
	end     []byte // the marker that will close it
	text    []byte
	options Options
}

// newPaste opens a paste that will end with the same form of CSI that its start marker has.
func newPaste(start []byte, o Options) paste {
	end := slices.Concat(bytes.TrimSuffix(start, []byte(pasteStart)), []byte(pasteEnd))
	return paste{end: end, options: o}
}

func (s *paste) open() bool { return s.end != nil }

// read takes text from p and returns how many bytes it used. It leaves what may be the start of the
// end marker.
func (s *paste) read(dst []Event, p []byte) ([]Event, int) {
	if at := bytes.Index(p, s.end); at >= 0 {
		used := at + len(s.end)
		return s.finish(s.add(dst, p[:at])), used
	}
	used := len(p)
	if at := bytes.LastIndexByte(p, s.end[0]); at >= 0 && bytes.HasPrefix(s.end, p[at:]) {
		used = at
	}
	return s.add(dst, p[:used]), used
}

// add collects p, and delivers a piece if the text has outgrown maxPaste.
func (s *paste) add(dst []Event, p []byte) []Event {
	if s.text = append(s.text, p...); len(s.text) <= maxPaste {
		return dst
	}
	// Neither a character nor CR LF is divided between pieces.
	cut := maxPaste
	for cut > maxPaste-(utf8.UTFMax-1) && !utf8.RuneStart(s.text[cut]) {
		cut--
	}
	if s.text[cut-1] == '\r' && s.text[cut] == '\n' {
		cut--
	}
	dst = append(dst, s.event(s.text[:cut]))
	s.text = append(s.text[:0], s.text[cut:]...)
	return dst
}

// finish delivers the text and lets go of its storage.
func (s *paste) finish(dst []Event) []Event {
	dst = append(dst, s.event(s.text))
	*s = paste{}
	return dst
}

func (s *paste) event(raw []byte) Event {
	if s.options.Latin1 {
		raw = fromLatin1(raw)
	}
	text := strings.ToValidUTF8(string(raw), string(utf8.RuneError))
	if !s.options.Exact {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return Event{Key: KEY_PASTE, Text: text}
}

func fromLatin1(raw []byte) []byte {
	text := make([]byte, 0, len(raw))
	for _, b := range raw {
		text = utf8.AppendRune(text, rune(b))
	}
	return text
}
