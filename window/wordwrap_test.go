package window_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/window"
)

func TestWrapText(t *testing.T) {
	w := newStack(0, 0).Root()
	for _, tc := range []struct {
		text string
		cols int
		want []string
	}{
		{"", 5, nil},
		{"one two three", 7, []string{"one two", "three"}},
		{"one   two  ", 4, []string{"one", "two"}},
		{"a\n\n  \n b\r\nc\rd\n", 5, []string{"a", "", "", " b", "c", "d"}},
		{"    word", 5, []string{"word"}},
		{"a well-known", 10, []string{"a", "well-known"}},
		{"a abcdefg h", 3, []string{"a", "abc", "def", "g h"}},
		{"a 10\u00a0km", 6, []string{"a", "10\u00a0km"}},
		{"a\tb\tc", 10, []string{"a\tb", "c"}},
		{"日本語のtext", 7, []string{"日本語", "のtext"}},
		{"日本語。「はい」", 6, []string{"日本", "語。", "「は", "い」"}},
		{"ภาษา\u200bไทย", 5, []string{"ภาษา", "ไทย"}},
		{"e\u0301e\u0301👩\u200d💻क्या", 3, []string{"e\u0301e\u0301", "👩\u200d💻", "क्या"}},
		{"ab\u2003cd\u2009ef\u3000gh\u2028ijk", 4, []string{"ab", "cd", "ef", "gh", "ijk"}},
		{"a 1\u20072\u202f3", 6, []string{"a", "1\u20072\u202f3"}},
		{`彼は"はい"と`, 8, []string{`彼は"は`, `い"と`}},
		{`彼は"はい`, 6, []string{`彼`, `は"は`, `い`}},
		{"ｱｲｳｧ", 3, []string{"ｱｲ", "ｳｧ"}},
		{"約五十℃", 6, []string{"約五", "十℃"}},
		{"བོད་སྐད་ཡིག", 5, []string{"བོད་", "སྐད་ཡིག"}},
		{"ሰላም፡ዓለም", 6, []string{"ሰላም፡", "ዓለም"}},
		{"世 a", 1, []string{"世", "a"}},
		{"ab", -1, []string{"a", "b"}},
	} {
		if got := w.WrapText(tc.text, tc.cols); !slices.Equal(got, tc.want) {
			t.Errorf("WrapText(%q, %d) = %q, want %q", tc.text, tc.cols, got, tc.want)
		}
	}
}

func TestWrappedLinesFitAndKeepEveryCluster(t *testing.T) {
	visible := func(lines ...string) (clusters []string) {
		for _, line := range lines {
			clusters = slices.AppendSeq(clusters, window.Clusters(line))
		}
		return slices.DeleteFunc(clusters, func(c string) bool { return slices.Contains([]string{" ", "\t", "\r", "\n", "\u200b"}, c) })
	}
	for seed := range 3000 {
		d := newDice(seed)
		w := window.NewStack(0, 0, window.Options{WideAmbiguous: d.oneIn(4)}).Root()
		text, cols := d.text()+" "+d.text()+d.text(), 1+d.IntN(12)
		lines := w.WrapText(text, cols)
		if !slices.Equal(visible(lines...), visible(text)) {
			t.Fatalf("WrapText(%+q, %d) = %+q", text, cols, lines)
		}
		for _, line := range lines {
			if w.TextWidth(line) > cols && len(visible(line)) > 1 || strings.ContainsAny(line, "\r\n") {
				t.Fatalf("WrapText(%+q, %d) has the line %+q", text, cols, line)
			}
		}
	}
}

func BenchmarkWrapText(b *testing.B) {
	atTwoSizes(b, 100, func(b *testing.B, sentences int) {
		w, text := newStack(0, 0).Root(), strings.Repeat("Some words, and 日本語の文章。", sentences)
		for b.Loop() {
			w.WrapText(text, 72)
		}
	})
}
