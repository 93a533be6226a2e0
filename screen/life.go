package screen

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
)

// life is whether the screen has the terminal, and if not why.
type life struct {
	closed context.Context // its cause is what calls return from then on
	close  context.CancelCauseFunc
	late   atomic.Pointer[error] // of work that a signal started, for the next Refresh or Close to return

	// mu is held throughout a change, so that Close does not return while a signal is half-way through
	// restoring the terminal. Every wait under it has a limit, and only calls that change hands wait for it.
	mu        sync.Mutex
	holding   bool // the modes are set, input is read and frames are sent
	suspended bool // by the program
	job       *job // nil unless the terminal is the process's own
}

func (l *life) err() error { return context.Cause(l.closed) }

func (l *life) keepLateError(err error) {
	if err != nil {
		l.late.CompareAndSwap(nil, &err)
	}
}

func (l *life) takeLateError() error {
	if err := l.late.Swap(nil); err != nil {
		return *err
	}
	return nil
}

// begin takes the terminal for the first time.
func (s *Screen) begin(cfg *Config) (err error) {
	l := &s.life
	l.closed, l.close = context.WithCancelCause(context.Background())
	if l.job, err = newJob(s, !cfg.OwnSignals); err != nil {
		return err
	}
	if err := s.take(); err != nil {
		l.job.abandon()
		return err
	}
	l.job.start()
	return nil
}

// take sets the modes and starts to read. The next frame does the rest.
func (s *Screen) take() error {
	if err := s.port.enter(); err != nil {
		return err
	}
	s.life.holding = true
	s.keepInlineOutput()
	s.remeasure()
	s.display.abandonBand()
	s.display.setLive(true)
	s.reader.start()
	return nil
}

// release gives the terminal back. Reading stops first, so that whatever is typed at the sight
// of the old screen goes to its new owner. If the output fails, the next call tries it again.
func (s *Screen) release() error {
	if s.life.holding {
		s.life.holding = false
		s.display.setLive(false)
		if s.life.job.displaced() {
			s.display.abandonBand()
		}
		s.collectAnswers()
		s.reader.stop()
		s.remeasure() // the farewell ends on the last line, and SIGWINCH may still be on its way
	} else if s.display.abandonBand(); !s.display.owesFarewell() {
		return nil
	}
	if err := errors.Join(s.sayFarewell(), s.port.restore()); err != nil {
		return fmt.Errorf("screen: giving the terminal back: %w", err)
	}
	return nil
}

// retake takes the terminal again, now or as soon as the process is in the foreground.
func (s *Screen) retake() error {
	if s.life.holding || s.life.suspended || s.life.job.inBackground() {
		return nil
	}
	if err := s.take(); err != nil {
		return fmt.Errorf("screen: taking the terminal again: %w", err)
	}
	return nil
}

// keepModes sets the tty's modes again if another process has changed them, as node does when it exits
// at the head of a pipeline.
func (s *Screen) keepModes() {
	if !s.life.mu.TryLock() {
		return // the terminal is changing hands, or another Refresh is here
	}
	defer s.life.mu.Unlock()
	if s.life.holding && s.port.disturbed() {
		s.life.keepLateError(s.port.reenter())
		s.display.invalidate() // keys may have been echoed meanwhile
	}
	s.keepInlineOutput()
}

// finish ends a screen that has released its terminal.
func (s *Screen) finish(cause error) {
	s.life.close(cause)
	s.events.close(cause)
	s.port.close()
}

// whileOpen makes a change to the screen's life, unless that is over.
func (s *Screen) whileOpen(change func() error) error {
	s.life.mu.Lock()
	defer s.life.mu.Unlock()
	if err := s.life.err(); err != nil {
		return err
	}
	return change()
}

// Suspend hands the terminal, as it was found, to an editor or a shell. Until Resume the screen reads
// nothing and sends nothing, and Ctrl-C and Ctrl-\ do not end the process, unless it has OwnSignals.
// Drawing may go on. Errors are as for Close. To run one command, [Screen.Run] is simpler.
func (s *Screen) Suspend() error {
	return s.whileOpen(func() error {
		s.life.suspended = true
		s.life.job.shield(true)
		return s.release()
	})
}

// Resume takes the terminal again and repaints it. If its size has changed, a KEY_RESIZE follows.
func (s *Screen) Resume() error {
	err := s.whileOpen(func() error {
		if s.life.suspended {
			s.life.job.reclaim()
		}
		s.life.suspended = false
		s.life.job.shield(false)
		return s.retake()
	})
	if err != nil {
		return err
	}
	return s.Refresh()
}

// Close leaves the terminal as it was found. It may be called again, and during any other call.
//
// Close waits for a slow terminal. If the terminal stops taking output for some seconds, Close restores a tty's modes
// all the same and returns an error that wraps os.ErrDeadlineExceeded. A Read or Write on a stream that is no tty
// and has no deadlines cannot be interrupted, and remains until the stream's owner closes it.
func (s *Screen) Close() error {
	var err error
	_ = s.whileOpen(func() error { // to be closed already is no error
		s.display.closeScrollback()
		err = s.release()
		s.finish(ErrClosed)
		return nil
	})
	s.life.job.wait()
	return errors.Join(err, s.life.takeLateError())
}
