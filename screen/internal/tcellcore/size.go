package tcellcore

// Terminfo has no name for xterm's request for a window of so many lines and columns, so Init adds this one.
const (
	windowSize           = "WindowSize"
	windowSizeCapability = windowSize + `=\E[8;%p1%d;%p2%dt,`
)

func (s *Screen[S, E]) Size() (width, height int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.grid.cols, s.grid.lines
}

// followSizeLocked gives the cells the size of the screen.
func (s *Screen[S, E]) followSizeLocked() { s.grid.resize(s.scr.Root().Size()) }

// SetSize asks a tty's emulator for a new size, which takes effect if the emulator agrees. Any other terminal is
// taken to have that size already, since only the program can know.
func (s *Screen[S, E]) SetSize(width, height int) {
	s.mu.Lock()
	switch {
	case s.scr == nil || width <= 0 || height <= 0:
	case !s.measured:
		s.cfg.Lines, s.cfg.Cols = height, width // for the screen of a later Init, or after a signal
		s.scr.Resize(height, width)
		s.followSizeLocked()
	case s.scr.Entry().Flag("XT"):
		_ = s.scr.Send(windowSize, height, width) // tcell's SetSize has no way to report
	}
	s.mu.Unlock()
	s.send()
}

// Resize does nothing, as in tcell.
func (s *Screen[S, E]) Resize(int, int, int, int) {}
