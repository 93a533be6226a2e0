package tty

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/windows"
)

// deliveryTime is ample for the thread that the console starts to act on an event.
const deliveryTime = 100 * time.Millisecond

var (
	keyboardSignals = []os.Signal{os.Interrupt}    // Ctrl-C and Ctrl-Break
	endingSignals   = []os.Signal{syscall.SIGTERM} // the console closing, log-off and shutdown
)

// resized stands in for SIGWINCH. The console reports a new size among the keys, so Read feeds it.
var resized = make(chan os.Signal, 1)

func (s *Signals) watchJob() { s.Resized = resized }

func (s *Signals) releaseJob() {}

// CanStop reports false, as Windows has no job control.
func CanStop() bool { return false }

// Stop does nothing.
func Stop() {}

// Raise repeats Ctrl-C, and returns if the process survives it. After the events behind SIGTERM,
// Windows ends the process by itself.
func Raise(sig os.Signal) {
	if sig == os.Interrupt && windows.GenerateConsoleCtrlEvent(windows.CTRL_C_EVENT, 0) == nil {
		time.Sleep(deliveryTime)
	}
}
