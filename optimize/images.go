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
	sixels   sixels
	stored   storedImages
}

// cellSizeChanged reports whether the pixels that the terminal may have are for cells of another size than the frame's.
func (m *images) cellSizeChanged(frame *cell.Frame) bool {
	return frame.CellSize != m.cellSize && frame.Table.HasPictures()
}

// restart is for a terminal that is about to be cleared. It frees what is stored, since that may have been cut short.
func (m *images) restart() {
	m.sixels = sixels{}
	m.stored.freeAll(m.device)
}

// prepare comes before the stages. It returns the claims that they are to respect.
func (m *images) prepare(frame *cell.Frame) cell.Reservation {
	m.cellSize, frame.ImageSlots = frame.CellSize, len(m.stored.slots)
	if !frame.Table.HasPictures() && m.sixels.shown == nil && len(m.stored.slotOf) == 0 {
		return frame.Reservation
	}
	d := m.device
	m.table, m.means = &frame.Table, d.TextMeans()
	switch d.Graphics(frame.CellSize != cell.PixelSize{}) {
	case dialect.Kitty:
		m.stored.update(d, frame)
	case dialect.Sixel:
		return m.sixels.plan(d, frame)
	}
	return frame.Reservation
}

// asText returns what the filter is to take for a piece at (y, x) of the screen.
func (m *images) asText(c cell.Cell, y, x int) cell.Cell {
	if m.sixels.covers(y, x) {
		return cell.Cell{Glyph: ' ', Look: c.Look}
	}
	if placeholder, ok := m.stored.placeholder(m.table, c); ok {
		return placeholder
	}
	return m.table.AsText(c, m.means)
}

// pixelsOf returns how many pixels some cells have, or more than any limit if that would overflow.
func pixelsOf(lines, cols int, size cell.PixelSize) int {
	return int(min(int64(lines*size.Height)*int64(cols*size.Width), maxPixels+1))
}
