package tcellscreen

import (
	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen/internal/tcellcore"
)

// next waits for an event, and reports false if the queue stops or quit is closed first.
func next(q *tcellcore.Queue[tcell.Event], quit <-chan struct{}) (tcell.Event, bool) {
	select {
	case ev := <-q.Events:
		return ev, !q.IsStopped()
	case <-quit:
		return nil, false
	}
}

func (a *adapter) PollEvent() tcell.Event {
	if ev, ok := next(a.Queue(), nil); ok {
		return ev
	}
	return nil
}

func (a *adapter) ChannelEvents(ch chan<- tcell.Event, quit <-chan struct{}) {
	defer close(ch)
	q := a.Queue()
	for {
		ev, ok := next(q, quit)
		if !ok {
			return
		}
		select {
		case ch <- ev:
		case <-quit:
			return
		case <-q.Stopped:
			return
		}
	}
}

func (a *adapter) HasPendingEvent() bool        { return len(a.Queue().Events) > 0 }
func (a *adapter) PostEventWait(ev tcell.Event) { a.Queue().Push(ev) }

func (a *adapter) PostEvent(ev tcell.Event) error {
	if !a.Queue().Offer(ev) {
		return tcell.ErrEventQFull
	}
	return nil
}
