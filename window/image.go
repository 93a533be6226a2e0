package window

import (
	"image"
	"reflect"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/picture"
)

// readingMeans makes Cell and Line return an image as half blocks in 24-bit colour, whatever the terminal shows.
var readingMeans = cell.TextMeans{Colors: 1 << 24, HalfBlocks: true}

// DrawImage draws img from the window's top left corner, as large as fits while it keeps its shape. To place an image,
// draw it in a subwindow. The cursor stays, and so do the cells that the image does not reach. A nil or empty image
// draws nothing.
//
// The image becomes cells, which are covered, scrolled, erased and copied as text is. Its transparent parts show the
// window's background. The terminal gets pixels if it is known to take them, and otherwise coloured half blocks, which
// is also what Cell returns. The window keeps a scaled copy, so img may be changed once the call has returned.
func (w *Window) DrawImage(img image.Image) {
	if v := reflect.ValueOf(img); img == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return
	}
	size := img.Bounds().Size()
	if img.Bounds().Empty() || min(size.X, size.Y) < 1 { // the size is negative if it has overflowed
		return
	}
	// Scaling may take long, and calls the program's code, so it is done without the lock.
	if layout, room, ok := w.layOutImage(size); ok {
		w.putPicture(picture.New(img, layout, room))
	}
}

// layOutImage returns where an image of some size goes, and the memory that it may take.
func (w *Window) layOutImage(size image.Point) (layout picture.Layout, room int, ok bool) {
	w.lock()
	defer w.unlock()
	if w.area().empty() {
		return layout, 0, false
	}
	f := w.stack.frame
	layout = picture.LayOut(size, min(w.lines, MaxLines), min(w.cols, MaxCols), f.CellSize.OrUsual())
	return layout, f.Table.RoomForPicture(layout.Bytes()), true
}

func (w *Window) putPicture(p *cell.Picture) {
	w.lock()
	defer w.unlock()
	a := w.area()
	r := newRect(p.Lines, p.Cols, 0, 0).intersect(a.rect)
	if r.empty() {
		return
	}
	piece := a.ink(packedStyle{extra: cell.Extra{Picture: p}})
	for y := r.rows.Lo; y < r.rows.Hi; y++ {
		row := a.edit(y, r.cols)
		for i := range row {
			piece.Glyph = p.Piece(y, r.cols.Lo+i)
			row[i] = piece
		}
	}
}
