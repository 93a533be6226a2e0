package terminfo_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/curses/curses/terminfo"
)

func Example() {
	e, err := terminfo.Load("xterm-256color")
	if err != nil {
		log.Fatal(err)
	}
	colors, _ := e.Num("colors")
	move, err := e.Expand("cup", 4, 9)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d %t %q\n", colors, e.Flag("am"), move)
	// Output: 256 true "\x1b[5;10H"
}

func ExampleParse() {
	entries, err := terminfo.Parse([]byte(`
plain|a plain terminal,
	am, cols#80, clear=^L,
wide|the same with more columns,
	cols#132, use=plain,
`))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(entries[1].Source())
	// Output:
	// wide|the same with more columns,
	//	am,
	//	cols#132,
	//	clear=^L,
}

func ExampleSyntaxError() {
	_, err := terminfo.Parse([]byte("plain|a plain terminal,\n\tcols=80,\n"))
	var syntax *terminfo.SyntaxError
	if errors.As(err, &syntax) {
		fmt.Println(syntax.Line, syntax.Text)
	}
	fmt.Println(err)
	// Output:
	// 2 cols=80
	// terminfo: line 2: cols is a number, written with #: "cols=80"
}

func ExampleEntry_With() {
	e, err := terminfo.Load("xterm-256color")
	if err != nil {
		log.Fatal(err)
	}
	if e, err = e.With("rep@, Tc"); err != nil {
		log.Fatal(err)
	}
	_, repeats := e.Str("rep")
	fmt.Println(repeats, e.Flag("Tc"))
	// Output: false true
}

func ExampleTerminal() {
	entries, err := terminfo.Parse([]byte(`slow|a slow terminal, il1=\E[L$<1*>,`))
	if err != nil {
		log.Fatal(err)
	}
	insert := terminfo.NewTerminal(entries[0], 9600).Sequence("il1")
	var out terminfo.Output
	insert.Append(&out, 3)        // three lines move down
	fmt.Printf("%q\n", out.Bytes) // out.WriteTo would send them
	// Output: "\x1b[L\x00\x00\x00"
}
