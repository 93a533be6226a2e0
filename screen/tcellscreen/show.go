package tcellscreen

// This file passes the cells on to the root window, and the window to the terminal.

import (
	"errors"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

func (a *adapter) Show() {
	a.mu.Lock()
	if a.scr != nil {
		if a.measured && !a.suspended {
			a.scr.Resize(0, 0) // no signal tells of a new size unless the tty is the process's own
		}
		a.followSize()
		a.paint()
		a.cursor.apply(a.scr, &a.grid)
	}
	a.mu.Unlock()
	a.send()
}

func (a *adapter) Sync() {
	if scr := a.running(); scr != nil {
		scr.Repaint()
	}
	a.Show()
}

// paint draws the rows that have changed since the last Show. The caller holds mu.
func (a *adapter) paint() {
	g := &a.grid
	p := painter{root: a.scr.Root(), grid: g, repertoire: &a.repertoire}
	g.styles.values[defaultStyle] = windowStyle(a.base, g.monochrome)
	for y := range g.lines {
		p.row(y, g.showRow(y))
	}
	g.stale = false
}

// A painter draws one frame.
type painter struct {
	root       *window.Window
	grid       *grid
	repertoire *repertoire
	run        []byte
}

// row draws cells from left to right, and like tcell skips those that a wide character hides.
func (p *painter) row(y int, cells []cell) {
	for x := 0; x < len(cells); {
		var text string
		var width int
		if cells[x].glyph < firstCluster {
			text = p.asciiRun(cells[x:])
			width = len(text)
		} else {
			text, width = p.cluster(cells[x:])
		}
		p.root.PrintAt(y, x, p.grid.styles.values[cells[x].style], text)
		x += width
	}
}

// asciiRun returns the ASCII characters in one style with which the cells start.
func (p *painter) asciiRun(cells []cell) string {
	run := p.run[:0]
	for _, c := range cells {
		if c.glyph >= firstCluster || c.style != cells[0].style {
			break
		}
		run = append(run, byte(c.glyph))
	}
	p.run = run
	return string(run)
}

// cluster returns the text that shows the first of the cells, and how many of them it covers.
func (p *painter) cluster(cells []cell) (text string, width int) {
	c := &p.grid.clusters.values[cells[0].glyph-firstCluster]
	if c.width > len(cells) {
		return " ", 1
	}
	if c.form.fitted == "" {
		c.form = formOf(p.repertoire.substitute(c.text), c.width, p.root)
	}
	if c.form.wholeWidth > c.width && c.form.wholeWidth <= len(cells) && allSpaces(cells[c.width:c.form.wholeWidth]) {
		return c.form.whole, c.form.wholeWidth
	}
	return c.form.fitted, c.width
}

func allSpaces(cells []cell) bool {
	for _, c := range cells {
		if c.glyph != ' ' {
			return false
		}
	}
	return true
}

// send refreshes for a method that cannot return an error. The first of a series of failures becomes an event.
func (a *adapter) send() {
	err := a.refresh()
	failed := err != nil && !errors.Is(err, screen.ErrClosed)
	if failedBefore := a.writeFailed.Swap(failed); failed && !failedBefore {
		_ = a.PostEvent(tcell.NewEventError(err)) // waiting for room could block the goroutine that makes room
	}
}

// refresh brings the terminal up to date with the window and the settings.
func (a *adapter) refresh() error {
	a.sending.Lock()
	defer a.sending.Unlock()
	a.mu.Lock()
	scr, suspended, color := a.scr, a.suspended, a.cursor.color
	a.mu.Unlock()
	if scr == nil || suspended {
		return nil
	}
	// The screen does not know that the cursor has a colour. But it sends a waiting capability when it leaves the
	// terminal, after a signal too, so the one that undoes the colour is always left waiting.
	if color != "" && has(scr, "Cr") && scr.Send("Cs", color) == nil {
		return errors.Join(scr.Refresh(), scr.Send("Cr"))
	}
	return scr.Refresh()
}

func has(scr *screen.Screen, capability string) bool {
	value, _ := scr.Entry().Str(capability)
	return value != ""
}
