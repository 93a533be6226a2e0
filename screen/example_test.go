package screen_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

func Example() {
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	win := scr.NewWindow(3, 30, 2, 4)
	for last := "press a key; q quits"; ; {
		win.Erase()
		win.Box()
		win.At(1, 2).Print(last)
		if scr.Refresh() != nil {
			return
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil || ev.Key == 'q' {
			return
		}
		last = ev.Key.String()
	}
}

// Any reader and writer can be a terminal.
func ExampleNew() {
	scr, err := screen.New(screen.Config{Term: "xterm-newest", In: strings.NewReader("a\x1b[1;5C"), Out: io.Discard})
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	fmt.Println(scr.Entry().Name())
	for ev := range scr.Events() {
		fmt.Println(ev.Key)
	}
	// Output:
	// xterm
	// a
	// Ctrl+KEY_RIGHT
}

func ExampleScreen_Events() {
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	for tick := time.Tick(time.Second); scr.Refresh() == nil; {
		select {
		case now := <-tick:
			scr.Root().At(0, 0).Print(now.Format(time.TimeOnly))
		case ev, ok := <-scr.Events():
			if !ok || ev.Key == 'q' {
				return
			}
		}
	}
}

func ExampleScreen_Post() {
	scr, err := screen.New(screen.Config{Out: io.Discard})
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	ctx := context.Background()
	go func() {
		_ = scr.Post(ctx, input.Event{Key: input.KEY_USER, Value: "download finished"})
	}()
	ev, err := scr.ReadEvent(ctx)
	fmt.Println(ev.Value, err)
	// Output: download finished <nil>
}

func ExampleScreen_Run() {
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	if err := scr.Run(exec.Command("vi", "notes.txt")); err != nil {
		scr.Root().Print(err.Error())
		_ = scr.Refresh()
	}
}

// Between Suspend and Resume, the program itself can use the terminal as a command does.
func ExampleScreen_Suspend() {
	scr, err := screen.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer scr.Close()

	if scr.Suspend() != nil {
		return
	}
	fmt.Fprint(os.Stderr, "Press Enter to go on. ")
	_, _ = fmt.Scanln()
	if scr.Resume() != nil {
		return
	}
}

func ExampleScreen_SetClipboard() {
	for _, term := range []string{"xterm-256color", "vt100"} {
		scr, err := screen.New(screen.Config{Term: term, Out: io.Discard})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(scr.SetClipboard("copied text"))
		_ = scr.Close() // sends the text, as a Refresh would
	}
	// Output:
	// <nil>
	// screen: terminal "vt100" has no way to set the clipboard: unsupported operation
}
