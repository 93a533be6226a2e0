// Package ecma48 finds where the escape sequences of ECMA-48 end. Keys, answers and other programs' output all
// have that syntax. What is done with a sequence that breaks off differs between them, and is left to the caller.
package ecma48

// The controls that begin, end or cancel a sequence.
const (
	BEL = 0x07
	CAN = 0x18
	SUB = 0x1a
	ESC = 0x1b
	DEL = 0x7f
)

// An Ending is how the body of a sequence stops.
type Ending uint8

// The endings.
const (
	Unfinished Ending = iota // the bytes ran out
	Complete
	Broken // at a byte that cannot belong to it
)

// ControlEnd measures what follows CSI: parameter and intermediate bytes, and the final byte if there is one.
func ControlEnd[T string | []byte](body T) (int, Ending) {
	for i := range len(body) {
		switch b := body[i]; {
		case b < ' ' || b >= DEL:
			return i, Broken
		case b >= '@':
			return i + 1, Complete
		}
	}
	return len(body), Unfinished
}

// OpensString reports whether ESC and b begin a control string: OSC, DCS, APC, PM or SOS.
func OpensString(b byte) bool { return b == ']' || b == 'P' || b == '_' || b == '^' || b == 'X' }

// StringEnd measures the body of a control string with its terminator, ESC \ or BEL. Any other control breaks it.
// A last ESC is left out, as it may start the terminator.
func StringEnd[T string | []byte](body T) (int, Ending) {
	for i := range len(body) {
		switch b := body[i]; {
		case b == BEL:
			return i + 1, Complete
		case b == ESC && i+1 == len(body):
			return i, Unfinished
		case b == ESC && body[i+1] == '\\':
			return i + 2, Complete
		case b < ' ' || b == DEL:
			return i, Broken
		}
	}
	return len(body), Unfinished
}
