package tty

import (
	"errors"

	"golang.org/x/sys/unix"
)

// A stopWatch notices that the process has been stopped, of which SIGSTOP gives no other sign. It keeps a thread in
// epoll_wait with the signals blocked. As signal(7) says, that call then fails with EINTR only after a stop.
type stopWatch struct {
	wake    waker
	answers chan bool
	closing chan struct{}
}

// newStopWatch returns nil if the process has no descriptors to spare.
func newStopWatch() *stopWatch {
	wake, err := newWaker()
	if err != nil {
		return nil
	}
	poll, err := unix.EpollCreate1(unix.EPOLL_CLOEXEC)
	if err != nil {
		wake.close()
		return nil
	}
	w := &stopWatch{wake: wake, answers: make(chan bool), closing: make(chan struct{})}
	if unix.EpollCtl(poll, unix.EPOLL_CTL_ADD, wake.r, &unix.EpollEvent{Events: unix.EPOLLIN}) != nil {
		wake.close()
		_ = unix.Close(poll)
		return nil
	}
	go w.watch(poll)
	<-w.answers // the thread is ready
	return w
}

func (w *stopWatch) watch(poll int) {
	var standard unix.Sigset_t
	standard.Val[0] = 1<<31 - 1 // the C library and Go need some of the higher ones on every thread
	defer blockOnThread(&standard)()
	defer w.wake.close()
	defer unix.Close(poll)
	var events [1]unix.EpollEvent
	for stopped := false; ; {
		select {
		case w.answers <- stopped:
		case <-w.closing:
			return
		}
		_, err := unix.EpollWait(poll, events[:], -1)
		for stopped = err != nil; errors.Is(err, unix.EINTR); {
			_, err = unix.EpollWait(poll, events[:], -1)
		}
		w.wake.set(false)
	}
}

// stopped reports whether there has been a stop since the last call.
func (w *stopWatch) stopped() bool {
	w.wake.set(true)
	return <-w.answers
}

func (w *stopWatch) close() {
	if w != nil {
		w.wake.set(true)
		close(w.closing)
	}
}
