package text

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

func breaksBetween(a, b string) bool {
	clusters := graphemes.FromString(a + b)
	return clusters.Next() && clusters.Value() == a
}

// kinds has a solitary character of each class that the segmenter tells apart: other, a pictograph,
// and Hangul with and without a last consonant.
var kinds = []string{"a", "❤", "가", "각"}

func TestSolitaryRunesAreVisibleAndJoinNoOther(t *testing.T) {
	ruler := NewRuler(false)
	for r := rune(-1); r <= unicode.MaxRune+1; r++ {
		if !Solitary(r) {
			continue
		}
		if !utf8.ValidRune(r) || r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Cf) || ruler.Invisible(r) {
			t.Fatalf("%U is not plainly visible", r)
		}
		for _, other := range append(kinds, string(r)) {
			if !breaksBetween(other, string(r)) || !breaksBetween(string(r), other) {
				t.Fatalf("%U joins %q", r, other)
			}
		}
	}
}

func TestBreaksIsNeverWrong(t *testing.T) {
	for r := range rune(unicode.MaxRune + 1) {
		breaks := Breaks(string(r))
		if Solitary(r) && !breaks {
			t.Fatalf("%U is solitary, but needs the segmenter", r)
		}
		for _, before := range kinds {
			if breaks && !breaksBetween(before, string(r)) {
				t.Fatalf("%U continues %q", r, before)
			}
		}
	}
}

func TestCommonTextIsPlain(t *testing.T) {
	ruler := NewRuler(false)
	for _, r := range "az ~éßΩжЯ—…─╬█⣿→✅\ue0b0世界、ひらカナ한글Ａｶ" {
		if ruler.PlainWidth(r) == 0 {
			t.Errorf("%c takes the slow path", r)
		}
	}
	for _, r := range "😀🚀👍🎉🤔𠮷אعกक₹\U0001fb00" {
		if ruler.Reach(string(r)) > 0 {
			t.Errorf("%c is doubted", r)
		}
	}
}

const england = "🏴\U000e0067\U000e0062\U000e0065\U000e006e\U000e0067\U000e007f"

func TestClusters(t *testing.T) {
	ruler := NewRuler(false)
	for _, tc := range []struct {
		cluster      string
		width, reach int
	}{
		{"a", 1, 0}, {"世", 2, 0}, {"e\u0301\u0323", 1, 0}, {"か\u3099", 2, 0}, {"\ufffd", 1, 0}, {"👍", 2, 0}, {"❤", 1, 0},
		{"❤\ufe0f", 2, 2}, {"❤\ufe0e", 1, 1}, {"1\ufe0f\u20e3", 2, 2}, {"a\ufe0f", 1, 2},
		{"👍🏽", 2, 4}, {"👨\u200d👩\u200d👧", 2, 6}, {"🇯🇵", 2, 4}, {"🇯", 1, 2}, {england, 2, 8}, {"a\U000e0067", 1, 2},
		{"कि", 2, 2}, {"ｶ\uff9e", 2, 2}, {"\u1112\u1161\u11ab", 2, 4}, {"\u1161", 1, 1}, {"\u0600", 1, 0},
		{"☰", 2, 2}, {"✌", 1, 2}, {"🖐", 1, 2}, {"㉈", 1, 2}, {"🥰", 2, 2}, {"\U0001fae8", 2, 2}, {"a\u1ac1", 1, 2},
		{"\u093e", 1, 1}, {"\u09c0\u0981", 1, 1}, {"\u0bbf", 1, 1}, {"\u17b6", 1, 1}, // vowel signs with no letter
		{"क्या", 3, 3}, {"स्त्री", 4, 4}, {"a🏽", 3, 3}, {"ක්\u200d", 1, 2}, {"ශ්\u200dරී", 2, 2}, {"ه\u200dش", 2, 2},
	} {
		for _, after := range []string{"", "x", "\n", "\xff", "\xe4\xb8", "\u0085", "\u202e"} {
			cluster, width, size := ruler.Next(tc.cluster + after)
			if cluster != tc.cluster || width != tc.width || size != len(tc.cluster) {
				t.Errorf("Next(%+q) = %+q, %d, %d; want width %d", tc.cluster+after, cluster, width, size, tc.width)
			}
		}
		if got := ruler.Reach(tc.cluster); got != tc.reach {
			t.Errorf("Reach(%+q) = %d, want %d", tc.cluster, got, tc.reach)
		}
	}
}

func TestMarksAndFormatCharactersAloneHaveNoWidth(t *testing.T) {
	const spacingSinceUnicode16 = 0x1171e
	for _, ruler := range []Ruler{NewRuler(false), NewRuler(true)} {
		for r := range rune(unicode.MaxRune + 1) {
			if !unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf, unicode.Zl, unicode.Zp) ||
				unicode.Is(unicode.Prepended_Concatenation_Mark, r) || r == spacingSinceUnicode16 {
				continue
			}
			if _, width, size := ruler.Next(string(r) + "a"); width != 0 || size != utf8.RuneLen(r) {
				t.Errorf("%U has width %d and size %d", r, width, size)
			}
		}
	}
}

func TestBadBytesAreReplaced(t *testing.T) {
	ruler := NewRuler(false)
	for s, want := range map[string]int{"\xff": 1, "\xe4\xb8": 1, "\xc0\x9b": 1, "\xed\xa0\x80": 1, "\u0080": 2, "\u009f\u0301": 2} {
		if cluster, width, size := ruler.Next(s); cluster != "\ufffd" || width != 1 || size != want {
			t.Errorf("Next(%+q) = %+q, %d, %d", s, cluster, width, size)
		}
	}
}

func TestLongClustersAreCutBetweenRunes(t *testing.T) {
	ruler := NewRuler(false)
	for _, mark := range []string{"\u0301", "\u20d7", "\U000e0100"} {
		want := "a" + strings.Repeat(mark, (MaxCluster-1)/len(mark))
		if got, width, _ := ruler.Next("a" + strings.Repeat(mark, 5000)); got != want || width != 1 {
			t.Errorf("%+q: got %d bytes and width %d, want %d and 1", mark, len(got), width, len(want))
		}
	}
}

func TestTheShortCutsAgreeWithNext(t *testing.T) {
	for _, ruler := range []Ruler{NewRuler(false), NewRuler(true)} {
		for r := ' '; r <= 0x10100; r++ {
			_, width, _ := ruler.Next(string(r))
			if plain := ruler.PlainWidth(r); plain != 0 && (plain != width || ruler.Reach(string(r)) > 0) {
				t.Fatalf("%U passes for plain, of width %d", r, plain)
			}
			if got, ok := ruler.LineOrBlock(string(r)); ok && (got != r || ruler.PlainWidth(r) != 1) {
				t.Fatalf("%U passes for the line or block %U", r, got)
			}
		}
	}
}

func TestPieces(t *testing.T) {
	ruler := NewRuler(false)
	for _, want := range []string{"क्|या", "स्|त्|री", "क्\u200dष|ा", "स्|त्\u200dर", "கெ|ா", "世|ि", "a|🏽", "\u1100|\u1100\u1161"} {
		cluster, width, _ := ruler.Next(strings.ReplaceAll(want, "|", ""))
		var pieces []string
		for cluster != "" {
			size, cols := ruler.Piece(cluster)
			pieces, cluster, width = append(pieces, cluster[:size]), cluster[size:], width-cols
		}
		if got := strings.Join(pieces, "|"); got != want || width != 0 {
			t.Errorf("got %+q and %d columns to spare, want %+q", got, width, want)
		}
	}
}
