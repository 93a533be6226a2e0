package tcell3screen_test

import (
	"fmt"
	"testing"

	"github.com/gdamore/tcell/v3"

	"github.com/curses/curses/internal/testing/adaptertest"
	"github.com/curses/curses/screen/tcell3screen"
)

const lines, cols = adaptertest.Lines, adaptertest.Cols

// A terminal is a started screen, and the line that it is on.
type terminal struct {
	tcell.Screen
	t    *testing.T
	line *adaptertest.Line
}

// An opener makes a screen that has yet to be started.
type opener func(*testing.T, *adaptertest.Line) tcell.Screen

func ours(_ *testing.T, line *adaptertest.Line) tcell.Screen { return tcell3screen.New(line.Config()) }

func theirs(t *testing.T, line *adaptertest.Line) tcell.Screen {
	line.Setenv()
	t.Setenv("TERM_PROGRAM", "")
	s, err := tcell.NewTerminfoScreenFromTty(lineTTY{line})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (open opener) start(t *testing.T, env ...string) *terminal {
	line := adaptertest.NewLine(t, env...)
	s := open(t, line)
	if _, asks := s.(interface{ GetCells() *tcell.CellBuffer }); asks {
		line.Send("\x1b[?1;2c") // the Init of tcell's own screen waits for this answer
	}
	return start(t, s, line)
}

func start(t *testing.T, s tcell.Screen, line *adaptertest.Line) *terminal {
	if err := s.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Fini)
	term := &terminal{s, t, line}
	if got := term.next(); got != fmt.Sprintf("resize %dx%d", cols, lines) {
		t.Fatalf("the first event is %s", got)
	}
	return term
}

// both starts the adapter and tcell's own screen, in that order.
func both(t *testing.T, env ...string) [2]*terminal {
	return [2]*terminal{opener(ours).start(t, env...), opener(theirs).start(t, env...)}
}

type lineTTY struct{ *adaptertest.Line }

func (lineTTY) NotifyResize(chan<- bool) {}
func (lineTTY) WindowSize() (tcell.WindowSize, error) {
	return tcell.WindowSize{Width: cols, Height: lines}, nil
}

func (term *terminal) next() string {
	term.t.Helper()
	switch ev := adaptertest.Within(term.t, func() tcell.Event { return <-term.EventQ() }).(type) {
	case *tcell.EventKey:
		return fmt.Sprintf("%s (%d, %q, %d, %v, %d, %d)", ev.Name(), ev.Key(), ev.Str(), ev.Modifiers(), ev.Pressed(), ev.Physical(), ev.Repeat())
	case *tcell.EventMouse:
		x, y := ev.Position()
		return fmt.Sprint("mouse ", x, y, ev.Buttons(), ev.Modifiers())
	case *tcell.EventResize:
		width, height := ev.Size()
		return fmt.Sprintf("resize %dx%d", width, height)
	case *tcell.EventPaste:
		return fmt.Sprint("paste ", ev.Start())
	case *tcell.EventFocus:
		return fmt.Sprint("focus ", ev.Focused)
	case *tcell.EventClipboard:
		return fmt.Sprintf("clipboard %q", ev.Data())
	default:
		return fmt.Sprintf("%T", ev)
	}
}
