package screentest

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

// lastKey shows the size and the last key in a box. Esc quits.
func lastKey(scr *screen.Screen) error {
	root := scr.Root()
	for last := "none"; ; {
		root.Erase()
		root.Box()
		lines, cols := root.Size()
		root.At(1, 1).Printf("%dx%d %s", lines, cols, last)
		if err := scr.Refresh(); err != nil {
			return err
		}
		ev, err := scr.ReadEvent(context.Background())
		if err != nil || ev.Key == input.KEY_ESC {
			return err
		}
		last = ev.Key.String()
	}
}

func TestAProgram(t *testing.T) {
	term := New(t, screen.Config{Lines: 3, Cols: 14})
	wait := term.Run(lastKey)
	term.Type("a世")
	term.Expect(
		"┌────────────┐",
		"│3x14 世     │",
		"└────────────┘",
	)
	term.ExpectCursor(1, 8)
	term.Type("\x1b[A")
	term.ExpectText("KEY_UP")
	term.Screen.Resize(4, 20)
	term.ExpectText("4x20 KEY_RESIZE")
	term.Press(input.KEY_ESC)
	if err := wait(); err != nil {
		t.Error(err)
	}
}

func TestOnlyWhatWasRefreshedIsSeen(t *testing.T) {
	term := New(t, screen.Config{})
	scr := term.Screen
	if err := scr.InitPair(1, color.Red, color.Blue); err != nil {
		t.Fatal(err)
	}
	scr.Root().SetStyle(window.Style{Attr: attr.Bold, Pair: color.PairNumber(1)})
	scr.Root().Print("sent")
	scr.SetCursor(screen.CursorHidden)
	if err := scr.Refresh(); err != nil {
		t.Fatal(err)
	}
	scr.Root().Print(" and unsent")
	term.Expect("sent  ", "")
	term.ExpectStyle(0, 3, window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Blue)})
	term.ExpectCursor(-1, -1)
	if len(term.Lines()) != 24 || term.Cell(0, 1).Text != "e" || term.Cell(24, 0) != (window.Cell{}) {
		t.Errorf("%d lines; cells %v and %v", len(term.Lines()), term.Cell(0, 1), term.Cell(24, 0))
	}
}

func TestTheConfigChoosesTheTerminal(t *testing.T) {
	for want, cfg := range map[string]screen.Config{
		"xterm-256color": {Env: []string{"NO_COLOR=1"}},
		"vt100":          {Env: []string{"TERM=vt100"}},
		"vt220":          {Env: []string{"TERM=vt100"}, Term: "vt220"},
	} {
		if got := New(t, cfg).Screen.Entry().Name(); got != want {
			t.Errorf("%+v gives %s, want %s", cfg, got, want)
		}
	}
}

// A scapegoat takes the failures that a test provokes.
type scapegoat struct {
	testing.TB
	said     string
	cleanups []func()
}

func (s *scapegoat) Cleanup(f func())                  { s.cleanups = append(s.cleanups, f) }
func (s *scapegoat) Errorf(format string, args ...any) { s.said += fmt.Sprintf(format, args...) }
func (s *scapegoat) Fatalf(format string, args ...any) { s.Errorf(format, args...); runtime.Goexit() }

func (s *scapegoat) run(test func()) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		test()
	}()
	<-done
}

func TestFailuresSayWhatIsWrong(t *testing.T) {
	for want, provoke := range map[string]func(*Terminal){
		"row 1; it shows\n  0 |one\n  1 | two\nwant\n  0 |one\n  1 |two\n": func(term *Terminal) { term.Expect("one", "two") },
		"row 1; it shows":                 func(term *Terminal) { term.Expect("one") },
		`lacks "three"`:                   func(term *Terminal) { term.ExpectText("three") },
		"style at (0, 0)":                 func(term *Terminal) { term.ExpectStyle(0, 0, window.Style{Attr: attr.Bold}) },
		"at (1, 4), want (0, 0)":          func(term *Terminal) { term.ExpectCursor(0, 0) },
		"has not ended":                   func(term *Terminal) { _ = term.Run(lastKey)() },
		"cannot send q: screen: closed":   func(term *Terminal) { _ = term.Screen.Close(); term.Press('q') },
		"the program failed: out of luck": func(term *Terminal) { term.Run(func(*screen.Screen) error { return errors.New("out of luck") }) },
	} {
		goat := &scapegoat{TB: t}
		term := New(goat, screen.Config{})
		term.Screen.Root().Print("one\n two")
		if err := term.Screen.Refresh(); err != nil {
			t.Fatal(err)
		}
		term.patience = time.Millisecond
		goat.run(func() { provoke(term) })
		term.patience = defaultPatience
		for _, cleanup := range goat.cleanups {
			goat.run(cleanup)
		}
		if !strings.Contains(goat.said, want) {
			t.Errorf("the failure reads\n%s\nwant it to hold\n%s", goat.said, want)
		}
	}
}

func TestInlineScreenAndItsScrollback(t *testing.T) {
	term := New(t, screen.Config{Cols: 10})
	wait := term.Run(func(scr *screen.Screen) error {
		scr.SetInline(1)
		scr.Root().Print("live\nclipped")
		_, err := scr.Scrollback().Write([]byte("a \x1b[1mlong\x1b[m line of text\nunfinished"))
		return errors.Join(err, scr.Refresh())
	})
	term.Expect("live")
	term.ExpectScrollback("a long line of text")
	if err := errors.Join(wait(), term.Screen.Close()); err != nil {
		t.Fatal(err)
	}
	if got := term.Scrollback(); len(got) != 2 || got[1] != "unfinished" {
		t.Errorf("after Close the scrollback is %q", got)
	}
}

func TestTypeDecodesAsTheScreenDoes(t *testing.T) {
	for name, c := range map[string]struct {
		cfg     screen.Config
		reports screen.Reports
		text    string
		last    input.Event
	}{
		"clicks":   {reports: screen.Clicks, text: "\x1b[<0;1;1M\x1b[<0;1;1m\x1b[<0;1;1M", last: input.Event{Key: input.KEY_MOUSE, Mouse: input.Mouse{Action: input.Press, Button: 1, Clicks: 2}}},
		"releases": {reports: screen.KeyReleases, text: "\x1b[97;1:3u", last: input.Event{Key: input.Released | 'a'}},
		"Meta":     {cfg: screen.Config{Meta: true}, text: "\xe1", last: input.Event{Key: input.Alt | 'a'}},
		"Latin-1":  {cfg: screen.Config{Env: []string{"LC_ALL=de_DE.ISO-8859-1"}}, text: "\xe9", last: input.Event{Key: 'é'}},
	} {
		term := New(t, c.cfg)
		term.Screen.SetReports(c.reports)
		term.Type(c.text)
		var last input.Event
		for len(term.Screen.Events()) > 0 {
			last = <-term.Screen.Events()
		}
		if last != c.last {
			t.Errorf("%s: the last event is %+v, want %+v", name, last, c.last)
		}
	}
}

func TestExpectFuncWaitsForAnyConditionOnAnAdaptiveScreenToo(t *testing.T) {
	term := New(t, screen.Config{Adaptive: true, Baud: 300})
	term.Run(func(scr *screen.Screen) error {
		scr.Root().Print(strings.Repeat("dialog ", 200))
		err := scr.Refresh()
		<-scr.Events()
		return errors.Join(err, scr.Frame(scr.Root().Erase))
	})
	term.ExpectText("dialog")
	term.Press('q')
	term.ExpectFunc("the dialog to go", func(lines []string) bool { return lines[0] == "" })
	term.Expect()
}
