package screen

import (
	"context"

	"github.com/curses/curses/input"
)

// ReadEvent waits for the next event. If ctx ends first it returns ctx.Err(), and no event is lost.
// When input ends, as on a hang-up, the queued events come first and then io.EOF or the reader's error.
//
// An event that is waiting wins over a deadline that has passed, so a timeout of 0 polls. A cancelled ctx wins over both.
func (s *Screen) ReadEvent(ctx context.Context) (input.Event, error) {
	if err := s.life.err(); err != nil {
		return input.Event{}, err
	}
	return s.events.Read(ctx)
}

// DiscardInput drops the keys, clicks and pastes that have been typed or posted and not yet read; it is curses'
// flushinp. KEY_RESIZE, KEY_USER, changes of focus and releases stay, unless the input has ended.
func (s *Screen) DiscardInput() { s.events.Discard() }

// Events returns the channel that ReadEvent reads, for use in a select; the two may be mixed.
// It is closed when input ends or the screen is closed, and Err then tells why.
func (s *Screen) Events() <-chan input.Event { return s.events.Ready() }

// Err returns nil until input ends or the screen is closed, and then the error that ReadEvent gives after
// the last event. Events may still be queued, so call it once the channel of Events is closed.
func (s *Screen) Err() error { return s.events.Err() }

// Post adds an event to the queue: a KEY_USER with a Value to wake the program, or any other to simulate it.
// If the program is some 16,000 events behind, Post waits for room or for ctx to end.
// Once no more events can be read, it returns the reason.
func (s *Screen) Post(ctx context.Context, ev input.Event) error { return s.events.Post(ctx, ev) }
