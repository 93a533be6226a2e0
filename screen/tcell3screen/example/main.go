// Example is a tcell 3 program on this library: it lists the keys that are typed. Ctrl-C ends it.
package main

import (
	"log"

	"github.com/gdamore/tcell/v3"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcell3screen"
)

func main() {
	s := tcell3screen.New(screen.Config{Adaptive: true}) // the one changed line
	if err := s.Init(); err != nil {
		log.Fatal(err)
	}
	defer s.Fini()

	var keys []string
	for ev := range s.EventQ() {
		switch ev := ev.(type) {
		case *tcell.EventError:
			return
		case *tcell.EventKey:
			if ev.Key() == tcell.KeyCtrlC {
				return
			}
			keys = append(keys, ev.Name())
		}
		_, height := s.Size()
		keys = keys[max(len(keys)-max(height-1, 0), 0):]
		s.Clear()
		s.PutStrStyled(0, 0, "Type some keys", tcell.StyleDefault.Bold(true))
		for y, name := range keys {
			s.PutStr(0, y+1, name)
		}
		s.Show()
	}
}
