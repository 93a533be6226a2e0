// Pick lets the user choose one of the lines of its standard input, below the prompt, and prints that line.
//
//	cd "$(ls | pick)"
//
// Typing keeps the lines that hold every word typed, in either case. The arrows, Page Up and Page Down move,
// Enter chooses, and Esc ends with the status 1. Lines are shown while they arrive.
package main

import (
	"errors"
	"fmt"
	"os"

	"golang.org/x/term"

	"github.com/curses/curses/screen"
)

func main() {
	screen.Guard()
	if err := run(); err != nil {
		if !errors.Is(err, errCancelled) {
			fmt.Fprintln(os.Stderr, "pick:", err)
		}
		os.Exit(1)
	}
}

func run() error {
	if len(os.Args) > 1 || term.IsTerminal(int(os.Stdin.Fd())) {
		return errors.New("usage: COMMAND | pick")
	}
	scr, err := screen.Init() // the screen is the terminal, whatever standard input and output are
	if err != nil {
		return err
	}
	defer scr.Close()
	choice, err := pick(scr, os.Stdin)
	scr.Root().Erase() // an empty last frame leaves nothing behind
	if err := errors.Join(err, scr.Refresh(), scr.Close()); err != nil {
		return err
	}
	_, err = fmt.Println(choice)
	return err
}
