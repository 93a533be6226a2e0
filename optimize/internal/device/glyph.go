package device

// This file tells which character the terminal shows for each one that a program draws.

import (
	"unicode/utf8"
	"unsafe"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/internal/text"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/motion"
)

type glyphs struct {
	charset   locale.Charset
	lastPlain cell.Glyph          // the last character of ASCII that the terminal shows: ~, or } under hz
	lines     map[rune]cell.Glyph // what lineGlyph has found
}

func newGlyphs(c capability.Catalog, charset locale.Charset) glyphs {
	g := glyphs{charset: charset, lastPlain: '~'}
	if c.Entry.Flag("hz") {
		g.lastPlain--
	}
	return g
}

// PlainGlyphs tells which glyphs are shown as they are, and so need no FitGlyph: those that are at most
// last once the ignored flags are taken away.
func (d *Device) PlainGlyphs() (last, ignored cell.Glyph) {
	if d.glyphs.charset == locale.UTF8 && d.glyphs.lastPlain == '~' {
		if d.catalog.Limits.CountsUnits {
			return cell.LastInOneUnit, cell.Head | cell.Tail
		}
		return utf8.MaxRune, cell.Head | cell.Tail
	}
	return d.glyphs.lastPlain, 0
}

// FitGlyph returns what the terminal is to be sent for the column of g that stands at p.
func (d *Device) FitGlyph(g cell.Glyph, p motion.Position) cell.Glyph {
	switch {
	case g <= d.glyphs.lastPlain:
		return g
	case g&cell.Fenced != 0:
		return d.fitFenced(g&^cell.Fenced, p)
	case g == '~':
		return '`'
	case d.glyphs.charset != locale.UTF8 || g&cell.Narrowed != 0:
		return d.byteGlyph(g)
	case g&cell.Disputed != 0:
		return d.fitDisputed(g, p)
	case d.catalog.Limits.CountsUnits && (g&cell.Cluster != 0 || g&(cell.Head|cell.Tail) == 0 && g > cell.LastInOneUnit):
		return d.fitDisputed(g|cell.Disputed, p)
	case p.X == d.Cols-1 && g&(cell.Cluster|cell.Tail) == cell.Cluster && d.edge.waits:
		return g | cell.Disputed // emulators differ on where a mark goes after the last column
	}
	return g
}

// fitFenced is FitGlyph for a character that a text.Fence is to follow. The two make one disputed cluster,
// since some terminals give the fence a column. Only emulators in xterm's line reorder text, and get it.
func (d *Device) fitFenced(g cell.Glyph, p motion.Position) cell.Glyph {
	takesFence := d.glyphs.charset == locale.UTF8 && d.catalog.Xterm && !d.catalog.Limits.ShowsFence && d.Markers == nil
	if takesFence && g&cell.Narrowed == 0 {
		d.spelling = utf8.AppendRune(d.appendSealed(d.spelling[:0], g), text.Fence)
		g = d.table.Cluster(unsafe.String(&d.spelling[0], len(d.spelling))) | g&(cell.Head|cell.Tail) | cell.Disputed
	}
	return d.FitGlyph(g, p)
}

// byteGlyph returns the one byte that stands for one column of g.
func (d *Device) byteGlyph(g cell.Glyph) cell.Glyph {
	r := g.Rune()
	switch {
	case g&(cell.Cluster|cell.Head|cell.Tail) != 0:
		return '?'
	case d.glyphs.charset == locale.Latin1 && r <= 0xff:
		return cell.Glyph(r)
	}
	found, ok := d.glyphs.lines[r]
	if !ok {
		found = d.lineGlyph(r)
	}
	if !ok && found != '?' { // only the few that have a likeness are kept, so that the map stays small
		if d.glyphs.lines == nil {
			d.glyphs.lines = map[rune]cell.Glyph{}
		}
		d.glyphs.lines[r] = found
	}
	return found
}

// lineGlyph returns the likeness of r in the alternate character set, or else in ASCII.
func (d *Device) lineGlyph(r rune) cell.Glyph {
	if b, ok := acs.Lookup(d.catalog.Entry, r); ok && d.canDraw(b) {
		return cell.Alternate | cell.Glyph(b)
	}
	return d.asciiGlyph(r)
}

// asciiGlyph returns the likeness of r in ASCII, or a question mark.
func (d *Device) asciiGlyph(r rune) cell.Glyph {
	ascii, ok := acs.ASCII(r)
	if !ok {
		return '?'
	}
	if cell.Glyph(ascii) > d.glyphs.lastPlain {
		return '`'
	}
	return cell.Glyph(ascii)
}

// canDraw reports whether a byte from acsc would come out as a glyph.
func (d *Device) canDraw(b byte) bool {
	usable, switched := d.Pen.Alternate()
	switch {
	case !usable, b == '\n', b == '\x1b', b == '~' && d.glyphs.lastPlain < '~':
		return false
	case d.glyphs.charset == locale.UTF8:
		ignoresShifts, _ := d.catalog.Entry.Num("U8")
		return b < utf8.RuneSelf && ignoresShifts == 0 && switched
	}
	return true
}

func (d *Device) sendGlyph(g cell.Glyph) {
	if d.glyphs.charset != locale.UTF8 || g&cell.Alternate != 0 {
		d.out.Bytes = append(d.out.Bytes, byte(g))
	} else {
		d.out.Bytes = d.table.AppendText(d.out.Bytes, g)
	}
}
