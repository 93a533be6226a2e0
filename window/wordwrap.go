package window

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// WrapText cuts s into lines whose TextWidth is at most cols, so their count is the height that s needs.
//
// It breaks at spaces, tabs and zero-width spaces, which it drops there, and between CJK characters,
// though not where that would part a bracket or a full stop from its text. It breaks within a word only
// if that is too long for a line, and never within a cluster: one wider than cols gets a line to itself.
// Each line of s, which ends at \n, \r\n or \r, starts a new line and keeps its indentation.
func (w *Window) WrapText(s string, cols int) []string {
	var lines []string
	t := w.measured(s)
	for start := 0; start < len(t.plain); {
		paragraph, rest := cutLine(t.plain[start:])
		for first := true; first || paragraph != ""; first = false {
			end, next := w.breakLine(paragraph, cols)
			if t.runs != nil && first && next == len(paragraph) { // spaces at the end may have a colour
				end = max(end, w.fitting(paragraph, cols))
			}
			if end > 0 || next == len(paragraph) && first { // an indentation that leaves no room is dropped
				lines = append(lines, t.slice(start, start+end))
			}
			start, paragraph = start+next, paragraph[next:]
		}
		start = len(t.plain) - len(rest)
	}
	return lines
}

// cutLine returns what comes before and after the first line end.
func cutLine(s string) (line, rest string) {
	end := strings.IndexAny(s, "\r\n")
	switch {
	case end < 0:
		return s, ""
	case strings.HasPrefix(s[end:], "\r\n"):
		return s[:end], s[end+2:]
	}
	return s[:end], s[end+1:]
}

// breakLine returns where the first line of a paragraph ends, and where the next starts.
func (w *Window) breakLine(s string, cols int) (end, next int) {
	var before rune // the first rune of the last cluster
	textEnd := 0    // of the last cluster that is no space
	for at, x := 0, 0; at < len(s); {
		after, size := w.step(s[at:], x)
		x = max(x, after) // a backspace gives no room back
		r, n := utf8.DecodeRuneInString(s[at:])
		if n < size && isBreakingSpace(r) {
			r = noBreakSpace // it carries a mark
		}
		if !isBreakingSpace(r) {
			if at > 0 && mayBreak(before, r) {
				end, next = textEnd, at
			}
			switch {
			case x <= cols || at == 0:
				textEnd = at + size
			case next > 0:
				return end, next
			default:
				return at, at
			}
		}
		at, before = at+size, r
	}
	return textEnd, len(s)
}

const (
	noBreakSpace   = '\u00a0'
	zeroWidthSpace = '\u200b'

	// Tibetan and Ethiopic write these where other scripts have a space.
	wordDividers = "\u0f0b\u1361"

	// Beside CJK characters, these cling to what is before them, as closing brackets and quotes do.
	neverFirst = ",.:;!?%‰°℃…‥‼⁇⁈⁉、。，．：；！？％・ー～〜々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶゕゖ゛゜゠｡､･ｰｧｨｩｪｫｯｬｭｮ"
)

func isBreakingSpace(r rune) bool {
	return r == ' ' || r == '\t' || r == zeroWidthSpace || r > noBreakSpace && unicode.IsSpace(r) && !isGlue(r)
}

// mayBreak reports whether a line may start with the second of two characters, which is no space.
func mayBreak(before, after rune) bool {
	switch {
	case isBreakingSpace(before):
		return true
	case isGlue(before), isGlue(after):
		return false
	case !isCJK(before) && !isCJK(after):
		return before >= utf8.RuneSelf && strings.ContainsRune(wordDividers, before) && unicode.IsLetter(after)
	case isPlainQuote(before), isPlainQuote(after):
		return false
	}
	return !unicode.In(before, unicode.Ps, unicode.Pi) && !unicode.In(after, unicode.Pe, unicode.Pf) && !strings.ContainsRune(neverFirst, after)
}

// isGlue reports whether r is one of the three no-break spaces, or the word joiner.
func isGlue(r rune) bool { return r == noBreakSpace || r == '\u2007' || r == '\u202f' || r == '\u2060' }

// isPlainQuote reports whether r is a quote that may open as well as close, and so clings to both sides.
func isPlainQuote(r rune) bool { return r == '"' || r == '\'' }

// isCJK reports whether r is of a script that may break between any two characters, or is its punctuation.
func isCJK(r rune) bool {
	return r >= 0x1100 && (r >= 0x3000 && r <= 0x33ff || r >= 0xff01 && r <= 0xff9f ||
		unicode.In(r, unicode.Han, unicode.Hangul, unicode.Yi))
}
