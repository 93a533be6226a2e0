// View is a pager for a file, or for what is piped into it.
//
//	view FILE
//	COMMAND | view
//
// The arrows, Page Up, Page Down, Space, Home and End scroll, and q quits. / searches what has been read,
// n finds the next line that matches, and v opens the file in $EDITOR.
//
// It shows colours and links, as from git log -p --color. It reads UTF-8, and UTF-16 that
// starts with a byte-order mark. Other text is read as Windows-1252, and the status bar says so.
// For another code page, use iconv: iconv -f KOI8-R -t UTF-8 FILE | view.
// It reads 16 MiB ahead, and more when you scroll to the end of that.
//
// A PNG, JPEG or GIF file is shown as a picture; of an animation, the first frame.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"golang.org/x/term"

	"github.com/curses/curses/screen"
)

const maxUnseen = 16 << 20

// probeWait is how long the first frame waits for the terminal's answers. Later ones still count, but cost a repaint.
const probeWait = 50 * time.Millisecond

func main() {
	screen.Guard()
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "view:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	file, err := open(args)
	if err != nil {
		return err
	}
	defer file.Close()
	img, err := decodeImage(file)
	if err != nil {
		return err
	}
	scr, err := screen.New(screen.Config{Adaptive: true}) // keys come from the terminal, whatever standard input is
	if err != nil {
		return err
	}
	defer scr.Close()

	// Asking can bring 24-bit colour, curly underlines and pixels. Without answers the screen works all the same.
	answered, done := context.WithTimeout(context.Background(), probeWait)
	go func() { defer done(); _, _ = scr.Probe(context.Background()) }()
	<-answered.Done()
	if img != nil {
		return showImage(scr, file.Name(), img)
	}
	return page(scr, file.Name(), file, maxUnseen)
}

func open(args []string) (*os.File, error) {
	if len(args) == 0 && !term.IsTerminal(int(os.Stdin.Fd())) {
		return os.Stdin, nil
	}
	if len(args) != 1 {
		return nil, errors.New("usage: view FILE, or COMMAND | view")
	}
	if info, err := os.Stat(args[0]); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a directory", args[0])
	}
	return os.Open(args[0])
}
