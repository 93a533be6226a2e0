package events

import (
	"time"

	"github.com/curses/curses/input"
)

const (
	// clickInterval is the longest time between the presses of a double click.
	clickInterval = 500 * time.Millisecond
	// maxClicks is a triple click. A further press starts again at one.
	maxClicks = 3
)

// A clickCounter finds double and triple clicks, which no terminal reports.
type clickCounter struct {
	press input.Mouse // the last one, with its count
	at    time.Time   // when it came, or zero if the next press cannot continue its run
}

// count sets the Clicks of a press or a release. A key, the wheel or a move to another cell ends a run.
func (c *clickCounter) count(ev *input.Event, now time.Time) {
	m := &ev.Mouse
	inPlace := m.Y == c.press.Y && m.X == c.press.X
	switch {
	case m.Action == input.Press:
		m.Clicks = 1
		if inPlace && m.Button == c.press.Button && now.Sub(c.at) <= clickInterval {
			m.Clicks += c.press.Clicks % maxClicks
		}
		c.press, c.at = *m, now
	case m.Action == input.Release && m.Button == c.press.Button:
		m.Clicks = c.press.Clicks
	}
	isKey := ev.Key&input.KEY_MAX < input.KEY_MOUSE && ev.Key&input.Released == 0
	if isKey || m.Action == input.Wheel || ev.Key == input.KEY_MOUSE && m.Action != input.Press && !inPlace {
		c.at = time.Time{}
	}
}
