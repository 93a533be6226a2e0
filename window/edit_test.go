package window_test

import (
	"math"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// Each edit starts from these lines, with the cursor at (1, 2), and leaves the cursor there.
const beforeEdit = "abcde\nfg世h\nijklm\nnopqr"

var edits = []struct {
	name string
	edit func(w *window.Window)
	want string
}{
	{"erase to the end of the line", (*window.Window).EraseToEOL, "abcde|fg   |ijklm|nopqr"},
	{"erase to the bottom", (*window.Window).EraseToBottom, "abcde|fg   |     |     "},
	{"insert a column", func(w *window.Window) { w.InsertChars(1) }, "abcde|fg 世|ijklm|nopqr"},
	{"push half off the edge", func(w *window.Window) { w.InsertChars(2) }, "abcde|fg   |ijklm|nopqr"},
	{"delete half", func(w *window.Window) { w.DeleteChars(1) }, "abcde|fg h |ijklm|nopqr"},
	{"delete all", func(w *window.Window) { w.DeleteChars(math.MaxInt) }, "abcde|fg   |ijklm|nopqr"},
	{"negative counts", func(w *window.Window) { w.DeleteChars(math.MinInt); w.InsertLines(-1) }, "abcde|fg世h|ijklm|nopqr"},
	{"delete left of the parent", func(w *window.Window) { w.Sub(1, 5, 0, -1).DeleteChars(1) }, "bcd e|fg世h|ijklm|nopqr"},
	{"insert a line", func(w *window.Window) { w.InsertLines(1) }, "abcde|     |fg世h|ijklm"},
	{"delete lines", func(w *window.Window) { w.DeleteLines(2) }, "abcde|nopqr|     |     "},
	{"delete in a region", func(w *window.Window) { w.SetScrollRegion(0, 2); w.DeleteLines(1) }, "abcde|ijklm|     |nopqr"},
	{"scroll down", func(w *window.Window) { w.Scroll(-1) }, "     |abcde|fg世h|ijklm"},
	{"scroll a subwindow", func(w *window.Window) { w.Sub(3, 2, 0, 1).Scroll(1) }, "ag de|fjk h|i  lm|nopqr"},
	{"horizontal line", func(w *window.Window) { w.HLine('─', math.MaxInt) }, "abcde|fg───|ijklm|nopqr"},
	{"wide line from far left", func(w *window.Window) { w.Sub(1, 5, 0, 0).At(0, -1000001).HLine('界', 1000004) }, " 界de|fg世h|ijklm|nopqr"},
	{"vertical line", func(w *window.Window) { w.VLine('│', 2) }, "abcde|fg│ h|ij│lm|nopqr"},
	{"a line of controls", func(w *window.Window) { w.HLine('\x1b', 2) }, "abcde|fg��h|ijklm|nopqr"},
	{"box", (*window.Window).Box, "┌───┐|│g世│|│jkl│|└───┘"},
	{"border", func(w *window.Window) { w.Border("12345678") }, "12223|8g世4|8jkl4|76665"},
	{"short border", func(w *window.Window) { w.Border("╭═") }, "╭═══┐|│g世│|│jkl│|└───┘"},
	{"copy onto itself", func(w *window.Window) { w.Copy(w) }, "abcde|fgabc|ijfg |noijk"},
	{"copy with blanks", func(w *window.Window) { w.Copy(stamp()) }, "abcde|fgX Y|ij Z |nopqr"},
	{"overlay without blanks", func(w *window.Window) { w.Overlay(stamp()) }, "abcde|fgX Y|ijkZm|nopqr"},
	{"overlay cut by the edge", func(w *window.Window) { w.Overlay(w.Sub(1, 4, 1, 0)) }, "abcde|fgfg |ijklm|nopqr"},
}

func stamp() *window.Window {
	w := newStack(2, 3).Root()
	w.Print("X Y Z")
	return w
}

func TestEdits(t *testing.T) {
	for _, tc := range edits {
		t.Run(tc.name, func(t *testing.T) {
			s := newStack(4, 5)
			s.Root().Print(beforeEdit)
			s.Compose()
			tc.edit(s.Root().At(1, 2))
			expectLines(t, s.Compose(), strings.Split(tc.want, "|")...)
			expectCursor(t, s.Root(), 1, 2)
		})
	}
}

func TestCopyBetweenScreensThatMeasureDifferently(t *testing.T) {
	narrow, wide := newStack(1, 6).Root(), window.NewStack(1, 6, window.Options{WideAmbiguous: true}).Root()
	narrow.Print("a─Ω世b")
	wide.Copy(narrow)
	expectLines(t, wide, "a─?世b")
	wide.Print("Ω世")
	narrow.At(0, 0).Copy(wide)
	expectLines(t, narrow, "Ω 世 b")
}

func TestBackground(t *testing.T) {
	w := newStack(1, 3).Root()
	w.SetStyle(window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Default)})
	w.Print("x")
	for _, background := range []window.Style{
		{Attr: attr.Dim, Pair: color.NewPair(color.White, color.Blue)}, {}, {Pair: color.NewPair(color.Black, color.Green)},
	} {
		w.SetBackground(background)
		_, bg := background.Pair.Colors()
		expectStyle(t, w, 0, window.Style{Attr: attr.Bold | background.Attr, Pair: color.NewPair(color.Red, bg)})
		expectStyle(t, w, 2, background)
	}
	w.Erase()
	expectLines(t, w, "   ")
	expectCursor(t, w, 0, 0)
	expectStyle(t, w, 0, window.Style{Pair: color.NewPair(color.Black, color.Green)})
}

func TestRestyleTakesInBothHalves(t *testing.T) {
	w, style := newStack(1, 6).Root(), window.Style{Attr: attr.CurlyUnderline, UnderlineColor: color.Red, Link: "x:y"}
	w.Print("a世界b")
	w.At(0, 2).Restyle(2, style)
	expectLines(t, w, "a世界b")
	for x, want := range []window.Style{{}, style, style, style, style, {}} {
		expectStyle(t, w, x, want)
	}
}

func TestLinksCannotEndTheirSequence(t *testing.T) {
	longest := strings.Repeat("x", 8192)
	for link, want := range map[string]string{
		"x:a b\x1b\\\a": `x:a%20b%1B\%07`, "x:é\x9c\x7f": "x:%C3%A9%9C%7F", "x:%20": "x:%20",
		longest: longest, longest + "x": "", longest[1:] + " ": "",
	} {
		w := newStack(1, 2).Root()
		w.SetStyle(window.Style{Link: link})
		w.Print("x")
		w.Restyle(1, window.Style{Link: link})
		expectStyle(t, w, 0, window.Style{Link: want})
		expectStyle(t, w, 1, window.Style{Link: want})
	}
}
