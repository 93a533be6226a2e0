package tcellscreen_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

const (
	lines, cols = 12, 40
	patience    = 30 * time.Second // only a failing test waits it out

	// oldTcell says that the build has tcell 2.9 or older. The tests pass with both kinds.
	oldTcell = tcell.KeyCtrlA == tcell.KeySOH
)

// A terminal is a started screen, with what it has sent and a way to type at it.
type terminal struct {
	tcell.Screen
	t    *testing.T
	keys *io.PipeWriter
	out  *recorder
}

type recorder struct {
	mu   sync.Mutex
	sent bytes.Buffer
	err  error
}

func (r *recorder) Write(p []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.err != nil {
		return 0, r.err
	}
	return r.sent.Write(p)
}

func (r *recorder) fail(err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.err = err
}

// take returns what has been sent since the last call.
func (r *recorder) take() string {
	r.mu.Lock()
	defer r.mu.Unlock()
	defer r.sent.Reset()
	return r.sent.String()
}

// startOurs starts the adapter on an xterm-256color under UTF-8, unless env says otherwise.
func startOurs(t *testing.T, env ...string) *terminal {
	in, keys := io.Pipe()
	out := new(recorder)
	cfg := screen.Config{In: in, Out: out, Lines: lines, Cols: cols, Verbatim: true, Env: withDefaults(env)}
	return start(t, tcellscreen.New(cfg), keys, out)
}

// startTcell is startOurs for tcell's own screen.
func startTcell(t *testing.T, env ...string) *terminal {
	for _, pair := range withDefaults(env) {
		name, value, _ := strings.Cut(pair, "=")
		t.Setenv(name, value)
	}
	in, keys := io.Pipe()
	out := new(recorder)
	s, err := tcell.NewTerminfoScreenFromTty(pipeTTY{in, out})
	if err != nil {
		t.Fatal(err)
	}
	return start(t, s, keys, out)
}

func withDefaults(env []string) []string {
	return append([]string{"TERM=xterm-256color", "LC_ALL=C.UTF-8", "COLORTERM=", "NO_COLOR="}, env...)
}

func start(t *testing.T, s tcell.Screen, keys *io.PipeWriter, out *recorder) *terminal {
	if err := s.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		s.Fini()
		keys.Close()
	})
	term := &terminal{s, t, keys, out}
	term.expect(fmt.Sprintf("resize %dx%d", cols, lines))
	return term
}

type pipeTTY struct {
	*io.PipeReader
	io.Writer
}

func (pipeTTY) Start() error        { return nil }
func (pipeTTY) Stop() error         { return nil }
func (p pipeTTY) Drain() error      { return p.Close() }
func (pipeTTY) NotifyResize(func()) {}
func (pipeTTY) WindowSize() (tcell.WindowSize, error) {
	return tcell.WindowSize{Width: cols, Height: lines}, nil
}

// send types text, without waiting for it to be read.
func (term *terminal) send(text string) {
	go func() { _, _ = io.WriteString(term.keys, text) }() // fails only once the test is over
}

func (term *terminal) next() string {
	term.t.Helper()
	return describe(within(term.t, term.PollEvent))
}

func (term *terminal) expect(events ...string) {
	term.t.Helper()
	for _, want := range events {
		if got := term.next(); got != want {
			term.t.Fatalf("got %s, want %s", got, want)
		}
	}
}

// expectSent checks the bytes since it was last called.
func (term *terminal) expectSent(parts ...string) {
	term.t.Helper()
	sent := term.out.take()
	for _, part := range parts {
		if !strings.Contains(sent, part) {
			term.t.Errorf("%q is not in %q", part, sent)
		}
	}
}

func within[T any](t *testing.T, f func() T) (result T) {
	t.Helper()
	done := make(chan T, 1)
	go func() { done <- f() }()
	select {
	case result = <-done:
	case <-time.After(patience):
		t.Fatal("it did not return")
	}
	return result
}

func describe(ev tcell.Event) string {
	switch ev := ev.(type) {
	case nil:
		return "nil"
	case *tcell.EventKey:
		return fmt.Sprintf("key %s (%d, %q, %d)", ev.Name(), ev.Key(), ev.Rune(), ev.Modifiers())
	case *tcell.EventMouse:
		x, y := ev.Position()
		return fmt.Sprintf("mouse %d,%d buttons %d modifiers %d", x, y, ev.Buttons(), ev.Modifiers())
	case *tcell.EventResize:
		width, height := ev.Size()
		return fmt.Sprintf("resize %dx%d", width, height)
	case *tcell.EventPaste:
		return fmt.Sprint("paste ", ev.Start())
	case *tcell.EventFocus:
		return fmt.Sprint("focus ", ev.Focused)
	case *tcell.EventClipboard:
		return fmt.Sprintf("clipboard %q", ev.Data())
	case *tcell.EventInterrupt:
		return fmt.Sprint("interrupt ", ev.Data())
	case *tcell.EventError:
		return "error " + ev.Error()
	}
	return fmt.Sprintf("%T", ev)
}

func letter(r rune) string { return describe(tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone)) }

func write(s tcell.Screen, x, y int, text string, style tcell.Style) {
	for i, r := range []rune(text) {
		s.SetContent(x+i, y, r, nil, style)
	}
}
