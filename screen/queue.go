package screen

import (
	"context"
	"sync"
	"time"

	"github.com/curses/curses/input"
)

const (
	// readyEvents is how many events a select with a default case can take without a pause.
	readyEvents = 128
	// maxBacklog is how many more may wait before Post does.
	maxBacklog = 16384
	// maxUnreadText is how much pasted text may wait before reading stops.
	maxUnreadText = 1 << 20
	// unreadTextPoll is how often a stopped reader looks again, as a channel does not tell when it is read.
	unreadTextPoll = 10 * time.Millisecond
)

// A queue holds events for the program, and never drops one. Adding never blocks: what the channel has no
// room for goes to a backlog, which a goroutine forwards while there is one. Those who can wait do so first.
type queue struct {
	ready chan input.Event
	shut  chan struct{} // closed to abandon the backlog

	mu         sync.Mutex
	backlog    []input.Event
	forwarding bool
	moved      chan struct{} // if anybody waits, closed when the backlog shrinks or the queue ends
	err        error         // why no more is accepted

	// Events are numbered from 1 as they are added.
	last, lastResize, lastInput int64
	unreadText                  int // at most this many bytes of input's Text are waiting
}

func newQueue() *queue {
	return &queue{ready: make(chan input.Event, readyEvents), shut: make(chan struct{})}
}

// pushInput adds events from the terminal.
func (q *queue) pushInput(events []input.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, ev := range events {
		q.add(ev)
		q.lastInput = q.last
		q.unreadText += len(ev.Text)
	}
}

// pushResize adds a KEY_RESIZE, unless the program has yet to take the one before and so will see the new size.
func (q *queue) pushResize() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.lastResize <= q.taken() {
		q.add(input.Event{Key: input.KEY_RESIZE})
		q.lastResize = q.last
	}
}

func (q *queue) post(ctx context.Context, ev input.Event) error {
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.err == nil && len(q.backlog) >= maxBacklog {
		if !q.wait(ctx.Done(), nil) {
			return ctx.Err()
		}
	}
	q.add(ev)
	return q.err
}

// awaitInputRoom holds the reader back while the program is behind with its input. It looks only at the
// reader's own events, so that a flood of posted ones cannot starve the keyboard.
func (q *queue) awaitInputRoom(halt <-chan struct{}) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for waiting := true; waiting && q.err == nil; {
		if q.lastInput <= q.taken() {
			q.unreadText = 0
		}
		switch {
		case q.lastInput > q.forwarded():
			waiting = q.wait(halt, nil)
		case q.unreadText > maxUnreadText:
			waiting = q.wait(halt, time.After(unreadTextPoll))
		default:
			return
		}
	}
}

// forwarded returns the number of the last event that has left the backlog.
func (q *queue) forwarded() int64 { return q.last - int64(len(q.backlog)) }

// taken returns the number of the last event that the program has, or of the one after it.
func (q *queue) taken() int64 { return q.forwarded() - int64(len(q.ready)) }

// wait releases the lock until the queue moves or a timer fires. It reports false if it was halted.
func (q *queue) wait(halt <-chan struct{}, timer <-chan time.Time) bool {
	if q.moved == nil {
		q.moved = make(chan struct{})
	}
	moved := q.moved
	q.mu.Unlock()
	defer q.mu.Lock()
	select {
	case <-moved:
	case <-timer:
	case <-halt:
		return false
	}
	return true
}

func (q *queue) announce() {
	if q.moved != nil {
		close(q.moved)
		q.moved = nil
	}
}

func (q *queue) add(ev input.Event) {
	if q.err != nil {
		return
	}
	q.last++
	if !q.forwarding && len(q.ready) < cap(q.ready) {
		q.ready <- ev
		return
	}
	q.backlog = append(q.backlog, ev)
	if !q.forwarding {
		q.forwarding = true
		go q.forward()
	}
}

func (q *queue) forward() {
	for ev, ok := q.next(); ok; ev, ok = q.next() {
		select {
		case q.ready <- ev:
		case <-q.shut:
		}
	}
}

// next takes an event off the backlog, or ends the forwarding.
func (q *queue) next() (ev input.Event, ok bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.backlog) == 0 {
		q.backlog, q.forwarding = nil, false
		if q.err != nil {
			close(q.ready)
		}
		return ev, false
	}
	ev, q.backlog[0] = q.backlog[0], input.Event{}
	q.backlog = q.backlog[1:]
	q.announce()
	return ev, true
}

// end accepts no more events, and closes the channel after those that are queued.
func (q *queue) end(reason error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.err != nil {
		return
	}
	q.err = reason
	q.announce()
	if !q.forwarding {
		close(q.ready)
	}
}

// close is end without waiting for the program to take the backlog. It is called once.
func (q *queue) close(reason error) {
	q.end(reason)
	q.mu.Lock()
	defer q.mu.Unlock()
	q.err, q.backlog = reason, nil
	close(q.shut)
}

func (q *queue) reason() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.err
}
