// Form asks for a name and a password in a box, for the tests that a real terminal judges.
package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

func main() {
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	scr.SetReports(screen.Paste)
	name, err := ask(scr, "Who is there? "+os.Args[1], &window.LineInput{})
	if err != nil {
		log.Fatal(err)
	}
	password, err := ask(scr, "Password", &window.LineInput{Password: true})
	scr.Close()
	fmt.Printf("%s\n%s\n%v\n", name, password, err)
	_, _ = fmt.Scanln() // tmux may drop the last output of a program that has ended
}

func ask(scr *screen.Screen, question string, answer *window.LineInput) (string, error) {
	for root := scr.Root(); ; {
		root.Erase()
		_, cols := root.Size()
		lines := root.WrapText(question, cols-2)
		box := root.Sub(len(lines)+4, cols, 0, 0)
		box.SetJoinLines(true)
		box.Box()
		box.At(len(lines)+1, 0).HLine(acs.HLine, cols)
		for y, line := range lines {
			box.PrintAt(1+y, 1, window.Style{}, line)
		}
		field := box.Sub(1, cols-2, len(lines)+2, 1)
		field.Focus()
		answer.Draw(field)
		if err := scr.Refresh(); err != nil {
			return "", err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil || !answer.Handle(ev) && ev.Key == input.KEY_ENTER {
			return answer.Text(), err
		}
	}
}
