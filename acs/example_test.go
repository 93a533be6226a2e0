package acs_test

import (
	"fmt"
	"log"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/terminfo"
)

func Example() {
	fmt.Println(string([]rune{acs.LTee, acs.HLine, acs.Diamond, acs.HLine, acs.RTee}))
	// Output: ├─◆─┤
}

func ExampleLookup() {
	vt100, err := terminfo.Load("vt100")
	if err != nil {
		log.Fatal(err)
	}
	alternate, _ := acs.Lookup(vt100, '╭')
	ascii, _ := acs.ASCII('╭')
	fmt.Printf("%c %c\n", alternate, ascii)
	// Output: l +
}
