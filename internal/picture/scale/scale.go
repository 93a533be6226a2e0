// Package scale resizes images by averaging: each new pixel is the mean of the area of the source that it covers.
// It reads the source a row at a time, so it needs memory only for the result.
package scale

import "image"

const channels = 4

// Fit returns the largest size within a box that has the shape of size. No side is less than 1.
func Fit(size, box image.Point) image.Point {
	factor := min(float64(box.X)/float64(size.X), float64(box.Y)/float64(size.Y))
	side := func(n, most int) int { return max(min(int(float64(n)*factor+0.5), most), 1) }
	return image.Pt(side(size.X, box.X), side(size.Y, box.Y))
}

// To returns src at a new size, with its corner at the origin. Neither may be empty.
func To(src image.Image, size image.Point) *image.RGBA {
	src = withinLimits(src, size)
	from, dst, read := src.Bounds().Size(), image.NewRGBA(image.Rectangle{Max: size}), readerOf(src)
	if from == size {
		for y := range size.Y {
			read(dst.Pix[y*dst.Stride:][:dst.Stride], y)
		}
		return dst
	}
	row, sums, loaded := make([]uint8, channels*from.X), make([]uint32, channels*from.X), -1
	for y, rows := 0, newCoverage(size.Y); y < size.Y; y++ {
		clear(sums)
		for left := from.Y; left > 0; {
			i, weight := rows.take(left)
			if i != loaded {
				read(row, i)
			}
			accumulate(sums, row, uint32(weight))
			loaded, left = i, left-weight
		}
		averageColumns(dst.Pix[y*dst.Stride:][:dst.Stride], sums, from.Y)
	}
	return dst
}

// A coverage walks along one side of the source. In its units a source pixel is as long as the result has pixels,
// and a new pixel as long as the source has, so every overlap is a whole number:
//
//	source, 3 pixels of 2 units   |0 0|1 1|2 2|
//	result, 2 pixels of 3 units   |a a a|b b b|      a is (2*source[0] + source[1]) / 3
type coverage struct{ index, unused, unit int }

func newCoverage(to int) coverage { return coverage{index: -1, unit: to} }

// take uses up at most so many units of the next source pixel that has any left.
func (c *coverage) take(most int) (index, units int) {
	if c.unused == 0 {
		c.index, c.unused = c.index+1, c.unit
	}
	units = min(most, c.unused)
	c.unused -= units
	return c.index, units
}

func accumulate(sums []uint32, row []uint8, weight uint32) {
	sums = sums[:len(row)]
	for i, v := range row {
		sums[i] += uint32(v) * weight
	}
}

// averageColumns fills a row of the result from sums of source rows, whose weights came to total.
func averageColumns(dst []uint8, sums []uint32, total int) {
	from := len(sums) / channels
	columns, share := newCoverage(len(dst)/channels), 1/(float64(from)*float64(total))
	const half = 0.5 + 1e-9 // an exact half is rounded up, even if share is a little too small
	mean := func(sum int64) uint8 { return uint8(float64(sum)*share + half) }
	for ; len(dst) >= channels; dst = dst[channels:] {
		var r, g, b, a int64
		for left := from; left > 0; {
			i, units := columns.take(left)
			p, weight := sums[channels*i:][:channels], int64(units)
			r, g, b, a = r+int64(p[0])*weight, g+int64(p[1])*weight, b+int64(p[2])*weight, a+int64(p[3])*weight
			left -= units
		}
		dst[0], dst[1], dst[2], dst[3] = mean(r), mean(g), mean(b), mean(a)
	}
}
