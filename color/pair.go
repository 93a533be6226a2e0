package color

import "fmt"

// MaxPair is the highest pair number.
const MaxPair = 1<<20 - 1

// Pair is a foreground and a background. The zero Pair is the terminal's own colours.
type Pair struct {
	// A numbered pair has its bare number in both. With a third field, window.Style would be too large for the
	// compiler to keep in registers, and drawing cell by cell would take a quarter longer.
	fg, bg Color
}

// NewPair returns the pair of any two colours. It needs no registration.
func NewPair(fg, bg Color) Pair { return Pair{fg: fg.orDefault(), bg: bg.orDefault()} }

// PairNumber is curses' COLOR_PAIR: whatever InitPair last made of n, even for text already drawn.
// Pair 0, a pair never defined, and a number out of range are the terminal's own colours.
func PairNumber(n int) Pair {
	if n < 0 || n > MaxPair {
		return Pair{}
	}
	return Pair{Color(n), Color(n)}
}

// Colors returns the colours given to NewPair. Those of a numbered pair are known only to its screen.
func (p Pair) Colors() (fg, bg Color) {
	if p.fg-1 >= MaxPair { // Default wraps round, and so is no number either
		fg, bg = p.fg, p.bg
	}
	return
}

// Number returns the number given to PairNumber, if p is a numbered pair.
func (p Pair) Number() (n int, ok bool) {
	if p.fg <= MaxPair {
		n = int(p.fg)
	}
	return n, n != 0
}

// String returns "Yellow on Blue" or "PairNumber(3)".
func (p Pair) String() string {
	if n, ok := p.Number(); ok {
		return fmt.Sprintf("PairNumber(%d)", n)
	}
	return fmt.Sprintf("%v on %v", p.fg, p.bg)
}
