package screen

import (
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/curses/curses/terminfo"
)

const (
	// nudgeInterval is how often a screen that waits to leave its terminal looks whether the output moves.
	nudgeInterval = 100 * time.Millisecond
	// unpauseDelay is how long that screen respects a Ctrl-S.
	unpauseDelay = time.Second
	// interruptTimeout is how long an interrupted call has to return. Some streams only claim to have deadlines.
	interruptTimeout = time.Second
)

var errStalled = fmt.Errorf("the terminal has stopped taking its output: %w", os.ErrDeadlineExceeded)

// A writer sends output. A frame is made only once it is that frame's turn to be written,
// so frames arrive in the order of their making and none piles up behind a slow terminal.
type writer struct {
	line   *line
	turn   chan struct{}   // holds a token while it is somebody's turn
	buffer terminfo.Output // belongs to whoever has the turn

	begun       atomic.Bool  // the program has called Refresh
	last, total atomic.Int64 // bytes sent by refreshes
}

func newWriter(out io.Writer, baud int) *writer {
	return &writer{line: newLine(out, baud), turn: make(chan struct{}, 1)}
}

func (w *writer) endTurn() { <-w.turn }

// abort ends the write under way, if the stream allows that.
func (w *writer) abort() {
	if !w.line.interrupt(true) {
		return
	}
	defer w.line.interrupt(false)
	select {
	case w.turn <- struct{}{}:
		w.endTurn()
	case <-time.After(interruptTimeout):
	}
}

// Refresh brings the terminal up to date with the windows and settings, in one Write, or in none if nothing
// has changed. It waits for the terminal to take the bytes, but holds up nothing else except other refreshes.
// After a failed write the next Refresh repaints. While the screen is suspended it does nothing.
func (s *Screen) Refresh() error {
	s.writer.begun.Store(true)
	s.keepModes()
	if err := s.refresh(); err != nil {
		return err
	}
	return s.life.takeLateError()
}

func (s *Screen) refresh() error {
	w := s.writer
	select {
	case w.turn <- struct{}{}:
		defer w.endTurn()
	case <-s.life.closed.Done():
	}
	if err := s.life.err(); err != nil {
		return err
	}
	s.display.frame(&w.buffer)
	n, err := w.buffer.WriteTo(w.line)
	s.display.wrote(n, err)
	w.last.Store(n)
	w.total.Add(n)
	if err != nil {
		return fmt.Errorf("screen: refreshing: %w", err)
	}
	return nil
}

// Repaint makes the next Refresh trust nothing of what the terminal shows. It is what Ctrl-L should do.
func (s *Screen) Repaint() { s.display.invalidate() }

// sayFarewell undoes what refreshes have done. It waits for a slow terminal, and gives up on one that has stopped.
func (s *Screen) sayFarewell() error {
	w := s.writer
	defer w.line.endNudging()
	began, unpause, ticker := time.Now(), time.After(unpauseDelay), time.NewTicker(nudgeInterval)
	defer ticker.Stop()
	result := make(chan error, 1)
	for turn := w.turn; ; {
		select {
		case turn <- struct{}{}:
			turn = nil
			go func() { result <- s.writeFarewell() }()
		case err := <-result:
			return err
		case <-unpause:
			if s.port.outTTY != nil {
				s.port.outTTY.Unpause() // a stray Ctrl-S should not cost the user the shell's screen
			}
		case <-ticker.C:
			if w.line.stopped(began) {
				w.line.endNudging()
				w.abort()
				return errStalled
			}
			w.line.nudge()
		}
	}
}

func (s *Screen) writeFarewell() error {
	w := s.writer
	defer w.endTurn()
	s.display.farewell(&w.buffer)
	n, err := w.buffer.WriteTo(inBlocks{w.line})
	s.display.wrote(n, err)
	return err
}

// Sent returns how many bytes the last Refresh sent, which is 0 if it found nothing changed,
// and how many all of them have.
func (s *Screen) Sent() (last int, total int64) {
	return int(s.writer.last.Load()), s.writer.total.Load()
}
