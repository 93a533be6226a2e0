// Hello shows a word in a box until q is pressed.
package main

import (
	"context"
	"log"

	"github.com/curses/curses/screen"
)

func main() {
	screen.Guard() // gives the terminal back even after log.Fatal or a crash
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	if err := hello(scr); err != nil {
		log.Fatal(err)
	}
}

func hello(scr *screen.Screen) error {
	defer scr.Close()

	scr.SetCursor(screen.CursorHidden)
	win := scr.NewWindow(3, 9, 1, 2)
	win.Box()
	win.At(1, 2).Print("hello")
	for {
		if err := scr.Refresh(); err != nil {
			return err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil || ev.Key == 'q' {
			return err
		}
	}
}
