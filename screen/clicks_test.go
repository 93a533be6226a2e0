package screen_test

import (
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
)

func TestClicks(t *testing.T) {
	const left, right, beside, pause = "\x1b[<0;5;5M\x1b[<0;5;5m", "\x1b[<2;5;5M\x1b[<2;5;5m", "\x1b[<0;6;5M\x1b[<0;6;5m", ""
	for name, test := range map[string]struct {
		reports screen.Reports
		sent    []string // 300 ms apart
		want    []int    // the Clicks of each event
	}{
		"a run":          {screen.Clicks, []string{left, left, left, left}, []int{1, 1, 2, 2, 3, 3, 1, 1}},
		"not asked for":  {screen.Mouse, []string{left, left}, []int{0, 0, 0, 0}},
		"too slow":       {screen.Clicks, []string{left, pause, left}, []int{1, 1, 1, 1}},
		"another button": {screen.Clicks, []string{left, right, right}, []int{1, 1, 1, 1, 2, 2}},
		"another cell":   {screen.Clicks, []string{left, beside}, []int{1, 1, 1, 1}},
		"a key between":  {screen.Clicks, []string{left + "k" + left}, []int{1, 1, 0, 1, 1}},
		"the wheel":      {screen.Clicks, []string{left + "\x1b[<64;5;5M" + left}, []int{1, 1, 0, 1, 1}},
		"a drag":         {screen.Clicks, []string{"\x1b[<0;5;5M\x1b[<32;9;5M\x1b[<0;5;5m" + left}, []int{1, 0, 1, 1, 1}},
		"a tremble":      {screen.Clicks, []string{left + "\x1b[<35;5;5M" + left}, []int{1, 1, 0, 2, 2}},
		"X10":            {screen.Clicks, []string{"\x1b[M !!\x1b[M#!!", "\x1b[M !!\x1b[M#!!"}, []int{1, 1, 2, 2}},
	} {
		synctest.Test(t, func(t *testing.T) {
			scr, send := typist(t, screen.Config{})
			scr.SetReports(test.reports)
			for _, text := range test.sent {
				time.Sleep(300 * time.Millisecond)
				send(text)
			}
			var got []int
			for range test.want {
				time.Sleep(time.Second) // the program's own pace does not count
				got = append(got, (<-scr.Events()).Mouse.Clicks)
			}
			if !slices.Equal(got, test.want) {
				t.Errorf("%s: got %v, want %v", name, got, test.want)
			}
		})
	}
}

func TestReleasesComeOnlyWhileAskedFor(t *testing.T) {
	out := new(tape)
	scr, send := typist(t, screen.Config{Out: out})
	for _, step := range []struct {
		reports screen.Reports
		modes   []string
		want    [2]input.Event
	}{
		{screen.KittyKeys, []string{"\x1b[>5u"}, [2]input.Event{{Key: 'w'}, {Key: input.KEY_UNKNOWN, Text: "\x1b[119;1:3u"}}},
		{screen.KeyReleases, []string{"\x1b[<u", "\x1b[>31u"}, [2]input.Event{{Key: 'w', Repeat: true}, {Key: input.Released | 'w'}}},
		{screen.Clicks, []string{"\x1b[<u", "\x1b[?1000h"}, [2]input.Event{{Key: 'w'}, {Key: input.KEY_UNKNOWN, Text: "\x1b[119;1:3u"}}},
	} {
		scr.SetReports(step.reports)
		expectInOrder(t, out.during(t, scr.Refresh), step.modes...)
		send("\x1b[119;1:2u\x1b[119;1:3u")
		if got := [2]input.Event{<-scr.Events(), <-scr.Events()}; got != step.want {
			t.Errorf("with reports %b: got %+v, want %+v", step.reports, got, step.want)
		}
	}
}
