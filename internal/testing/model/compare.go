package model

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/window"
)

// Compare returns an error that shows both screens, unless the terminal looks as much like want as
// its entry allows and has its cursor. colors is how many the sender works with: 0 for none, up to 1<<24.
func (t *Terminal) Compare(want *window.Buffer, colors int) error {
	if lines, cols := want.Size(); lines != t.lines || cols != t.cols {
		return fmt.Errorf("the screen is %dx%d, want %dx%d", t.lines, t.cols, lines, cols)
	}
	if t.synchronized {
		return errors.New("synchronized output has not ended, so the frame is not shown")
	}
	if t.region.margins != (margins{}) {
		return errors.New("margins are left on")
	}
	j := &judge{Terminal: t, colors: colors}
	for y := range t.lines {
		for x := 0; x < t.cols; {
			c := want.Cell(y, x)
			if fault := j.fault(want, c, y, x); fault != "" {
				return fmt.Errorf("wrong %s at (%d, %d):\n got %s\nwant %s\n%s",
					fault, y, x, describe(t.Cell(y, x)), describeWanted(c), t.beside(want, y))
			}
			x += max(1, c.Width)
		}
	}
	if y, x := want.Cursor(); !t.standsFor(y, x) {
		return fmt.Errorf("the cursor is at %v, want (%d, %d)\n%s", t.cursor, y, x, t.beside(want, y))
	}
	return nil
}

// A judge compares one frame.
type judge struct {
	*Terminal
	colors   int
	learning bool     // approximations are to be remembered
	approved [2]match // the last that passed, on text and on a blank: styles come in runs
}

type match struct {
	valid bool
	style window.Style
	pen   Pen
}

// fault returns what is wrong with the character at (y, x), or "".
func (j *judge) fault(screen *window.Buffer, want window.Cell, y, x int) string {
	if j.excused(screen, want, y, x) {
		return ""
	}
	for i := range want.Width {
		got := j.asUnderlined(j.Cell(y, x+i), want)
		withheld := got.Text == "?" && j.mayWithhold(want, x) || j.mayShorten(want, y, x) && isShortened(want, got, i)
		if got.Unknown || !withheld && !j.textMatches(want, got, i) {
			return "text"
		}
		if j.excusesLook(screen, y, x+i, got) {
			continue
		}
		last, blank := &j.approved[0], got.Text == " "
		if blank {
			last = &j.approved[1]
		}
		m := match{true, want.Style, got.Pen}
		if j.underlinesByChar && (want.Width > 1 || x == j.cols-1) && isUnderlined(want.Style) {
			m.pen.Attr |= Underline // uc is defined for neither
		}
		if m == *last {
			continue
		}
		if fault := j.penFault(m.style, m.pen, blank); fault != "" {
			return fault
		}
		*last = m
	}
	return ""
}

// textMatches judges column i of a character.
func (j *judge) textMatches(want window.Cell, got Cell, i int) bool {
	r, size := utf8.DecodeRuneInString(want.Text)
	single := size == len(want.Text)
	switch {
	case single && r < utf8.RuneSelf:
		return got.Text == j.shown(want.Text)
	case j.options.Encoding == UTF8:
		return i == 0 && got.Text == want.Text && got.Width == want.Width || i == 1 && got.Width == 0
	case i == 1:
		return got.Text == "?" || got.Text == " "
	case single && r <= 0xff && j.options.Encoding == Latin1:
		return got.Text == want.Text
	case !single && want.Width == 1 && got.Text == j.shown(want.Text[:size]):
		return true // the letter without its marks
	}
	if plain, ok := plainLines[r]; ok {
		r = plain
	}
	if _, ok := lineGraphics[r]; ok && single {
		return j.glyphMatches(r, got)
	}
	return got.Text == "?"
}

func (t *Terminal) shown(ascii string) string {
	if t.hz && ascii == "~" {
		return "`"
	}
	return ascii
}

// glyphMatches insists on the terminal's own glyph wherever nothing stands in its way.
func (j *judge) glyphMatches(r rune, got Cell) bool {
	const ncvACS = 256
	b, listed := j.glyphBytes[r]
	if listed && (got.Text == string(j.glyphs[b]) || !j.has("smacs") && got.Text == string(rune(b))) {
		return true
	}
	barred := j.marksLines || j.lacksLines || j.ncv&ncvACS != 0 && j.colors > 0 || j.hz && b == '~'
	usable := listed && j.has("smacs", "rmacs") && b >= ' ' && b != del && !barred
	return !usable && got.Text == j.shown(string(rune(lineGraphics[r].ascii)))
}

// excused reports whether no output could be sure to draw a character rightly.
func (t *Terminal) excused(want *window.Buffer, c window.Cell, y, x int) bool {
	if t.options.SumWidths && t.options.Encoding == UTF8 && disputed(c) {
		return true
	}
	if t.isBand() && !t.has("el") && !t.has("ed") && x+c.Width == t.cols {
		return true // it could not be erased to make way for history
	}
	mustNotWrap := y == t.lines-1 || t.isBand() && (t.xenl || t.ecma) // a band would lose the cursor's row
	return mustNotWrap && x+c.Width == t.cols && !t.canDrawEnd(want, y, x)
}

// disputed reports whether an emulator that sums widths lays out a cluster in another way.
func disputed(c window.Cell) bool {
	first, size := utf8.DecodeRuneInString(c.Text)
	return c.Width > 0 && runeWidth(first) != c.Width || strings.ContainsFunc(c.Text[size:], func(r rune) bool { return runeWidth(r) > 0 })
}

// mayWithhold reports whether a disagreement about the width of a cluster in column x could not be
// undone, because it might wrap or the cursor could not be found again. It may then show as "?".
func (t *Terminal) mayWithhold(c window.Cell, x int) bool {
	if !disputed(c) {
		return false
	}
	findsCursor := t.has("cup") || t.has("home") || t.has("vpa", "hpa") || t.has("vpa", "cr")
	stopsWrap := !t.am || t.has("rmam", "smam") || t.xterm
	return !findsCursor || !stopsWrap && x+widest(c) >= t.cols
}

// mayShorten reports whether a cluster at (y, x) would run off the bottom of the screen on an emulator
// that sums widths.
func (t *Terminal) mayShorten(c window.Cell, y, x int) bool {
	room := t.cols - x + (t.lines-1-y)*(t.cols-1)
	if t.isBand() {
		room = t.cols - x
	}
	if t.options.MarkCells { // no character then takes more columns than bytes
		return t.am && len(c.Text) > max(room, 1) && (utf8.RuneCountInString(c.Text) > 1 || disputed(c))
	}
	return t.am && len(c.Text) > 1 && disputed(c) && widest(c) > room
}

// isShortened reports whether column i of a cluster shows its beginning, or a question mark.
func isShortened(want window.Cell, got Cell, i int) bool {
	return i == 1 || got.Text == "?" || got.Text != "" && strings.HasPrefix(want.Text, got.Text)
}

// widest returns the most columns that any emulator gives to a cluster.
func widest(c window.Cell) int {
	sum := 0
	for _, r := range c.Text {
		sum += runeWidth(r)
		if isFlagLetter(r) {
			sum++ // some emulators give it two columns
		}
	}
	return max(sum, c.Width)
}

// canDrawEnd reports whether a character from column x to the end of row y can be drawn without a wrap.
// It can be pushed there by inserting its neighbour, if there is one and both widths are certain.
// Or it can be typed a row higher, and scrolled down.
func (t *Terminal) canDrawEnd(want *window.Buffer, y, x int) bool {
	if !t.am || t.xenl && dialect.ECMA(t.entry) || t.has("rmam", "smam") {
		return true
	}
	neighbour := want.Cell(y, x-1)
	if neighbour.Width == 0 {
		neighbour = want.Cell(y, x-2)
	}
	inserts := t.has("ich") || t.has("ich1") || t.has("smir", "rmir")
	drops := t.lines > 1 && !t.isBand() && (t.has("il1") || t.has("il") || t.has("ri") || t.has("rin") && !dialect.Borrowed(t.entry)) &&
		(t.has("cup") || t.has("hpa") || t.has("cuf") || t.has("cuf1") && spelling(t.entry, "cuf1") != " ")
	certain := func(c window.Cell) bool { return t.options.Encoding != UTF8 || !disputed(c) }
	return certain(want.Cell(y, x)) && (drops || inserts && !t.in && x > 0 && certain(neighbour))
}
