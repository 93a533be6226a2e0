package tty

import (
	"os"
	"unsafe"

	"golang.org/x/sys/windows"
)

// recordsPerRead is how many of the console's input records are taken at a time.
const recordsPerRead = 256

var (
	kernel32         = windows.NewLazySystemDLL("kernel32.dll")
	readConsoleInput = kernel32.NewProc("ReadConsoleInputW")
)

// Read waits for input and returns it as UTF-8. It takes records rather than text, because a read of
// text cannot be interrupted without losing a key, and never tells of a new size.
func (d *Device) Read(p []byte) (int, error) {
	if err := d.lease.acquire(); err != nil {
		return 0, err
	}
	defer d.lease.release()
	for len(d.keys.text) == 0 {
		which, err := windows.WaitForMultipleObjects([]windows.Handle{d.wake, d.handle}, false, windows.INFINITE)
		if err != nil {
			return 0, os.NewSyscallError("WaitForMultipleObjects", err)
		}
		if which == windows.WAIT_OBJECT_0 {
			return 0, os.ErrDeadlineExceeded
		}
		if err := d.readRecords(); err != nil {
			return 0, err
		}
	}
	n := copy(p, d.keys.text)
	d.keys.text = d.keys.text[n:]
	return n, nil
}

func (d *Device) readRecords() error {
	var n uint32
	// Ctrl-C can empty the queue after the wait, and reading an empty one would block.
	if err := windows.GetNumberOfConsoleInputEvents(d.handle, &n); err != nil || n == 0 {
		return os.NewSyscallError("GetNumberOfConsoleInputEvents", err)
	}
	var records [recordsPerRead]inputRecord
	ok, _, err := readConsoleInput.Call(uintptr(d.handle), uintptr(unsafe.Pointer(&records)), recordsPerRead, uintptr(unsafe.Pointer(&n)))
	if ok == 0 {
		return os.NewSyscallError("ReadConsoleInput", err)
	}
	for _, record := range records[:n] {
		d.keys.add(record)
		if record.kind == windows.WINDOW_BUFFER_SIZE_EVENT {
			select {
			case resized <- nil:
			default:
			}
		}
	}
	return nil
}
