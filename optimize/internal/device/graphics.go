package device

// This file sends images as pixels, and tells what the terminal has for showing them.

import (
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
	"github.com/curses/curses/terminfo"
)

type graphics struct {
	withCell, withoutCell dialect.Graphics // the way if the size of a cell is known, and if it is not
	sixel                 dialect.SixelLimits
}

func newGraphics(e *terminfo.Entry, env []string) graphics {
	return graphics{dialect.GraphicsOf(e, env, true), dialect.GraphicsOf(e, env, false), dialect.SixelLimitsOf(e, env)}
}

// Graphics returns the way to show images. An inline band gets blocks, since those can stay in the terminal's history.
func (d *Device) Graphics(knowsCell bool) dialect.Graphics {
	way, means := d.graphics.withoutCell, d.TextMeans()
	if knowsCell {
		way = d.graphics.withCell
	}
	switch {
	case d.inline, means.Colors == 0, !d.Cursor.Addressable():
		return dialect.Blocks
	case way == dialect.Kitty && (means.Colors < 1<<24 || d.glyphs.charset != locale.UTF8): // placeholders need both
		return dialect.Blocks
	}
	return way
}

// TextMeans returns what the terminal has for showing an image as text.
func (d *Device) TextMeans() cell.TextMeans {
	m := cell.TextMeans{HalfBlocks: d.glyphs.charset == locale.UTF8 && d.ruler.RuneWidth('▀') == 1}
	if d.Pen.MixesColors() && d.Markers == nil {
		m.Colors = d.Pen.Colors()
	}
	return m
}

// LargestSixel returns the most lines and columns that one image may cover. It is zero if not even a cell fits.
func (d *Device) LargestSixel(size cell.PixelSize) motion.Position {
	side := d.graphics.sixel.Side
	if side < max(size.Width, size.Height) {
		return motion.Position{}
	}
	return motion.Position{Y: side / size.Height, X: side / size.Width}
}

// DrawSixel draws some cells of a rendering with their corner at p. Terminals differ on where that leaves the cursor.
func (d *Device) DrawSixel(p motion.Position, r cell.Rendering, rows, cols cell.Span, background color.Color) {
	d.Move(p)
	d.Pen.Set(pen.Pen{})
	limits := d.graphics.sixel
	background = d.Pen.Fit(cell.NewLook(0, color.Default, background)).OnBlank.BG()
	d.out.Bytes = r.AppendSixel(d.out.Bytes, rows, cols, cell.SixelMeans{Colors: limits.Colors, Background: background, PaintsBackground: limits.Opaque})
	d.Cursor.At = motion.Nowhere
}

// StoreImage has the terminal keep some cells of a rendering in a slot.
func (d *Device) StoreImage(r cell.Rendering, rows, cols cell.Span, slot int) {
	d.out.Bytes = r.AppendKitty(d.out.Bytes, rows, cols, dialect.ImageID(slot))
}

// FreeImages empties the slots from first up to end.
func (d *Device) FreeImages(first, end int) {
	d.out.Bytes = dialect.AppendFreeImages(d.out.Bytes, first, end)
}
