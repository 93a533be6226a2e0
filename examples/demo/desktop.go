package main

import (
	"fmt"
	"slices"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

const (
	stageLines, stageCols = 24, 80 // the panels are laid out for this size, and centred on a larger one
	handleCols            = 8      // how much of a panel always stays on the screen
	leftButton            = 1
)

// A desktop stacks panels between two bars, and lets the user move them.
type desktop struct {
	scr            *screen.Screen
	header, footer *window.Window
	panels         []*panel // from the bottom up; the last is active
	facts          []fact
	dragging       bool
	gripY, gripX   int // where in the active panel the mouse holds it
}

func newDesktop(scr *screen.Screen) *desktop {
	return &desktop{scr: scr, header: scr.NewWindow(0, 0, 0, 0), footer: scr.NewWindow(0, 0, 0, 0)}
}

// open adds a panel and returns its inside.
func (d *desktop) open(title string, accent color.Color, lines, cols, y, x int) *window.Window {
	p := &panel{win: d.scr.NewWindow(lines, cols, y, x), title: title, accent: accent, homeY: y, homeX: x}
	d.panels = append(d.panels, p)
	d.activate(len(d.panels) - 1)
	inside := p.win.Sub(lines-2, cols-4, 1, 2)
	inside.SetStyle(plain) // a subwindow starts with its parent's style, which is now the border's
	return inside
}

func (d *desktop) active() *window.Window { return d.panels[len(d.panels)-1].win }

func (d *desktop) activate(i int) {
	chosen := d.panels[i]
	d.panels = append(slices.Delete(d.panels, i, i+1), chosen)
	for _, p := range d.panels {
		p.drawFrame(p == chosen)
	}
	chosen.win.Raise()
	d.header.Raise()
	d.footer.Raise()
}

func (d *desktop) handle(ev input.Event) {
	y, x := d.active().Position()
	switch ev.Key {
	case input.KEY_UP:
		d.moveTo(y-1, x)
	case input.KEY_DOWN:
		d.moveTo(y+1, x)
	case input.KEY_LEFT:
		d.moveTo(y, x-2)
	case input.KEY_RIGHT:
		d.moveTo(y, x+2)
	case input.KEY_TAB:
		d.activate(0)
	case 'i':
		d.showFacts()
	case input.KEY_MOUSE:
		d.drag(ev.Mouse)
	case input.KEY_RESIZE, 'r':
		d.arrange()
	}
}

func (d *desktop) drag(m input.Mouse) {
	switch {
	case m.Action == input.Press && m.Button == leftButton:
		for i, p := range d.panels {
			if d.gripY, d.gripX, d.dragging = p.win.Locate(m.Y, m.X); d.dragging {
				d.activate(i)
				return
			}
		}
	case m.Action == input.Motion && d.dragging:
		d.moveTo(m.Y-d.gripY, m.X-d.gripX)
	case m.Action == input.Release:
		d.dragging = false
	}
}

// moveTo lets the active panel leave the screen, but for enough to take hold of.
func (d *desktop) moveTo(y, x int) {
	lines, cols := d.scr.Root().Size()
	_, width := d.active().Size()
	d.active().Move(clamp(y, 1, lines-2), clamp(x, handleCols-width, cols-handleCols))
}

// arrange fits everything to the screen. On a small one the panels overlap more.
func (d *desktop) arrange() {
	lines, cols := d.scr.Root().Size()
	for _, p := range d.panels {
		d.place(p)
	}
	d.header.Resize(1, cols)
	d.footer.Resize(1, cols)
	d.footer.Move(lines-1, 0)
	drawBackdrop(d.scr.Root())
	drawHeader(d.header, fmt.Sprintf("%s  %dx%d ", d.scr.Entry().Name(), cols, lines))
	drawFooter(d.footer)
}

// place moves a panel to its home on the stage.
func (d *desktop) place(p *panel) {
	lines, cols := d.scr.Root().Size()
	top, left := max(lines-stageLines, 0)/2, max(cols-stageCols, 0)/2
	height, width := p.win.Size()
	p.win.Move(clamp(top+p.homeY, 1, lines-1-height), clamp(left+p.homeX, 0, cols-width))
}

// clamp prefers low if the limits cross.
func clamp(n, low, high int) int { return max(min(n, high), low) }
