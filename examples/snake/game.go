package main

import "slices"

type point struct{ y, x int }

var up, down, left, right = point{-1, 0}, point{1, 0}, point{0, -1}, point{0, 1}

func (p point) plus(q point) point { return point{p.y + q.y, p.x + q.x} }

type state int

const (
	playing state = iota
	paused
	lost
	won
)

const (
	startLength = 3
	maxTurns    = 2 // enough for a U-turn typed within one step
)

// A game is the rules. It knows nothing of the screen or the clock.
type game struct {
	height, width int
	choose        func(n int) int // picks one of n free squares for the food

	state   state
	snake   []point // the head first
	heading point
	turns   []point // typed, and taken one a step
	food    point
}

func newGame(height, width int, choose func(n int) int) *game {
	g := &game{height: height, width: width, choose: choose}
	g.restart()
	return g
}

func (g *game) restart() {
	g.state, g.heading, g.snake, g.turns = playing, right, nil, nil
	for x := startLength - 1; x >= 0; x-- {
		g.snake = append(g.snake, point{g.height / 2, x})
	}
	g.placeFood()
}

func (g *game) score() int { return len(g.snake) - startLength }

// pauseOrResume also starts a new game after the end of one.
func (g *game) pauseOrResume() {
	switch g.state {
	case playing:
		g.state = paused
	case paused:
		g.state = playing
	case lost, won:
		g.restart()
	}
}

// facing returns the heading after the turns that wait.
func (g *game) facing() point {
	if len(g.turns) > 0 {
		return g.turns[len(g.turns)-1]
	}
	return g.heading
}

func (g *game) steer(heading point) {
	isTurn := heading != g.facing() && heading.plus(g.facing()) != point{}
	if g.state == playing && isTurn && len(g.turns) < maxTurns {
		g.turns = append(g.turns, heading)
	}
}

func (g *game) step() {
	if g.state != playing {
		return
	}
	if len(g.turns) > 0 {
		g.heading, g.turns = g.turns[0], g.turns[1:]
	}
	head := g.snake[0].plus(g.heading)
	staying := g.snake[:len(g.snake)-1] // the tail moves out of the way
	switch {
	case head.y < 0 || head.y >= g.height || head.x < 0 || head.x >= g.width || slices.Contains(staying, head):
		g.state = lost
	case head == g.food:
		g.snake = slices.Insert(g.snake, 0, head)
		g.placeFood()
	default:
		g.snake = slices.Insert(staying, 0, head)
	}
}

func (g *game) placeFood() {
	var free []point
	for i := range g.height * g.width {
		if p := (point{i / g.width, i % g.width}); !slices.Contains(g.snake, p) {
			free = append(free, p)
		}
	}
	if len(free) == 0 {
		g.state = won
		return
	}
	g.food = free[g.choose(len(free))]
}
