package model

import "bytes"

const esc = '\x1b'

// A functionKey names a control function of ECMA-48, apart from its counts and positions.
type functionKey struct {
	intro    byte // 0 for a control character, ESC, or the byte after ESC that opens a longer sequence
	private  byte // the ? of a DEC mode, or an intermediate byte
	final    byte
	selector int // the parameter of ED, EL, SM and RM, which picks what they do
}

// A function is a control function as it was sent. Its text is the parameters, or a control string.
type function struct {
	functionKey
	text []byte
}

// readFunction reads the function that p begins with. Its size is 0 if p ends first.
func readFunction(p []byte) (f function, size int) {
	if p[0] != esc {
		return function{functionKey: functionKey{final: p[0]}}, 1
	}
	switch {
	case len(p) < 2:
		return f, 0
	case p[1] == '[':
		return readControlSequence(p)
	case p[1] == ']' || p[1] == 'P':
		return readControlString(p)
	case p[1] >= '0':
		return function{functionKey: functionKey{intro: esc, final: p[1]}}, 2
	case len(p) < 3:
		return f, 0
	}
	return function{functionKey: functionKey{intro: p[1], final: p[2]}}, 3
}

func readControlSequence(p []byte) (f function, size int) {
	f.intro = '['
	start, end := 2, 2
	for ; end < len(p) && p[end] >= ' ' && p[end] < '@'; end++ {
		if p[end] < '0' || p[end] > ';' {
			f.private = p[end]
			if end == start {
				start++
			}
		}
	}
	if end == len(p) {
		return f, 0
	}
	f.final, f.text = p[end], p[start:end]
	if f.final == 'J' || f.final == 'K' || f.final == 'h' || f.final == 'l' {
		f.selector, f.text = parameter(f.text, 0), nil
	}
	return f, end + 1
}

func readControlString(p []byte) (f function, size int) {
	f.intro = p[1]
	for i := 2; i < len(p); i++ {
		switch {
		case p[i] == '\a', p[i] == '\\' && p[i-1] == esc:
			f.text = bytes.TrimSuffix(p[2:i], []byte{esc})
			return f, i + 1
		case p[i] < ' ' && p[i] != esc:
			f.final = p[i] // no function has this key
			return f, i + 1
		}
	}
	return f, 0
}

// readFunctions reads a string that holds nothing but whole control functions, or returns nil.
func readFunctions(s string) []function {
	var functions []function
	for p := []byte(s); len(p) > 0; {
		f, size := readFunction(p)
		if p[0] >= ' ' || size == 0 {
			return nil
		}
		functions, p = append(functions, f), p[size:]
	}
	return functions
}

// parameter returns the value of digits, or the default if there are none, or -1.
func parameter(digits []byte, byDefault int) int {
	if len(digits) == 0 {
		return byDefault
	}
	return decimal(digits)
}

// numbers returns the two parameters of a function that takes at most two.
func (f function) numbers(secondByDefault int) (first, second int) {
	a, b, _ := bytes.Cut(f.text, []byte(";"))
	return parameter(a, 1), parameter(b, secondByDefault)
}
