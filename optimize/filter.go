package optimize

// The first stage puts cells into the terminal's terms: its characters, its attributes, its colours.
// What cannot be seen, such as the foreground of a blank, is dropped. Later stages can then take any
// difference between two cells for a visible one, and send any cell as it is.

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

const (
	underlineStyles = attr.DoubleUnderline | attr.CurlyUnderline | attr.DottedUnderline | attr.DashedUnderline
	underlines      = attr.Underline | underlineStyles

	cacheBits = 7
)

type filter struct {
	device       *device
	entry        *terminfo.Entry
	plain, inked attr.Attr  // what the terminal shows without a colour, and with one
	lastASCII    cell.Glyph // glyphs up to this one are sent as they are
	looks        [1 << cacheBits]filteredLook
	lines        map[rune]cell.Glyph // what lineGlyph has found
}

// A filteredLook is what one Look becomes on a character, and on a space.
type filteredLook struct{ from, onText, onBlank cell.Look }

func (f *filter) init(d *device, e *terminfo.Entry) {
	f.device, f.entry, f.lastASCII = d, e, '~'
	if !d.motions.retypesOnly() {
		f.plain, f.inked = d.styles.supported, d.styles.supported
		if _, limited := e.Num("ncv"); limited {
			f.inked &= attr.Supported(e, true)
		}
	}
	if e.Flag("hz") {
		f.lastASCII--
	}
}

func (f *filter) forget() { clear(f.looks[:]) }

// row filters a span of src into dst, and returns the part of dst that this changed.
func (f *filter) row(dst, src cell.Row, y int, span cell.Span) cell.Span {
	src, dst = src[:span.Hi], dst[:span.Hi]
	changed := cell.Span{Lo: span.Hi}
	var look filteredLook
	for x := span.Lo; x < len(src); x++ {
		c := src[x]
		if c.Look != look.from {
			look = f.look(c.Look)
		}
		if c.Look = look.onText; c.Glyph == ' ' {
			c.Look = look.onBlank
		}
		if c.Glyph > f.lastASCII || c.Extra != 0 {
			c = f.unusual(c, position{y, x})
		}
		if dst[x] != c {
			dst[x] = c
			changed = cell.Span{Lo: min(changed.Lo, x), Hi: x + 1}
		}
	}
	return changed
}

func (f *filter) look(l cell.Look) filteredLook {
	slot := &f.looks[uint64(l)*golden>>(64-cacheBits)]
	if slot.from != l {
		onText, seen := f.fitLook(l), f.device.styles.onBlank
		*slot = filteredLook{l, onText, onText}
		if (onText & seen).Attr() == 0 {
			slot.onBlank &= seen
		}
	}
	return *slot
}

func (f *filter) fitLook(l cell.Look) cell.Look {
	d := f.device
	colors := f.fitColors(l)
	if d.pairs.present() {
		colors = d.pairs.fit(colors)
	}
	a, shown := l.Attr(), f.inked
	if colors == 0 {
		shown = f.plain
	}
	if styles := a & shown & underlineStyles; styles != 0 {
		a = a&^underlines | styles&-styles // a cell has one kind of underline
	} else if a&underlineStyles != 0 {
		a |= attr.Underline
	}
	a &= shown
	if a&attr.Standout != 0 {
		a = a&^attr.Standout | d.styles.standout
	}
	return cell.NewLook(a, colors.FG(), colors.BG())
}

func (f *filter) fitColors(l cell.Look) cell.Look {
	if f.device.motions.retypesOnly() {
		return 0
	}
	fg, bg := f.device.inks.fitPair(l.FG(), l.BG())
	if fg|bg != color.Default && l.Attr()&f.plain&^f.inked&attr.Reverse != 0 {
		fg, bg = cmp.Or(bg, color.Black), cmp.Or(fg, color.White) // ncv forbids reverse, so act it out
	}
	return cell.NewLook(0, fg, bg)
}

// colorsIn returns the combinations of colours in a grid, in order, up to the most that have pairs.
func (f *filter) colorsIn(rows cell.Grid) []cell.Look {
	var all []cell.Look
	var last cell.Look
	for _, row := range rows {
		for _, c := range row {
			if c.Look == last || len(all) == maxPairs {
				continue
			}
			last = c.Look
			if colors := f.fitColors(last); colors != 0 && !slices.Contains(all, colors) {
				all = append(all, colors)
			}
		}
	}
	return all
}

// unusual finishes a cell in column x that is not plain ASCII, or has an Extra.
func (f *filter) unusual(c cell.Cell, p position) cell.Cell {
	d, x := f.device, p.x
	if c.Extra != 0 && d.visibleExtra(c.Extra, c.Look) == (cell.Extra{}) {
		c.Extra = 0
	}
	switch g := c.Glyph; {
	case g <= f.lastASCII:
	case g == '~':
		c.Glyph = '`'
	case d.charset != locale.UTF8 || g&cell.Narrowed != 0:
		c.Glyph = f.byteGlyph(g)
	case g&cell.Doubtful != 0 && !d.canConfine(g, x):
		c.Glyph = '?'
	case g&cell.Doubtful != 0:
		c.Glyph = d.shortened(g, p)
	case x == d.cols-1 && g&(cell.Cluster|cell.Tail) == cell.Cluster && d.waitsAtMargin():
		c.Glyph |= cell.Doubtful // libvterm may take its marks to the next row
	}
	return c
}

// byteGlyph returns the one byte that stands for one column of g.
func (f *filter) byteGlyph(g cell.Glyph) cell.Glyph {
	r := g.Rune()
	switch {
	case g&(cell.Cluster|cell.Head|cell.Tail) != 0:
		return '?'
	case f.device.charset == locale.Latin1 && r <= 0xff:
		return cell.Glyph(r)
	}
	found, ok := f.lines[r]
	if !ok {
		found = f.lineGlyph(r)
	}
	if !ok && found != '?' { // only the few that have a likeness, so that the map stays small
		if f.lines == nil {
			f.lines = map[rune]cell.Glyph{}
		}
		f.lines[r] = found
	}
	return found
}

func (f *filter) lineGlyph(r rune) cell.Glyph {
	ascii, ok := acs.ASCII(r)
	if !ok {
		return '?'
	}
	if b, ok := acs.Lookup(f.entry, r); ok && f.canDraw(b) {
		return cell.Alternate | cell.Glyph(b)
	}
	if cell.Glyph(ascii) > f.lastASCII {
		return '`'
	}
	return cell.Glyph(ascii)
}

// canDraw reports whether a byte from acsc would come out as a glyph.
func (f *filter) canDraw(b byte) bool {
	d := f.device
	u8, _ := f.entry.Num("U8")
	switch {
	case d.motions.retypesOnly(), d.styles.noACS, d.styles.smacs.present() != d.styles.rmacs.present():
		return false
	case b == '\n' || b == '\x1b', b == '~' && f.lastASCII < '~':
		return false
	case d.charset == locale.UTF8:
		return b < utf8.RuneSelf && u8 == 0 && d.styles.smacs.present()
	}
	return true
}
