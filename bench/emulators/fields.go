package main

// This file has the workload for right-to-left text, and what that should look like where it is reordered.

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

const (
	rightToLeftKind = "rtl"
	fieldCols       = 4
)

// phrases fit a field. None has both a number and a right-to-left word, so each is turned round whole or not at all.
var phrases = []string{"\u05e9\u05dc\u05d5\u05dd", "\u05d0\u05d1 \u05d2", "\u05d3\u05d4", "\u0633\u0627\u0631\u0629", "12:3", "45", "7 ok", "ab", "-", ""}

// fieldsWorkload fills and scrolls columns of fields. Between one column and the next there is in turn a line,
// a gap, and nothing but the edge of a subwindow. Neighbours differ in colour.
func fieldsWorkload(seed int, s size) workload {
	frames := func(root *window.Window) iter.Seq[int] {
		return func(yield func(int) bool) {
			r := rand.New(rand.NewPCG(uint64(seed), 1))
			columns := layOutColumns(root, seed)
			for i := range framesPerSeed {
				for range 1 + r.IntN(2*len(columns)) {
					n, phrase := r.IntN(len(columns)), phrases[r.IntN(len(phrases))]
					style := window.Style{Pair: color.NewPair(color.Index(1+n%6), color.Default)}
					columns[n].window.PrintAt(r.IntN(s.lines), columns[n].x, style, fmt.Sprintf("%-*s", fieldCols, phrase))
				}
				if r.IntN(3) == 0 {
					pane := columns[r.IntN(len(columns))].window
					scroll(pane, r.IntN(5)-2)
					pane.At(0, fieldCols).VLine(acs.VLine, s.lines)
				}
				if !yield(i) {
					return
				}
			}
		}
	}
	return workload{name: fmt.Sprintf("seed %d (%s)", seed, rightToLeftKind), size: s, every: 1, frames: frames}
}

// A column is where some fields lie, one below the other.
type column struct {
	window *window.Window
	x      int
}

// layOutColumns gives each subwindow three columns, or as many as fit. The seed moves them all.
func layOutColumns(root *window.Window, seed int) (columns []column) {
	const line, gap = 1, 2
	const paneCols = 3*fieldCols + line + gap
	lines, cols := root.Size()
	for left := seed % fieldCols; left < cols; left += paneCols {
		pane := root.Sub(lines, paneCols, 0, left)
		pane.At(0, fieldCols).VLine(acs.VLine, lines)
		for _, x := range [...]int{0, fieldCols + line, paneCols - fieldCols} {
			if left+x+fieldCols <= cols {
				columns = append(columns, column{pane, x})
			}
		}
	}
	return columns
}

// turnedRound returns a screen of fields with each right-to-left phrase in the order in which it is to be seen.
func turnedRound(g grid) grid {
	isRightToLeft := func(c cell) bool {
		return strings.ContainsFunc(c.text, func(r rune) bool { return unicode.In(r, unicode.Hebrew, unicode.Arabic) })
	}
	turned := make(grid, len(g))
	for y := range g {
		row := slices.Clone(g[y])
		for start := 0; start < len(row); start++ {
			if !isRightToLeft(row[start]) {
				continue
			}
			last := start
			for x := start; x < len(row) && row[x].pen == row[start].pen; x++ {
				if isRightToLeft(row[x]) {
					last = x
				}
			}
			slices.Reverse(row[start : last+1])
			start = last
		}
		turned[y] = row
	}
	return turned
}
