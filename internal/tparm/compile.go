// Package tparm compiles and runs the stack language of terminfo's string capabilities.
//
// No string is an error. Where terminfo(5) is silent the language is that of ncurses 6.4,
// against which the entries in use were written.
package tparm

import "strings"

// A Program is a compiled capability. It is immutable.
type Program struct {
	ops []op
	// A string that names no parameter is in termcap's style: it finds preloaded of them on the stack.
	termcap   bool
	preloaded int
}

// An op is one step. Its code is the character after the %, or one of the constants below.
type op struct {
	code   byte
	n      int32 // a constant, the index of a parameter or variable, or the target of a jump
	format format
	delay  Delay
	text   string
}

const (
	opText    byte = iota
	opDelay        // text is its spelling
	opUnknown      // does nothing
	opConstant
	opSetStatic
	opGetStatic
)

const (
	binaryCodes = "+-*/m&|^=<>AO"
	numberVerbs = "doxXc"
	plainCodes  = binaryCodes + numberVerbs + "sl!~i?te;%"
)

// Compile reads a capability that takes parameters.
func Compile(s string) *Program {
	p := &Program{ops: make([]op, 0, 2*strings.Count(s, "%")+1)}
	widthLeft := maxTotalWidth
	for {
		text, rest, found := strings.Cut(s, "%")
		p.addText(text)
		if !found {
			break
		}
		var o op
		o, s = readCode(rest)
		if widthLeft -= o.format.size(); widthLeft < 0 {
			o.format, widthLeft = format{}, 0
		}
		p.ops = append(p.ops, o)
	}
	p.linkJumps()
	p.countPreloaded()
	return p
}

// Literal reads a capability in which only delays are special.
func Literal(s string) *Program {
	p := &Program{}
	p.addText(s)
	return p
}

func (p *Program) addText(s string) {
	for s != "" {
		start, end, delay := findDelay(s)
		if start > 0 {
			p.ops = append(p.ops, op{code: opText, text: s[:start]})
		}
		if end > start {
			p.ops = append(p.ops, op{code: opDelay, text: s[start:end], delay: delay})
		}
		s = s[end:]
	}
}

// readCode reads what follows a %.
func readCode(s string) (o op, rest string) {
	f, s := readFormat(s)
	code, s := nextByte(s)
	switch {
	case code == 'p' || code == 'P' || code == 'g':
		name, s := nextByte(s)
		return namedOp(code, name), s
	case code == '\'':
		c, s := nextByte(s)
		_, s = nextByte(s) // the closing quote, which ncurses does not check
		return op{code: opConstant, n: int32(c)}, s
	case code == '{':
		o.code = opConstant
		for ; s != "" && isDigit(s[0]); s = s[1:] {
			o.n = o.n*10 + int32(s[0]-'0')
		}
		_, s = nextByte(s) // the closing brace, likewise
		return o, s
	case strings.IndexByte(plainCodes, code) >= 0:
		return op{code: code, format: f}, s
	}
	return op{code: opUnknown}, s
}

// namedOp is %p, %P or %g with the name of its parameter or variable.
func namedOp(code, name byte) op {
	switch {
	case code == 'p' && '1' <= name && name <= '9':
		return op{code: code, n: int32(name - '1')}
	case code != 'p' && 'a' <= name && name <= 'z':
		return op{code: code, n: int32(name - 'a')}
	case code == 'P' && 'A' <= name && name <= 'Z':
		return op{code: opSetStatic, n: int32(name - 'A')}
	case code == 'g' && 'A' <= name && name <= 'Z':
		return op{code: opGetStatic, n: int32(name - 'A')}
	}
	return op{code: opUnknown}
}

// linkJumps points each %t at its %e or %;, and each %e at its %;. Jumps only go forward, so
// every program ends. Working backwards makes this one pass, however the conditions nest.
func (p *Program) linkJumps() {
	type targets struct{ otherwise, end int32 }
	last := int32(len(p.ops))
	next := targets{last, last}
	outer := make([]targets, 0, 8)
	for i := last - 1; i >= 0; i-- {
		switch o := &p.ops[i]; o.code {
		case ';':
			outer = append(outer, next)
			next = targets{i, i}
		case '?':
			next = targets{last, last}
			if n := len(outer); n > 0 {
				next, outer = outer[n-1], outer[:n-1]
			}
		case 'e':
			o.n, next.otherwise = next.end, i
		case 't':
			o.n = next.otherwise
		}
	}
}

func nextByte(s string) (c byte, rest string) {
	if s == "" {
		return 0, ""
	}
	return s[0], s[1:]
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
