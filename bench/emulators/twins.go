package main

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"time"
)

// Nothing tells when an emulator has painted, so its pictures are watched.
const (
	pollTime   = 15 * time.Millisecond
	paintTime  = 400 * time.Millisecond // a frame that looks like the last one for this long really does
	settleTime = 3 * time.Second        // pictures that differ, and stand still for this long, are a fault
)

// Two pictures of a cell may differ by so much.
const (
	shadeTolerance = 6 // in each of red, green and blue
	strayPixels    = 2
)

// keepOrder resets ECMA-48's mode for bidirectional support, so that cells are shown in the order that they have.
// VTE applies it to the cursor's row only from the first column.
const keepOrder = "\x1b[H\x1b[8l"

// twins are a viewer made of two copies of one emulator. One gets the library's bytes, the other has
// every cell painted in the plainest way, and their pictures must agree.
type twins struct {
	tested, reference *camera
	painting          string // what the reference was last sent
	reorders          bool   // the tested one turns right-to-left text round; the reference is told not to, and gets it turned
}

func startTwins(program string, s size, reorders bool) (viewer, error) {
	tested, err := startCamera(program, s)
	if err != nil {
		return nil, err
	}
	reference, err := startCamera(program, s)
	if err != nil {
		tested.stop()
		return nil, err
	}
	return &twins{tested: tested, reference: reference, reorders: reorders}, nil
}

func (t *twins) terminal() *adapter { return t.tested.adapter }

func (t *twins) stop() {
	t.tested.stop()
	t.reference.stop()
}

func (t *twins) show(sent string, want grid) (cursor position, fault string, err error) {
	stale, painting := t.reference.shoot(), paint(want)
	if t.reorders {
		painting = keepOrder + paint(turnedRound(want))
	}
	if painting == t.painting {
		stale = nil // no change is to be expected
	}
	t.painting = painting
	if cursor, err = t.tested.adapter.send(sent + hideCursor); err != nil {
		return cursor, "", err
	}
	if _, err = t.reference.adapter.send(painting); err != nil {
		return cursor, "", err
	}
	if wrong := t.watch(stale); len(wrong) > 0 {
		at := wrong[0]
		fault = fmt.Sprintf("%d cells look wrong, first %v, which should be %v\n  want %s", len(wrong), at, want[at.y][at.x], want.rowText(at.y))
	}
	return cursor, fault, nil
}

// picture returns what the tested twin shows, above what the reference does.
func (t *twins) picture() image.Image {
	got, want := t.tested.shoot(), t.reference.shoot()
	got.Pix = append(got.Pix, want.Pix...)
	got.Rect.Max.Y *= 2
	return trueColors(got)
}

// watch waits for the pictures to agree, and returns the cells in which they will not. Agreeing on
// the stale picture, that of the frame before, may only mean that neither twin has painted yet.
func (t *twins) watch(stale *image.RGBA) (wrong []position) {
	var got, want *image.RGBA
	for changed := time.Now(); ; time.Sleep(pollTime) {
		if a, b := t.tested.shoot(), t.reference.shoot(); !identical(a, got) || !identical(b, want) {
			got, want, changed = a, b, time.Now()
			wrong = differingCells(got, want, t.reference.adapter.size)
		}
		painted := !identical(want, stale) || time.Since(changed) > paintTime
		if len(wrong) == 0 && painted || time.Since(changed) > settleTime {
			return wrong
		}
	}
}

func identical(a, b *image.RGBA) bool { return a != nil && b != nil && bytes.Equal(a.Pix, b.Pix) }

// differingCells overlooks the edges of a cell, which its neighbours' glyphs may reach.
func differingCells(got, want *image.RGBA, s size) (wrong []position) {
	if identical(got, want) {
		return nil
	}
	width, height := want.Rect.Dx()/s.cols, want.Rect.Dy()/s.lines
	for y := range s.lines {
		for x := range s.cols {
			inside := image.Rect(x*width+2, y*height+1, (x+1)*width-1, (y+1)*height)
			if differingPixels(got, want, inside) > strayPixels {
				wrong = append(wrong, position{y, x})
			}
		}
	}
	return wrong
}

func differingPixels(a, b *image.RGBA, area image.Rectangle) (count int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if !alike(a.RGBAAt(x, y), b.RGBAAt(x, y)) {
				count++
			}
		}
	}
	return count
}

func alike(p, q color.RGBA) bool {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= shadeTolerance }
	return near(p.R, q.R) && near(p.G, q.G) && near(p.B, q.B)
}
