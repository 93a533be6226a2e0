package window_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

func BenchmarkPrintAtNewColoursInEveryCell(b *testing.B) {
	const lines, cols = 50, 200
	for name, text := range map[string]string{"letter": "x", "half block": "▀", "Braille": "⣿"} {
		b.Run(name, func(b *testing.B) {
			w := newStack(lines, cols).Root()
			for frame := 0; b.Loop(); frame++ {
				for y := range lines {
					for x := range cols {
						shade := color.RGB(uint8(frame), uint8(y), uint8(x))
						w.PrintAt(y, x, window.Style{Pair: color.NewPair(shade, color.Black)}, text)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*lines*cols), "ns/cell")
		})
	}
}

func BenchmarkPrintAtALineThatHardlyChanges(b *testing.B) {
	for name, word := range map[string]string{"ASCII": "word ", "lines": "──┬──", "CJK": "日本 "} {
		b.Run(name, func(b *testing.B) {
			w, half := newStack(1, 200).Root(), strings.Repeat(word, 19)
			texts := [...]string{half + "1" + half, half + "2" + half}
			for frame := 0; b.Loop(); frame++ {
				w.PrintAt(0, 0, window.Style{}, texts[frame%2])
			}
		})
	}
}
