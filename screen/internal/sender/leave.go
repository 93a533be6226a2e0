package sender

import (
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/curses/curses/screen/internal/conn"
)

// unpauseDelay is how long a screen that is leaving respects a Ctrl-S.
const unpauseDelay = time.Second

// ErrStalled is the error of a screen that could not send its ending.
var ErrStalled = fmt.Errorf("the terminal has stopped taking its output: %w", os.ErrDeadlineExceeded)

// Finish waits for the write under way. If mustAsk says so, it turns the reports off and asks the question whose answer
// comes after all others. Then it sends a frame that is still waiting. The display must have been stopped.
//
// The question goes first because that frame may hold any amount of scrollback, which the answer would have to wait for.
func (s *Sender) Finish(mustAsk func() bool) error {
	return s.leave(func() error {
		if mustAsk() {
			s.cfg.Display.AppendReportsOff(&s.buffer)
			s.buffer.Bytes = s.cfg.Ledger.OweLastQuestion(s.buffer.Bytes)
			if err := s.writeInBlocks(); err != nil {
				s.cfg.Ledger.Withdraw(nil, false)
				return err
			}
		}
		s.cfg.Display.AppendLastFrame(&s.buffer)
		return s.writeInBlocks()
	})
}

// SendEnding undoes what refreshes have done.
func (s *Sender) SendEnding() error {
	return s.leave(func() error {
		s.cfg.Display.AppendEnding(&s.buffer)
		return s.writeInBlocks()
	})
}

// SendText writes text that is no part of the screen, once the terminal has been given back.
func (s *Sender) SendText(text []byte) (int, error) {
	var sent atomic.Int64 // a write that has stalled may outlast this call
	err := s.leave(func() error {
		n, err := conn.InBlocks{Writer: s.out}.Write(text)
		sent.Store(int64(n))
		return err
	})
	return int(sent.Load()), err
}

func (s *Sender) writeInBlocks() error {
	n, err := s.writeBuffer(conn.InBlocks{Writer: s.out})
	s.cfg.Display.Wrote(n, err != nil)
	s.tellUndo()
	return err
}

// leave takes the turn and calls write. It waits for a slow terminal, and gives up on one that has stopped.
func (s *Sender) leave(write func() error) error {
	defer s.out.EndNudging()
	began, unpause, ticker := time.Now(), time.After(unpauseDelay), time.NewTicker(conn.NudgeInterval)
	defer ticker.Stop()
	result := make(chan error, 1)
	for turn := s.turn; ; {
		select {
		case turn <- struct{}{}:
			turn = nil
			go func() {
				err := write()
				s.endTurn()
				result <- err
			}()
		case err := <-result:
			return err
		case <-unpause:
			s.cfg.Conn.Unpause() // a stray Ctrl-S should not cost the user the shell's screen
		case <-ticker.C:
			if s.out.Stopped(began) {
				s.out.EndNudging()
				s.abort()
				return ErrStalled
			}
			s.out.Nudge()
		}
	}
}

// abort ends the write under way, if the stream allows that.
func (s *Sender) abort() {
	if !s.out.Interrupt(true) {
		return
	}
	defer s.out.Interrupt(false)
	select {
	case s.turn <- struct{}{}:
		s.endTurn()
	case <-time.After(conn.InterruptTimeout):
	}
}
