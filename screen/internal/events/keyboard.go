package events

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen/internal/query"
	"github.com/curses/curses/terminfo"
)

// Config says how a Keyboard reads its terminal.
type Config struct {
	Entry    *terminfo.Entry
	Options  input.Options
	EscDelay time.Duration
	Signal   func(control byte) bool // turns a key into a signal, and reports whether it is one
	Ledger   *query.Ledger
	Queue    *Queue
}

// Details are the things that a Keyboard reports only when the program asks for them.
type Details struct{ Releases, Super, Clicks, Exact bool }

// A Keyboard turns the terminal's bytes into events, and queues them. It is the conn.Sink of a screen.
//
//	bytes → answerFilter → decoder → signals → clicks → queue
//
// The decoder has no clock, so the Keyboard times the silence after which an unfinished event, such as a
// lone ESC, is taken as it stands.
type Keyboard struct {
	cfg     Config
	details atomic.Pointer[Details]

	mu      sync.Mutex
	options input.Options  // of the decoder
	built   *input.Decoder // nil until it is needed
	filter  answerFilter
	clicks  clickCounter
	held    held
	silence *time.Timer // nil unless it is running
	scratch [8]input.Event
}

// NewKeyboard returns a Keyboard that reports no Details.
func NewKeyboard(cfg Config) *Keyboard {
	k := &Keyboard{cfg: cfg, options: cfg.Options}
	k.filter = answerFilter{ledger: cfg.Ledger, deliver: k.deliver}
	k.details.Store(new(Details))
	return k
}

// SetDetails says what to report from now on.
func (k *Keyboard) SetDetails(d Details) {
	if *k.details.Load() != d {
		stored := d // only a change allocates
		k.details.Store(&stored)
	}
}

// decoder builds the decoder at its first use, which is in the reader's goroutine, so that the first frame
// does not wait for it. When the program asks for other details, it builds another between two events.
func (k *Keyboard) decoder() *input.Decoder {
	options := k.options
	details := k.details.Load()
	options.Releases, options.Super, options.Exact = details.Releases, details.Super, details.Exact
	if k.built != nil {
		if _, unfinished := k.built.Pending(); unfinished || options == k.options {
			return k.built
		}
	}
	k.options, k.built, k.held.keys = options, input.NewDecoder(k.cfg.Entry, options), heldKeys{}
	return k.built
}

// AwaitRoom returns when the program has taken enough of its input, or halt is closed.
func (k *Keyboard) AwaitRoom(halt <-chan struct{}) { k.cfg.Queue.awaitInputRoom(halt) }

// End takes note that the input has ended.
func (k *Keyboard) End(err error) { k.cfg.Queue.End(err) }

// Decode takes bytes from the terminal.
func (k *Keyboard) Decode(p []byte) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.stopClock()
	d := k.decoder()
	if k.options.Releases {
		k.held.keys.scan(p)
	}
	k.deliver(k.filter.decode(d, k.scratch[:0], p))
}

// Flush settles an unfinished event now.
func (k *Keyboard) Flush() {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.stopClock()
	k.settle()
}

// Listen starts the clock on an unfinished event. It is called just before a read, because the time when
// nobody was reading is no silence of the terminal's.
func (k *Keyboard) Listen() {
	k.mu.Lock()
	defer k.mu.Unlock()
	wait, unfinished := k.decoder().Pending()
	if (unfinished || len(k.filter.held) > 0) && k.silence == nil {
		k.startClock(max(wait, k.cfg.EscDelay))
	}
}

// ReportMayCome reports whether a key or a button is down or the mouse is moving, so that the terminal may have
// sent a report that has yet to arrive.
func (k *Keyboard) ReportMayCome() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.held.anyDown() || k.held.moving()
}

// ForgetHeld takes note that the terminal has stopped its reports, so that no release will be seen.
func (k *Keyboard) ForgetHeld() {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.held = held{}
}

// The methods below are called with the lock held.

func (k *Keyboard) settle() {
	d := k.decoder()
	k.deliver(d.Flush(k.filter.release(d, k.scratch[:0])))
}

func (k *Keyboard) startClock(wait time.Duration) {
	var timer *time.Timer
	timer = time.AfterFunc(wait, func() {
		k.mu.Lock()
		defer k.mu.Unlock()
		if k.silence != timer {
			return // bytes came while this function waited for the lock
		}
		k.silence = nil
		if more := k.filter.extraWait(); more > 0 {
			k.startClock(more)
		} else {
			k.settle()
		}
	})
	k.silence = timer
}

func (k *Keyboard) stopClock() {
	if k.silence != nil {
		k.silence.Stop()
		k.silence = nil
	}
}

func (k *Keyboard) deliver(events []input.Event) {
	events = slices.DeleteFunc(events, func(ev input.Event) bool { return k.filter.catches(ev) || k.signalled(ev) })
	countsClicks := k.details.Load().Clicks
	for i := range events {
		ev := &events[i]
		if ev.Key == input.KEY_MOUSE {
			ev.Mouse.Y -= k.cfg.Ledger.Top()
		}
		if k.held.note(ev); countsClicks {
			k.clicks.count(ev, time.Now())
		}
	}
	k.cfg.Queue.pushInput(events)
	clear(k.scratch[:]) // it may hold a large paste
}

// signalled keeps Ctrl-C, Ctrl-\ and Ctrl-Z working when a protocol spells them as sequences, which the
// system does not know. It reports whether the event has become a signal.
func (k *Keyboard) signalled(ev input.Event) bool {
	const controlBits = 0x1f
	letter := ev.Key ^ input.Ctrl
	return (letter >= 'a' && letter <= 'z' || letter == '\\') && k.cfg.Signal(byte(letter)&controlBits)
}
