package tcellcore

// This file passes the cells on to the root window, and the window to the terminal.

import (
	"errors"

	"github.com/curses/curses/screen"
)

func (s *Screen[S, E]) Show() {
	s.sending.Lock() // so that no other refresh sends half of the rows
	s.mu.Lock()
	if s.scr != nil {
		if s.measured && !s.suspended {
			s.scr.Resize(0, 0) // no signal tells of a new size unless the tty is the process's own
		}
		s.followSizeLocked()
		s.paintLocked(s.grid.showRow)
	}
	s.mu.Unlock()
	s.sending.Unlock()
	s.send()
}

func (s *Screen[S, E]) Sync() {
	if scr := s.running(); scr != nil {
		scr.Repaint()
	}
	s.Show()
}

// paintLocked draws the rows for which row returns cells, and places the cursor.
func (s *Screen[S, E]) paintLocked(row func(y int) []cell) {
	g := &s.grid
	g.styles.values[defaultStyle] = g.version.Convert(s.base, g.monochrome)
	p := painter{
		root: s.scr.Root(), styles: g.styles.values, clusters: g.clusters.values,
		repertoire: &s.repertoire, padded: g.ruler.Padded(),
	}
	for y := range g.lines {
		p.row(y, row(y))
	}
	g.stale = false
	s.cursor.apply(s.scr, g.has(s.cursor.x, s.cursor.y))
}

// send refreshes for a method that cannot return an error. The first of a series of failures becomes an event.
func (s *Screen[S, E]) send() {
	err := s.refresh()
	if err == nil || errors.Is(err, screen.ErrClosed) || s.failureTold.Swap(true) {
		return
	}
	// Waiting for room could block the goroutine that makes room, so with a full queue the next failure is told instead.
	if !s.Queue().Offer(s.version.Events.Error(err)) {
		s.failureTold.Store(false)
	}
}

// refresh brings the terminal up to date with the window and the settings.
func (s *Screen[S, E]) refresh() (err error) {
	s.sending.Lock()
	defer s.sending.Unlock()
	s.mu.Lock()
	scr, suspended, color := s.scr, s.suspended, s.cursor.color
	s.mu.Unlock()
	if scr == nil || suspended {
		return nil
	}
	// The screen does not know that the cursor has a colour. But it sends a waiting capability when it leaves the
	// terminal, after a signal too, so the one that undoes the colour is always left waiting.
	if color != "" && has(scr, "Cr") && scr.Send("Cs", color) == nil {
		err = errors.Join(scr.Refresh(), scr.Send("Cr"))
	} else {
		err = scr.Refresh()
	}
	if err == nil {
		s.failureTold.Store(false)
	}
	return err
}

func has(scr *screen.Screen, capability string) bool {
	value, _ := scr.Entry().Str(capability)
	return value != ""
}
