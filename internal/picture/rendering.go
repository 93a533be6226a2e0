package picture

import (
	"encoding/binary"
	"hash/maphash"
	"image"
	imagecolor "image/color"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/picture/blocks"
	"github.com/curses/curses/internal/picture/kitty"
	"github.com/curses/curses/internal/picture/sixel"
)

// A rendering is a cell.Rendering. The pixels may end inside the last line or column, whose rest is transparent.
type rendering struct {
	cell        cell.PixelSize
	pixels      *image.RGBA
	lines, cols int
	pieces      map[int][]piece // by line, for those that have been asked for

	// The palette is fitted to the whole image, so that parts that are sent at different times match.
	paletted *sixel.Paletted
	madeWith cell.SixelMeans
}

type piece struct {
	hash   uint64
	opaque bool
}

func (r *rendering) rect(rows, cols cell.Span) image.Rectangle {
	return image.Rect(cols.Lo*r.cell.Width, rows.Lo*r.cell.Height, cols.Hi*r.cell.Width, rows.Hi*r.cell.Height)
}

func (r *rendering) Piece(y, x int) (hash uint64, opaque bool) {
	if r.pieces[y] == nil {
		r.pieces[y] = r.piecesOf(y)
	}
	return r.pieces[y][x].hash, r.pieces[y][x].opaque
}

func (r *rendering) piecesOf(y int) []piece {
	pieces := make([]piece, r.cols)
	var gathered []byte
	for x := range pieces {
		whole := r.rect(cell.Span{Lo: y, Hi: y + 1}, cell.Span{Lo: x, Hi: x + 1})
		part := whole.Intersect(r.pixels.Rect)
		gathered = gathered[:0]
		for row := part.Min.Y; row < part.Max.Y; row++ {
			gathered = append(gathered, r.pixels.Pix[r.pixels.PixOffset(part.Min.X, row):][:bytesPerPixel*part.Dx()]...)
		}
		pieces[x] = piece{maphash.Bytes(seed, gathered) + uint64(part.Dx()), part == whole && isOpaque(gathered)}
	}
	return pieces
}

func isOpaque(pix []byte) bool {
	common := ^uint32(0) // the bits that all pixels have
	for ; len(pix) >= bytesPerPixel; pix = pix[bytesPerPixel:] {
		common &= binary.BigEndian.Uint32(pix)
	}
	return uint8(common) == 0xff
}

func (r *rendering) AppendSixel(dst []byte, rows, cols cell.Span, with cell.SixelMeans) []byte {
	if r.paletted == nil || with != r.madeWith {
		r.paletted, r.madeWith = sixel.Quantize(r.flatten(with), with.Colors), with
	}
	return r.paletted.Append(dst, r.rect(rows, cols))
}

// flatten returns the pixels so that each is opaque or wholly transparent, as sixel needs.
func (r *rendering) flatten(with cell.SixelMeans) *image.RGBA {
	bounds, beneath := r.pixels.Rect, imagecolor.RGBA{}
	if red, green, blue, isColor := with.Background.RGB(); isColor && with.PaintsBackground {
		bounds, beneath = r.rect(cell.Span{Hi: r.lines}, cell.Span{Hi: r.cols}), imagecolor.RGBA{red, green, blue, 0xff}
	}
	if bounds == r.pixels.Rect && isOpaque(r.pixels.Pix) {
		return r.pixels
	}
	flat := image.NewRGBA(bounds)
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			if seen, shows := blocks.Over(r.pixels.RGBAAt(x, y), with.Background); shows {
				flat.SetRGBA(x, y, seen)
			} else {
				flat.SetRGBA(x, y, beneath)
			}
		}
	}
	return flat
}

func (r *rendering) AppendKitty(dst []byte, rows, cols cell.Span, id int) []byte {
	return kitty.Append(dst, r.pixels, r.rect(rows, cols), id, rows.Hi-rows.Lo, cols.Hi-cols.Lo)
}
