package sixel

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"os/exec"
	"testing"

	"github.com/curses/curses/internal/testing/graphics"
	"github.com/curses/curses/internal/testing/testenv"
)

// blotches returns runs of a few colours that sixel can spell exactly. The first may be transparent.
func blotches(r *rand.Rand, colors int, holes bool) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, 1+r.IntN(60), 1+r.IntN(25)))
	for i, n := 0, 0; i < len(img.Pix); i += 4 {
		if r.IntN(6) == 0 {
			n = r.IntN(colors)
		}
		if n > 0 || !holes {
			copy(img.Pix[i:], []uint8{uint8(n % 6 * 51), uint8(n / 6 % 6 * 51), uint8(n / 36 * 51), 0xff})
		}
	}
	return img
}

func TestAnyPartOfAnImageOfFewColorsIsExact(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for round := range 300 {
		colors := []int{1, 2, 16, 216}[round%4]
		img := blotches(r, colors, round%3 == 0)
		size := img.Rect.Size()
		part := image.Rect(r.IntN(size.X), r.IntN(size.Y), size.X+r.IntN(3), size.Y+r.IntN(3))
		got, err := graphics.DecodeSixel(string(Quantize(img, colors).Append(nil, part)), colors)
		if part = part.Intersect(img.Rect); err != nil || got.Rect.Size() != part.Size() {
			t.Fatalf("round %d: %v of %v: %v", round, part, size, err)
		}
		for y := range part.Dy() {
			for x := range part.Dx() {
				if want := img.RGBAAt(part.Min.X+x, part.Min.Y+y); got.RGBAAt(x, y) != want {
					t.Fatalf("round %d: %d,%d of %v is %v, want %v", round, x, y, part, got.RGBAAt(x, y), want)
				}
			}
		}
	}
}

// A fixed palette of 256 colours has at most seven levels of each component, which here leaves an error of about 10.
func TestLibsixelSeesAPaletteThatFitsTheImage(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 200, 121))
	for y := range 121 {
		for x := range 200 {
			img.SetRGBA(x, y, color.RGBA{uint8(40 + x/2), uint8(100 + y), uint8(x * y / 400), 0xff})
		}
	}
	for colors, most := range map[int]float64{256: 2.5, 16: 8} {
		decode := exec.Command(testenv.Tool(t, "sixel2png"))
		decode.Stdin = bytes.NewReader(Quantize(img, colors).Append(nil, img.Rect))
		file, err := decode.Output()
		if err != nil {
			t.Fatal(err)
		}
		got, err := png.Decode(bytes.NewReader(file))
		if err != nil || got.Bounds() != img.Rect {
			t.Fatalf("sixel2png made no image of the same size: %v", err)
		}
		sum := 0.0
		for i := 0; i < len(img.Pix); i += 4 {
			r, g, b, _ := got.At(i/4%200, i/4/200).RGBA()
			for n, v := range [...]uint32{r, g, b} {
				sum += math.Pow(float64(v>>8)-float64(img.Pix[i+n]), 2)
			}
		}
		if rms := math.Sqrt(sum / (3 * 200 * 121)); rms > most {
			t.Errorf("with %d colours the error is %.1f, want at most %v", colors, rms, most)
		}
	}
}
