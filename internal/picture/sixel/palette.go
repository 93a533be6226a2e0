package sixel

// This file fits a palette to an image. Pixels of nearly one colour are counted together in a bin. The bins start in
// one box, and the box whose colours lie furthest from their mean is cut in two until there are enough boxes.

import (
	"cmp"
	"image"
	"slices"
)

const (
	// transparent is the index of a pixel that is not drawn. Every other is that of a colour.
	transparent = 0xff
	maxColors   = transparent

	binBits = 6 // of each component; sixel itself has fewer than 7
)

// A Paletted is an image that is ready to be encoded.
type Paletted struct {
	size    image.Point
	indexes []uint8    // row after row
	palette [][3]uint8 // in percent, with the commonest colour first
}

type bin struct {
	key   uint32
	count uint32
	sum   [3]uint32
}

func keyOf(p []uint8) uint32 {
	const dropped = 8 - binBits
	return uint32(p[0]>>dropped)<<(2*binBits) | uint32(p[1]>>dropped)<<binBits | uint32(p[2]>>dropped)
}

// Quantize reduces an image to at most so many colours. Each pixel must be opaque or wholly transparent, and there
// may be up to 1<<24 of them, which keeps the sums within 32 bits.
func Quantize(img *image.RGBA, colors int) *Paletted {
	byKey := make([]uint32, 1<<(3*binBits)) // first the number of each bin, from 1, and then the index of its colour
	var bins []bin
	for pix := img.Pix; len(pix) >= 4; pix = pix[4:] {
		if pix[3] == 0 {
			continue
		}
		key := keyOf(pix)
		if byKey[key] == 0 {
			bins = append(bins, bin{key: key})
			byKey[key] = uint32(len(bins))
		}
		b := &bins[byKey[key]-1]
		b.count, b.sum[0], b.sum[1], b.sum[2] = b.count+1, b.sum[0]+uint32(pix[0]), b.sum[1]+uint32(pix[1]), b.sum[2]+uint32(pix[2])
	}

	p := &Paletted{size: img.Rect.Size(), indexes: make([]uint8, len(img.Pix)/4)}
	for index, b := range divide(bins, min(colors, maxColors)) {
		p.palette = append(p.palette, [3]uint8{percent(b.mean[0]), percent(b.mean[1]), percent(b.mean[2])})
		for _, each := range b.bins {
			byKey[each.key] = uint32(index)
		}
	}
	for i := range p.indexes {
		pixel := img.Pix[4*i:][:4]
		if p.indexes[i] = transparent; pixel[3] != 0 {
			p.indexes[i] = uint8(byKey[keyOf(pixel)])
		}
	}
	return p
}

func percent(level float64) uint8 { return uint8(level*100/0xff + 0.5) }

// A box is some bins that will share a colour.
type box struct {
	bins   []bin
	count  float64
	mean   [3]float64
	axis   int     // the component that varies most
	spread float64 // the sum of the squared distances from the mean, along that axis
}

func newBox(bins []bin) box {
	b := box{bins: bins}
	var sums, squares [3]float64
	for _, each := range bins {
		b.count += float64(each.count)
		share := 1 / float64(each.count)
		for i, sum := range each.sum {
			sums[i] += float64(sum)
			squares[i] += float64(sum) * float64(sum) * share
		}
	}
	for i := range sums {
		b.mean[i] = sums[i] / b.count
		if spread := squares[i] - sums[i]*b.mean[i]; spread > b.spread {
			b.axis, b.spread = i, spread
		}
	}
	return b
}

// divide returns at most so many boxes, the fullest first.
func divide(bins []bin, most int) []box {
	if len(bins) == 0 {
		return nil
	}
	boxes := append(make([]box, 0, most), newBox(bins))
	for len(boxes) < most {
		worst := &boxes[0]
		for i := range boxes {
			if boxes[i].spread > worst.spread {
				worst = &boxes[i]
			}
		}
		if worst.spread == 0 {
			break
		}
		below, above := worst.cut()
		if len(below) == 0 || len(above) == 0 { // its spread was only an error of rounding
			worst.spread = 0
			continue
		}
		*worst = newBox(below)
		boxes = append(boxes, newBox(above))
	}
	slices.SortStableFunc(boxes, func(a, b box) int { return cmp.Compare(b.count, a.count) })
	return boxes
}

// cut parts the bins at the mean.
func (b *box) cut() (below, above []bin) {
	n := 0
	for i, each := range b.bins {
		if float64(each.sum[b.axis]) < b.mean[b.axis]*float64(each.count) {
			b.bins[i], b.bins[n] = b.bins[n], each
			n++
		}
	}
	return b.bins[:n], b.bins[n:]
}
