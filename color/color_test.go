package color_test

import (
	"math"
	"strings"
	"testing"

	"github.com/curses/curses/color"
)

func TestString(t *testing.T) {
	for want, c := range map[string]color.Color{
		"Default": color.Index(math.MinInt), "Black": color.Index(0), "Red": color.Index(1), "White": color.Index(7),
		"Index(8)": color.Index(8), "Index(255)": color.Index(255), "Index(above 255)": color.Index(math.MaxInt),
		"#000000": color.RGB(0, 0, 0), "#ff8701": color.RGB(255, 135, 1), "Color(1)": 1,
	} {
		if got := c.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestIndexesKeepTheirNumberAndHaveXtermsValues(t *testing.T) {
	for n := range 256 {
		if got, ok := color.Index(n).Index(); !ok || got != n {
			t.Errorf("Index(%d) has index %d, %v", n, got, ok)
		}
		if got := valueOf(color.Index(n)); n >= 16 && got != xterm256(n) {
			t.Errorf("Index(%d) is %v, want %v", n, got, xterm256(n))
		}
	}
	if n, ok := color.RGB(0x80, 0, 1).Index(); ok {
		t.Errorf("a 24-bit colour has index %d", n)
	}
}

func TestWhatIsNoColourActsAsDefault(t *testing.T) {
	for _, c := range []color.Color{color.Default, 1, 255, color.Index(256), math.MaxUint32} {
		_, indexed := c.Index()
		_, _, _, valued := c.RGB()
		if indexed || valued || c.Nearest(256) != color.Default || color.NewPair(c, c) != (color.Pair{}) {
			t.Errorf("%v passes for a colour", c)
		}
	}
}

func TestPairs(t *testing.T) {
	for _, tc := range []struct {
		pair   color.Pair
		name   string
		number int
	}{
		{color.NewPair(color.Yellow, color.RGB(0, 0, 9)), "Yellow on #000009", 0},
		{color.PairNumber(3), "PairNumber(3)", 3},
		{color.PairNumber(color.MaxPair), "PairNumber(1048575)", color.MaxPair},
		{color.PairNumber(0), "Default on Default", 0},
		{color.PairNumber(-1), "Default on Default", 0},
		{color.PairNumber(color.MaxPair + 1), "Default on Default", 0},
	} {
		if n, ok := tc.pair.Number(); n != tc.number || ok != (n != 0) || tc.pair.String() != tc.name {
			t.Errorf("%v has number %d, %v; want %s and %d", tc.pair, n, ok, tc.name, tc.number)
		}
	}
}

func TestParse(t *testing.T) {
	orange := color.RGB(255, 135, 0)
	wanted := map[string]color.Color{
		"#ff8700": orange, " #FF8700\r\n": orange, "#f80": color.RGB(255, 136, 0), "#000000": color.RGB(0, 0, 0),
		"Default": color.Default, "RED": color.Red, "208": color.Index(208), "0": color.Black, "index(9)": color.Index(9),
	}
	for n := range 256 {
		wanted[color.Index(n).String()] = color.Index(n)
	}
	for s, want := range wanted {
		if got, err := color.Parse(s); got != want || err != nil {
			t.Errorf("%q is %v, %v; want %v", s, got, err, want)
		}
	}
	for _, s := range []string{"", "#", "#ff87", "#ff8700ff", "#+f8700", "#gggggg", "ff8700", "256", "-1", "Index(256)", "Index(1", "Color(1)", "pink"} {
		if got, err := color.Parse(s); err == nil || !strings.Contains(err.Error(), `"`+s+`" is no colour`) {
			t.Errorf("%q is %v, %v", s, got, err)
		}
	}
}
