// Package palette gives colours the numbers that setf, initc and initp take.
package palette

import (
	"errors"
	"fmt"
	"math"

	"github.com/curses/curses/color"
	"github.com/curses/curses/terminfo"
)

// Define appends what makes a palette index show c (initc). The terminal's oc capability undoes it.
// If the terminal's palette is fixed, the error wraps errors.ErrUnsupported.
func Define(t *terminfo.Terminal, out *terminfo.Output, index int, c color.Color) error {
	e := t.Entry()
	if _, ok := e.Str("initc"); !ok || !e.Flag("ccc") {
		return fmt.Errorf("terminal %q cannot change its palette: %w", e.Name(), errors.ErrUnsupported)
	}
	colors, _ := e.Num("colors")
	if colors = min(colors, 256); index < 0 || index >= colors {
		return fmt.Errorf("index %d is outside the %d colours of terminal %q", index, colors, e.Name())
	}
	if _, _, _, ok := c.RGB(); !ok {
		return fmt.Errorf("%v has no value to give to index %d", c, index)
	}
	if _, ansi := e.Str("setaf"); !ansi {
		index = Setf(index)
	}
	p1, p2, p3 := Components(e, c)
	return t.Append(out, "initc", index, p1, p2, p3)
}

// Setf returns the number that setf and setb take for a palette index: they swap red and blue.
func Setf(n int) int {
	if n >= 16 {
		return n
	}
	return n&^5 | n&1<<2 | n&4>>2
}

// Components returns c as the entry's initc and initp take it: red, green and blue from 0 to 1000,
// or under hls, Tektronix' hue (blue 0, red 120, green 240), and lightness and saturation to 100.
func Components(e *terminfo.Entry, c color.Color) (p1, p2, p3 int) {
	r, g, b, _ := c.RGB()
	if e.Flag("hls") {
		return hls(float64(r)/255, float64(g)/255, float64(b)/255)
	}
	// Entries scale back by truncating, so round up to get the same byte again.
	scale := func(v uint8) int { return (int(v)*1000 + 254) / 255 }
	return scale(r), scale(g), scale(b)
}

func hls(r, g, b float64) (hue, lightness, saturation int) {
	lo, hi := min(r, g, b), max(r, g, b)
	lightness = int(math.Round(50 * (lo + hi)))
	chroma := hi - lo
	if chroma == 0 {
		return 0, lightness, 0
	}
	var degrees float64
	switch hi {
	case r:
		degrees = 120 + 60*(g-b)/chroma
	case g:
		degrees = 240 + 60*(b-r)/chroma
	default:
		degrees = 360 + 60*(r-g)/chroma
	}
	return int(math.Round(degrees)) % 360, lightness, int(math.Round(100 * chroma / (1 - math.Abs(lo+hi-1))))
}
