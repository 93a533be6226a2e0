package main

import (
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/window"
)

// draw draws everything each time; Refresh finds the little that has changed.
func (v *view) draw(b *buffer, status string) {
	height, width := v.size()
	col := v.cursorCol(b)
	v.follow(b, col)

	v.root.Erase()
	v.root.SetWrap(false)
	for y := range min(height, len(b.lines)-v.top) {
		for g := range b.lines[v.top+y].glyphsAround(v.root, v.left) {
			if g.col >= v.left+width {
				break
			}
			v.root.PrintAt(y, g.col-v.left, window.Style{}, g.shown)
		}
	}

	v.root.PrintAt(height, 0, window.Style{Attr: attr.Reverse}, " "+status+strings.Repeat(" ", width))
	v.root.At(b.cursor.line-v.top, col-v.left)
}

// follow scrolls until the cursor, and both halves of a wide character under it, are in view.
func (v *view) follow(b *buffer, col int) {
	height, width := v.size()
	v.top = clamp(v.top, 0, len(b.lines)-height)
	v.top = clamp(v.top, b.cursor.line-height+1, b.cursor.line)
	if col < v.left || col+2 > v.left+width {
		v.left = 0
	}
	if col+2 > v.left+width {
		v.left = col - width/2
	}
}
