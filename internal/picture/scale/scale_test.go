package scale

import (
	"fmt"
	"image"
	"image/color"
	"image/color/palette"
	"math"
	"math/rand/v2"
	"runtime"
	"testing"
)

// plain hides all but the methods that every image has.
type plain struct{ image.Image }

// randomImages returns one of each kind that has a reader of its own.
func randomImages(r *rand.Rand, bounds image.Rectangle) []image.Image {
	noise := func(planes ...[]uint8) {
		for _, pix := range planes {
			for i := range pix {
				pix[i] = uint8(r.Uint32())
			}
		}
	}
	outer := bounds.Inset(-3)
	straight, grey, indexed := image.NewNRGBA(outer), image.NewGray16(outer), image.NewPaletted(outer, palette.Plan9)
	noise(straight.Pix, grey.Pix, indexed.Pix)
	multiplied := image.NewRGBA(outer)
	for y := outer.Min.Y; y < outer.Max.Y; y++ {
		for x := outer.Min.X; x < outer.Max.X; x++ {
			multiplied.Set(x, y, straight.At(x, y))
		}
	}
	all := []image.Image{straight.SubImage(bounds), grey.SubImage(bounds), indexed.SubImage(bounds), multiplied.SubImage(bounds), plain{straight.SubImage(bounds)}}
	for ratio := range image.YCbCrSubsampleRatio410 + 1 {
		photo := image.NewYCbCr(outer, ratio)
		noise(photo.Y, photo.Cb, photo.Cr)
		all = append(all, photo.SubImage(bounds))
	}
	return all
}

// meanOver integrates an image over the area of one new pixel.
func meanOver(src image.Image, size image.Point, x, y int) (mean [4]float64) {
	b := src.Bounds()
	overlap := func(i, from, j, to int) float64 {
		lo, hi := float64(j*from)/float64(to), float64((j+1)*from)/float64(to)
		return max(min(hi, float64(i+1))-max(lo, float64(i)), 0) / (hi - lo)
	}
	for j := range b.Dy() {
		for i := range b.Dx() {
			r, g, blue, a := src.At(b.Min.X+i, b.Min.Y+j).RGBA()
			for n, v := range [...]uint32{r, g, blue, a} {
				mean[n] += float64(v) / 0x101 * overlap(i, b.Dx(), x, size.X) * overlap(j, b.Dy(), y, size.Y)
			}
		}
	}
	return mean
}

func TestEveryPixelIsTheMeanOfItsArea(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 60 {
		from, size := image.Pt(1+r.IntN(12), 1+r.IntN(12)), image.Pt(1+r.IntN(12), 1+r.IntN(12))
		if round%5 == 0 {
			size = from
		}
		for _, src := range randomImages(r, image.Rectangle{Max: from}.Add(image.Pt(r.IntN(21)-10, r.IntN(21)-10))) {
			got := To(src, size)
			for i, v := range got.Pix {
				x, y := i/4%size.X, i/4/size.X
				if want := meanOver(src, size, x, y)[i%4]; math.Abs(float64(v)-want) > 1.5 {
					t.Fatalf("%T of %v to %v: component %d at %d,%d is %d, want %.1f", src, src.Bounds(), size, i%4, x, y, v, want)
				}
			}
		}
	}
}

func TestAHundredMegapixelsOfStripesBecomeGreyInLittleMemory(t *testing.T) {
	const side = 10_000
	stripes := &image.RGBA{Pix: make([]uint8, 4*side), Rect: image.Rect(0, 0, side, side)} // with no stride, all rows are one
	for x := range side {
		level := uint8(0xff * (x % 2))
		stripes.SetRGBA(x, 0, color.RGBA{level, level, level, 0xff})
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	got := To(stripes, image.Pt(100, 100))
	runtime.ReadMemStats(&after)
	if c := got.RGBAAt(37, 99); c != (color.RGBA{128, 128, 128, 0xff}) && c != (color.RGBA{127, 127, 127, 0xff}) {
		t.Errorf("the stripes became %v", c)
	}
	if used := after.TotalAlloc - before.TotalAlloc; used > 1<<20 {
		t.Errorf("scaling took %d bytes", used)
	}
}

func TestOddImages(t *testing.T) {
	red, short := color.RGBA{0xff, 0, 0, 0xff}, image.NewPaletted(image.Rect(0, 0, 3, 3), nil)
	for want, src := range map[color.RGBA]image.Image{red: image.NewUniform(red), {}: short} {
		if got := To(src, image.Pt(5, 4)).RGBAAt(4, 3); got != want {
			t.Errorf("%T became %v, want %v", src, got, want)
		}
	}
}

func ExampleFit() {
	box := image.Pt(100, 50)
	fmt.Println(Fit(image.Pt(4, 3), box), Fit(image.Pt(3000, 1000), box), Fit(image.Pt(1, 9000), box))
	// Output: (67,50) (100,33) (1,50)
}
