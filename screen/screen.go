package screen

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen/internal/conn"
	"github.com/curses/curses/screen/internal/display"
	"github.com/curses/curses/screen/internal/events"
	"github.com/curses/curses/screen/internal/guard"
	"github.com/curses/curses/screen/internal/job"
	"github.com/curses/curses/screen/internal/observe"
	"github.com/curses/curses/screen/internal/query"
	"github.com/curses/curses/screen/internal/scrollback"
	"github.com/curses/curses/screen/internal/sender"
	"github.com/curses/curses/screen/internal/settings"
	"github.com/curses/curses/screen/internal/size"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

var (
	// ErrNoTerminal is wrapped by the error of [Init] in a process that has no terminal.
	ErrNoTerminal = conn.ErrNoTerminal
	// ErrClosed is the error of a call after [Screen.Close]. After a signal has closed the screen,
	// the error wraps it and names the signal.
	ErrClosed = errors.New("screen: closed")
)

// A Screen is one terminal and the windows on it.
type Screen struct {
	entry    *terminfo.Entry // as it was found, without the terminal's answers
	env      []string
	adaptive bool

	conn     *conn.Conn
	size     *size.Tracker
	cellSize *size.CellTracker
	job      *job.Job    // nil unless the terminal is the process's own
	guard    *guard.Link // nil unless that is so, and the program has called Guard

	// The output, from what the program asks for to the bytes that are written.
	stack      *window.Stack
	settings   *settings.Requests
	scrollback scrollbackWriter
	display    *display.Display
	sender     *sender.Sender

	// The input, from the bytes that are read to what the program gets.
	reader   *conn.Reader
	keyboard *events.Keyboard
	answers  *query.Ledger
	events   *events.Queue

	life    life
	drawing chan struct{} // holds a token during a call of Frame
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
	c, err := conn.Open(cfg.In, cfg.Out, cfg.Raw)
	if err != nil {
		return nil, err
	}
	return openOn(c, cfg)
}

// openOn starts a screen on a connection, and closes the connection if it cannot.
func openOn(c *conn.Conn, cfg *Config) (*Screen, error) {
	givenBaud := cfg.Baud
	cfg.complete(c)
	s, err := assemble(cfg, c)
	if err == nil {
		if cfg.Adaptive {
			s.adapt(givenBaud)
		}
		err = s.begin(cfg)
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return s, nil
}

// assemble makes the parts of a screen, and does not touch the terminal.
func assemble(cfg *Config, c *conn.Conn) (*Screen, error) {
	entry, err := findEntry(cfg.Term, cfg.Capabilities)
	if err != nil {
		return nil, err
	}
	s := &Screen{
		entry: entry, env: cfg.Env, conn: c, drawing: make(chan struct{}, 1),
		settings: settings.NewRequests(cfg.Meta), events: events.NewQueue(),
	}
	s.cellSize = size.NewCellTracker(c.CellSize, func(to cell.PixelSize) { s.display.SetCellSize(to, s.adaptive) })
	s.answers = query.NewLedger(s.cellSize.Answer)
	s.life.closed, s.life.close = context.WithCancelCause(context.Background())
	s.scrollback.screen, s.scrollback.lines = s, scrollback.New(cfg.WideAmbiguous)
	var first size.Size
	s.size, first = size.NewTracker(size.Of(cfg.Lines, cfg.Cols), cfg.Env, entry, c.Size, s.resized)
	s.stack = window.NewStack(first.Lines, first.Cols, window.Options{WideAmbiguous: cfg.WideAmbiguous})

	charset := locale.Of(cfg.Env, dialect.Xterm(entry))
	observer, _ := cfg.Out.(observe.Observer)
	s.display, err = display.New(display.Config{
		Stack: s.stack, Requests: s.settings, Scrollback: s.scrollback.lines, Observer: observer,
		Entry: entry, Capabilities: cfg.Capabilities, Charset: charset, Baud: cfg.Baud,
		Options: optimize.Options{Env: cfg.Env, Verbatim: cfg.Verbatim, HardTabs: cfg.HardTabs, FullXterm: cfg.FullXterm},
	})
	if err != nil {
		return nil, err
	}
	var tellUndo func([]byte)
	if c.Own() != nil {
		s.guard = guard.Current()
	}
	if s.guard != nil && c.OwnOutput() {
		tellUndo = s.guard.SetUndo
		s.scrollback.lines.KeepCopy(s.guard)
	}
	s.sender = sender.New(sender.Config{
		Display: s.display, Ledger: s.answers, Conn: c, Baud: cfg.Baud, Closed: s.life.closed, Undo: tellUndo,
		HasMouse: c.HasInput() && dialect.Mouse(entry, false).On != "",
	})
	s.keyboard = events.NewKeyboard(events.Config{
		Entry: entry, Options: input.Options{Meta: cfg.Meta, Latin1: charset == locale.Latin1},
		EscDelay: cmp.Or(cfg.EscDelay, defaultEscDelay), Signal: c.SignalKey, Ledger: s.answers, Queue: s.events,
	})
	s.reader = c.NewReader(s.keyboard)
	if c.OwnInput() {
		// Under KittyKeys, Ctrl-C is a sequence that the system does not know. It becomes a signal only
		// once it is read, so reading has to go on while the program is busy.
		s.events.ReadAhead()
	}
	if observer != nil {
		observer.Attach(s.keyboard)
		cfg.Adaptive = false // a test sees every frame
	}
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

// Entry returns the description in use, after any fallback, with the terminal's answers and
// Config.Capabilities applied.
func (s *Screen) Entry() *terminfo.Entry { return s.display.Entry() }

// Colors returns how many colours the screen can show: 0 for none, 1<<24 for any RGB colour, and otherwise the
// size of its palette. That is most often 8, 16 or 256, but old terminals have others, such as 15, 52 and 64.
func (s *Screen) Colors() int { return s.display.Colors() }

// Resize tells the screen that its terminal has a new size. If that is a change, the root takes the size
// and a KEY_RESIZE follows, unless one is waiting already. The process's own terminal needs no such call.
//
// A dimension of zero is asked of the tty, then of LINES or COLUMNS, then of the entry, and is otherwise
// that of 24 by 80. One beyond window.MaxLines or window.MaxCols is cut to that.
func (s *Screen) Resize(lines, cols int) {
	s.remeasureCell()
	s.size.Set(size.Of(lines, cols))
}

// remeasure takes the sizes that the tty reports, and reports whether the lines or columns have changed.
func (s *Screen) remeasure() bool {
	s.remeasureCell()
	return s.size.Remeasure()
}

func (s *Screen) remeasureCell() {
	if s.cellSize.Remeasure() {
		s.answers.LearnAgain(dialect.CellPixels)
	}
}

func (s *Screen) resized(to size.Size) {
	s.display.Resize(to)
	s.events.PushResize()
}
