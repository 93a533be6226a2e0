package window_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/window"
)

func TestJoinedLines(t *testing.T) {
	for name, tc := range map[string]struct {
		draw func(w *window.Window)
		want string
	}{
		"a table":           {func(w *window.Window) { w.Box(); w.At(1, 0).HLine('─', 5); w.At(0, 2).VLine('│', 3) }, "┌─┬─┐|├─┼─┤|└─┴─┘"},
		"the box last":      {func(w *window.Window) { w.At(1, 0).HLine('─', 5); w.At(0, 2).VLine('│', 3); w.Box() }, "┌─┬─┐|├─┼─┤|└─┴─┘"},
		"two panes":         {func(w *window.Window) { w.Sub(3, 3, 0, 0).Box(); w.Sub(3, 3, 0, 2).Border("╭─╮│╯─╰│") }, "┌─┬─╮|│ │ │|└─┴─╯"},
		"single in double":  {func(w *window.Window) { w.Border("╔═╗║╝═╚║"); w.At(1, 0).HLine('─', 5) }, "╔═══╗|╟───╢|╚═══╝"},
		"heavy over light":  {func(w *window.Window) { w.Box(); w.At(0, 2).VLine('┃', 3) }, "┌─┰─┐|│ ┃ │|└─┸─┘"},
		"heavy over double": {func(w *window.Window) { w.Border("╔═╗║╝═╚║"); w.At(0, 2).VLine('┃', 3) }, "╔═┳═╗|║ ┃ ║|╚═┻═╝"},
		"along an edge":     {func(w *window.Window) { w.Border("╭─╮│╯─╰│"); w.HLine('┄', 5) }, "╭┄┄┄╮|│   │|╰───╯"},
		"beside a title":    {func(w *window.Window) { w.Box(); w.At(0, 2).Print(" T "); w.At(0, 1).VLine('│', 3) }, "┌┬ T ┐|││   │|└┴───┘"},
		"clipped":           {func(w *window.Window) { w.Box(); w.At(1, -1).HLine('─', 99) }, "┌───┐|┼───┼|└───┘"},
		"not a line":        {func(w *window.Window) { w.Box(); w.At(1, 0).HLine('=', 3) }, "┌───┐|=== │|└───┘"},
		"turned off":        {func(w *window.Window) { w.Box(); w.SetJoinLines(false); w.At(1, 0).HLine('─', 5) }, "┌───┐|─────|└───┘"},
	} {
		for _, o := range []window.Options{{}, {WideAmbiguous: true}} {
			t.Run(name, func(t *testing.T) {
				want := strings.Split(tc.want, "|")
				s := window.NewStack(len(want), len([]rune(want[0])), o)
				s.Root().SetJoinLines(true)
				tc.draw(s.Root())
				expectLines(t, s.Compose(), want...)
			})
		}
	}
}

// The reference keeps the segments between the centres of cells, and reads each character off those.
func TestJoinedLinesMakeTheSameFigureInAnyOrder(t *testing.T) {
	const size, north, east, south, west = 9, 1, 2, 4, 8
	characters := []rune(" │─└││┌├─┘─┴┐┤┬┼")
	for seed := range 2000 {
		d, w := newDice(seed), newStack(size, size).Root()
		w.SetJoinLines(true)
		var arms [size][size]int
		across := func(y, from, to int) {
			for x := from; x < to; x++ {
				arms[y][x], arms[y][x+1] = arms[y][x]|east, arms[y][x+1]|west
			}
		}
		downwards := func(x, from, to int) {
			for y := from; y < to; y++ {
				arms[y][x], arms[y+1][x] = arms[y][x]|south, arms[y+1][x]|north
			}
		}
		for range 1 + d.IntN(6) {
			// Lines that end in neighbouring cells look like one line, so these keep to even rows and columns.
			top, left := 2*d.IntN(4), 2*d.IntN(4)
			bottom, right := top+2+2*d.IntN(4-top/2), left+2+2*d.IntN(4-left/2)
			kind := pick(d, "box", "across", "down")
			switch kind {
			case "box":
				w.Sub(bottom-top+1, right-left+1, top, left).Box()
				across(bottom, left, right)
				downwards(right, top, bottom)
			case "across":
				w.At(top, left).HLine('─', right-left+1)
			case "down":
				w.At(top, left).VLine('│', bottom-top+1)
			}
			if kind != "down" {
				across(top, left, right)
			}
			if kind != "across" {
				downwards(left, top, bottom)
			}
		}
		for i, c := range cellsOf(w) {
			if want := string(characters[arms[i/size][i%size]]); c.Text != want {
				t.Fatalf("seed %d: (%d, %d) should be %s in\n%s", seed, i/size, i%size, want, strings.Join(linesOf(w), "\n"))
			}
		}
	}
}
