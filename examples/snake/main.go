// Snake is the game, and shows a clock and the keyboard in one select.
//
// The arrows steer, Space pauses or starts again, and q quits.
package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

const stepTime = 120 * time.Millisecond

var headings = map[input.Key]point{
	input.KEY_UP: up, input.KEY_DOWN: down, input.KEY_LEFT: left, input.KEY_RIGHT: right,
}

func main() {
	screen.Guard()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "snake:", err)
		os.Exit(1)
	}
}

func run() error {
	scr, err := screen.New(screen.Config{Adaptive: true})
	if err != nil {
		return err
	}
	defer scr.Close()
	ticker := time.NewTicker(stepTime)
	defer ticker.Stop()
	return play(scr, newGame(16, 28, rand.IntN), ticker.C)
}

// play takes its clock as a channel, so that a test can tick by hand.
func play(scr *screen.Screen, g *game, ticks <-chan time.Time) error {
	scr.SetCursor(screen.CursorHidden)
	for {
		visible := draw(scr.Root(), g)
		if err := scr.Refresh(); err != nil {
			return err
		}
		select {
		case <-ticks:
			if visible {
				g.step()
			}
		case ev, ok := <-scr.Events():
			if !ok {
				return scr.Err()
			}
			if ev.Key == 'q' {
				return nil
			}
			press(g, ev.Key)
		}
	}
}

func press(g *game, key input.Key) {
	if heading, ok := headings[key]; ok {
		g.steer(heading)
	} else if key == ' ' {
		g.pauseOrResume()
	}
}
