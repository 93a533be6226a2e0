package optimize

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

// A filter is the first stage. It reads what has changed in a frame into want, in the terminal's terms:
// its characters, its attributes, its colours. What cannot be seen is dropped. Later stages can then take
// any difference between two cells for a visible one, and send any cell as it is. On a terminal of eight
// colours and no italics, under an ASCII locale:
//
//	frame   é in italic #ff0000     a space in bold red on blue     ─
//	want    ? in red                a space on blue                 q of the alternate set
type filter struct {
	device *device.Device
	canvas *canvas
	images *images
	fitted cell.Row // room for one row
}

// take moves the frame's damage to the canvas, narrowed to the cells whose change the terminal can show.
func (f *filter) take(frame *cell.Frame) {
	c := f.canvas
	if f.device.Pen.UsesPairs() && !frame.Damage.Rows.Empty() {
		f.device.Pen.Allot(frame.Rows, f.forgetRecolored)
		c.damageAll(frame) // any look may have another pair of colours than before, or none
	}
	for y := frame.Damage.Rows.Lo; y < frame.Damage.Rows.Hi; y++ {
		if span := frame.Damage.Spans[y]; !span.Empty() {
			changed := f.row(y, frame.Rows[y], span)
			c.wantSum[y].update(c.want[y], changed)
			c.damage.Add(y, changed)
			// Moves check for slippery rows only from the first character above U+FFFF on, as the check takes time.
			if cursor := &f.device.Cursor; c.wantSum[y].pairs > 0 && cursor.Slippery == nil && f.device.SlipsOffPairs() {
				cursor.Slippery = c.holdsPairs
			}
		}
	}
	frame.Damage.Clear()
}

// row filters a span of src into row y of want, and returns the part of that which has changed.
func (f *filter) row(y int, src cell.Row, span cell.Span) cell.Span {
	d, fitted := f.device, f.fitted[:span.Hi]
	last, ignored := d.PlainGlyphs()
	for x := span.Lo; ; x++ {
		if x += fitPlain(fitted[x:], src[x:span.Hi], d.Pen.Cache(), last, ignored); x == span.Hi {
			break
		}
		c := src[x]
		if c.Glyph.IsPiece() {
			c = f.images.asText(c, y, x)
		}
		look := d.Pen.Fit(c.Look)
		if c.Look = look.OnText; c.Glyph == ' ' {
			c.Look = look.OnBlank
		}
		if c.Glyph&^ignored > last {
			c.Glyph = d.FitGlyph(c.Glyph, motion.Position{Y: y, X: x})
		}
		if c.Extra != 0 && d.Pen.VisibleExtra(c.Extra, c.Look) == (cell.Extra{}) {
			c.Extra = 0
		}
		fitted[x] = c
	}
	if f.canvas.reservation.Touches(cell.Span{Lo: y, Hi: y + 2}) {
		f.spare(y, fitted)
	}
	want := f.canvas.want[y]
	changed := difference(fitted, want, span)
	copy(want[changed.Lo:changed.Hi], fitted[changed.Lo:])
	return changed
}

// fitPlain fits the cells at the start of src that have a known look, a plain glyph and no Extra, and
// returns their number. Nearly all cells come this way, so the loop calls nothing, and does not branch on
// a space or a change of look.
func fitPlain(dst, src cell.Row, known *pen.Cache, last, ignored cell.Glyph) int {
	dst = dst[:len(src)]
	for x := range src {
		c := &src[x]
		look := known.Slot(c.Look)
		if c.Look != look.From || c.Word()&^uint64(ignored) > uint64(last) {
			return x
		}
		fitted, onBlank := look.OnText, look.OnBlank
		if c.Glyph == ' ' {
			fitted = onBlank
		}
		dst[x] = cell.Cell{Glyph: c.Glyph, Look: fitted}
	}
	return len(src)
}

// forgetRecolored makes Unknown the cells of front whose pair of colours is about to be redefined.
func (f *filter) forgetRecolored(colors cell.Look) {
	for y, row := range f.canvas.front {
		for x, c := range row {
			if c.Look&(cell.ForegroundBits|cell.BackgroundBits) == colors {
				row[x] = device.Unknown
				f.canvas.damage.Add(y, cell.Span{Lo: x, Hi: x + 1})
			}
		}
	}
}
