package device

// This file draws disputed clusters: those about whose width terminals disagree. A disagreement must
// spoil that cluster alone, so the cursor's column is Lost after one, and the caller draws again the cells
// that it may have covered, which Reach tells. A thumb with a skin tone, TT, has two columns in want:
//
//	want                      |aTTbcd|
//	where it takes four       |aTTTTd|    b and c are covered, and are drawn again
//
// What does not fit on its row wraps into the next, even with the automatic margin off on GNU screen and
// libvterm. From the bottom row that would scroll the screen, so less of the cluster is shown there.
// The same goes for a screen so narrow that the cluster could fill the next row as well.

import (
	"bytes"
	"slices"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/motion"
)

const (
	joiner    = "\u200d"
	inertMark = "\u034f" // the combining grapheme joiner, which shows nothing and changes no shape
)

// Reach returns the most columns that a disputed cluster may cover.
func (d *Device) Reach(g cell.Glyph) int {
	d.spelling = d.table.AppendText(d.spelling[:0], g)
	width := 1
	if g&(cell.Head|cell.Tail) != 0 {
		width = 2
	}
	return max(d.reachOf(unsafe.String(&d.spelling[0], len(d.spelling))), width)
}

// IsSyllable reports whether g is a disputed cluster of letters and marks that no terminal makes wider than its cells.
func (d *Device) IsSyllable(g cell.Glyph) bool {
	const firstSymbol = 0x2000 // emoji and flags, which may join their neighbours, come after this
	if g&cell.Disputed == 0 || d.typing.fussy || d.CountsUnits() || d.Reach(g) > g.Width() {
		return false
	}
	first, _ := utf8.DecodeRune(d.spelling)
	return first < firstSymbol && unicode.In(first, unicode.L, unicode.M)
}

// TypeSyllables moves to p and draws row's syllables up to column end. shown is what the terminal has in that row.
func (d *Device) TypeSyllables(p motion.Position, row, shown cell.Row, end int) {
	first := row[p.X]
	if slices.ContainsFunc(shown[p.X:end], func(old cell.Cell) bool { return d.wouldShowThrough(first, old) }) {
		d.scrub(p, row, first, end-p.X)
	}
	d.MoveOver(p, row)
	d.Pen.SetFor(first)
	for ; p.X < end; p.X += row[p.X].Glyph.Width() {
		d.typeDisputed(p, row[p.X].Glyph)
	}
}

// CountsUnits reports whether the terminal gives a cell to each unit of UTF-16. The halves of a pair that a
// cluster leaves beyond its own cells must then be erased, as typing over one of them keeps the other.
func (d *Device) CountsUnits() bool { return d.catalog.Limits.CountsUnits }

// reachOf returns the most columns that a cluster may cover, or 0 if all terminals agree on its width.
func (d *Device) reachOf(cluster string) int {
	reach := d.ruler.Reach(cluster)
	if !d.catalog.Limits.CountsUnits {
		return reach
	}
	units := 0
	for _, r := range cluster {
		units += max(utf16.RuneLen(r), d.ruler.RuneWidth(r))
	}
	return max(reach, units)
}

// mayWrapAtOnce reports whether a disputed cluster at x may send the cursor to the next row by just
// filling its own. The automatic margin is turned off for such a one.
func (d *Device) mayWrapAtOnce(g cell.Glyph, x int) bool {
	return d.edge.wrapsAtOnce() && x+d.Reach(g) >= d.Cols
}

// fitDisputed returns as much of a disputed cluster, either half of which is at p, as can be drawn
// without risk to the rest of the screen.
func (d *Device) fitDisputed(g cell.Glyph, p motion.Position) cell.Glyph {
	if g&cell.Tail != 0 {
		p.X--
	}
	room := d.Cols - p.X
	switch {
	case !d.Cursor.Anchored() && !d.inline, d.mayWrapAtOnce(g, p.X) && !d.edge.rmam.Present():
		return '?'
	case !d.edge.wraps:
		return g
	case d.maySpill(p.Y):
		room += d.Cols - 1
	case room == 1 && d.canPushLast():
		room = 2
	}
	return d.Shorten(g, room)
}

// maySpill reports whether a cluster that wraps from row y does no harm that redrawing cannot mend.
func (d *Device) maySpill(y int) bool { return y+1 < d.Lines && !d.inline }

// Shorten returns the longest beginning of a cluster that covers at most so many columns on any terminal.
func (d *Device) Shorten(g cell.Glyph, room int) cell.Glyph {
	// No character takes more columns than bytes, which spares most clusters the measuring.
	if g&cell.Cluster != 0 && len(d.table.Text(g)) <= room || d.Reach(g) <= room {
		return g
	}
	text := d.table.Text(g)
	for text != "" && d.reachOf(text) > room {
		_, size := utf8.DecodeLastRuneInString(text)
		text = text[:len(text)-size]
	}
	if text == "" {
		return '?'
	}
	return d.table.Cluster(text) | g&(cell.Head|cell.Tail|cell.Disputed)
}

// canPushLast reports whether a disputed cluster for the last column can be typed a column early and pushed there.
func (d *Device) canPushLast() bool {
	return d.edge.waits && d.shifting.ich.Present() && d.Cols > 2 && !d.typing.fussy
}

// typeLastDisputed draws a narrow cluster in the last column. Typed there, its marks would go to the
// column before on Ghostty, and to the next row on libvterm, so it is pushed into place if it can be.
func (d *Device) typeLastDisputed(p motion.Position, row cell.Row, old cell.Cell) {
	c, left := row[p.X], row.StartOf(max(p.X-1, 0))
	neighbour := row[left].Glyph
	wouldBeCovered := neighbour&cell.Disputed != 0 && left+d.Reach(neighbour) > p.X
	if d.canPushLast() && !wouldBeCovered && row[left] != Reserved && d.Reach(c.Glyph) <= 2 {
		d.push(p, row)
		return
	}
	if !d.maySpill(p.Y) && d.edge.wraps {
		c.Glyph = d.Shorten(c.Glyph, 1)
	}
	d.typeOne(p, row, c, old)
}

// typeDisputed sends a disputed cluster, with the cursor at p and the pen already set.
func (d *Device) typeDisputed(p motion.Position, g cell.Glyph) {
	confine := d.mayWrapAtOnce(g, p.X)
	if confine {
		d.edge.rmam.Send(d.out, 1)
	}
	d.out.Bytes = d.appendSealed(d.out.Bytes, g)
	d.typing.rmp.Send(d.out, 1)
	if confine {
		d.edge.smam.Send(d.out, 1)
	}
	// The row is still known unless the cluster may have come to the margin.
	if d.Cursor.At = motion.Nowhere; d.inline || d.catalog.Xterm && p.X+d.Reach(g) < d.Cols {
		d.Cursor.At.Y = p.Y
	}
}

// appendSealed appends a cluster so that a joiner at its end does not take in what is typed next. After
// an emoji the joiner is left out, as it shows nothing. After a letter it chooses the letter's form.
func (d *Device) appendSealed(dst []byte, g cell.Glyph) []byte {
	start := len(dst)
	dst = d.table.AppendText(dst, g)
	unjoined, joins := bytes.CutSuffix(dst, []byte(joiner))
	if first, _ := utf8.DecodeRune(dst[start:]); !joins || !unicode.In(first, unicode.L, unicode.M) {
		return unjoined
	}
	if d.catalog.Limits.JoinerTakesNext {
		dst = append(dst, inertMark...)
	}
	return dst
}
