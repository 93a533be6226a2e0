package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

const (
	listLines = 10
	// frameTime is how often the screen follows a search or an input that is under way.
	frameTime = 30 * time.Millisecond
	// maxShown is more bytes of a line than any terminal has room for.
	maxShown = 16 << 10
	// maxWaitingMoves is far more keys than anyone types before the lines come.
	maxWaitingMoves = 4096
)

var (
	errCancelled = errors.New("cancelled")
	errNoLines   = errors.New("there are no lines to choose from")
)

type picker struct {
	scr    *screen.Screen
	query  window.LineInput
	field  *window.Window // in which the query is drawn
	filter filter

	selected, top int          // indexes of the matches
	batches       <-chan batch // nil once the input has ended

	// The keys may be ahead of the input or the search. These hold what waits for more matches.
	moves    []int // by so many lines each
	choosing bool  // Enter was the last key
}

// pick returns the line of src that the user chooses.
func pick(scr *screen.Screen, src io.Reader) (string, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	p := &picker{scr: scr, field: scr.Root().Sub(1, 1, 0, 2), batches: readLines(ctx, src, maxMemory)}
	p.field.Focus()
	scr.SetInline(1 + listLines)
	scr.SetReports(screen.Paste)
	scr.Root().SetWrap(false)
	for {
		p.catchUp(p.batches == nil && p.filter.done())
		if f := &p.filter; p.choosing && len(p.moves) == 0 && p.selected < len(f.matches) {
			return f.lines[f.matches[p.selected]], nil
		}
		p.draw()
		if err := scr.Refresh(); err != nil {
			return "", err
		}
		if err := p.work(); err != nil {
			return "", err
		}
	}
}

// work reads and searches until a frame is due: after a key, or frameTime after anything else.
func (p *picker) work() error {
	var due <-chan time.Time
	always := make(chan struct{})
	close(always)
	for {
		var searching <-chan struct{}
		if !p.filter.done() {
			searching = always
		}
		select {
		case ev, ok := <-p.scr.Events():
			if !ok {
				return p.scr.Err()
			}
			return p.handle(ev)
		case <-due:
			return nil
		case <-searching:
			p.filter.step()
		case b := <-p.batches:
			if err := p.add(b); err != nil {
				return err
			}
		}
		if due == nil {
			due = time.After(frameTime)
		}
	}
}

func (p *picker) add(b batch) error {
	p.filter.lines = append(p.filter.lines, b.lines...)
	if !errors.Is(b.err, io.EOF) {
		return b.err
	}
	if p.batches = nil; len(p.filter.lines) == 0 {
		return errNoLines
	}
	return nil
}

func (p *picker) handle(ev input.Event) error {
	// A key is meant for the list on the screen, if there is one, even though a silent pipe may yet bring more.
	sawAll := len(p.filter.matches) > 0 && p.filter.done()
	switch ev.Key {
	case input.KEY_RESIZE:
		return nil
	case input.KEY_ESC, input.Ctrl | 'c':
		return errCancelled
	case input.KEY_UP, input.Ctrl | 'p':
		p.moves = append(p.moves, -1)
	case input.KEY_DOWN, input.Ctrl | 'n':
		p.moves = append(p.moves, 1)
	case input.KEY_PPAGE:
		p.moves = append(p.moves, -listLines)
	case input.KEY_NPAGE:
		p.moves = append(p.moves, listLines)
	default:
		if p.query.Handle(ev) && p.filter.setQuery(p.query.Text()) {
			p.selected, p.top, p.moves = 0, 0, nil
		}
	}
	p.filter.step() // so that a short list never shows as empty between two queries
	p.catchUp(sawAll || len(p.moves) > maxWaitingMoves)
	p.choosing = ev.Key == input.KEY_ENTER
	return nil
}

// catchUp makes the moves for which there are enough matches. If final, it makes all, and stops at the last match.
func (p *picker) catchUp(final bool) {
	last := len(p.filter.matches) - 1
	for ; len(p.moves) > 0 && (final || p.selected+p.moves[0] <= last); p.moves = p.moves[1:] {
		p.selected = max(min(p.selected+p.moves[0], last), 0)
	}
}

func (p *picker) draw() {
	root, f := p.scr.Root(), &p.filter
	lines, cols := root.Size()
	rows := max(lines-1, 1)
	p.top = max(min(p.top, p.selected), p.selected-rows+1)
	root.Erase()
	for i := p.top; i < min(p.top+rows, len(f.matches)); i++ {
		line, style := f.lines[f.matches[i]], window.Style{}
		if i == p.selected {
			style.Attr = attr.Reverse
		}
		root.PrintAt(1+i-p.top, 2, style, line[:min(len(line), maxShown)])
	}
	count := fmt.Sprintf(" %d/%d", len(f.matches), len(f.lines))
	if p.batches != nil || !f.done() {
		count += "+"
	}
	// The count stays near the left, so that narrowing the terminal seldom wraps this line.
	width := min(max(root.TextWidth(p.query.Text())+1, 20), cols-2-len(count))
	root.PrintAt(0, 0, window.Style{Attr: attr.Bold}, ">")
	root.PrintAt(0, 2+width, window.Style{Attr: attr.Dim}, count)
	p.field.Resize(1, max(width, 1))
	p.query.Draw(p.field.At(0, 0))
}
