package screen_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

var redLink = window.Style{Pair: color.NewPair(color.Red, color.Default), Link: "https://example.com/"}

func TestCloseResetsThePenAfterAnInlineFrameWasCut(t *testing.T) {
	scr, out := openInline(t)
	scr.Root().PrintAt(0, 0, redLink, strings.Repeat("word", 10))
	out.fails(t, scr.Refresh)
	expectInOrder(t, out.take()[0], "https://example.com/")
	sent := out.during(t, scr.Close)
	expectInOrder(t, sent, "\x1b]8;;\x1b\\", "\n\n")
	expectInOrder(t, sent, "\x1b(B\x1b[m", "\n\n")
	expectNone(t, sent, "A")
}

func TestCloseSendsAllThatAFailedInlineSuspendMissed(t *testing.T) {
	leave := func(suspendFirst bool) string {
		scr, out := openInline(t)
		scr.SetCursor(screen.CursorHidden)
		scr.Root().PrintAt(0, 0, redLink, "red")
		must(t, scr.Refresh())
		if suspendFirst {
			out.fails(t, scr.Suspend)
		}
		return out.during(t, scr.Close)
	}
	if got, want := leave(true), leave(false); got != want {
		t.Errorf("sent %q, want %q", got, want)
	}
}

func TestASecondProbeIsNotMisledByTheFirstsAnswers(t *testing.T) {
	for _, rtt := range []time.Duration{600 * ms, 900 * ms, 3 * time.Second} {
		for _, failures := range []int{1, 2} {
			synctest.Test(t, func(t *testing.T) {
				l := newLink(t, screen.Config{}, route{rate: 1_000_000, rtt: rtt, buffer: sshSized})
				for range failures {
					ctx, cancel := context.WithTimeout(t.Context(), 500*ms)
					_, err := l.Probe(ctx)
					if cancel(); !errors.Is(err, context.DeadlineExceeded) {
						t.Fatalf("a hurried Probe gave %v", err)
					}
				}
				features, err := l.Probe(t.Context())
				if margins, _ := l.Entry().Str("Cmg"); err != nil || features != xtermFeatures || margins == "" {
					t.Errorf("%v after %d failures: %+v, %v, margins %q", rtt, failures, features, err, margins)
				}
			})
		}
	}
}

func TestProbeAsksWhichOfKittysFlagsTook(t *testing.T) {
	for answer, want := range map[string]bool{"\x1b[?31u": true, "\x1b[?1u": false, "\x1b[?0u": false} {
		r := replies{da1: "\x1b[?62;4c", da2: "\x1b[>0;4301;1c", askKitty: "\x1b[?0u"}
		asked := 0
		term := newRemote(t, screen.Config{}, r, func(term *remote, reply string) {
			if reply == r[askKitty] {
				if asked++; asked == 2 {
					reply = answer
				}
			}
			term.send(reply)
		})
		term.SetReports(screen.KittyKeys)
		must(t, term.Refresh())
		term.expectFeatures(t, screen.Features{KittyKeys: want})
		expectInOrder(t, strings.Join(term.take(), ""), "\x1b[>5u", "\x1b[>31u\x1b[?u\x1b[<u", "\x1b[<u\x1b[>5u")
	}
}

func TestAClickKeepsTheRowThatTheScreenHadWhenItWasMade(t *testing.T) {
	term := newRemote(t, screen.Config{}, nil, nil)
	term.SetInline(2)
	term.SetReports(screen.Mouse)
	expectInOrder(t, term.during(t, term.Refresh), "\x1b[6n")
	term.send("\x1b[11;1R")
	logText(t, term.Screen, "one\ntwo\n")
	expectInOrder(t, term.during(t, term.Refresh), "\x1b[6n")
	term.send("\x1b[<0;1;12M\x1b[13;1R\x1b[<0;1;12m")
	for _, want := range []int{1, -1} {
		if ev, err := read(term.Screen); err != nil || ev.Mouse.Y != want {
			t.Errorf("read %+v, %v; want row %d", ev.Mouse, err, want)
		}
	}
}

// On the first line, a cursor position report is also F3 with a modifier.
func TestTheCursorPositionIsAnAnswerOnlyWhileItIsOwed(t *testing.T) {
	term := newRemote(t, screen.Config{}, nil, nil)
	term.SetInline(1)
	term.SetReports(screen.Mouse)
	must(t, term.Refresh())
	term.send("\x1b[R\x1b[1;5R\x1b[1;2R")
	expectKeys(t, term.Screen, input.KEY_F3, input.Shift|input.KEY_F3)
}

func TestLeavingDoesNotWaitForAQuestionThatWasNeverSent(t *testing.T) {
	for name, ask := range map[string]func(*remote) error{
		"a round":    func(term *remote) error { _, err := term.probeWithin(time.Hour); return err },
		"the cursor": (*remote).Refresh,
	} {
		simulate(t, name, func(t *testing.T) {
			term := newRemote(t, screen.Config{}, nil, nil)
			term.SetInline(1)
			term.SetReports(screen.Mouse)
			term.fails(t, func() error { return ask(term) })
			began := time.Now()
			if must(t, term.Close()); time.Since(began) > 0 {
				t.Errorf("Close took %v", time.Since(began))
			}
		})
	}
}

// A gate is an output that takes nothing until it is opened.
type gate struct {
	opened chan struct{}
	tape
}

func (g *gate) Write(p []byte) (int, error) {
	<-g.opened
	return g.tape.Write(p)
}

func TestAFullScrollbackThatIsBeingSentGetsNoBlankLines(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		out := &gate{opened: make(chan struct{})}
		scr := open(t, screen.Config{Out: out, Verbatim: true})
		scr.SetInline(1)
		line := strings.Repeat("x", 4096-65) + ".\n" // with its style it counts for 4 KB
		logText(t, scr, strings.Repeat(line, 8192))
		refreshed := inBackground(t, scr.Refresh)
		synctest.Wait()
		logged := inBackground(t, func() error { _, err := io.WriteString(scr.Scrollback(), "next\n"); return err })
		synctest.Wait()
		close(out.opened)
		must(t, errors.Join(refreshed(), logged(), scr.Refresh()))
		sent := strings.Join(out.take(), "")
		if after := sent[strings.LastIndex(sent, ".\r\n")+3:]; strings.Count(after, "\r\n") != 1 || !strings.Contains(after, "next\r\n") {
			t.Errorf("after the last long line came %q", after)
		}
	})
}
