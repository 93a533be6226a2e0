package window_test

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/mattn/go-runewidth"

	"github.com/curses/curses/window"
)

// This file has the reference's printing. It takes one rune at a time, so it cannot tell how text was
// split between calls.

const maxClusterBytes = 128

type refCursor struct {
	y, x                    int
	noWrap, scrolling       bool
	regionTop, regionBottom int
	unfinished              []byte

	printed  bool    // the cursor is where text left it
	sealed   bool    // what came last was no character that a mark could belong to
	clipped  refCell // the last character, if not all of it found cells
	clippedX int
}

func (s *refStack) width(cluster string) int {
	base, size := utf8.DecodeRuneInString(cluster)
	switch {
	case unicode.Is(unicode.Bidi_Control, base):
		return 0
	case strings.HasPrefix(cluster[size:], "\ufe0f") && strings.ContainsRune("❤#*0123456789", base):
		return 2
	}
	widths, sum := runewidth.Condition{EastAsianWidth: s.wideAmbiguous, StrictEmojiNeutral: true}, 0
	for _, r := range cluster {
		sum += widths.RuneWidth(r)
	}
	return min(sum, 2)
}

func isOneCluster(s string) bool {
	clusters := graphemes.FromString(s)
	return clusters.Next() && clusters.Value() == s
}

func (w *refWindow) At(y, x int) {
	w.y, w.x = saturate(y), saturate(x)
	w.printed, w.sealed, w.clipped = false, false, refCell{}
}

func (w *refWindow) Cursor() (y, x int) { return w.y, w.x }
func (w *refWindow) SetWrap(on bool)    { w.noWrap = !on }
func (w *refWindow) SetScroll(on bool)  { w.scrolling = on }

func (w *refWindow) SetScrollRegion(top, bottom int) {
	w.regionTop, w.regionBottom = max(top, 0), min(bottom, w.place.lines-1)
	if w.regionTop > w.regionBottom {
		w.regionTop, w.regionBottom = 0, w.place.lines-1
	}
}

func (w *refWindow) Printf(format string, args ...any) { w.Print(fmt.Sprintf(format, args...)) }

func (w *refWindow) Print(s string) {
	for range w.unfinished {
		w.printRune(utf8.RuneError, false)
	}
	w.unfinished = nil
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		w.printRune(r, utf8.ValidString(s[:size]))
		s = s[size:]
	}
}

func (w *refWindow) PrintAt(y, x int, s window.Style, text string) {
	cursor, style := w.refCursor, w.style
	w.At(y, x)
	w.style, w.unfinished = s, nil
	w.Print(text)
	w.refCursor, w.style = cursor, style
}

func (w *refWindow) Write(p []byte) (int, error) {
	w.unfinished = append(w.unfinished, p...)
	for utf8.FullRune(w.unfinished) {
		r, size := utf8.DecodeRune(w.unfinished)
		w.printRune(r, utf8.Valid(w.unfinished[:size]))
		w.unfinished = w.unfinished[size:]
	}
	return len(p), nil
}

func (w *refWindow) printRune(r rune, valid bool) {
	switch {
	case !valid || r >= 0x80 && r <= 0x9f:
		w.character("\ufffd", w.ink())
	case unicode.IsControl(r):
		w.control(r)
	case w.join(r):
		return
	case w.stack.width(string(r)) > 0:
		w.character(string(r), w.ink())
		return
	}
	w.sealed = true
}

func (w *refWindow) control(r rune) {
	switch r {
	case '\n':
		w.newline()
	case '\r':
		w.At(w.y, 0)
	case '\b':
		if w.x != 0 && w.x > -1<<24 {
			w.x--
		}
		w.At(w.y, w.x)
	case '\t':
		w.character(" ", w.ink())
		for w.x%8 != 0 && (w.noWrap || w.x != w.place.cols) {
			w.character(" ", w.ink())
		}
	default:
		w.character("^", w.ink())
		w.character(string("@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_?"[min(r, 32)]), w.ink())
	}
}

func (w *refWindow) newline() {
	if w.scrolling && w.y == w.regionBottom {
		w.Scroll(1)
		w.At(w.y, 0)
	} else {
		w.At(w.y+1, 0)
	}
	w.scrollCursorIntoParent()
}

func (w *refWindow) scrollCursorIntoParent() {
	if points := w.points(); w.scrolling && len(points) > 0 {
		if last := points[len(points)-1].y; w.regionTop <= last && last < w.y && w.y <= w.regionBottom {
			w.Scroll(w.y - last)
			w.y = last
		}
	}
}

func (w *refWindow) keepCursorWithin(lines, cols int) {
	if w.scrolling && w.y >= lines {
		w.SetScrollRegion(0, far)
		w.Scroll(max(min(w.y, w.place.lines-1)-(lines-1), 0))
		w.y = lines - 1
	}
	wouldWrap := func(cols int) bool { return w.x < cols || w.x == cols && w.printed }
	if !w.noWrap && !wouldWrap(cols) && (w.printed || wouldWrap(w.place.cols)) {
		w.At(w.y, cols)
		w.printed, w.sealed = true, true
	}
}

func (w *refWindow) character(text string, style refStyle) {
	width, cols := w.stack.width(text), w.place.cols
	step := width
	w.scrollCursorIntoParent()
	if !w.noWrap && cols > 0 && (w.x < cols || w.x == cols && w.printed) {
		if step = min(width, cols); w.x+step > cols {
			w.EraseToEOL()
			w.newline()
		}
		step = min(width, cols-w.x)
	}
	x := w.x
	whole := w.put(w.y, x, text, width, style)
	w.At(w.y, x+step)
	if w.printed = true; !whole {
		w.clipped, w.clippedX = refCell{text: text, style: style}, x
	}
}

// previous returns the character that ends at the cursor, and its column.
func (w *refWindow) previous() (c refCell, x int, ok bool) {
	last := w.at(w.y, w.x-1)
	switch {
	case w.clipped.text != "":
		return w.clipped, w.clippedX, true
	case last == nil:
		return refCell{}, 0, false
	case last.right:
		return *last, w.x - 2, w.at(w.y, w.x-2) != nil
	}
	return *last, w.x - 1, last.wide == nil
}

func (w *refWindow) join(r rune) bool {
	c, x, ok := w.previous()
	text := c.text + string(r)
	if !ok || w.sealed || !w.printed && w.stack.width(string(r)) > 0 || len(text) > maxClusterBytes || !isOneCluster(text) {
		return false
	}
	w.At(w.y, x)
	w.character(text, c.style)
	return true
}
