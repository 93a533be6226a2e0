package tcellscreen_test

import (
	"fmt"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/internal/testing/adaptertest"
	"github.com/curses/curses/screen/tcellscreen"
)

const (
	lines, cols = adaptertest.Lines, adaptertest.Cols

	// oldTcell says that the build has tcell 2.9 or older. The tests pass with both kinds.
	oldTcell = tcell.KeyCtrlA == tcell.KeySOH
)

// A terminal is a started screen, with what it has sent and a way to type at it.
type terminal struct {
	tcell.Screen
	t    *testing.T
	line *adaptertest.Line
}

// startOurs starts the adapter on an xterm-256color under UTF-8, unless env says otherwise.
func startOurs(t *testing.T, env ...string) *terminal {
	line := adaptertest.NewLine(t, env...)
	return start(t, tcellscreen.New(line.Config()), line)
}

// startTcell is startOurs for tcell's own screen.
func startTcell(t *testing.T, env ...string) *terminal {
	line := adaptertest.NewLine(t, env...)
	line.Setenv()
	s, err := tcell.NewTerminfoScreenFromTty(lineTTY{line})
	if err != nil {
		t.Fatal(err)
	}
	return start(t, s, line)
}

func start(t *testing.T, s tcell.Screen, line *adaptertest.Line) *terminal {
	if err := s.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Fini)
	term := &terminal{s, t, line}
	term.expect(fmt.Sprintf("resize %dx%d", cols, lines))
	return term
}

type lineTTY struct{ *adaptertest.Line }

func (lineTTY) NotifyResize(func()) {}
func (lineTTY) WindowSize() (tcell.WindowSize, error) {
	return tcell.WindowSize{Width: cols, Height: lines}, nil
}

func (term *terminal) next() string {
	term.t.Helper()
	return describe(adaptertest.Within(term.t, term.PollEvent))
}

func (term *terminal) expect(events ...string) {
	term.t.Helper()
	for _, want := range events {
		if got := term.next(); got != want {
			term.t.Fatalf("got %s, want %s", got, want)
		}
	}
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
