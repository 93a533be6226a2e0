package optimize

// This file draws clusters about whose width terminals disagree, so that a disagreement spoils that
// cluster alone: the margin is turned off, the cursor is addressed afresh, and the cells it may cover are drawn again.

import (
	"bytes"

	"github.com/curses/curses/internal/cell"
)

// reach returns the column after the last one that a doubtful cluster, either half of which is at x, may cover.
func (d *device) reach(g cell.Glyph, x int) int {
	if g&cell.Tail != 0 {
		x--
	}
	return x + d.frame.Ruler.Reach(d.frame.Table.Text(g))
}

func (d *device) mayWrap(g cell.Glyph, x int) bool {
	end := d.reach(g, x)
	return d.wraps && (end > d.cols || end == d.cols && !d.waitsAtMargin())
}

// canConfine reports whether a doubtful cluster at x can be drawn without risk to the rest of the screen.
func (d *device) canConfine(g cell.Glyph, x int) bool {
	return d.motions.anchored() && (!d.mayWrap(g, x) || d.xterm || d.rmam.present())
}

func (d *device) typeDoubtful(p position, c cell.Cell) {
	confine := d.mayWrap(c.Glyph, p.x)
	if confine {
		d.setWrap(false)
	}
	d.sendGlyph(c.Glyph)
	d.out.Bytes = bytes.TrimSuffix(d.out.Bytes, []byte("\u200d")) // a last ZWJ would take in whatever is typed next
	d.rmp.send(d.out, 1)
	if confine {
		d.setWrap(true)
	}
	d.at = nowhere
}

// doubt marks the cells after a doubtful cluster that it may cover, and returns the column after those in its row.
func (e *Engine) doubt(y, x int) int {
	g := e.want[y][x].Glyph
	reach := e.reach(g, x)
	end := min(reach, e.cols)
	e.front[y][x+g.Width() : max(end, x+g.Width())].Fill(unknown)
	// Even with the margin off, libvterm wraps what does not fit.
	if y+1 < e.lines && (reach > e.cols || x == e.cols-1) {
		spill := cell.Span{Hi: min(max(reach-e.cols, 0)+1, e.cols)}
		e.front[y+1][:spill.Hi].Fill(unknown)
		e.damage.Add(y+1, spill)
	}
	e.tour.fixed = true // they must be drawn after it
	return end
}
