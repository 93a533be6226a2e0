package window_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/window"
)

func noWrap(w *window.Window)    { w.SetWrap(false) }
func scrolling(w *window.Window) { w.SetScroll(true) }

func from(y, x int) func(*window.Window) { return func(w *window.Window) { w.At(y, x) } }

// Each text is printed on a window full of dots, of the size of want.
var printings = []struct {
	name  string
	setUp func(w *window.Window)
	text  string
	want  string
	y, x  int
}{
	{"carriage return", nil, "abc\rX", "Xbc.", 0, 1},
	{"backspace", nil, "ab\bX\b\b\bY", "YX..", 0, 1},
	{"tab", nil, "a\tb", "a       b.", 0, 9},
	{"a tab stops at the edge", nil, "a\tb", "a   |b...", 1, 1},
	{"a newline erases nothing", nil, "a\nb", "a..|b..", 1, 1},
	{"a wrap waits", nil, "abc", "abc|...", 0, 3},
	{"a full line and a newline skip no row", nil, "abc\nd", "abc|d..|...", 1, 1},
	{"text below the window is clipped", nil, "abcde", "ab|cd", 2, 1},
	{"no wrap", noWrap, "abcde\nf", "abc|f..", 1, 1},
	{"scrolling", scrolling, "abcde", "cd|e ", 1, 1},
	{"the last cell does not scroll", scrolling, "abcd", "ab|cd", 1, 2},
	{"a scrolling region", func(w *window.Window) { w.SetScroll(true); w.SetScrollRegion(1, 2) }, "a\nb\nc\nd", "a.|c.|d |..", 2, 1},
	{"left of the window", from(0, -2), "abcd", "cd.", 0, 2},
	{"above the window", from(-1, 0), "ab\ncd", "cd.", 0, 2},
	{"right of the window", from(0, 3), "ab", "...|...", 0, 5},

	{"a wide character wraps whole", nil, "ab世", "ab |世.", 1, 2},
	{"a wide character is cut by the edge", noWrap, "ab世", "ab ", 0, 4},
	{"one column holds no wide character", nil, "a世b", "a| |b", 2, 1},
	{"overwriting a left half", nil, "世\rx", "x .", 0, 1},
	{"overwriting a right half", nil, "世\bx", " x.", 0, 2},
	{"overwriting two halves", nil, "世界\b\b\b語", " 語 ", 0, 3},

	{"marks", nil, "e\u0301\u0323x", "e\u0301\u0323x.", 0, 2},
	{"a mark in the last column", nil, "ae\u0301", "ae\u0301|..", 0, 2},
	{"a mark after a move", from(0, 1), "\u0301", ".\u0301.", 0, 1},
	{"ZWJ, skin tone and flags", nil, "👩\u200d💻👍🏽🇯🇵🇩🇪", "👩\u200d💻👍🏽🇯🇵🇩🇪.", 0, 8},
	{"VS16 widens", nil, "❤❤\ufe0f", "❤❤\ufe0f.", 0, 3},
	{"VS16 wraps its emoji", nil, "a❤\ufe0f", "a |❤\ufe0f", 1, 2},
	{"a clipped cluster keeps its width", from(0, -3), "👍🏽ab", "b..", 0, 1},
	{"the blank half of a cluster takes no mark", from(0, -1), "👍🏽a", " a.", 0, 2},
	{"nothing to join", nil, "\u0301\u200d\ufe0f\U000e0067a", "a.", 0, 1},
	{"bidi controls", nil, "a\u202eb\u2067c\u200f", "abc.", 0, 3},
	{"a zero-width space parts clusters", nil, "❤\u200b\ufe0fa\u200b\u0301", "❤a.", 0, 2},
	{"a prefix takes in no ASCII", nil, "\u0600世\u06001", "\u0600世\u06001.", 0, 5},
	{"thousands of marks", nil, "a" + strings.Repeat("\u0301", 1000) + "b", "a" + strings.Repeat("\u0301", 63) + "b.", 0, 2},

	{"a syllable of three columns", nil, "क्या आप", "क्या आप.", 0, 6},
	{"a syllable wraps whole", nil, "abक्या", "ab  |क्या.", 1, 3},
	{"a syllable is clipped whole", noWrap, "abक्या", "ab  ", 0, 5},
	{"a syllable is clipped whole on the left", from(0, -1), "क्याa", "  a.", 0, 3},
	{"a syllable wider than the window", nil, "aस्त्रीb", "a  |स्त् |रीb", 2, 3},
	{"a joiner in a word", nil, "ශ්\u200dරී", "ශ්\u200dරී.", 0, 2},

	{"controls", nil, "\x1b[m\x00\x7f", "^[[m^@^?.", 0, 8},
	{"controls take no marks", nil, "\a\u0301\xff\u0301x\b\u0301", "^G�x.", 0, 3},
	{"C1 and invalid UTF-8", nil, "\u009b\x9b\xe4\xb8x", "����x.", 0, 5},
	{"padding is text", nil, "$<5>", "$<5>.", 0, 4},
}

func TestPrintAndWrite(t *testing.T) {
	for _, tc := range printings {
		want := strings.Split(tc.want, "|")
		for name, send := range map[string]func(*window.Window, string){"Print": (*window.Window).Print, "Write": writeBytes} {
			t.Run(tc.name+"/"+name, func(t *testing.T) {
				s := newStack(len(want), newStack(0, 0).Root().TextWidth(want[0]))
				if w := fill(s.Root(), '.'); tc.setUp != nil {
					tc.setUp(w)
				}
				send(s.Root(), tc.text)
				expectLines(t, s.Compose(), want...)
				expectCursor(t, s.Root(), tc.y, tc.x)
			})
		}
	}
}

// writeBytes writes one byte at a time from a buffer that it reuses.
func writeBytes(w *window.Window, s string) {
	buffer := make([]byte, 1)
	for _, buffer[0] = range []byte(s) {
		_, _ = w.Write(buffer)
	}
}

func TestAClusterKeepsTheStyleOfItsBase(t *testing.T) {
	for _, x := range []int{0, -1} {
		w, base := newStack(1, 2).Root(), window.Style{Attr: attr.Bold, Link: "x:y"}
		w.SetStyle(base)
		w.At(0, x).Print("👍")
		w.SetStyle(window.Style{})
		w.Print("🏽")
		expectStyle(t, w, 0, base)
		expectCursor(t, w, 0, x+2)
	}
}

func TestAmbiguousCharactersAreWideOnlyOnRequest(t *testing.T) {
	t.Setenv("LC_ALL", "ja_JP.UTF-8")
	for want, o := range map[int]window.Options{1: {}, 2: {WideAmbiguous: true}} {
		w := window.NewStack(3, 4, o).Root()
		w.Box()
		w.At(1, 1).Print("Ω")
		expectLines(t, w, "┌──┐", "│Ω"+strings.Repeat(" ", 2-want)+"│", "└──┘")
		expectCursor(t, w, 1, 1+want)
	}
}

// layOut returns a window, and the screen that it is on, set up in one of many ways.
func layOut(seed int) (*window.Stack, *window.Window) {
	d := newDice(seed)
	s := window.NewStack(1+d.IntN(4), 1+d.IntN(12), window.Options{WideAmbiguous: d.oneIn(4)})
	w := s.Root()
	w.Print(d.text())
	if d.oneIn(3) {
		w = w.Sub(d.number(5), d.number(12), d.number(1), d.number(3))
	}
	w.SetWrap(!d.oneIn(3))
	w.SetScroll(d.oneIn(2))
	w.SetStyle(d.style())
	return s, w.At(d.number(2), d.number(6))
}

func checkSplits(t *testing.T, seed int, text string) {
	t.Helper()
	wholeStack, whole := layOut(seed)
	whole.Print(text)
	want := cellsOf(wholeStack.Compose())
	wantY, wantX := whole.Cursor()
	for at := -1; at <= min(len(text), 60); at++ {
		s, w := layOut(seed)
		if at < 0 {
			writeBytes(w, text)
		} else {
			_, _ = w.Write([]byte(text[:at]))
			_, _ = w.Write([]byte(text[at:]))
		}
		w.Print("") // gives up on an unfinished rune
		if y, x := w.Cursor(); y != wantY || x != wantX || !slices.Equal(cellsOf(s.Compose()), want) {
			t.Fatalf("seed %d: %+q split at %d gives %+q and (%d, %d), want %+q and (%d, %d)",
				seed, text, at, linesOf(s.Root()), y, x, linesOf(wholeStack.Root()), wantY, wantX)
		}
	}
}

func TestWriteSplitAnywhereIsPrint(t *testing.T) {
	for seed := range 2000 {
		d := newDice(-seed)
		checkSplits(t, seed, d.text()+d.text())
	}
}

// checkCells asserts that the cells are safe to send, and that every row adds up.
func checkCells(t *testing.T, w *window.Window) {
	t.Helper()
	unsafe := func(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }
	lines, cols := w.Size()
	for y := range lines {
		for x := 0; x < cols; {
			c := w.Cell(y, x)
			if c.Width < 1 || c.Width != w.TextWidth(c.Text) || x+c.Width > cols || len(c.Text) > maxClusterBytes ||
				!utf8.ValidString(c.Text) || strings.ContainsFunc(c.Text, unsafe) || !isOneCluster(c.Text) ||
				c.Width == 2 && w.Cell(y, x+1) != (window.Cell{Style: c.Style}) {
				t.Fatalf("(%d, %d) holds %+q, of width %d", y, x, c.Text, c.Width)
			}
			x += c.Width
		}
	}
}

func FuzzPrint(f *testing.F) {
	for seed, tc := range printings {
		f.Add(seed, tc.text)
	}
	f.Fuzz(func(t *testing.T, seed int, text string) {
		s, w := layOut(seed)
		w.Print(text)
		checkCells(t, s.Root())
		checkSplits(t, seed, text)
		checkMeasure(t, text[:min(len(text), 200)], window.Options{})
	})
}
