package screen_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os/exec"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

var (
	slowRoute = route{rate: 6400, rtt: 100 * ms, buffer: sshSized}
	rgbPair   = color.NewPair(color.RGB(1, 2, 3), color.Default)
)

// behind returns an adaptive screen that has learnt all, and whose link is then some seconds behind.
func behind(t *testing.T, inlineLines int) *link {
	l := newLink(t, adaptive, slowRoute)
	l.SetInline(inlineLines)
	must(t, l.Refresh())
	time.Sleep(10 * time.Second)
	waves.draw(l.Root(), 1)
	if inlineLines > 0 {
		logText(t, l.Screen, strings.Repeat("a line of the log\n", 500))
	}
	must(t, l.Refresh())
	time.Sleep(frameTime)
	l.with(func() { l.written, l.shown, l.scanned = l.written[len(l.shown):], nil, 0 })
	return l
}

// later returns what is written during a call and in the minute after it.
func (l *link) later(t *testing.T, call func() error) string {
	t.Helper()
	before := len(l.sent())
	must(t, call())
	time.Sleep(time.Minute)
	return strings.ReplaceAll(strings.ReplaceAll(l.sent()[before:], askStatus, ""), da2, "")
}

func TestTheWaitingFrameHoldsWhatCameBeforeItsRefresh(t *testing.T) {
	for name, meanwhile := range map[string]func(*link){
		"nothing":   func(*link) {},
		"a resize":  func(l *link) { l.Resize(20, 60) },
		"SetInline": func(l *link) { l.SetInline(2) },
	} {
		simulate(t, name, func(t *testing.T) {
			l := behind(t, 0)
			sent := l.later(t, func() error {
				for _, text := range []string{"SKIPPED", "NEWEST世界e\u0301"} {
					l.Root().PrintAt(3, 0, window.Style{Link: "https://" + text[:3]}, text)
					must(t, l.Refresh())
				}
				if last, _ := l.Sent(); last != 0 {
					t.Errorf("a frame that waits has sent %d bytes", last)
				}
				l.Root().PrintAt(4, 0, window.Style{}, "UNFINISHED")
				l.SetTitle("UNFINISHED")
				l.Beep()
				meanwhile(l)
				return nil
			})
			expectInOrder(t, sent, "https://NEW", "NEWEST世界e\u0301")
			expectNone(t, sent, "SKIPPED", "UNFINISHED", "\a", "?1049l")
			if last, _ := l.Sent(); last == 0 {
				t.Error("the frame has gone, and Sent does not count it")
			}
		})
	}
}

func TestOnlyFramesAreSkipped(t *testing.T) {
	for name, end := range map[string]func(*link) error{
		"waiting": func(*link) error { return nil },
		"Close":   (*link).Close, "Suspend": (*link).Suspend,
		"Run": func(l *link) error { _ = l.Run(exec.Command("/")); return l.Suspend() },
	} {
		simulate(t, name, func(t *testing.T) {
			l := behind(t, 2)
			sent := l.later(t, func() error {
				for n := range 3 {
					logText(t, l.Screen, fmt.Sprintf("log%d\n", n))
					l.Root().At(0, 0).Print(strings.Repeat(fmt.Sprint("X", n), 3))
					l.Beep()
					must(t, errors.Join(l.SetClipboard(fmt.Sprint("cb", n)), l.Send("mc0"), l.Refresh()))
				}
				return end(l)
			})
			expectInOrder(t, sent, "log0", "log1", "log2", "X2X2X2", "\a", "Y2Iw", "\x1b[i", "\a", "Y2Ix", "\x1b[i", "\a", "Y2Iy", "\x1b[i")
			expectNone(t, sent, "X0", "X1")
		})
	}
}

func TestClosingSendsNoFrameThatWouldVanish(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := behind(t, 0)
		l.Root().At(3, 0).Print("LAST")
		must(t, l.Refresh())
		l.expectNothingLeft(t)
		expectNone(t, l.sent(), "LAST")
	})
}

func TestAWriteThatFailsLaterIsReportedByTheNextCall(t *testing.T) {
	for name, call := range map[string]func(*link) error{"Refresh": (*link).Refresh, "Suspend": (*link).Suspend, "Close": (*link).Close} {
		simulate(t, name, func(t *testing.T) {
			l := behind(t, 0)
			l.Root().At(3, 0).Print("LOST")
			must(t, l.Refresh())
			l.with(func() { l.fault = io.ErrClosedPipe })
			time.Sleep(time.Minute)
			l.with(func() { l.fault = nil })
			if err := call(l); !errors.Is(err, io.ErrClosedPipe) {
				t.Errorf("the error is %v", err)
			}
			if name == "Refresh" {
				expectInOrder(t, l.sent(), "LOST")
			}
		})
	}
}

func TestAHeldKeyStopsWhenItIsLetGo(t *testing.T) {
	for _, buffer := range []int{0, 4096, sshSized} {
		simulate(t, fmt.Sprint(buffer), func(t *testing.T) {
			r := route{rate: 12_000, rtt: 50 * ms, buffer: buffer}
			l := newLink(t, adaptive, r)
			const repeats = 200
			var letGo time.Time
			go func() {
				for range repeats {
					time.Sleep(30 * ms)
					letGo = time.Now()
					l.send("x")
				}
			}()
			for n := 1; n <= repeats; n++ {
				expectKeys(t, l.Screen, 'x')
				scrolling.draw(l.Root(), n)
				l.stamp(n, n)
				must(t, l.Refresh())
			}
			time.Sleep(time.Minute)
			l.with(func() {
				if last := l.stamps[len(l.stamps)-1]; last.keys != repeats || last.at.Sub(letGo) > r.bound(scrolling) {
					t.Errorf("the last frame shows %d keys, %v after the last", last.keys, last.at.Sub(letGo))
				}
			})
		})
	}
}

func TestEveryFrameIsWrittenAtOnceToATerminalCloseBy(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := newLink(t, adaptive, route{rate: 50_000_000, buffer: 4096})
		for n := range 200 {
			waves.draw(l.Root(), n)
			l.stamp(n, 0)
			must(t, l.Refresh())
			l.with(func() {
				if recent := string(l.written[max(len(l.written)-2*waves.size, 0):]); !strings.Contains(recent, fmt.Sprintf("stamp:%d:", n)) {
					t.Fatalf("frame %d was not written when Refresh returned", n)
				}
			})
		}
	})
}

func TestAnAdaptiveScreenLearnsAndThenAsksAQuietProgramNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := newLink(t, screen.Config{Env: []string{"TERM=xterm-256color", "CURSES_ADAPTIVE=1"}}, slowRoute)
		if time.Sleep(time.Minute); l.sent() != "" {
			t.Fatalf("before any Refresh it sent %q", l.sent())
		}
		l.Root().PrintAt(0, 0, window.Style{Pair: rgbPair}, "coloured")
		began := time.Now()
		if must(t, l.Refresh()); time.Since(began) > 0 {
			t.Errorf("the first Refresh took %v", time.Since(began))
		}
		time.Sleep(time.Minute)
		expectInOrder(t, l.sent(), "38;5;", "coloured", askMargins, "38;2;1;2;3", "coloured")
		if margins, _ := l.Entry().Str("Cmg"); margins == "" {
			t.Error("the entry has no margins")
		}
		asked := l.asked
		for n := range 1000 {
			l.Root().At(1, 0).Printf("%d seconds", n*n*n)
			must(t, l.Refresh())
			time.Sleep(time.Second / 10)
		}
		began = time.Now()
		if must(t, l.Close()); l.asked != asked || time.Since(began) > 0 {
			t.Errorf("a clock was asked %d bytes of questions, and Close took %v", l.asked-asked, time.Since(began))
		}
	})
}

func TestAnAdaptiveScreenAsksNothingWhereItCannot(t *testing.T) {
	silent, _ := io.Pipe()
	defer silent.Close()
	for _, cfg := range []screen.Config{{Term: "xterm-256color"}, {Term: "unheard-of", In: silent}, {Term: "vt100", Capabilities: "u7@, u9@", In: silent}} {
		var outputs [2]string
		for i := range outputs {
			out := new(tape)
			cfg.Out, cfg.Adaptive = out, i == 1
			scr := open(t, cfg)
			for n := range 5 {
				scrolling.draw(scr.Root(), n)
				outputs[i] += out.during(t, scr.Refresh)
			}
			outputs[i] += out.during(t, scr.Close)
		}
		if outputs[0] != outputs[1] {
			t.Errorf("%s is sent %q, and without pacing %q", cfg.Term, outputs[1], outputs[0])
		}
	}
}

func TestAnswersDoNotDisturbTheKeys(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := behind(t, 0) // answers now come ten times a second
		sent := time.Now()
		l.send("\x1b")
		if expectKeys(t, l.Screen, input.KEY_ESC); time.Since(sent) > slowRoute.rtt/2+50*ms {
			t.Errorf("Esc took %v", time.Since(sent))
		}
		for _, part := range []string{"\x1b[200~one \xe4", "\xb8\x96 two", "\x1b[201~\xc3", "\xa9\x1b[<0;3", ";4M"} {
			l.send(part)
			time.Sleep(200 * ms)
		}
		for _, want := range []input.Event{{Key: input.KEY_PASTE, Text: "one 世 two"}, {Key: 'é'}, {Key: input.KEY_MOUSE, Mouse: input.Mouse{Y: 3, X: 2, Action: input.Press, Button: 1}}} {
			if ev, err := read(l.Screen); err != nil || ev != want {
				t.Errorf("read %+v, %v; want %+v", ev, err, want)
			}
		}
		time.Sleep(time.Minute)
		l.send(status + "\x1b[200~" + status + "\x1b[201~") // nothing is owed now, so only the first is an answer
		if ev, err := read(l.Screen); err != nil || ev.Key != input.KEY_PASTE {
			t.Errorf("read %+v, %v", ev, err)
		}
		expectNoEvent(t, l.Screen)
	})
}

func TestProbeBesidePacing(t *testing.T) {
	for _, after := range []time.Duration{0, 3 * time.Second} {
		synctest.Test(t, func(t *testing.T) {
			l := newLink(t, adaptive, slowRoute)
			var features screen.Features
			probed := inBackground(t, func() (err error) {
				time.Sleep(after)
				features, err = l.Probe(t.Context())
				return err
			})
			l.play(t, new(typing), waves, 10*time.Second)
			if err := probed(); err != nil || features != xtermFeatures {
				t.Errorf("Probe: %+v, %v", features, err)
			}
			l.expectNothingLeft(t)
		})
	}
}

func TestUnreadEventsDoNotFreezeAnAdaptiveScreen(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := newLink(t, adaptive, route{rate: 2_000_000, rtt: 20 * ms, buffer: sshSized})
		const typed = 50_000
		for n := range 300 {
			if n == 60 {
				l.send(strings.Repeat("k", typed))
			}
			scrolling.draw(l.Root(), n)
			l.stamp(n, 0)
			must(t, l.Refresh())
			time.Sleep(frameTime)
		}
		if count, _ := l.skipped(0); count > 60 || l.unread == 0 {
			t.Errorf("%d frames were skipped, and %d pieces of input are left unread", count, l.unread)
		}
		l.expectNothingLeft(t)
	})
}

// A quickTerminal answers each question at once, and allocates nothing.
type quickTerminal struct{ keys net.Conn }

var statusBytes, modelBytes = []byte(status), []byte(xtermReplies[da2])

func (q quickTerminal) Write(p []byte) (int, error) {
	for rest := p; ; {
		start, size := nextSequence(rest)
		switch sequence := rest[start : start+size]; {
		case size == 0:
			return len(p), nil
		case string(sequence) == askStatus:
			_, _ = q.keys.Write(statusBytes)
		case string(sequence) == da2:
			_, _ = q.keys.Write(modelBytes)
		case string(sequence) == da1:
			_, _ = io.WriteString(q.keys, xtermReplies[da1])
		}
		rest = rest[start+size:]
	}
}

func TestAnAdaptiveFrameDoesNotAllocate(t *testing.T) {
	in, keys := net.Pipe()
	defer keys.Close()
	scr := open(t, screen.Config{Adaptive: true, In: in, Out: quickTerminal{keys}})
	n := 0
	frame := func() {
		n++
		waves.draw(scr.Root(), n%8)
		must(t, scr.Refresh())
	}
	for range 100 {
		frame()
	}
	if allocs := testing.AllocsPerRun(100, frame); allocs != 0 {
		t.Errorf("%v allocations a frame", allocs)
	}
}

func TestLeavingTakesInTheReportsThatAreOnTheirWay(t *testing.T) {
	const keys, mouse = screen.KeyReleases, screen.Motion
	for name, c := range map[string]struct {
		reports     screen.Reports
		before, end string
	}{
		"a key":                    {keys, "\x1b[113;;113u", "\x1b[113;1:3u"},
		"Ctrl":                     {keys, "\x1b[57442;5u\x1b[113;5u\x1b[113;5:3u", "\x1b[57442;1:3u"},
		"a button":                 {mouse, "\x1b[<0;5;5M", "\x1b[<0;5;5m"},
		"a moving mouse":           {mouse, "\x1b[<35;5;5M", "\x1b[<35;6;5M"},
		"a key that was let go":    {keys, "\x1b[113;;113u\x1b[113;1:3u", ""},
		"keys without releases":    {keys, "\x1b[Aq", ""},
		"kitty's keys alone":       {screen.KittyKeys, "\x1b[113;5u", ""},
		"a click that is finished": {mouse, "\x1b[<0;5;5M\x1b[<0;5;5m", ""},
	} {
		for _, leave := range []func(*link) error{(*link).Close, (*link).Suspend} {
			simulate(t, name, func(t *testing.T) {
				l := newLink(t, screen.Config{}, route{rate: 1_000_000, rtt: 200 * ms, buffer: sshSized})
				l.SetReports(c.reports)
				must(t, l.Refresh())
				l.send(c.before)
				if c.end != "" {
					time.AfterFunc(80*ms, func() { l.send(c.end) })
				}
				time.Sleep(101 * ms)
				began, before := time.Now(), len(l.sent())
				must(t, leave(l))
				took, sent := time.Since(began), l.sent()[before:]
				synctest.Wait()
				if c.end == "" {
					expectNone(t, sent, da1)
				} else {
					expectInOrder(t, sent, map[screen.Reports]string{keys: "\x1b[<u", mouse: "?1003l"}[c.reports], da1, "?1049l")
				}
				if l.with(func() { before = l.unread }); before > 0 || (took > 0) != (c.end != "") || took > 210*ms {
					t.Errorf("leaving took %v, and left %d reports", took, before)
				}
			})
		}
	}
}

func TestLeavingGivesASilentTerminalAShortTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		term := newRemote(t, screen.Config{}, nil, nil)
		term.SetReports(screen.Mouse)
		must(t, term.Refresh())
		term.send("\x1b[<0;5;5M")
		expectKeys(t, term.Screen, input.KEY_MOUSE)
		began := time.Now()
		if expectInOrder(t, term.during(t, term.Close), da1, "?1049l"); time.Since(began) > time.Second {
			t.Errorf("Close took %v", time.Since(began))
		}
	})
}

// These outputs take seconds on a slow link, and have no room for a question.
var longOutputs = map[string]func(*link) error{
	"the clipboard": func(l *link) error { return errors.Join(l.SetClipboard(strings.Repeat("x", 20_000)), l.Refresh()) },
	"WriteRaw": func(l *link) error {
		_, err := l.WriteRaw([]byte(strings.Repeat("x", 20_000)))
		scrolling.draw(l.Root(), 1)
		return errors.Join(err, l.Refresh())
	},
}

func TestLeavingAfterALongOutputLeavesNoAnswer(t *testing.T) {
	simulate(t, "scrollback that waits", func(t *testing.T) {
		l := behind(t, 2)
		logText(t, l.Screen, strings.Repeat("a line of the log\n", 2000)+"the last line\n")
		must(t, l.Refresh())
		l.expectNothingLeft(t)
		expectInOrder(t, l.sent(), "the last line")
	})
	simulate(t, "a Probe that has timed out", func(t *testing.T) {
		l := behind(t, 2)
		time.Sleep(10 * time.Second)
		logText(t, l.Screen, strings.Repeat("a line of the log\n", 1000))
		must(t, longOutputs["the clipboard"](l))
		ctx, cancel := context.WithTimeout(t.Context(), ms)
		defer cancel()
		if _, err := l.Probe(ctx); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("Probe returns %v", err)
		}
		l.expectNothingLeft(t)
	})
	for _, pause := range []time.Duration{0, 8 * time.Second} {
		simulate(t, fmt.Sprint("scrollback that has been on its way for ", pause), func(t *testing.T) {
			l := newLink(t, adaptive, slowRoute)
			l.SetInline(2)
			for range 2 {
				logText(t, l.Screen, strings.Repeat("a line of the log\n", 5000)) // the link needs a quarter of a minute
				must(t, l.Refresh())
			}
			time.Sleep(pause)
			_, err := l.WriteRaw(nil) // this sends the second frame, however slow the link
			must(t, err)
			l.expectNothingLeft(t)
		})
	}
	for name, write := range longOutputs {
		simulate(t, name, func(t *testing.T) {
			l := newLink(t, adaptive, slowRoute)
			must(t, l.Refresh())
			time.Sleep(10 * time.Second) // the program has been too quiet for the link to be measured
			must(t, write(l))
			l.expectNothingLeft(t)
		})
	}
}

func TestProbeWaitsBehindALongOutput(t *testing.T) {
	for name, write := range longOutputs {
		simulate(t, name, func(t *testing.T) {
			l := newLink(t, adaptive, slowRoute)
			must(t, l.Refresh()) // its questions are still unanswered when Probe asks
			must(t, write(l))
			if features, err := l.Probe(t.Context()); err != nil || features.Terminal == "" {
				t.Errorf("Probe returns %+v and %v", features, err)
			}
		})
	}
}
