//go:build unix && !aix

package guard

import (
	"errors"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sys/unix"

	"github.com/curses/curses/internal/tty"
)

const (
	// orphanGrace is how long a child whose guard was killed has between SIGTERM and SIGKILL.
	orphanGrace = time.Second
	// freeStep is how much of the scrollback's file is freed at a time, if that never runs empty.
	freeStep = 1 << 20
)

var current atomic.Pointer[Link]

// Current returns the process's link to its guard, or nil.
func Current() *Link { return current.Load() }

// A Link is the child's way to tell its guard what to undo. The methods of a nil Link do nothing.
// A write to the files can fail only on a full disk, and the screen is then no worse off than without a guard.
type Link struct {
	files files

	mu            sync.Mutex
	record        record
	realStderr    *tty.SavedStderr // nil unless the standard error is being held back
	scrollbackEnd int64
}

func newLink(f files, guardPid int) *Link {
	l := &Link{files: f}
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	l.Listen([]os.Signal{unix.SIGCONT}, true)
	go l.continueGuard(continued, guardPid)
	go l.endWithGuard()
	return l
}

// continueGuard lets the guard go on whenever the child does, as SIGCONT may have come to the child alone.
func (l *Link) continueGuard(continued <-chan os.Signal, guardPid int) {
	for sig := range continued {
		l.Heard(sig)
		for range 2 { // the guard may not have stopped yet
			if os.Getppid() == guardPid {
				_ = unix.Kill(guardPid, unix.SIGCONT)
			}
			time.Sleep(hearingTime / 2)
		}
	}
}

// endWithGuard keeps the child from running on unseen, once the shell has seen the guard die.
func (l *Link) endWithGuard() {
	var b [1]byte
	n, err := unix.Read(l.files.lifeline, b[:])
	for errors.Is(err, unix.EINTR) {
		n, err = unix.Read(l.files.lifeline, b[:])
	}
	if n != 0 {
		return // the program has closed the descriptor
	}
	_ = unix.Kill(os.Getpid(), unix.SIGTERM)
	time.Sleep(orphanGrace)
	signal.Ignore(unix.SIGTTOU)
	if out, _ := tty.OpenOutput(); out != nil {
		time.AfterFunc(undoTimeout, func() { tty.Raise(unix.SIGKILL) })
		restore(&l.files, nil, out)
		showText(&l.files, out)
	}
	tty.Raise(unix.SIGKILL)
}

// update changes the record, and stores it if that made a difference.
func (l *Link) update(change func(r *record)) {
	if l == nil {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	before := l.record
	if change(&l.record); l.record != before {
		_, _ = unix.Pwrite(l.files.record, l.record.bytes(), 0)
	}
}

// Listen says whether the child will call Heard for each of these signals.
func (l *Link) Listen(signals []os.Signal, on bool) {
	l.update(func(r *record) {
		for _, sig := range signals {
			r.listens[sig.(unix.Signal)] = on
		}
	})
}

// Heard notes that the child has had these signals, so that the guard need not pass its own copies on.
func (l *Link) Heard(signals ...os.Signal) {
	l.update(func(r *record) {
		for _, sig := range signals {
			r.heardAt[sig.(unix.Signal)] = time.Now().UnixNano()
		}
	})
}

// NewScreen clears what the record holds of an earlier screen, which has been closed.
func (l *Link) NewScreen() {
	l.update(func(r *record) { r.asks, r.scrollbackShown = false, l.scrollbackEnd })
}

// ExpectAnswers notes that from now on the terminal may send answers or reports, and that it answers questions.
func (l *Link) ExpectAnswers() { l.update(func(r *record) { r.asks = true }) }

// SetUndo stores the bytes that give the terminal back.
func (l *Link) SetUndo(undo []byte) {
	l.update(func(r *record) {
		at := int64(maxUndo)
		if r.undoAt == at {
			at += maxUndo
		}
		if n, _ := unix.Pwrite(l.files.record, undo[:min(len(undo), maxUndo)], at); n == len(undo) {
			r.undoAt, r.undoSize = at, int64(n)
		}
	})
}

// Took notes that a screen has set the modes of the process's own terminal. If the screen draws there, a
// standard error that is the same terminal is held back until GaveBack.
func (l *Link) Took(own *tty.Device, draws bool) {
	l.update(func(r *record) {
		r.holding, r.found = true, own.Found()
		if draws && l.realStderr == nil {
			l.realStderr = tty.DivertStderr(l.files.stderr)
		}
	})
}

// GaveBack notes that the modes are restored, and has show write the standard error that was held back.
// If show is nil or fails, the rest is left for the next time, or for the guard.
func (l *Link) GaveBack(show func([]byte) (int, error)) error {
	if l == nil {
		return nil
	}
	l.update(func(r *record) { r.holding = false })
	err := l.showStderr(show) // before later prints can overtake it
	l.update(func(*record) {
		l.realStderr.Restore()
		l.realStderr = nil
	})
	if err != nil {
		return err
	}
	return l.showStderr(show)
}

func (l *Link) showStderr(show func([]byte) (int, error)) error {
	if show == nil {
		return nil
	}
	var shown int64
	l.update(func(r *record) { shown = r.stderrShown })
	text, end := l.files.unshownStderr(shown)
	if len(text) == 0 {
		return nil
	}
	n, err := show(text)
	l.update(func(r *record) { r.stderrShown = max(shown, end-int64(len(text)-n)) })
	return err
}

// AddScrollback keeps text until DropScrollback says that the terminal has it.
func (l *Link) AddScrollback(text []byte) {
	l.update(func(*record) {
		_, _ = unix.Pwrite(l.files.scrollback, text, l.scrollbackEnd)
		l.scrollbackEnd += int64(len(text))
	})
}

// DropScrollback forgets so many bytes of the oldest text.
func (l *Link) DropScrollback(size int) {
	l.update(func(r *record) {
		before := r.scrollbackShown
		r.scrollbackShown += int64(size)
		if r.scrollbackShown == l.scrollbackEnd && unix.Ftruncate(l.files.scrollback, 0) == nil {
			r.scrollbackShown, l.scrollbackEnd = 0, 0
		} else if before/freeStep != r.scrollbackShown/freeStep {
			freeStart(l.files.scrollback, before)
		}
	})
}
