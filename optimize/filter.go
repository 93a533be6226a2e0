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
// colours under an ASCII locale:
//
//	frame   é in italic #ff0000     a space in bold red on blue     ─
//	want    ? in red                a space on blue                 q of the alternate set
type filter struct {
	device *device.Device
	canvas *canvas
	fitted cell.Row // room for one row
}

func (f *filter) take(frame *cell.Frame) {
	c := f.canvas
	if f.device.Pen.UsesPairs() && !frame.Damage.Rows.Empty() {
		f.device.Pen.Allot(frame.Rows, f.forgetRecolored)
		c.damageAll(frame) // a look may have gained or lost its pair
	}
	for y := frame.Damage.Rows.Lo; y < frame.Damage.Rows.Hi; y++ {
		if span := frame.Damage.Spans[y]; !span.Empty() {
			changed := f.row(y, frame.Rows[y], span)
			c.wantSum[y].update(c.want[y], changed)
			c.damage.Add(y, changed)
		}
	}
	frame.Damage.Clear()
}

// row filters a span of src into row y of want, and returns the part of that which has changed.
func (f *filter) row(y int, src cell.Row, span cell.Span) cell.Span {
	d, fitted := f.device, f.fitted[:span.Hi]
	last, ignored := d.PlainGlyphs()
	var look pen.Fitted
	for x := span.Lo; x < span.Hi; {
		if src[x].Look != look.From {
			look = d.Pen.Fit(src[x].Look)
		}
		if n := fitRun(fitted[x:], src[x:span.Hi], &look, last, ignored); n > 0 {
			x += n
			continue
		}
		c := cell.Cell{Glyph: d.FitGlyph(src[x].Glyph, motion.Position{Y: y, X: x}), Look: look.OnText}
		if src[x].Glyph == ' ' {
			c.Look = look.OnBlank
		}
		if d.Pen.VisibleExtra(src[x].Extra, c.Look) != (cell.Extra{}) {
			c.Extra = src[x].Extra
		}
		fitted[x] = c
		x++
	}
	want := f.canvas.want[y]
	changed := difference(fitted, want, span)
	copy(want[changed.Lo:changed.Hi], fitted[changed.Lo:])
	return changed
}

// fitRun fits the cells at the start of src that have one look, a plain glyph and no Extra, and returns
// their number. Nearly all cells come this way, so the loop calls nothing, and does not branch on a space.
func fitRun(dst, src cell.Row, look *pen.Fitted, last, ignored cell.Glyph) int {
	from, onText, onBlank := look.From, look.OnText, look.OnBlank
	dst = dst[:len(src)]
	for x := range src {
		c := &src[x]
		if c.Look != from || c.Word()&^uint64(ignored) > uint64(last) {
			return x
		}
		fitted := onText
		if c.Glyph == ' ' {
			fitted = onBlank
		}
		dst[x] = cell.Cell{Glyph: c.Glyph, Look: fitted}
	}
	return len(src)
}

// forgetRecolored marks the cells on the terminal whose pair of colours is about to be redefined.
func (f *filter) forgetRecolored(changes func(cell.Look) bool) {
	for y, row := range f.canvas.front {
		for x, c := range row {
			if changes(c.Look) {
				row[x] = device.Unknown
				f.canvas.damage.Add(y, cell.Span{Lo: x, Hi: x + 1})
			}
		}
	}
}
