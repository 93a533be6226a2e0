package color_test

import (
	"math/rand/v2"
	"testing"

	"github.com/curses/curses/color"
)

type value [3]int

func valueOf(c color.Color) value {
	r, g, b, _ := c.RGB()
	return value{int(r), int(g), int(b)}
}

func hex(v uint32) color.Color { return color.RGB(uint8(v>>16), uint8(v>>8), uint8(v)) }

// xterm256 computes a colour from 16 up by xterm's formula.
func xterm256(n int) value {
	if n >= 232 {
		grey := 8 + 10*(n-232)
		return value{grey, grey, grey}
	}
	level := func(step int) int { return min(step, 1)*55 + 40*step }
	return value{level((n - 16) / 36), level((n - 16) / 6 % 6), level((n - 16) % 6)}
}

func xterm88(n int) value {
	if n >= 80 {
		grey := []int{0x2e, 0x5c, 0x73, 0x8b, 0xa2, 0xb9, 0xd0, 0xe7}[n-80]
		return value{grey, grey, grey}
	}
	levels := []int{0, 0x8b, 0xcd, 0xff}
	return value{levels[(n-16)/16], levels[(n-16)/4%4], levels[(n-16)%4]}
}

func distance(a, b value) (sum int) {
	for i := range a {
		sum += (a[i] - b[i]) * (a[i] - b[i])
	}
	return sum
}

// samples returns every grey, the palette above the named colours, and random colours.
func samples() (colors []color.Color) {
	for n := range 256 {
		colors = append(colors, color.RGB(uint8(n), uint8(n), uint8(n)), color.Index(max(n, 16)))
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 10000 {
		colors = append(colors, hex(random.Uint32()))
	}
	return colors
}

func TestNearestMatchesBruteForce(t *testing.T) {
	for size, palette := range map[int]func(int) value{256: xterm256, 88: xterm88} {
		for _, c := range samples() {
			got, ok := c.Nearest(size).Index()
			if !ok || got < 16 || got >= size {
				t.Fatalf("%v.Nearest(%d) is %v", c, size, c.Nearest(size))
			}
			for n := 16; n < size; n++ {
				if v := valueOf(c); distance(v, palette(n)) < distance(v, palette(got)) {
					t.Fatalf("%v.Nearest(%d) is %d, but %d is nearer", c, size, got, n)
				}
			}
		}
	}
}

func TestNearestIsAColourThatTheTerminalHas(t *testing.T) {
	for size := 2; size <= 260; size++ {
		for n := range 256 {
			got := color.Index(n).Nearest(size)
			if i, ok := got.Index(); !ok || i >= size || (n < min(size, 16) || size >= 256) && i != n {
				t.Fatalf("Index(%d).Nearest(%d) is %v", n, size, got)
			}
		}
	}
	for _, c := range []color.Color{color.Red, color.Index(200), hex(0x010203)} {
		if c.Nearest(1<<24) != c || c.Nearest(1) != color.Default || c.Nearest(-1) != color.Default {
			t.Errorf("%v is wrong on a direct or a monochrome terminal", c)
		}
	}
}

// The expected colours are model-labelled.
func TestNearestAmongFewColoursLooksAlike(t *testing.T) {
	for _, tc := range []struct {
		name      string
		c         color.Color
		of8, of16 int
	}{
		{"bright black", color.Index(8), 7, 8},
		{"bright blue", color.Index(12), 4, 12},
		{"bright white", color.Index(15), 7, 15},
		{"dark grey text", color.Index(240), 7, 8},
		{"mid grey", hex(0x808080), 7, 8},
		{"bluish grey text", hex(0x4c566a), 7, 8},
		{"light grey", hex(0xd0d0d0), 7, 7},
		{"dark background", hex(0x1e1e1e), 0, 0},
		{"tinted dark background", hex(0x002b36), 0, 0},
		{"orange", color.Index(208), 3, 3},
		{"soft orange", hex(0xffb86c), 3, 3},
		{"burnt orange", hex(0xd08770), 1, 1},
		{"salmon", hex(0xff8080), 1, 9},
		{"maroon", color.Index(52), 1, 1},
		{"navy", color.Index(17), 4, 4},
		{"soft green", hex(0x98c379), 2, 2},
		{"teal", hex(0x2aa198), 6, 6},
		{"purple", hex(0xc678dd), 5, 5},
		{"pure yellow", hex(0xffff00), 3, 11},
	} {
		if of8, of16 := tc.c.Nearest(8), tc.c.Nearest(16); of8 != color.Index(tc.of8) || of16 != color.Index(tc.of16) {
			t.Errorf("%s becomes %v and %v, want %v and %v", tc.name, of8, of16, color.Index(tc.of8), color.Index(tc.of16))
		}
	}
}

func TestNearestAmongFewColoursKeepsGreysAndHuesApart(t *testing.T) {
	for _, size := range []int{8, 16} {
		for _, c := range samples() {
			v, got := valueOf(c), valueOf(c.Nearest(size))
			lo, hi := min(v[0], v[1], v[2]), max(v[0], v[1], v[2])
			grey := got[0] == got[1] && got[1] == got[2]
			if lo == hi && !grey || hi-lo >= 64 && grey || hi >= 64 && got == (value{}) {
				t.Fatalf("%v.Nearest(%d) is %v", c, size, c.Nearest(size))
			}
		}
	}
}
