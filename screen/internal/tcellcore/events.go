package tcellcore

// This file turns the screen's events into tcell's.

import (
	"errors"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// translateEvents runs until the screen is closed or its input ends.
func (s *Screen[S, E]) translateEvents(scr *screen.Screen, q *Queue[E]) {
	t := translator[S, E]{Events: s.version.Events, owner: s, scr: scr, queue: q}
	for ev := range scr.Events() {
		t.translate(ev)
	}
	if s.running() != scr {
		return // Fini is the cause
	}
	err := scr.Err()
	if errors.Is(err, screen.ErrClosed) { // by a signal
		time.Sleep(exitTime)
		err = s.outlive(scr)
	}
	if err != nil && !errors.Is(err, screen.ErrClosed) {
		q.Push(t.Error(err))
	}
}

type translator[S comparable, E any] struct {
	Events[E]
	owner *Screen[S, E]
	scr   *screen.Screen
	queue *Queue[E]
	held  int // see Events.Mouse
}

func (t *translator[S, E]) translate(ev input.Event) {
	switch ev.Key {
	case input.KEY_RESIZE:
		t.resize()
	case input.KEY_MOUSE:
		t.mouse(ev.Mouse)
	case input.KEY_PASTE:
		t.paste(ev.Text)
	case input.KEY_FOCUS_IN, input.KEY_FOCUS_OUT:
		t.queue.Push(t.Focus(ev.Key == input.KEY_FOCUS_IN))
	case input.KEY_CLIPBOARD:
		t.queue.Push(t.Clipboard([]byte(ev.Text)))
	default:
		t.key(keyOf(ev))
	}
}

func (t *translator[S, E]) key(k Key) {
	if ev, named := t.Key(k); named {
		t.queue.Push(ev)
	}
}

func (t *translator[S, E]) resize() {
	s := t.owner
	s.mu.Lock()
	if s.scr == t.scr {
		s.followSizeLocked()
		s.grid.stale = true // a window that has shrunk and grown again has lost text
	}
	ev, onResize := t.Resize(s.grid.cols, s.grid.lines), s.onResize
	s.mu.Unlock()
	if onResize != nil {
		onResize()
	}
	t.queue.Push(ev)
	s.send() // like tcell, repaint even for a program that ignores the event
}

// paste sends the text as keys between two marks.
func (t *translator[S, E]) paste(text string) {
	t.queue.Push(t.Paste(true))
	for k := range t.Pasted(text, t.scr.Entry()) {
		if t.key(k); t.queue.IsStopped() {
			return
		}
	}
	t.queue.Push(t.Paste(false))
}

func (t *translator[S, E]) mouse(m input.Mouse) {
	s := t.owner
	s.mu.Lock()
	m.X, m.Y = min(m.X, s.grid.cols-1), min(m.Y, s.grid.lines-1) // a drag can leave the screen
	flags := s.asked.mouse
	s.mu.Unlock()
	if m.Action == input.Motion && flags&^mousePixels == mouseButtons {
		return // screen.Mouse asks for drags as well
	}
	if flags&mousePixels != 0 {
		if size, err := s.RawTty().Size(); err == nil && size.PixelWidth > 0 && size.PixelHeight > 0 {
			m.X, m.Y = m.X*size.PixelWidth/size.Width, m.Y*size.PixelHeight/size.Height
		}
	}
	t.queue.Push(t.Mouse(m, &t.held))
}
