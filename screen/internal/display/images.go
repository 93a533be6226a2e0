package display

// This file has the little that a display knows of images: the size of a cell, and what there is to free.

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// SetCellSize takes note of the size of a cell in pixels. If that changes how images are shown, the next frame is a
// repaint. With repaintNow the last frame is sent again, unless the program may be in the middle of its own output.
func (d *Display) SetCellSize(s cell.PixelSize, repaintNow bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	repaintNow = repaintNow && d.t.painter.painted && !d.t.afterForeign
	for _, b := range [...]*window.Buffer{d.t.picture, d.composed} { // the first may be a copy of the second
		frame := (*cell.Buffer)(b).Frame()
		frame.Lock()
		d.waiting = d.waiting || repaintNow && frame.CellSize != s && frame.Table.HasPictures()
		frame.CellSize = s
		frame.Unlock()
	}
}

// imageSlotsOf returns how many slots for images an engine has used, just after it has drawn a picture.
func imageSlotsOf(picture *window.Buffer) int {
	frame := (*cell.Buffer)(picture).Frame()
	frame.Lock()
	defer frame.Unlock()
	return frame.ImageSlots
}

// finishWhole frees the images in the slots that only earlier engines have used, and then lets the painter finish.
func (t *terminal) finishWhole(out *terminfo.Output) {
	out.Bytes = dialect.AppendFreeImages(out.Bytes, t.painter.imageSlots, t.imageSlots)
	t.painter.finishWhole(out, t.size)
}
