package tty

import (
	"fmt"
	"os"

	"golang.org/x/sys/windows"
	"golang.org/x/term"
)

// A Device is the console's input or its screen. One Read or Write may run beside the other methods.
type Device struct {
	file   *os.File // its Write turns UTF-8 into the console's UTF-16, whatever the code page
	handle windows.Handle
	input  bool
	own    bool
	wake   windows.Handle // an event that ends a Read while it is set
	lease  lease
	keys   keyText

	found   *uint32 // the mode before the first Enter
	set     uint32  // the mode after the last
	entered bool
}

// openControlling returns nil if there is no console that the user can see.
func openControlling(direction int) (*Device, error) {
	if underCygwinPty() {
		return nil, nil
	}
	return openConsole(direction)
}

// openConsole returns nil if there is no console.
func openConsole(direction int) (*Device, error) {
	name := "CONOUT$"
	if direction == os.O_RDONLY {
		name = "CONIN$"
	}
	file, err := os.OpenFile(name, os.O_RDWR, 0) // changing the mode takes both rights
	if err != nil {
		return nil, nil
	}
	wake, err := windows.CreateEvent(nil, 1, 0, nil)
	if err != nil {
		_ = file.Close()
		return nil, os.NewSyscallError("CreateEvent", err)
	}
	d := &Device{file: file, handle: windows.Handle(file.Fd()), input: direction == os.O_RDONLY, own: true, wake: wake}
	d.lease.finish = func() {
		_ = file.Close() // nothing is buffered, so nothing can be lost
		_ = windows.CloseHandle(wake)
	}
	return d, nil
}

// adopt opens the console afresh, as a process has only one.
func adopt(handle uintptr, _ bool) (*Device, error) {
	if !term.IsTerminal(int(handle)) {
		return nil, nil
	}
	var waiting uint32
	if windows.GetNumberOfConsoleInputEvents(windows.Handle(handle), &waiting) == nil {
		return openConsole(os.O_RDONLY)
	}
	return openConsole(os.O_WRONLY)
}

// Enter makes the console behave as a VT terminal in cbreak mode, or raw mode.
func (d *Device) Enter(raw bool) error {
	if d.found == nil {
		var found uint32
		if err := windows.GetConsoleMode(d.handle, &found); err != nil {
			return fmt.Errorf("reading the console's mode: %w", err)
		}
		d.found = &found
	}
	if err := windows.SetConsoleMode(d.handle, d.programMode(raw)); err != nil {
		return fmt.Errorf("setting the console's VT mode, which needs Windows 10 and no legacy console: %w", err)
	}
	d.entered = true
	_ = windows.GetConsoleMode(d.handle, &d.set) // the console may keep other bits than it was given
	return nil
}

func (d *Device) programMode(raw bool) uint32 {
	if !d.input {
		return *d.found | windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_WRAP_AT_EOL_OUTPUT |
			windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING | windows.DISABLE_NEWLINE_AUTO_RETURN
	}
	mode := *d.found &^ (windows.ENABLE_LINE_INPUT | windows.ENABLE_ECHO_INPUT | windows.ENABLE_PROCESSED_INPUT)
	if !raw {
		mode |= windows.ENABLE_PROCESSED_INPUT
	}
	return mode | windows.ENABLE_VIRTUAL_TERMINAL_INPUT | windows.ENABLE_WINDOW_INPUT
}

// Disturbed reports whether another process on the console has undone any part of Enter.
func (d *Device) Disturbed() bool {
	var now uint32
	return d.entered && windows.GetConsoleMode(d.handle, &now) == nil && now != d.set
}

// Restore brings back the mode that the first Enter found.
func (d *Device) Restore() error {
	if !d.entered {
		return nil
	}
	d.entered = false
	if err := windows.SetConsoleMode(d.handle, *d.found); err != nil {
		return fmt.Errorf("restoring the console's mode: %w", err)
	}
	return nil
}

// ChildFile returns the console as a file to give to a child process, and to close afterwards.
func (d *Device) ChildFile() (*os.File, error) { return os.OpenFile(d.file.Name(), os.O_RDWR, 0) }

// Interrupt makes a Read return os.ErrDeadlineExceeded, now and until it is turned off.
func (d *Device) Interrupt(on bool) {
	change := windows.ResetEvent
	if on {
		change = windows.SetEvent
	}
	d.lease.with(func() { _ = change(d.wake) }) // fails only on a bad handle
}

// Write writes UTF-8 to the screen.
func (d *Device) Write(p []byte) (int, error) {
	if err := d.lease.acquire(); err != nil {
		return 0, err
	}
	defer d.lease.release()
	return d.file.Write(p)
}

// Size returns the size of the console's window, or 0 by 0.
func (d *Device) Size() (lines, cols int) {
	d.lease.with(func() { cols, lines, _ = term.GetSize(int(d.handle)) }) // zeros on an error
	return lines, cols
}

// CellSize returns zeros, as a console does not tell the size of its cells.
func (d *Device) CellSize() (width, height int) { return 0, 0 }

// Defaults returns the TERM to assume where it is unset, and the environment that holds of a console under any name.
func (d *Device) Defaults() (name string, env []string) {
	return "xterm-256color", []string{"LC_ALL=C.UTF-8", "COLORTERM=truecolor"}
}

// Speed returns 0, as a console has no line.
func (d *Device) Speed() int { return 0 }

// Serial reports false, for the same reason.
func (d *Device) Serial() bool { return false }

// Unpause does nothing, as the console has no flow control outside line mode.
func (d *Device) Unpause() {}

// Foreground reports true, as Windows has no job control.
func (d *Device) Foreground() bool { return true }

// AwaitForeground does nothing.
func (d *Device) AwaitForeground() error { return nil }

// Reclaim does nothing.
func (d *Device) Reclaim() {}

// SignalKey sends the signal that the console ties to a control character, and reports whether it has one.
func (d *Device) SignalKey(control byte) bool {
	const ctrlC = 3
	return control == ctrlC && windows.GenerateConsoleCtrlEvent(windows.CTRL_C_EVENT, 0) == nil
}
