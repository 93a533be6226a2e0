package tty

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/windows"
)

// handlerTime is how long Raise waits for the process's handlers of Ctrl-C to return.
const handlerTime = 5 * time.Second

var (
	keyboardSignals = []os.Signal{os.Interrupt}    // Ctrl-C and Ctrl-Break
	endingSignals   = []os.Signal{syscall.SIGTERM} // the console closing, log-off and shutdown
	jobSignals      []os.Signal
)

// resized stands in for SIGWINCH. The console reports a new size among the keys, so Read feeds it.
var resized = make(chan os.Signal, 1)

func (s *Signals) watchJob() { s.Resized = resized }

func (s *Signals) releaseJob() {}

// CanStop reports false, as Windows has no job control.
func CanStop() bool { return false }

// Stop does nothing.
func Stop() {}

// The console delivers Ctrl-C by starting a thread at CtrlRoutine in each of its processes.
var (
	ctrlRoutine  = kernel32.NewProc("CtrlRoutine")
	createThread = kernel32.NewProc("CreateThread")
)

// Raise repeats Ctrl-C for this process alone, and returns if the process survives it. After the events
// behind SIGTERM, Windows ends the process by itself.
//
// GenerateConsoleCtrlEvent would interrupt every process on the console a second time, so Raise starts the
// console's thread itself. Microsoft does not document CtrlRoutine. Should it go, Raise does nothing, and
// the program learns of the signal from its screen's errors.
func Raise(sig os.Signal) {
	if sig != os.Interrupt || ctrlRoutine.Find() != nil {
		return
	}
	thread, _, _ := createThread.Call(0, 0, ctrlRoutine.Addr(), windows.CTRL_C_EVENT, 0, 0)
	if thread != 0 {
		_, _ = windows.WaitForSingleObject(windows.Handle(thread), uint32(handlerTime.Milliseconds()))
		_ = windows.CloseHandle(windows.Handle(thread))
	}
}
