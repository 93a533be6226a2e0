package window_test

import (
	"cmp"
	"math"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// This file has the reference's styles, erasing, lines and copying.

// A refColor is a colour, or half of a numbered pair.
type refColor struct {
	color color.Color
	pair  int
}

type refStyle struct {
	attr      attr.Attr
	fg, bg    refColor
	underline color.Color
	link      string

	background window.Style // that a cell lies on
	depth      int          // of the window that gave that background
}

func refStyleOf(s window.Style) refStyle {
	fg, bg := s.Pair.Colors()
	n, _ := s.Pair.Number()
	return refStyle{attr: s.Attr, fg: refColor{fg, n}, bg: refColor{bg, n}, underline: s.UnderlineColor, link: s.Link}
}

// on lays s on the background of w, or of its nearest ancestor that has set one.
func (s refStyle) on(w *refWindow) refStyle {
	if w.parent != nil && !w.hasBackground {
		return s.on(w.parent)
	}
	s.background, s.depth = w.background, w.depth
	return s
}

// seen returns how s looks on its background.
func (s refStyle) seen() refStyle {
	b := refStyleOf(s.background)
	s.attr, s.fg, s.bg = s.attr|b.attr, cmp.Or(s.fg, b.fg), cmp.Or(s.bg, b.bg)
	return s
}

func (s *refStack) colors(style refStyle) color.Pair {
	style = style.seen()
	fg, _ := s.pairs[style.fg.pair].Colors()
	_, bg := s.pairs[style.bg.pair].Colors()
	return color.NewPair(cmp.Or(style.fg.color, fg), cmp.Or(style.bg.color, bg))
}

func (w *refWindow) blank() refCell { return refCell{text: " ", style: refStyle{}.on(w)} }
func (w *refWindow) ink() refStyle  { return refStyleOf(w.style).on(w) }

func (w *refWindow) SetStyle(s window.Style) { w.style = s }
func (w *refWindow) Style() window.Style     { return w.style }

// restyle changes each character of which some part is chosen.
func (w *refWindow) restyle(chosen func(y, x int) bool, change func(refStyle) refStyle) {
	cells, wides := map[*refCell]bool{}, map[*int]bool{}
	for _, p := range w.points() {
		if c := w.at(p.y, p.x); chosen(p.y, p.x) {
			cells[c], wides[c.wide] = true, c.wide != nil
		}
	}
	for _, row := range w.owner().cells {
		for x := range row {
			if c := &row[x]; cells[c] || wides[c.wide] {
				c.style = change(c.style)
			}
		}
	}
}

func (w *refWindow) SetBackground(s window.Style) {
	s = window.Style{Attr: s.Attr, Pair: s.Pair}
	if s == w.background && (w.hasBackground || w.parent == nil) {
		return
	}
	w.background, w.hasBackground = s, true
	w.restyle(func(int, int) bool { return true }, func(style refStyle) refStyle {
		if style.depth > w.depth {
			return style
		}
		return style.on(w)
	})
}

func (w *refWindow) Restyle(n int, s window.Style) {
	w.restyle(func(y, x int) bool { return y == w.y && x >= w.x && (n < 0 || x-w.x < n) },
		func(refStyle) refStyle { return refStyleOf(s).on(w) })
}

func (w *refWindow) Highlight(n int, s window.Style) {
	top := refStyleOf(s)
	fg, bg := w.stack.colors(top).Colors()
	w.restyle(func(y, x int) bool { return y == w.y && x >= w.x && (n < 0 || x-w.x < n) }, func(old refStyle) refStyle {
		old.attr, old.underline, old.link = old.attr|top.attr, cmp.Or(top.underline, old.underline), cmp.Or(top.link, old.link)
		if fg != color.Default {
			old.fg = top.fg
		}
		if bg != color.Default {
			old.bg = top.bg
		}
		return old
	})
}

// rewrite gives every cell a new value, all of them worked out from the old ones.
func (w *refWindow) rewrite(value func(y, x int) refCell) {
	points := w.points()
	values := make([]refCell, len(points))
	for i, p := range points {
		values[i] = value(p.y, p.x)
	}
	for i, p := range points {
		*w.at(p.y, p.x) = values[i]
	}
	w.mend()
}

func (w *refWindow) erase(chosen func(y, x int) bool) {
	w.rewrite(func(y, x int) refCell {
		if chosen(y, x) {
			return w.blank()
		}
		return w.read(y, x)
	})
}

func (w *refWindow) Erase() {
	w.erase(func(int, int) bool { return true })
	w.At(0, 0)
}

func (w *refWindow) EraseToEOL() { w.erase(func(y, x int) bool { return y == w.y && x >= w.x }) }

func (w *refWindow) EraseToBottom() {
	w.erase(func(y, x int) bool { return y > w.y || y == w.y && x >= w.x })
}

// pull gives each cell of b the value of the one at the given distance, or a blank if that is outside b.
func (w *refWindow) pull(b box, dy, dx int) {
	w.rewrite(func(y, x int) refCell {
		switch {
		case !b.has(y, x) || b.y < 0 || b.x < 0:
			return w.read(y, x)
		case b.has(y+dy, x+dx):
			return w.read(y+dy, x+dx)
		}
		return w.blank()
	})
}

func (w *refWindow) InsertChars(n int) { w.pull(box{1, far, w.y, w.x}, 0, -within(n, 0, far)) }
func (w *refWindow) DeleteChars(n int) { w.pull(box{1, far, w.y, w.x}, 0, within(n, 0, far)) }
func (w *refWindow) InsertLines(n int) { w.pull(w.linesFromCursor(), -within(n, 0, far), 0) }
func (w *refWindow) DeleteLines(n int) { w.pull(w.linesFromCursor(), within(n, 0, far), 0) }

func (w *refWindow) Scroll(n int) {
	w.pull(box{w.regionBottom - w.regionTop + 1, far, w.regionTop, 0}, saturate(n), 0)
}

func (w *refWindow) linesFromCursor() box {
	if w.y >= w.regionTop && w.y <= w.regionBottom {
		return box{w.regionBottom - w.y + 1, far, w.y, 0}
	}
	return box{far, far, w.y, 0}
}

// put stores a character.
func (w *refWindow) put(y, x int, text string, width int, style refStyle) {
	c := refCell{text: text, style: style}
	if width == 2 {
		c.wide = new(int)
	}
	for half := range width {
		if target := w.at(y, x+half); target != nil {
			c.right = half == 1
			*target = c
		}
	}
	w.mend()
}

// line returns how r is drawn in a line or a border.
func (w *refWindow) line(r rune) (text string, width int) {
	if strings.ContainsRune("┌─┐│┘└╭╮╯╰═", r) {
		return string(r), 1
	}
	if text = string(r); w.stack.width(text) == 0 {
		text = "\ufffd"
	}
	return text, w.stack.width(text)
}

func (w *refWindow) hline(y, from, n int, r rune) {
	text, width := w.line(r)
	for _, p := range w.points() {
		if start := p.x - (p.x-from)%width; p.y == y && p.x >= from && start+width <= from+n {
			w.put(y, start, text, width, w.ink())
		}
	}
}

func (w *refWindow) vline(from, x, n int, r rune) {
	text, width := w.line(r)
	for _, p := range w.points() {
		if p.y >= from && p.y < from+n && p.x >= x && p.x < x+width {
			w.put(p.y, x, text, width, w.ink())
		}
	}
}

func (w *refWindow) HLine(r rune, n int) { w.hline(w.y, w.x, saturate(n), cmp.Or(r, '─')) }
func (w *refWindow) VLine(r rune, n int) { w.vline(w.y, w.x, saturate(n), cmp.Or(r, '│')) }
func (w *refWindow) Box()                { w.Border("┌─┐│┘─└│") }

func (w *refWindow) Border(clockwise string) {
	r := []rune("┌─┐│┘─└│")
	for i, given := range []rune(clockwise) {
		if i < len(r) && given != 0 {
			r[i] = given
		}
	}
	var width [8]int
	for i := range width {
		_, width[i] = w.line(r[i])
	}
	lines, cols := w.Size()
	w.vline(1, 0, lines-2, r[7])
	w.vline(1, cols-width[3], lines-2, r[3])
	w.hline(0, width[0], cols-width[0]-width[2], r[1])
	w.hline(lines-1, width[6], cols-width[6]-width[4], r[5])
	w.vline(lines-1, cols-width[4], 1, r[4])
	w.vline(lines-1, 0, 1, r[6])
	w.vline(0, cols-width[2], 1, r[2])
	w.vline(0, 0, 1, r[0])
}

func (w *refWindow) Copy(src *refWindow)    { w.copy(src, "") }
func (w *refWindow) Overlay(src *refWindow) { w.copy(src, " ") }

func (w *refWindow) copy(src *refWindow, skipped string) {
	cells := map[point]refCell{}
	for _, p := range src.points() {
		trio := []refCell{src.read(p.y, p.x-1), src.read(p.y, p.x), src.read(p.y, p.x+1)}
		mend(trio)
		cells[p] = trio[1]
	}
	for _, p := range src.points() {
		if c := cells[p]; !c.right && c.text != skipped {
			style := c.style.on(w)
			if style.background != c.style.background {
				style = c.style.seen().on(w)
				if skipped == "" {
					style.background = window.Style{}
				}
			}
			w.put(w.y+p.y, w.x+p.x, c.text, c.public(color.Pair{}).Width, style)
		}
	}
}

// extremes are the arguments most likely to overflow.
var extremes = []int{math.MaxInt, math.MinInt, math.MaxInt - 1, math.MinInt + 1, math.MaxInt32, math.MinInt32, far, -far}
