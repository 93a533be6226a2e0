package screen

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

var (
	// ErrNoTerminal is wrapped by the error of [Init] in a process that has no terminal.
	ErrNoTerminal = errors.New("no terminal")
	// ErrClosed is the error of a call after [Screen.Close]. After a signal has closed the screen,
	// the error wraps it and names the signal.
	ErrClosed = errors.New("screen: closed")
)

// A Screen is one terminal and the windows on it.
type Screen struct {
	stack   *window.Stack
	port    *port    // where the bytes go and come from
	display *display // turns the windows and settings into bytes
	writer  *writer  // sends them
	reader  *reader  // turns bytes into events
	events  *queue   // holds them
	inquiry *inquiry // what the terminal has been asked, and has answered
	size    size
	life    life

	scrollback scrollbackWriter
}

// Init starts a screen on the process's controlling terminal, even if standard input or output is
// redirected. It is curses' initscr, and the same as New(Config{}).
func Init() (*Screen, error) { return New(Config{}) }

// New starts a screen; it is curses' newterm. It sets a tty's modes, and writes nothing before the first
// Refresh. After an error the terminal is untouched. The error wraps [ErrNoTerminal],
// terminfo.ErrCorrupt or optimize.ErrUnsuitable if one of those is the cause.
func New(cfg Config) (*Screen, error) {
	s, err := open(&cfg)
	if err != nil {
		return nil, fmt.Errorf("screen: %w", err)
	}
	return s, nil
}

func open(cfg *Config) (*Screen, error) {
	if err := cfg.check(); err != nil {
		return nil, err
	}
	port, err := openPort(cfg)
	if err != nil {
		return nil, err
	}
	return openOn(port, cfg)
}

// openOn starts a screen on a port, and closes the port if it cannot.
func openOn(port *port, cfg *Config) (*Screen, error) {
	port.complete(cfg)
	s, err := assemble(cfg, port)
	if err == nil {
		err = s.begin(cfg)
	}
	if err != nil {
		port.close()
		return nil, err
	}
	return s, nil
}

// assemble makes the parts of a screen, and does not touch the terminal.
func assemble(cfg *Config, port *port) (*Screen, error) {
	entry, err := findEntry(cfg.Term, cfg.Capabilities)
	if err != nil {
		return nil, err
	}
	s := &Screen{port: port, writer: newWriter(port.out, cfg.Baud), events: newQueue(), inquiry: newInquiry()}
	first := s.size.init(cfg, entry, port.size())
	s.stack = window.NewStack(first.lines, first.cols, window.Options{WideAmbiguous: cfg.WideAmbiguous})
	charset := locale.Of(cfg.Env, dialect.Xterm(entry))
	if s.display, err = newDisplay(cfg, entry, charset, s.stack); err != nil {
		return nil, err
	}
	s.scrollback.screen, s.display.inquiry = s, s.inquiry
	s.display.hasMouse = port.in != nil && dialect.Mouse(entry, false).On != ""
	s.reader = newReader(port.in, &keyboard{
		entry:    entry,
		options:  input.Options{Meta: cfg.Meta, Latin1: charset == locale.Latin1},
		sieve:    sieve{inquiry: s.inquiry},
		escDelay: cmp.Or(cfg.EscDelay, defaultEscDelay),
		signals:  port.signalKey,
		events:   s.events,
	})
	return s, nil
}

// Root returns the window that fills the screen beneath all others: curses' stdscr.
func (s *Screen) Root() *window.Window { return s.stack.Root() }

// NewWindow returns a window on top of the others, with its top left corner at (y, x).
func (s *Screen) NewWindow(lines, cols, y, x int) *window.Window {
	return s.stack.NewWindow(lines, cols, y, x)
}

// InitPair says what color.PairNumber(n) stands for. Text already drawn in that pair changes with it.
func (s *Screen) InitPair(n int, fg, bg color.Color) error {
	if err := s.life.err(); err != nil {
		return err
	}
	return s.stack.InitPair(n, fg, bg)
}

// Entry returns the description in use, after any fallback, with the answers to [Screen.Probe] and
// Config.Capabilities applied.
func (s *Screen) Entry() *terminfo.Entry { return s.display.amendedEntry() }

// Colors returns how many colours the screen can show: 0 for none, 1<<24 for any RGB colour, and otherwise the
// size of its palette. That is most often 8, 16 or 256, but old terminals have others, such as 15, 52 and 64.
func (s *Screen) Colors() int {
	s.display.mu.Lock()
	defer s.display.mu.Unlock()
	return s.display.engine.Colors()
}
