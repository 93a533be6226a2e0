package optimize_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

func TestSteadyFramesDoNotAllocate(t *testing.T) {
	for _, name := range []string{"xterm-256color", "vt100"} {
		for _, tr := range loadTraces(t) {
			p := newPlayer(t, load(t, name, ""), tr.Lines, tr.Cols)
			play := func() {
				for i := range tr.Frames {
					p.show(&tr.Frames[i])
				}
			}
			play() // grows the buffers
			if n := testing.AllocsPerRun(1, play); n > 0 {
				t.Errorf("%s under %s: %v allocations", tr.Name, name, n)
			}
		}
	}
}

func TestDisputedTextDoesNotAllocate(t *testing.T) {
	p := newPlayer(t, load(t, "tmux-256color", ""), 2, 30)
	play := func() {
		for x := range 2 {
			p.stack.Root().PrintAt(1, 15+x, window.Style{}, "☰ क्या 👍🏽 👨\u200d👩\u200d👧")
			p.update()
		}
	}
	if play(); testing.AllocsPerRun(10, play) > 0 {
		t.Error("a frame allocates")
	}
}

func TestPairsOfColorsDoNotAllocate(t *testing.T) {
	p := newPlayer(t, legibleEntry(t, `colors#8, pairs#2, op=<op>, scp=<use %p1%d>, initp=<pair %p1%d>,`), 1, 10)
	play := func() {
		for _, c := range [...]color.Color{color.Red, color.Green} {
			p.stack.Root().PrintAt(0, 0, inked(c), "text")
			p.update()
		}
	}
	if play(); testing.AllocsPerRun(10, play) > 0 {
		t.Error("a frame allocates")
	}
}

func TestMemoryOfABusyFrameIsGivenBack(t *testing.T) {
	const lines, cols = 300, 1000
	p := newPlayer(t, load(t, "xterm-256color", ""), lines, cols)
	inUse := func() uint64 {
		p.update()
		if _, err := p.out.WriteTo(io.Discard); err != nil {
			t.Fatal(err)
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		runtime.KeepAlive(p)
		return stats.HeapAlloc
	}
	idle := inUse()
	for i := range lines * cols {
		p.stack.Root().PrintAt(i/cols, i%cols, window.Style{Link: fmt.Sprint("https://a.example/", i)}, "x")
	}
	busy := inUse()
	p.stack.Root().Erase()
	if after := inUse(); after > idle+(busy-idle)/10 {
		t.Errorf("%d bytes in use at first, %d when busy, and %d afterwards", idle, busy, after)
	}
	p.stack.Resize(24, 80)
	if after := inUse(); after > idle-3*lines*cols*16 {
		t.Errorf("%d bytes in use at first, and %d after shrinking", idle, after)
	}
}

// BenchmarkScaling shows whether time follows what changed. 500x200 has ten times the cells of 200x50.
func BenchmarkScaling(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	letters := make([]byte, 1<<16)
	for i := range letters {
		letters[i] = byte('a' + random.IntN(26))
	}
	noise := string(letters)
	frames := []struct {
		name string
		draw func(p *player, i, lines, cols int)
	}{
		{"one-cell", func(p *player, i, lines, cols int) { p.stack.Root().At(lines/2, cols/2).Print(noise[i%2:][:1]) }},
		{"swap-top-and-bottom", func(p *player, i, lines, _ int) {
			if i == 0 {
				p.stack.Root().Erase()
			}
			p.stack.Root().At(0, 0).Print(noise[i%2*100:][:60])
			p.stack.Root().At(lines-1, 0).Print(noise[(i+1)%2*100:][:60])
		}},
		{"noise", func(p *player, _, lines, cols int) {
			for y := range lines {
				p.stack.Root().SetStyle(inked(color.Index(random.IntN(8))))
				p.stack.Root().At(y, 0).Print(noise[random.IntN(len(noise)-cols):][:cols])
			}
		}},
		{"identical-rows", func(p *player, i, lines, cols int) {
			for y := range lines {
				p.stack.Root().At(y, 0).Print(noise[i%2*1000:][:cols])
			}
		}},
	}
	for _, frame := range frames {
		for _, size := range [][2]int{{24, 80}, {50, 200}, {200, 500}, {1000, 2000}} {
			b.Run(fmt.Sprintf("%s/%dx%d", frame.name, size[1], size[0]), func(b *testing.B) {
				p := newPlayer(b, load(b, "xterm-256color", ""), size[0], size[1])
				p.stack.Root().Print(strings.Repeat("-", size[0]*size[1]))
				p.update()
				for i := 0; b.Loop(); i++ {
					frame.draw(p, i, size[0], size[1])
					p.update()
				}
			})
		}
	}
}
