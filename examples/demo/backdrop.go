package main

import (
	"github.com/curses/curses/acs"
	"github.com/curses/curses/attr"
	"github.com/curses/curses/window"
)

func drawBackdrop(root *window.Window) {
	root.Erase()
	lines, cols := root.Size()
	for y := 0; y < lines; y += 2 {
		for x := 3; x < cols-1; x += 4 {
			root.PrintAt(y, x, faint, string(acs.Bullet))
		}
	}
}

func drawHeader(bar *window.Window, terminal string) {
	bar.SetBackground(ink(blue, attr.Reverse))
	bar.Erase()
	write(bar, bold, " curses ")
	write(bar, plain, "for Go: any terminal, few bytes, no cgo")
	_, used := bar.Cursor()
	_, cols := bar.Size()
	if x := cols - bar.TextWidth(terminal); x > used {
		bar.PrintAt(0, x, plain, terminal)
	}
}

func drawFooter(bar *window.Window) {
	bar.Erase()
	for _, help := range []struct{ key, action string }{
		{"q", "quit"}, {"←↑↓→", "move"}, {"Tab", "next"}, {"mouse", "drag"}, {"i", "terminal"}, {"r", "reset"}, {"^L", "repaint"},
	} {
		write(bar, ink(blue, attr.Bold), " "+help.key)
		write(bar, plain, " "+help.action+"  ")
	}
}
