//go:build unix && !aix

package guard

import (
	"fmt"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/curses/curses/internal/tty"
)

const (
	// maxStderr is how much of the standard error that was held back is shown. It is the end that is kept.
	maxStderr = 16 << 20
	// maxUndo is far more than undoing takes, even for a whole palette that is reset colour by colour.
	maxUndo = 1 << 20
	// signalCount is above the number of every signal that a screen answers, on every system.
	signalCount = 32
)

// A record is what the guard knows of the child. Both are the same program, so it is stored as it lies in memory.
// It is smaller than a page, so SIGKILL cannot cut a write of it.
type record struct {
	holding bool      // a screen has set the tty's modes
	found   tty.Modes // what they were before
	asks    bool      // answers or reports may be on their way, and the terminal can be asked where they end

	// The bytes that undo the terminal's own modes lie further on in the file. They take turns between two
	// places, so that the record always points to some that are whole.
	undoAt, undoSize int64

	stderrShown, scrollbackShown int64 // how much of each file the terminal has had

	listens [signalCount]bool  // the signals that the child notes in heardAt
	heardAt [signalCount]int64 // in Unix nanoseconds
}

func (r *record) bytes() []byte { return unsafe.Slice((*byte)(unsafe.Pointer(r)), unsafe.Sizeof(*r)) }

// heardSince reports whether the child has noted a signal at the given time or later.
func (r *record) heardSince(sig unix.Signal, since time.Time) bool {
	return sig < signalCount && r.heardAt[sig] >= since.UnixNano()
}

// files are the descriptors that both processes have, under the same numbers.
type files struct{ record, stderr, scrollback, lifeline int }

func (f *files) all() []*int { return []*int{&f.record, &f.stderr, &f.scrollback, &f.lifeline} }

// newFiles returns files that a child inherits, and the guard's end of the lifeline.
func newFiles() (f files, held int, err error) {
	var pipe [2]int
	if err := unix.Pipe(pipe[:]); err != nil {
		return f, 0, err
	}
	unix.CloseOnExec(pipe[1])
	f = files{-1, -1, -1, pipe[0]}
	for _, fd := range []*int{&f.record, &f.stderr, &f.scrollback} {
		if err == nil {
			*fd, err = newUnnamedFile()
		}
	}
	if err == nil {
		_, err = unix.FcntlInt(uintptr(f.stderr), unix.F_SETFL, unix.O_APPEND) // the child's own children write there too
	}
	if err != nil {
		f.close()
		_ = unix.Close(pipe[1])
	}
	return f, pipe[1], err
}

func (f *files) close() {
	for _, fd := range f.all() {
		_ = unix.Close(*fd) // the other process has no need of what this one has written
	}
}

// readRecord returns the zero record if the child has written none.
func (f *files) readRecord() (r record) {
	_, _ = unix.Pread(f.record, r.bytes(), 0)
	return r
}

// unshownStderr returns the standard error from an offset on, and the offset of its end.
func (f *files) unshownStderr(shown int64) (text []byte, end int64) {
	end = sizeOf(f.stderr)
	if dropped := end - maxStderr - shown; dropped > 0 {
		text, shown = fmt.Appendf(nil, "[%d earlier bytes of standard error were dropped]\n", dropped), end-maxStderr
	}
	return append(text, readRange(f.stderr, shown, end)...), end
}

func sizeOf(fd int) int64 {
	var stat unix.Stat_t
	_ = unix.Fstat(fd, &stat) // a file that cannot be measured counts as empty
	return stat.Size
}

// identity tells a file from any other, and is empty for a descriptor that is not open.
func identity(fd int) string {
	var stat unix.Stat_t
	if unix.Fstat(fd, &stat) != nil {
		return ""
	}
	return fmt.Sprint(stat.Dev, "/", stat.Ino)
}

// readRange returns as much of a part of a file as can be read.
func readRange(fd int, from, to int64) []byte {
	p := make([]byte, max(to-from, 0))
	for done := 0; done < len(p); {
		n, _ := unix.Pread(fd, p[done:], from+int64(done))
		if n <= 0 {
			return p[:done]
		}
		done += n
	}
	return p
}
