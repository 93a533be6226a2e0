package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
	"github.com/curses/curses/window"
)

func start(t *testing.T, cfg screen.Config) *screentest.Terminal {
	term := screentest.New(t, cfg)
	term.Run(tour)
	term.ExpectText("q quit")
	return term
}

// expectActive waits for the active panel's corner to be at (y, x). Only its title is reversed.
func expectActive(term *screentest.Terminal, accent color.Color, y, x int) {
	style := ink(accent, attr.Bold|attr.Reverse)
	term.ExpectStyle(y, x+2, style)
	term.ExpectStyle(y, x, ink(accent, attr.Normal))
	term.ExpectStyle(y, x+1, ink(accent, attr.Normal))
}

func TestExhibits(t *testing.T) {
	term := start(t, screen.Config{})
	for _, text := range []string{"256 colours", "DoubleUnderline", "你好，世界", "☃ ° ± ≤ ≥ ≠ π £", "╔══╗"} {
		term.ExpectText(text)
	}
	term.ExpectStyle(12, 27, plain)
	term.ExpectStyle(3, 3, window.Style{Pair: color.NewPair(color.Default, color.Index(16))})
	term.ExpectStyle(5, 46, window.Style{Attr: attr.Italic, UnderlineColor: amber})
}

func TestNoColor(t *testing.T) {
	start(t, screen.Config{Env: []string{"NO_COLOR=1", "LANG=C.UTF-8"}}).ExpectText("No colours here")
}

func TestArrowsMoveAndTabRaises(t *testing.T) {
	term := start(t, screen.Config{})
	term.Press(input.KEY_DOWN, input.KEY_RIGHT)
	expectActive(term, blue, 12, 27)
	term.ExpectText("Last key KEY_RIGHT")
	term.ExpectText("╰──────────────────────────────────────╯  ╰─") // uncovered
	term.Press(input.KEY_TAB, input.KEY_DOWN)
	expectActive(term, pink, 2, 1)
	term.Press('r')
	expectActive(term, pink, 1, 1)
}

func TestPanelStaysWithinReach(t *testing.T) {
	term := start(t, screen.Config{})
	term.Press(slices.Repeat([]input.Key{input.KEY_DOWN, input.KEY_RIGHT}, 40)...)
	term.Press(input.KEY_UP, input.KEY_LEFT)
	expectActive(term, blue, 21, 70)
}

func TestMouseDrags(t *testing.T) {
	term := start(t, screen.Config{})
	term.Type("\x1b[<0;51;4M\x1b[<32;41;7M\x1b[<0;41;7m") // press at (3, 50), drag to (6, 40), release
	expectActive(term, amber, 4, 33)
}

func TestMeterShowsTheCostOfTheKey(t *testing.T) {
	term := start(t, screen.Config{})
	term.Press('a')
	term.ExpectText("Last key a ")
	term.Press('a')
	term.ExpectText("Sent     0 bytes")
}

func TestResizeCentres(t *testing.T) {
	term := start(t, screen.Config{})
	term.Screen.Resize(40, 120)
	term.ExpectText("120x40")
	expectActive(term, blue, 19, 45)
}

func TestSmallScreens(t *testing.T) {
	for _, size := range [][2]int{{1, 1}, {2, 8}, {5, 20}, {12, 40}} {
		t.Run(fmt.Sprint(size), func(t *testing.T) {
			term := screentest.New(t, screen.Config{Lines: size[0], Cols: size[1]})
			wait := term.Run(tour)
			term.Press(input.KEY_TAB, input.KEY_LEFT, input.KEY_DOWN, input.Ctrl|'l', 'q')
			if err := wait(); err != nil {
				t.Fatal(err)
			}
			if footer := term.Lines()[size[0]-1]; size[1] > 1 && !strings.HasPrefix(footer, " q quit") {
				t.Errorf("the footer is %q", footer)
			}
		})
	}
}

func TestFactsOpenOnce(t *testing.T) {
	term := start(t, screen.Config{})
	term.Press('i', input.KEY_DOWN, input.KEY_TAB, 'i')
	expectActive(term, green, 4, 15)
	term.ExpectText("Background           it did not say")
}
