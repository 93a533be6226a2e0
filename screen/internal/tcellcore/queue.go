package tcellcore

import "sync"

// queueSize is how many events may wait before Offer fails, as in tcell 2. Input is never dropped, because
// it waits in the screen's own queue.
const queueSize = 256

// A Queue holds the events from one Init to its Fini.
type Queue[E any] struct {
	Events  chan E        // closed by Fini
	Stopped chan struct{} // closed just before that

	adding sync.RWMutex // is held for reading during a send, so that Events is not closed under it
	stop   func()
	failed bool // it holds the error of an Init
}

func newQueue[E any]() *Queue[E] {
	q := &Queue[E]{Events: make(chan E, queueSize), Stopped: make(chan struct{})}
	q.stop = sync.OnceFunc(func() {
		close(q.Stopped)
		q.adding.Lock()
		defer q.adding.Unlock()
		close(q.Events)
	})
	return q
}

// Queue returns the queue of the last Init, or of the next if there has been none.
func (s *Screen[S, E]) Queue() *Queue[E] {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.queue
}

// renewed returns the queue for another Init: q itself, unless it has served one.
func (q *Queue[E]) renewed() *Queue[E] {
	if !q.failed && !q.IsStopped() {
		return q
	}
	q.stop()
	return newQueue[E]()
}

// IsStopped reports whether Stopped is closed.
func (q *Queue[E]) IsStopped() bool {
	select {
	case <-q.Stopped:
		return true
	default:
		return false
	}
}

// Offer adds an event, and reports false if there is no room. A queue that has stopped drops it.
func (q *Queue[E]) Offer(ev E) bool {
	q.adding.RLock()
	defer q.adding.RUnlock()
	if q.IsStopped() {
		return true
	}
	select {
	case q.Events <- ev:
		return true
	default:
		return false
	}
}

// Push waits for room, and reports false if the queue stops first.
func (q *Queue[E]) Push(ev E) bool {
	q.adding.RLock()
	defer q.adding.RUnlock()
	if q.IsStopped() {
		return false
	}
	select {
	case q.Events <- ev:
		return true
	case <-q.Stopped:
		return false
	}
}
