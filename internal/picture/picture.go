// Package picture scales an image for a rectangle of cells, and encodes it as text, sixel or kitty's graphics.
// Everything here is reached from New, so a program that draws no image links none of it.
package picture

import (
	"hash/maphash"
	"image"
	imagecolor "image/color"
	"math"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/picture/blocks"
	"github.com/curses/curses/internal/picture/scale"
)

const (
	bytesPerPixel = 4
	// maxKeptBytes is the most that one picture keeps of its image, at the size at which that is shown.
	maxKeptBytes = 64 << 20
)

// A Layout is the place of an image in cells.
type Layout struct {
	source      image.Point // the image's own size
	shown       image.Point // in the terminal's pixels
	cell        cell.PixelSize
	lines, cols int
}

// LayOut fits an image of some size into so many lines and columns. None of these may be empty.
func LayOut(source image.Point, lines, cols int, c cell.PixelSize) Layout {
	shown := scale.Fit(source, image.Pt(cols*c.Width, lines*c.Height))
	return Layout{source, shown, c, (shown.Y + c.Height - 1) / c.Height, (shown.X + c.Width - 1) / c.Width}
}

// kept returns the size of the copy. An image that is shown enlarged is kept as it is.
func (l Layout) kept() image.Point { return smaller(l.source, l.shown) }

// halfCells returns how many columns and half lines the image takes as text.
func (l Layout) halfCells() image.Point {
	round := func(n, unit int) int { return max((n+unit/2)/unit, 1) }
	return image.Pt(round(l.shown.X, l.cell.Width), round(2*l.shown.Y, l.cell.Height))
}

// Bytes returns the memory that the picture needs at full detail, but no more than one picture may have.
func (l Layout) Bytes() int { return int(min(l.fullBytes(), maxKeptBytes)) }

func (l Layout) fullBytes() float64 {
	return bytesPerPixel * (area(l.kept()) + area(smaller(l.kept(), l.halfCells())))
}

func area(p image.Point) float64 { return float64(p.X) * float64(p.Y) }

func smaller(p, q image.Point) image.Point { return image.Pt(min(p.X, q.X), min(p.Y, q.Y)) }

// content is a cell.Content.
type content struct {
	layout Layout
	kept   *image.RGBA
	halves *image.RGBA // a pixel for each half of a cell, or fewer if kept has fewer
}

var seed = maphash.MakeSeed()

// New scales an image for a layout. With less room than the layout's Bytes, it keeps a coarser copy.
func New(img image.Image, l Layout, room int) *cell.Picture {
	size := l.kept()
	if float64(room) < l.fullBytes() {
		// The halves do not shrink until the copy is smaller than they are, so they may need as much as the copy.
		factor := math.Sqrt(float64(room) / 2 / bytesPerPixel / area(size))
		size = smaller(size, image.Pt(max(int(float64(size.X)*factor), 1), max(int(float64(size.Y)*factor), 1)))
	}
	c := &content{layout: l, kept: scale.To(img, size)}
	c.halves = scale.To(c.kept, smaller(size, l.halfCells()))
	key := maphash.Comparable(seed, struct {
		Layout
		size   image.Point
		pixels uint64
	}{l, size, maphash.Bytes(seed, c.kept.Pix)})
	return &cell.Picture{Key: key, Lines: l.lines, Cols: l.cols, Bytes: len(c.kept.Pix) + len(c.halves.Pix), Content: c}
}

func (c *content) Text(y, x int, background color.Color, with cell.TextMeans) (r rune, fg, bg color.Color) {
	have, want := c.halves.Rect.Size(), c.layout.halfCells()
	half := func(y int) imagecolor.RGBA { // past the image's edge it is transparent
		return c.halves.RGBAAt((2*x+1)*have.X/(2*want.X), (2*y+1)*have.Y/(2*want.Y))
	}
	return blocks.Cell{Top: half(2 * y), Bottom: half(2*y + 1), Y: y, X: x}.Text(background, with.Colors, with.HalfBlocks)
}

func (*content) Announce(to cell.Viewer) { to.ExpectPixels() }

func (c *content) Render(size cell.PixelSize) cell.Rendering {
	l := c.layout
	if size != l.cell {
		l = LayOut(l.source, l.lines, l.cols, size)
	}
	r := &rendering{cell: size, lines: c.layout.lines, cols: c.layout.cols, pixels: c.kept, pieces: map[int][]piece{}}
	if l.shown != c.kept.Rect.Size() {
		r.pixels = scale.To(c.kept, l.shown)
	}
	return r
}
