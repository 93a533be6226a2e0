package window_test

import (
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"weak"

	"github.com/curses/curses/input"
	"github.com/curses/curses/window"
)

// atTwoSizes runs a benchmark at the usual size and at ten times that.
func atTwoSizes(b *testing.B, usual int, run func(b *testing.B, size int)) {
	for _, size := range []int{usual, 10 * usual} {
		b.Run(strconv.Itoa(size), func(b *testing.B) { run(b, size) })
	}
}

func BenchmarkNewlineInAScrollingPad(b *testing.B) {
	for name, header := range map[string]int{"whole": 0, "below a header": 1} {
		b.Run(name, func(b *testing.B) {
			atTwoSizes(b, 1000, func(b *testing.B, lines int) {
				pad := newStack(24, 80).NewWindow(lines, 80, 0, 0)
				pad.SetView(24, 80, lines-24, 0)
				pad.SetScroll(true)
				pad.SetScrollRegion(header, lines-1)
				pad.At(lines-1, 0)
				for b.Loop() {
					pad.Print("a line\n")
				}
			})
		})
	}
}

func BenchmarkNewlineInANarrowSubwindowOfAPad(b *testing.B) {
	atTwoSizes(b, 1000, func(b *testing.B, lines int) {
		s := newStack(24, 80)
		pad := s.NewWindow(lines, 80, 0, 0)
		pad.SetView(24, 80, lines-24, 0)
		pad.Box()
		log := pad.Sub(lines-2, 78, 1, 1)
		log.SetScroll(true)
		log.At(lines-3, 0)
		for b.Loop() {
			log.Print("a line\n")
			pad.PrintAt(lines-2, 79, window.Style{}, "█")
			s.Compose()
		}
	})
}

func BenchmarkLineInputKeyAndDraw(b *testing.B) {
	for name, word := range map[string]string{"ASCII": "word ", "emoji": "👍🏽"} {
		b.Run(name, func(b *testing.B) {
			atTwoSizes(b, 90_000, func(b *testing.B, size int) {
				w, in := newStack(1, 80).Root(), new(window.LineInput)
				in.SetText(strings.Repeat(word, size/len(word)))
				keys := []input.Key{'x', input.KEY_LEFT, 'y', input.KEY_BACKSPACE, input.KEY_DC}
				for i := 0; b.Loop(); i++ {
					press(in, keys[i%len(keys)])
					in.Draw(w.At(0, 0))
				}
			})
		})
	}
}

// Logs side by side in a pad, with their parent drawing beside them and across them now and then.
func TestNarrowLogsInAPadMatchTheReference(t *testing.T) {
	for seed := range 30 {
		r := newTrial(t, seed)
		const lines, logs = 9, 20
		r.add(r.real.NewWindow(lines, 2*logs, 0, 0), r.ref.newWindow(lines, 2*logs, 0, 0))
		pad := r.windows[1]
		for i := range logs {
			r.add(pad.real.Sub(lines-2, 2, 1, 2*i), pad.ref.sub(lines-2, 2, 1, 2*i))
			r.call(r.windows[2+i], "SetScroll", true)
		}
		for range 150 {
			if r.call(pick(r.dice, r.windows[2:]...), "Print", r.text()+"\n\n"); r.oneIn(10) {
				r.call(pad, "PrintAt", r.IntN(lines), r.IntN(2*logs), window.Style{}, pick(r.dice, "x", "世", "across"))
				r.call(pad, "SetView", 4, 18, r.IntN(lines), r.IntN(2*logs))
				r.checkWindow(pad)
				r.checkScreen()
			}
		}
	}
}

func growPad(lines int, cols func(line int) int) {
	pad := newStack(24, 80).NewWindow(0, 0, 0, 0)
	for y := range lines {
		pad.Resize(y+1, cols(y))
		pad.Print("a line\n")
	}
}

func BenchmarkGrowingAPadALineAtATime(b *testing.B) {
	atTwoSizes(b, 3000, func(b *testing.B, lines int) {
		for b.Loop() {
			growPad(lines, func(int) int { return 80 })
		}
	})
}

func BenchmarkOpeningAndClosingWindows(b *testing.B) {
	atTwoSizes(b, 1000, func(b *testing.B, count int) {
		s, windows := newStack(24, 80), make([]*window.Window, count)
		for b.Loop() {
			for i := range windows {
				windows[i] = s.NewWindow(1, 4, i%24, 0)
			}
			for _, w := range windows {
				w.Close()
			}
		}
	})
}

func BenchmarkComposingManyWindows(b *testing.B) {
	atTwoSizes(b, 1000, func(b *testing.B, count int) {
		s := newStack(50, 200)
		for i := range count {
			s.NewWindow(1, 4, i%50, i%197)
		}
		for b.Loop() {
			s.Root().Erase()
			s.Compose()
		}
	})
}

func BenchmarkDrawingAndErasingLinks(b *testing.B) {
	atTwoSizes(b, 80, func(b *testing.B, lines int) {
		pad := newStack(24, 80).NewWindow(lines, 100, 0, 0)
		for round := 0; b.Loop(); round++ {
			printNumbered(pad, round*lines*100, lines*100)
			pad.Erase()
		}
	})
}

func TestGrowingAPadAllocatesInStepWithItsSize(t *testing.T) {
	const lines, cellSize = 1000, 16
	for name, cols := range map[string]func(int) int{"taller": func(int) int { return 80 }, "wider too": func(y int) int { return 1 + y/2 }} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		growPad(lines, cols)
		runtime.ReadMemStats(&after)
		if used, size := int(after.TotalAlloc-before.TotalAlloc), lines*cols(lines)*cellSize; used > 8*size {
			t.Errorf("%s: %d bytes were allocated for a pad of %d", name, used, size)
		}
	}
}

// The random calls use small windows, in which rows seldom slide far along their slots.
func TestATallPadScrollsAndResizesLikeASlice(t *testing.T) {
	for seed := range 30 {
		d, pad := newDice(seed), newStack(1, 1).NewWindow(60, 6, 0, 0)
		want := make([]string, 60)
		for step := range 300 {
			top, end, n := d.IntN(4), len(want)-d.IntN(4), pick(d, 1, 1, 2, 7)*pick(d, 1, 1-seed%3)
			region, opened := want[top:end], make([]string, max(n, -n))
			if n > 0 {
				copy(region, slices.Concat(region[n:], opened))
			} else {
				copy(region, slices.Concat(opened, region))
			}
			pad.SetScrollRegion(top, end-1)
			pad.Scroll(n)
			if d.oneIn(8) {
				lines := 20 + d.IntN(80)
				want = slices.Concat(want, make([]string, lines))[:lines]
				pad.Resize(lines, 3+d.IntN(5))
			}
			y := d.IntN(len(want))
			want[y] = fmt.Sprintf("%03d", step)
			pad.At(y, 0).Print(want[y])
			if got := linesOf(pad); !slices.EqualFunc(got, want, func(a, b string) bool { return strings.TrimSpace(a) == b }) {
				t.Fatalf("seed %d, step %d: got %q, want %q", seed, step, got, want)
			}
		}
	}
}

func TestMemoryIsGivenBack(t *testing.T) {
	const lines, cols = 200, 500
	for name, tc := range map[string]struct {
		inRoot bool
		free   func(s *window.Stack, w *window.Window)
	}{
		"erasing the root":     {true, func(_ *window.Stack, w *window.Window) { w.Erase() }},
		"shrinking the screen": {true, func(s *window.Stack, _ *window.Window) { s.Resize(2, 10) }},
		"erasing a pad":        {false, func(_ *window.Stack, w *window.Window) { w.Erase() }},
		"shrinking a pad":      {false, func(_ *window.Stack, w *window.Window) { w.Resize(2, 10) }},
		"closing a pad":        {false, func(_ *window.Stack, w *window.Window) { w.Close() }},
		"overwriting all but the end": {false, func(_ *window.Stack, w *window.Window) {
			w.PrintAt(0, 0, window.Style{}, strings.Repeat("x", lines*cols-1))
		}},
	} {
		s := newStack(2, 10)
		w := s.NewWindow(lines, cols, 0, 0)
		if tc.inRoot {
			w.Close()
			s.Resize(lines, cols)
			w = s.Root()
		}
		empty := liveHeap()
		printNumbered(w, 0, lines*cols)
		s.Compose()
		full := liveHeap()
		tc.free(s, w)
		s.Compose()
		if kept := liveHeap() - empty; kept > (full-empty)/20 {
			t.Errorf("%s keeps %d of the %d bytes that links and clusters took", name, kept, full-empty)
		}
		runtime.KeepAlive(w)
	}
}

func TestShrinkingGivesBackTheCells(t *testing.T) {
	before := liveHeap()
	s := newStack(500, 1000)
	for lines := 499; lines >= 2; lines /= 2 {
		s.Resize(lines, 2*lines)
	}
	if kept := liveHeap() - before; kept > 100<<10 {
		t.Errorf("a tiny screen keeps %d bytes", kept)
	}
	runtime.KeepAlive(s)
}

func TestAClosedWindowLeavesItsStack(t *testing.T) {
	s := newStack(2, 2)
	var closed []weak.Pointer[window.Window]
	for range 3 {
		closed = append(closed, weak.Make(s.NewWindow(1, 1, 0, 0)))
	}
	for _, i := range []int{1, 2, 0} { // the middle, the top and the bottom
		closed[i].Value().Close()
		if runtime.GC(); closed[i].Value() != nil {
			t.Errorf("the stack still holds window %d", i)
		}
	}
	runtime.KeepAlive(s)
}
