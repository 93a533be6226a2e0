package window_test

import (
	"fmt"
	"testing"

	"github.com/curses/curses/window"
)

func TestALogGoesOnAfterShrinking(t *testing.T) {
	for name, open := range map[string]func(s *window.Stack) (log *window.Window, shrink func()){
		"the root": func(s *window.Stack) (*window.Window, func()) { return s.Root(), func() { s.Resize(3, 2) } },
		"a window": func(s *window.Stack) (*window.Window, func()) {
			w := s.NewWindow(4, 2, 0, 0)
			return w, func() { s.Resize(3, 2); w.Resize(3, 2) }
		},
		"a subwindow": func(s *window.Stack) (*window.Window, func()) {
			w := s.Root().Sub(4, 2, 0, 0)
			return w, func() { s.Resize(3, 2); w.Resize(3, 2) }
		},
		"a subwindow's parent": func(s *window.Stack) (*window.Window, func()) {
			return s.Root().Sub(4, 2, 0, 0), func() { s.Resize(3, 2) }
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := newStack(4, 2)
			log, shrink := open(s)
			log.SetScroll(true)
			log.Print("1\n2\n3\n4\n")
			shrink()
			log.Print("5")
			expectLines(t, s.Compose(), "3 ", "4 ", "5 ")
			log.Print("\n6")
			expectLines(t, s.Compose(), "4 ", "5 ", "6 ")
		})
	}
}

func TestALogInASubwindowKeepsItsNewestLinesAsAWindowDoes(t *testing.T) {
	for name, open := range map[string]func(s *window.Stack) (log, holder *window.Window){
		"in the root": func(s *window.Stack) (_, _ *window.Window) { return s.Root().Sub(22, 20, 1, 0), s.Root() },
		"in a subwindow": func(s *window.Stack) (_, _ *window.Window) {
			pane := s.NewWindow(24, 20, 0, 0).Sub(24, 20, 0, 0)
			return pane.Sub(22, 20, 1, 0), pane
		},
		"in place of dropped ones": func(s *window.Stack) (_, _ *window.Window) {
			for range 100 {
				s.Root().Sub(22, 20, 1, 0).At(21, 0).SetScroll(true)
			}
			return s.Root().Sub(22, 20, 1, 0), s.Root()
		},
	} {
		for _, heights := range [][]int{{20}, {12}, {3}, {20, 12}} {
			s := newStack(24, 20)
			log, holder := open(s)
			log.SetScroll(true)
			for n := 1; n <= 100; n++ {
				log.Printf("\n%d", n)
			}
			for _, lines := range heights { // the program hears only of the last
				s.Resize(lines, 20)
				holder.Resize(lines, 20)
			}
			lines := heights[len(heights)-1] - 2
			log.Resize(lines, 20)
			var want []string
			for n := 101 - lines; n <= 100; n++ {
				want = append(want, fmt.Sprintf("%-20d", n))
			}
			t.Run(fmt.Sprint(name, heights), func(t *testing.T) { expectLines(t, log, want...) })
		}
	}
}

func TestShrinkingKeepsTheLinesAboveTheScrollingRegion(t *testing.T) {
	for lines, want := range map[int][]string{4: {"h", "H", "2", "3"}, 3: {"h", "H", "3"}, 2: {"h", "3"}, 1: {"3"}} {
		s := newStack(5, 1)
		s.Root().SetScroll(true)
		s.Root().SetScrollRegion(2, 4)
		s.Root().Print("hH0123")
		s.Resize(lines, 1)
		expectLines(t, s.Compose(), want...)
	}
}

func TestWrappingGoesOnAfterNarrowing(t *testing.T) {
	for _, text := range []string{"abc", "abcd", "abcdef", "abcd\b"} {
		s := newStack(2, 6)
		s.Root().Print(text)
		s.Resize(2, 3)
		s.Root().Print("xy")
		expectLines(t, s.Compose(), "abc", "xy ")
	}
}

func TestALogGoesOnAfterHavingNoRoomAtAll(t *testing.T) {
	log := newStack(2, 2).NewWindow(2, 2, 0, 0)
	log.SetScroll(true)
	log.Resize(0, 0)
	log.Print("1\n2\n3\nlost")
	log.Resize(2, 2)
	log.Print("4\n5")
	expectLines(t, log, "4 ", "5 ")
}
