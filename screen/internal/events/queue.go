// Package events turns a terminal's bytes into events, and holds them until the program takes them.
package events

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"github.com/curses/curses/input"
)

const (
	// readyEvents is how many events a select with a default case can take without a pause.
	readyEvents = 128
	// maxBacklog is how many more posted events may wait before Post does.
	maxBacklog = 16384
	// maxUnreadText is how much pasted text may wait before reading stops.
	maxUnreadText = 1 << 20
	// maxReadAhead and maxReadAheadText are the limits on waiting input while the reader looks for something
	// that must not wait for the program: a key that is a signal, or the terminal's answer to a question.
	maxReadAhead     = 1 << 18
	maxReadAheadText = 1 << 26
	// unreadTextPoll is how often a stopped reader looks again, as a channel does not tell when it is read.
	unreadTextPoll = 10 * time.Millisecond
)

// A Queue holds events for the program, and never drops one. Adding never blocks: what the channel has no
// room for goes to a backlog, which a goroutine forwards for as long as there is one. To keep the backlog
// bounded, Post and the reader wait for room before they add.
//
//	program ← ready (a channel) ← forward ← backlog ← add
//	       taken()                     forwarded()  last
type Queue struct {
	ready  chan input.Event
	inHand atomic.Bool   // forward has taken an event off the backlog, and has yet to put it in the channel
	shut   chan struct{} // closed to abandon the backlog
	ended  chan struct{} // closed when no more is accepted

	mu         sync.Mutex
	backlog    []queued
	typed      int  // how many events of the backlog are from the terminal
	aheadCount int  // how many reasons there are to read ahead
	stalled    bool // the reader is waiting for the program
	forwarding bool
	moved      chan struct{} // if anybody waits, closed when the backlog shrinks or the queue ends
	err        error         // why no more is accepted

	// Events are numbered from 1 as they are added.
	last, lastResize, lastInput int64
	unreadText                  int // at most this many bytes of input's Text are waiting
}

// A queued is an event in the backlog.
type queued struct {
	event input.Event
	typed bool // it is from the terminal
}

// NewQueue returns an empty Queue.
func NewQueue() *Queue {
	return &Queue{ready: make(chan input.Event, readyEvents), shut: make(chan struct{}), ended: make(chan struct{})}
}

// pushInput adds events from the terminal.
func (q *Queue) pushInput(events []input.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, ev := range events {
		q.add(queued{ev, true})
		q.lastInput = q.last
		q.unreadText += len(ev.Text)
	}
}

// PushResize adds a KEY_RESIZE, unless the program has yet to take the one before and so will see the new size.
func (q *Queue) PushResize() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.lastResize <= q.taken() {
		q.add(queued{event: input.Event{Key: input.KEY_RESIZE}})
		q.lastResize = q.last
	}
}

// Post adds an event of the program's own, once there is room for it.
func (q *Queue) Post(ctx context.Context, ev input.Event) error {
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.err == nil && len(q.backlog)-q.typed >= maxBacklog {
		if !q.wait(ctx.Done(), nil) {
			return ctx.Err()
		}
	}
	q.add(queued{event: ev})
	return q.err
}

// awaitInputRoom holds the reader back while the program is behind with its input. It looks only at the
// reader's own events, so that a flood of posted ones cannot starve the keyboard.
func (q *Queue) awaitInputRoom(halt <-chan struct{}) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.stalled = true // others see this only while the lock is released below
	defer func() { q.stalled = false }()
	for waiting := true; waiting && q.err == nil; {
		if q.lastInput <= q.taken() {
			q.unreadText = 0
		}
		events, text := 0, maxUnreadText
		if q.aheadCount > 0 {
			events, text = maxReadAhead, maxReadAheadText
		}
		switch {
		case q.typed > events:
			waiting = q.wait(halt, nil)
		case q.unreadText > text:
			waiting = q.wait(halt, time.After(unreadTextPoll))
		default:
			return
		}
	}
}

// Stalled reports whether reading waits for the program to take its input.
func (q *Queue) Stalled() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.stalled
}

// ReadAhead raises the limits on waiting input, until the function that it returns is called.
func (q *Queue) ReadAhead() (stop func()) {
	change := func(by int) {
		q.mu.Lock()
		defer q.mu.Unlock()
		q.aheadCount += by
		q.announce()
	}
	change(1)
	return func() { change(-1) }
}

// forwarded returns the number of the last event that has left the backlog.
func (q *Queue) forwarded() int64 { return q.last - int64(len(q.backlog)) }

// taken returns the number of the last event that the program has received. It is one too high while
// forward holds an event that it has taken off the backlog and not yet put in the channel. That costs at
// most a spare KEY_RESIZE or one early read.
func (q *Queue) taken() int64 { return q.forwarded() - int64(len(q.ready)) }

// wait releases the lock until the queue moves or a timer fires. It reports false if it was halted.
func (q *Queue) wait(halt <-chan struct{}, timer <-chan time.Time) bool {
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

// announce wakes all who are in wait.
func (q *Queue) announce() {
	if q.moved != nil {
		close(q.moved)
		q.moved = nil
	}
}

func (q *Queue) add(item queued) {
	if q.err != nil {
		return
	}
	q.last++
	if !q.forwarding && len(q.ready) < cap(q.ready) {
		q.ready <- item.event
		return
	}
	q.backlog = append(q.backlog, item)
	if item.typed {
		q.typed++
	}
	if !q.forwarding {
		q.forwarding = true
		go q.forward()
	}
}

func (q *Queue) forward() {
	for ev, ok := q.next(); ok; ev, ok = q.next() {
		select {
		case q.ready <- ev:
		case <-q.shut:
		}
		q.inHand.Store(false)
	}
}

// next takes an event off the backlog, or ends the forwarding.
func (q *Queue) next() (ev input.Event, ok bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.backlog) == 0 {
		q.backlog, q.forwarding = nil, false
		if q.err != nil {
			close(q.ready)
		}
		return ev, false
	}
	if q.backlog[0].typed {
		q.typed--
	}
	ev, q.backlog[0] = q.backlog[0].event, queued{}
	q.backlog = q.backlog[1:]
	q.inHand.Store(true)
	q.announce()
	return ev, true
}

// End accepts no more events, and closes the channel after those that are queued.
func (q *Queue) End(reason error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.err != nil {
		return
	}
	q.err = reason
	close(q.ended)
	q.announce()
	if !q.forwarding {
		close(q.ready)
	}
}

// Close is End without waiting for the program to take the backlog. It is called once.
func (q *Queue) Close(reason error) {
	q.End(reason)
	q.mu.Lock()
	defer q.mu.Unlock()
	q.err, q.backlog, q.typed = reason, nil, 0
	close(q.shut)
}

// Ready returns the channel from which the program takes its events.
func (q *Queue) Ready() <-chan input.Event { return q.ready }

// Ended returns a channel that is closed when no more events are accepted.
func (q *Queue) Ended() <-chan struct{} { return q.ended }

// Err returns why no more events are accepted, or nil.
func (q *Queue) Err() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.err
}
