package main

import (
	"fmt"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// A square is two columns, because a cell is about twice as tall as it is wide.
const squareCols = 2

var (
	snakeStyle = window.Style{Attr: attr.Reverse, Pair: color.NewPair(color.Green, color.Default)}
	foodStyle  = window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Default)}

	faces = map[point]string{up: "/\\", down: "\\/", left: "<:", right: ":>"}
	hints = map[state]string{
		playing: "Arrows steer, Space pauses, q quits",
		paused:  "Paused. Space goes on",
		lost:    "Game over. Space starts again",
		won:     "You won! Space starts again",
	}
)

// draw centres the board, with a hint below it, and reports whether there was room.
func draw(root *window.Window, g *game) bool {
	root.Erase()
	lines, cols := root.Size()
	height, width := g.height+2, g.width*squareCols+2
	if lines <= height || cols < width {
		for y, line := range root.WrapText(fmt.Sprintf("Snake needs %d lines of %d columns.", height+1, width), cols) {
			root.PrintAt(y, 0, window.Style{}, line)
		}
		return false
	}
	top := (lines - height - 1) / 2
	frame := root.Sub(height, width, top, (cols-width)/2)
	frame.Box()
	frame.At(0, 1).Printf(" %d ", g.score())
	drawBoard(frame.Sub(height-2, width-2, 1, 1), g)
	hint := hints[g.state]
	root.At(top+height, (cols-root.TextWidth(hint))/2).Print(hint)
	return true
}

func drawBoard(board *window.Window, g *game) {
	square := func(p point, style window.Style, text string) { board.PrintAt(p.y, p.x*squareCols, style, text) }
	square(g.food, foodStyle, "()")
	for _, p := range g.snake {
		square(p, snakeStyle, "[]")
	}
	square(g.snake[0], snakeStyle, faces[g.facing()])
}
