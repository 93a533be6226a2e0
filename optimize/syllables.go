package optimize

// This file sends a run of disputed syllables, as words of Indic scripts have, without placing the cursor between
// them. No terminal makes such a syllable wider than its cells, so the run stays within its own:
//
//	want                        |aKKRRMMb|    three syllables of two columns
//	where each takes one        |aKRM   b|
//
// The engine then does not know where in the run each syllable lies, so a change to any of it draws it all again.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/pen"
)

// syllablesEnd returns the column after the changed syllables from x on that can be sent as one run, or x.
func (p *planner) syllablesEnd(y, x, limit int) int {
	want, front := p.canvas.want[y], p.canvas.front[y]
	with, end := pen.Of(want[x]), x
	for end < limit && want[end] != front[end] && pen.Of(want[end]) == with && p.device.IsSyllable(want[end].Glyph) {
		next := end + want[end].Glyph.Width()
		if next >= len(want) {
			break // the last column has rules of its own
		}
		end = next
	}
	return end
}

// forgetChangedRuns marks as unknown each run of disputed cells in row y of front that has a change within the
// span. It returns the span that is then to be drawn.
func (c *canvas) forgetChangedRuns(y int, span cell.Span) cell.Span {
	want, front := c.want[y], c.front[y]
	isDisputed := func(x int) bool { return x >= 0 && x < len(front) && front[x].Glyph&cell.Disputed != 0 }
	for x := span.Lo; x < span.Hi; x++ {
		if !isDisputed(x) || front[x] == want[x] {
			continue
		}
		run := cell.Span{Lo: x, Hi: x + 1}
		for isDisputed(run.Lo - 1) {
			run.Lo--
		}
		for isDisputed(run.Hi) {
			run.Hi++
		}
		if run.Hi-run.Lo > front[run.Lo].Glyph.Width() {
			front[run.Lo:run.Hi].Fill(perhapsWide)
			span = span.Union(run)
		}
		x = run.Hi
	}
	return span
}
