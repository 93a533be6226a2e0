package window_test

import (
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

func on(bg color.Color) window.Style { return window.Style{Pair: color.NewPair(color.Default, bg)} }

func TestASubwindowFollowsItsParentsBackgroundUntilItSetsOne(t *testing.T) {
	s := newStack(1, 3)
	s.Root().SetBackground(on(color.Blue))
	follower, loner := s.Root().Sub(1, 2, 0, 0).Sub(1, 2, 0, 0), s.Root().Sub(1, 1, 0, 2)
	loner.SetBackground(on(color.Blue))
	follower.Print("a")
	s.Root().SetBackground(on(color.Red))
	follower.Print("b")
	for x, want := range []color.Color{color.Red, color.Red, color.Blue} {
		expectStyle(t, s.Compose(), x, on(want))
	}
}

func TestTextKeepsAStyleThatEqualledAnOldBackground(t *testing.T) {
	own := window.Style{Attr: attr.Bold, Pair: color.NewPair(color.White, color.Blue)}
	for _, w := range []*window.Window{newStack(1, 2).Root(), newStack(1, 2).Root().Sub(1, 2, 0, 0)} {
		w.PrintAt(0, 0, own, "a")
		w.SetBackground(own)
		w.SetBackground(on(color.Red))
		expectStyle(t, w, 0, own)
		expectStyle(t, w, 1, on(color.Red))
	}
}

// As in ncurses, overlay lays the text on the background that it lands on, and overwrite does not.
func TestOverlayKeepsTheBackgroundAndCopyDoesNot(t *testing.T) {
	for _, w := range []*window.Window{newStack(1, 4).Root(), newStack(1, 4).Root().Sub(1, 4, 0, 0)} {
		sprite := newStack(1, 3).Root()
		sprite.Print("a ")
		sprite.PrintAt(0, 2, on(color.Red), "b")
		w.SetBackground(on(color.Blue))
		w.Overlay(sprite)
		w.At(0, 3).Copy(sprite)
		for x, want := range []color.Color{color.Blue, color.Blue, color.Red, color.Default} {
			expectStyle(t, w, x, on(want))
		}
	}
}
