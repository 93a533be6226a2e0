package screen_test

import (
	"context"
	"io"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

// patience is long enough for a loaded machine. Only a failing test waits it out.
const patience = 30 * time.Second

// open returns a screen that is an xterm-256color and discards its output, unless cfg says otherwise.
func open(t testing.TB, cfg screen.Config) *screen.Screen {
	t.Helper()
	if cfg.Term == "" && cfg.Env == nil {
		cfg.Term = "xterm-256color"
	}
	if cfg.Out == nil {
		cfg.Out = io.Discard
	}
	scr, err := screen.New(cfg)
	must(t, err)
	t.Cleanup(func() { _ = scr.Close() })
	return scr
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(scr *screen.Screen) (input.Event, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	return scr.ReadEvent(ctx)
}

func expectKeys(t *testing.T, scr *screen.Screen, keys ...input.Key) {
	t.Helper()
	for _, want := range keys {
		if ev, err := read(scr); err != nil || ev.Key != want {
			t.Fatalf("read %v, %v; want %v", ev.Key, err, want)
		}
	}
}

// expectNoEvent posts a marker, and expects to read that first.
func expectNoEvent(t *testing.T, scr *screen.Screen) {
	t.Helper()
	must(t, scr.Post(t.Context(), input.Event{Key: input.KEY_USER}))
	expectKeys(t, scr, input.KEY_USER)
}

func expectSize(t *testing.T, scr *screen.Screen, lines, cols int) {
	t.Helper()
	if l, c := scr.Root().Size(); l != lines || c != cols {
		t.Errorf("size %d by %d, want %d by %d", l, c, lines, cols)
	}
}

func eventually(t *testing.T, what string, met func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !met(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

// inBackground starts a call, and returns a function that waits for its error.
func inBackground(t testing.TB, call func() error) func() error {
	result := make(chan error, 1)
	go func() { result <- call() }()
	return func() error {
		t.Helper()
		select {
		case err := <-result:
			return err
		case <-time.After(patience):
			t.Fatal("a call has not returned")
			return nil
		}
	}
}

// running reports whether any goroutine's stack holds text. It is for tests that are not parallel.
func running(text string) bool {
	stacks := make([]byte, 1<<20)
	return strings.Contains(string(stacks[:runtime.Stack(stacks, true)]), text)
}

func expectNoGoroutines(t *testing.T) {
	t.Helper()
	eventually(t, "the screen's goroutines to end", func() bool { return !running("curses/screen.") && !running("curses/screen/internal/") })
}

// A tape records each Write. While fault is set, it takes only the first half and returns what fault does.
type tape struct {
	mu     sync.Mutex
	writes []string
	fault  func() error
}

func (w *tape) Write(p []byte) (n int, err error) {
	if n = len(p); w.fault != nil {
		n, err = n/2, w.fault()
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.writes = append(w.writes, string(p[:n]))
	return n, err
}

func (w *tape) take() []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	writes := w.writes
	w.writes = nil
	return writes
}

// during returns what a call writes.
func (w *tape) during(t *testing.T, call func() error) string {
	t.Helper()
	w.take()
	must(t, call())
	return strings.Join(w.take(), "")
}

// fails makes a call whose write is cut short, and expects an error of it.
func (w *tape) fails(t *testing.T, call func() error) {
	t.Helper()
	w.fault = func() error { return io.ErrClosedPipe }
	if call() == nil {
		t.Fatal("a failed write gave no error")
	}
	w.fault = nil
}

func expectInOrder(t *testing.T, sent string, parts ...string) {
	t.Helper()
	rest := sent
	for _, part := range parts {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Fatalf("sent %q, which lacks %q at its place in %q", sent, part, parts)
		}
	}
}

func expectNone(t *testing.T, sent string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(sent, part) {
			t.Errorf("sent %q, which holds %q", sent, part)
		}
	}
}

// A stall is a writer that takes nothing and cannot be interrupted.
type stall struct{ entered, released chan struct{} }

func newStall(t *testing.T) stall {
	s := stall{make(chan struct{}, 1), make(chan struct{})}
	context.AfterFunc(t.Context(), func() { close(s.released) })
	return s
}

func (s stall) Write([]byte) (int, error) {
	select {
	case s.entered <- struct{}{}:
	default:
	}
	<-s.released
	return 0, io.ErrClosedPipe
}
