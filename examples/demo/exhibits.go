package main

import (
	"fmt"
	"math"
	"strings"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// drawColors draws the same chart everywhere, and leaves the library to find the nearest colours.
func drawColors(w *window.Window, colors int) {
	if colors == 0 {
		writeWrapped(w, "No colours here: the terminal has none, or NO_COLOR is set.")
		return
	}
	swatch := func(y, x, cols int, c color.Color) {
		w.SetStyle(window.Style{Pair: color.NewPair(color.Default, c)})
		w.At(y, x).HLine(' ', cols)
	}
	const cubeStart, greyStart, chartCols = 16, 232, 36
	for i := range cubeStart {
		swatch(0, 2+2*i, 2, color.Index(i))
	}
	for i := range greyStart - cubeStart {
		swatch(1+i/chartCols, i%chartCols, 1, color.Index(cubeStart+i))
	}
	for x := range chartCols {
		swatch(7, x, 1, rainbow(float64(x)/chartCols))
	}
	for i := range 256 - greyStart {
		swatch(8, i, 1, color.Index(greyStart+i))
	}
	count := fmt.Sprintf("%d colours", colors)
	if colors > 256 {
		count = "24-bit"
	}
	w.PrintAt(8, chartCols-w.TextWidth(count), faint, count)
}

// rainbow goes once round the hues as turn goes from 0 to 1.
func rainbow(turn float64) color.Color {
	wave := func(phase float64) uint8 { return uint8(127.5 + 127.5*math.Cos(2*math.Pi*(turn-phase))) }
	return color.RGB(wave(0), wave(1.0/3), wave(2.0/3))
}

func drawAttributes(w *window.Window) {
	const perColumn = 6
	for i, a := range []attr.Attr{
		attr.Bold, attr.Dim, attr.Italic, attr.Reverse, attr.Standout, attr.Blink,
		attr.Underline, attr.DoubleUnderline, attr.CurlyUnderline, attr.DottedUnderline, attr.DashedUnderline, attr.Strike,
	} {
		w.PrintAt(1+i%perColumn, 1+i/perColumn*14, window.Style{Attr: a, UnderlineColor: amber}, a.String())
	}
	link := ink(blue, attr.Underline)
	link.Link = "https://go.dev"
	w.PrintAt(8, 1, link, "A hyperlink")
}

func drawText(w *window.Window) {
	for y, sample := range []struct{ script, text string }{
		{"Latin", "Crème brûlée"},
		{"Marks", "Vie\u0323\u0302t Nam"},
		{"Greek", "Καλημέρα"},
		{"Cyrillic", "Привет"},
		{"Chinese", "你好，世界"},
		{"Japanese", "こんにちは"},
		{"Korean", "안녕하세요"},
		{"Emoji", "🚀 🎉 🐹 🌍"},
	} {
		w.PrintAt(y, 0, faint, sample.script)
		w.PrintAt(y, 9, plain, sample.text)
	}
}

func drawLines(w *window.Window) {
	const perLine = 8
	for i, r := range []rune{
		acs.ULCorner, acs.URCorner, acs.LLCorner, acs.LRCorner, acs.LTee, acs.RTee, acs.TTee, acs.BTee,
		acs.HLine, acs.VLine, acs.Plus, acs.S1, acs.S3, acs.S7, acs.S9, acs.Bullet,
		acs.LArrow, acs.RArrow, acs.UArrow, acs.DArrow, acs.Block, acs.Board, acs.CkBoard, acs.Diamond,
		acs.Lantern, acs.Degree, acs.PlMinus, acs.LEqual, acs.GEqual, acs.NEqual, acs.Pi, acs.Sterling,
	} {
		w.At(i/perLine, 3+i%perLine*2).Print(string(r))
	}
	w.SetStyle(ink(violet, attr.Normal))
	w.SetJoinLines(true) // makes the tees and crosses where the line meets the boxes
	for i, border := range strings.Fields("┌─┐│┘─└│ ╭─╮│╯─╰│ ┏━┓┃┛━┗┃ ╔═╗║╝═╚║") {
		w.Sub(3, 4, 5, 1+5*i).Border(border)
	}
	w.At(6, 1).HLine(acs.HLine, 19)
}
