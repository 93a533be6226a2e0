package screen

import "github.com/curses/curses/screen/internal/conn"

// NewWithPause is New, with a call between finding the ttys and setting their modes, in which a test can break one.
func NewWithPause(cfg Config, pause func()) (*Screen, error) {
	c, err := conn.Open(cfg.In, cfg.Out, cfg.Raw)
	if err != nil {
		return nil, err
	}
	pause()
	return openOn(c, &cfg)
}

// Undo returns the bytes that a guard would send if the process died now.
func (s *Screen) Undo() []byte {
	undo, _ := s.display.Undo()
	return undo
}
