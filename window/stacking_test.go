package window_test

import (
	"math"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// A scene is two overlapping windows on a dotted root:
//
//	aaa...
//	aabbb.
//	..bbb.
type scene struct {
	*window.Stack
	a, b *window.Window
}

func newScene() scene {
	s := newStack(3, 6)
	fill(s.Root(), '.')
	sc := scene{s, fill(s.NewWindow(2, 3, 0, 0), 'a'), fill(s.NewWindow(2, 3, 1, 2), 'b')}
	s.Compose()
	return sc
}

var (
	untouched = []string{"aaa...", "aabbb.", "..bbb."}
	withoutB  = []string{"aaa...", "aaa...", "......"}
	aOnTop    = []string{"aaa...", "aaabb.", "..bbb."}
)

var stackings = []struct {
	name   string
	change func(s scene)
	want   []string
}{
	{"move", func(s scene) { s.b.Move(0, 3) }, []string{"aaabbb", "aaabbb", "......"}},
	{"move partly off screen", func(s scene) { s.a.Move(-1, -1); s.b.Move(2, 5) }, []string{"aa....", "......", ".....b"}},
	{"move far away", func(s scene) { s.b.Move(math.MinInt, math.MaxInt) }, withoutB},
	{"resize keeps the contents", func(s scene) { s.b.Resize(1, 4) }, []string{"aaa...", "aabbb ", "......"}},
	{"a size of zero is empty", func(s scene) { s.b.Resize(math.MaxInt, 0) }, withoutB},
	{"a negative size is empty", func(s scene) { s.b.Resize(-1, 3); s.b.Print("x"); s.b.Box() }, withoutB},
	{"raise", func(s scene) { s.a.Raise() }, aOnTop},
	{"raise through a subwindow", func(s scene) { s.a.Sub(1, 1, 0, 0).Raise() }, aOnTop},
	{"lower", func(s scene) { s.b.Lower() }, aOnTop},
	{"hide", func(s scene) { s.b.Hide() }, withoutB},
	{"draw while hidden", func(s scene) { s.b.Hide(); s.b.Print("x"); s.Compose(); s.b.Show() }, []string{"aaa...", "aaxbb.", "..bbb."}},
	{"close for good", func(s scene) { s.b.Close(); s.b.Resize(2, 2); s.b.Show(); s.b.Raise() }, withoutB},
	{"close a subwindow", func(s scene) { sub := s.b.Sub(1, 1, 0, 0); sub.Close(); sub.Print("x") }, untouched},
	{"the root stays", func(s scene) {
		r := s.Root()
		r.Move(1, 1)
		r.Resize(1, 1)
		r.Raise()
		r.Hide()
		r.Close()
	}, untouched},
	{"a subwindow shares cells and clips", func(s scene) { s.b.Sub(5, 5, 1, 1).Print("xyz") }, []string{"aaa...", "aabbb.", "..bxy."}},
	{"a subwindow survives its parent's resize", func(s scene) {
		sub := s.b.Sub(1, 4, 0, 1)
		s.b.Resize(2, 4)
		sub.Print("wxyz")
	}, []string{"aaa...", "aabwxy", "..bbb "}},
	{"a pad scrolls", func(s scene) {
		s.b.Resize(100, 100)
		s.b.At(50, 60).Print("pad")
		s.b.SetView(2, 3, 0, 0)
		s.Compose()
		s.b.SetView(2, 3, 49, 60)
	}, []string{"aaa...", "aa   .", "..pad."}},
	{"a view beyond the pad is blank", func(s scene) { s.b.SetView(2, 3, 1, -1) }, []string{"aaa...", "aa bb.", "..   ."}},
	{"covering a right half", func(s scene) { s.a.At(1, 1).Print("世") }, []string{"aaa...", "a bbb.", "..bbb."}},
	{"covering a left half", func(s scene) { s.Root().At(2, 4).Print("世") }, []string{"aaa...", "aabbb.", "..bbb "}},
	{"an uncovered half comes back", func(s scene) { s.a.At(1, 1).Print("世"); s.Compose(); s.b.Hide() }, []string{"aaa...", "a世...", "......"}},
	{"the screen's edge cuts a half", func(s scene) { s.b.Print("世"); s.b.Move(1, 5) }, []string{"aaa...", "aaa.. ", ".....b"}},
	{"the screen is resized", func(s scene) { s.Resize(2, 7) }, []string{"aaa... ", "aabbb. "}},
}

func TestStacking(t *testing.T) {
	for _, tc := range stackings {
		t.Run(tc.name, func(t *testing.T) {
			s := newScene()
			tc.change(s)
			expectLines(t, s.Compose(), tc.want...)
		})
	}
}

func TestCursorFollowsTheFocus(t *testing.T) {
	s := newScene()
	s.Root().At(0, 5)
	expectCursor(t, s.Compose(), 0, 5)
	s.b.At(1, 1).Focus()
	expectCursor(t, s.Compose(), 2, 3)
	s.b.At(0, 0).Print("xyz")
	expectCursor(t, s.Compose(), 1, 4)
	s.b.Hide()
	expectCursor(t, s.Compose(), 0, 5)

	outer := s.a.Sub(2, 2, 0, 1)
	outer.Sub(9, 9, 1, 0).Focus()
	expectCursor(t, s.Compose(), 1, 1)
	outer.Close()
	expectCursor(t, s.Compose(), 0, 5)
}

func TestHugeSizesAreCut(t *testing.T) {
	s := newStack(1, math.MaxInt)
	if _, cols := s.Compose().Size(); cols != window.MaxCols {
		t.Errorf("the screen has %d columns", cols)
	}
	s.Resize(math.MaxInt, 1)
	if lines, _ := s.Compose().Size(); lines != window.MaxLines {
		t.Errorf("the screen has %d lines", lines)
	}
	if _, cols := s.NewWindow(1, math.MaxInt, 0, 0).Size(); cols != 32768 {
		t.Errorf("the window has %d columns", cols)
	}
}

func TestAHugeSubwindowReachesTheEndOfItsPad(t *testing.T) {
	pad := newStack(1, 1).NewWindow(5000, 1, 0, 0)
	pad.Sub(math.MaxInt, math.MaxInt, 0, 0).At(4999, 0).Print("x")
	expectLines(t, pad.Sub(1, 1, 4999, 0), "x")
}

func TestRedefiningAPairRecoloursTheScreen(t *testing.T) {
	s := newStack(1, 1)
	s.Root().SetStyle(window.Style{Pair: color.PairNumber(70000)})
	s.Root().Print("x")
	expectStyle(t, s.Compose(), 0, window.Style{})
	for _, fg := range []color.Color{color.Red, color.RGB(1, 2, 3), color.Default} {
		if err := s.InitPair(70000, fg, color.Blue); err != nil {
			t.Fatal(err)
		}
		expectStyle(t, s.Compose(), 0, window.Style{Pair: color.NewPair(fg, color.Blue)})
	}
	expectStyle(t, s.Root(), 0, window.Style{Pair: color.PairNumber(70000)})
}

func TestInitPairRefuses(t *testing.T) {
	s := newStack(1, 1)
	for _, n := range []int{0, -1, color.MaxPair + 1, math.MinInt} {
		if s.InitPair(n, color.Red, color.Blue) == nil {
			t.Errorf("pair %d was accepted", n)
		}
	}
	for _, c := range []color.Color{1, color.Index(256)} {
		if s.InitPair(1, c, color.Blue) == nil || s.InitPair(1, color.Red, c) == nil {
			t.Errorf("%v was accepted", c)
		}
	}
}

func TestOutsideTheScreenIsTheZeroCell(t *testing.T) {
	b := newScene().Compose()
	for _, p := range []point{{-1, 0}, {0, -1}, {3, 0}, {0, 6}, {math.MaxInt, math.MinInt}} {
		if got := b.Cell(p.y, p.x); got != (window.Cell{}) {
			t.Errorf("%v holds %+v", p, got)
		}
	}
}
