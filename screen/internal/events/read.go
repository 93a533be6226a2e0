package events

import (
	"context"
	"errors"
	"runtime"
	"slices"

	"github.com/curses/curses/input"
)

// Read waits for the next event. One that is waiting wins over a deadline that has passed, but not over a cancellation.
func (q *Queue) Read(ctx context.Context) (input.Event, error) {
	result := func(ev input.Event, open bool) (input.Event, error) {
		if !open {
			return ev, q.Err()
		}
		return ev, nil
	}
	if ctx.Err() == nil {
		select {
		case ev, open := <-q.ready:
			return result(ev, open)
		case <-ctx.Done():
		}
	}
	for errors.Is(ctx.Err(), context.DeadlineExceeded) {
		more := q.hasBacklog()
		select {
		case ev, open := <-q.ready:
			return result(ev, open)
		default:
		}
		if !more {
			break
		}
		runtime.Gosched() // the next event is about to be forwarded
	}
	return input.Event{}, ctx.Err()
}

func (q *Queue) hasBacklog() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return q.forwarding
}

// Discard drops the waiting events, except those that tell of a state which the program has to follow.
func (q *Queue) Discard() {
	q.mu.Lock()
	defer q.mu.Unlock()
	var waiting []queued
	for inHand := true; inHand; runtime.Gosched() {
		inHand = q.inHand.Load() // the lock keeps forward from taking another
		for drained := false; !drained; {
			select {
			case ev, open := <-q.ready:
				if drained = !open; open {
					waiting = append(waiting, queued{event: ev})
				}
			default:
				drained = true
			}
		}
	}
	waiting = slices.DeleteFunc(append(waiting, q.backlog...), func(item queued) bool { return !outlastsDiscard(item.event) })
	q.backlog, q.typed = nil, 0
	for _, item := range waiting {
		if q.add(item); item.event.Key == input.KEY_RESIZE {
			q.lastResize = q.last
		}
	}
	q.announce()
}

func outlastsDiscard(ev input.Event) bool {
	switch ev.Key {
	case input.KEY_RESIZE, input.KEY_USER, input.KEY_FOCUS_IN, input.KEY_FOCUS_OUT:
		return true
	}
	return ev.Key&input.Released != 0 || ev.Mouse.Action == input.Release
}
