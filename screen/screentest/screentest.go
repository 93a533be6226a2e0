// Package screentest tests a full-screen or inline program without a terminal. It is to package screen what
// httptest is to net/http.
//
// A test sends keys to a [Terminal] and says what it expects to see. Expectations are about the last
// Refresh, and wait for the program to catch up, so a test needs no sleeps.
package screentest

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// defaultPatience is long enough for a loaded machine. Only a failing test waits it out.
const defaultPatience = 10 * time.Second

// A Terminal stands in for the user and the user's terminal. Its methods end the test with Fatal,
// so they belong in the test's own goroutine.
type Terminal struct {
	// Screen is the screen to give the program. Its Resize resizes the terminal,
	// and its Post sends any event, such as a click or a paste.
	Screen *screen.Screen

	t        testing.TB
	monitor  *monitor
	patience time.Duration
}

// New returns a terminal that is closed when the test ends. It is 24 by 80 and an xterm-256color under
// UTF-8, unless cfg says otherwise. In and Out are ignored.
func New(t testing.TB, cfg screen.Config) *Terminal {
	t.Helper()
	m := newMonitor()
	cfg.In, cfg.Out = nil, m
	cfg.Env = append([]string{"TERM=xterm-256color"}, cfg.Env...) // the last TERM counts
	scr, err := screen.New(cfg)
	if err != nil {
		t.Fatalf("screentest: %v", err)
	}
	t.Cleanup(func() { _ = scr.Close() }) // a monitor's writes do not fail
	return &Terminal{Screen: scr, t: t, monitor: m, patience: defaultPatience}
}

// Run starts program in a goroutine. The function it returns waits for the program to end, and gives its
// error. If that is never called, the end of the test closes the screen under the program, and the test
// fails on any error but screen.ErrClosed.
func (term *Terminal) Run(program func(*screen.Screen) error) (wait func() error) {
	var err error
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		err = program(term.Screen)
	}()
	waited := false
	wait = func() error {
		term.t.Helper()
		waited = true
		select {
		case <-ended:
		case <-time.After(term.patience):
			term.t.Fatalf("the program has not ended; it shows\n%s", picture(term.Lines()))
		}
		return err
	}
	term.t.Cleanup(func() {
		_ = term.Screen.Close()
		if !waited && wait() != nil && !errors.Is(err, screen.ErrClosed) {
			term.t.Errorf("the program failed: %v", err)
		}
	})
	return wait
}

// Press sends keys, such as 'q' or input.Ctrl|input.KEY_LEFT.
func (term *Terminal) Press(keys ...input.Key) {
	term.t.Helper()
	for _, key := range keys {
		term.post(input.Event{Key: key})
	}
}

// Type sends text as a terminal would, and the screen decodes it as its Config and reports say: "\r" is Enter,
// and escape sequences are keys, clicks or pastes.
func (term *Terminal) Type(text string) {
	term.t.Helper()
	if err := term.Screen.Err(); err != nil {
		term.t.Fatalf("cannot send %q: %v", text, err)
	}
	term.monitor.keyboard.Decode([]byte(text))
	term.monitor.keyboard.Flush()
}

func (term *Terminal) post(ev input.Event) {
	term.t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), term.patience)
	defer cancel()
	if err := term.Screen.Post(ctx, ev); err != nil {
		term.t.Fatalf("cannot send %v: %v", ev.Key, err)
	}
}
