package screen_test

import (
	"context"
	"errors"
	"io"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

func TestCallsAfterCloseSaySo(t *testing.T) {
	scr, _ := typist(t, screen.Config{})
	pending := inBackground(t, func() error { _, err := read(scr); return err })
	must(t, errors.Join(scr.Close(), scr.Close()))
	_, readErr := read(scr)
	for i, err := range []error{
		pending(), readErr, scr.Refresh(), scr.Err(), scr.Suspend(), scr.Resume(), scr.Send("bel"), scr.Post(t.Context(), input.Event{}),
		scr.SetPalette(1, color.RGB(1, 2, 3)), scr.InitPair(1, color.Red, color.Blue),
		scr.SetClipboard("text"), scr.Run(exec.Command("true")),
	} {
		if !errors.Is(err, screen.ErrClosed) {
			t.Errorf("call %d: %v", i, err)
		}
	}
	if _, open := <-scr.Events(); open {
		t.Error("the channel is open")
	}
	scr.Resize(5, 5)
	scr.Root().Box()
}

// The race detector is the judge. The writer has no lock, so writes that overlap are a race too.
func TestEverythingAtOnce(t *testing.T) {
	var out strings.Builder
	scr := open(t, screen.Config{In: &endless{text: "k\x1b[A"}, Out: &out, Capabilities: "ccc, initc=<%p1%d>"})
	win := scr.NewWindow(5, 20, 2, 2)
	var calls sync.WaitGroup
	var warm sync.WaitGroup
	for _, call := range []func(n int) error{
		func(n int) error { win.At(n%5, 0).Printf("%d e\u0301%c\u0302", n, 0x4e00+n%999); return scr.Refresh() },
		func(n int) error { scr.Root().At(n%24, 0).Printf("%d", n); return scr.Refresh() },
		func(n int) error { scr.Resize(1+n%30, 1+n%90); scr.Repaint(); return scr.Refresh() },
		func(n int) error {
			scr.SetCursor(screen.Cursor(n))
			scr.SetReports(screen.Reports(n))
			return scr.Refresh()
		},
		func(int) error { scr.Beep(); scr.SetTitle("t"); scr.Sent(); scr.Colors(); return scr.Refresh() },
		func(n int) error { return scr.SetPalette(n%256, color.RGB(uint8(n/256), 0, 0)) },
		func(int) error { return errors.Join(scr.Suspend(), scr.Resume()) },
		func(int) error { return scr.Post(context.Background(), input.Event{Key: input.KEY_USER}) },
		func(int) error { _, err := read(scr); return err },
	} {
		warm.Add(1)
		calls.Go(func() {
			warmed := sync.OnceFunc(warm.Done)
			defer warmed()
			var err error
			for n := 0; err == nil; n++ {
				if err = call(n); n == 200 {
					warmed()
				}
				runtime.Gosched()
			}
			if !errors.Is(err, screen.ErrClosed) {
				t.Error(err)
			}
		})
	}
	warm.Wait()
	other := inBackground(t, scr.Close)
	must(t, errors.Join(scr.Close(), other()))
	calls.Wait()
	if sent := out.String(); strings.LastIndex(sent, "?1049h") > strings.LastIndex(sent, "?1049l") {
		t.Errorf("a frame followed the farewell: %q", sent[len(sent)-200:])
	}
	expectNoGoroutines(t)
}

// Each frame adds one more letter, so the letters arrive in order only if the frames do.
func TestConcurrentRefreshesKeepTheirOrder(t *testing.T) {
	const first, count = 0x4e00, 900
	out := new(tape)
	scr := open(t, screen.Config{Out: yielding{out}})
	var drawing sync.Mutex
	var workers sync.WaitGroup
	var drawn rune
	for range 9 {
		workers.Go(func() {
			for range count / 9 {
				drawing.Lock()
				scr.Root().Print(string(first + drawn))
				drawn++
				drawing.Unlock()
				if err := scr.Refresh(); err != nil {
					t.Error(err)
				}
			}
		})
	}
	workers.Wait()
	next := rune(first)
	for _, r := range strings.Join(out.take(), "") {
		if r > next {
			t.Fatalf("letter %d came before letter %d", r-first, next-first)
		}
		next = max(next, r+1)
	}
	if next != first+count {
		t.Errorf("%d letters arrived", next-first)
	}
}

// A yielding writer gives a later write every chance to overtake.
type yielding struct{ io.Writer }

func (y yielding) Write(p []byte) (int, error) {
	runtime.Gosched()
	return y.Writer.Write(p)
}

type counter struct{ atomic.Int64 }

func (c *counter) Write(p []byte) (int, error) {
	c.Add(1)
	return len(p), nil
}

func memoryInUse() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc + stats.StackInuse)
}

func TestAThousandScreensBesideAStalledOne(t *testing.T) {
	const screens, limit = 1000, 256 << 10
	stalled := newStall(t)
	go func(scr *screen.Screen) { _ = scr.Refresh() }(open(t, screen.Config{Out: stalled}))
	<-stalled.entered

	before := memoryInUse()
	var writes counter
	for range screens {
		scr, send := typist(t, screen.Config{Out: &writes})
		for range 2 {
			send("\x1b[A")
			expectKeys(t, scr, input.KEY_UP)
			scr.Root().Print(strings.Repeat("some text ", 96))
			must(t, scr.Refresh())
		}
	}
	each := (memoryInUse() - before) / screens
	t.Logf("%d KB a screen", each>>10)
	if each > limit || writes.Load() != 2*screens {
		t.Errorf("%d bytes a screen, and %d writes", each, writes.Load())
	}
}

// Every cell has two colours of its own, which makes the most strokes and the longest frame.
func TestMemoryOfAScreenFullOfColours(t *testing.T) {
	const screens, limit = 50, 640 << 10
	before := memoryInUse()
	for range screens {
		scr, _ := typist(t, screen.Config{Env: []string{"TERM=xterm-256color", "COLORTERM=truecolor"}})
		for n := range 24 * 80 {
			y, x := uint8(n/80), uint8(n%80)
			scr.Root().SetStyle(window.Style{Pair: color.NewPair(color.RGB(100+y, 100+x, 200), color.RGB(200, 100+x, 100+y))})
			scr.Root().Print("x")
		}
		must(t, scr.Refresh())
	}
	each := (memoryInUse() - before) / screens
	t.Logf("%d KB a screen", each>>10)
	if each > limit {
		t.Errorf("%d bytes a screen", each)
	}
}
