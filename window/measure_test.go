package window_test

import (
	"math"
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
