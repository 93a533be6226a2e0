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
	d := f.device
	src, dst := src[:span.Hi], f.canvas.want[y][:span.Hi]
	changed, lastPlain := cell.Span{Lo: span.Hi}, d.LastPlain()
	var look pen.Fitted
	for x := span.Lo; x < len(src); x++ {
		c := src[x]
		if c.Look != look.From {
			look = d.Pen.Fit(c.Look)
		}
		if c.Look = look.OnText; c.Glyph == ' ' {
			c.Look = look.OnBlank
		}
		if c.Glyph > lastPlain {
			c.Glyph = d.FitGlyph(c.Glyph, motion.Position{Y: y, X: x})
		}
		if c.Extra != 0 && d.Pen.VisibleExtra(c.Extra, c.Look) == (cell.Extra{}) {
			c.Extra = 0
		}
		if dst[x] != c {
			dst[x] = c
			changed = cell.Span{Lo: min(changed.Lo, x), Hi: x + 1}
		}
	}
	return changed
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
