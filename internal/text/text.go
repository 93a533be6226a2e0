// Package text cuts strings into grapheme clusters and measures them in columns.
package text

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/mattn/go-runewidth"
)

// MaxCluster is the most bytes in one cluster; marks beyond it are dropped. The longest emoji has 35.
const MaxCluster = 128

const (
	zwj  = '\u200d'
	vs15 = '\ufe0e' // text presentation
	vs16 = '\ufe0f' // emoji presentation

	replacement = string(utf8.RuneError)
)

// A Ruler measures text. It has a Condition of its own, so that the process's locale has no say.
type Ruler struct {
	widths runewidth.Condition
	plain  *plainTable
}

// NewRuler returns a Ruler on which East Asian ambiguous characters are one column, or two.
func NewRuler(wideAmbiguous bool) Ruler {
	m := Ruler{runewidth.Condition{EastAsianWidth: wideAmbiguous, StrictEmojiNeutral: true}, &plainIfNarrow}
	if wideAmbiguous {
		m.plain = &plainIfWide
	}
	return m
}

// IsControl reports whether b is a C0 control or DEL.
func IsControl(b byte) bool { return b < ' ' || b == 0x7f }

// Solitary reports whether r is a visible character of the common scripts that never joins another
// solitary one. Text made of them needs no segmenter.
func Solitary(r rune) bool {
	switch {
	case r < 0x300:
		return r >= ' ' && r < 0x7f || r >= 0xa0 && r != 0xad
	case r < 0x2100:
		return r >= 0x370 && r <= 0x482 || r >= 0x2010 && r <= 0x2027 || r >= 0x2030 && r <= 0x205f
	case r < 0x3200:
		return r <= 0x2bff || r >= 0x3000 && r <= 0x3029 || r >= 0x3041 && r <= 0x3096 || r >= 0x309b && r <= 0x312f
	}
	return r <= 0xa48c || r >= 0xac00 && r <= 0xd7a3 || r >= 0xe000 && r <= 0xfaff || r >= 0xff01 && r <= 0xff9d
}

// Breaks reports whether s surely does not continue a solitary character before it.
func Breaks(s string) bool {
	const firstMarkByte = 0xcc // of U+0300
	return s == "" || s[0] < firstMarkByte || startsSolitary(s)
}

func startsSolitary(s string) bool {
	// Nothing from U+4000 to U+9FFF, most of CJK, or from U+2100 to U+2BFF, the lines, is a mark.
	if len(s) > 1 && (s[0] >= 0xe4 && s[0] <= 0xe9 || s[0] == 0xe2 && s[1] >= 0x84 && s[1] <= 0xaf) {
		return true
	}
	r, _ := utf8.DecodeRuneInString(s)
	return Solitary(r)
}

// Next returns the first cluster of s, its width, and the bytes of s that it takes. A C1 control or
// an invalid byte becomes U+FFFD. A width of 0 means that there is nothing to draw.
// An emoji sequence has two columns. Any other cluster has those of all its letters: see Piece.
// The first byte of s must not be a control.
func (m *Ruler) Next(s string) (cluster string, width, size int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case Solitary(r) && Breaks(s[size:]):
		return s[:size], m.RuneWidth(r), size
	case r == utf8.RuneError && size == 1, r >= 0x80 && r < 0xa0:
		return replacement, m.RuneWidth(utf8.RuneError), size
	case m.Invisible(r):
		// On the terminal it would join whatever was sent before it, or reorder the row.
		return s[:size], 0, size
	}
	s = s[:min(len(s), MaxCluster)]
	cluster = firstCluster(s)
	for isTied(cluster, s[len(cluster):]) && !isEmoji(r) {
		cluster = s[:len(cluster)+len(firstCluster(s[len(cluster):]))]
	}
	return cluster, m.clusterWidth(cluster), len(cluster)
}

// isTied reports whether a joiner at the end of a cluster ties on the letter that rest starts with, as in
// Sinhala and Arabic. Unicode ends the cluster there, but the two must reach the terminal together to be
// shaped as one, and tmux puts them into one cell.
func isTied(cluster, rest string) bool {
	if !strings.HasSuffix(cluster, string(zwj)) {
		return false
	}
	r, _ := utf8.DecodeRuneInString(rest)
	return unicode.IsLetter(r) && !Solitary(r)
}

// firstCluster stops at an invalid byte, which the segmenter may glue on. It stops at ASCII too, which
// only a prefix such as U+0600 takes in, so that printing ASCII never has to look back.
func firstCluster(s string) string {
	clusters := graphemes.FromString(s)
	clusters.Next()
	s = clusters.Value()
	for i, r := range s {
		if r == utf8.RuneError && !strings.HasPrefix(s[i:], replacement) || r < utf8.RuneSelf && i > 0 {
			return s[:i]
		}
	}
	return s
}

// RuneWidth returns the columns of r on its own, unless it is Invisible.
func (m *Ruler) RuneWidth(r rune) int { return m.widths.RuneWidth(r) }

// Invisible reports whether r takes no room. Runewidth gives a column to the tags that spell
// England's flag, and terminals give none.
func (m *Ruler) Invisible(r rune) bool { return r >= 0xe0000 && r <= 0xe0fff || m.RuneWidth(r) == 0 }

func (m *Ruler) clusterWidth(cluster string) int {
	base, size := utf8.DecodeRuneInString(cluster)
	if strings.HasPrefix(cluster[size:], string(vs16)) && isEmoji(base) {
		return 2
	}
	width := m.RuneWidth(base)
	for _, r := range cluster[size:] {
		width += m.addedWidth(r)
	}
	if width > MaxCellWidth && (isFlagHalf(base) || base >= utf8.RuneSelf && isEmoji(base)) {
		return MaxCellWidth
	}
	return width
}

// addedWidth returns the columns that r adds to a cluster that it continues.
func (m *Ruler) addedWidth(r rune) int {
	if m.Invisible(r) || isJamoEnding(r) {
		return 0
	}
	return m.RuneWidth(r)
}

// isEmoji asks the segmenter, which has the table: only a pictograph joins another across a ZWJ.
func isEmoji(r rune) bool {
	if r < utf8.RuneSelf {
		return r == '#' || r == '*' || r >= '0' && r <= '9' // keycaps
	}
	room := probes.Get().(*[16]byte)
	defer probes.Put(room)
	probe := append(utf8.AppendRune(room[:0], r), string(zwj)+"❤"...)
	clusters := graphemes.FromBytes(probe)
	return clusters.Next() && clusters.End() == len(probe)
}

// probes spares isEmoji an allocation: what the segmenter reads cannot stay on the stack.
var probes = sync.Pool{New: func() any { return new([16]byte) }}

// Reach returns the most columns that some terminal gives to a cluster about whose width terminals
// disagree, and 0 for any other: an undisputed character, alone or with marks that take no room.
func (m *Ruler) Reach(cluster string) int {
	base, size := utf8.DecodeRuneInString(cluster)
	flag := isFlagHalf(base)
	if !flag && !isDisputed(base) && !isSpacingMark(base) && !strings.ContainsFunc(cluster[size:], m.mayResize) {
		return 0
	}
	reach := 0
	for _, r := range cluster {
		width := m.RuneWidth(r)
		if r == vs16 || r == Fence || flag || width == 0 && isDisputed(r) || width == 1 && mayBeWide(r) {
			width++
		}
		reach += width
	}
	if strings.HasSuffix(cluster, string(zwj)) {
		return max(reach, MaxCellWidth) // the next cell is drawn again, in case the joiner took it in
	}
	return reach
}

// mayBeWide reports whether some terminal gives two columns to r, to which we give one: glibc does to the
// numbers on black squares, and a later Unicode will to the emoji that it adds. See takesSkinTone too.
func mayBeWide(r rune) bool {
	return (r >= 0x3248 && r <= 0x324f || r >= 0x1f000 && r <= 0x1faff) && isDisputed(r) || takesSkinTone(r)
}

// mayResize reports whether some terminal changes the width of a cluster that r continues.
func (m *Ruler) mayResize(r rune) bool {
	return m.RuneWidth(r) > 0 || r == zwj || r == vs15 || r == vs16 || r == Fence || isDisputed(r)
}

func isFlagHalf(r rune) bool { return r >= 0x1f1e6 && r <= 0x1f1ff }

// isJamoEnding reports whether r is the vowel or last consonant of a Hangul syllable. On its own it
// has a column in runewidth, and none in glibc.
func isJamoEnding(r rune) bool { return r >= 0x1160 && r <= 0x11ff || r >= 0xd7b0 && r <= 0xd7ff }
