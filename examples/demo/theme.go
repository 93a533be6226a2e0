package main

import (
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// Mid-tones, for dark and light terminals alike. One with fewer colours shows its nearest.
var (
	pink   = color.Index(205)
	amber  = color.Index(214)
	green  = color.Index(41)
	blue   = color.Index(39)
	violet = color.Index(135)
)

var (
	plain = window.Style{}
	faint = window.Style{Attr: attr.Dim}
	bold  = window.Style{Attr: attr.Bold}
)

func ink(c color.Color, a attr.Attr) window.Style {
	return window.Style{Attr: a, Pair: color.NewPair(c, color.Default)}
}

func write(w *window.Window, style window.Style, text string) {
	w.SetStyle(style)
	w.Print(text)
}

func writeWrapped(w *window.Window, text string) {
	_, cols := w.Size()
	w.Print(strings.Join(w.WrapText(text, cols), "\n"))
}
