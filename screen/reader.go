package screen

import (
	"errors"
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/curses/curses/internal/tty"
)

const (
	readSize = 1024
	// maxEmptyReadPause is the longest rest after reads that bring neither bytes nor an error.
	// It is below the default Esc delay, so that it does not split a sequence.
	maxEmptyReadPause = 20 * time.Millisecond
)

// A reader reads the terminal in a goroutine, for as long as the screen has the terminal.
type reader struct {
	in        io.Reader // nil if there is no input, or no more
	interrupt interrupter
	keys      *keyboard

	mu          sync.Mutex
	halt        chan struct{} // closed when reading is not wanted
	exited      chan struct{} // nil unless the goroutine is running
	interrupted bool          // stop has made reads fail, and the goroutine has yet to undo that
}

func newReader(in io.Reader, keys *keyboard) *reader {
	var setDeadline func(time.Time) error
	if conn, ok := in.(interface{ SetReadDeadline(time.Time) error }); ok {
		setDeadline = conn.SetReadDeadline
	}
	if device, ok := in.(*tty.Device); ok && device.Own() {
		// Under KittyKeys, Ctrl-C is a sequence that the system does not know. It becomes a signal only
		// once it is read, so reading has to go on while the program is busy.
		keys.events.readAhead()
	}
	return &reader{in: in, interrupt: interrupterOf(in, setDeadline), keys: keys}
}

// start begins to read, or lets a goroutine that stop could not end carry on. Calls of start and stop alternate.
func (r *reader) start() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.halt = make(chan struct{})
	if r.exited == nil && r.in != nil {
		r.exited = make(chan struct{})
		go r.run(r.in)
	}
}

// stop returns when nothing more will be read, except by a pending call that cannot be interrupted.
// What that one brings is queued as usual.
func (r *reader) stop() {
	r.mu.Lock()
	close(r.halt)
	exited := r.exited
	r.interrupted = exited != nil && r.interrupt(true)
	leaving := r.interrupted
	r.mu.Unlock()
	if leaving {
		select {
		case <-exited:
		case <-time.After(interruptTimeout):
		}
	}
}

func (r *reader) run(in io.Reader) {
	buffer := make([]byte, readSize)
	var pause time.Duration
	for r.proceed() {
		r.keys.listen()
		n, err := in.Read(buffer)
		if n > 0 {
			r.keys.decode(buffer[:n])
			pause = 0
		}
		if err != nil {
			r.fail(err)
		} else if n <= 0 {
			pause = min(2*pause+time.Millisecond, maxEmptyReadPause)
			time.Sleep(pause)
		}
	}
}

// proceed waits for room in the queue, and reports whether to read. If not, the goroutine must end.
func (r *reader) proceed() bool {
	r.mu.Lock()
	halt := r.halt
	r.mu.Unlock()
	r.keys.events.awaitInputRoom(halt)

	r.mu.Lock()
	defer r.mu.Unlock()
	if r.interrupted {
		r.interrupt(false)
		r.interrupted = false
	}
	if r.in != nil && !isClosed(r.halt) {
		return true
	}
	r.keys.flush()
	close(r.exited)
	r.exited = nil
	return false
}

// fail ends the input, unless the error is the one that stop caused.
func (r *reader) fail(err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.interrupted && (errors.Is(err, os.ErrDeadlineExceeded) || os.IsTimeout(err)) {
		return
	}
	if err != io.EOF { //nolint:errorlint // callers compare with io.EOF, so it alone stays bare
		err = fmt.Errorf("screen: reading: %w", err)
	}
	r.in = nil
	r.keys.flush()
	r.keys.events.end(err)
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}
