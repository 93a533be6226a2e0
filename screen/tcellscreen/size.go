package tcellscreen

// Terminfo has no name for xterm's request for a window of so many lines and columns, so Init adds this one.
const (
	windowSize           = "WindowSize"
	windowSizeCapability = windowSize + `=\E[8;%p1%d;%p2%dt,`
)

func (a *adapter) Size() (width, height int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.grid.cols, a.grid.lines
}

// followSize gives the cells the size of the screen. The caller holds mu.
func (a *adapter) followSize() { a.grid.resize(a.scr.Root().Size()) }

// SetSize asks a tty's emulator for a new size, which takes effect if the emulator agrees. Any other terminal is
// taken to have that size already, since only the program can know.
func (a *adapter) SetSize(width, height int) {
	a.mu.Lock()
	switch {
	case a.scr == nil || width <= 0 || height <= 0:
	case !a.measured:
		a.scr.Resize(height, width)
		a.followSize()
	case a.scr.Entry().Flag("XT"):
		_ = a.scr.Send(windowSize, height, width) // tcell's SetSize has no way to report
	}
	a.mu.Unlock()
	a.send()
}

// Resize does nothing, as in tcell.
func (a *adapter) Resize(int, int, int, int) {}
