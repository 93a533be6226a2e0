package tparm

// MaxArgs is how many parameters a capability can name.
const MaxArgs = 9

// stackSize is that of ncurses, where a push beyond it is lost.
const stackSize = 20

// Args are the parameters of one expansion. A parameter with a non-empty string is that string,
// and counts as 0 where a number is wanted; a number counts as "" where a string is wanted.
type Args struct {
	Numbers [MaxArgs]int32
	Strings *[MaxArgs]string // nil if there are none
}

// Statics are the variables A to Z, which last between expansions.
type Statics [26]int32

// A Padder appends to dst whatever stands for a delay.
type Padder func(dst []byte, d Delay) []byte

// Append appends the expansion to dst. With a nil pad, delays are copied as they are written.
func (p *Program) Append(dst []byte, args *Args, statics *Statics, pad Padder) []byte {
	m := machine{args: args}
	out := sink{bytes: dst}
	m.run(p, &out, statics, pad)
	return out.bytes
}

// Measure returns the length of the expansion without its delays, and their sum in tenths of a millisecond.
// With onlyMandatory, the other delays are left out of that sum.
func (p *Program) Measure(args *Args, statics Statics, lines int, onlyMandatory bool) (length, tenths int) {
	m := machine{args: args}
	out := sink{counting: true}
	m.run(p, &out, &statics, func(_ []byte, d Delay) []byte {
		if d.Mandatory || !onlyMandatory {
			tenths = min(tenths+d.Tenths(lines), MaxDelay)
		}
		return nil
	})
	return out.count, tenths
}

// A value is a number, or else a string parameter.
type value struct {
	n      int32
	string uint8 // the parameter's number, from 1; 0 in a number
}

type machine struct {
	args     *Args
	stack    [stackSize]value
	depth    int
	dynamics [26]int32
	origin   int32 // added to the first two parameters: 1 after %i
}

func (m *machine) run(p *Program, out *sink, statics *Statics, pad Padder) {
	for i := p.preloaded - 1; i >= 0; i-- {
		m.pushParameter(i)
	}
	for pc := 0; pc < len(p.ops); pc++ {
		switch o := &p.ops[pc]; o.code {
		case opText:
			out.text(o.text)
		case opDelay:
			out.delay(o, pad)
		case 'p':
			m.pushParameter(int(o.n))
		case 'd', 'o', 'x', 'X':
			out.number(o.format, o.code, m.pop().n)
		case 'c':
			out.byte(character(m.pop().n))
		case 's':
			out.string(o.format, m.popString())
		case 'i':
			m.increment(p)
		case 't', 'e':
			if o.code == 'e' || m.pop().n == 0 {
				pc = int(o.n)
			}
		case '%':
			out.byte('%')
		case '?', ';', opUnknown:
		default:
			m.compute(o, statics)
		}
	}
}

// compute runs an op that only changes the stack or a variable.
func (m *machine) compute(o *op, statics *Statics) {
	switch o.code {
	case opConstant:
		m.push(value{n: o.n})
	case 'P':
		m.dynamics[o.n] = m.pop().n
	case 'g':
		m.push(value{n: m.dynamics[o.n]})
	case opSetStatic:
		statics[o.n] = m.pop().n
	case opGetStatic:
		m.push(value{n: statics[o.n]})
	case 'l':
		m.push(value{n: int32(len(m.popString()))})
	case '!':
		m.push(value{n: truth(m.pop().n == 0)})
	case '~':
		m.push(value{n: ^m.pop().n})
	default:
		right := m.pop().n
		m.push(value{n: binary(o.code, m.pop().n, right)})
	}
}

func (s *sink) delay(o *op, pad Padder) {
	if pad == nil {
		s.text(o.text)
		return
	}
	s.bytes = pad(s.bytes, o.delay)
}

func (m *machine) push(v value) {
	if m.depth < stackSize {
		m.stack[m.depth] = v
		m.depth++
	}
}

func (m *machine) pushParameter(i int) {
	if m.args.Strings != nil && m.args.Strings[i] != "" {
		m.push(value{string: uint8(i + 1)})
		return
	}
	n := m.args.Numbers[i]
	if i < 2 {
		n += m.origin
	}
	m.push(value{n: n})
}

func (m *machine) pop() value {
	if m.depth == 0 {
		return value{}
	}
	m.depth--
	return m.stack[m.depth]
}

func (m *machine) popString() string {
	if v := m.pop(); v.string != 0 {
		return m.args.Strings[v.string-1]
	}
	return ""
}

// increment is %i. In termcap's style ncurses also stores both parameters at the bottom of the
// stack, first to last, which swaps a preloaded pair.
func (m *machine) increment(p *Program) {
	if p.termcap && m.origin == 0 {
		var taken [maxPreloaded]int32
		copy(taken[:p.preloaded], m.args.Numbers[:])
		m.stack[0].n, m.stack[1].n = taken[0]+1, taken[1]+1
	}
	m.origin = 1
}

// character is %c. Entries count on 0x80 standing for NUL, which a C string cannot hold.
func character(n int32) byte {
	if n == 0 {
		return 0x80
	}
	return byte(n)
}

func binary(code byte, a, b int32) int32 {
	switch code {
	case '+':
		return a + b
	case '-':
		return a - b
	case '*':
		return a * b
	case '/', 'm':
		return divide(code, a, b)
	case '&':
		return a & b
	case '|':
		return a | b
	case '^':
		return a ^ b
	case '=':
		return truth(a == b)
	case '<':
		return truth(a < b)
	case '>':
		return truth(a > b)
	case 'A':
		return truth(a != 0 && b != 0)
	}
	return truth(a != 0 || b != 0)
}

func divide(code byte, a, b int32) int32 {
	switch {
	case b == 0:
		return 0
	case code == 'm':
		return a % b
	}
	return a / b
}

func truth(b bool) int32 {
	if b {
		return 1
	}
	return 0
}
