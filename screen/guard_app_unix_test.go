//go:build unix && !aix

package screen_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"runtime/debug"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// The programs of the guard's tests.
func init() {
	scenes["crash"] = func() error { return crasher(screen.Config{}, 0) }
	scenes["crash-inline"] = func() error { return crasher(screen.Config{}, 3) }
	scenes["crash-adaptive"] = func() error { return crasher(screen.Config{Adaptive: true}, 0) }
	scenes["count"] = func() error { return countSignals(screen.Config{OwnSignals: true}) }
	scenes["count-raw"] = func() error { return countSignals(screen.Config{OwnSignals: true, Raw: true}) }
	scenes["nothing"] = func() error { return nil }
	scenes["identify"] = func() error {
		fmt.Printf("pid %d parent %d %q %q.\n", os.Getpid(), os.Getppid(), os.Args[1:], os.Getenv("CURSES_GUARDED_BY"))
		return nil
	}
	scenes["close-files"] = func() error {
		for _, f := range []*os.File{os.Stdout, os.Stderr, os.NewFile(3, ""), os.NewFile(300, "")} {
			fmt.Fprint(f, "written")
			f.Close()
		}
		time.Sleep(2 * patience)
		return nil
	}
}

func recurse(depth int) int {
	if depth == 0 {
		return 0
	}
	return recurse(depth-1) + 1
}

// crasher never calls Close but for q, and ends in the way that a key names.
func crasher(cfg screen.Config, inline int) error {
	log.SetFlags(0)
	scr, err := screen.New(cfg)
	if err != nil {
		return err
	}
	scr.SetInline(inline)
	scr.SetReports(screen.Mouse | screen.Paste)
	scr.SetCursor(screen.CursorHidden)
	scr.SetTitle("the app")
	for keys := 0; ; keys++ {
		root := scr.Root()
		lines, cols := root.Size()
		root.At(0, 0).Printf("pid %d after %d keys", os.Getpid(), keys)
		root.At(lines-1, cols-8).Print("corner")
		root.At(0, 0)
		if err := scr.Refresh(); err != nil {
			return err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil {
			return err
		}
		switch ev.Key {
		case 'q':
			return scr.Close()
		case 'n':
			return nil
		default:
			if err := misbehave(scr, ev.Key); err != nil {
				return err
			}
		}
	}
}

func misbehave(scr *screen.Screen, key input.Key) error {
	switch key {
	case 'f':
		log.Fatal("last words\nin two lines")
	case 'e':
		os.Exit(7)
	case 'p':
		go panic("last words")
	case 'o':
		debug.SetMaxStack(1 << 20)
		os.Exit(recurse(1 << 30))
	case 'm':
		new(sync.Mutex).Unlock()
	case 's':
		log.New(scr.Scrollback(), "", 0).Fatal("last \x1b[31mwords\x1b]0;not a title\a")
	case 'h':
		fmt.Fprintln(scr.Scrollback(), "history")
	case 'l':
		log.Print("a stray line")
	case 'F':
		for n := range 20_000 {
			log.Printf("%05d %s", n, strings.Repeat("x", 993))
		}
	case 'r':
		return scr.Run(exec.Command("sh", "-c", `echo child >&2; read line`))
	case 'u':
		err := scr.Suspend()
		log.Print("said while suspended")
		_, scanErr := fmt.Scanln()
		return errors.Join(err, scanErr, scr.Resume())
	case 'i':
		return scr.Run(exec.Command(os.Args[0], appFlag, "guard", "crash"))
	}
	return nil
}

// countSignals handles every signal itself, and lists them.
func countSignals(cfg screen.Config) error {
	signals := make(chan os.Signal, 100)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGUSR1)
	scr, err := screen.New(cfg)
	if err != nil {
		return err
	}
	scr.Root().Printf("pid %d signals:", os.Getpid())
	for scr.Refresh() == nil {
		scr.Root().Printf(" %d.", <-signals)
	}
	return scr.Close()
}
