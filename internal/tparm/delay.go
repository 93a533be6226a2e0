package tparm

import "strings"

// MaxDelay, in tenths of a millisecond, bounds the delays of one expansion taken together.
const MaxDelay = 100_000

// A Delay is a $<...> in a capability's own text.
type Delay struct {
	tenths    int32
	perLine   bool
	Mandatory bool
}

// Tenths returns the delay in tenths of a millisecond, at most MaxDelay, when so many lines are affected.
func (d Delay) Tenths(lines int) int {
	if !d.perLine {
		return int(d.tenths)
	}
	return int(min(int64(d.tenths)*int64(min(max(lines, 0), MaxDelay)), MaxDelay))
}

// findDelay returns the bounds of the first delay in s. Both are len(s) if there is none.
func findDelay(s string) (start, end int, d Delay) {
	for from := 0; ; from = start + len("$<") {
		i := strings.Index(s[from:], "$<")
		if i < 0 {
			return len(s), len(s), Delay{}
		}
		start = from + i
		if d, rest, ok := readDelay(s[start+len("$<"):]); ok {
			return start, len(s) - len(rest), d
		}
	}
}

// readDelay reads what follows "$<": milliseconds with an optional fraction, suffixes, and ">".
func readDelay(s string) (d Delay, rest string, ok bool) {
	if s == "" || !isDigit(s[0]) && s[0] != '.' {
		return d, "", false
	}
	for ; s != "" && isDigit(s[0]); s = s[1:] {
		d.tenths = min(d.tenths*10+int32(s[0]-'0')*10, MaxDelay)
	}
	if fraction, found := strings.CutPrefix(s, "."); found {
		if s = strings.TrimLeft(fraction, "0123456789"); len(s) < len(fraction) {
			d.tenths = min(d.tenths+int32(fraction[0]-'0'), MaxDelay)
		}
	}
	rest = strings.TrimLeft(s, "*/")
	suffixes := s[:len(s)-len(rest)]
	d.perLine, d.Mandatory = strings.Contains(suffixes, "*"), strings.Contains(suffixes, "/")
	rest, ok = strings.CutPrefix(rest, ">")
	return d, rest, ok
}
