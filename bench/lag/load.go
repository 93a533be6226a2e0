//go:build linux

package main

import (
	"fmt"

	"github.com/curses/curses/internal/testing/trace"
)

// A span is text in palette colours, at a place on the screen.
type span struct {
	y, x, fg, bg int
	text         string
}

// A load is a picture for each frame number. The number follows the clock, so a program that was held up
// skips ahead, as one that shows a live source does.
type load struct {
	picture            func(frame int) []span // covers the same cells in every frame
	repaint, perSecond int                    // about how many bytes a whole picture takes, and a second of them all
}

// inlineLoad prints its log to the scrollback of an inline screen, which only this library has.
const inlineLoad = "inline"

var loads = map[string]load{
	"light":    {scrollingLog(1), 1900, 6_500},
	"log":      {scrollingLog(10), 1900, 48_000},
	"anim":     {waves, 9500, 560_000},
	inlineLoad: {func(int) []span { return nil }, 1900, 48_000},
}

func logLine(n int) (ink int, head, text string) {
	letters := make([]byte, 60)
	for i, x := 0, uint32(n)*2654435761+1; i < len(letters); i++ {
		x = x*1664525 + 1013904223
		letters[i] = "abcdefghijklmnopqrstuvwxyz     ."[x>>27]
	}
	return 1 + n%6, fmt.Sprintf("%08d ", n), string(letters)
}

func scrollingLog(linesPerFrame int) func(int) []span {
	return func(frame int) (spans []span) {
		for y := range lines - 1 {
			ink, head, text := logLine(frame*linesPerFrame + y)
			spans = append(spans, span{y, 0, ink, trace.Default, head}, span{y, len(head), trace.Default, trace.Default, text})
		}
		return spans
	}
}

func waves(frame int) (spans []span) {
	for y := range lines - 1 {
		for x := 0; x < cols; x += 2 {
			shade := 16 + (x*x/4+y*y*7+frame*(1+(x+y)%5))%216
			spans = append(spans, span{y, x, trace.Default, shade, string(rune('a'+(x*y+frame)%26)) + "."})
		}
	}
	return spans
}
