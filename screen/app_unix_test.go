//go:build unix

package screen_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/screen"
)

// Signals and job control act on a whole process, so for those the test binary is run again as a program.
const appFlag = "app"

func TestMain(m *testing.M) {
	if len(os.Args) < 2 || os.Args[1] != appFlag {
		os.Exit(m.Run())
	}
	if err := app(os.Args[2:]); err != nil {
		fmt.Printf("error: %v (no terminal: %v)\n", err, errors.Is(err, screen.ErrNoTerminal))
		os.Exit(1)
	}
}

// appCommand returns the shell's words for running the program.
func appCommand(t testing.TB, options string) string {
	testenv.Tool(t, "sh")
	testenv.Tool(t, "env")
	path, err := os.Executable()
	must(t, err)
	return fmt.Sprintf("env GORACE=atexit_sleep_ms=0 '%s' %s %s", path, appFlag, options)
}

func app(options []string) error {
	if len(options) > 0 && options[0] == "guard" {
		screen.Guard()
		options = options[1:]
	}
	if len(options) == 1 && scenes[options[0]] != nil {
		return scenes[options[0]]()
	}
	has := func(option string) bool { return slices.Contains(options, option) }
	cfg := screen.Config{Raw: has("raw"), OwnSignals: has("own")}
	if has("stdout") {
		cfg.Out = os.Stdout
	}
	ctx := context.Background()
	if has("own") {
		var stop func()
		ctx, stop = signal.NotifyContext(ctx, syscall.SIGTERM)
		defer stop()
	}
	if has("survive") {
		signal.Notify(make(chan os.Signal, 1), syscall.SIGTERM)
	}
	if err := show(ctx, cfg, has("kitty")); err != nil || !has("linger") {
		return err
	}
	fmt.Println("lingering")
	text, err := io.ReadAll(os.Stdin)
	fmt.Printf("stdin held %q\n", text)
	return err
}

// scenes are programs that each play one situation, in place of the one that lists its events.
var scenes = map[string]func() error{
	// Descriptors 3 and 4 are the slave and the master of a second pty, which hangs up during New.
	"failed-start": func() error {
		cfg := screen.Config{In: os.Stdin, Out: os.NewFile(3, "slave")}
		_, err := screen.NewWithPause(cfg, func() { _ = syscall.Close(4) })
		fmt.Fprintf(os.Stdin, "New: %v.", err)
		time.Sleep(2 * patience)
		return nil
	},
	"close-after-signal": withScreen(func(scr *screen.Screen) error {
		signalled := make(chan os.Signal, 1)
		signal.Notify(signalled, syscall.SIGTERM)
		scr.Root().Print("corner")
		err := scr.Refresh()
		<-signalled
		time.Sleep(200 * time.Millisecond) // for the screen to begin its restore
		return err
	}),
	"close-on-click": withScreen(func(scr *screen.Screen) error {
		scr.SetReports(screen.Mouse)
		err := scr.Refresh()
		<-scr.Events()
		return err
	}),
	"late-interrupt": withScreen(func(scr *screen.Screen) error {
		err := scr.Suspend()
		time.AfterFunc(10*time.Millisecond, func() { _ = syscall.Kill(os.Getpid(), syscall.SIGINT) })
		err = errors.Join(err, scr.Resume())
		time.Sleep(200 * time.Millisecond) // for the signal to end the process, if it is going to
		return err
	}),
	"resize-before-refresh": withScreen(func(*screen.Screen) error {
		err := errors.Join(syscall.Kill(os.Getpid(), syscall.SIGWINCH), syscall.Kill(os.Getpid(), syscall.SIGCONT))
		time.Sleep(200 * time.Millisecond) // for the screen to write, if it is going to
		return err
	}),
}

func withScreen(play func(*screen.Screen) error) func() error {
	return func() error {
		scr, err := screen.Init()
		if err != nil {
			return err
		}
		return errors.Join(play(scr), scr.Close())
	}
}

// show turns on all that it can, and lists the events.
func show(ctx context.Context, cfg screen.Config, kitty bool) error {
	scr, err := screen.New(cfg)
	if err != nil {
		return err
	}
	defer scr.Close()
	reports := screen.Mouse | screen.Paste
	if kitty {
		reports |= screen.KittyKeys
	}
	scr.SetReports(reports)
	scr.SetCursor(screen.CursorHidden)
	scr.SetTitle("the app")
	for log := ""; ; {
		root := scr.Root()
		lines, cols := root.Size()
		root.Erase()
		root.Printf("pid %d on %s at %dx%d\nevents:%s.", os.Getpid(), scr.Entry().Name(), lines, cols, log)
		root.At(lines-1, cols-8).Print("corner")
		if err := scr.Refresh(); err != nil {
			return err
		}
		ev, err := scr.ReadEvent(ctx)
		if err != nil || ev.Key == 'q' {
			return err
		}
		log += " " + obey(scr, ev)
	}
}

// copiedText is as long as the clipboard allows.
var copiedText = strings.Repeat("line 世界\t\x1b[1m\n", 40000)[:512<<10]

func obey(scr *screen.Screen, ev input.Event) string {
	switch ev.Key {
	case 'p':
		panic("on purpose")
	case 'n':
		_, err := screen.Init()
		return fmt.Sprint(err)
	case 's':
		child := exec.Command("sh", "-c", `echo "child asks"; read line; exit ${#line}`)
		child.Stdin, child.Stdout = os.Stdin, os.Stdout
		return fmt.Sprint(errors.Join(scr.Suspend(), child.Run(), scr.Resume()))
	case 'r':
		const script = `test -t 0 && test -t 1 && test -t 2 && echo "three terminals"; line=$(head -n 1); exit ${#line}`
		return fmt.Sprint(scr.Run(exec.Command("sh", "-c", script)))
	case 'c':
		return fmt.Sprint("copied:", scr.SetClipboard(copiedText))
	case 'j':
		child := exec.Command("sh", "-ic", "kill -KILL $$") // takes the terminal for a job of its own, and dies
		child.Stdin, child.Stdout, child.Stderr = os.Stdin, os.Stdout, os.Stderr
		return fmt.Sprint(errors.Join(scr.Suspend(), child.Run(), scr.Resume()))
	}
	return ev.Key.String() + ev.Text
}
