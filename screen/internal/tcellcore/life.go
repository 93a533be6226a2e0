package tcellcore

import (
	"errors"
	"maps"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"github.com/curses/curses/screen"
)

// exitTime is how long a program that handles a signal has to exit, before the screen takes the terminal again.
// Many exit from the handler without calling Fini, and would otherwise leave the terminal to the shell in our modes.
const exitTime = 200 * time.Millisecond

var (
	errRunning    = errors.New("the tcell screen is running already")
	errNotRunning = errors.New("the tcell screen is not running; call Init first")
)

// A Screen is most of a tcell.Screen. The methods that tcell has too are documented there.
type Screen[S comparable, E any] struct {
	version  Version[S, E]
	cfg      screen.Config
	measured bool // the size is asked of a tty, and not given by the program

	// These four are taken before mu, and the first before the others.
	lending  sync.Mutex // keeps Suspend and Resume apart; Fini does not wait for it
	changing sync.Mutex // makes Init, or a second Fini, wait until Fini has given the terminal back
	sending  sync.Mutex // keeps the steps of one refresh together; Fini does not wait for it
	asking   sync.Mutex // makes other calls of Features wait for the one that asks

	features    atomic.Pointer[screen.Features] // nil until the terminal has been asked
	failureTold atomic.Bool                     // an event has told of a failed refresh, and none has succeeded since

	mu         sync.Mutex     // never held while waiting for the terminal or the program
	scr        *screen.Screen // nil before Init and after Fini
	queue      *Queue[E]
	suspended  bool
	grid       grid[S]
	repertoire repertoire
	base       S // what the default style stands for
	cursor     cursor
	asked      requests
	onResize   func() // see Tty.OnResize
}

// New returns a Screen for the terminal that cfg describes. It touches nothing before Init.
func New[S comparable, E any](cfg screen.Config, version Version[S, E]) *Screen[S, E] {
	s := &Screen[S, E]{version: version, cfg: cfg, queue: newQueue[E](), cursor: cursor{x: -1, y: -1}}
	s.measured = isTTY(&cfg) && cfg.Lines == 0 && cfg.Cols == 0
	s.asked.keyboard = version.Keyboard
	s.repertoire.fallbacks = map[rune]string{}
	maps.Copy(s.repertoire.fallbacks, version.Fallbacks)
	return s
}

func (s *Screen[S, E]) Init() error {
	if err := s.start(); err != nil {
		return err
	}
	if err := s.refresh(); err != nil {
		s.Fini()
		s.mu.Lock()
		defer s.mu.Unlock()
		return s.failLocked(err)
	}
	return nil
}

func (s *Screen[S, E]) start() error {
	s.changing.Lock()
	defer s.changing.Unlock()
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.scr != nil {
		return errRunning
	}
	scr, err := s.openLocked()
	if err != nil {
		return s.failLocked(err)
	}
	s.suspended, s.queue = false, s.queue.renewed()
	s.grid.init(s.version.Styles, s.version.Ruler, scr.Colors() == 0)
	s.useLocked(scr)
	return nil
}

func (s *Screen[S, E]) openLocked() (*screen.Screen, error) {
	const ambiguous = "±"
	_, width := s.version.Ruler.Measure(ambiguous)
	cfg := s.cfg
	cfg.Raw, cfg.WideAmbiguous = true, cfg.WideAmbiguous || width == 2 // as tcell has it under RUNEWIDTH_EASTASIAN
	cfg.Capabilities = windowSizeCapability + cfg.Capabilities
	return screen.New(cfg)
}

// useLocked gives a new screen the program's settings, and starts to read its events.
func (s *Screen[S, E]) useLocked(scr *screen.Screen) {
	s.scr = scr
	s.asked.apply(scr)
	s.repertoire.learn(scr.Entry(), environment(&s.cfg))
	s.followSizeLocked()
	scr.Root().SetWrap(false)
	scr.SetCursor(screen.CursorHidden)
	s.queue.Offer(s.version.Events.Resize(s.grid.cols, s.grid.lines)) // if the queue is full, Size still tells
	go s.translateEvents(scr, s.queue)
}

// failLocked queues the error of Init for a program that ignores it, and returns it.
func (s *Screen[S, E]) failLocked(err error) error {
	s.queue = s.queue.renewed()
	s.queue.failed = true
	s.queue.Offer(s.version.Events.Error(err))
	return err
}

// outlive restarts the screen after a signal that the process survived. That signal has closed the screen, so another takes
// its place, unless the program has called Fini since. While the terminal is lent, it is left to Resume to do so.
func (s *Screen[S, E]) outlive(closed *screen.Screen) error {
	if err := s.replace(closed); err != nil {
		return err
	}
	return s.refresh()
}

func (s *Screen[S, E]) replace(closed *screen.Screen) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	_ = closed.Close() // this waits until it has let go of the signals
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.scr != closed || s.suspended {
		return nil
	}
	scr, err := s.openLocked()
	if err != nil {
		return err
	}
	s.useLocked(scr)
	s.grid.stale = true
	s.paintLocked(s.grid.shownRow)
	return nil
}

func (s *Screen[S, E]) Fini() {
	s.changing.Lock()
	defer s.changing.Unlock()
	s.mu.Lock()
	scr := s.scr
	s.scr = nil
	s.mu.Unlock()
	if scr != nil {
		_ = scr.Close() // tcell's Fini has no way to report
	}
	s.Queue().stop() // only now, since a program may exit as soon as its events end
}

func (s *Screen[S, E]) Suspend() error {
	s.lending.Lock()
	defer s.lending.Unlock()
	s.mu.Lock()
	scr := s.scr
	s.suspended = true
	s.mu.Unlock()
	if scr == nil {
		return nil
	}
	if err := scr.Suspend(); !errors.Is(err, screen.ErrClosed) {
		return err
	}
	return nil // a closed screen has given the terminal back
}

func (s *Screen[S, E]) Resume() error {
	s.lending.Lock()
	defer s.lending.Unlock()
	s.mu.Lock()
	scr, suspended := s.scr, s.suspended
	s.suspended = false
	s.mu.Unlock()
	switch {
	case scr == nil:
		return errNotRunning
	case !suspended:
		return errRunning
	}
	switch err := scr.Resume(); {
	case errors.Is(err, screen.ErrClosed):
		return s.outlive(scr)
	case err != nil:
		return err
	}
	return s.refresh()
}

// running returns the screen, or nil before Init and after Fini.
func (s *Screen[S, E]) running() *screen.Screen {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.scr
}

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
