package conn

import (
	"errors"
	"fmt"
	"io"
	"os"
	"sync"
	"time"
)

const (
	readSize = 1024
	// maxEmptyReadPause is the longest rest after reads that bring neither bytes nor an error.
	// It is below the default Esc delay, so that it does not split a sequence.
	maxEmptyReadPause = 20 * time.Millisecond
)

// A Sink takes what a Reader reads. Only the Reader's goroutine calls it.
type Sink interface {
	AwaitRoom(halt <-chan struct{}) // returns when more may be read, or halt is closed
	Listen()                        // a read is about to begin
	Decode(p []byte)
	Flush()        // no more bytes will come for now
	End(err error) // no more bytes will ever come
}

// A Reader reads the terminal in a goroutine, for as long as the screen has the terminal.
type Reader struct {
	in        io.Reader // nil if there is no input, or no more
	interrupt interrupter
	sink      Sink

	mu          sync.Mutex
	halt        chan struct{} // closed when reading is not wanted
	exited      chan struct{} // nil unless the goroutine is running
	interrupted bool          // Stop has made reads fail, and the goroutine has yet to undo that
}

// NewReader returns a Reader of the connection's input, which has yet to be started.
func (c *Conn) NewReader(sink Sink) *Reader {
	in := c.in
	var setDeadline func(time.Time) error
	if conn, ok := in.(interface{ SetReadDeadline(time.Time) error }); ok {
		setDeadline = conn.SetReadDeadline
	}
	return &Reader{in: in, interrupt: interrupterOf(in, setDeadline), sink: sink}
}

// Start begins to read, or lets a goroutine that Stop could not end carry on. Calls of Start and Stop alternate.
func (r *Reader) Start() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.halt = make(chan struct{})
	if r.exited == nil && r.in != nil {
		r.exited = make(chan struct{})
		go r.run(r.in)
	}
}

// Stop returns when nothing more will be read, except by a pending call that cannot be interrupted.
// What that one brings is queued as usual.
func (r *Reader) Stop() {
	r.mu.Lock()
	close(r.halt)
	exited := r.exited
	r.interrupted = exited != nil && r.interrupt(true)
	leaving := r.interrupted
	r.mu.Unlock()
	if leaving {
		select {
		case <-exited:
		case <-time.After(InterruptTimeout):
		}
	}
}

func (r *Reader) run(in io.Reader) {
	buffer := make([]byte, readSize)
	var pause time.Duration
	for r.proceed() {
		r.sink.Listen()
		n, err := in.Read(buffer)
		if n > 0 {
			r.sink.Decode(buffer[:n])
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
func (r *Reader) proceed() bool {
	r.mu.Lock()
	halt := r.halt
	r.mu.Unlock()
	r.sink.AwaitRoom(halt)

	r.mu.Lock()
	defer r.mu.Unlock()
	if r.interrupted {
		r.interrupt(false)
		r.interrupted = false
	}
	if r.in != nil && !isClosed(r.halt) {
		return true
	}
	r.sink.Flush()
	close(r.exited)
	r.exited = nil
	return false
}

// fail ends the input, unless the error is the one that Stop caused.
func (r *Reader) fail(err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.interrupted && (errors.Is(err, os.ErrDeadlineExceeded) || os.IsTimeout(err)) {
		return
	}
	if err != io.EOF { //nolint:errorlint // callers compare with io.EOF, so it alone stays bare
		err = fmt.Errorf("screen: reading: %w", err)
	}
	r.in = nil
	r.sink.Flush()
	r.sink.End(err)
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}
