package tparm

import "strings"

// maxPreloaded is how many parameters a string without %p can take.
const maxPreloaded = 2

// effect returns how many values an op pops, and how many it then pushes.
func (o *op) effect() (pops, pushes int) {
	switch o.code {
	case 'p', 'g', opGetStatic, opConstant:
		return 0, 1
	case 'd', 'o', 'x', 'X', 'c', 's', 't', 'P', opSetStatic:
		return 1, 0
	case 'l', '!', '~':
		return 1, 1
	}
	if strings.IndexByte(binaryCodes, o.code) >= 0 {
		return 2, 1
	}
	return 0, 0
}

// countPreloaded estimates, as ncurses does, how many parameters a string without %p takes:
// one for each operator or conversion that meets an empty stack.
func (p *Program) countPreloaded() {
	depth, count := 0, 0
	for i := range p.ops {
		o := &p.ops[i]
		switch o.code {
		case 'p':
			return
		case 't', 'P', opSetStatic:
			continue
		}
		pops, pushes := o.effect()
		if pops > 0 && depth <= 0 {
			count++
		}
		if o.code != 's' {
			depth += pushes - pops
		}
	}
	p.termcap, p.preloaded = true, min(count, maxPreloaded)
}

// Deliberate reports whether the % codes still read as a program when there are no arguments:
// the string names a parameter, or else all its codes are known and they balance the stack.
// If not, its % signs are the terminal's own, as in ESC % G.
func (p *Program) Deliberate() bool {
	if !p.termcap {
		return true
	}
	depth, pushed, control := 0, false, false
	for i := range p.ops {
		o := &p.ops[i]
		pops, pushes := o.effect()
		if o.code == opUnknown || pops > depth {
			return false
		}
		depth += pushes - pops
		pushed = pushed || pushes > 0
		control = control || strings.IndexByte("?e;i", o.code) >= 0
	}
	return depth == 0 && (pushed || !control)
}

// Terminators returns, for each %s, the byte of the program's own text that follows it, or 0.
func (p *Program) Terminators() []byte {
	var ends []byte
	for i := range p.ops {
		if p.ops[i].code != 's' {
			continue
		}
		ends = append(ends, p.byteAt(i+1))
	}
	return ends
}

// byteAt returns the first byte of the text that a run reaches from op i by leaving conditions, or 0.
func (p *Program) byteAt(i int) byte {
	for ; i < len(p.ops); i++ {
		switch o := &p.ops[i]; o.code {
		case opText:
			return o.text[0]
		case 'e':
			i = int(o.n)
		case ';':
		default:
			return 0
		}
	}
	return 0
}
