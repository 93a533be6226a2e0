package terminfo

import "github.com/curses/curses/internal/tparm"

// A Sequence is a string capability, compiled for one [Terminal].
type Sequence struct {
	terminal *Terminal
	program  *tparm.Program
	bare     *tparm.Program // for when there are no arguments
	alert    bool           // bel or flash, whose delays are part of the effect
}

// Sequence returns a string capability, or nil if it is absent. It is compiled only once.
func (t *Terminal) Sequence(name string) *Sequence {
	if s, ok := t.sequences[name]; ok {
		return s
	}
	text, ok := t.entry.Str(name)
	if !ok {
		return nil
	}
	program := tparm.Compile(text)
	s := &Sequence{terminal: t, program: program, bare: program, alert: name == "bel" || name == "flash"}
	if !program.Deliberate() {
		s.bare = tparm.Literal(text)
	}
	t.sequences[name] = s
	return s
}

// Append appends the expanded and padded sequence to out, and allocates only to grow it.
// A delay marked * is multiplied by lines, the number of lines affected. Arguments beyond
// the ninth are ignored.
//
// Without arguments, % codes are run only if they make a whole program: ESC % G is sent as it is.
func (s *Sequence) Append(out *Output, lines int, args ...int) {
	var bound tparm.Args
	bindNumbers(&bound, args)
	s.send(out, s.programFor(len(args)), &bound, lines)
}

// Cost returns the time that Append's output takes on the line, in characters: its bytes, and its
// delays rounded up. A delay counts even if xon or pb spares the padding, since the terminal
// is busy all the same. If the speed is unknown, only the delays that Append pauses for count, as
// they would at 9,600 bits a second. Cost changes nothing and does not allocate.
func (s *Sequence) Cost(lines int, args ...int) int {
	var bound tparm.Args
	bindNumbers(&bound, args)
	l := &s.terminal.line
	length, tenths := s.programFor(len(args)).Measure(&bound, s.terminal.statics, lines, l.baud == 0 && !s.alert)
	return length + l.charactersDuring(tenths)
}

func (s *Sequence) programFor(argCount int) *tparm.Program {
	if argCount == 0 {
		return s.bare
	}
	return s.program
}

func (s *Sequence) send(out *Output, p *tparm.Program, args *tparm.Args, lines int) {
	pad := padder{line: &s.terminal.line, out: out, lines: lines, alert: s.alert}
	out.Bytes = p.Append(out.Bytes, args, &s.terminal.statics, pad.append)
}

func bindNumbers(bound *tparm.Args, args []int) {
	for i, n := range args[:min(len(args), tparm.MaxArgs)] {
		bound.Numbers[i] = int32(n)
	}
}
