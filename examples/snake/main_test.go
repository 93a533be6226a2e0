package main

import (
	"slices"
	"testing"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
)

func firstFree(int) int { return 0 }

// start plays on 3 by 6 squares, with the food on the first free one.
func start(t *testing.T) (term *screentest.Terminal, tick func(), wait func() error) {
	term = screentest.New(t, screen.Config{Lines: 6, Cols: 36})
	ticks := make(chan time.Time)
	wait = term.Run(func(scr *screen.Screen) error { return play(scr, newGame(3, 6, firstFree), ticks) })
	return term, func() { ticks <- time.Time{} }, wait
}

func TestEatCrashAndStartAgain(t *testing.T) {
	term, tick, wait := start(t)
	term.Press(input.KEY_UP, input.KEY_LEFT)
	term.ExpectText("[][]<:")
	tick()
	tick()
	tick()
	term.Expect(
		"           ┌ 1 ─────────┐",
		"           │<:[][]()    │",
		"           │    []      │",
		"           │            │",
		"           └────────────┘",
		"Arrows steer, Space pauses, q quits",
	)
	term.ExpectStyle(1, 18, foodStyle)
	tick()
	term.ExpectText("Game over")
	term.Press(' ')
	term.ExpectText("│[][]:>      │")
	term.Press('q')
	if err := wait(); err != nil {
		t.Fatal(err)
	}
}

func TestWaitsWhilePausedOrOutOfSight(t *testing.T) {
	term, tick, _ := start(t)
	term.Press(' ')
	term.ExpectText("Paused")
	tick()
	term.Press(' ')
	term.ExpectText("Arrows steer")
	term.Screen.Resize(3, 36)
	term.Expect("Snake needs 6 lines of 14 columns.")
	tick()
	term.Screen.Resize(6, 36)
	term.ExpectText("│[][]:>      │")
}

func TestRules(t *testing.T) {
	loop := []point{{1, 1}, {1, 0}, {2, 0}, {2, 1}}
	for name, c := range map[string]struct {
		snake []point
		steer point
		head  point
		state state
	}{
		"cannot reverse":   {loop, left, point{1, 2}, playing},
		"follows its tail": {loop, down, point{2, 1}, playing},
		"bites itself":     {append(loop, point{2, 2}), down, point{1, 1}, lost},
	} {
		g := newGame(3, 6, firstFree)
		g.snake = slices.Clone(c.snake)
		g.steer(c.steer)
		g.step()
		if g.snake[0] != c.head || g.state != c.state {
			t.Errorf("%s: head %v in state %d, want %v in %d", name, g.snake[0], g.state, c.head, c.state)
		}
	}
}

func TestFillingTheBoardWins(t *testing.T) {
	g := newGame(1, 4, firstFree)
	if g.step(); g.state != won {
		t.Errorf("state %d with snake %v", g.state, g.snake)
	}
}
