package screen_test

import (
	"errors"
	"io"
	"math"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

func writing(scr *screen.Screen, text string) func() error {
	return func() error {
		_, err := scr.WriteRaw([]byte(text))
		return err
	}
}

func TestWritesGoOutAsTheyAreAndTheNextFrameTrustsNeitherCursorNorPen(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	scr.Root().PrintAt(3, 3, window.Style{Attr: attr.Bold}, "before")
	must(t, scr.Refresh())
	scr.Root().PrintAt(3, 9, window.Style{}, "after")
	if sent := out.during(t, writing(scr, "\x1bPq$<5>")); !strings.HasSuffix(sent, "m\x1bPq$<5>") || strings.Contains(sent, "after") {
		t.Errorf("the first write sent %q", sent)
	}
	if sent := out.during(t, writing(scr, "~\x1b\\")); sent != "~\x1b\\" {
		t.Errorf("the second write sent %q", sent)
	}
	expectInOrder(t, out.during(t, scr.Refresh), "\x1b[m", "\x1b[4;10H", "after")

	out.fails(t, writing(scr, "\x1bPq~~~~\x1b\\"))
	expectInOrder(t, out.during(t, scr.Refresh), "\x1b\\", "before")
	must(t, scr.Suspend())
	if err := writing(scr, "x")(); err == nil || !strings.Contains(err.Error(), "suspended") {
		t.Errorf("while suspended: %v", err)
	}
	must(t, scr.Close())
	if err := writing(scr, "x")(); !errors.Is(err, screen.ErrClosed) {
		t.Errorf("after Close: %v", err)
	}
}

func TestForeignOutputFollowsAFrameThatWasWaiting(t *testing.T) {
	for name, before := range map[string]func(*screen.Screen){
		"WriteRaw": func(*screen.Screen) {},
		"Reserve":  func(scr *screen.Screen) { scr.Reserve(1, 80, 0, 0, true) },
	} {
		synctest.Test(t, func(t *testing.T) {
			l := newLink(t, screen.Config{Adaptive: true}, route{rate: 960, rtt: 100 * time.Millisecond, buffer: 1 << 20})
			for i := range 26 {
				l.Root().At(0, 0).Print(strings.Repeat(string(rune('a'+i))+"-", 900))
				must(t, l.Refresh())
			}
			if strings.Contains(l.sent(), "z-") {
				t.Fatal("no frame is waiting")
			}
			before(l.Screen)
			for _, part := range []string{"<one", "two>"} {
				must(t, writing(l.Screen, part)())
				time.Sleep(time.Minute) // answers come, and would bring more questions and a repaint
			}
			if sent := l.sent(); !strings.HasSuffix(sent, "<onetwo>") || strings.Count(sent, "z") != 900 {
				t.Errorf("%s: the output ends in %q", name, sent[len(sent)-100:])
			}
		})
	}
}

func TestAReservationLastsUntilItIsEnded(t *testing.T) {
	for name, end := range map[string]func(*screen.Screen){
		"the program":  func(scr *screen.Screen) { scr.Reserve(math.MaxInt, math.MaxInt, -5, -5, false) },
		"a new size":   func(scr *screen.Screen) { scr.Resize(10, 30) },
		"a suspension": func(scr *screen.Screen) { must(t, errors.Join(scr.Suspend(), scr.Resume())); scr.Repaint() },
	} {
		t.Run(name, func(t *testing.T) {
			out := new(tape)
			scr := open(t, screen.Config{Out: out})
			must(t, scr.Refresh())
			scr.Reserve(1, math.MaxInt, 0, 4, true)
			scr.Reserve(math.MinInt, 9, math.MinInt, math.MaxInt, true)
			scr.Root().Print("freereserved")
			scr.Repaint()
			sent := out.during(t, scr.Refresh)
			expectInOrder(t, sent, "free")
			expectNone(t, sent, "reserved", "\x1b[2J", "\x1b[J")
			end(scr)
			expectInOrder(t, out.during(t, scr.Refresh), "reserved")
			if sent := out.during(t, scr.Refresh); sent != "" {
				t.Errorf("then it sent %q for nothing", sent)
			}
		})
	}
}

func TestExactInput(t *testing.T) {
	in, keys := io.Pipe()
	defer keys.Close()
	scr := open(t, screen.Config{In: in})
	scr.SetReports(screen.ExactInput)
	go func() { _, _ = io.WriteString(keys, "\x7f\x1b]52;c;aGk=\a") }()
	for _, want := range []input.Event{{Key: input.KEY_BACKSPACE, Text: "\x7f"}, {Key: input.KEY_CLIPBOARD, Text: "hi"}} {
		if got, err := read(scr); got != want {
			t.Errorf("got %+v, %v, want %+v", got, err, want)
		}
	}
}
