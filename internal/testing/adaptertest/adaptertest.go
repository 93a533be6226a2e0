// Package adaptertest holds what the tests of the two tcell adapters share. It imports no tcell.
package adaptertest

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/screen"
)

// The size of a Line's terminal.
const Lines, Cols = 12, 40

// patience is waited out only by a test that fails.
const patience = 30 * time.Second

// A Recorder keeps what is written to it.
type Recorder struct {
	mu   sync.Mutex
	sent bytes.Buffer
	err  error
}

func (r *Recorder) Write(p []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.err != nil {
		return 0, r.err
	}
	return r.sent.Write(p)
}

// Fail makes every later write fail.
func (r *Recorder) Fail(err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.err = err
}

// Take returns what has been sent since the last call.
func (r *Recorder) Take() string {
	r.mu.Lock()
	defer r.mu.Unlock()
	defer r.sent.Reset()
	return r.sent.String()
}

// A Line is the two streams of a terminal. It is also most of a tcell.Tty.
type Line struct {
	*io.PipeReader
	*Recorder
	Keys *io.PipeWriter
	t    *testing.T
	env  []string
}

// NewLine returns a line to an xterm-256color under UTF-8, unless env says otherwise.
func NewLine(t *testing.T, env ...string) *Line {
	in, keys := io.Pipe()
	t.Cleanup(func() { _ = keys.Close() })
	return &Line{in, new(Recorder), keys, t, append([]string{"TERM=xterm-256color", "LC_ALL=C.UTF-8", "COLORTERM=", "NO_COLOR="}, env...)}
}

// Config describes the line to an adapter.
func (l *Line) Config() screen.Config {
	return screen.Config{In: l.PipeReader, Out: l.Recorder, Lines: Lines, Cols: Cols, Verbatim: true, Env: l.env}
}

// Setenv describes the line to tcell, which reads the process's environment.
func (l *Line) Setenv() {
	for _, pair := range l.env {
		name, value, _ := strings.Cut(pair, "=")
		l.t.Setenv(name, value)
	}
}

func (*Line) Start() error   { return nil }
func (*Line) Stop() error    { return nil }
func (l *Line) Drain() error { return l.Close() }

// Send types text, without waiting for it to be read.
func (l *Line) Send(text string) {
	go func() { _, _ = io.WriteString(l.Keys, text) }() // fails only once the test is over
}

// ExpectSent checks the bytes since they were last taken.
func (l *Line) ExpectSent(parts ...string) {
	l.t.Helper()
	sent := l.Take()
	for _, part := range parts {
		if !strings.Contains(sent, part) {
			l.t.Errorf("%q is not in %q", part, sent)
		}
	}
}

// Answer plays a terminal in the background: whenever one of the questions has been sent, it types its answer.
// It returns a function that stops it. What has been sent is taken.
func (l *Line) Answer(answers map[string]string) (stop func()) {
	done := make(chan struct{})
	var answering sync.WaitGroup
	answering.Go(func() {
		for ticks := time.Tick(time.Millisecond); ; {
			for sent := l.Take(); sent != ""; sent = sent[1:] {
				for question, answer := range answers {
					if strings.HasPrefix(sent, question) {
						_, _ = io.WriteString(l.Keys, answer)
					}
				}
			}
			select {
			case <-ticks:
			case <-done:
				return
			}
		}
	})
	return func() { close(done); answering.Wait() }
}

// InTmux plays the bytes since they were last taken into tmux.
func (l *Line) InTmux() *tmuxtest.Pane {
	file := filepath.Join(l.t.TempDir(), "output")
	if err := os.WriteFile(file, []byte(l.Take()+"\x1b]2;played\a"), 0o600); err != nil {
		l.t.Fatal(err)
	}
	pane := tmuxtest.Start(l.t, Lines, Cols, "sh", "-c", `stty raw -echo; cat "$0"; exec cat`, file)
	pane.WaitQuery("#{pane_title}", "played")
	return pane
}

// Within returns the result of f, and fails the test if that hangs.
func Within[T any](t *testing.T, f func() T) (result T) {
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
