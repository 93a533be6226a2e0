package screen

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/terminfo"
)

// A keyboard turns the terminal's bytes into events, and queues them:
//
//	bytes → sieve → decoder → signals → clicks → queue
//
// The decoder has no clock, so the keyboard times the silence after which an unfinished event, such as a
// lone ESC, is taken as it stands.
type keyboard struct {
	entry    *terminfo.Entry
	escDelay time.Duration
	signals  func(control byte) bool // turns a key into a signal, if it is one
	events   *queue
	reports  atomic.Uint32 // the Reports that the program has asked for

	mu      sync.Mutex
	options input.Options
	built   *input.Decoder // nil until it is needed
	sieve   sieve
	clicks  clickCounter
	silence *time.Timer // nil unless it is running
	scratch [8]input.Event
}

func (k *keyboard) wants(r Reports) bool { return Reports(k.reports.Load())&r != 0 }

// decoder builds the decoder at its first use, which is in the reader's goroutine, so that the first frame
// does not wait for it. When the program changes its mind about releases, it builds another between two events.
func (k *keyboard) decoder() *input.Decoder {
	releases := k.wants(KeyReleases)
	if k.built != nil {
		if _, unfinished := k.built.Pending(); unfinished || releases == k.options.Releases {
			return k.built
		}
	}
	k.options.Releases = releases
	k.built = input.NewDecoder(k.entry, k.options)
	return k.built
}

func (k *keyboard) decode(p []byte) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.stopClock()
	k.deliver(k.sieve.decode(k.decoder(), k.scratch[:0], p))
}

// flush settles an unfinished event now.
func (k *keyboard) flush() {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.stopClock()
	k.settle()
}

func (k *keyboard) settle() {
	d := k.decoder()
	k.deliver(d.Flush(k.sieve.release(d, k.scratch[:0])))
}

// listen starts the clock on an unfinished event. It is called just before a read, because the time when
// nobody was reading is no silence of the terminal's.
func (k *keyboard) listen() {
	k.mu.Lock()
	defer k.mu.Unlock()
	wait, unfinished := k.decoder().Pending()
	if (unfinished || len(k.sieve.held) > 0) && k.silence == nil {
		k.startClock(max(wait, k.escDelay))
	}
}

func (k *keyboard) startClock(wait time.Duration) {
	var timer *time.Timer
	timer = time.AfterFunc(wait, func() {
		k.mu.Lock()
		defer k.mu.Unlock()
		if k.silence != timer {
			return // bytes came while this function waited for the lock
		}
		k.silence = nil
		if more := k.sieve.outlast(); more > 0 {
			k.startClock(more)
		} else {
			k.settle()
		}
	})
	k.silence = timer
}

func (k *keyboard) stopClock() {
	if k.silence != nil {
		k.silence.Stop()
		k.silence = nil
	}
}

func (k *keyboard) deliver(events []input.Event) {
	events = slices.DeleteFunc(events, func(ev input.Event) bool { return k.sieve.catches(ev) || k.signalled(ev) })
	k.sieve.inquiry.toRoot(events)
	if k.wants(Clicks) {
		now := time.Now()
		for i := range events {
			k.clicks.count(&events[i], now)
		}
	}
	k.events.pushInput(events)
	clear(k.scratch[:]) // it may hold a large paste
}

// signalled keeps Ctrl-C, Ctrl-\ and Ctrl-Z working when a protocol spells them as sequences, which the
// system does not know. It reports whether the event has become a signal.
func (k *keyboard) signalled(ev input.Event) bool {
	const controlBits = 0x1f
	letter := ev.Key ^ input.Ctrl
	return (letter >= 'a' && letter <= 'z' || letter == '\\') && k.signals(byte(letter)&controlBits)
}
