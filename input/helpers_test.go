package input

import (
	"fmt"
	"slices"
	"testing"

	"github.com/curses/curses/terminfo"
)

// entryOf returns an entry with only the given fields, in source syntax.
func entryOf(t testing.TB, fields string) *terminfo.Entry {
	t.Helper()
	entries, err := terminfo.Parse([]byte("test|a terminal for one test,\n\tam, " + fields + "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return entries[0]
}

func load(t testing.TB, name string) *terminfo.Entry {
	t.Helper()
	e, err := terminfo.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// decode returns the events of some reads, and then of the end of input.
func decode(d *Decoder, reads ...string) []Event {
	var events []Event
	for _, s := range reads {
		events = d.Decode(events, []byte(s))
	}
	return d.Flush(events)
}

func keys(list ...Key) []Event {
	events := make([]Event, len(list))
	for i, k := range list {
		events[i].Key = k
	}
	return events
}

// typed returns the events of typing text.
func typed(text string) (events []Event) {
	for _, r := range text {
		events = append(events, Event{Key: Key(r)})
	}
	return events
}

func unknown(s string) []Event { return []Event{{Key: KEY_UNKNOWN, Text: s}} }
func pasted(s string) []Event  { return []Event{{Key: KEY_PASTE, Text: s}} }
func mouse(m Mouse) []Event {
	return []Event{{Key: KEY_MOUSE, Mouse: m}}
}

func show(events []Event) []string {
	var lines []string
	for _, ev := range events {
		line := ev.Key.String()
		if ev.Text != "" {
			line += fmt.Sprintf("(%.60q)", ev.Text)
		}
		if ev.Key == KEY_MOUSE {
			line += fmt.Sprintf("%+v", ev.Mouse)
		}
		lines = append(lines, line)
	}
	return lines
}

// cases maps input to the events that it should bring.
type cases map[string][]Event

// check decodes each case whole, cut at every place, and a byte at a time.
func (c cases) check(t *testing.T, e *terminfo.Entry, o Options) {
	t.Helper()
	for in, want := range c {
		var bytewise []string
		var ways [][]string
		for i := range len(in) {
			bytewise = append(bytewise, in[i:i+1])
			ways = append(ways, []string{in[:i], in[i:]})
		}
		for _, reads := range append(ways, bytewise) {
			if got := decode(NewDecoder(e, o), reads...); !slices.Equal(got, want) {
				t.Errorf("%s: %q: got %v, want %v", e.Name(), reads, show(got), show(want))
				break
			}
		}
	}
}

// checkBeneath checks cases under an entry that lists no keys.
func (c cases) checkBeneath(t *testing.T) {
	t.Helper()
	c.check(t, entryOf(t, ""), Options{})
}
