package main

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/curses/curses/window"
)

const tabCols = 8

// firstCluster returns what a reader takes for the first character of text.
func firstCluster(text string) string {
	for cluster := range window.Clusters(text) {
		return cluster
	}
	return ""
}

// clusterBefore returns the bounds of the cluster that holds the byte before offset, or 0, 0.
func clusterBefore(text string, offset int) (start, end int) {
	for end < offset {
		start, end = end, end+len(firstCluster(text[end:]))
	}
	return start, end
}

// A glyph is a cluster as the screen shows it.
type glyph struct {
	shown       string
	offset      int // in the line's text
	col, endCol int
}

// glyphs lays out a line. Drawing, the cursor and the mouse all go by it, so they cannot disagree.
func glyphs(w *window.Window, text string) iter.Seq[glyph] {
	return func(yield func(glyph) bool) {
		offset, col := 0, 0
		for cluster := range window.Clusters(text) {
			shown := visible(w, cluster, col)
			g := glyph{shown, offset, col, col + w.TextWidth(shown)}
			if !yield(g) {
				return
			}
			offset, col = offset+len(cluster), g.endCol
		}
	}
}

// visible replaces what Print would obey or drop: in an editor, every byte must show.
func visible(w *window.Window, cluster string, col int) string {
	switch {
	case cluster == "\t":
		return strings.Repeat(" ", tabCols-col%tabCols)
	case cluster == "\r":
		return "^M"
	case cluster == "\b":
		return "^H"
	case w.TextWidth(cluster) == 0:
		return string(utf8.RuneError)
	}
	return cluster
}

// columnOf returns the column at which the byte at offset shows.
func columnOf(w *window.Window, text string, offset int) int {
	col := 0
	for g := range glyphs(w, text[:offset]) {
		col = g.endCol
	}
	return col
}

// offsetAt returns the offset of the cluster that shows at col, or of the end of the line.
func offsetAt(w *window.Window, text string, col int) int {
	for g := range glyphs(w, text) {
		if g.endCol > col {
			return g.offset
		}
	}
	return len(text)
}
