package screen

import (
	"errors"
	"fmt"
	"io"
	"os"
)

// A signalTarget is a Screen as package job sees it. Errors are kept for the next Refresh or Close to return.
type signalTarget struct{ s *Screen }

func (t signalTarget) Remeasure() bool  { return t.s.remeasure() }
func (t signalTarget) Inline() bool     { return t.s.display.Inline() }
func (t signalTarget) Invalidate()      { t.s.display.Invalidate() }
func (t signalTarget) OutputDiscarded() { t.s.display.OutputDiscarded() }
func (t signalTarget) CursorMoved()     { t.s.display.CursorMoved() }
func (t signalTarget) GiveBack()        { t.keep(t.s.giveBackLocked()) }

func (t signalTarget) keep(err error) {
	if !errors.Is(err, ErrClosed) {
		t.s.sender.KeepError(err)
	}
}

func (t signalTarget) Change(change func()) {
	t.keep(t.s.whileOpen(func() error { change(); return nil }))
}

func (t signalTarget) Refresh() {
	if t.s.sender.Begun() { // nothing is written before the program's first Refresh
		t.keep(t.s.sender.Refresh())
	}
}

func (t signalTarget) Retake() bool {
	if t.s.life.holding {
		return false
	}
	if err := t.s.retakeLocked(); err != nil {
		t.s.events.End(io.EOF) // the terminal hung up while the process was stopped; the system then sends SIGCONT
		t.keep(err)
	}
	return t.s.life.holding
}

// Die fails the program's calls only after the signal has been raised again, or the program might exit with a
// status of its own before the signal could end it.
func (t signalTarget) Die(sig os.Signal, raise func()) {
	s := t.s
	s.life.mu.Lock()
	defer s.life.mu.Unlock()
	s.scrollback.lines.Close()
	t.GiveBack()
	if raise(); s.life.err() == nil {
		s.closeLocked(fmt.Errorf("%w by a signal: %v", ErrClosed, sig))
	}
}
