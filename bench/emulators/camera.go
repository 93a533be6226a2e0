package main

import (
	"fmt"
	"image"
	"time"
)

// Bounds in pixels on what the adapters' windows take.
const (
	maxCellWidth, maxCellHeight = 10, 20
	maxBorders                  = 100
)

const hideCursor = "\x1b[?25l"

// A camera takes pictures of an emulator that is alone on an X server.
type camera struct {
	server  *xServer
	adapter *adapter
	text    image.Rectangle // the part of the screen that shows cells
}

func startCamera(program string, s size) (*camera, error) {
	// Twice the height keeps the pointer, which starts in the middle, off the window.
	server, err := startXServer(maxCellWidth*s.cols+maxBorders, 2*(maxCellHeight*s.lines+maxBorders))
	if err != nil {
		return nil, err
	}
	a, err := startAdapter(program, s, "DISPLAY="+server.display)
	if err != nil {
		server.stop()
		return nil, err
	}
	c := &camera{server: server, adapter: a}
	if err := c.findText(); err != nil {
		c.stop()
		return nil, err
	}
	return c, nil
}

func (c *camera) stop() {
	c.adapter.stop()
	c.server.stop()
}

// findText fills the terminal with magenta until the window has its size and has stopped changing.
func (c *camera) findText() error {
	s := c.adapter.size
	for begun := time.Now(); time.Since(begun) < patience; time.Sleep(paintTime) {
		corner, err := c.adapter.send(hideCursor + "\x1b[48;5;201m\x1b[2J\x1b[m\x1b[999;999H")
		if err != nil {
			return err
		}
		found := magentaArea(&c.server.screen)
		wholeCells := !found.Empty() && found.Dx()%s.cols == 0 && found.Dy()%s.lines == 0
		if wholeCells && found == c.text && corner == (position{s.lines - 1, s.cols - 1}) {
			return nil
		}
		c.text = found
	}
	return fmt.Errorf("no text area of %dx%d appears", s.lines, s.cols)
}

func magentaArea(screen *image.RGBA) (area image.Rectangle) {
	for y := range screen.Rect.Dy() {
		for x := range screen.Rect.Dx() {
			if p := screen.RGBAAt(x, y); p.R > 240 && p.G < 16 && p.B > 240 {
				area = area.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return area
}

// shoot copies the text area.
func (c *camera) shoot() *image.RGBA {
	picture := image.NewRGBA(image.Rectangle{Max: c.text.Size()})
	for y := range c.text.Dy() {
		row := c.server.screen.Pix[c.server.screen.PixOffset(c.text.Min.X, c.text.Min.Y+y):]
		copy(picture.Pix[y*picture.Stride:], row[:bytesPerPixel*c.text.Dx()])
	}
	return picture
}

// trueColors corrects a picture in place. The server's pixels are blue, green, red and nothing.
func trueColors(picture *image.RGBA) *image.RGBA {
	for p := picture.Pix; len(p) > 0; p = p[bytesPerPixel:] {
		p[0], p[2], p[3] = p[2], p[0], 0xff
	}
	return picture
}
