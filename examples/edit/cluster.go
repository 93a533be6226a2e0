package main

import (
	"iter"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/curses/curses/window"
)

const (
	tabCols = 8
	// milestoneSpacing is how many bytes of a long line a key may have to lay out, beyond those in view.
	milestoneSpacing = 1024
)

// firstCluster returns what a reader takes for the first character of text.
func firstCluster(text string) string {
	for cluster := range window.Clusters(text) {
		return cluster
	}
	return ""
}

// A milestone is the start of a cluster, and the column at which that shows.
type milestone struct{ offset, col int }

// lastMilestone returns the last known milestone that is not beyond a place, or else the start of the line.
func (l *line) lastMilestone(beyond func(milestone) bool) milestone {
	if i := sort.Search(len(l.milestones), func(i int) bool { return beyond(l.milestones[i]) }); i > 0 {
		return l.milestones[i-1]
	}
	return milestone{}
}

// milestonesBefore returns those that a change at offset leaves true. It may complete a character that starts earlier.
func (l *line) milestonesBefore(offset int) []milestone {
	return l.milestones[:sort.Search(len(l.milestones), func(i int) bool { return l.milestones[i].offset+utf8.UTFMax > offset })]
}

// clusterBefore returns the bounds of the cluster that holds the byte before offset, or 0, 0.
func (l *line) clusterBefore(offset int) (start, end int) {
	end = l.lastMilestone(func(m milestone) bool { return m.offset >= offset }).offset
	for end < offset {
		start, end = end, end+len(firstCluster(l.text[end:]))
	}
	return start, end
}

// A glyph is a cluster as the screen shows it.
type glyph struct {
	shown       string
	offset      int // in the line's text
	col, endCol int
}

// glyphs lays out a line from a milestone on, and notes new ones. Drawing, the cursor and the mouse all go
// by it, so they cannot disagree.
func (l *line) glyphs(w *window.Window, from milestone) iter.Seq[glyph] {
	return func(yield func(glyph) bool) {
		offset, col := from.offset, from.col
		for cluster := range window.Clusters(l.text[offset:]) {
			if offset >= (len(l.milestones)+1)*milestoneSpacing {
				l.milestones = append(l.milestones, milestone{offset, col})
			}
			shown := visible(w, cluster, col)
			g := glyph{shown, offset, col, col + w.TextWidth(shown)}
			if !yield(g) {
				return
			}
			offset, col = offset+len(cluster), g.endCol
		}
	}
}

// glyphsAround is glyphs from shortly before a column on.
func (l *line) glyphsAround(w *window.Window, col int) iter.Seq[glyph] {
	return l.glyphs(w, l.lastMilestone(func(m milestone) bool { return m.col > col }))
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
func (l *line) columnOf(w *window.Window, offset int) int {
	from := l.lastMilestone(func(m milestone) bool { return m.offset > offset })
	col := from.col
	for g := range l.glyphs(w, from) {
		if g.offset >= offset {
			break
		}
		col = g.endCol
	}
	return col
}

// offsetAt returns the offset of the cluster that shows at col, or of the end of the line.
func (l *line) offsetAt(w *window.Window, col int) int {
	for g := range l.glyphsAround(w, col) {
		if g.endCol > col {
			return g.offset
		}
	}
	return len(l.text)
}
