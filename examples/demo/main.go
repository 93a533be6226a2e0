// Demo is a tour of the library: windows that overlap, colours, attributes,
// lines, wide text, an image, and what each key costs in bytes.
//
// The arrows or the mouse move a window, Tab picks the next, i shows what
// the terminal said of itself, and q quits.
package main

import (
	"context"
	"fmt"
	"os"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

func main() {
	screen.Guard()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "demo:", err)
		os.Exit(1)
	}
}

func run() error {
	scr, err := screen.New(screen.Config{Adaptive: true})
	if err != nil {
		return err
	}
	defer scr.Close()
	return tour(scr)
}

func tour(scr *screen.Screen) error {
	scr.SetTitle("curses demo")
	scr.SetCursor(screen.CursorHidden)
	scr.SetReports(screen.Clicks | screen.Paste)
	facts := probe(scr) // first, as it can bring more colours
	d, m := furnish(scr)
	d.facts = facts
	for {
		if err := m.measure(scr); err != nil {
			return err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil || ev.Key == 'q' {
			return err
		}
		d.handle(ev)
		m.showEvent(ev)
		if ev.Key == input.Ctrl|'l' {
			scr.Repaint()
		}
	}
}

// furnish draws the exhibits, once: a window keeps its contents however it is moved or covered.
func furnish(scr *screen.Screen) (*desktop, *meter) {
	d := newDesktop(scr)
	drawColors(d.open("Colour", pink, 11, 40, 1, 1), scr.Colors())
	drawAttributes(d.open("Attributes", amber, 11, 36, 1, 43))
	drawText(d.open("Text", green, 10, 26, 13, 1))
	drawLines(d.open("Lines", violet, 10, 24, 13, 55))
	d.open("Image", blue, 10, 28, 13, 27).DrawImage(fractal())
	m := newMeter(d.open("Move me", blue, 10, 32, 11, 25))
	d.arrange()
	return d, m
}
