package window_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/window"
)

// printedWidth counts the columns up to the last in which Print leaves its style.
func printedWidth(text string, o window.Options) int {
	cols := 2*len(text) + 8*strings.Count(text, "\t") + 1
	w := window.NewStack(1, cols, o).Root()
	w.SetStyle(window.Style{Attr: attr.Bold})
	w.Print(strings.ReplaceAll(text, "\n", "\r"))
	for cols > 0 && w.Cell(0, cols-1).Style.Attr == attr.Normal {
		cols--
	}
	return cols
}

func checkMeasure(t *testing.T, text string, o window.Options) {
	t.Helper()
	w, width := window.NewStack(0, 0, o).Root(), printedWidth(text, o)
	if got := w.TextWidth(text); got != width {
		t.Fatalf("TextWidth(%+q) = %d, but it prints in %d", text, got, width)
	}
	for cols := range width + 1 {
		start := w.Truncate(text, cols)
		used := printedWidth(start, o)
		// What is left out starts with a tab, a control or a cluster that does not fit.
		slack := 1
		for next := range window.Clusters(text[len(start):]) {
			slack = w.TextWidth(next) - 1
			break
		}
		if !strings.HasPrefix(text, start) || used > cols || used < cols-slack || (start == text) != (cols == width) {
			t.Fatalf("Truncate(%+q, %d) = %+q, which prints in %d", text, cols, start, used)
		}
	}
}

func TestMeasuringAgreesWithPrint(t *testing.T) {
	for seed := range 1500 {
		d := newDice(seed)
		checkMeasure(t, d.text()+d.text(), window.Options{WideAmbiguous: d.oneIn(4)})
	}
}

func TestClusters(t *testing.T) {
	want := []string{"\u0301", "a", "e\u0301", "\r", "\n", "世", "\xff", "\u200b", "👍🏽", "🇫🇷", "🇩🇪", "\x1b"}
	if got := slices.Collect(window.Clusters(strings.Join(want, ""))); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTruncate(t *testing.T) {
	w := newStack(0, 0).Root()
	for _, tc := range []struct {
		text string
		cols int
		want string
	}{
		{"abc", 2, "ab"}, {"abc", math.MinInt, ""}, {"abc", math.MaxInt, "abc"}, {"世界", 3, "世"},
		{"e\u0301x", 1, "e\u0301"}, {"a❤\ufe0f", 2, "a"}, {"👩\u200d💻x", 2, "👩\u200d💻"}, {"🇯🇵🇩🇪", 3, "🇯🇵"},
		{"aक्या", 3, "a"}, {"aक्याb", 4, "aक्या"}, {"a\tb", 7, "a"}, {"a\x1b", 2, "a"}, {"ab\ncde", 2, "ab\ncd"},
	} {
		if got := w.Truncate(tc.text, tc.cols); got != tc.want {
			t.Errorf("Truncate(%+q, %d) = %+q, want %+q", tc.text, tc.cols, got, tc.want)
		}
	}
}

func TestFit(t *testing.T) {
	w := newStack(0, 0).Root()
	for _, c := range []struct {
		s, ellipsis string
		cols        int
		want        string
	}{
		{"ab", "…", 4, "ab  "}, {"abcd", "…", 4, "abcd"}, {"abcde", "…", 4, "abc…"}, {"世界世", "…", 4, "世… "}, {"abcde", "", 3, "abc"},
		{"abcde", "...", 2, "ab"}, {"世", "…", 1, "…"}, {"ab", "…", -1, ""}, {"a\tb\r\nc\x1b", "…", 8, "a b c\x1b "},
	} {
		if got := w.Fit(c.s, c.cols, c.ellipsis); got != c.want {
			t.Errorf("Fit(%q, %d, %q) = %q, want %q", c.s, c.cols, c.ellipsis, got, c.want)
		}
	}
	for seed := range 2000 {
		d := newDice(seed)
		o, text, cols := window.Options{WideAmbiguous: d.oneIn(3)}, d.text(), d.IntN(20)
		if got := window.NewStack(0, 0, o).Root().Fit(text, cols, "…"); printedWidth(got, o) != cols {
			t.Fatalf("Fit(%+q, %d) = %+q, which prints in %d columns", text, cols, got, printedWidth(got, o))
		}
	}
}

// drawnByANSI returns the cells that s leaves in a window that is large enough for it.
func drawnByANSI(s string) *window.Window {
	w := newStack(40, 200).Root()
	fmt.Fprint(w.ANSI(), s)
	return w
}

func TestMeasuringAgreesWithWhatANSIDraws(t *testing.T) {
	m := newStack(0, 0).Root()
	m.SetMeasureANSI(true)
	for seed := range 150 {
		d := newDice(seed)
		// Erasing in a colour reaches to the window's edge, which measuring knows nothing of.
		s := pick(d, d.rewrites(6), regexp.MustCompile(`\x1b\[[12]?K`).ReplaceAllString(d.output(2), "\x1b[49m$0"), "\x1b]8;;x:y\a世界\b!")
		if strings.Contains(s, "\x1b[99C") {
			continue
		}
		want, width := drawnByANSI(s), 0
		for _, line := range linesOf(want) {
			width = max(width, want.TextWidth(strings.TrimRight(line, " ")))
		}
		whole := m.Truncate(s, width+1)
		if got := m.TextWidth(s); got < width || got > width+1 || !slices.Equal(cellsOf(drawnByANSI(whole)), cellsOf(want)) {
			t.Fatalf("%q draws %d columns; it measures %d, and comes back as %q", s, width, got, whole)
		}
	}
}

func TestCuttingAndWrappingKeepStyles(t *testing.T) {
	const red, link, plain, unlinked = "\x1b[0;38;5;1m", "\x1b]8;;x:y\x1b\\", "\x1b[0m", "\x1b]8;;\x1b\\"
	m := newStack(0, 0).Root()
	m.SetMeasureANSI(true)
	m = m.Sub(1, 1, 0, 0)
	for got, want := range map[string]string{
		m.Truncate("a\x1b[31mb世c", 3):                          "a" + red + "b" + plain,
		m.Fit("\x1b]8;;x:y\aabcd", 3, "…"):                     link + "ab" + unlinked + "…",
		m.Fit("\x1b[31ma\nb", 4, "…"):                          red + "a" + plain + " " + red + "b" + plain + " ",
		strings.Join(m.WrapText("\x1b[31mone two", 4), "|"):    red + "one" + plain + "|" + red + "two" + plain,
		strings.Join(m.WrapText("\x1b[31mab  \nc", 4), "|"):    red + "ab  " + plain + "|" + red + "c" + plain,
		strings.Join(m.WrapText("50%\r100% a\u200bb", 6), "|"): "100% a|b",
		// Lipgloss styles underlined text a rune at a time.
		m.Truncate("\x1b[31m👩\x1b[m\x1b[31m\u200d\x1b[m\x1b[31m💻\x1b[mx", 2): red + "👩\u200d💻" + plain,
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := len(m.Truncate(strings.Repeat("\x1b[65000Cx\x1b[65000B", 1000), math.MaxInt)); got > 1<<20 {
		t.Errorf("moves made %d bytes of text", got)
	}
}
