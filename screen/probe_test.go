package screen_test

import (
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

// replies maps each query that a terminal answers to its answer.
type replies map[string]string

const (
	da1, da2, xtversion = "\x1b[c", "\x1b[>c", "\x1b[>0q"
	askFg, askBg        = "\x1b]10;?\x1b\\", "\x1b]11;?\x1b\\"
	askMargins, askSync = "\x1b[?69$p", "\x1b[?2026$p"
	askGraphemes        = "\x1b[?2027$p"
	askKitty            = "\x1b[?u"
)

// xtermReplies were recorded from xterm 379.
var xtermReplies = replies{
	da1: "\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c", da2: "\x1b[>41;379;0c", xtversion: "\x1bP>|XTerm(379)\x1b\\",
	askFg: "\x1b]10;rgb:0000/0000/0000\x1b\\", askBg: "\x1b]11;rgb:ffff/ffff/ffff\x1b\\",
	askMargins: "\x1b[?69;2$y", askSync: "\x1b[?2026;0$y", askGraphemes: "\x1b[?2027;0$y",
}

var (
	xtermFeatures = screen.Features{Terminal: "XTerm(379)", Foreground: color.RGB(0, 0, 0), Background: color.RGB(255, 255, 255)}
	anySequence   = regexp.MustCompile(`\x1b\[[ -?]*[@-~]|\x1b\][^\x1b]*\x1b\\`)
)

// A remote is a terminal at the far end of two streams that have no deadlines, like an ssh channel.
type remote struct {
	*screen.Screen
	tape
	keys *io.PipeWriter

	replies replies
	answers chan string
}

// newRemote returns a screen whose terminal hands each answer to say, in order.
func newRemote(t *testing.T, cfg screen.Config, r replies, say func(term *remote, answer string)) *remote {
	in, keys := io.Pipe()
	term := &remote{keys: keys, replies: r, answers: make(chan string, 100)}
	var talking sync.WaitGroup
	talking.Go(func() {
		for answer := range term.answers {
			say(term, answer)
		}
	})
	t.Cleanup(func() { _ = keys.Close(); close(term.answers); talking.Wait() })
	cfg.In, cfg.Out = in, term
	term.Screen = open(t, cfg)
	return term
}

func (term *remote) Write(p []byte) (int, error) {
	for _, query := range anySequence.FindAllString(string(p), -1) {
		if answer, ok := term.replies[query]; ok {
			term.answers <- answer
		}
	}
	return term.tape.Write(p)
}

func (term *remote) send(text string) { _, _ = io.WriteString(term.keys, text) }

func (term *remote) probeWithin(limit time.Duration) (screen.Features, error) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	return term.Probe(ctx)
}

func (term *remote) expectFeatures(t *testing.T, want screen.Features) {
	t.Helper()
	if got, err := term.probeWithin(time.Hour); err != nil || got != want {
		t.Fatalf("Probe: %+v, %v; want %+v", got, err, want)
	}
}

func (term *remote) expectTimeout(t *testing.T) {
	t.Helper()
	start, entry := time.Now(), term.Entry()
	got, err := term.probeWithin(100 * time.Millisecond)
	if !errors.Is(err, context.DeadlineExceeded) || got != (screen.Features{}) || term.Entry() != entry {
		t.Fatalf("Probe: %+v, %v", got, err)
	}
	if took := time.Since(start); took != 100*time.Millisecond {
		t.Errorf("Probe took %v", took)
	}
}

func (term *remote) expectSilence(t *testing.T) {
	t.Helper()
	time.Sleep(time.Hour)
	expectNoEvent(t, term.Screen)
}

// amendments lists the capabilities of Probe's that an entry has.
func (term *remote) amendments() (names []string) {
	for _, name := range []string{"Cmg", "Sync", "Genuine", "Tc", "Smulx", "Setulc"} {
		if value, _ := term.Entry().Str(name); value != "" || term.Entry().Flag(name) {
			names = append(names, name)
		}
	}
	return names
}

func TestProbeOfKnownTerminals(t *testing.T) {
	csi := func(s string) string { return "\x1b[" + s }
	named := func(s string) string { return "\x1bP>|" + s + "\x1b\\" }
	risky := []string{askMargins, askSync, askGraphemes, askKitty}
	for name, test := range map[string]struct {
		replies  replies
		features screen.Features
		gains    string
		mistakes []string // queries that it prints or obeys as something else
	}{
		"xterm": {xtermReplies, xtermFeatures, "Cmg Genuine Tc", nil},
		"xterm as a VT340": {
			replies{da1: csi("?63;1;2;4c"), da2: csi(">19;379;0c"), xtversion: named("XTerm(379)"), askMargins: csi("?69;0$y")},
			screen.Features{Terminal: "XTerm(379)"}, "Genuine Tc", nil,
		},
		"xterm.js": {
			replies{da1: csi("?1;2c"), da2: csi(">0;276;0c"), askMargins: csi("?69;0$y"), askSync: csi("?2026;2$y")},
			screen.Features{Terminal: "xterm.js"}, "Sync Genuine Tc", nil,
		},
		"VTE": {
			replies{da1: csi("?65;1;9c"), da2: csi(">65;7006;1c"), askMargins: csi("?69;4$y"), askSync: csi("?2026;4$y")},
			screen.Features{Terminal: "VTE"}, "Genuine Tc Smulx Setulc", nil,
		},
		"kitty": {
			replies{da1: csi("?62;c"), da2: csi(">1;4000;26c"), xtversion: named("kitty(0.26.5)"), askSync: csi("?2026;2$y"), askKitty: csi("?0u")},
			screen.Features{Terminal: "kitty(0.26.5)", KittyKeys: true}, "Sync Genuine Tc Smulx Setulc", nil,
		},
		"foot": {
			replies{da1: csi("?62;4;22c"), da2: csi(">1;011301;0c"), xtversion: named("foot(1.13.1)"), askBg: "\x1b]11;rgb:1/22/333\a"},
			screen.Features{Terminal: "foot(1.13.1)", Background: color.RGB(0x11, 0x22, 0x33)}, "Genuine Tc", nil,
		},
		"Ghostty": {
			replies{da1: csi("?62;22c"), da2: csi(">1;10;0c"), xtversion: named("ghostty 1.1.0"), askMargins: csi("?69;2$y"), askGraphemes: csi("?2027;1$y")},
			screen.Features{Terminal: "ghostty 1.1.0", Graphemes: true}, "Cmg Genuine Tc Smulx Setulc", nil,
		},
		"one that lists OSC 52": {replies{da1: csi("?62;22;52c"), da2: csi(">1;10;0c")}, screen.Features{Clipboard: true}, "", nil},
		"SwiftTerm": {
			replies{da1: csi("?65;4;1c"), da2: csi(">65;20;1c"), askMargins: csi("?69;2$y")}, screen.Features{Terminal: "SwiftTerm"}, "", nil,
		},
		"tmux": {
			replies{da1: csi("?1;2c"), da2: csi(">84;0;0c"), xtversion: named("tmux 3.3a")},
			screen.Features{Terminal: "tmux 3.3a"}, "Tc Smulx Setulc", nil,
		},
		"mosh":              {replies{da1: csi("?62c"), da2: csi(">1;10;0c")}, screen.Features{}, "", nil},
		"PuTTY":             {replies{da1: csi("?6c"), da2: csi(">0;136;0c")}, screen.Features{}, "", risky},
		"Terminal.app":      {replies{da1: csi("?1;2c"), da2: csi(">1;95;0c")}, screen.Features{}, "", risky},
		"st":                {replies{da1: csi("?6c")}, screen.Features{}, "", append(risky, xtversion)},
		"DA2 taken for DA1": {replies{da1: csi("?1;2c"), da2: csi("?1;2c")}, screen.Features{}, "", risky},
		"nonsense": {
			replies{da1: csi("?c"), da2: csi(">;;99999999999999999999c"), xtversion: named("(\u009b\x7f"), askBg: "\x1b]11;rgb:fffff//\a"},
			screen.Features{Terminal: "("}, "", nil,
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				term, start := newRemote(t, screen.Config{}, test.replies, (*remote).send), time.Now()
				term.expectFeatures(t, test.features)
				if took := time.Since(start); took != 0 {
					t.Errorf("Probe waited %v for an answer that would not come", took)
				}
				if got := strings.Join(term.amendments(), " "); got != test.gains {
					t.Errorf("the entry has %q, want %q", got, test.gains)
				}
				expectNone(t, strings.Join(term.take(), ""), test.mistakes...)
				term.expectSilence(t)
			})
		})
	}
}

func TestTheAnswersAreUsedAndCapabilitiesHaveTheLastWord(t *testing.T) {
	for capabilities, want := range map[string][]string{"": {"\x1b[59b", "38;2;1;2;3"}, "rep@, Tc@, Cmg@": nil} {
		term := newRemote(t, screen.Config{Capabilities: capabilities}, xtermReplies, (*remote).send)
		term.Root().PrintAt(0, 0, window.Style{Pair: color.NewPair(color.RGB(1, 2, 3), color.Default)}, strings.Repeat("=", 60))
		expectNone(t, term.during(t, term.Refresh), "\x1b[59b", "38;2;")
		term.expectFeatures(t, xtermFeatures)
		sent := term.during(t, term.Refresh)
		if want == nil {
			expectNone(t, sent, "\x1b[59b", "38;2;")
		}
		for _, part := range want {
			expectInOrder(t, sent, part)
		}
		if direct := term.Colors() == 1<<24; direct != (want != nil) || slices.Contains(term.amendments(), "Cmg") != direct {
			t.Errorf("%q: %d colours, and %v", capabilities, term.Colors(), term.amendments())
		}
		term.expectFeatures(t, xtermFeatures)
		if sent := term.during(t, term.Refresh); sent != "" {
			t.Errorf("the same answers again cost %q", sent)
		}
	}
}

func TestProbeChangesNothingInHowTheTerminalIsLeft(t *testing.T) {
	var farewells [2]string
	for i := range farewells {
		term := newRemote(t, screen.Config{}, xtermReplies, (*remote).send)
		term.SetCursor(screen.CursorHidden)
		must(t, term.Refresh())
		if i == 1 {
			term.expectFeatures(t, xtermFeatures)
		}
		farewells[i] = term.during(t, term.Close)
	}
	expectInOrder(t, farewells[1], anySequence.FindAllString(farewells[0], -1)...)
}

func TestSlowAnswersMixWithKeys(t *testing.T) {
	for _, gap := range []time.Duration{0, time.Millisecond, 60 * time.Millisecond, 400 * time.Millisecond} {
		synctest.Test(t, func(t *testing.T) {
			answered := 0
			term := newRemote(t, screen.Config{}, xtermReplies, func(term *remote, answer string) {
				for _, keys := range []string{"\x1b", "[", "\x1b[1;5R\x1bx\x1b[", "é\x1b"} {
					time.Sleep(60 * time.Millisecond)
					term.send(keys)
				}
				answered++
				for i := range len(answer) {
					time.Sleep(gap)
					term.send(answer[i : i+1])
				}
				term.send("z")
			})
			term.expectFeatures(t, xtermFeatures)
			for range answered {
				expectKeys(t, term.Screen, input.KEY_ESC, '[', input.Ctrl|input.KEY_F3, input.Alt|'x', input.Alt|'[', 'é', input.KEY_ESC, 'z')
			}
			term.expectSilence(t)
		})
	}
}

func TestAnswersPassAFullQueueButStayInAPaste(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const keys, text = 5000, "a\x1b[?1;2cb"
		term := newRemote(t, screen.Config{}, xtermReplies, func(term *remote, answer string) {
			if answer == xtermReplies[da2] {
				term.send(strings.Repeat("k", keys) + "\x1b[200~" + text + "\x1b[201~")
			}
			term.send(answer)
		})
		term.expectFeatures(t, xtermFeatures)
		expectKeys(t, term.Screen, slices.Repeat([]input.Key{'k'}, keys)...)
		if ev, err := read(term.Screen); err != nil || ev.Text != text {
			t.Errorf("read %+v, %v", ev, err)
		}
	})
}

func TestLateAnswersAreNoEvents(t *testing.T) {
	for _, stallAt := range []int{0, 3, 4, 5, 9} {
		synctest.Test(t, func(t *testing.T) {
			term := newRemote(t, screen.Config{}, xtermReplies, func(term *remote, answer string) {
				term.send(answer[:stallAt])
				time.Sleep(time.Minute)
				term.send(answer[stallAt:] + "k")
			})
			term.expectTimeout(t)
			time.Sleep(time.Hour)
			expectKeys(t, term.Screen, 'k', 'k', 'k', 'k')
			term.expectSilence(t)
		})
	}
}

func TestATerminalThatMissedTheFirstProbe(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		term := newRemote(t, screen.Config{}, nil, (*remote).send)
		term.expectTimeout(t)
		time.Sleep(time.Minute)
		start := time.Now()
		term.send("\x1b")
		expectKeys(t, term.Screen, input.KEY_ESC)
		if took := time.Since(start); took != 50*time.Millisecond {
			t.Errorf("Esc took %v", took)
		}
		term.replies = xtermReplies
		term.expectFeatures(t, xtermFeatures)
		term.expectSilence(t)
	})
}

func TestARelayedBackgroundIsAwaited(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		term := newRemote(t, screen.Config{Term: "screen-256color"}, replies{da1: "\x1b[?1;2c", da2: "\x1b[>83;40900;0c"}, (*remote).send)
		time.AfterFunc(30*time.Millisecond, func() { term.send(xtermReplies[askBg]) })
		term.expectFeatures(t, screen.Features{Terminal: "GNU screen", Background: xtermFeatures.Background})
	})
}

func TestLeavingWaitsBrieflyForAnswers(t *testing.T) {
	for delay, want := range map[time.Duration]time.Duration{300 * time.Millisecond: 200 * time.Millisecond, time.Hour: 750 * time.Millisecond} {
		for _, leave := range []func(*screen.Screen) error{(*screen.Screen).Close, (*screen.Screen).Suspend} {
			synctest.Test(t, func(t *testing.T) {
				term := newRemote(t, screen.Config{}, replies{da1: "\x1b[?6c"}, func(term *remote, answer string) {
					time.Sleep(delay)
					term.send(answer)
				})
				term.expectTimeout(t)
				start := time.Now()
				must(t, leave(term.Screen))
				if took := time.Since(start); took != want {
					t.Errorf("with answers after %v, leaving took %v", delay, took)
				}
			})
		}
	}
}

func TestProbeAsksNothingWhereItCannot(t *testing.T) {
	for _, cfg := range []screen.Config{
		{Term: "vt100", In: strings.NewReader("")},
		{Term: "linux", In: strings.NewReader("")},
		{Term: "xterm", In: strings.NewReader(""), Env: []string{"INSIDE_EMACS=28.2,term:0.96"}},
		{Term: "xterm"},
	} {
		out := new(tape)
		cfg.Out = out
		if got, err := open(t, cfg).Probe(t.Context()); err != nil || got != (screen.Features{}) || out.take() != nil {
			t.Errorf("%+v: %+v, %v", cfg, got, err)
		}
	}
}

func TestProbeEndsWithTheScreen(t *testing.T) {
	for want, end := range map[error]func(*remote){
		screen.ErrClosed: func(term *remote) { _ = term.Close() },
		io.EOF:           func(term *remote) { _ = term.keys.Close() },
	} {
		synctest.Test(t, func(t *testing.T) {
			term := newRemote(t, screen.Config{}, nil, nil)
			time.AfterFunc(time.Second, func() { end(term) })
			if _, err := term.Probe(t.Context()); !errors.Is(err, want) {
				t.Errorf("error %v, want %v", err, want)
			}
		})
	}
	term := newRemote(t, screen.Config{}, xtermReplies, (*remote).send)
	must(t, term.Suspend())
	if _, err := term.Probe(t.Context()); err == nil || !strings.Contains(err.Error(), "suspended") || term.take() != nil {
		t.Errorf("while suspended: %v", err)
	}
}

func TestProbeKeepsItsDeadlineOnAStalledLine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		scr, _ := typist(t, screen.Config{Out: newStall(t)})
		(&remote{Screen: scr}).expectTimeout(t)
	})
}

func TestProbeBesideOtherCalls(t *testing.T) {
	term := newRemote(t, screen.Config{}, xtermReplies, (*remote).send)
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			if got, err := term.probeWithin(patience); err != nil || got != xtermFeatures {
				t.Errorf("Probe: %+v, %v", got, err)
			}
		})
		all.Go(func() {
			term.Root().Printf("%s %d", term.Entry().Name(), term.Colors())
			if err := errors.Join(term.Send("bel"), term.Refresh()); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	expectNoEvent(t, term.Screen)
}
