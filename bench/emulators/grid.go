package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

const (
	styledUnderlines = attr.DoubleUnderline | attr.CurlyUnderline | attr.DottedUnderline | attr.DashedUnderline
	underlines       = attr.Underline | styledUnderlines
	seenOnBlanks     = underlines | attr.Reverse | attr.Strike
)

type size struct{ lines, cols int }

type position struct{ y, x int }

func (p position) String() string { return fmt.Sprintf("%d,%d", p.y, p.x) }

// A pen is how a cell looks, its text aside.
type pen struct {
	attr      attr.Attr
	fg, bg    color.Color
	underline color.Color // compared by pixels only
}

// A cell is one column of a screen. The right half of a wide character has no text.
type cell struct {
	text string
	pen
	linked    bool // it was drawn as part of a link
	afterSGR  bool // the dump gave its style just before it
	unprinted bool // the dump's row ended before it, so it is a blank of unknown colour
}

func (c cell) String() string { return fmt.Sprintf("%+q %v %v on %v", c.text, c.attr, c.fg, c.bg) }

// plainBlank reports whether the cell shows nothing but its background.
func (c cell) plainBlank() bool { return c.text == " " && c.attr&seenOnBlanks == 0 }

// A grid is a screen, row by row.
type grid [][]cell

func newGrid(s size, c cell) grid {
	g := make(grid, s.lines)
	for y := range g {
		g[y] = slices.Repeat([]cell{c}, s.cols)
	}
	return g
}

// plainGrid returns a screen that starts with some rows of ASCII.
func plainGrid(s size, rows ...string) grid {
	g := newGrid(s, cell{text: " "})
	for y, row := range rows {
		for x, r := range row[:min(len(row), s.cols)] {
			g[y][x].text = string(r)
		}
	}
	return g
}

// rowText returns one row's text between bars.
func (g grid) rowText(y int) string {
	var b strings.Builder
	for _, c := range g[y] {
		b.WriteString(c.text)
	}
	return "|" + b.String() + "|"
}

// abilities are what a terminal can show of a style.
type abilities struct {
	attrs, attrsInColor attr.Attr
	colors              int
}

func abilitiesOf(scr *screen.Screen, s setup) abilities {
	var lacking attr.Attr
	if s.plainUnderlines {
		lacking = styledUnderlines
	}
	return abilities{attr.Supported(scr.Entry(), false) &^ lacking, attr.Supported(scr.Entry(), true) &^ lacking, scr.Colors()}
}

// drawn returns what a window holds, as far as a terminal can show it.
func drawn(w *window.Window, can abilities) grid {
	lines, cols := w.Size()
	g := newGrid(size{lines, cols}, cell{})
	for y, row := range g {
		for x := range row {
			c := w.Cell(y, x)
			row[x] = cell{text: c.Text, pen: can.fit(c.Style), linked: c.Style.Link != ""}
		}
	}
	return g
}

func (can abilities) fit(s window.Style) pen {
	p, supported, colors := pen{attr: s.Attr}, can.attrs, can.colors
	if p.fg, p.bg = s.Pair.Colors(); p.fg != color.Default || p.bg != color.Default {
		supported = can.attrsInColor
	}
	if p.attr&attr.Reverse&can.attrs&^supported != 0 { // ncv forbids it, so the library exchanges the colours
		p.fg, p.bg = cmp.Or(p.bg, color.Black), cmp.Or(p.fg, color.White)
	}
	if styles := p.attr & supported & styledUnderlines; styles != 0 {
		first := styles & -styles // a cell has room for one underline
		p.attr = p.attr&^underlines | first
	} else if p.attr&styledUnderlines != 0 {
		p.attr |= attr.Underline
	}
	p.attr &= supported
	if supported&styledUnderlines != 0 { // as a rule, the same entries have coloured underlines
		p.underline = s.UnderlineColor
	}
	if colors <= 256 {
		p.fg, p.bg, p.underline = p.fg.Nearest(colors), p.bg.Nearest(colors), p.underline.Nearest(colors)
	}
	return p
}
