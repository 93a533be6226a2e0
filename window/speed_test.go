package window_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/testing/trace"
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

// This is the drawing half of the race in bench: every run of every row of every frame.
func BenchmarkPrintAtTraces(b *testing.B) {
	paths, _ := filepath.Glob("../testdata/traces/*.jsonl.gz")
	for _, path := range paths {
		played, err := trace.Load(path)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(played.Name, func(b *testing.B) {
			s := newStack(played.Lines, played.Cols)
			w := s.Root()
			for n := 0; b.Loop(); n++ {
				for y, row := range played.Frames[n%len(played.Frames)].Rows {
					for _, run := range row {
						w.PrintAt(y, run.X, window.Style{Pair: color.NewPair(color.Index(run.FG), color.Index(run.BG))}, run.Text)
					}
				}
				s.Compose()
			}
		})
	}
}
