package window_test

import (
	"fmt"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// show prints a virtual screen.
func show(b *window.Buffer) {
	lines, cols := b.Size()
	for y := range lines {
		fmt.Print("|")
		for x := range cols {
			fmt.Print(b.Cell(y, x).Text)
		}
		fmt.Println("|")
	}
}

func Example() {
	stack := window.NewStack(4, 16, window.Options{})
	stack.Root().Print("What lies beneath comes back by itself.")

	dialog := stack.NewWindow(3, 8, 1, 4)
	dialog.Border("╭─╮│╯─╰│")
	dialog.Sub(1, 6, 1, 1).Print("Sure?")
	show(stack.Compose())

	dialog.Close()
	show(stack.Compose())
	// Output:
	// |What lies beneat|
	// |h co╭──────╮ by |
	// |itse│Sure? │    |
	// |    ╰──────╯    |
	// |What lies beneat|
	// |h comes back by |
	// |itself.         |
	// |                |
}

func ExampleWindow_SetView() {
	stack := window.NewStack(2, 8, window.Options{})
	pad := stack.NewWindow(100, 8, 0, 0)
	for n := range 100 {
		pad.Printf("line %d\n", n)
	}
	pad.SetView(2, 8, 41, 0)
	show(stack.Compose())
	// Output:
	// |line 41 |
	// |line 42 |
}

func ExampleWindow_SetScroll() {
	stack := window.NewStack(2, 6, window.Options{})
	log := stack.Root()
	log.SetScroll(true)
	log.Print("one\ntwo\nthree")
	show(stack.Compose())
	// Output:
	// |two   |
	// |three |
}

func ExampleWindow_SetBackground() {
	w := window.NewStack(1, 10, window.Options{}).Root()
	w.SetBackground(window.Style{Pair: color.NewPair(color.White, color.Blue)})
	w.SetStyle(window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Yellow, color.Default)})
	w.Print("!")
	style := w.Cell(0, 0).Style
	fmt.Println(style.Attr, style.Pair)
	// Output: Bold Yellow on Blue
}

func ExampleWindow_Truncate() {
	w := window.NewStack(1, 10, window.Options{}).Root()
	fmt.Println(w.TextWidth("日本語"), w.Truncate("日本語", 5))
	// Output: 6 日本
}

func ExampleWindow_PrintAt() {
	stack := window.NewStack(2, 10, window.Options{})
	w := stack.Root()
	w.Print("one ")
	w.PrintAt(1, 5, window.Style{Attr: attr.Bold}, "12:00")
	w.Print("two")
	show(stack.Compose())
	// Output:
	// |one two   |
	// |     12:00|
}

func ExampleWindow_ANSI() {
	stack := window.NewStack(1, 12, window.Options{})
	out := stack.Root().ANSI() // as a command's Stdout, for instance
	fmt.Fprint(out, "building 99%\r\x1b[K\x1b[1;32mok\x1b[m 0.2s")
	show(stack.Compose())
	style := stack.Root().Cell(0, 0).Style
	fmt.Println(style.Attr, style.Pair)
	// Output:
	// |ok 0.2s     |
	// Bold Green on Default
}
