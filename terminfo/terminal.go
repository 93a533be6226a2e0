package terminfo

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/internal/tparm"
)

// A Terminal is one terminal of the type that an entry describes. It knows the line's speed, so it
// can pad, and it keeps the static variables A to Z. It is not safe for concurrent use.
type Terminal struct {
	entry     *Entry
	line      line
	statics   tparm.Statics
	sequences map[string]*Sequence
}

// NewTerminal returns a terminal on a line of the given speed in bits a second, 0 if that is unknown.
func NewTerminal(e *Entry, baud int) *Terminal {
	return &Terminal{entry: e, line: newLine(e, baud), sequences: make(map[string]*Sequence)}
}

// Entry returns the terminal's description.
func (t *Terminal) Entry() *Entry { return t.entry }

// Append appends any string capability to out, as [Sequence.Append] does for one affected line.
// The error for an absent one wraps [ErrNotFound].
//
// The arguments are those of [Entry.Expand]. So that a string cannot end the sequence that holds
// it, it loses its control characters and any punctuation that the capability closes it with.
// Nothing in an argument is read as a delay.
func (t *Terminal) Append(out *Output, name string, args ...any) error {
	s := t.Sequence(name)
	if s == nil {
		return t.entry.errLacks(name)
	}
	program := s.programFor(len(args))
	bound, err := bind(name, program, args)
	if err != nil {
		return err
	}
	for i, text := range bound.Strings {
		if text != "" {
			bound.Strings[i] = clean(text, program.Terminators())
		}
	}
	s.send(out, program, &bound, 1)
	return nil
}

// clean takes a byte that is not UTF-8 for Latin-1, so that it finds C1 controls in either.
func clean(text string, terminators []byte) string {
	var b strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 {
			r = rune(text[0])
		}
		closes := size == 1 && (unicode.IsPunct(r) || unicode.IsSymbol(r)) && bytes.IndexByte(terminators, text[0]) >= 0
		if !closes && !unicode.IsControl(r) {
			b.WriteString(text[:size])
		}
		text = text[size:]
	}
	return b.String()
}
