package model

import (
	"strings"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"github.com/mattn/go-runewidth"

	"github.com/curses/curses/internal/dialect"
)

const del = 0x7f

// widths ignores the locale of the process that runs the tests.
var widths = &runewidth.Condition{StrictEmojiNeutral: true}

// text prints the character that p begins with, and returns its length.
func (t *Terminal) text(p []byte) int {
	joinable := len(p) > 1 && p[1] >= utf8.RuneSelf && p[1] != t.pad
	if t.options.Encoding == UTF8 && (p[0] >= utf8.RuneSelf || joinable && p[0] >= ' ') {
		return t.printCluster(p)
	}
	t.printByte(p[0])
	t.previous = event{printed: p[0], text: true}
	return 1
}

func (t *Terminal) printByte(b byte) {
	glyph := t.glyphs[b]
	switch set := t.charset.current(); {
	case b == '~' && t.hz:
		t.undefined("a tilde under hz")
	case set == doubtfulSet:
		t.undefined("text while the character set is in doubt (is rmacs or enacs missing?)")
	case set == graphics && t.options.Encoding == UTF8 && t.number("U8") > 0:
		t.undefined("the alternate character set in UTF-8, which U8 rules out")
	case set == graphics && glyph != 0:
		t.put(string(glyph), 1)
	case set == graphics && (b != ' ' || !t.ecma):
		t.undefined("a character that acsc does not list, in the alternate character set")
	case b >= ' ' && b < del:
		t.put(printable[b-' ':b-' '+1], 1)
	case b >= 0xa0 && t.options.Encoding == Latin1:
		t.put(string(rune(b)), 1)
	case glyph != 0 && !t.has("smacs"):
		t.put(string(glyph), 1)
	default:
		t.undefined("a byte that is neither text nor a capability")
	}
}

const printable = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

func (t *Terminal) printCluster(p []byte) int {
	if !utf8.FullRune(p) {
		return t.cut(p)
	}
	clusters := graphemes.FromBytes(p)
	clusters.Next()
	cluster := string(clusters.Value())
	first, size := utf8.DecodeRuneInString(cluster)
	switch {
	case len(cluster) == 1 && first < utf8.RuneSelf:
		t.printByte(p[0])
		t.previous = event{printed: p[0], text: true}
		return 1
	case first == utf8.RuneError && size == 1, first >= utf8.RuneSelf && first < 0xa0:
		t.undefined("invalid UTF-8, or a C1 control")
	case t.charset.current() != letters:
		t.undefined("UTF-8 in the alternate character set")
	case clusterWidth(cluster) == 0:
		t.undefined("a character of no width, with nothing to join")
	case t.options.SumWidths:
		t.putRunes(cluster)
	default:
		t.put(cluster, clusterWidth(cluster))
	}
	t.previous = event{text: true}
	return len(cluster)
}

func clusterWidth(cluster string) int {
	const emojiStyle = '\ufe0f'
	first, size := utf8.DecodeRuneInString(cluster)
	if isFlagLetter(first) && len(cluster) > size || strings.ContainsRune(cluster[size:], emojiStyle) {
		return 2
	}
	return widths.RuneWidth(first)
}

func isFlagLetter(r rune) bool { return r >= '🇦' && r <= '🇿' }

// runeWidth is the width of a rune in an emulator that knows nothing of clusters.
func runeWidth(r rune) int {
	const joiner, firstSelector, lastSelector = '\u200d', '\ufe00', '\ufe0f'
	switch {
	case r == joiner, r >= firstSelector && r <= lastSelector:
		return 0
	case r >= '🏻' && r <= '🏿':
		return 2
	}
	return widths.RuneWidth(r)
}

// putRunes gives each rune that has a width a place of its own.
func (t *Terminal) putRunes(cluster string) {
	for brush := t.brush; cluster != "" && t.err == nil; { // emulators keep the pen across a wrap
		first, end := utf8.DecodeRuneInString(cluster)
		if i := strings.IndexFunc(cluster[end:], func(r rune) bool { return runeWidth(r) > 0 }); i >= 0 {
			end += i
		} else {
			end = len(cluster)
		}
		// GNU screen and libvterm wrap a wide character that does not fit, even with the margin off.
		width := max(1, runeWidth(first))
		if t.margin != pending && t.x+width > t.cols && t.am {
			split(t.row(t.y), t.x)
			t.row(t.y)[t.x] = unknownCell
			t.wrap(t.y)
		} else if t.margin == pending {
			t.wrap(t.filled)
		}
		t.brush = brush
		if t.x+width <= t.cols {
			t.put(cluster[:end], width)
		}
		cluster = cluster[end:]
	}
}

// put draws a character at the cursor, and moves past it.
func (t *Terminal) put(text string, width int) {
	if t.margin == pending {
		t.wrap(t.filled)
	}
	if !t.mayPrint() || !t.fits("a wide character", t.x+width) {
		return
	}
	padding := capability("rmp")
	if t.inserting {
		t.openCells(width)
		padding = "ip"
	}
	row := t.row(t.y)
	cell := t.keepMarks(row, t.x, t.strike(row[t.x], Cell{Text: text, Width: width, Pen: t.pen, typed: true}))
	tail := t.keepMarks(row, t.x+width-1, Cell{Pen: t.pen, typed: true})
	if t.justMarked = lost; t.markerWidth > 0 {
		t.typeOverMarkers(row, width)
	}
	t.breakWide(row, width)
	row[t.x] = cell
	if t.misplacesMark(row, text) {
		row[t.x-1], row[t.x] = unknownCell, unknownCell
	}
	if width == 2 {
		row[t.x+1] = tail
	}
	t.advance(width)
	t.owePadding(padding)
}

// misplacesMark reports whether text has a mark that Ghostty would give to the column before, as it does
// in the last column. It counts only where pushing the text there by an insertion is a way round.
func (t *Terminal) misplacesMark(row []Cell, text string) bool {
	avoidable := t.xterm && t.am && t.xenl && t.has("ich") && !t.ul && !t.os && t.cols > 2
	return avoidable && t.x == t.cols-1 && utf8.RuneCountInString(text) > 1 && len(row[t.x-1].Text) == 1
}

// breakWide spoils the wide characters of which the next one takes only half. Ghostty in the last two
// columns, and xterm just after a scroll, may leave the other half joined to the new character.
func (t *Terminal) breakWide(row []Cell, width int) {
	for x := t.x; x < t.x+width; x++ {
		if other := x + int(row[x].orphan); other != x && other >= 0 && other < t.cols && (!t.previous.text || width == 2) {
			split(row, other)
			row[other] = unknownCell
		}
	}
	for _, edge := range [...]struct{ at, kept, toOther int }{{t.x, t.x - 1, 1}, {t.x + width, t.x + width, -1}} {
		cut := edge.at > 0 && edge.at < t.cols && row[edge.at].Width == 0
		split(row, edge.at)
		if cut && dialect.ECMA(t.entry) && t.has("el") && !t.options.SumWidths && (t.scrolled || edge.at == t.cols-1) {
			row[edge.kept].orphan = orphan(edge.toOther)
		}
	}
}

func (t *Terminal) mayPrint() bool {
	colored := t.pen.Fg != Default || t.pen.Bg != Default
	switch {
	case !t.placed() || t.slipped:
		t.undefined("text at an unknown position")
	case t.deleting && !t.inserting:
		t.undefined("text in delete mode")
	case t.doubted != 0 || t.pen.Fg == doubtful || t.pen.Bg == doubtful:
		t.undefined("text while the pen is %v", t.brush)
	case colored && t.ncv != 0 && t.pen.Attr&^t.withColor() != 0:
		t.undefined("text in %v and colour, which ncv forbids", t.pen.Attr)
	}
	return t.err == nil
}

// strike returns what shows when one character is printed on another.
func (t *Terminal) strike(under, over Cell) Cell {
	lined := under.Text == "_" || t.underlinesByChar && under.Pen.Attr&Underline != 0
	keepsLine := t.ul && t.underlinesByChar && under.Pen.Attr&^over.Pen.Attr&Underline != 0
	switch {
	case over.Text == " " && (!t.os || t.eo), under.Text == " " && !lined:
	case t.ul && over.Text == "_" && t.underlinesByChar && under.Width == 1 && under.Pen.Attr&^Underline == over.Pen.Attr:
		under.Pen.Attr |= Underline
		return under
	case (t.os || t.ul && (over.Text == "_" || lined)) && (under.Text != over.Text || keepsLine):
		return unknownCell
	}
	return over
}

func (t *Terminal) advance(width int) {
	switch y := t.y; {
	case t.x+width < t.cols:
		t.cursor = cursor{y: y, x: t.x + width}
	case !t.wrapping:
		t.cursor = cursor{y: y, x: t.cols - 1}
	case !t.xenl:
		t.wrap(y)
	case t.ecma:
		t.cursor = cursor{y: y, x: unknown, margin: pending, filled: y}
	default:
		t.wrap(y) // the Concept has done so already
		y = t.y - 1
		t.cursor = cursor{y: unknown, x: unknown, margin: pending, filled: y}
	}
}

// wrap takes the cursor from the end of row y to the start of the next.
func (t *Terminal) wrap(y int) {
	if t.shell != nil {
		y = t.rowBelow(y) - 1
	} else if y == t.region.bottom || y == t.lines-1 {
		t.undefined("a wrap from the bottom row, which may scroll")
	}
	if t.knowsRegion("a wrap") {
		t.cursor = cursor{y: y + 1}
	}
	if !t.msgr {
		t.doubt(t.pen.Attr &^ t.toggling) // some "leave standout mode when they move to a new line"
	}
}

func (t *Terminal) repeat(name capability, a arguments) {
	if a[1] < 1 {
		t.undefined("rep with a count of %d", a[1])
	}
	if t.inserting {
		t.undefined("%s in insert mode", name)
	}
	for i := 0; i < a[1] && t.err == nil; i++ {
		t.printByte(byte(a[0]))
	}
}

func (t *Terminal) underlineChar(name capability, _ arguments) {
	if t.mayEdit(name) && t.mayCount(name, 1) {
		t.row(t.y)[t.x].Pen.Attr |= Underline
		t.stepTo(name, t.y, t.x+1, t.x+1 < t.cols)
	}
}
