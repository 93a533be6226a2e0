package tcellscreen

import (
	"sync"

	"github.com/gdamore/tcell/v2"
)

// queueSize is how many events wait before PostEvent fails, and is tcell's number. Input is never dropped:
// it waits in the screen's own queue.
const queueSize = 256

// A queue holds the events from one Init to its Fini.
type queue struct {
	events  chan tcell.Event
	stopped chan struct{}
	stop    func()
	failed  bool // it holds the error of an Init
}

func newQueue() *queue {
	stopped := make(chan struct{})
	return &queue{events: make(chan tcell.Event, queueSize), stopped: stopped, stop: sync.OnceFunc(func() { close(stopped) })}
}

// renewed returns the queue for another Init: q itself, unless it has served one.
func (q *queue) renewed() *queue {
	if !q.failed && !q.isStopped() {
		return q
	}
	q.stop()
	return newQueue()
}

func (q *queue) isStopped() bool {
	select {
	case <-q.stopped:
		return true
	default:
		return false
	}
}

func (q *queue) offer(ev tcell.Event) error {
	select {
	case q.events <- ev:
		return nil
	default:
		return tcell.ErrEventQFull
	}
}

// push waits for room, and reports false if the queue stops first.
func (q *queue) push(ev tcell.Event) bool {
	select {
	case q.events <- ev:
		return true
	case <-q.stopped:
		return false
	}
}

// next waits for an event, and reports false if the queue stops or quit is closed first.
func (q *queue) next(quit <-chan struct{}) (tcell.Event, bool) {
	select {
	case ev := <-q.events:
		return ev, !q.isStopped()
	case <-q.stopped:
	case <-quit:
	}
	return nil, false
}

func (a *adapter) events() *queue {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.queue
}

func (a *adapter) PollEvent() tcell.Event {
	if ev, ok := a.events().next(nil); ok {
		return ev
	}
	return nil
}

func (a *adapter) ChannelEvents(ch chan<- tcell.Event, quit <-chan struct{}) {
	defer close(ch)
	q := a.events()
	for {
		ev, ok := q.next(quit)
		if !ok {
			return
		}
		select {
		case ch <- ev:
		case <-quit:
			return
		case <-q.stopped:
			return
		}
	}
}

func (a *adapter) HasPendingEvent() bool          { return len(a.events().events) > 0 }
func (a *adapter) PostEvent(ev tcell.Event) error { return a.events().offer(ev) }
func (a *adapter) PostEventWait(ev tcell.Event)   { a.events().push(ev) }
