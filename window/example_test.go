package window_test

import (
	"fmt"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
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

func ExampleWindow_WrapText() {
	stack := window.NewStack(5, 14, window.Options{})
	lines := stack.Root().WrapText("Delete 3 files? 元に戻せません。", 12)
	dialog := stack.NewWindow(len(lines)+2, 14, 0, 0)
	dialog.Box()
	for y, line := range lines {
		dialog.PrintAt(1+y, 1, window.Style{}, line)
	}
	show(stack.Compose())
	// Output:
	// |┌────────────┐|
	// |│Delete 3    │|
	// |│files? 元に │|
	// |│戻せません。│|
	// |└────────────┘|
}

func ExampleWindow_SetJoinLines() {
	stack := window.NewStack(4, 9, window.Options{})
	w := stack.Root()
	w.SetJoinLines(true)
	w.Box()
	w.At(1, 0).HLine('─', 9)
	w.At(0, 3).VLine('│', 4)
	show(stack.Compose())
	// Output:
	// |┌──┬────┐|
	// |├──┼────┤|
	// |│  │    │|
	// |└──┴────┘|
}

func ExampleLineInput() {
	stack := window.NewStack(1, 12, window.Options{})
	var name window.LineInput
	// A program reads its events from a screen, and refreshes after drawing.
	for _, ev := range []input.Event{
		{Key: input.KEY_PASTE, Text: "da Lovelace"}, {Key: input.KEY_HOME}, {Key: 'A'}, {Key: input.KEY_ENTER},
	} {
		if !name.Handle(ev) && ev.Key == input.KEY_ENTER {
			fmt.Println("Hello,", name.Text())
			break
		}
		stack.Root().At(0, 0).Print("Name: ")
		name.Draw(stack.Root())
		show(stack.Compose())
	}
	// Output:
	// |Name: elace |
	// |Name: da Lov|
	// |Name: Ada Lo|
	// Hello, Ada Lovelace
}
