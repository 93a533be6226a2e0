// Exits is a tview program that suspends itself on s, panics on p, and shows the terminal's size on w.
// On g another goroutine panics.
// With HANDLE set it survives SIGINT and SIGHUP, and shows on i how often it has had the first. With GUARD it is guarded.
package main

import (
	"fmt"
	"log"
	"os"
	"os/signal"
	"syscall"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

// A sizeCounter shows how many EventResize there have been.
type sizeCounter struct {
	tcell.Screen
	text  *tview.TextView
	count int
}

func (s *sizeCounter) PollEvent() tcell.Event {
	ev := s.Screen.PollEvent()
	if _, ok := ev.(*tcell.EventResize); ok {
		s.count++
		fmt.Fprintln(s.text, "sizes:", s.count)
	}
	return ev
}

func main() {
	if os.Getenv("GUARD") != "" {
		screen.Guard()
	}
	interrupts := make(chan os.Signal, 16)
	if os.Getenv("HANDLE") != "" {
		signal.Notify(interrupts, syscall.SIGINT)
		hangUps := make(chan os.Signal, 2)
		signal.Notify(hangUps, syscall.SIGHUP)
		go func() {
			<-hangUps
			<-hangUps // the screen raises it again once it is closed
			fmt.Println("hung up")
		}()
	}
	s := &sizeCounter{Screen: tcellscreen.New(screen.Config{}), text: tview.NewTextView()}
	app, text := tview.NewApplication().SetScreen(s), s.text
	fmt.Fprintln(text, "process", os.Getpid())
	app.SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		switch key.Rune() {
		case 'p':
			panic("as asked")
		case 'g':
			go panic("in a worker")
		case 'i':
			fmt.Fprintln(text, "interrupts:", len(interrupts))
		case 'w':
			tty, _ := s.Tty()
			size, err := tty.WindowSize()
			fmt.Fprintln(text, size, err)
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
