package main

import (
	"cmp"
	"slices"
	"strings"
)

const byteOrderMark = "\uFEFF"

// A line keeps its own ending, so that a file of mixed endings is saved as it was.
type line struct {
	text   string
	ending string // "\n", "\r\n", or "" for the last line

	milestones []milestone // as far as the line has been laid out
}

// A position is a line and a byte offset in its text, between two clusters.
type position struct{ line, offset int }

// A buffer is the text being edited and the cursor in it.
type buffer struct {
	mark     string // a byte-order mark, which nothing may be typed before
	lines    []line // never empty
	newline  string // the ending for new lines
	cursor   position
	modified bool
}

func newBuffer(content string) *buffer {
	b := &buffer{}
	if rest, ok := strings.CutPrefix(content, byteOrderMark); ok {
		b.mark, content = byteOrderMark, rest
	}
	for _, whole := range strings.SplitAfter(content, "\n") {
		text, ended := strings.CutSuffix(whole, "\n")
		if ended {
			text = strings.TrimSuffix(text, "\r")
		}
		b.lines = append(b.lines, line{text: text, ending: whole[len(text):]})
	}
	b.newline = cmp.Or(b.lines[0].ending, "\n")
	return b
}

func (b *buffer) String() string {
	var content strings.Builder
	content.WriteString(b.mark)
	for _, l := range b.lines {
		content.WriteString(l.text)
		content.WriteString(l.ending)
	}
	return content.String()
}

// insert puts text, whose lines end in \n, before the cursor.
func (b *buffer) insert(text string) {
	if text != "" {
		b.replace(b.cursor, b.cursor, text)
	}
}

func (b *buffer) remove(from, to position) {
	if from != to {
		b.replace(from, to, "")
	}
}

func (b *buffer) replace(from, to position, text string) {
	var added []line
	for part := range strings.SplitSeq(b.lines[from.line].text[:from.offset]+text, "\n") {
		added = append(added, line{text: part, ending: b.newline})
	}
	added[0].milestones = b.lines[from.line].milestonesBefore(from.offset)
	last, rest := &added[len(added)-1], b.lines[to.line]
	offset := len(last.text)
	last.text, last.ending = last.text+rest.text[to.offset:], rest.ending
	b.lines = slices.Replace(b.lines, from.line, to.line+1, added...)
	b.modified = true

	// The text on the two sides of the cursor may have joined into one cluster.
	_, offset = last.clusterBefore(offset)
	b.cursor = position{from.line + len(added) - 1, offset}
}

// before returns the position one cluster back from the cursor.
func (b *buffer) before() position {
	at := b.cursor
	if at.offset == 0 && at.line > 0 {
		return position{at.line - 1, len(b.lines[at.line-1].text)}
	}
	at.offset, _ = b.lines[at.line].clusterBefore(at.offset)
	return at
}

// after returns the position one cluster on from the cursor.
func (b *buffer) after() position {
	at := b.cursor
	text := b.lines[at.line].text
	if at.offset == len(text) && at.line+1 < len(b.lines) {
		return position{at.line + 1, 0}
	}
	at.offset += len(firstCluster(text[at.offset:]))
	return at
}
