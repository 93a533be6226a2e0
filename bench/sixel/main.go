// Command sixel measures the time, bytes and error with which photographs of 800 by 600 become sixel.
//
// Each is scaled to that size and saved as a plain PNG. Every encoder is a process that reads that file, so all the
// times include starting and decoding. libsixel's decoder gives the error.
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"image"
	_ "image/jpeg"
	"image/png"
	"io"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"time"

	"github.com/curses/curses/internal/picture/scale"
	"github.com/curses/curses/screen"
)

var (
	size       = image.Pt(800, 600)
	sixelImage = regexp.MustCompile("\x1bP[^\x1b]*\x1b\\\\")
)

// A result is a sum over photographs.
type result struct{ milliseconds, bytes, err float64 }

type encoder struct {
	name    string
	command []string // the file follows
	result
}

func main() {
	rounds := flag.Int("rounds", 5, "how often each is timed; the fastest counts")
	colors := flag.Int("encode", 0, "be the library's encoder for one file, with so many `colours`")
	flag.Parse()
	log.SetFlags(0)
	var err error
	if *colors > 0 {
		err = encodeFile(flag.Arg(0), *colors)
	} else {
		err = race(flag.Args(), max(*rounds, 1))
	}
	if err != nil {
		log.Fatal(err)
	}
}

func load(path string) (image.Image, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	return img, err
}

func encodeFile(path string, colors int) error {
	img, err := load(path)
	if err == nil {
		_, err = show(img, colors, os.Stdout)
	}
	return err
}

// show draws an image unscaled, in cells of 10 by 20, and returns the time from DrawImage to the end of Refresh.
func show(img image.Image, colors int, out io.Writer) (time.Duration, error) {
	way := fmt.Sprint("Images=sixel, SixelColors#", colors)
	scr, err := screen.New(screen.Config{Term: "xterm-256color", Capabilities: way, Out: out, Lines: 31, Cols: 80})
	if err != nil {
		return 0, err
	}
	start := time.Now()
	scr.Root().DrawImage(img)
	err = scr.Refresh()
	return time.Since(start), errors.Join(err, scr.Close())
}

func race(paths []string, rounds int) error {
	chafa := []string{"chafa", "--format=sixels", "--size=100x75", "--stretch"} // its cells are 8 by 8 where there is no tty
	encoders := []*encoder{
		{name: "curses", command: []string{os.Args[0], "-encode", "256"}},
		{name: "curses, 80 colours", command: []string{os.Args[0], "-encode", "80"}},
		{name: "img2sixel", command: []string{"img2sixel"}},
		{name: "img2sixel -d none", command: []string{"img2sixel", "-d", "none"}},
		{name: "chafa", command: chafa},
	}
	var drawing, slowest time.Duration
	for _, path := range paths {
		img, file, err := prepare(path)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		for _, e := range encoders {
			if err := e.measure(img, file, rounds); err != nil {
				return fmt.Errorf("%s on %s: %w", e.name, path, err)
			}
		}
		best, err := fastest(rounds, func() (time.Duration, error) { return show(img, 256, io.Discard) })
		if err != nil {
			return err
		}
		drawing, slowest = drawing+best, max(slowest, best)
	}
	n := float64(len(paths))
	fmt.Printf("%-26s %8s %9s %10s\n", "mean of "+fmt.Sprint(len(paths)), "ms", "bytes", "rms error")
	for _, e := range encoders {
		fmt.Printf("%-26s %8.1f %9.0f %10.2f\n", e.name, e.milliseconds/n, e.bytes/n, e.err/n)
	}
	fmt.Printf("DrawImage and Refresh alone: %.1f ms, and %.1f at most\n", drawing.Seconds()*1000/n, slowest.Seconds()*1000)
	return nil
}

// prepare scales a photograph and saves it. The file is not compressed, so that decoding takes little of the time.
func prepare(path string) (img *image.RGBA, file string, err error) {
	photograph, err := load(path)
	if err != nil {
		return nil, "", err
	}
	img, file = scale.To(photograph, size), filepath.Join(os.TempDir(), "photograph.png")
	var data bytes.Buffer
	err = (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&data, img)
	return img, file, errors.Join(err, os.WriteFile(file, data.Bytes(), 0o666))
}

func fastest(rounds int, run func() (time.Duration, error)) (time.Duration, error) {
	best := time.Duration(math.MaxInt64)
	for range rounds {
		took, err := run()
		if err != nil {
			return 0, err
		}
		best = min(best, took)
	}
	return best, nil
}

func (e *encoder) measure(img *image.RGBA, file string, rounds int) error {
	var out []byte
	best, err := fastest(rounds, func() (took time.Duration, err error) {
		start := time.Now()
		out, err = exec.Command(e.command[0], append(e.command[1:], file)...).Output()
		return time.Since(start), err
	})
	if err != nil {
		return err
	}
	encoded := sixelImage.Find(out)
	rms, err := errorOf(encoded, img)
	e.milliseconds, e.bytes, e.err = e.milliseconds+best.Seconds()*1000, e.bytes+float64(len(encoded)), e.err+rms
	return err
}

// errorOf returns the root of the mean squared difference of the components, which go from 0 to 255.
func errorOf(encoded []byte, want *image.RGBA) (float64, error) {
	decode := exec.Command("sixel2png")
	decode.Stdin = bytes.NewReader(encoded)
	file, err := decode.Output()
	if err != nil {
		return 0, err
	}
	got, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return 0, err
	}
	if got.Bounds() != want.Rect {
		return 0, fmt.Errorf("the image has %v pixels", got.Bounds().Size())
	}
	sum := 0.0
	for i := range size.X * size.Y {
		r, g, b, _ := got.At(i%size.X, i/size.X).RGBA()
		for n, v := range [...]uint32{r, g, b} {
			d := float64(v>>8) - float64(want.Pix[4*i+n])
			sum += d * d
		}
	}
	return math.Sqrt(sum / float64(3*size.X*size.Y)), nil
}
