package window

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/input"
)

// maxLineInput is the most bytes that the user can put into a LineInput.
const maxLineInput = 1 << 20

// A LineInput is one line of text that the user edits, as with curses' getstr. The program hands it
// events from its own loop, and draws it. The zero LineInput is empty and ready for use.
// Unlike a Window, it is not safe for concurrent use.
type LineInput struct {
	// Password shows each character as an asterisk, and makes the whole text one word.
	Password bool

	text    lineText
	cursor  int   // a byte offset between two clusters
	scroll  place // the first column in view
	field   field
	killed  string // what Ctrl-Y puts back
	killing bool   // the last key killed text, so the next kill adds to it
}

// Text returns the text.
func (in *LineInput) Text() string { return in.text.slice(0, in.text.len()) }

// SetText replaces the text and puts the cursor at its end. Controls are treated as in a paste.
// It also forgets what Ctrl-Y would put back, so that a password cannot turn up in the next answer.
func (in *LineInput) SetText(s string) {
	s = oneLine(s)
	*in = LineInput{Password: in.Password, text: lineText{head: s}, cursor: len(s), field: in.field}
}

// Handle obeys a character, a paste or an editing key, and reports whether it did. The keys are
// readline's, and are listed in docs/drawing.md. All else is left to the program: Enter, Esc, Tab, Up
// and Down, Ctrl-D on an empty line, text that would make the line longer than 1 MiB, and the mouse,
// for which there is [LineInput.Click].
//
// In a paste, tabs and line ends become spaces. Line ends at its very end, and other controls, are dropped.
func (in *LineInput) Handle(ev input.Event) bool {
	if to, ok := in.killTarget(ev.Key); ok {
		in.kill(to)
		return true
	}
	if !in.edit(ev) {
		return false
	}
	in.killing = false
	return true
}

// killTarget returns how far a key deletes, if it is one that keeps the text for Ctrl-Y.
func (in *LineInput) killTarget(key input.Key) (offset int, ok bool) {
	switch key {
	case input.Ctrl | 'k':
		return in.text.len(), true
	case input.Ctrl | 'u':
		return 0, true
	case input.Ctrl | 'w':
		return in.wordStart(isNotSpace), true
	case input.Alt | input.KEY_BACKSPACE, input.Ctrl | input.KEY_BACKSPACE:
		return in.wordStart(isAlphanumeric), true
	case input.Alt | 'd', input.Ctrl | input.KEY_DC:
		return in.wordEnd(), true
	}
	return 0, false
}

func (in *LineInput) edit(ev input.Event) bool {
	switch ev.Key {
	case input.KEY_LEFT, input.Ctrl | 'b':
		in.cursor = in.before(in.cursor)
	case input.KEY_RIGHT, input.Ctrl | 'f':
		in.cursor = in.after(in.cursor)
	case input.KEY_HOME, input.Ctrl | 'a':
		in.cursor = 0
	case input.KEY_END, input.Ctrl | 'e':
		in.cursor = in.text.len()
	case input.Alt | 'b', input.Ctrl | input.KEY_LEFT, input.Alt | input.KEY_LEFT:
		in.cursor = in.wordStart(isAlphanumeric)
	case input.Alt | 'f', input.Ctrl | input.KEY_RIGHT, input.Alt | input.KEY_RIGHT:
		in.cursor = in.wordEnd()
	case input.KEY_BACKSPACE, input.Shift | input.KEY_BACKSPACE, input.Ctrl | 'h':
		in.replace(in.before(in.cursor), in.cursor, "")
	case input.KEY_DC, input.Ctrl | 'd':
		if in.text.len() == 0 && ev.Key != input.KEY_DC {
			return false
		}
		in.replace(in.cursor, in.after(in.cursor), "")
	case input.Ctrl | 't':
		in.transpose()
	case input.Ctrl | 'y':
		return in.insert(in.killed)
	case input.KEY_PASTE:
		return in.insert(oneLine(ev.Text))
	case input.Shift | ' ': // as some terminals report a space typed among capitals
		return in.insert(" ")
	default:
		r, ok := ev.Key.Rune()
		return ok && in.insert(string(r))
	}
	return true
}

func (in *LineInput) insert(s string) bool {
	fits := in.text.len()+len(s) <= maxLineInput
	if fits {
		in.replace(in.cursor, in.cursor, s)
	}
	return fits
}

// replace puts s in place of some bytes, and the cursor after the cluster that s then ends in.
func (in *LineInput) replace(from, to int, s string) {
	in.text.replace(from, to, s)
	if in.cursor = from + len(s); in.cursor > 0 && in.cursor < in.text.len() {
		in.cursor = in.after(in.before(in.cursor))
	}
	if from <= in.scroll.offset { // a cluster may no longer start there
		in.scroll = place{offset: in.before(min(from+1, in.text.len()))}
	}
}

func (in *LineInput) kill(to int) {
	from := in.cursor
	if to == from {
		return
	}
	if !in.killing {
		in.killed, in.killing = "", true
	}
	if to < from {
		from, to = to, from
		in.killed = in.text.slice(from, to) + in.killed
	} else {
		in.killed += in.text.slice(from, to)
	}
	in.replace(from, to, "")
}

// transpose swaps the clusters on both sides of the cursor, or the last two if that is at the end.
func (in *LineInput) transpose() {
	end := in.after(in.cursor)
	if middle := in.before(end); middle > 0 {
		start := in.before(middle)
		in.replace(start, end, in.text.slice(middle, end)+in.text.slice(start, middle))
	}
}

// before returns the start of the last cluster that starts before an offset, or 0.
func (in *LineInput) before(offset int) int {
	for start := range in.text.backward(offset) {
		return start
	}
	return 0
}

// after returns the end of the cluster that starts at an offset, or of the text.
func (in *LineInput) after(offset int) int {
	for _, cluster := range in.text.forward(offset) {
		return offset + len(cluster)
	}
	return offset
}

func isNotSpace(r rune) bool     { return !unicode.IsSpace(r) }
func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }

// wordStart returns the start of the last word that starts before the cursor, or 0.
func (in *LineInput) wordStart(inWord func(rune) bool) int {
	if in.Password {
		return 0
	}
	wasIn := false
	for at, cluster := range in.text.backward(in.cursor) {
		r, _ := utf8.DecodeRuneInString(cluster)
		if wasIn && !inWord(r) {
			return at + len(cluster)
		}
		wasIn = inWord(r)
	}
	return 0
}

// wordEnd returns the end of the first word that ends after the cursor, or of the text.
func (in *LineInput) wordEnd() int {
	wasIn := false
	for at, cluster := range in.text.forward(in.cursor) {
		r, _ := utf8.DecodeRuneInString(cluster)
		if wasIn && !isAlphanumeric(r) && !in.Password {
			return at
		}
		wasIn = isAlphanumeric(r)
	}
	return in.text.len()
}

// oneLine returns s as valid UTF-8 without controls.
func oneLine(s string) string {
	s = strings.ReplaceAll(strings.TrimRight(s, "\r\n"), "\r\n", "\n")
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n', r == '\r', r == '\t':
			return ' '
		case unicode.IsControl(r):
			return -1
		}
		return r
	}, s)
}
