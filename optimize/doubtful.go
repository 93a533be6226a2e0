package optimize

// This file draws clusters about whose width terminals disagree, so that a disagreement spoils that
// cluster alone: the margin is turned off, the cursor is addressed afresh, and the cells it may cover are drawn again.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/internal/cell"
)

const (
	joiner    = "\u200d"
	inertMark = "\u034f" // the combining grapheme joiner, which shows nothing and changes no shape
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
	return d.cornerScrolls() && end >= d.cols
}

// canConfine reports whether a doubtful cluster at x can be drawn without risk to the rest of the screen.
func (d *device) canConfine(g cell.Glyph, x int) bool {
	return d.motions.anchored() && (!d.mayWrap(g, x) || d.xterm || d.rmam.present())
}

// shortened returns as much of a doubtful cluster at p as cannot run off the bottom of the screen. GNU
// screen and libvterm wrap a wide character even with the margin off, and would scroll.
func (d *device) shortened(g cell.Glyph, p position) cell.Glyph {
	start := p.x
	if g&cell.Tail != 0 {
		start--
	}
	room := d.cols - start
	if p.y+1 < d.lines {
		room += d.cols - 1
	} else if room == 1 && d.canPush() {
		room = 2
	}
	if !d.wraps {
		return g
	}
	return d.prefix(g, room)
}

func (d *device) prefix(g cell.Glyph, room int) cell.Glyph {
	text := d.frame.Table.Text(g)
	if d.frame.Ruler.Reach(text) <= room {
		return g
	}
	for text != "" && d.frame.Ruler.Reach(text) > room {
		_, size := utf8.DecodeLastRuneInString(text)
		text = text[:len(text)-size]
	}
	if text == "" {
		return '?'
	}
	return d.frame.Table.Cluster(text) | g&(cell.Head|cell.Tail|cell.Doubtful)
}

func (d *device) canPush() bool {
	return d.waitsAtMargin() && d.ich.present() && d.cols > 2 && !d.fussy
}

// typeLast draws a narrow cluster in the last column by typing it early and inserting its neighbour before it.
func (e *Engine) typeLast(y int) {
	want, last := e.want[y], e.cols-1
	c, left := want[last], startOf(want, max(last-1, 0))
	covered := want[left].Glyph&cell.Doubtful != 0 && e.reach(want[left].Glyph, left) > last
	switch {
	case e.canPush() && !covered && e.reach(c.Glyph, 0) <= 2:
		e.typeOne(position{y, left}, c, unknown)
		e.insert(position{y, left}, last-left, true)
		return
	case y == e.lines-1 && e.wraps:
		c.Glyph = e.prefix(c.Glyph, 1)
	}
	e.typeOne(position{y, last}, c, e.front[y][last])
}

// clearHalved erases the wide characters of row y that would be typed over a half at a time.
func (e *Engine) clearHalved(y int, span cell.Span) cell.Span {
	want, front := e.want[y], e.front[y]
	var halved cell.Span
	x := max(span.Lo, e.cols-2)
	if e.scrolled {
		x = span.Lo
	}
	for ; x < span.Hi; x++ {
		if front[x].Glyph&cell.Head != 0 && want[x].Glyph&cell.Head == 0 {
			halved = halved.Union(cell.Span{Lo: x, Hi: x + 2})
		}
	}
	if halved.Empty() || !e.xterm || !e.el.present() {
		return span
	}
	if e.tour.fixed {
		e.flush(position{y, halved.Lo}) // a cluster in the row above may spill into this one
	}
	blank := e.backgroundOf(y)
	e.move(position{y, halved.Lo})
	e.penForErasing(blank)
	if halved.Hi < e.cols && e.ech.present() && want[halved.Hi-1] != want[e.cols-1] {
		e.ech.send1(e.out, 1, halved.Hi-halved.Lo)
	} else {
		e.el.send(e.out, 1)
		halved.Hi = e.cols
	}
	front[halved.Lo:halved.Hi].Fill(blank)
	return span.Union(halved)
}

func (d *device) typeDoubtful(p position, c cell.Cell) {
	confine := d.mayWrap(c.Glyph, p.x)
	if confine {
		d.setWrap(false)
	}
	d.sendGlyph(c.Glyph)
	if text := d.frame.Table.Text(c.Glyph); strings.HasSuffix(text, joiner) {
		if first, _ := utf8.DecodeRuneInString(text); !unicode.In(first, unicode.L, unicode.M) {
			d.out.Bytes = d.out.Bytes[:len(d.out.Bytes)-len(joiner)] // it would join the next emoji to this one
		} else if d.limits.JoinerTakesNext {
			d.out.Bytes = append(d.out.Bytes, inertMark...)
		}
	}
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
