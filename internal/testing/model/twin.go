package model

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/curses/curses/terminfo"
)

// A twin spells a capability as one or more lead bytes, a code, and its parameters. The lead says
// whether they are decimal, each ending in a semicolon, or single bytes as %c sends them.
const (
	decimalLead = '\x1e'
	binaryLead  = '\x1d'
	twinCodes   = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!&()*+-/"
	twinFlag    = "Twin"
	sgrReset    = "\x1b[m" // precedes a capability whose real spelling holds an SGR reset
	risReset    = "\x1bc"  // stays, where it is part of clear
	maxFiller   = 3
)

// A family holds capabilities that can mean what they say although they are the same string. Others
// that are equal, such as an ech that is also dch, are faults of an entry, and are spelt apart.
type family uint8

const (
	alone family = iota
	downward
	upward
	downwardBy
	upwardBy
	starting
	ending
	entering
	leaving
)

type twinCapability struct {
	name    capability
	params  int
	family  family
	control byte // its spelling, if it really is one control character of no settled meaning
}

// twinCapabilities is in the order of twinCodes.
var twinCapabilities = []twinCapability{
	{name: "cr"}, {name: "cud1", family: downward, control: 0x16}, {name: "ind", family: downward, control: 0x17},
	{name: "nel", family: downward, control: 0x1f}, {name: "cub1", control: 0x15}, {name: "cuf1", control: 0x0c},
	{name: "cuu1", family: upward, control: 0x0b}, {name: "ri", family: upward},
	{name: "cud", params: 1, family: downwardBy}, {name: "indn", params: 1, family: downwardBy},
	{name: "cuu", params: 1, family: upwardBy}, {name: "rin", params: 1, family: upwardBy},
	{name: "cub", params: 1}, {name: "cuf", params: 1}, {name: "hpa", params: 1}, {name: "vpa", params: 1},
	{name: "cup", params: 2}, {name: "home", control: 0x01}, {name: "ll"}, {name: "ht"}, {name: "cbt"},
	{name: "sc"}, {name: "rc"}, {name: "csr", params: 2},
	{name: "clear"}, {name: "ed"}, {name: "el"}, {name: "el1"}, {name: "ech", params: 1},
	{name: "il1"}, {name: "il", params: 1}, {name: "dl1"}, {name: "dl", params: 1},
	{name: "ich1"}, {name: "ich", params: 1}, {name: "dch1"}, {name: "dch", params: 1},
	{name: "smir", family: entering}, {name: "smdc", family: entering},
	{name: "rmir", family: leaving}, {name: "rmdc", family: leaving},
	{name: "smam"}, {name: "rmam"}, {name: "rep", params: 2}, {name: "uc"},
	{name: "enacs"}, {name: "smacs"}, {name: "rmacs", family: ending},
	{name: "smso", family: starting}, {name: "smul", family: starting}, {name: "rev", family: starting},
	{name: "blink", family: starting}, {name: "dim", family: starting}, {name: "bold", family: starting},
	{name: "invis", family: starting}, {name: "sitm", family: starting},
	{name: "sgr0", family: ending}, {name: "rmso", family: ending}, {name: "rmul", family: ending},
	{name: "ritm", family: ending}, {name: "op", family: ending}, {name: "sgr"},
	{name: "setaf", params: 1}, {name: "setab", params: 1}, {name: "setf", params: 1}, {name: "setb", params: 1},
	{name: "scp", params: 1}, {name: "initp", params: 7},
}

var (
	twinFlags   = strings.Fields("am bw xenl bce msgr mir da db ndscr hz ul os eo in xhp xt xhpa xvpa xon npc gn hc ccc hls RGB")
	twinNumbers = strings.Fields("colors pairs ncv xmc it pb U8 CO")
)

// Twin returns an entry with the drawing capabilities and the flags of e, respelt so that New can
// read it whatever the terminal. It keeps what a program may rightly see in the real strings: which
// are empty, equal or plain control characters, their delays, the resets and the rmacs within them,
// and parameters that can come out as LF. The seed varies their lengths, and so which is cheapest.
func Twin(e *terminfo.Entry, seed uint64) (*terminfo.Entry, error) {
	random := rand.New(rand.NewPCG(seed, 0))
	source := respell(e, func() int { return random.IntN(maxFiller + 1) })
	entries, err := terminfo.Parse([]byte("twin|twin of " + e.Name() + ",\n" + source))
	if err != nil {
		return nil, fmt.Errorf("twin of %s: %w", e.Name(), err)
	}
	return entries[0], nil
}

// Kind returns a string that is equal for entries whose twins differ only in the length of their delays.
func Kind(e *terminfo.Entry) string {
	return delayPattern.ReplaceAllString(respell(e, func() int { return 0 }), "$$<$2>")
}

type speller struct {
	real   *terminfo.Entry
	filler func() int
	spelt  map[capability]string
	source strings.Builder

	marksLines bool
}

func respell(e *terminfo.Entry, filler func() int) string {
	s := &speller{real: e, filler: filler, spelt: map[capability]string{}, marksLines: readCookies(e).marksLines}
	s.copyFlagsAndNumbers()
	for i, c := range twinCapabilities {
		if _, ok := e.Str(string(c.name)); ok {
			s.spelt[c.name] = s.spell(i)
		}
	}
	for _, c := range twinCapabilities {
		if spelt, ok := s.spelt[c.name]; ok {
			s.field(c.name, s.markerOf(c.name)+spelt+s.delay(c.name))
		}
	}
	for _, name := range []capability{"ip", "rmp"} {
		if delay := s.delay(name); delay != "" {
			s.field(name, delay)
		}
	}
	if smcupSavesCursor(e) {
		s.field("smcup", s.spelt["sc"])
		s.field("rmcup", s.spelt["rc"])
	}
	if pad, ok := e.Str("pad"); ok {
		s.field("pad", pad)
	}
	if acsc, ok := e.Str("acsc"); ok {
		s.field("acsc", withoutControls(acsc))
	}
	return s.source.String()
}

func (s *speller) copyFlagsAndNumbers() {
	fmt.Fprintf(&s.source, "\t%s,\n", twinFlag)
	for _, name := range twinFlags {
		if s.real.Flag(name) {
			fmt.Fprintf(&s.source, "\t%s,\n", name)
		}
	}
	for _, name := range twinNumbers {
		if n, ok := s.real.Num(name); ok {
			fmt.Fprintf(&s.source, "\t%s#%d,\n", name, n)
		}
	}
}

func (s *speller) field(name capability, value string) {
	fmt.Fprintf(&s.source, "\t%s=", name)
	for _, b := range []byte(value) {
		if b <= ' ' || b >= del || b == ',' || b == '\\' || b == '^' {
			fmt.Fprintf(&s.source, `\%03o`, b)
		} else {
			s.source.WriteByte(b)
		}
	}
	s.source.WriteString(",\n")
}

func (s *speller) delay(name capability) string {
	real, _ := s.real.Str(string(name))
	return delayPattern.FindString(real)
}

// switchedOnBy gives the modes whose two strings may be one, which then turns them on and off in turn.
var switchedOnBy = map[capability]capability{"rmso": "smso", "rmul": "smul", "rmir": "smir"}

// markerOf returns the marker that smacs or rmacs stores, if the real one does.
func (s *speller) markerOf(name capability) string {
	if !s.marksLines || name != "smacs" && name != "rmacs" || s.spelt[name] == "" {
		return ""
	}
	return cmp.Or(s.spelt["rmso"], s.spelt["sgr0"])
}

// spell respells twinCapabilities[i], after all that come before it.
func (s *speller) spell(i int) string {
	c := twinCapabilities[i]
	real := spelling(s.real, c.name)
	if real == "" {
		return ""
	}
	if c.name == "sgr0" && real == spelling(s.real, "smso") && real == spelling(s.real, "rmso") {
		return s.spelt["smso"]
	}
	for _, earlier := range twinCapabilities[:i] {
		akin := c.family != alone && earlier.family == c.family || switchedOnBy[c.name] == earlier.name
		if akin && spelling(s.real, earlier.name) == real && (earlier.name != "rmacs" || !s.marksLines) {
			return s.spelt[earlier.name]
		}
	}
	if plain, ok := s.plain(c, real); ok {
		return plain
	}
	lead, format := decimalLead, "%d;"
	if s.mayHoldLF(c) {
		lead, format = binaryLead, "%c"
	}
	code := strings.Repeat(string(lead), 1+s.filler()) + twinCodes[i:i+1]
	return s.sideEffects(c) + code + s.parameters(c, format)
}

// plain returns the spelling of a capability that needs no code.
func (s *speller) plain(c twinCapability, real string) (string, bool) {
	switch {
	case c.name == "cr" && real == "\r", c.name == "cub1" && real == "\b", c.name == "ht" && real == "\t",
		(c.name == "cuf1" || c.name == "setb" || c.name == "setab") && real == " ", c.family == downward && real == "\n",
		c.name == "nel" && real == "\r\n" && s.spelt["cr"] == "\r":
		return real, true
	case c.name == "clear" && strings.Contains(real, risReset):
		return risReset, true
	}
	return string(c.control), c.control != 0 && len(real) == 1
}

func (s *speller) mayHoldLF(c twinCapability) bool {
	real := spelling(s.real, c.name)
	if c.params == 0 || actions[c.name] == nil || c.name == "rep" || !strings.Contains(real, "%c") {
		return false
	}
	for n := range del {
		if strings.Count(expansion(s.real, c.name, n, n), "\n") > strings.Count(real, "\n") {
			return true
		}
	}
	return false
}

var sgrResetPattern = regexp.MustCompile(`(\x1b\[|\x{fffd})0*(;[0-9;]*)?m`) // an 8-bit CSI is invalid UTF-8

// sideEffects returns what a capability of the pen does beyond its own job.
func (s *speller) sideEffects(c twinCapability) string {
	if c.family != starting && c.family != ending && c.name != "sgr" || c.name == "rmacs" {
		return ""
	}
	effects := ""
	if sgrResetPattern.MatchString(expansion(s.real, c.name)) {
		effects = sgrReset
	}
	if rmacs := spelling(s.real, "rmacs"); c.name == "sgr0" && strings.Contains(spelling(s.real, "sgr0"), rmacs) {
		effects += s.spelt["rmacs"]
	}
	return effects
}

func (s *speller) parameters(c twinCapability, format string) string {
	switch c.name {
	case "rep":
		return "%p1%c%p2%d;"
	case "sgr":
		return s.sgrParameters()
	}
	var b strings.Builder
	for p := range c.params {
		fmt.Fprintf(&b, "%%p%d%s", p+1, format)
	}
	return b.String()
}

// sgrParameters sends the digit of each parameter that is set, if the real sgr heeds it.
func (s *speller) sgrParameters() string {
	var b strings.Builder
	for i := range sgrHighlights {
		if sgrHeeds(s.real, i) {
			fmt.Fprintf(&b, "%%?%%p%d%%t%d%%;", i+1, i+1)
		}
	}
	b.WriteString(";")
	if sgrHeeds(s.real, sgrACS) && s.spelt["smacs"] != "" && s.spelt["rmacs"] != "" {
		b.WriteString("%?%p9%t" + s.spelt["smacs"] + "%e" + s.spelt["rmacs"] + "%;")
	}
	return b.String()
}

// sgrACS is the index of the last parameter of sgr.
const sgrACS = 8

// sgrWith expands sgr with one parameter set, counting from 0.
func sgrWith(e *terminfo.Entry, i int) string {
	args := slices.Repeat([]any{0}, sgrACS+1)
	args[i] = 1
	return expansion(e, "sgr", args...)
}

func sgrHeeds(e *terminfo.Entry, i int) bool { return sgrWith(e, i) != expansion(e, "sgr") }

func smcupSavesCursor(e *terminfo.Entry) bool {
	sc := spelling(e, "sc")
	return sc != "" && strings.Contains(spelling(e, "smcup"), sc)
}

// withoutControls drops the glyphs whose bytes a twin has another use for.
func withoutControls(acsc string) string {
	var b strings.Builder
	for ; len(acsc) >= 2; acsc = acsc[2:] {
		if acsc[1] >= ' ' {
			b.WriteString(acsc[:2])
		}
	}
	return b.String()
}
