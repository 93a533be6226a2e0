// Package sixel encodes images in DEC's sixel format.
//
// An image goes out in bands of six rows. For each colour in a band there is a pass from left to right, in which
// one character tells which of a column's six pixels get the colour:
//
//	#2 !40~ $ #7 ??@A -      colour 2 fills 40 columns; back to the left; colour 7 sets two pixels; next band
//
// A pass may paint pixels that a later one paints again, which lets it use longer runs.
package sixel

import (
	"image"
	"slices"
	"strconv"
)

const (
	bandRows = 6
	fullBand = 1<<bandRows - 1
	noPixels = '?' // the character for a column is this plus its bits

	// maxWidth is what a mark can number.
	maxWidth = 1 << 16

	// start leaves the pixels that are not painted as they are, and makes pixels square. The size follows it.
	start = "\x1bP0;1q\"1;1;"
	end   = "\x1b\\"
)

// A mark is the pixels that one colour has in one column of a band.
type mark struct {
	x    uint16
	bits uint8
}

type encoder struct {
	out     []byte
	marks   []mark             // of the band under way: a stretch for each index, with room for every column and one more
	counts  [maxColors + 1]int // of the marks in each stretch
	settled []uint8            // by column: the pixels that no later pass may paint
	x       int                // the column of the terminal's next sixel
}

// Append appends a rectangle of the image as one control string. The terminal draws it at the cursor.
// A rectangle of more than 65,536 columns is left out.
func (p *Paletted) Append(dst []byte, r image.Rectangle) []byte {
	if r = r.Intersect(image.Rectangle{Max: p.size}); r.Empty() || r.Dx() > maxWidth {
		return dst
	}
	dst = slices.Grow(dst, r.Dx()*r.Dy()) // about what a photograph takes
	e := &encoder{out: append(dst, start...), marks: make([]mark, (maxColors+1)*(r.Dx()+1)), settled: make([]uint8, r.Dx())}
	e.out = appendNumber(append(appendNumber(e.out, r.Dx()), ';'), r.Dy())
	e.definePalette(p, r)
	for top := r.Min.Y; top < r.Max.Y; top += bandRows {
		if top > r.Min.Y {
			e.out, e.x = append(e.out, '-'), 0
		}
		e.collect(p, image.Rect(r.Min.X, top, r.Max.X, min(top+bandRows, r.Max.Y)))
		for index := range p.palette {
			if e.counts[index] > 0 {
				e.pass(index)
			}
		}
	}
	return append(e.out, end...)
}

// appendNumber spares the short numbers of runs the call of strconv.
func appendNumber(dst []byte, n int) []byte {
	switch {
	case n < 10:
		return append(dst, '0'+byte(n))
	case n < 100:
		return append(dst, '0'+byte(n/10), '0'+byte(n%10))
	}
	return strconv.AppendInt(dst, int64(n), 10)
}

// definePalette defines the colours that a rectangle uses.
func (e *encoder) definePalette(p *Paletted, r image.Rectangle) {
	var used [maxColors + 1]bool
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for _, index := range p.indexes[y*p.size.X:][r.Min.X:r.Max.X] {
			used[index] = true
		}
	}
	for index, levels := range p.palette {
		if used[index] {
			e.out = append(appendNumber(append(e.out, '#'), index), ";2"...)
			for _, level := range levels {
				e.out = appendNumber(append(e.out, ';'), int(level))
			}
		}
	}
}

// collect finds the marks of a band.
func (e *encoder) collect(p *Paletted, band image.Rectangle) {
	clear(e.counts[:])
	var bits [maxColors + 1]uint8 // of the column under way, by index
	var column [bandRows]uint8
	rows := column[:band.Dy()]
	for x := range e.settled {
		for i := range rows {
			rows[i] = p.indexes[(band.Min.Y+i)*p.size.X+band.Min.X+x]
			bits[rows[i]] |= 1 << i
		}
		e.settled[x] = bits[transparent] | fullBand<<len(rows)
		// A colour that comes again writes an empty mark, which is not counted. That is quicker than a branch.
		for _, index := range rows {
			own := bits[index]
			e.marks[int(index)*(len(e.settled)+1)+e.counts[index]] = mark{uint16(x), own}
			e.counts[index] += (int(own) + fullBand) >> bandRows
			bits[index] = 0
		}
	}
}

// pass paints the marks of one colour.
func (e *encoder) pass(index int) {
	marks := e.marks[index*(len(e.settled)+1):][:e.counts[index]]
	if int(marks[0].x) < e.x {
		e.out, e.x = append(e.out, '$'), 0
	}
	e.out = appendNumber(append(e.out, '#'), index)
	for rest := marks; len(rest) > 0; {
		n, bits := e.run(rest)
		first, last := int(rest[0].x), int(rest[n-1].x)
		e.repeat(0, first-e.x)
		e.repeat(bits, last+1-first)
		rest, e.x = rest[n:], last+1
	}
	for _, m := range marks {
		e.settled[m.x] |= m.bits
	}
}

// run returns how many marks one repeated character can paint, with the columns between them, and its bits.
func (e *encoder) run(marks []mark) (n int, bits uint8) {
	x := marks[0].x
	bits, barred := marks[0].bits, e.settled[x]
	for n = 1; n < len(marks); n++ {
		wanted := bits | marks[n].bits
		for x < marks[n].x && barred&wanted == 0 {
			x++
			barred |= e.settled[x]
		}
		if barred&wanted != 0 {
			break
		}
		bits = wanted
	}
	return n, bits
}

func (e *encoder) repeat(bits uint8, n int) {
	const shortestRepeat = 4
	c := noPixels + bits
	if n >= shortestRepeat {
		e.out = append(appendNumber(append(e.out, '!'), n), c)
	} else {
		e.out = append(e.out, c, c, c)[:len(e.out)+n]
	}
}
