// Package scrollback holds lines for the terminal's own history, from when the program writes them until the
// terminal has them.
package scrollback

import (
	"bytes"
	"errors"
	"slices"
	"sync"

	"github.com/curses/curses/internal/ansi"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

const (
	// MaxSize is how much memory the lines may take.
	MaxSize = 32 << 20
	// runSize is about how many bytes a cell.Run takes.
	runSize = 64
	// keptSize is the largest buffer that is kept for later lines, once all have been sent.
	keptSize = 64 << 10

	tabWidth = 8
)

// The errors of Add.
var (
	ErrFull   = errors.New("the scrollback is full")
	ErrClosed = errors.New("the scrollback is closed")
)

// cancel is the control CAN, which ends any sequence or character that is unfinished.
var cancel = []byte{0x18}

// A mark is a place between two lines, as the number of runs and of bytes before it.
type mark struct{ runs, bytes int }

// A Copy keeps the plain text of the lines, with their newlines, where it outlasts the process.
type Copy interface {
	AddScrollback(text []byte)
	DropScrollback(bytes int)
}

// A Buffer holds the lines. A Refresh commits those that have ended, and a later write takes the committed ones.
//
//	| committed lines | lines written since | an unfinished line |
//	              committed               whole
type Buffer struct {
	mu               sync.Mutex
	lines            cell.History
	committed, whole mark
	size             int // the bytes of memory that all the lines take
	closed           bool

	copy     Copy // nil if there is none
	uncopied []byte

	parser ansi.Parser
	ruler  text.Ruler
	tabbed struct{ bytes, column int } // how far the unfinished line has been measured, and the width up to there
}

// New returns an empty Buffer.
func New(wideAmbiguous bool) *Buffer { return &Buffer{ruler: text.NewRuler(wideAmbiguous)} }

// KeepCopy must come before any other call.
func (b *Buffer) KeepCopy(c Copy) { b.copy = c }

// Add takes all of p, or none.
func (b *Buffer) Add(p []byte) error {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case b.closed:
		return ErrClosed
	case b.size >= MaxSize:
		return ErrFull
	}
	for line := range bytes.Lines(p) {
		line, ended := bytes.CutSuffix(line, []byte("\n"))
		if b.parse(line); ended {
			b.parse(cancel) // otherwise one stray ESC ] would swallow all later lines
			b.endLine()
		}
	}
	b.updateCopy()
	return nil
}

// BreakLongLine ends the unfinished line if it fills the Buffer by itself, so that it can be sent.
func (b *Buffer) BreakLongLine() {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.size >= MaxSize && b.whole.runs == 0 {
		b.endLine()
		b.updateCopy()
	}
}

// Close ends the unfinished line, and refuses any more.
func (b *Buffer) Close() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.parse(cancel)
	if b.closed = true; len(b.lines.Runs) > b.whole.runs {
		b.endLine()
	}
	b.updateCopy()
}

// HasLastLines reports whether the Buffer is closed and not empty.
func (b *Buffer) HasLastLines() bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.closed && b.whole.runs > 0
}

// Commit adds the lines that have ended to those that Committed returns.
func (b *Buffer) Commit() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.committed = b.whole
}

// Committed returns the lines that are to be sent. They stay valid until Drop.
func (b *Buffer) Committed() cell.History {
	b.mu.Lock()
	defer b.mu.Unlock()
	return cell.History{Text: b.lines.Text[:b.committed.bytes], Runs: b.lines.Runs[:b.committed.runs]}
}

// Drop forgets so many of the committed lines, which the terminal now has.
func (b *Buffer) Drop(lines int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	var sent mark
	for left := lines; left > 0; sent.runs++ {
		run := &b.lines.Runs[sent.runs]
		sent.bytes += run.Size
		b.size -= run.Size + runSize + len(run.Extra.Link)
		if run.EndsLine {
			left--
		}
	}
	if b.copy != nil {
		b.copy.DropScrollback(sent.bytes + lines)
	}
	b.lines.Text, b.lines.Runs = slices.Delete(b.lines.Text, 0, sent.bytes), slices.Delete(b.lines.Runs, 0, sent.runs)
	b.committed = mark{b.committed.runs - sent.runs, b.committed.bytes - sent.bytes}
	b.whole = mark{b.whole.runs - sent.runs, b.whole.bytes - sent.bytes}
	if b.size == 0 && cap(b.lines.Text)+runSize*cap(b.lines.Runs) > keptSize {
		b.lines = cell.History{}
	}
}

// The methods below are called with the lock held.

func (b *Buffer) addToCopy(p ...byte) {
	if b.copy != nil {
		b.uncopied = append(b.uncopied, p...)
	}
}

func (b *Buffer) updateCopy() {
	if len(b.uncopied) > 0 {
		b.copy.AddScrollback(b.uncopied)
		b.uncopied = b.uncopied[:0]
	}
}

func (b *Buffer) parse(p []byte) {
	for token := range b.parser.Tokens(p) {
		switch {
		case token.Kind == ansi.Text:
			b.addText(token.Text)
		case token.Kind == ansi.Control && token.Text[0] == '\t':
			b.addText([]byte("        ")[b.column()%tabWidth:])
		}
	}
}

// column returns the width of the unfinished line.
func (b *Buffer) column() int {
	for rest := string(b.lines.Text[b.whole.bytes+b.tabbed.bytes:]); rest != ""; {
		_, width, size := b.ruler.Next(rest)
		b.tabbed.bytes, b.tabbed.column, rest = b.tabbed.bytes+size, b.tabbed.column+width, rest[size:]
	}
	return b.tabbed.column
}

func (b *Buffer) addText(p []byte) {
	style, h := &b.parser.Style, &b.lines
	run := cell.Run{Look: cell.NewLook(style.Attr, style.FG, style.BG), Extra: cell.Extra{Link: style.Link, Underline: style.Underline}}
	if n := len(h.Runs); n == b.whole.runs || h.Runs[n-1].Look != run.Look || h.Runs[n-1].Extra != run.Extra {
		b.addRun(run)
	}
	h.Runs[len(h.Runs)-1].Size += len(p)
	h.Text, b.size = append(h.Text, p...), b.size+len(p)
	b.addToCopy(p...)
}

func (b *Buffer) addRun(run cell.Run) {
	b.lines.Runs, b.size = append(b.lines.Runs, run), b.size+runSize+len(run.Extra.Link)
}

func (b *Buffer) endLine() {
	h := &b.lines
	if len(h.Runs) == b.whole.runs {
		b.addRun(cell.Run{})
	}
	h.Runs[len(h.Runs)-1].EndsLine = true
	b.addToCopy('\n')
	b.whole = mark{len(h.Runs), len(h.Text)}
	b.tabbed.bytes, b.tabbed.column = 0, 0
}
