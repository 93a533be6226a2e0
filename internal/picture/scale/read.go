package scale

// This file reads rows of any image as premultiplied RGBA, without a call for each pixel where the type is known.

import (
	"image"
	"image/color"
)

// A reader fills dst with row y of an image, counted from its top.
type reader func(dst []uint8, y int)

func readerOf(src image.Image) reader {
	corner := src.Bounds().Min
	switch src := src.(type) {
	case *image.RGBA:
		return func(dst []uint8, y int) { copy(dst, src.Pix[y*src.Stride:]) }
	case *image.NRGBA:
		return func(dst []uint8, y int) { premultiply(dst, src.Pix[y*src.Stride:]) }
	case *image.YCbCr:
		return func(dst []uint8, y int) { readYCbCr(dst, src, corner.Y+y) }
	case *image.Paletted:
		return palettedReader(src)
	case image.RGBA64Image:
		return func(dst []uint8, y int) {
			for x := range len(dst) / channels {
				c := src.RGBA64At(corner.X+x, corner.Y+y)
				put(dst[channels*x:], uint32(c.R), uint32(c.G), uint32(c.B), uint32(c.A))
			}
		}
	}
	return func(dst []uint8, y int) {
		for x := range len(dst) / channels {
			putColor(dst[channels*x:], src.At(corner.X+x, corner.Y+y))
		}
	}
}

func put(dst []uint8, r, g, b, a uint32) {
	dst[3], dst[2], dst[1], dst[0] = uint8(a>>8), uint8(b>>8), uint8(g>>8), uint8(r>>8)
}

// putColor takes a nil colour, which an image with an empty palette has, for a transparent one.
func putColor(dst []uint8, c color.Color) {
	if c == nil {
		c = color.Transparent
	}
	r, g, b, a := c.RGBA()
	put(dst, r, g, b, a)
}

func premultiply(dst, src []uint8) {
	copy(dst, src)
	for ; len(dst) >= channels; dst = dst[channels:] {
		if a := uint32(dst[3]); a != 0xff {
			for i, v := range dst[:3] {
				dst[i] = uint8((uint32(v)*a + 0x7f) / 0xff)
			}
		}
	}
}

func readYCbCr(dst []uint8, src *image.YCbCr, y int) {
	left := src.Rect.Min.X
	luma, first := src.Y[src.YOffset(left, y):][:len(dst)/channels], src.COffset(left, y)
	shift := chromaShift[src.SubsampleRatio]
	for i, v := range luma {
		chroma := first + (left+i)>>shift - left>>shift
		if left < 0 { // package image divides, which rounds a negative column the other way
			chroma = src.COffset(left+i, y)
		}
		p := dst[channels*i:][:channels]
		p[0], p[1], p[2] = color.YCbCrToRGB(v, src.Cb[chroma], src.Cr[chroma])
		p[3] = 0xff
	}
}

// chromaShift holds, for each ratio, the power of two of the columns that share a sample of colour.
var chromaShift = map[image.YCbCrSubsampleRatio]uint8{
	image.YCbCrSubsampleRatio422: 1, image.YCbCrSubsampleRatio420: 1,
	image.YCbCrSubsampleRatio411: 2, image.YCbCrSubsampleRatio410: 2,
}

// palettedReader takes an index that the palette lacks for a transparent pixel.
func palettedReader(src *image.Paletted) reader {
	var palette [256][channels]uint8
	for i, c := range src.Palette[:min(len(src.Palette), len(palette))] {
		putColor(palette[i][:], c)
	}
	return func(dst []uint8, y int) {
		for x, index := range src.Pix[y*src.Stride:][:len(dst)/channels] {
			*(*[channels]uint8)(dst[channels*x:]) = palette[index]
		}
	}
}

const (
	// An image is read whole if it has at most maxPixels, and maxSide along each side. The second keeps the
	// sums within 32 bits. A larger one, such as an image.Uniform, is sampled.
	maxPixels = 1 << 28
	maxSide   = 1 << 20
	// samplesPerSide is how many samples each new pixel then gets along each side.
	samplesPerSide = 3
)

// withinLimits returns src, or if that is too large to be read, enough samples of it for a result of some size.
func withinLimits(src image.Image, result image.Point) image.Image {
	size := src.Bounds().Size()
	if max(size.X, size.Y) <= maxSide && int64(size.X)*int64(size.Y) <= maxPixels {
		return src
	}
	return sampled{src, image.Pt(min(size.X, samplesPerSide*result.X, maxSide), min(size.Y, samplesPerSide*result.Y, maxSide))}
}

// sampled is evenly spaced pixels of an image.
type sampled struct {
	image.Image
	size image.Point
}

func (s sampled) Bounds() image.Rectangle { return image.Rectangle{Max: s.size} }

func (s sampled) At(x, y int) color.Color {
	whole := s.Image.Bounds()
	place := func(i, of, side int) int { return min(int((float64(i)+0.5)/float64(of)*float64(side)), side-1) }
	return s.Image.At(whole.Min.X+place(x, s.size.X, whole.Dx()), whole.Min.Y+place(y, s.size.Y, whole.Dy()))
}
