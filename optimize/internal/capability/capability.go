// Package capability prices and sends single capabilities.
//
// A cost is time on the line, counted in characters: bytes, and delays at the line's speed. A missing
// capability costs Infinity, so callers need not ask what the terminal has. They take the cheapest way,
// and that is never an absent one.
package capability

import (
	"slices"
	"strconv"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// Infinity is more than any real cost, and small enough that sums of it cannot overflow.
const Infinity = 1 << 24

// A String is a string capability. The zero String is one that the terminal lacks, and sends nothing.
//
// It is kept in one of three forms, of which the first two need no run of terminfo's % language:
//
//	el=\E[K                     literal:  "\x1b[K"
//	cup=\E[%i%p1%d;%p2%dH       final:    'H', with a base of 1
//	cup=\EY%p1%c%p2%c$<5>       sequence: the compiled program
type String struct {
	literal string
	// final is the last byte of a control sequence of ECMA-48. This package spells the numbers before it,
	// and so can leave out those that are the default.
	final byte
	base  int // what %i adds to the numbers

	sequence *terminfo.Sequence
	// trial is set if a parameter can come out as LF on a line that may turn that into CR LF.
	// Each use is then expanded into it first, and one that holds an LF costs Infinity.
	trial *terminfo.Output
}

// Literal returns a capability that sends just s.
func Literal(s string) String { return String{literal: s} }

// Present reports whether the terminal has the capability.
func (s *String) Present() bool { return s.literal != "" || s.final != 0 || s.sequence != nil }

// Bare returns a numeric capability with all its numbers left to the terminal's defaults.
// It is absent unless the capability is a plain control sequence.
func (s *String) Bare() String {
	if s.final == 0 {
		return String{}
	}
	return Literal(dialect.CSI + string(rune(s.final)))
}

// Spelling returns the bytes of s, and whether they are all there is to it: present, and with no delay.
func (s String) Spelling(args ...int) (bytes string, plain bool) {
	if s.sequence == nil {
		return s.literal, s.literal != ""
	}
	out := terminfo.Output{Bytes: make([]byte, 0, 32)}
	s.Send(&out, 1, args...)
	return string(out.Bytes), len(out.Bytes) > 0 && s.Cost(1, args...) == len(out.Bytes) && !slices.Contains(out.Bytes, 0)
}

// Cost prices a capability that affects the given number of lines, by which its delay may grow.
func (s *String) Cost(lines int, args ...int) int {
	switch {
	case s.literal != "":
		return len(s.literal)
	case s.sequence == nil:
		return Infinity
	case s.trial != nil:
		s.trial.Bytes, s.trial.Pauses = s.trial.Bytes[:0], s.trial.Pauses[:0]
		if s.Send(s.trial, 0, args...); slices.Contains(s.trial.Bytes, '\n') {
			return Infinity
		}
	}
	return min(s.sequence.Cost(lines, args...), Infinity)
}

// Send appends the capability, if the terminal has it.
func (s *String) Send(out *terminfo.Output, lines int, args ...int) {
	if s.sequence == nil {
		out.Bytes = append(out.Bytes, s.literal...)
	} else {
		s.sequence.Append(out, lines, args...)
	}
}

// Cost1 is Cost for a capability of one number.
func (s *String) Cost1(lines, n int) int {
	if s.final == 0 {
		return s.Cost(lines, n)
	}
	if n+s.base == 1 {
		return len(dialect.CSI) + 1
	}
	return len(dialect.CSI) + Digits(n+s.base) + 1
}

// Send1 is Send for a capability of one number. A 1 is left out.
func (s *String) Send1(out *terminfo.Output, lines, n int) {
	if s.final == 0 {
		s.Send(out, lines, n)
		return
	}
	dst := append(out.Bytes, dialect.CSI...)
	if n+s.base != 1 {
		dst = appendNumber(dst, n+s.base)
	}
	out.Bytes = append(dst, s.final)
}

// Cost2 is Cost for a capability of two numbers.
func (s *String) Cost2(a, b int) int {
	switch {
	case s.final == 0:
		return s.Cost(1, a, b)
	case b+s.base == 1:
		return s.Cost1(1, a)
	}
	return len(dialect.CSI) + Digits(a+s.base) + 1 + Digits(b+s.base) + 1
}

// Send2 is Send for a capability of two numbers. A second 1 is left out, but never a first alone:
// JediTerm drops an empty first parameter, and takes the second for it.
func (s *String) Send2(out *terminfo.Output, a, b int) {
	switch {
	case s.final == 0:
		s.Send(out, 1, a, b)
	case b+s.base == 1:
		s.Send1(out, 1, a)
	default:
		dst := appendNumber(append(out.Bytes, dialect.CSI...), a+s.base)
		out.Bytes = append(appendNumber(append(dst, ';'), b+s.base), s.final)
	}
}

// Digits returns the number of digits in n, which is at least 0. It counts no more than four.
func Digits(n int) int {
	switch {
	case n < 10:
		return 1
	case n < 100:
		return 2
	case n < 1000:
		return 3
	}
	return 4
}

// appendNumber appends a number that is not negative.
func appendNumber(dst []byte, n int) []byte {
	switch {
	case n < 10:
		return append(dst, byte('0'+n))
	case n < 100:
		return append(dst, byte('0'+n/10), byte('0'+n%10))
	case n < 1000:
		return append(dst, byte('0'+n/100), byte('0'+n/10%10), byte('0'+n%10))
	}
	return strconv.AppendInt(dst, int64(n), 10)
}

// A Repeater is an action that the terminal may have in two forms, such as dl1 and dl.
type Repeater struct{ Once, Counted String }

// Present reports whether the terminal has either form.
func (r *Repeater) Present() bool { return r.Once.Present() || r.Counted.Present() }

// Cost prices doing the action n times, in the cheaper form.
func (r *Repeater) Cost(lines, n int) int {
	if n == 0 {
		return 0
	}
	return min(Times(n, r.Once.Cost(lines)), r.Counted.Cost1(lines, n))
}

// Send does the action n times. A count of zero is never sent, as many terminals read it as one.
func (r *Repeater) Send(out *terminfo.Output, lines, n int) {
	if n > 0 && r.Counted.Cost1(lines, n) <= Times(n, r.Once.Cost(lines)) {
		r.Counted.Send1(out, lines, n)
		return
	}
	for range n {
		r.Once.Send(out, lines)
	}
}

// Times multiplies a cost, up to Infinity.
func Times(n, cost int) int { return int(min(int64(n)*int64(cost), Infinity)) }
