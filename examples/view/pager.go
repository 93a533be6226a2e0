package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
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
	chunks    <-chan chunk
	top, left int // the first line and column in view
	unseen    int // bytes read since the user was last at the end
	search    search
	message   string // stands in for the name until the next key
}

// page shows src as it arrives, until the user quits. After readAhead bytes it waits for
// the user to scroll to their end, so that an endless pipe cannot fill memory.
func page(scr *screen.Screen, name string, src io.Reader, readAhead int) error {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	p := pager{scr: scr, name: name, chunks: readChunks(ctx, src)}
	scr.SetReports(screen.Paste) // or a paste would be taken for commands
	for {
		p.draw()
		if err := scr.Refresh(); err != nil {
			return err
		}
		wanted := p.chunks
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
			if ev.Key == 'q' && !p.search.typing {
				return nil
			}
			p.handle(ev)
		}
	}
}

func (p *pager) handle(ev input.Event) {
	p.message = ""
	switch {
	case ev.Key == input.Ctrl|'l': // a command in the pipe may have written over the screen
		p.scr.Repaint()
	case p.search.typing && ev.Key != input.KEY_RESIZE:
		p.typeSearch(ev)
		ev.Key = 0 // it must not scroll as well
	case ev.Key == '/':
		p.search = search{typing: true}
	case ev.Key == 'n':
		p.findNext()
	case ev.Key == 'v':
		if err := p.edit(); err != nil {
			p.message = "Cannot edit: " + err.Error()
		}
	}
	p.scroll(ev.Key)
}

// edit runs the user's editor on the file, and then reads the file again.
func (p *pager) edit() error {
	if info, err := os.Stat(p.name); err != nil || !info.Mode().IsRegular() || p.name == os.Stdin.Name() {
		return errors.New("this is not a file")
	}
	editor := strings.Fields(cmp.Or(strings.TrimSpace(os.Getenv("EDITOR")), "vi")) // it may come with options
	err := p.scr.Run(exec.Command(editor[0], append(editor[1:], p.name)...))
	data, readErr := os.ReadFile(p.name)
	p.doc, p.chunks, p.search.found = document{}, nil, 0
	p.doc.add(chunk{data, cmp.Or(readErr, io.EOF)})
	return err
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
		if i+1 == p.search.found {
			root.At(i-p.top, 0).Restyle(cols, window.Style{Attr: attr.Bold | attr.Underline})
		}
	}
	if p.search.typing {
		p.scr.SetCursor(screen.CursorNormal)
		root.At(lines-1, 0).Print("/")
		p.search.input.Draw(root)
		return
	}

	p.scr.SetCursor(screen.CursorHidden)
	place := fmt.Sprintf(" %d-%d of %d%s  q quits ", min(p.top+1, bottom), bottom, p.doc.lineCount(), p.doc.remarks())
	drawBar(root, cmp.Or(p.message, p.name), place)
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
