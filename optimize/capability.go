package optimize

// This file prices and sends single capabilities. A missing one costs infinity, so the stages need not
// ask what the terminal has: they take the cheapest way, and it is never an absent one.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// infinity is more than any real cost, and small enough that sums of it cannot overflow.
const infinity = 1 << 24

// A catalog finds the capabilities of one terminal.
type catalog struct {
	term        *terminfo.Terminal
	ecma, xterm bool
	verbatim    bool
	limits      dialect.Limits
}

// A capability is a string that the terminal may lack. The two commonest kinds are sent without
// running a program, and so need not be compiled.
type capability struct {
	literal string // its bytes, if it has neither parameters nor delays
	// final is set if it is just CSI, one or two numbers, and this byte. Spelling it here also lets a
	// default parameter be left out.
	final byte
	base  int // what %i adds to the numbers

	sequence *terminfo.Sequence // for any other
	// probe is room to look for LF in an expansion, if a parameter can come out as one on a line
	// that may turn it into CR LF.
	probe *terminfo.Output
}

func (c catalog) source(name string) string {
	s, _ := c.term.Entry().Str(name)
	return s
}

func (c catalog) has(name string) bool { return c.source(name) != "" }

func (c catalog) find(name string) capability {
	source := c.source(name)
	if !strings.ContainsAny(source, "%$") {
		return capability{literal: source}
	}
	return capability{sequence: c.term.Sequence(name)}
}

// numeric finds a capability that takes one or two numbers.
func (c catalog) numeric(name string, parameters int) capability {
	source := c.source(name)
	undelayed, delay, delayed := strings.Cut(source, "$<")
	spelt, ok := controlSequence(undelayed, parameters)
	if ok && c.ecma && !delayed {
		return spelt
	}
	found := c.find(name)
	if ok && c.ecma && strings.Index(delay, ">") == len(delay)-1 {
		if _, plain := found.spelling(1, 1); plain { // the delay counts for nothing on this line
			return spelt
		}
	}
	if !c.verbatim && strings.Contains(source, "%c") {
		found.probe = new(terminfo.Output)
	}
	return found
}

// controlSequence recognises the source of CSI, the parameters and a final byte.
func controlSequence(source string, parameters int) (c capability, ok bool) {
	rest, isCSI := strings.CutPrefix(source, dialect.CSI)
	rest, fromOne := strings.CutPrefix(rest, "%i")
	final, isPlain := strings.CutPrefix(rest, [...]string{1: "%p1%d", 2: "%p1%d;%p2%d"}[parameters])
	// Where addresses count from 0, the terminal's default is not known.
	if !isCSI || !isPlain || len(final) != 1 || !fromOne && strings.Contains("GHdfr`", final) {
		return c, false
	}
	if c.final = final[0]; fromOne {
		c.base = 1
	}
	return c, true
}

func (c *capability) present() bool { return c.literal != "" || c.final != 0 || c.sequence != nil }

// spelling returns the bytes of c, and whether they are all there is to it: present, and with no delay.
func (c capability) spelling(args ...int) (s string, plain bool) {
	if c.sequence == nil {
		return c.literal, c.literal != ""
	}
	out := terminfo.Output{Bytes: make([]byte, 0, 32)}
	c.send(&out, 1, args...)
	return string(out.Bytes), len(out.Bytes) > 0 && c.cost(1, args...) == len(out.Bytes) && !slices.Contains(out.Bytes, 0)
}

// cost prices a capability that affects the given number of lines. For a numeric one, use cost1 or cost2.
func (c *capability) cost(lines int, args ...int) int {
	switch {
	case c.literal != "":
		return len(c.literal)
	case c.sequence == nil:
		return infinity
	case c.probe != nil:
		c.probe.Bytes, c.probe.Pauses = c.probe.Bytes[:0], c.probe.Pauses[:0]
		if c.send(c.probe, 0, args...); slices.Contains(c.probe.Bytes, '\n') {
			return infinity
		}
	}
	return min(c.sequence.Cost(lines, args...), infinity)
}

// send appends a capability, if the terminal has it. For a numeric one, use send1 or send2.
func (c *capability) send(out *terminfo.Output, lines int, args ...int) {
	if c.sequence == nil {
		out.Bytes = append(out.Bytes, c.literal...)
	} else {
		c.sequence.Append(out, lines, args...)
	}
}

func (c *capability) cost1(lines, n int) int {
	if c.final == 0 {
		return c.cost(lines, n)
	}
	return len(dialect.CSI) + parameterLen(n+c.base) + 1
}

func (c *capability) send1(out *terminfo.Output, lines, n int) {
	if c.final == 0 {
		c.send(out, lines, n)
		return
	}
	out.Bytes = append(appendParameter(append(out.Bytes, dialect.CSI...), n+c.base), c.final)
}

func (c *capability) cost2(a, b int) int {
	if c.final == 0 {
		return c.cost(1, a, b)
	}
	if b+c.base == 1 {
		return c.cost1(1, a)
	}
	return len(dialect.CSI) + max(parameterLen(a+c.base), 1) + 1 + parameterLen(b+c.base) + 1
}

func (c *capability) send2(out *terminfo.Output, a, b int) {
	if c.final == 0 {
		c.send(out, 1, a, b)
		return
	}
	dst := appendParameter(append(out.Bytes, dialect.CSI...), a+c.base)
	if b+c.base != 1 {
		if a+c.base == 1 {
			dst = append(dst, '1') // JediTerm drops an empty first parameter, and takes the second for it
		}
		dst = appendParameter(append(dst, ';'), b+c.base)
	}
	out.Bytes = append(dst, c.final)
}

// parameterLen is the length of a number in a control sequence, where 1 goes without saying.
func parameterLen(n int) int {
	switch {
	case n == 1:
		return 0
	case n < 10:
		return 1
	case n < 100:
		return 2
	case n < 1000:
		return 3
	}
	return 4
}

func appendParameter(dst []byte, n int) []byte {
	switch {
	case n == 1:
		return dst
	case n < 10:
		return append(dst, byte('0'+n))
	case n < 100:
		return append(dst, byte('0'+n/10), byte('0'+n%10))
	}
	return strconv.AppendInt(dst, int64(n), 10)
}

// A repeater is an action that the terminal may have in two forms: once, and n times.
type repeater struct{ once, counted capability }

func (c catalog) repeater(once, counted string) repeater {
	return repeater{c.find(once), c.numeric(counted, 1)}
}

// cost prices doing it n times. A count of zero is never sent: many terminals read it as one.
func (r *repeater) cost(lines, n int) int {
	if n == 0 {
		return 0
	}
	return min(times(n, r.once.cost(lines)), r.counted.cost1(lines, n))
}

func (r *repeater) send(out *terminfo.Output, lines, n int) {
	if n > 0 && r.counted.cost1(lines, n) <= times(n, r.once.cost(lines)) {
		r.counted.send1(out, lines, n)
		return
	}
	for range n {
		r.once.send(out, lines)
	}
}

func (r *repeater) present() bool { return r.once.present() || r.counted.present() }

func times(n, cost int) int { return int(min(int64(n)*int64(cost), infinity)) }
