package optimize

// This file keeps account of the cells that show sixel pixels. To the stages those are reserved cells, as if the
// program had drawn them (see reserved.go). Each frame, a cell is in one of these cases:
//
//	it shows        it should show           the stages               then
//	some pixels     the same                 keep out
//	some pixels     others, all opaque       keep out                 pixels are sent, and nothing flickers
//	some pixels     anything else            erase it or type on it   any pixels are sent
//	text            pixels                   blank it                 pixels are sent
//
// The last line gets no pixels, since terminals take the cursor below an image, and would scroll.

import (
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

// A pixelCell is what is known of the pixels in one cell. The zero pixelCell has none.
type pixelCell struct {
	hash   uint64 // of the pixels and of what shows through them; never 0
	unsent bool
}

type sixels struct {
	shown      [][]pixelCell // by row and column; nil while no cell has pixels
	renderings map[uint64]*rendered
	pixels     int // how many the renderings have together
	claims     cell.Reservation
}

type rendered struct {
	cell.Rendering
	pixels int
	inUse  bool
}

func (s *sixels) covers(y, x int) bool { return s.shown != nil && s.shown[y][x].hash != 0 }

// plan finds the cells whose pixels change. It returns the program's claims, and claims for the cells that show pixels.
func (s *sixels) plan(d *device.Device, frame *cell.Frame) cell.Reservation {
	s.dropUnused(frame)
	s.claims = frame.Reservation.Clone()
	hasPixels := false
	for y, row := range frame.Rows[:len(frame.Rows)-1] {
		for x, c := range row {
			if c.Glyph.IsPiece() || s.covers(y, x) {
				hasPixels = s.planCell(d, frame, y, x) || hasPixels
			}
		}
	}
	if !hasPixels {
		s.shown = nil
	}
	return s.claims
}

// planCell reports whether the cell is to have pixels.
func (s *sixels) planCell(d *device.Device, frame *cell.Frame, y, x int) bool {
	if s.shown == nil {
		s.shown = make([][]pixelCell, len(frame.Rows))
		for y := range s.shown {
			s.shown[y] = make([]pixelCell, frame.Cols)
		}
	}
	shown, here := &s.shown[y][x], cell.Span{Lo: x, Hi: x + 1}
	if frame.Reservation.Holds(y, x) {
		*shown = pixelCell{}
		return false
	}
	wanted, opaque := s.hashOf(d, frame, frame.Rows[y][x])
	if shown.hash != 0 {
		claim := cell.Returned
		if wanted == shown.hash || opaque {
			claim = cell.Held
		}
		s.claims = s.claims.With(len(frame.Rows), frame.Cols, cell.Span{Lo: y, Hi: y + 1}, here, claim)
	}
	if wanted != shown.hash {
		*shown = pixelCell{wanted, wanted != 0}
		frame.Damage.Add(y, here)
	}
	return wanted != 0
}

// hashOf returns the hash for a cell of the frame, or 0 if it is to have no pixels.
func (s *sixels) hashOf(d *device.Device, frame *cell.Frame, c cell.Cell) (hash uint64, opaque bool) {
	if !c.Glyph.IsPiece() {
		return 0, false
	}
	p, y, x := frame.Table.Piece(c)
	size := frame.CellSize.OrUsual()
	r := s.renderings[p.Key]
	if r == nil {
		pixels := pixelsOf(p.Lines, p.Cols, size)
		if pixels > maxPicturePixels || s.pixels+pixels > maxPixels || d.LargestSixel(size) == (motion.Position{}) {
			return 0, false
		}
		if s.renderings == nil {
			s.renderings = map[uint64]*rendered{}
		}
		r = &rendered{Rendering: p.Render(size), pixels: pixels}
		s.renderings[p.Key], s.pixels = r, s.pixels+pixels
	}
	if hash, opaque = r.Piece(y, x); !opaque {
		hash += pen.Hash(c.Look, 64)
	}
	return hash | 1, opaque
}

// dropUnused forgets the renderings of pictures that are no longer on the screen.
func (s *sixels) dropUnused(frame *cell.Frame) {
	var last cell.ExtraID
	for _, row := range frame.Rows {
		for _, c := range row {
			if c.Extra != last && c.Glyph.IsPiece() {
				if r := s.renderings[frame.Table.Extra(c.Extra).Picture.Key]; r != nil {
					r.inUse = true
				}
				last = c.Extra
			}
		}
	}
	for key, r := range s.renderings {
		if !r.inUse {
			delete(s.renderings, key)
			s.pixels -= r.pixels
		}
		r.inUse = false
	}
}

// send comes after the stages. It sends the pixels that have changed, and reports whether there were any.
func (s *sixels) send(d *device.Device, frame *cell.Frame) (sent bool) {
	for y, row := range s.shown {
		for x := range row {
			if row[x].unsent {
				s.sendPatch(d, frame, y, x)
				sent = true
			}
		}
	}
	return sent
}

// A placement is a picture's position on the screen and the Look beneath it. Cells that share one can go as one image.
type placement struct {
	picture   *cell.Picture
	top, left int
	beneath   cell.Look
}

// placementAt returns the zero placement for a cell that has no pixels.
func (s *sixels) placementAt(frame *cell.Frame, y, x int) placement {
	if x < 0 || x >= frame.Cols || !s.covers(y, x) {
		return placement{}
	}
	c := frame.Rows[y][x]
	p, py, px := frame.Table.Piece(c)
	return placement{p, y - py, x - px, c.Look}
}

// runAt returns the columns around (y, x) that have a placement.
func (s *sixels) runAt(frame *cell.Frame, of placement, y, x int) cell.Span {
	run := cell.Span{Lo: x, Hi: x}
	for s.placementAt(frame, y, run.Hi) == of {
		run.Hi++
	}
	for !run.Empty() && s.placementAt(frame, y, run.Lo-1) == of {
		run.Lo--
	}
	return run
}

// sendPatch sends the unsent cell at (y, x), with the other unsent cells of its run and of equal runs below.
// They go as one rectangle, unchanged cells included, because each further image would cost another palette.
func (s *sixels) sendPatch(d *device.Device, frame *cell.Frame, y, x int) {
	at, largest := s.placementAt(frame, y, x), d.LargestSixel(frame.CellSize.OrUsual())
	whole := s.runAt(frame, at, y, x)
	run := whole.Intersect(cell.Span{Hi: x + largest.X})
	run.Lo = max(run.Lo, run.Hi-largest.X)
	rows, cols := cell.Span{Lo: y, Hi: y}, cell.Span{}
	for ; rows.Hi-y < largest.Y && s.runAt(frame, at, rows.Hi, x) == whole; rows.Hi++ {
		row := s.shown[rows.Hi]
		if !slices.ContainsFunc(row[run.Lo:run.Hi], func(c pixelCell) bool { return c.unsent }) {
			break
		}
		for x := run.Lo; x < run.Hi; x++ {
			if row[x].unsent {
				row[x].unsent, cols = false, cols.Union(cell.Span{Lo: x, Hi: x + 1})
			}
		}
	}
	d.DrawSixel(motion.Position{Y: y, X: cols.Lo}, s.renderings[at.picture.Key], rows.Shift(-at.top), cols.Shift(-at.left), at.beneath.Background())
}
