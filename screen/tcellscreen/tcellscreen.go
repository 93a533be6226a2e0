// Package tcellscreen runs programs written for tcell v2, and so for tview, on package screen.
//
//	app := tview.NewApplication().SetScreen(tcellscreen.New(screen.Config{}))
//
// The program stays as it is, and the terminal gets fewer bytes. Keys have the names that the version of tcell
// in the program's build gives them. The manual's page docs/tview.md lists where the two screens differ.
package tcellscreen

// This module uses nothing internal to the root module, because a program may upgrade that one alone.

import (
	"errors"
	"maps"
	"os"
	"sync"
	"sync/atomic"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"
	"golang.org/x/term"

	"github.com/curses/curses/screen"
)

var (
	errRunning    = errors.New("tcellscreen: the screen is running already")
	errNotRunning = errors.New("tcellscreen: the screen is not running; call Init first")
)

// New returns a tcell screen for the terminal that cfg describes. Its Init starts it, and its Fini gives the
// terminal back. Config.Raw is always on, so Ctrl-C and Ctrl-Z are keys, as they are in tcell.
//
// If Init fails, its error also comes as a tcell.EventError. tview ignores the result of Init, and returns that
// event from Run.
//
// A terminal that is no tty, such as an ssh session, cannot be measured. Give its first size in cfg, and call
// SetSize when that changes.
func New(cfg screen.Config) tcell.Screen {
	a := &adapter{cfg: cfg, queue: newQueue(), cursor: cursor{x: -1, y: -1}}
	a.measured = isTTY(&cfg) && cfg.Lines == 0 && cfg.Cols == 0
	a.repertoire.fallbacks = map[rune]string{}
	maps.Copy(a.repertoire.fallbacks, tcell.RuneFallbacks)
	return a
}

// An adapter is a tcell.Screen. Its methods are documented there.
type adapter struct {
	cfg      screen.Config
	measured bool // the size is asked of a tty, and not given by the program

	// These two are taken before mu.
	changing sync.Mutex // makes Init, or a second Fini, wait until Fini has given the terminal back
	sending  sync.Mutex // keeps the steps of one refresh together; Fini does not wait for it

	writeFailed atomic.Bool // the last refresh failed, and the program has been told

	mu         sync.Mutex     // never held while waiting for the terminal or the program
	scr        *screen.Screen // nil before Init and after Fini
	queue      *queue
	suspended  bool
	grid       grid
	repertoire repertoire
	base       tcell.Style // what StyleDefault stands for
	cursor     cursor
	asked      requests
}

func (a *adapter) Init() error {
	if err := a.start(); err != nil {
		return err
	}
	if err := a.refresh(); err != nil {
		a.Fini()
		a.mu.Lock()
		defer a.mu.Unlock()
		return a.fail(err)
	}
	return nil
}

func (a *adapter) start() error {
	a.changing.Lock()
	defer a.changing.Unlock()
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.scr != nil {
		return errRunning
	}
	cfg := a.cfg
	cfg.Raw = true
	cfg.Capabilities = inputCapabilities() + windowSizeCapability + cfg.Capabilities
	cfg.WideAmbiguous = cfg.WideAmbiguous || uniseg.EastAsianAmbiguousWidth == 2 // tcell's RUNEWIDTH_EASTASIAN
	scr, err := screen.New(cfg)
	if err != nil {
		return a.fail(err)
	}
	a.scr, a.suspended, a.queue = scr, false, a.queue.renewed()
	a.repertoire.learn(scr.Entry(), environment(&cfg))
	a.grid.init(scr.Colors() == 0)
	a.followSize()
	scr.Root().SetWrap(false)
	scr.SetCursor(screen.CursorHidden)
	a.asked.apply(scr)
	_ = a.queue.offer(tcell.NewEventResize(a.grid.cols, a.grid.lines)) // if the queue is full, Size still tells
	go a.translateEvents(scr, a.queue)
	return nil
}

// fail queues the error of Init for a program that ignores it, and returns it. The caller holds mu.
func (a *adapter) fail(err error) error {
	a.queue = a.queue.renewed()
	a.queue.failed = true
	_ = a.queue.offer(tcell.NewEventError(err))
	return err
}

func (a *adapter) Fini() {
	a.changing.Lock()
	defer a.changing.Unlock()
	a.mu.Lock()
	scr := a.scr
	a.scr = nil
	a.mu.Unlock()
	if scr != nil {
		_ = scr.Close() // tcell's Fini has no way to report
	}
	a.events().stop() // only now, since a program may exit as soon as PollEvent returns nil
}

func (a *adapter) Suspend() error {
	a.mu.Lock()
	scr := a.scr
	a.suspended = true
	a.mu.Unlock()
	if scr == nil {
		return nil
	}
	return scr.Suspend()
}

func (a *adapter) Resume() error {
	a.mu.Lock()
	scr, suspended := a.scr, a.suspended
	a.suspended = false
	a.mu.Unlock()
	switch {
	case scr == nil:
		return errNotRunning
	case !suspended:
		return errRunning
	}
	if err := scr.Resume(); err != nil {
		return err
	}
	return a.refresh()
}

// running returns the screen, or nil before Init and after Fini.
func (a *adapter) running() *screen.Screen {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.scr
}

// Tty reports that there is none. The engine scrolls and erases on the assumption that nothing else writes to
// the terminal, so it cannot offer a place for graphics.
func (a *adapter) Tty() (tcell.Tty, bool) { return nil, false }

func isTTY(cfg *screen.Config) bool {
	file, ok := cfg.Out.(*os.File)
	if !ok {
		return cfg.Out == nil
	}
	raw, err := file.SyscallConn() // Fd would turn off the file's deadlines
	return err == nil && raw.Control(func(fd uintptr) { ok = term.IsTerminal(int(fd)) }) == nil && ok
}

// environment returns the terminal's environment, which by default is the process's for its own terminal.
func environment(cfg *screen.Config) []string {
	file, _ := cfg.Out.(*os.File)
	own := cfg.Out == nil || file == os.Stdout || file == os.Stderr || file != nil && file.Name() == "/dev/tty"
	if cfg.Env == nil && own && isTTY(cfg) {
		return os.Environ()
	}
	return cfg.Env
}
