package main

import (
	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// A panel is a window with a border and a title.
type panel struct {
	win          *window.Window
	title        string
	accent       color.Color
	homeY, homeX int // its place on the stage
}

func (p *panel) drawFrame(active bool) {
	border, title := "╭─╮│╯─╰│", attr.Bold
	if active {
		border, title = "┏━┓┃┛━┗┃", attr.Bold|attr.Reverse
	}
	p.win.SetStyle(ink(p.accent, attr.Normal))
	p.win.Border(border)
	p.win.PrintAt(0, 2, ink(p.accent, title), " "+p.title+" ")
}
