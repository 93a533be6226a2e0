package input

import (
	"slices"
	"strings"
	"testing"
)

func bracket(s string) string { return "\x1b[200~" + s + "\x1b[201~" }

func TestPaste(t *testing.T) {
	cases{
		"a" + bracket("héllo") + "b":    slices.Concat(keys('a'), pasted("héllo"), keys('b')),
		bracket(""):                     pasted(""),
		bracket("a") + bracket("b"):     slices.Concat(pasted("a"), pasted("b")),
		bracket("a\r\nb\rc\nd\r\r\n\t"): pasted("a\nb\nc\nd\n\n\t"),
		bracket("a\xffb"):               pasted("a\ufffdb"),
		bracket("\x1b[A\x03\x1b[200~"):  pasted("\x1b[A\x03\x1b[200~"),
		bracket("\x1b[201\x1b"):         pasted("\x1b[201\x1b"),
		"\x1b[200~never ends":           pasted("never ends"),
		"\x1b[200~cut\x1b[20":           slices.Concat(pasted("cut"), unknown("\x1b[20")),
		"\x1b[200~given up\x1b":         slices.Concat(pasted("given up"), keys(KEY_ESC)),
	}.checkBeneath(t)
}

func TestLongPasteArrivesInPieces(t *testing.T) {
	d := NewDecoder(entryOf(t, ""), Options{})
	filler := strings.Repeat("x", maxPaste)
	for _, c := range []struct {
		text string
		want []string
	}{
		{filler, []string{filler}},
		{filler + "y", []string{filler, "y"}},
		{filler[3:] + "😀", []string{filler[3:], "😀"}},
		{filler[1:] + "\r\n", []string{filler[1:], "\n"}},
		{filler + filler + "z", []string{filler, filler, "z"}},
	} {
		var want []Event
		for _, piece := range c.want {
			want = append(want, pasted(piece)...)
		}
		if got := decode(d, bracket(c.text)); !slices.Equal(got, want) {
			t.Errorf("paste ending %q: got %v, want %v", c.text[len(c.text)-5:], show(got), show(want))
		}
	}
}
