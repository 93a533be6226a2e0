package screen_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"strings"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// Probe lets a program choose a theme to suit the terminal's background.
func ExampleScreen_Probe() {
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	features, _ := scr.Probe(ctx) // without answers the screen works as before

	theme := "dark"
	if r, g, b, ok := features.Background.RGB(); ok && 299*int(r)+587*int(g)+114*int(b) > 128_000 {
		theme = "light"
	}
	scr.Root().Print("a " + theme + " theme")
	_ = scr.Refresh()
}

// printEvents shows what a screen that has asked for some reports makes of a terminal's bytes.
func printEvents(reports screen.Reports, sent string, show func(input.Event)) {
	in, terminal := io.Pipe()
	scr, err := screen.New(screen.Config{Term: "xterm-256color", In: in, Out: io.Discard})
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()
	scr.SetReports(reports)
	go func() {
		_, _ = io.WriteString(terminal, sent)
		_ = terminal.Close()
	}()
	for ev := range scr.Events() {
		show(ev)
	}
}

// A game moves for as long as a key is down.
func ExampleReports_keyReleases() {
	printEvents(screen.KeyReleases, "\x1b[119;;119u\x1b[119;1:2;119u\x1b[119;1:3u", func(ev input.Event) {
		switch {
		case ev.Key == 'w' && !ev.Repeat:
			fmt.Println("start walking")
		case ev.Key == input.Released|'w':
			fmt.Println("stop")
		}
	})
	// Output:
	// start walking
	// stop
}

// An editor selects more with each click.
func ExampleReports_clicks() {
	printEvents(screen.Clicks, strings.Repeat("\x1b[<0;5;2M\x1b[<0;5;2m", 3), func(ev input.Event) {
		if m := ev.Mouse; m.Action == input.Press {
			fmt.Println([]string{1: "move to", 2: "select the word at", 3: "select the line at"}[m.Clicks], m.Y, m.X)
		}
	})
	// Output:
	// move to 1 4
	// select the word at 1 4
	// select the line at 1 4
}
