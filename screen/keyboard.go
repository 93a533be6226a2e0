package screen

import (
	"slices"
	"sync"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

// A keyboard feeds the decoder and queues its events. The decoder has no clock, so the keyboard times
// the silence after which an unfinished event, such as a lone ESC, is taken as it stands.
type keyboard struct {
	escDelay time.Duration
	signals  func(control byte) bool // turns a key into a signal, if it is one
	events   *queue

	mu      sync.Mutex
	decoder func() *input.Decoder
	silence *time.Timer // nil unless it is running
	scratch [8]input.Event
}

// lazyDecoder leaves the building to the reader's goroutine, so that the first frame does not wait for it.
func lazyDecoder(entry *terminfo.Entry, meta bool, charset locale.Charset) func() *input.Decoder {
	return sync.OnceValue(func() *input.Decoder {
		return input.NewDecoder(entry, input.Options{Meta: meta, Latin1: charset == locale.Latin1})
	})
}

func (k *keyboard) decode(p []byte) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.stopClock()
	k.deliver(k.decoder().Decode(k.scratch[:0], p))
}

// flush settles an unfinished event now.
func (k *keyboard) flush() {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.stopClock()
	k.deliver(k.decoder().Flush(k.scratch[:0]))
}

// listen starts the clock on an unfinished event. It is called just before a read, because the time when
// nobody was reading is no silence of the terminal's.
func (k *keyboard) listen() {
	k.mu.Lock()
	defer k.mu.Unlock()
	wait, unfinished := k.decoder().Pending()
	if !unfinished || k.silence != nil {
		return
	}
	var timer *time.Timer
	timer = time.AfterFunc(max(wait, k.escDelay), func() {
		k.mu.Lock()
		defer k.mu.Unlock()
		if k.silence == timer { // otherwise bytes came while this function waited for the lock
			k.silence = nil
			k.deliver(k.decoder().Flush(k.scratch[:0]))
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
	k.events.pushInput(slices.DeleteFunc(events, k.signalled))
	clear(k.scratch[:]) // it may hold a large paste
}

// signalled keeps Ctrl-C and Ctrl-Z working when a protocol spells them as sequences.
func (k *keyboard) signalled(ev input.Event) bool {
	const controlBits = 0x1f
	letter := ev.Key ^ input.Ctrl
	return (letter >= 'a' && letter <= 'z' || letter == '\\') && k.signals(byte(letter)&controlBits)
}
