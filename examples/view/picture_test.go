package main

import (
	"bytes"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
	"github.com/curses/curses/window"
)

func fileOf(t *testing.T, data []byte) *os.File {
	path := filepath.Join(t.TempDir(), "picture")
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	file, err := open([]string{path})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return file
}

func TestImagesFillTheScreen(t *testing.T) {
	black := window.Style{Pair: color.NewPair(color.Default, color.RGB(0, 0, 0))}
	for _, encode := range []func(io.Writer, image.Image) error{
		png.Encode,
		func(w io.Writer, img image.Image) error { return jpeg.Encode(w, img, nil) },
		func(w io.Writer, img image.Image) error { return gif.Encode(w, img, nil) },
	} {
		var data bytes.Buffer
		if err := encode(&data, image.NewGray(image.Rect(0, 0, 32, 32))); err != nil {
			t.Fatal(err)
		}
		img, err := decodeImage(fileOf(t, data.Bytes()))
		if img == nil {
			t.Fatalf("%.4q was not decoded: %v", data.Bytes(), err)
		}
		term := screentest.New(t, screen.Config{})
		term.Run(func(scr *screen.Screen) error { return showImage(scr, "picture", img) })
		term.ExpectText("32 by 32")
		term.ExpectStyle(22, 45, black)
		term.ExpectStyle(22, 46, window.Style{})
		term.Screen.Resize(31, 80)
		term.ExpectStyle(29, 59, black)
	}
}

func TestWhatIsNoWholeImage(t *testing.T) {
	const hugeGIF, cutGIF = "GIF89a\xff\xff\xff\xff\x00\x00\x00", "GIF89a\x02\x00\x02\x00\x00\x00\x00"
	for data, want := range map[string]string{"some text": "", hugeGIF: "too large", cutGIF: "picture: gif"} {
		file := fileOf(t, []byte(data))
		img, err := decodeImage(file)
		if img != nil || (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", data, err, want)
		}
		if rest, _ := io.ReadAll(file); string(rest) != data {
			t.Errorf("of %q, %q is left to read", data, rest)
		}
	}
}
