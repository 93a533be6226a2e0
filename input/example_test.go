package input_test

import (
	"fmt"
	"log"

	"github.com/curses/curses/input"
	"github.com/curses/curses/terminfo"
)

func xterm() *input.Decoder {
	entry, err := terminfo.Load("xterm-256color")
	if err != nil {
		log.Fatal(err)
	}
	return input.NewDecoder(entry, input.Options{})
}

func Example() {
	// A program takes these from Screen.ReadEvent.
	events := xterm().Decode(nil, []byte("\x10é\x1b[<0;12;5M\x1b[200~one\rtwo\x1b[201~\x1b[1;5Cq"))

	for _, ev := range events {
		switch ev.Key {
		case 'q', input.KEY_ESC:
			fmt.Println("quit")
		case input.KEY_UP, input.Ctrl | 'p':
			fmt.Println("up")
		case input.KEY_MOUSE:
			fmt.Println(ev.Mouse.Action, ev.Mouse.Button, "at", ev.Mouse.Y, ev.Mouse.X)
		case input.KEY_PASTE:
			fmt.Printf("paste %q\n", ev.Text)
		default:
			if r, ok := ev.Key.Rune(); ok {
				fmt.Printf("insert %c\n", r)
			} else {
				fmt.Println(ev.Key, "is not bound")
			}
		}
	}
	// Output:
	// up
	// insert é
	// press 1 at 4 11
	// paste "one\ntwo"
	// Ctrl+KEY_RIGHT is not bound
	// quit
}

func ExampleDecoder_Pending() {
	d := xterm()
	events := d.Decode(nil, []byte("\x1b"))
	wait, pending := d.Pending()
	fmt.Println(len(events), wait, pending)

	// Nothing more has come in max(wait, the Esc delay), so it was the Esc key.
	events = d.Flush(events)
	fmt.Println(events[0].Key)
	// Output:
	// 0 0s true
	// KEY_ESC
}

func ExampleKey_String() {
	fmt.Println(input.KEY_F0+5, input.KEY_SLEFT, input.Ctrl|' ', input.Alt|'X')
	// Output: KEY_F5 Shift+KEY_LEFT Ctrl+Space Alt+X
}
