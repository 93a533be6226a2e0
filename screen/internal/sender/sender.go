// Package sender writes a screen's output. Whoever has the turn makes some bytes and writes them, so frames arrive
// in the order of their making, and none piles up behind a slow terminal.
package sender

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync/atomic"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/conn"
	"github.com/curses/curses/screen/internal/display"
	"github.com/curses/curses/screen/internal/query"
	"github.com/curses/curses/terminfo"
)

// ErrNotLive is wrapped by the error of Ask and SendForeign while others have the terminal.
var ErrNotLive = errors.New("the screen is suspended or in the background")

// Config is the parts of a screen that a Sender joins.
type Config struct {
	Display *display.Display
	Ledger  *query.Ledger
	Conn    *conn.Conn
	Baud    int
	// Closed ends when the screen is closed. Its cause is the error of later calls.
	Closed context.Context
	// HasMouse says that the terminal can report a mouse, and that there is input to read it from.
	HasMouse bool
	// Undo, unless it is nil, is told whenever the bytes that would give the terminal back change.
	Undo func([]byte)
}

// A Sender is the output of one screen.
type Sender struct {
	cfg      Config
	out      *conn.Writer
	adaptive *adaptive // nil unless frames are paced

	turn   chan struct{}   // holds a token while it is somebody's turn
	buffer terminfo.Output // belongs to whoever has the turn

	begun       atomic.Bool           // there has been a Refresh
	last, total atomic.Int64          // bytes sent by refreshes
	late        atomic.Pointer[error] // see KeepError
}

// New returns a Sender that writes each frame when it is asked to.
func New(cfg Config) *Sender {
	return &Sender{cfg: cfg, out: cfg.Conn.NewWriter(cfg.Baud), turn: make(chan struct{}, 1)}
}

// takeTurn waits for the turn to write. It reports false if the screen or the stop channel is closed first.
func (s *Sender) takeTurn(stop <-chan struct{}) bool {
	select {
	case s.turn <- struct{}{}: // this is much quicker than the select below
		return true
	default:
	}
	select {
	case s.turn <- struct{}{}:
		return true
	case <-s.cfg.Closed.Done():
	case <-stop:
	}
	return false
}

func (s *Sender) endTurn() { <-s.turn }

// Begun reports whether there has been a Refresh.
func (s *Sender) Begun() bool { return s.begun.Load() }

// Sent returns how many bytes the last frame took, and how many all of them have.
func (s *Sender) Sent() (last int, total int64) { return int(s.last.Load()), s.total.Load() }

// KeepError keeps the first error of work that no call of the program's was waiting for.
func (s *Sender) KeepError(err error) {
	if err != nil {
		kept := err // only an error allocates
		s.late.CompareAndSwap(nil, &kept)
	}
}

// TakeError returns that error, once.
func (s *Sender) TakeError() error {
	if s.late.Load() == nil {
		return nil
	}
	if err := s.late.Swap(nil); err != nil {
		return *err
	}
	return nil
}

// Refresh commits a frame and sends it. On an adaptive screen the frame may be left waiting for the link instead.
func (s *Sender) Refresh() error {
	if !s.begun.Load() {
		s.begun.Store(true)
	}
	if s.adaptive != nil {
		return s.adaptive.refresh()
	}
	return s.sendNow(false)
}

// MakeRoom sends a frame now, however slow the link, so that the scrollback can take more.
func (s *Sender) MakeRoom() error { return s.sendNow(true) }

func (s *Sender) sendNow(makeRoom bool) error {
	if s.takeTurn(nil) {
		defer s.endTurn()
	}
	if err := context.Cause(s.cfg.Closed); err != nil {
		return err
	}
	return s.writeFrame(s.cfg.Display.CommitAndAppendFrame(&s.buffer, makeRoom))
}

// writeFrame writes the frame in the buffer, and the questions that go with it. The caller has the turn.
func (s *Sender) writeFrame(frame display.Frame) error {
	if frame.LeftBand {
		s.cfg.Ledger.ForgetTop()
	}
	askedTop := false
	if frame.FindBand && s.cfg.HasMouse {
		s.buffer.Bytes, askedTop = s.cfg.Ledger.OweTop(s.buffer.Bytes, frame.CursorRow)
	}
	topEnd := len(s.buffer.Bytes)
	s.tellUndo()

	var sent, n int
	var err error
	if s.adaptive != nil {
		sent, n, err = s.adaptive.writeWithQuestions(frame)
	} else {
		sent, err = s.writeBuffer(s.out)
		n = sent
	}
	s.cfg.Display.Wrote(n, err != nil)
	if frame.Made || s.adaptive == nil {
		s.last.Store(int64(sent))
	}
	s.total.Add(int64(sent))
	if err == nil {
		return nil
	}
	if s.tellUndo(); askedTop && n < topEnd {
		s.cfg.Ledger.WithdrawTop()
	}
	return fmt.Errorf("screen: refreshing: %w", err)
}

func (s *Sender) writeBuffer(to io.Writer) (int, error) {
	n, err := s.buffer.WriteTo(to)
	return int(n), err
}

func (s *Sender) tellUndo() {
	if s.cfg.Undo == nil {
		return
	}
	if undo, changed := s.cfg.Display.Undo(); changed {
		s.cfg.Undo(undo)
	}
}

// Ask sends one round of questions. It returns when ctx ends, even if the write is stuck.
func (s *Sender) Ask(ctx context.Context, queries []dialect.Query) error {
	if !s.takeTurn(ctx.Done()) {
		return cmp.Or(ctx.Err(), context.Cause(s.cfg.Closed))
	}
	result := make(chan error, 1)
	go func() {
		defer s.endTurn()
		result <- s.writeQuestions(queries)
	}()
	select {
	case err := <-result:
		return err
	case <-ctx.Done():
		return ctx.Err()
	case <-s.cfg.Closed.Done():
		return context.Cause(s.cfg.Closed)
	}
}

// writeQuestions writes one round of Probe's questions. The caller has the turn.
//
// A screen that is leaving stops the display and then takes the turn, so either it sees these questions in the
// ledger, or they are not written.
func (s *Sender) writeQuestions(queries []dialect.Query) error {
	if !s.cfg.Display.Live() {
		return fmt.Errorf("screen: cannot ask the terminal: %w", ErrNotLive)
	}
	s.cfg.Display.AppendCutEnd(&s.buffer)
	s.buffer.Bytes = s.cfg.Ledger.Owe(s.buffer.Bytes, queries)
	end := len(s.buffer.Bytes)
	if slices.Contains(queries, dialect.KittyReleases) {
		s.cfg.Display.AppendKeyboardAgain(&s.buffer)
	}
	n, err := s.writeBuffer(s.out)
	s.cfg.Display.Wrote(n, err != nil)
	if s.tellUndo(); err == nil {
		return nil
	}
	if n < end {
		s.cfg.Ledger.Withdraw(queries, n == 0)
	}
	return fmt.Errorf("screen: asking the terminal: %w", err)
}
