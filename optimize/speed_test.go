package optimize_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/curses/curses/color"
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
		for _, size := range [][2]int{{24, 80}, {50, 200}, {200, 500}} {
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
