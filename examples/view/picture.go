package main

import (
	"context"
	"fmt"
	"image"
	_ "image/gif"
	_ "image/jpeg"
	_ "image/png"
	"io"
	"math"
	"os"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

// maxPixels keeps a small file that claims a huge size from filling memory.
const maxPixels = 200_000_000

// decodeImage returns nil if the file is no image. It does not move the file's offset, and so does not read a pipe.
func decodeImage(file *os.File) (image.Image, error) {
	size, _, err := image.DecodeConfig(io.NewSectionReader(file, 0, math.MaxInt64))
	if err != nil {
		return nil, nil //nolint:nilerr // the file is then shown as text
	}
	if int64(size.Width)*int64(size.Height) > maxPixels {
		return nil, fmt.Errorf("%s is too large an image, at %d by %d", file.Name(), size.Width, size.Height)
	}
	img, _, err := image.Decode(io.NewSectionReader(file, 0, math.MaxInt64))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file.Name(), err)
	}
	return img, nil
}

// showImage shows img above a status bar, until the user quits.
func showImage(scr *screen.Screen, name string, img image.Image) error {
	scr.SetCursor(screen.CursorHidden)
	scr.SetReports(screen.Paste) // or a paste would be taken for commands
	drawImage(scr.Root(), name, img)
	for {
		if err := scr.Refresh(); err != nil {
			return err
		}
		switch ev, err := scr.ReadEvent(context.Background()); {
		case err != nil || ev.Key == 'q':
			return err
		case ev.Key == input.KEY_RESIZE:
			drawImage(scr.Root(), name, img)
		case ev.Key == input.Ctrl|'l':
			scr.Repaint()
		}
	}
}

func drawImage(root *window.Window, name string, img image.Image) {
	lines, cols := root.Size()
	root.Erase()
	root.Sub(lines-1, cols, 0, 0).DrawImage(img)
	drawBar(root, name, fmt.Sprintf(" %d by %d  q quits ", img.Bounds().Dx(), img.Bounds().Dy()))
}

// drawBar fills the last line. The text on the right covers that on the left.
func drawBar(root *window.Window, left, right string) {
	lines, cols := root.Size()
	bar := window.Style{Attr: attr.Reverse}
	root.SetWrap(false)
	root.PrintAt(lines-1, 0, bar, " "+left+strings.Repeat(" ", cols))
	root.PrintAt(lines-1, max(cols-root.TextWidth(right), 0), bar, right)
}
