package attr_test

import (
	"fmt"
	"log"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/terminfo"
)

func ExampleAttr() {
	a := attr.Bold | attr.Underline
	fmt.Println(a, a&^attr.Bold)
	// Output: Underline|Bold Underline
}

func ExampleSupported() {
	vt100, err := terminfo.Load("vt100")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(attr.Supported(vt100, false))
	// Output: Standout|Underline|Reverse|Blink|Bold
}
