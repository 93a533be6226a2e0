package window_test

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/mattn/go-runewidth"

	"github.com/curses/curses/internal/text"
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

	printed bool    // the cursor is where text left it
	sealed  bool    // what came last was no character that a mark could belong to
	kept    refCell // the last cluster, unless it found all its cells as one character
	keptX   int
	settled int // the pieces of it that stay where they are, when it is wider than the window; the next is at keptX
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
	for i, r := range cluster {
		if i == 0 || r < 0x1160 || r > 0x11ff { // a Hangul syllable is as wide as its first letter
			sum += widths.RuneWidth(r)
		}
	}
	if strings.ContainsRune("❤👍👩💻🇩🇪🇯🇵", base) {
		return min(sum, 2)
	}
	return sum
}

// pieces cuts a cluster into what each cell holds.
func (s *refStack) pieces(cluster string) (pieces []string) {
	for _, r := range cluster {
		if n := len(pieces) - 1; n >= 0 {
			longer := pieces[n] + string(r)
			belongs := unicode.IsMark(r) || strings.HasSuffix(pieces[n], "\u200d")
			if s.width(cluster) <= 2 || s.width(longer) == s.width(pieces[n]) || belongs && s.width(longer) <= 2 {
				pieces[n] = longer
				continue
			}
		}
		pieces = append(pieces, string(r))
	}
	return pieces
}

// isOneCluster goes by Unicode, but for a joiner that ties on a letter of a script that is shaped.
func isOneCluster(s string) bool {
	clusters := graphemes.FromString(s)
	clusters.Next()
	first, rest := clusters.Value(), s[clusters.End():]
	base, _ := utf8.DecodeRuneInString(s)
	next, _ := utf8.DecodeRuneInString(rest)
	tied := strings.HasSuffix(first, "\u200d") && !strings.ContainsRune("❤👍👩💻#*0123456789", base) && unicode.IsLetter(next) && !text.Solitary(next)
	return rest == "" || tied && isOneCluster(rest)
}

func (w *refWindow) At(y, x int) {
	w.y, w.x = saturate(y), saturate(x)
	w.printed, w.sealed, w.kept, w.settled = false, false, refCell{}, 0
}

func (w *refWindow) Cursor() (y, x int) { return w.y, w.x }
func (w *refWindow) SetWrap(on bool)    { w.noWrap = !on }
func (w *refWindow) SetScroll(on bool)  { w.scrolling = on; w.useLog() }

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
	w.useLog()
	w.scrollCursorIntoParent()
}

func (w *refWindow) useLog() {
	if s := w.stack; w.scrolling && w.parent != nil {
		s.logs = append(slices.DeleteFunc(s.logs, func(log *refWindow) bool { return log == w }), w)
	}
}

func (w *refWindow) isWithin(ancestor *refWindow) bool {
	return w.parent != nil && (w.parent == ancestor || w.parent.isWithin(ancestor))
}

func (w *refWindow) keepLogsWithin(lines int) {
	top, _ := w.origin()
	taken, chosen := map[*refCell]bool{}, []*refWindow{}
	for _, log := range slices.Backward(w.stack.logs) {
		free := true
		for _, p := range log.points() {
			c := log.at(p.y, p.x)
			free, taken[c] = free && !taken[c], taken[c] || log.scrolling
		}
		if free && log.isWithin(w) {
			chosen = append(chosen, log)
		}
	}
	for _, log := range slices.Backward(chosen) {
		logTop, _ := log.origin()
		log.scrollCursorInto(slices.DeleteFunc(log.points(), func(p point) bool { return logTop+p.y >= top+lines }))
	}
}

func (w *refWindow) scrollCursorIntoParent() { w.scrollCursorInto(w.points()) }

func (w *refWindow) scrollCursorInto(points []point) {
	if w.scrolling && len(points) > 0 {
		if last := points[len(points)-1].y; w.regionTop <= last && last < w.y && w.y <= w.regionBottom {
			w.Scroll(w.y - last)
			w.y = last
		}
	}
}

func (w *refWindow) keepCursorWithin(lines, cols int) {
	if w.scrolling && w.y >= lines {
		w.SetScrollRegion(min(w.regionTop, lines-1), far)
		w.Scroll(max(min(w.y, w.place.lines-1)-(lines-1), 0))
		w.y = lines - 1
	}
	wouldWrap := func(cols int) bool { return w.x < cols || w.x == cols && w.printed }
	if !w.noWrap && !wouldWrap(cols) && (w.printed || wouldWrap(w.place.cols)) {
		w.At(w.y, cols)
		w.printed, w.sealed = true, true
	}
}

// makeRoom wraps if it must, and returns how far a character of that width moves the cursor.
func (w *refWindow) makeRoom(width int) (step int) {
	w.scrollCursorIntoParent()
	cols := w.place.cols
	if w.noWrap || cols == 0 || w.x > cols || w.x == cols && !w.printed {
		return width
	}
	if w.x+min(width, cols) > cols {
		w.EraseToEOL()
		w.newline()
	}
	return min(width, cols-w.x)
}

// character draws a cluster, and returns its column.
func (w *refWindow) character(text string, style refStyle) int {
	width := w.stack.width(text)
	step := w.makeRoom(width)
	if width > 2 && width > w.place.cols && !w.noWrap {
		w.spill(text, 0, style)
		return w.keptX
	}
	x, pieces := w.x, w.stack.pieces(text)
	whole := w.at(w.y, x) != nil && w.at(w.y, x+width-1) != nil
	if !whole {
		pieces = strings.Split(strings.Repeat(" ", width), "")
	}
	at := x
	for _, piece := range pieces {
		w.put(w.y, at, piece, w.stack.width(piece), style)
		at += w.stack.width(piece)
	}
	w.At(w.y, x+step)
	if w.printed = true; !whole || width > 2 {
		w.kept, w.keptX = refCell{text: text, style: style}, x
	}
	return x
}

func (w *refWindow) spill(text string, settled int, style refStyle) {
	pieces := w.stack.pieces(text)
	for _, piece := range pieces[settled:] {
		w.keptX = w.character(piece, style)
	}
	w.kept, w.settled = refCell{text: text, style: style}, len(pieces)-1
}

// previous returns the character that ends at the cursor, and its column.
func (w *refWindow) previous() (c refCell, x int, ok bool) {
	last := w.at(w.y, w.x-1)
	switch {
	case w.kept.text != "":
		return w.kept, w.keptX, true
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
	settled := w.settled
	if w.At(w.y, x); settled > 0 {
		w.spill(text, settled, c.style)
	} else {
		w.character(text, c.style)
	}
	return true
}
