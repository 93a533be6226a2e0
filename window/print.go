package window

import (
	"fmt"
	"unicode/utf8"
	"unsafe"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

const tabWidth = 8

// Print draws s at the cursor in the window's style, and moves the cursor past it.
//
// A newline goes to the start of the next line and erases nothing. A carriage return goes to the start
// of this one, a backspace one column left, and a tab draws spaces up to a multiple of 8 columns.
// Other controls show as ^X, and C1 controls and invalid UTF-8 as U+FFFD. A combining mark joins the
// character before the cursor, up to 128 bytes in one cluster; a character with no width and nothing
// to join is dropped.
func (w *Window) Print(s string) {
	w.lock()
	w.release()
	w.print(s, w.ink())
	w.unlock()
}

// PrintAt draws text at (y, x) in the style s, in one step that leaves the window's cursor and style as
// they were. It is the fastest way to draw, and goroutines that share a window can use it without mixing
// up each other's places and styles.
//
// The text is laid out as by At, SetStyle and Print: it wraps and scrolls if the window does, and a
// newline goes to column 0 of the next line.
func (w *Window) PrintAt(y, x int, s Style, text string) {
	ink := cell.Cell{Glyph: ' ', Look: lookOf(s.Attr, s.Pair)}
	w.lock()
	a, frame := w.area(), w.stack.frame
	if s.Link != "" || s.UnderlineColor != color.Default || a.needsExtra {
		ink = a.ink(pack(s))
	}
	// One narrow character over another is the whole work of a program that draws a cell at a time.
	if g := narrowGlyph(text, &frame.Ruler); g != 0 && a.has(y, x) {
		if c := &a.layer.line(a.top+y, cell.Span{Lo: a.left + x, Hi: a.left + x + 1})[a.left+x]; c.Glyph&(cell.Head|cell.Tail) == 0 {
			if c.Look != ink.Look || c.Glyph != g || c.Extra != ink.Extra {
				c.Glyph, c.Extra, c.Look = g, ink.Extra, ink.Look
				a.touch(y, cell.Span{Lo: x, Hi: x + 1})
			}
			w.unlock()
			return
		}
	}
	if size, _ := a.printPlain(y, x, text, ink, &frame.Ruler); size < len(text) {
		w.printAside(y, x, text, ink)
	}
	w.unlock()
}

// printAside prints at (y, x), and then puts the cursor back with all that it remembers.
func (w *Window) printAside(y, x int, s string, ink cell.Cell) {
	saved := w.cursor
	w.moveTo(coordinate(y), coordinate(x))
	w.print(s, ink)
	w.cursor = saved
}

// Printf formats as fmt.Printf does, and prints the result.
func (w *Window) Printf(format string, args ...any) {
	_, _ = fmt.Fprintf((*printer)(w), format, args...) // a printer never fails
}

// A printer lets fmt format into its own pooled buffer.
type printer Window

func (p *printer) Write(b []byte) (int, error) {
	(*Window)(p).Print(borrow(b))
	return len(b), nil
}

// borrow views b as a string without copying it. The side table clones what it keeps.
func borrow(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// Write prints p. A rune may be split between calls. It always returns len(p), nil.
func (w *Window) Write(p []byte) (int, error) {
	w.lock()
	defer w.unlock()
	rest := p
	for ; w.heldLen > 0 && len(rest) > 0 && !utf8.RuneStart(rest[0]); rest = rest[1:] {
		w.held[w.heldLen] = rest[0]
		if w.heldLen++; utf8.FullRune(w.held[:w.heldLen]) {
			w.release()
		}
	}
	if len(rest) > 0 {
		w.release()
		whole := wholeRunes(rest)
		w.print(borrow(rest[:whole]), w.ink())
		w.heldLen = copy(w.held[:], rest[whole:])
	}
	return len(p), nil
}

// wholeRunes returns the length of p without an unfinished rune at its end.
func wholeRunes(p []byte) int {
	for i := max(0, len(p)-utf8.UTFMax+1); i < len(p); i++ {
		if !utf8.FullRune(p[i:]) {
			return i
		}
	}
	return len(p)
}

// release prints the bytes that Write holds, whether or not they make a rune.
func (w *Window) release() {
	if w.heldLen > 0 {
		w.printHeld()
	}
}

func (w *Window) printHeld() {
	w.print(borrow(w.held[:w.heldLen]), w.ink())
	w.heldLen = 0
}

// print draws s at the cursor. ink is a space in the style to draw in.
func (w *Window) print(s string, ink cell.Cell) {
	if s != "" && s[0] >= utf8.RuneSelf {
		s = s[w.join(s):]
	}
	for s != "" {
		size, cols := w.area().printPlain(w.y, w.x, s, ink, &w.stack.frame.Ruler)
		if size > 0 {
			w.x, w.trail = w.x+cols, afterText
		}
		if s = s[size:]; s != "" {
			ink = w.inkFor(s, ink)
			s = s[w.printOne(s, ink):]
		}
	}
}

// printOne prints the first control or cluster of s, and returns its length.
func (w *Window) printOne(s string, ink cell.Cell) int {
	if text.IsControl(s[0]) {
		w.control(s[0], ink)
		w.trail |= sealed
		return 1
	}
	cluster, width, size := w.stack.frame.Ruler.Next(s)
	if width > 0 {
		w.printCluster(cluster, width, ink)
	}
	if replaced := len(cluster) != size; replaced || width == 0 {
		w.trail |= sealed
	}
	return size
}

func (w *Window) control(b byte, ink cell.Cell) {
	switch b {
	case '\n':
		w.newline()
	case '\r':
		w.moveTo(w.y, 0)
	case '\b':
		x := w.x
		if x != 0 {
			x = coordinate(x - 1)
		}
		w.moveTo(w.y, x)
	case '\t':
		w.advance(ink)
		for w.x%tabWidth != 0 && (w.noWrap || w.x != w.cols) {
			w.advance(ink)
		}
	default:
		for _, g := range [...]cell.Glyph{'^', cell.Glyph(b ^ 0x40)} {
			ink.Glyph = g
			w.advance(ink)
		}
	}
}

// advance draws c at the cursor, moves past it, and returns the column at which it was drawn.
func (w *Window) advance(c cell.Cell) (x int) {
	width := c.Glyph.Width()
	w.makeRoom(width)
	a, x := w.area(), w.x
	a.put(w.y, x, c)
	w.trail = afterText
	if !a.has(w.y, x) || !a.cols.Has(x+width-1) {
		w.trail |= remembered
		w.last.set(a.table, c, x)
	}
	if !w.noWrap && x == 0 && w.cols == 1 {
		width = 1 // even for a wide character, so that the next one wraps
	}
	w.x = coordinate(x + width)
	return x
}

// put stores one character. If only half of it has a cell, that half is blank.
func (a *area) put(y, x int, c cell.Cell) {
	width := c.Glyph.Width()
	s := a.clip(y, cell.Span{Lo: x, Hi: x + width})
	if s.Empty() {
		return
	}
	row := a.edit(y, s)
	if len(row) < width {
		c.Glyph = ' '
	} else if width == 2 {
		row[1] = c.RightHalf()
	}
	row[0] = c
}

// glyph returns a cluster of one or two columns as a cell holds it.
func (s *Stack) glyph(cluster string, width int) cell.Glyph {
	r, size := utf8.DecodeRuneInString(cluster)
	if text.IsRightToLeft(r) {
		s.useFences()
	}
	g := cell.Glyph(r)
	if size < len(cluster) {
		g = s.frame.Table.Cluster(cluster)
	}
	if s.frame.Ruler.Reach(cluster) > 0 {
		g |= cell.Disputed
	}
	if width == 2 {
		g |= cell.Head
	}
	return g
}
