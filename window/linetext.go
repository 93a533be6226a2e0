package window

import (
	"iter"
	"slices"
	"unicode/utf8"

	"github.com/curses/curses/internal/text"
)

// editMargin is how many bytes on each side of an edit are set apart for the edits that follow.
const editMargin = 512

// A lineText is a string in three parts, so that an edit copies only the short one in the middle.
// The parts are never changed in place, since programs copy a LineInput.
type lineText struct{ head, middle, tail string }

func (t *lineText) len() int { return len(t.head) + len(t.middle) + len(t.tail) }

// slice returns the bytes between two offsets, or as many of them as there are.
func (t *lineText) slice(from, to int) string {
	part := func(s string, start int) string { return s[clamp(from-start, 0, len(s)):clamp(to-start, 0, len(s))] }
	return part(t.head, 0) + part(t.middle, len(t.head)) + part(t.tail, len(t.head)+len(t.middle))
}

// from returns the bytes from an offset to the end of the part that holds it.
func (t *lineText) from(offset int) string {
	for _, part := range [...]string{t.head, t.middle} {
		if offset < len(part) {
			return part[offset:]
		}
		offset -= len(part)
	}
	return t.tail[offset:]
}

func (t *lineText) replace(from, to int, s string) {
	start, end := len(t.head), len(t.head)+len(t.middle)
	if from < start || to > end || len(t.middle) > 4*editMargin {
		start, end = max(from-editMargin, 0), to+editMargin
		*t = lineText{t.slice(0, start), t.slice(start, end), t.slice(end, t.len())}
	}
	t.middle = t.middle[:from-start] + s + t.middle[to-start:]
}

// forward yields the clusters from one that starts at an offset on, each with its own offset.
func (t *lineText) forward(offset int) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for offset < t.len() {
			// A cluster that starts in the first half cannot be cut short by the end of the slice.
			end := offset + text.MaxCluster
			for cluster := range Clusters(t.slice(offset, end+text.MaxCluster)) {
				if !yield(offset, cluster) {
					return
				}
				if offset += len(cluster); offset >= end {
					break
				}
			}
		}
	}
}

// backward yields the clusters that start before an offset, the last first. Clusters can only be found
// from the left, so it reads a stretch at a time.
func (t *lineText) backward(offset int) iter.Seq2[int, string] {
	type found struct {
		offset  int
		cluster string
	}
	return func(yield func(int, string) bool) {
		var stretch []found
		for offset > 0 {
			if last := t.from(offset - 1)[:1]; last[0] < utf8.RuneSelf { // ASCII always starts a cluster
				if offset--; !yield(offset, last) {
					return
				}
				continue
			}
			start, trusted := t.restart(offset)
			stretch = stretch[:0]
			for at, cluster := range t.forward(start) {
				if at >= offset {
					break
				}
				if at >= trusted {
					stretch = append(stretch, found{at, cluster})
				}
			}
			for _, f := range slices.Backward(stretch) {
				if offset = f.offset; !yield(f.offset, f.cluster) {
					return
				}
			}
		}
	}
}

// restart returns a place some way before an offset from which to look for clusters, and the place from
// which those found are true. Only the first may be the mere end of one.
func (t *lineText) restart(offset int) (start, trusted int) {
	start = offset - 3*text.MaxCluster
	if start <= 0 {
		return 0, 0
	}
	for !utf8.RuneStart(t.from(start)[0]) {
		start--
	}
	// Flags are pairs of letters, so in a row of them only a count from its start tells where one ends.
	const halfSize = len("🇦")
	halves := 0
	for ; isFlagHalf(t.slice(start-(halves+1)*halfSize, start-halves*halfSize)); halves++ {
	}
	return start - halves%2*halfSize, start + text.MaxCluster
}

func isFlagHalf(s string) bool { return "🇦" <= s && s <= "🇿" }
