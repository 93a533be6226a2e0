package screen

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/curses/curses/internal/ansi"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

const (
	// maxScrollback is how much memory the lines that wait for a Refresh may take.
	maxScrollback = 32 << 20
	// runSize is about how many bytes a cell.Run takes.
	runSize = 64
	// keptScrollback is the largest buffer that is kept for later lines, once all have been sent.
	keptScrollback = 64 << 10
	// scrollbackPiece is how many bytes are read at a time, with the display locked.
	scrollbackPiece = 4096

	tabWidth = 8
)

var errScrollbackFull = fmt.Errorf("screen: %d MB of scrollback are waiting for an inline screen that has the terminal", maxScrollback>>20)

// Scrollback returns a writer of lines for the terminal's own history. They appear above an inline screen with
// the next Refresh. Those written during a whole screen or a suspension come out when that ends, and all that
// waits comes out at Close, even a last line with no newline. Any goroutine may write, so it suits log.SetOutput.
//
// The terminal wraps a long line. Colours, attributes, links and tabs are obeyed, and all other controls and
// sequences are dropped, carriage return included. A newline ends an unfinished sequence.
//
// At most 32 MB can wait. Beyond that, Write makes room by refreshing an inline screen, and returns an error
// during a whole screen or a suspension. After Close, Write returns [ErrClosed].
func (s *Screen) Scrollback() io.Writer { return &s.scrollback }

type scrollbackWriter struct {
	screen *Screen
	mu     sync.Mutex // keeps each Write in one piece
}

func (w *scrollbackWriter) Write(p []byte) (n int, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	s := w.screen
	for err = s.life.err(); n < len(p) && err == nil; {
		var taken int
		if taken, err = s.display.addScrollback(p[n:min(n+scrollbackPiece, len(p))]); taken == 0 && err == nil {
			err = s.refresh()
		}
		n += taken
	}
	return n, err
}

// addScrollback takes all of p, or none if a refresh has to make room first.
func (d *display) addScrollback(p []byte) (int, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	switch b := &d.scrollback; {
	case b.closed:
		return 0, ErrClosed
	case b.size < maxScrollback:
		b.add(p, &frameOf(d.back).Ruler)
		return len(p), nil
	case d.inline.lines == 0 || !d.live:
		return 0, errScrollbackFull
	case !b.hasLines():
		b.endLine() // a single line has reached the limit, and is broken so that it can be sent
	}
	return 0, nil
}

// closeScrollback lets the next farewell send all that waits.
func (d *display) closeScrollback() {
	d.mu.Lock()
	defer d.mu.Unlock()
	b := &d.scrollback
	b.read(cancel, &frameOf(d.back).Ruler)
	if b.closed = true; len(b.Runs) > b.whole.runs {
		b.endLine()
	}
}

// A scrollback holds lines until the terminal has them.
//
//	Runs   | in the write under way | whole lines that wait | an unfinished line |
//	                             inFlight              whole.runs
type scrollback struct {
	cell.History
	whole    struct{ runs, bytes int } // how much of Runs and Text belongs to lines that have ended
	inFlight int                       // how many runs the write under way has
	size     int                       // the bytes of memory that all the lines take
	closed   bool

	parser ansi.Parser
	tabbed struct{ bytes, column int } // how far the unfinished line has been measured, and the width up to there
}

// cancel is the control CAN, which ends any sequence or character that is unfinished.
var cancel = []byte{0x18}

func (b *scrollback) add(p []byte, ruler *text.Ruler) {
	for line := range bytes.Lines(p) {
		line, ended := bytes.CutSuffix(line, []byte("\n"))
		if b.read(line, ruler); ended {
			b.read(cancel, ruler) // otherwise one stray ESC ] would swallow all later lines
			b.endLine()
		}
	}
}

func (b *scrollback) read(p []byte, ruler *text.Ruler) {
	for token := range b.parser.Tokens(p) {
		switch {
		case token.Kind == ansi.Text:
			b.addText(token.Text)
		case token.Kind == ansi.Control && token.Text[0] == '\t':
			b.addText([]byte("        ")[b.column(ruler)%tabWidth:])
		}
	}
}

// column returns the width of the unfinished line.
func (b *scrollback) column(ruler *text.Ruler) int {
	for rest := string(b.Text[b.whole.bytes+b.tabbed.bytes:]); rest != ""; {
		_, width, size := ruler.Next(rest)
		b.tabbed.bytes, b.tabbed.column, rest = b.tabbed.bytes+size, b.tabbed.column+width, rest[size:]
	}
	return b.tabbed.column
}

func (b *scrollback) addText(p []byte) {
	style := &b.parser.Style
	run := cell.Run{Look: cell.NewLook(style.Attr, style.FG, style.BG), Extra: cell.Extra{Link: style.Link, Underline: style.Underline}}
	if n := len(b.Runs); n == b.whole.runs || b.Runs[n-1].Look != run.Look || b.Runs[n-1].Extra != run.Extra {
		b.addRun(run)
	}
	b.Runs[len(b.Runs)-1].Size += len(p)
	b.Text, b.size = append(b.Text, p...), b.size+len(p)
}

func (b *scrollback) addRun(run cell.Run) {
	b.Runs, b.size = append(b.Runs, run), b.size+runSize+len(run.Extra.Link)
}

func (b *scrollback) endLine() {
	if len(b.Runs) == b.whole.runs {
		b.addRun(cell.Run{})
	}
	b.Runs[len(b.Runs)-1].EndsLine = true
	b.whole.runs, b.whole.bytes = len(b.Runs), len(b.Text)
	b.tabbed.bytes, b.tabbed.column = 0, 0
}

func (b *scrollback) hasLines() bool { return b.whole.runs > b.inFlight }

// take returns the whole lines for a write, or nothing if the write has them already. settle must follow.
func (b *scrollback) take() cell.History {
	if b.inFlight > 0 {
		return cell.History{}
	}
	b.inFlight = b.whole.runs
	return cell.History{Text: b.Text[:b.whole.bytes], Runs: b.Runs[:b.whole.runs]}
}

// settle ends a write of which n bytes went out. The lines that it did not finish wait for the next one.
func (b *scrollback) settle(n int) {
	sent := b.inFlight
	for b.inFlight = 0; sent > 0 && (!b.Runs[sent-1].EndsLine || b.Runs[sent-1].End > n); {
		sent--
	}
	if sent == 0 {
		return
	}
	size := 0
	for _, run := range b.Runs[:sent] {
		size += run.Size
		b.size -= run.Size + runSize + len(run.Extra.Link)
	}
	b.Text, b.Runs = slices.Delete(b.Text, 0, size), slices.Delete(b.Runs, 0, sent)
	b.whole.runs, b.whole.bytes = b.whole.runs-sent, b.whole.bytes-size
	if b.size == 0 && cap(b.Text)+runSize*cap(b.Runs) > keptScrollback {
		b.History = cell.History{}
	}
}
