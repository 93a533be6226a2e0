package sender

import (
	"context"
	"time"

	"github.com/curses/curses/terminfo"
)

// Flush waits for the write under way, and sends a frame that is waiting, however slow the link.
func (s *Sender) Flush() {
	if s.takeTurn(nil) {
		defer s.endTurn()
		s.KeepError(s.writeWaiting())
	}
}

// writeWaiting writes the frame that is waiting, if there is one. The caller has the turn.
func (s *Sender) writeWaiting() error {
	if !s.cfg.Display.Waiting() {
		return nil
	}
	return s.writeFrame(s.cfg.Display.AppendFrame(&s.buffer))
}

// SendForeign writes bytes of the program's own, after every frame that has been committed.
func (s *Sender) SendForeign(p []byte) (int, error) {
	if s.takeTurn(nil) {
		defer s.endTurn()
	}
	if err := context.Cause(s.cfg.Closed); err != nil {
		return 0, err
	}
	if err := s.writeWaiting(); err != nil {
		return 0, err
	}
	if !s.cfg.Display.AppendForeignStart(&s.buffer) {
		return 0, ErrNotLive
	}
	own, err := s.writeBuffer(s.out)
	var n int64
	if err == nil {
		n, err = (&terminfo.Output{Bytes: p}).WriteTo(s.out)
	}
	s.cfg.Display.Wrote(own+int(n), err != nil)
	if s.adaptive != nil {
		s.adaptive.Pacer.AddForeign(own+int(n), time.Now())
	}
	return int(n), err
}
