package optimize_test

import (
	"fmt"
	"log"

	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

func Example() {
	entry, err := terminfo.Load("vt220")
	if err != nil {
		log.Fatal(err)
	}
	engine, err := optimize.New(terminfo.NewTerminal(entry, 0), optimize.Options{})
	if err != nil {
		log.Fatal(err)
	}
	stack := window.NewStack(24, 80, window.Options{})
	root := stack.Root()

	var first, second terminfo.Output
	root.Print("the fox jumps over the lazy dog")
	root.At(0, 4)
	engine.Update(&first, stack.Compose())

	root.Print("red fox jumps over the lazy dog")
	root.At(0, 8)
	engine.Update(&second, stack.Compose())

	// A real program would call second.WriteTo(tty).
	fmt.Printf("%q\n", second.Bytes)
	// Output: "\x1b[4@red "
}
