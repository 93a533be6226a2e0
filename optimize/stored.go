package optimize

// This file keeps account of the images that are stored in a terminal that has kitty's graphics. They show through
// placeholder characters, which the stages move and erase as any text. An image stays stored for as long as some
// window holds it, on the screen or not, so uncovering it costs no pixels.

import (
	"slices"
	"unsafe"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize/internal/device"
)

// maxStoredImages is the most tiles that are stored at once.
const maxStoredImages = 1024

// A tile is a part of a picture that is stored as one image. Placeholders can count only so many lines and columns,
// so a very large picture needs several.
type tile struct {
	key       uint64 // of the picture
	top, left int    // in the picture
}

func tileAt(p *cell.Picture, y, x int) tile {
	return tile{p.Key, y - y%dialect.MaxPlaceholders, x - x%dialect.MaxPlaceholders}
}

type storedTile struct {
	tile
	pixels int // 0 in a free slot
}

type storedImages struct {
	slots  []storedTile // all that have been used
	slotOf map[tile]int
	pixels int
	text   []byte // room for one placeholder
}

// update frees the images that have gone, and stores those that have come onto the screen.
// A new one takes the lowest free slot, so the frames of a video need no new placeholders.
func (s *storedImages) update(d *device.Device, frame *cell.Frame) {
	for slot, stored := range s.slots {
		if stored.pixels > 0 && !frame.Table.HasPicture(stored.key) {
			d.FreeImages(slot, slot+1)
			delete(s.slotOf, stored.tile)
			s.slots[slot], s.pixels = storedTile{}, s.pixels-stored.pixels
		}
	}
	var last tile
	for y := frame.Damage.Rows.Lo; y < frame.Damage.Rows.Hi; y++ {
		for x := frame.Damage.Spans[y].Lo; x < frame.Damage.Spans[y].Hi; x++ {
			if c := frame.Rows[y][x]; c.Glyph.IsPiece() {
				p, py, px := frame.Table.Piece(c)
				if t := tileAt(p, py, px); t != last {
					s.store(d, p, t, frame.CellSize.OrUsual())
					last = t
				}
			}
		}
	}
	frame.ImageSlots = len(s.slots)
}

// store sends a tile, unless the terminal has it already or there is no room.
func (s *storedImages) store(d *device.Device, p *cell.Picture, t tile, size cell.PixelSize) {
	if _, known := s.slotOf[t]; known || pixelsOf(p.Lines, p.Cols, size) > maxPicturePixels {
		return
	}
	rows := cell.Span{Lo: t.top, Hi: min(t.top+dialect.MaxPlaceholders, p.Lines)}
	cols := cell.Span{Lo: t.left, Hi: min(t.left+dialect.MaxPlaceholders, p.Cols)}
	pixels := pixelsOf(rows.Hi-rows.Lo, cols.Hi-cols.Lo, size)
	if s.pixels+pixels > maxPixels || len(s.slotOf) == maxStoredImages {
		return
	}
	slot := slices.Index(s.slots, storedTile{})
	if slot < 0 {
		slot, s.slots = len(s.slots), append(s.slots, storedTile{})
	}
	if s.slotOf == nil {
		s.slotOf = map[tile]int{}
	}
	s.slots[slot], s.slotOf[t], s.pixels = storedTile{t, pixels}, slot, s.pixels+pixels
	d.StoreImage(p.Render(size), rows, cols, slot)
}

// freeAll frees every slot that has been used, as the command that freed one may have been lost. The slots stay
// in the account, for this command may be lost too.
func (s *storedImages) freeAll(d *device.Device) {
	d.FreeImages(0, len(s.slots))
	clear(s.slots)
	s.slotOf, s.pixels = nil, 0
}

// placeholder returns the cell that shows a piece, if its tile is stored.
func (s *storedImages) placeholder(table *cell.Table, c cell.Cell) (cell.Cell, bool) {
	p, y, x := table.Piece(c)
	t := tileAt(p, y, x)
	slot, ok := s.slotOf[t]
	if !ok {
		return c, false
	}
	s.text = dialect.AppendPlaceholder(s.text[:0], y-t.top, x-t.left)
	id := dialect.ImageID(slot)
	return cell.Cell{
		Glyph: table.Cluster(unsafe.String(&s.text[0], len(s.text))),
		Look:  cell.NewLook(0, color.RGB(uint8(id>>16), uint8(id>>8), uint8(id)), c.Look.Background()),
	}, true
}
