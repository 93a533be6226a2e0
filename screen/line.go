package screen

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
	// slowRate is the bytes a second of the slowest line that is waited for, unless its speed is known to be lower.
	slowRate    = 960
	bitsPerByte = 10 // on a serial line, with the start and stop bits
	// systemBlock is how much a pty, a pipe or a serial port may pass on before it has room for more.
	// Until then, a line that moves looks like one that has stopped.
	systemBlock = 4096
	// nudgeSlack allows for progress being seen only at a later nudge.
	nudgeSlack = 3 * nudgeInterval
	// maxSilence is the longest wait for a line that shows no progress, however large the write or slow the line.
	maxSilence = 30 * time.Second
)

// A line is the terminal's output stream, and tells one that is slow from one that has stopped.
//
// A Write that blocks says nothing of how far it has come. So while the screen waits to leave the terminal, it
// nudges the line: it interrupts the Write, which counts the bytes that have gone and goes on with the rest.
// A stream that cannot be nudged is given the time that the whole Write would take on a slow line.
type line struct {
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

func newLine(out io.Writer, baud int) *line {
	var setDeadline func(time.Time) error
	if conn, ok := out.(interface{ SetWriteDeadline(time.Time) error }); ok {
		setDeadline = conn.SetWriteDeadline
	}
	l := &line{out: out, interrupt: interrupterOf(out, setDeadline), resumable: survivesDeadline(out), rate: slowRate}
	if baud >= bitsPerByte {
		l.rate = min(baud/bitsPerByte, slowRate)
	}
	return l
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
func (l *line) Write(p []byte) (int, error) {
	l.setPending(len(p))
	defer l.setPending(0)
	for done := 0; ; {
		n, err := l.out.Write(p[done:])
		done += n
		if !errors.Is(err, os.ErrDeadlineExceeded) || !l.answerNudge(n > 0) {
			return done, err
		}
	}
}

// setPending marks the start of a Write of so many bytes, or with 0 its end.
func (l *line) setPending(size int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.busy, l.moved, l.unseen = size > 0, time.Now(), size
}

// inBlocks writes to a line a block at a time. Each block that has gone shows that the line moves, so an
// output of any length is waited for, even on a stream that cannot be nudged.
type inBlocks struct{ line *line }

func (w inBlocks) Write(p []byte) (done int, err error) {
	for done < len(p) {
		block := firstBlock(p[done:])
		n, err := w.line.Write(block)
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
func (l *line) answerNudge(advanced bool) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.nudged {
		return false
	}
	l.nudged, l.unseen = false, 0
	l.interrupt(false)
	if advanced {
		l.moved = time.Now()
	}
	return true
}

// nudge asks the Write under way how far it has come. A call of endNudging must follow the last one.
func (l *line) nudge() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.nudged = l.resumable && l.interrupt(true)
}

// endNudging withdraws a nudge that no Write has answered.
func (l *line) endNudging() { l.answerNudge(false) }

// stopped reports whether a Write has shown no progress for longer than it would on a slow line.
// Nobody nudged the line before waitBegan, so it is given the time for one block from then, at the least.
func (l *line) stopped(waitBegan time.Time) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.busy && time.Since(waitBegan) > l.timeFor(0) && time.Since(l.moved) > l.timeFor(l.unseen)
}

// timeFor returns how long a slow line takes to show that it has passed on so many bytes.
func (l *line) timeFor(size int) time.Duration {
	return min(time.Duration(systemBlock+size)*time.Second/time.Duration(l.rate)+nudgeSlack, maxSilence)
}
