//go:build unix && !aix

package guard

import (
	"bytes"
	"time"
	"unicode"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/tty"
)

const (
	// undoTimeout is how long the terminal has to take the undoing. A slow line needs about half that to make room.
	undoTimeout = 10 * time.Second
	// answerSilence is how long the terminal may be silent before no more answers are expected, and answerTimeout
	// how long they may keep coming.
	answerSilence = time.Second
	answerTimeout = 10 * time.Second
	// maxAnswersKept is how much of the input is kept while its end is looked for. Two answers are far shorter.
	maxAnswersKept = 512
)

// restore undoes what the record says. in may be nil. Errors are dropped, since a terminal that fails has hung up,
// and there is nobody left to tell.
func restore(f *files, in, out *tty.Device) {
	r := f.readRecord()
	undo := readRange(f.record, r.undoAt, r.undoAt+r.undoSize)
	if r.holding {
		out.Inherit(r.found)
		defer func() { _ = out.Restore() }()
	}
	hasTerminal := r.holding && out.Foreground()
	if hasTerminal {
		_ = out.Enter(true) // in raw mode, Ctrl-C cannot discard the undoing
		out.Unpause()
	}
	asks := hasTerminal && r.asks && in != nil
	if asks {
		undo = append(undo, dialect.CursorPosition.Sequence()+dialect.Attributes.Sequence()...)
	}
	timeout := time.AfterFunc(undoTimeout, func() { out.Interrupt(true) })
	_, err := out.Write(undo)
	if timeout.Stop() && err == nil && asks {
		takeInAnswers(in)
	}
}

// takeInAnswers reads up to the answers to restore's two questions. The child may be owed either answer, but it
// does not ask the two together.
func takeInAnswers(in *tty.Device) {
	silence := time.AfterFunc(answerSilence, func() { in.Interrupt(true) })
	defer silence.Stop()
	var seen []byte
	var b [1]byte // what is typed after the answers is the shell's, so no read may go beyond them
	for began := time.Now(); !endsWithBothAnswers(seen) && time.Since(began) < answerTimeout; silence.Reset(answerSilence) {
		if _, err := in.Read(b[:]); err != nil {
			return
		}
		seen = append(seen[max(len(seen)-maxAnswersKept, 0):], b[0])
	}
}

func endsWithBothAnswers(input []byte) bool {
	for _, query := range []dialect.Query{dialect.Attributes, dialect.CursorPosition} {
		start := bytes.LastIndex(input, []byte(dialect.CSI))
		if start < 0 {
			return false
		}
		if fit, _, _ := query.Match(string(input[start:])); fit != dialect.Whole {
			return false
		}
		input = input[:start]
	}
	return true
}

// showText writes the scrollback and the standard error that the child did not.
func showText(f *files, out *tty.Device) {
	r := f.readRecord()
	text := bytes.Map(func(c rune) rune {
		if c != '\n' && unicode.IsControl(c) {
			return -1
		}
		return c
	}, readRange(f.scrollback, r.scrollbackShown, sizeOf(f.scrollback)))
	if len(text) > 0 && !bytes.HasSuffix(text, []byte("\n")) {
		text = append(text, '\n')
	}
	stderr, _ := f.unshownStderr(r.stderrShown)
	out.Interrupt(false) // the terminal is waited for now, as it would be by the child's own print
	_, _ = out.Write(append(text, stderr...))
}
