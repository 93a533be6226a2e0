package optimize

// This file prices and sends single capabilities. A missing one costs infinity, so the stages need not
// ask what the terminal has: they take the cheapest way, and it is never an absent one.

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// infinity is more than any real cost, and small enough that sums of it cannot overflow.
const infinity = 1 << 24

// A catalog finds the capabilities of one terminal.
type catalog struct {
	term     *terminfo.Terminal
	ecma     bool
	verbatim bool
}

// A capability is a string that the terminal may lack.
type capability struct {
	sequence *terminfo.Sequence
	literal  string // its bytes, if it has neither parameters nor delays
	// final is set if the capability is just CSI, one or two numbers, and this byte. Such a one is
	// spelt here, which is quicker and lets a default parameter be left out.
	final byte
	base  int // what %i adds to the numbers
	// probe is room to look for LF in an expansion, if a parameter can come out as one on a line
	// that may turn it into CR LF.
	probe *terminfo.Output
}

func (c catalog) find(name string) capability {
	source, _ := c.term.Entry().Str(name)
	if source == "" {
		return capability{}
	}
	if strings.ContainsAny(source, "%$") {
		source = ""
	}
	return capability{sequence: c.term.Sequence(name), literal: source}
}

func (c catalog) has(name string) bool {
	source, _ := c.term.Entry().Str(name)
	return source != ""
}

// numeric finds a capability that takes one or two numbers.
func (c catalog) numeric(name string, parameters int) capability {
	found := c.find(name)
	source, _ := c.term.Entry().Str(name)
	if !c.verbatim && strings.Contains(source, "%c") {
		found.probe = new(terminfo.Output)
	}
	if !c.ecma || !strings.HasPrefix(source, dialect.CSI+"%") {
		return found
	}
	sample, _ := found.spelling(1, 2)
	base := strings.Count(source, "%i")
	final := sample[len(sample)-1]
	// Where addresses count from 0, the terminal's default is not known.
	if isAddress := strings.IndexByte("GHdfr`", final) >= 0; (base == 1 || !isAddress) && found.spellsAs(final, base, parameters) {
		found.final, found.base = final, base
	}
	return found
}

func (c capability) spellsAs(final byte, base, parameters int) bool {
	for _, n := range [...]int{1, 9, 124} {
		want := dialect.CSI + strconv.Itoa(n+base)
		if parameters == 2 {
			want += ";" + strconv.Itoa(n+1+base)
		}
		if got, ok := c.spelling(n, n+1); !ok || got != want+string(final) {
			return false
		}
	}
	return true
}

func (c *capability) present() bool { return c.sequence != nil }

// spelling returns the bytes of c, and whether they are all there is to it: present, and with no delay.
func (c capability) spelling(args ...int) (s string, ok bool) {
	if !c.present() {
		return "", false
	}
	var out terminfo.Output
	c.sequence.Append(&out, 1, args...)
	return string(out.Bytes), len(out.Bytes) > 0 && c.sequence.Cost(1, args...) == len(out.Bytes) && bytes.IndexByte(out.Bytes, 0) < 0
}

// cost prices a capability without parameters that affects the given number of lines.
func (c *capability) cost(lines int) int {
	if c.literal != "" {
		return len(c.literal)
	}
	return c.expandedCost(lines)
}

// send appends a capability without parameters, if the terminal has it.
func (c *capability) send(out *terminfo.Output, lines int) {
	if c.literal != "" {
		out.Bytes = append(out.Bytes, c.literal...)
	} else if c.present() {
		c.sequence.Append(out, lines)
	}
}

// cost1 prices a capability with one parameter.
func (c *capability) cost1(lines, n int) int {
	if c.final != 0 {
		return len(dialect.CSI) + parameterLen(n+c.base) + 1
	}
	return c.expandedCost(lines, n)
}

func (c *capability) send1(out *terminfo.Output, lines, n int) {
	if c.final == 0 {
		c.sequence.Append(out, lines, n)
		return
	}
	out.Bytes = append(appendParameter(append(out.Bytes, dialect.CSI...), n+c.base), c.final)
}

// cost2 prices a capability with two parameters.
func (c *capability) cost2(a, b int) int {
	if c.final == 0 {
		return c.expandedCost(1, a, b)
	}
	cost := len(dialect.CSI) + parameterLen(a+c.base) + 1
	if n := parameterLen(b + c.base); n > 0 {
		cost += 1 + n
	}
	return cost
}

func (c *capability) send2(out *terminfo.Output, a, b int) {
	if c.final == 0 {
		c.sequence.Append(out, 1, a, b)
		return
	}
	dst := appendParameter(append(out.Bytes, dialect.CSI...), a+c.base)
	if b+c.base != 1 {
		dst = appendParameter(append(dst, ';'), b+c.base)
	}
	out.Bytes = append(dst, c.final)
}

func (c *capability) expandedCost(lines int, args ...int) int {
	if !c.present() {
		return infinity
	}
	if out := c.probe; out != nil {
		out.Bytes, out.Pauses = out.Bytes[:0], out.Pauses[:0]
		if c.sequence.Append(out, 0, args...); bytes.IndexByte(out.Bytes, '\n') >= 0 {
			return infinity
		}
	}
	return min(c.sequence.Cost(lines, args...), infinity)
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
