// Edit is a small editor for one file of UTF-8 or Latin-1 text.
//
//	edit FILE
//
// Ctrl-S saves, Ctrl-Q quits, and Ctrl-C copies the line to the clipboard.
// The arrows, Home, End, the page keys and the mouse move the cursor.
//
// Bytes that are not UTF-8 and every line's ending are saved as they were. A save replaces the
// file in one step, keeping its mode and owner and following symbolic links; other hard links keep
// the old text, and extended attributes are not copied. After a hang-up, a signal or a panic,
// unsaved changes are in FILE.rescued-NUMBER.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/curses/curses/screen"
)

// sighup is SIGHUP, which has this number everywhere but has no name under js/wasm.
const sighup = syscall.Signal(1)

// probeWait is how long the first frame waits for the terminal's answers. Later ones still count, but cost a repaint.
const probeWait = 50 * time.Millisecond

func main() {
	screen.Guard()
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "edit:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 1 || args[0] == "" {
		return errors.New("usage: edit FILE")
	}
	f, err := load(args[0])
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGQUIT, syscall.SIGTERM, sighup)
	defer stop()

	// Raw frees Ctrl-S and Ctrl-Q. OwnSignals keeps the process alive for long enough to rescue the text.
	scr, err := screen.New(screen.Config{Raw: true, OwnSignals: true})
	if err != nil {
		return err
	}
	defer scr.Close()

	// Close ends a Refresh that waits on a stalled terminal, as well as a ReadEvent.
	context.AfterFunc(ctx, func() { scr.Close() })

	// Asking can bring frames that show at once, and in fewer bytes. Without answers the screen works all the same.
	answered, done := context.WithTimeout(context.Background(), probeWait)
	go func() { defer done(); _, _ = scr.Probe(context.Background()) }()
	<-answered.Done()
	if err := edit(scr, f); err != nil {
		return errors.Join(context.Cause(ctx), err)
	}
	return nil
}
