package window_test

import (
	"image"
	imagecolor "image/color"
	"image/draw"
	"runtime"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

func flatImage(r image.Rectangle, c imagecolor.Color) *image.NRGBA {
	img := image.NewNRGBA(r)
	draw.Draw(img, r, image.NewUniform(c), image.Point{}, draw.Src)
	return img
}

// shapeOfImage draws a white image over dots, and returns the rows with # for its whole cells.
func shapeOfImage(img image.Image) string {
	w := window.NewStack(3, 8, window.Options{}).Root()
	w.Print(strings.Repeat(".", 24))
	w.DrawImage(img)
	var shape strings.Builder
	for i := range 24 {
		shape.WriteString(strings.ReplaceAll(w.Cell(i/8, i%8).Text, " ", "#") + "|"[:i%8/7])
	}
	return shape.String()
}

func TestAnImageIsAsLargeAsFitsAndKeepsItsShape(t *testing.T) {
	const untouched = "........|........|........|"
	white := func(x0, y0, x1, y1 int) image.Image { return flatImage(image.Rect(x0, y0, x1, y1), imagecolor.White) }
	for _, c := range []struct {
		img  image.Image
		want string
	}{
		{white(0, 0, 1, 1), "######..|######..|######..|"},
		{white(-900, 40, -100, 340), "########|▀▀▀▀▀▀▀▀|........|"},
		{white(0, 0, 1, 5000), "#.......|#.......|#.......|"},
		{white(0, 0, 5000, 1), "▀▀▀▀▀▀▀▀|........|........|"},
		{image.White, "######..|######..|######..|"},
		{nil, untouched},
		{(*image.RGBA)(nil), untouched},
		{white(3, 3, 3, 9), untouched},
		{&image.RGBA{Rect: image.Rectangle{image.Pt(5, 5), image.Pt(0, 0)}}, untouched},
	} {
		if got := shapeOfImage(c.img); got != c.want {
			t.Errorf("%T: got %s, want %s", c.img, got, c.want)
		}
	}
}

func TestAnImageLiesOnTheBackground(t *testing.T) {
	w := window.NewStack(1, 2, window.Options{}).Root()
	img := flatImage(image.Rect(0, 0, 2, 2), imagecolor.NRGBA{200, 0, 0, 128})
	img.Set(1, 0, imagecolor.Transparent)
	img.Set(1, 1, imagecolor.Transparent)
	w.SetStyle(window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Green)})
	w.DrawImage(img)
	clear(img.Pix) // the window has its own copy
	for background, want := range map[color.Color]color.Color{
		color.RGB(0, 0, 100): color.RGB(100, 0, 50),
		color.Blue:           color.RGB(199, 0, 0), // a theme may give it any value, so nothing is blended with it
	} {
		w.SetBackground(window.Style{Pair: color.NewPair(color.Default, background)})
		for x, want := range []color.Color{want, background} {
			if got := w.Cell(0, x); got != (window.Cell{Text: " ", Width: 1, Style: window.Style{Pair: color.NewPair(color.Default, want)}}) {
				t.Errorf("on %v, column %d is %+v, want a blank of %v", background, x, got, want)
			}
		}
	}
}

func TestAnImageSurvivesWhatChangesText(t *testing.T) {
	img := flatImage(image.Rect(0, 0, 8, 2), imagecolor.White)
	draw.Draw(img, image.Rect(0, 1, 8, 2), image.Black, image.Point{}, draw.Src)
	w, other := window.NewStack(1, 8, window.Options{}).Root(), window.NewStack(1, 8, window.Options{WideAmbiguous: true})
	w.DrawImage(img)
	w.Restyle(2, window.Style{Link: "https://a.example/"})
	w.At(0, 2).Highlight(2, window.Style{Attr: attr.Reverse})
	w.At(0, 4).Print("\u05d0")
	w.At(0, 6).Print("\u0301") // it has no letter to join
	other.Root().Copy(w)
	w.Erase()
	if got := other.Root().Line(0); !strings.HasPrefix(got, "▀▀▀▀\u05d0▀") || !strings.HasSuffix(got, "▀") {
		t.Errorf("the copy is %+q", got)
	}
	if got := other.Compose().Cell(0, 3).Style.Pair; got != color.NewPair(color.RGB(255, 255, 255), color.RGB(0, 0, 0)) {
		t.Errorf("a piece has the colours %v", got)
	}
}

func TestImagesThatAreDrawnOverAreFreed(t *testing.T) {
	s, img := window.NewStack(24, 80, window.Options{}), image.NewRGBA(image.Rect(0, 0, 800, 480))
	before := liveHeap()
	for frame := range 60 { // 90 MB, and no frame is composed
		img.Pix[3] = uint8(frame)
		s.Root().DrawImage(img)
	}
	if used := liveHeap() - before; used > 16<<20 {
		t.Errorf("a video holds %d bytes", used)
	}
	s.Root().Erase()
	s.Compose()
	if used := liveHeap() - before; used > 1<<20 {
		t.Errorf("an erased window holds %d bytes", used)
	}
	runtime.KeepAlive([]any{s, img})
}

func TestAScreenKeepsNoMoreThanItsLimit(t *testing.T) {
	s := window.NewStack(1, 1, window.Options{})
	img := &image.RGBA{Pix: make([]uint8, 4*3000), Rect: image.Rect(0, 0, 3000, 3000)} // with no stride, all rows are one
	before := liveHeap()
	var last *window.Window
	for n := range 10 { // each would take 36 MB
		copy(img.Pix, strings.Repeat(string([]byte{byte(n), 0, 0, 0xff}), 3000))
		last = s.NewWindow(150, 300, 0, 0)
		last.DrawImage(img)
	}
	const cells = 10 << 20
	if used := liveHeap() - before; used > cell.MaxPictureBytes+cells {
		t.Errorf("the images hold %d bytes", used)
	}
	if _, got := last.Cell(149, 299).Style.Pair.Colors(); got != color.RGB(9, 0, 0) {
		t.Errorf("the image past the limit ends in %v", got)
	}
}
