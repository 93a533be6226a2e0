package conn

import (
	"bytes"
	"errors"
	"io"
	"os"
	"reflect"
	"sync"
	"syscall"
	"time"
	"unicode/utf8"

	"github.com/curses/curses/internal/tty"
)

const (
	// NudgeInterval is how often a screen that waits to leave its terminal looks whether the output moves.
	NudgeInterval = 100 * time.Millisecond
	// InterruptTimeout is how long an interrupted call has to return. Some streams only claim to have deadlines.
	InterruptTimeout = time.Second

	// slowRate is the bytes a second of the slowest line that is waited for, unless its speed is known to be lower.
	slowRate    = 960
	bitsPerByte = 10 // on a serial line, with the start and stop bits
	// systemBlock is how much a pty, a pipe or a serial port may pass on before it has room for more.
	// Until then, a line that moves looks like one that has stopped.
	systemBlock = 4096
	// nudgeSlack allows for progress being seen only at a later nudge.
	nudgeSlack = 3 * NudgeInterval
	// maxSilence is the longest wait for a line that shows no progress, however large the write or slow the line.
	maxSilence = 30 * time.Second
)

// A Writer is the terminal's output stream, and tells one that is slow from one that has stopped.
//
// A Write that blocks says nothing of how far it has come. So while the screen waits to leave the terminal, it
// nudges the stream: it interrupts the Write, which counts the bytes that have gone and goes on with the rest.
// A stream that cannot be nudged is given the time that the whole Write would take on a slow line.
type Writer struct {
	out       io.Writer
	interrupt interrupter
	resumable bool // an interrupted Write leaves the stream usable, which is not so under TLS, for one
	rate      int  // bytes a second

	mu     sync.Mutex
	busy   bool      // a Write is under way
	nudged bool      // the stream is interrupted, and Write is to go on
	moved  time.Time // when the Write under way began, or was last seen to advance
	unseen int       // how many bytes may have to go before that Write is seen to advance
}

func newWriter(out io.Writer, baud int) *Writer {
	var setDeadline func(time.Time) error
	if conn, ok := out.(interface{ SetWriteDeadline(time.Time) error }); ok {
		setDeadline = conn.SetWriteDeadline
	}
	w := &Writer{out: out, interrupt: interrupterOf(out, setDeadline), resumable: survivesDeadline(out), rate: slowRate}
	if baud >= bitsPerByte {
		w.rate = min(baud/bitsPerByte, slowRate)
	}
	return w
}

// survivesDeadline reports whether a stream is known to stay usable after a deadline has ended a Write.
func survivesDeadline(out io.Writer) bool {
	switch out.(type) {
	case *tty.Device, syscall.Conn:
		return true
	}
	return reflect.TypeOf(out).String() == "*net.pipe" // net.Pipe's type is not exported
}

// Write makes one Write on the stream, unless it is nudged.
func (w *Writer) Write(p []byte) (int, error) {
	w.setPending(len(p))
	defer w.setPending(0)
	for done := 0; ; {
		n, err := w.out.Write(p[done:])
		done += n
		if !errors.Is(err, os.ErrDeadlineExceeded) || !w.answerNudge(n > 0) {
			return done, err
		}
	}
}

// setPending marks the start of a Write of so many bytes, or with 0 its end.
func (w *Writer) setPending(size int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.busy, w.moved, w.unseen = size > 0, time.Now(), size
}

// InBlocks writes a block at a time. Each block that has gone shows that the stream moves, so an
// output of any length is waited for, even on a stream that cannot be nudged.
type InBlocks struct{ Writer *Writer }

func (b InBlocks) Write(p []byte) (done int, err error) {
	for done < len(p) {
		block := firstBlock(p[done:])
		n, err := b.Writer.Write(block)
		if done += n; err != nil || n < len(block) {
			return done, err
		}
	}
	return done, nil
}

// firstBlock returns at most systemBlock bytes. It ends with a whole line, or failing that a whole character,
// since some streams make a text message of each Write.
func firstBlock(p []byte) []byte {
	if len(p) <= systemBlock {
		return p
	}
	if end := bytes.LastIndexByte(p[:systemBlock], '\n') + 1; end > 0 {
		return p[:end]
	}
	end := systemBlock
	for end > systemBlock-utf8.UTFMax && !utf8.RuneStart(p[end]) {
		end--
	}
	return p[:end]
}

// answerNudge reports whether it was a nudge that interrupted Write, and if so ends the interruption.
func (w *Writer) answerNudge(advanced bool) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.nudged {
		return false
	}
	w.nudged, w.unseen = false, 0
	w.interrupt(false)
	if advanced {
		w.moved = time.Now()
	}
	return true
}

// Nudge asks the Write under way how far it has come. A call of EndNudging must follow the last one.
func (w *Writer) Nudge() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.nudged = w.resumable && w.interrupt(true)
}

// EndNudging withdraws a nudge that no Write has answered.
func (w *Writer) EndNudging() { w.answerNudge(false) }

// Stopped reports whether a Write has shown no progress for longer than it would on a slow line.
// Nobody nudged the stream before waitBegan, so it is given the time for one block from then, at the least.
func (w *Writer) Stopped(waitBegan time.Time) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.busy && time.Since(waitBegan) > w.timeFor(0) && time.Since(w.moved) > w.timeFor(w.unseen)
}

// timeFor returns how long a slow line takes to show that it has passed on so many bytes.
func (w *Writer) timeFor(size int) time.Duration {
	return min(time.Duration(systemBlock+size)*time.Second/time.Duration(w.rate)+nudgeSlack, maxSilence)
}

// Interrupt makes every Write fail while it is on, and reports whether the stream allows that.
func (w *Writer) Interrupt(on bool) bool { return w.interrupt(on) }
