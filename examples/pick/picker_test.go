package main

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
)

// start runs a picker, and returns a function that waits for its result.
func start(t *testing.T, src io.Reader) (*screentest.Terminal, func() (string, error)) {
	term := screentest.New(t, screen.Config{})
	var choice string
	wait := term.Run(func(scr *screen.Screen) (err error) {
		choice, err = pick(scr, src)
		return err
	})
	return term, func() (string, error) {
		err := wait()
		return choice, err
	}
}

func TestFiltersLinesWhileTheyArrive(t *testing.T) {
	r, w := io.Pipe()
	defer w.Close()
	term, result := start(t, iotest.OneByteReader(r))
	fmt.Fprint(w, "red apple\r\npear\n\n")
	term.Type("LE ap")
	term.Expect("> LE ap                1/2+", "  red apple")
	term.ExpectCursor(0, 7)
	fmt.Fprint(w, "Maple")
	w.Close()
	term.Expect("> LE ap                2/3", "  red apple", "  Maple")
	term.Press(input.KEY_DOWN, input.KEY_DOWN, input.KEY_ENTER)
	if choice, err := result(); choice != "Maple" || err != nil {
		t.Errorf("got %q, %v", choice, err)
	}
}

func TestKeysThatAreAheadOfTheLinesWaitForThem(t *testing.T) {
	const up, down = "\x1b[A", "\x1b[B"
	for typed, want := range map[string]string{down + down: "3", "\x1b[6~" + up: "15", up + down: "2", down + "1" + down: "15"} {
		r, w := io.Pipe()
		term, result := start(t, iotest.OneByteReader(r))
		term.Type(typed + " \r")
		term.ExpectCursor(0, 3+strings.Count(typed, "B1"))
		go func() { fmt.Fprint(w, "1\n2\n3\n15\n6\n"); w.Close() }()
		if choice, err := result(); choice != want || err != nil {
			t.Errorf("%q chooses %q, %v; want %q", typed, choice, err, want)
		}
		r.Close()
	}
}

func TestEnterTakesWhatIsShownThoughThePipeStaysOpen(t *testing.T) {
	r, w := io.Pipe()
	defer w.Close()
	term, result := start(t, r)
	fmt.Fprint(w, "a\nb\n")
	term.ExpectText("2/2+")
	term.Press(input.KEY_NPAGE, input.KEY_ENTER)
	if choice, err := result(); choice != "b" || err != nil {
		t.Errorf("got %q, %v", choice, err)
	}
}

func TestEndsWithoutAChoice(t *testing.T) {
	term, result := start(t, strings.NewReader("a\n"))
	term.Press('x', input.KEY_ENTER, input.KEY_ESC)
	if _, err := result(); !errors.Is(err, errCancelled) {
		t.Errorf("Esc gave %v", err)
	}
	for want, src := range map[error]io.Reader{errNoLines: strings.NewReader("\n"), io.ErrNoProgress: iotest.ErrReader(io.ErrNoProgress)} {
		_, result = start(t, src)
		if _, err := result(); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

// yes is an endless input of short lines.
type yes struct{}

func (yes) Read(p []byte) (int, error) { return copy(p, strings.Repeat("y\n", len(p)/2)), nil }

func TestTheLimitCountsTheMemoryOfShortLines(t *testing.T) {
	const limit = 1 << 20
	batches := readLines(t.Context(), yes{}, limit)
	var last batch
	lines := 0
	for last.err == nil {
		last = <-batches
		lines += len(last.lines)
	}
	if lines > limit/16 || !strings.Contains(last.err.Error(), "1 MB") { // a string's header alone takes 16 bytes
		t.Errorf("read %d lines, and then %v", lines, last.err)
	}
}

func TestAMillionLinesInTmuxLeaveOnlyTheChoice(t *testing.T) {
	program := tmuxtest.Build(t, ".")
	pane := tmuxtest.Shell(t, 14, 60)
	pane.Type(fmt.Sprintf("p='%s'\rclear; seq 8; echo \"got $(seq 1000000 | $p)\"\r", program))
	pane.WaitFor("1000000/1000000")
	pane.Type("99999")
	pane.WaitFor(" 19/1000000")
	pane.Resize(14, 25)
	pane.Press("Down", "Enter")
	pane.WaitFor("got")
	want := "1\n2\n3\n4\n5\n6\n7\n8\ngot 199999\n$"
	pane.WaitUntil(want, func(string) bool {
		return strings.HasSuffix(strings.TrimSpace(pane.Tmux("capture-pane", "-p", "-S-")), want)
	})
}
