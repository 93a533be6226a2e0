package window_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

// reordered returns row y as a terminal shows it that follows Unicode's bidirectional algorithm, in a left-to-right
// paragraph. It knows what these tests draw: Hebrew, Latin letters, digits, and neutrals that are no brackets.
func reordered(b *window.Buffer, y int) string {
	type character struct {
		text  string
		class byte // L, R, N for a number, or a space for a neutral
		level int
	}
	var row []character
	for x, c := range (*cell.Buffer)(b).Frame().Rows[y] {
		text, class := b.Cell(y, x).Text, byte(' ')
		switch {
		case strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Hebrew, r) }):
			class = 'R'
		case strings.ContainsFunc(text, unicode.IsLetter):
			class = 'L'
		case strings.ContainsFunc(text, unicode.IsDigit):
			class = 'N'
		}
		if row = append(row, character{text: text, class: class}); c.Glyph&cell.Fenced != 0 {
			row = append(row, character{class: 'L'})
		}
	}
	strong := byte('L')
	for i := range row { // rules W7, N1 and I1
		c := &row[i]
		if c.class == 'L' || c.class == 'R' {
			strong = c.class
		}
		next := slices.IndexFunc(row[i:], func(c character) bool { return c.class != ' ' })
		if strong == 'R' && next >= 0 && row[i+next].class != 'L' {
			if c.level = 1; c.class == 'N' {
				c.level = 2
			}
		}
	}
	for level := 2; level > 0; level-- { // rule L2
		for start := 0; start < len(row); start++ {
			end := start
			for end < len(row) && row[end].level >= level {
				end++
			}
			slices.Reverse(row[start:end])
			start = end
		}
	}
	var shown strings.Builder
	for _, c := range row {
		shown.WriteString(c.text)
	}
	return shown.String()
}

// Capitals stand for Hebrew letters, so that this file reads the same in every editor.
var toHebrew = strings.NewReplacer("A", "\u05d0", "B", "\u05d1", "C", "\u05d2", "D", "\u05d3")

func TestRightToLeftTextStaysInItsPlace(t *testing.T) {
	h := toHebrew.Replace
	for name, test := range map[string]struct {
		draw func(s *window.Stack, root *window.Window)
		want string
	}{
		"a sentence is whole": {func(_ *window.Stack, w *window.Window) { w.Print(h("AB 12, CD")) }, "DC ,12 BA "},
		"a line":              {func(_ *window.Stack, w *window.Window) { w.Print(h("AB│12|CD|3")) }, "BA│12|DC|3"},
		"a gap":               {func(_ *window.Stack, w *window.Window) { w.Print(h("AB  12  CD")) }, "BA  12  DC"},
		"a wide neutral":      {func(_ *window.Stack, w *window.Window) { w.Print(h("AB🚀│12345")) }, "BA🚀│12345"},
		"a window": {func(s *window.Stack, w *window.Window) {
			w.Print(h("AB CD"))
			s.NewWindow(1, 1, 0, 2)
			s.NewWindow(1, 2, 0, 5).Print("12")
		}, "BA DC12   "},
		"a pad": {func(s *window.Stack, w *window.Window) {
			w.At(0, 3).Print("12")
			pad := s.NewWindow(9, 9, 0, 0)
			pad.At(5, 4).Print(h("ABCD"))
			pad.SetView(1, 3, 5, 4)
		}, "CBA12     "},
		"a field after a label": {func(_ *window.Stack, w *window.Window) {
			w.Print(h("AB: "))
			w.Sub(1, 4, 0, 4).Print("12")
		}, "BA: 12    "},
		"a subwindow before older text": {func(_ *window.Stack, w *window.Window) {
			w.Sub(1, 4, 0, 5).Print("12")
			w.Sub(1, 5, 0, 0).Print(h("AB 34"))
		}, "34 BA12   "},
		"one subwindow in several calls": {func(_ *window.Stack, w *window.Window) {
			w.Sub(1, 9, 0, 1).Print(h("AB"))
			w.Sub(1, 9, 0, 1).PrintAt(0, 2, window.Style{Attr: attr.Bold}, h("C"))
			w.Sub(1, 9, 0, 1).PrintAt(0, 4, window.Style{}, "1")
		}, " 1 CBA    "},
		"restyled from elsewhere": {func(_ *window.Stack, w *window.Window) {
			w.Sub(1, 3, 0, 0).Print(h("ABC"))
			w.At(0, 3).Print("12")
			w.At(0, 1).Restyle(3, window.Style{Attr: attr.Reverse})
		}, "CBA12     "},
		"a line input": {func(_ *window.Stack, w *window.Window) {
			var in window.LineInput
			in.SetText(h("AB"))
			in.Draw(w.Sub(1, 3, 0, 0))
			w.At(0, 3).Print("12")
		}, "BA 12     "},
		"copied from another stack": {func(_ *window.Stack, w *window.Window) {
			src := newStack(1, 2).Root()
			src.Print(h("AB"))
			w.Print("  12")
			w.Sub(1, 2, 0, 0).Copy(src)
		}, "BA12      "},
	} {
		s := newStack(1, 10)
		test.draw(s, s.Root())
		if got := reordered(s.Compose(), 0); got != h(test.want) {
			t.Errorf("%s: got %+q, want %+q", name, got, h(test.want))
		}
	}
}

// Whatever is done to two panes, each looks as it does when it has a screen to itself.
func TestPanesAreReorderedEachByItself(t *testing.T) {
	const lines, cols = 3, 7
	for seed := range uint64(60) {
		r, s := rand.New(rand.NewPCG(seed, 0)), newStack(lines, 2*cols)
		open := s.NewWindow
		if seed%2 == 0 {
			open = s.Root().Sub
		}
		panes := [...]*window.Window{open(lines, cols, 0, 0), open(lines, cols, 0, cols)}
		panes[0].Print(toHebrew.Replace("A"))
		for range 40 {
			w := panes[r.IntN(2)].At(r.IntN(lines), r.IntN(cols))
			switch r.IntN(8) {
			case 0:
				w.Scroll(r.IntN(3) - 1)
			case 1:
				w.DeleteChars(1)
			case 2:
				w.EraseToEOL()
			default:
				words := strings.Split("AB,C,D A,12,7, ,x,!,│", ",")
				w.Print(toHebrew.Replace(words[r.IntN(len(words))]))
			}
			for y := range lines {
				want := ""
				for _, pane := range panes {
					alone := newStack(1, cols)
					for x := range cols {
						alone.Root().Print(pane.Cell(y, x).Text)
					}
					want += reordered(alone.Compose(), 0)
				}
				if got := reordered(s.Compose(), y); got != want {
					t.Fatalf("seed %d, row %d: got %+q, want %+q", seed, y, got, want)
				}
			}
		}
	}
}
