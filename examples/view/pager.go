package main

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

const (
	tabCols   = 8    // scrolling sideways by whole tab stops keeps tabs lined up
	partBytes = 4096 // a coloured line is drawn in parts, so that a huge one can stop at the edge
)

type pager struct {
	scr       *screen.Screen
	name      string
	doc       document
	top, left int // the first line and column in view
	unseen    int // bytes read since the user was last at the end
}

// page shows src as it arrives, until the user quits. After readAhead bytes it waits for
// the user to scroll to their end, so that an endless pipe cannot fill memory.
func page(scr *screen.Screen, name string, src io.Reader, readAhead int) error {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	chunks := readChunks(ctx, src)
	p := pager{scr: scr, name: name}
	scr.SetCursor(screen.CursorHidden)
	for {
		p.draw()
		if err := scr.Refresh(); err != nil {
			return err
		}
		wanted := chunks
		if p.unseen >= readAhead {
			wanted = nil
		}
		select {
		case c := <-wanted:
			p.unseen += len(c.data)
			p.doc.add(c)
		case ev, ok := <-scr.Events():
			if !ok {
				return scr.Err()
			}
			switch ev.Key {
			case 'q':
				return nil
			case input.Ctrl | 'l': // a command in the pipe may have written over the screen
				scr.Repaint()
			}
			p.scroll(ev.Key)
		}
	}
}

func (p *pager) scroll(key input.Key) {
	lines, cols := p.scr.Root().Size()
	height, stride := max(lines-1, 1), max(cols/2/tabCols, 1)*tabCols
	lastTop := max(p.doc.lineCount()-height, 0)
	switch key {
	case input.KEY_UP, 'k':
		p.top--
	case input.KEY_DOWN, input.KEY_ENTER, 'j':
		p.top++
	case input.KEY_PPAGE, 'b':
		p.top -= height
	case input.KEY_NPAGE, ' ':
		p.top += height
	case input.KEY_HOME, 'g':
		p.top, p.left = 0, 0
	case input.KEY_END, 'G':
		p.top = lastTop
	case input.KEY_LEFT:
		p.left = max(p.left-stride, 0)
	case input.KEY_RIGHT:
		p.left += stride
	}
	if p.top = max(min(p.top, lastTop), 0); p.top == lastTop {
		p.unseen = 0
	}
}

func (p *pager) draw() {
	root := p.scr.Root()
	root.Erase()
	root.SetWrap(false)
	lines, cols := root.Size()
	bottom := min(p.top+lines-1, p.doc.lineCount())
	for i := p.top; i < bottom; i++ {
		if !p.drawLine(root.At(i-p.top, -p.left), p.doc.line(i), cols) {
			root.PrintAt(i-p.top, cols-1, window.Style{}, "→")
		}
	}

	place := fmt.Sprintf(" %d-%d of %d%s  q quits ", min(p.top+1, bottom), bottom, p.doc.lineCount(), p.doc.remarks())
	bar := window.Style{Attr: attr.Reverse}
	root.PrintAt(lines-1, 0, bar, " "+p.name+strings.Repeat(" ", cols))
	root.PrintAt(lines-1, max(cols-root.TextWidth(place), 0), bar, place)
}

// drawLine draws a line at the cursor, and reports whether it fits. As in less -R, each line starts in no colour.
func (p *pager) drawLine(w *window.Window, line string, cols int) (fits bool) {
	if p.doc.binary || !strings.Contains(line, "\x1b[") && !strings.Contains(line, "\x1b]") {
		shown := w.Truncate(line, p.left+cols)
		w.Print(shown) // shows controls as ^X
		return shown == line
	}
	for out := w.ANSI(); line != ""; line = line[min(len(line), partBytes):] {
		fmt.Fprint(out, line[:min(len(line), partBytes)])
		if _, x := w.Cursor(); x > cols {
			return false
		}
	}
	return true
}
