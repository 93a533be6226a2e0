// Exits is a tview program that suspends itself on s and panics on p.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

func main() {
	app := tview.NewApplication().SetScreen(tcellscreen.New(screen.Config{}))
	text := tview.NewTextView()
	fmt.Fprintln(text, "process", os.Getpid())
	app.SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		switch key.Rune() {
		case 'p':
			panic("as asked")
		case 's':
			app.Suspend(func() {
				var word string
				fmt.Println("suspended; say something")
				fmt.Scanln(&word)
				fmt.Fprintln(text, "heard", word)
			})
		}
		return key
	})
	if err := app.SetRoot(text, true).EnableMouse(true).Run(); err != nil {
		log.Fatal(err)
	}
}
