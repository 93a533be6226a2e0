//go:build unix && !aix

package guard

import (
	"bytes"
	"slices"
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
	// maxAnswersKept is how much of the input is kept while its end is looked for. The answers to lastQuestions are far shorter.
	maxAnswersKept = 512
)

// lastQuestions mark the end of the input that was meant for the child. The child asks both kinds too, so they come in
// an order that its own are very unlikely to have. No start of this list is also its end, so answers to the child
// cannot make it look complete early.
var lastQuestions = []dialect.Query{
	dialect.CursorPosition, dialect.CursorPosition, dialect.Attributes, dialect.Attributes, dialect.CursorPosition, dialect.Attributes,
}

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
		for _, query := range lastQuestions {
			undo = append(undo, query.Sequence()...)
		}
	}
	timeout := time.AfterFunc(undoTimeout, func() { out.Interrupt(true) })
	_, err := out.Write(undo)
	if timeout.Stop() && err == nil && asks {
		takeInAnswers(in)
	}
}

// takeInAnswers reads up to the answers to lastQuestions.
func takeInAnswers(in *tty.Device) {
	silence := time.AfterFunc(answerSilence, func() { in.Interrupt(true) })
	defer silence.Stop()
	var seen []byte
	var b [1]byte // what is typed after the answers is the shell's, so no read may go beyond them
	for began := time.Now(); !endsWithLastAnswers(seen) && time.Since(began) < answerTimeout; silence.Reset(answerSilence) {
		if _, err := in.Read(b[:]); err != nil {
			return
		}
		seen = append(seen[max(len(seen)-maxAnswersKept, 0):], b[0])
	}
}

func endsWithLastAnswers(input []byte) bool {
	for _, query := range slices.Backward(lastQuestions) {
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
