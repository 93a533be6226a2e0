//go:build !unix && !windows

package tty

import (
	"errors"
	"os"
	"runtime"
)

// A system such as js/wasm or wasip1 has no terminals, so a screen there works over streams alone.

// Remedy tells the user what to do when the process has no terminal.
func Remedy() string {
	return runtime.GOOS + " has no ttys: run the program on another system"
}

func openControlling(int) (*Device, error) { return nil, nil }

func adopt(uintptr, bool) (*Device, error) { return nil, nil }

// A Device is never opened on this system. Its methods are here so that package screen compiles.
type Device struct {
	own   bool
	lease lease
}

func (*Device) Read([]byte) (int, error)              { return 0, errors.ErrUnsupported }
func (*Device) Write([]byte) (int, error)             { return 0, errors.ErrUnsupported }
func (*Device) Enter(bool) error                      { return errors.ErrUnsupported }
func (*Device) Restore() error                        { return errors.ErrUnsupported }
func (*Device) AwaitForeground() error                { return errors.ErrUnsupported }
func (*Device) ChildFile() (*os.File, error)          { return nil, errors.ErrUnsupported }
func (*Device) Defaults() (name string, env []string) { return "", nil }
func (*Device) Size() (lines, cols int)               { return 0, 0 }
func (*Device) CellSize() (width, height int)         { return 0, 0 }
func (*Device) Speed() int                            { return 0 }
func (*Device) Serial() bool                          { return false }
func (*Device) Disturbed() bool                       { return false }
func (*Device) Foreground() bool                      { return false }
func (*Device) SignalKey(byte) bool                   { return false }
func (*Device) Interrupt(bool)                        {}
func (*Device) Unpause()                              {}
func (*Device) Reclaim()                              {}

// Signals are watched only for the process's own terminal, so none of what follows is reached either.
var keyboardSignals, endingSignals, jobSignals []os.Signal

func (*Signals) watchJob()   {}
func (*Signals) releaseJob() {}

func CanStop() bool   { return false }
func Stop()           {}
func Raise(os.Signal) {}
