package main

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

const framesPerSeed = 60

// alphabets are the kinds of text that random edits mix with ASCII.
var alphabets = map[string][]string{
	"ascii":    {"_", "~"},
	"narrow":   {"é", "ж", "─", "│", "e\u0301"},
	"wide":     {"世", "界", "한", "こ", "🚀"},
	"disputed": {"❤\ufe0f", "🇩🇪", "👨\u200d👩\u200d👧", "👍🏽", "कि", "น้ำ"},
	"scripts":  {"क्या", "क्षि", "ស្ត្រី", "ශ්\u200dරී", "ന്\u200d", "நீ", "☰", "🫠"},
}

var attributes = []attr.Attr{
	attr.Bold, attr.Dim, attr.Italic, attr.Reverse, attr.Strike,
	attr.Underline, attr.DoubleUnderline, attr.CurlyUnderline, attr.DottedUnderline, attr.DashedUnderline,
}

func randomWorkload(seed int, kind string, s size) workload {
	frames := func(root *window.Window) iter.Seq[int] {
		return func(yield func(int) bool) {
			e := newEditor(seed, root, alphabets[kind])
			themed := seed%5 < 2
			for i := range framesPerSeed {
				for range 1 + e.IntN(3) {
					e.edit()
				}
				if themed {
					e.tint(color.Blue)
				}
				root.At(e.place(s.lines), e.place(s.cols))
				if !yield(i) {
					return
				}
			}
		}
	}
	return workload{name: fmt.Sprintf("seed %d (%s)", seed, kind), size: s, every: 1, frames: frames}
}

// An editor makes random edits.
type editor struct {
	*rand.Rand
	size
	root     *window.Window
	alphabet []string
	styles   []window.Style // a few at a time, so that cells often look alike; the first two stay plain
}

// newEditor fills the window with text.
func newEditor(seed int, root *window.Window, alphabet []string) *editor {
	e := &editor{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), root: root, alphabet: alphabet}
	e.lines, e.cols = root.Size()
	e.styles = []window.Style{{}, {}, e.style(), e.style(), e.style(), e.style()}
	root.SetWrap(false)
	e.fill(root, 0, e.lines)
	return e
}

func pick[T any](e *editor, from ...T) T { return from[e.IntN(len(from))] }

// place returns a row or column, and favours those at the edges.
func (e *editor) place(n int) int {
	return pick(e, 0, n-2, n-1, e.IntN(n), e.IntN(n), e.IntN(n), e.IntN(n))
}

func (e *editor) color() color.Color {
	// The adapters of VTE and Ghostty give a meaning of their own to colours with no red.
	rgb := color.RGB(uint8(8+e.IntN(248)), uint8(e.IntN(256)), uint8(e.IntN(256)))
	return pick(e, color.Default, color.Default, color.Index(e.IntN(16)), color.Index(e.IntN(256)), rgb)
}

func (e *editor) style() window.Style {
	s := window.Style{Pair: color.NewPair(e.color(), e.color()), UnderlineColor: e.color()}
	for range e.IntN(3) {
		s.Attr |= pick(e, attributes...)
	}
	if e.IntN(12) == 0 {
		s.Link = "https://example.invalid/"
	}
	return s
}

// print draws n characters in one style.
func (e *editor) print(w *window.Window, n int) {
	var s []string
	for len(s) < n {
		letter := string(rune('a' + e.IntN(26)))
		switch e.IntN(12) {
		case 0:
			s = append(s, slices.Repeat([]string{pick(e, " ", letter)}, 1+e.IntN(16))...)
		case 1, 2:
			s = append(s, pick(e, e.alphabet...))
		default:
			s = append(s, letter)
		}
	}
	w.SetStyle(pick(e, e.styles...))
	w.Print(strings.Join(s[:n], ""))
}

// fill draws text over the rows from top up to bottom of a window that does not wrap.
func (e *editor) fill(w *window.Window, top, bottom int) {
	_, cols := w.Size()
	for y := top; y < bottom; y++ {
		w.At(y, 0)
		for range 3 {
			e.print(w, 1+e.IntN(max(cols*2/3, 1)))
		}
	}
}

// tint puts a colour in place of the default background, as a program with a theme does.
func (e *editor) tint(paper color.Color) {
	for y := range e.lines {
		for x := range e.cols {
			style := e.root.Cell(y, x).Style
			if fg, bg := style.Pair.Colors(); bg == color.Default {
				style.Pair = color.NewPair(fg, paper)
				e.root.At(y, x).Restyle(1, style)
			}
		}
	}
}

// edit makes one change, at a random place and over a random area below and to the right of it.
func (e *editor) edit() {
	y, x, n := e.place(e.lines), e.place(e.cols), 1+e.IntN(4)
	height, width := 1+e.IntN(e.lines-y), 1+e.IntN(e.cols-x)
	band := pick(e, e.root, e.root.Sub(height, e.cols, y, 0), e.root.Sub(height, width, y, x))
	row := pick(e, e.root.Sub(1, e.cols, y, 0), e.root.Sub(1, e.cols-1, y, 0)).At(0, x)
	row.SetWrap(false)
	e.root.At(y, x)
	switch e.IntN(16) {
	case 0, 1:
		e.print(e.root, 1+e.IntN(12))
	case 2:
		e.fill(e.root, y, y+height)
	case 3, 4:
		scroll(band, pick(e, 1, -1, n, -n))
	case 5:
		pick(e, e.root.InsertLines, e.root.DeleteLines)(n)
		e.fill(e.root, y, y+e.IntN(2))
	case 6, 7:
		row.InsertChars(n)
		e.print(row, e.IntN(n+1))
	case 8, 9:
		row.DeleteChars(n)
	case 10:
		pick(e, e.root.EraseToEOL, e.root.EraseToEOL, e.root.EraseToBottom)()
	case 11:
		e.root.Restyle(width, pick(e, e.styles...))
	case 12:
		e.colorBlock(position{y, pick(e, 0, x)}, size{height, pick(e, width, e.cols)})
	case 13:
		e.styles[2+e.IntN(len(e.styles)-2)] = e.style()
	case 14, 15:
		e.scrollPanes()
	}
}

func scroll(w *window.Window, n int) {
	w.SetScroll(true)
	w.Scroll(n)
	w.SetScroll(false)
}

func (e *editor) colorBlock(at position, s size) {
	e.root.SetStyle(window.Style{Pair: color.NewPair(color.Default, e.color())})
	for i := range s.lines {
		e.root.At(at.y+i, at.x).Print(strings.Repeat(" ", s.cols))
	}
}

// scrollPanes splits the screen into two or three panes side by side, and scrolls each by a distance
// of its own. That is the work for left and right margins.
func (e *editor) scrollPanes() {
	panes := 2 + e.IntN(2)
	for i, left := 1, 0; i <= panes; i++ {
		right := e.cols
		if i < panes {
			right = e.cols*i/panes - 1 + e.IntN(3)
		}
		top := pick(e, 0, 0, 1, e.IntN(e.lines/2))
		height := e.lines - top - e.IntN(2)
		pane := e.root.Sub(height, right-left, top, left)
		pane.SetWrap(false)
		n := pick(e, 0, 1, 1, -1, 2, -2, e.IntN(height))
		scroll(pane, n)
		if bringsText := e.IntN(4) > 0; bringsText && n > 0 {
			e.fill(pane, max(height-n, 0), height)
		} else if bringsText {
			e.fill(pane, 0, min(-n, height))
		}
		left = right + e.IntN(2) // perhaps a column between the panes stays where it is
	}
}
