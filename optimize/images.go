package optimize

// This file decides what becomes of the cells that hold pieces of an image. There are three ways:
//
//	blocks   the filter gets text and colours for a piece, and no later stage knows of images
//	kitty    the image is stored in the terminal first, and the filter gets a placeholder character; see stored.go
//	sixel    the filter gets a blank, and pixels are sent over it after the last stage; see sixel.go
//
// A piece that the terminal's own way cannot show falls back on blocks.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/device"
)

const (
	// maxPicturePixels is the most pixels that the cells of one picture may have, if it is to be sent as pixels.
	maxPicturePixels = 1 << 24
	// maxPixels is the most that all such pictures may have together.
	maxPixels = 1 << 25
)

// images is what the engine knows of the images on a terminal. It outlasts the canvas.
type images struct {
	device   *device.Device
	table    *cell.Table
	cellSize cell.PixelSize
	means    cell.TextMeans
	pixels   pixelSender // nil until a frame has had a picture
}

// A pixelSender shows pictures as pixels. Only pixelWays implements it. It is an interface so that a program that
// draws no image does not link that code.
type pixelSender interface {
	// hasSixels reports whether any cell shows sixel pixels.
	hasSixels() bool
	restart()
	prepare(frame *cell.Frame) cell.Reservation
	// standIn returns what the filter is to take for a piece at (y, x), if that piece is shown as pixels.
	standIn(table *cell.Table, c cell.Cell, y, x int) (cell.Cell, bool)
	send(frame *cell.Frame) bool
}

// ExpectPixels is called by the first picture. See cell.Content's Announce.
func (m *images) ExpectPixels() { m.pixels = &pixelWays{device: m.device} }

// cellSizeChanged reports whether the pixels that the terminal may have are for cells of another size than the frame's.
func (m *images) cellSizeChanged(frame *cell.Frame) bool {
	return frame.CellSize != m.cellSize && (frame.Table.HasPictures() || m.pixels != nil && m.pixels.hasSixels())
}

// restart is for a terminal that is about to be cleared.
func (m *images) restart() {
	if m.pixels != nil {
		m.pixels.restart()
	}
}

// prepare comes before the stages. It returns the claims that they are to respect.
func (m *images) prepare(frame *cell.Frame) cell.Reservation {
	m.cellSize, frame.ImageSlots = frame.CellSize, 0
	if m.pixels == nil {
		if !frame.Table.HasPictures() {
			return frame.Reservation
		}
		frame.Table.AnyPicture().Announce(m)
	}
	m.table, m.means = &frame.Table, m.device.TextMeans()
	return m.pixels.prepare(frame)
}

// asText returns what the filter is to take for a piece at (y, x) of the screen.
func (m *images) asText(c cell.Cell, y, x int) cell.Cell {
	if standIn, ok := m.pixels.standIn(m.table, c, y, x); ok {
		return standIn
	}
	return m.table.AsText(c, m.means)
}

// send comes after the stages. It reports whether it has sent pixels, which moves the cursor.
func (m *images) send(frame *cell.Frame) bool { return m.pixels != nil && m.pixels.send(frame) }

// pixelWays are the two ways of showing pixels.
type pixelWays struct {
	device *device.Device
	sixels sixels
	stored storedImages
}

func (w *pixelWays) hasSixels() bool             { return w.sixels.shown != nil }
func (w *pixelWays) send(frame *cell.Frame) bool { return w.sixels.send(w.device, frame) }

// restart frees what is stored too, since the commands that stored it may have been cut short.
func (w *pixelWays) restart() {
	w.sixels = sixels{}
	w.stored.freeAll(w.device)
}

func (w *pixelWays) prepare(frame *cell.Frame) cell.Reservation {
	frame.ImageSlots = len(w.stored.slots)
	if !frame.Table.HasPictures() && !w.hasSixels() && len(w.stored.slotOf) == 0 {
		return frame.Reservation
	}
	switch w.device.Graphics(frame.CellSize != cell.PixelSize{}) {
	case dialect.Kitty:
		w.stored.update(w.device, frame)
	case dialect.Sixel:
		return w.sixels.plan(w.device, frame)
	}
	return frame.Reservation
}

func (w *pixelWays) standIn(table *cell.Table, c cell.Cell, y, x int) (cell.Cell, bool) {
	if w.sixels.covers(y, x) {
		return cell.Cell{Glyph: ' ', Look: c.Look}, true
	}
	return w.stored.placeholder(table, c)
}

// pixelsOf returns how many pixels some cells have, or more than any limit if that would overflow.
func pixelsOf(lines, cols int, size cell.PixelSize) int {
	return int(min(int64(lines*size.Height)*int64(cols*size.Width), maxPixels+1))
}
