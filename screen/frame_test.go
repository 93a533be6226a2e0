package screen_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/curses/curses/screen"
)

func TestFrameIsNeverSeenHalfDone(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	scr.Root().Print("text")
	must(t, scr.Refresh())
	sent := out.during(t, func() error {
		return scr.Frame(func() {
			scr.Root().Erase()
			scr.SetTitle("title")
			scr.Repaint()
			must(t, errors.Join(scr.Refresh(), inBackground(t, scr.Refresh)(), scr.Frame(func() {}), scr.Suspend(), scr.Resume()))
			half := strings.Join(out.take(), "")
			expectInOrder(t, half, "text", "?1049l", "text")
			expectNone(t, half, "title")
			scr.Root().Print("next")
		})
	})
	expectInOrder(t, sent, "title", "n")
}

func TestFramesTakeTurnsAndSurviveAPanic(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Out: out})
	func() {
		defer func() { _ = recover() }()
		t.Error(scr.Frame(func() { panic("on purpose") }))
	}()
	count, waits := 0, make([]func() error, 50)
	for i := range waits {
		waits[i] = inBackground(t, func() error {
			return scr.Frame(func() {
				seen := count
				time.Sleep(time.Microsecond)
				count = seen + 1
				scr.SetTitle(fmt.Sprint("frame ", count, "."))
			})
		})
	}
	var titles []string
	for i, wait := range waits {
		must(t, wait())
		titles = append(titles, fmt.Sprint("frame ", i+1, "."))
	}
	expectInOrder(t, strings.Join(out.take(), ""), titles...)
	must(t, scr.Close())
	if err := scr.Frame(func() { t.Error("a closed screen was drawn on") }); !errors.Is(err, screen.ErrClosed) {
		t.Errorf("after Close: %v", err)
	}
}
