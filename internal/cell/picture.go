package cell

// This file lets cells hold an image. Each such cell has the Picture in its Extra, and its Glyph says which piece of
// the Picture it shows. Its Look is what lies beneath the piece.

import (
	"cmp"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

// PixelSize is the size of a cell in pixels. It is zero if unknown.
type PixelSize struct{ Width, Height int }

// maxCellSide is the most pixels that a terminal is believed to have along a side of a cell.
const maxCellSide = 512

// NewPixelSize returns a size that a terminal has reported, or the zero size if it cannot be true.
func NewPixelSize(width, height int) PixelSize {
	if min(width, height) < 1 || max(width, height) > maxCellSide {
		return PixelSize{}
	}
	return PixelSize{width, height}
}

// OrUsual returns s, or if that is unknown the cell of a VT340, whose shape most fonts have.
func (s PixelSize) OrUsual() PixelSize { return cmp.Or(s, PixelSize{10, 20}) }

// A Picture is an image that has been scaled to a rectangle of cells. It never changes.
type Picture struct {
	Key         uint64 // a hash of all the rest
	Lines, Cols int
	Bytes       int // the memory that it takes
	// Content is an interface so that only a program that draws images links the code that shows them.
	Content
}

// Content is the pixels of a Picture.
type Content interface {
	// Text returns the character and colours that stand for the piece at (y, x). Its background is the given one
	// where the piece is transparent.
	Text(y, x int, background color.Color, with TextMeans) (r rune, fg, bg color.Color)
	// Render returns the pixels for cells of a size.
	Render(PixelSize) Rendering
	// Announce calls the viewer's ExpectPixels. Nothing else calls that, so the linker leaves out whatever is reached
	// only from there, unless the program draws images.
	Announce(to Viewer)
}

// A Viewer is the part of an engine that shows pictures.
type Viewer interface{ ExpectPixels() }

// TextMeans are what a terminal has for showing an image as text.
type TextMeans struct {
	Colors     int  // as many as it can use for the foreground and the background at once
	HalfBlocks bool // it shows them, in one column
}

// SixelMeans are the limits within which a sixel image is encoded.
type SixelMeans struct {
	Colors           int
	Background       color.Color // of the cells beneath it
	PaintsBackground bool        // the background would not show through, so the image has to have its colour
}

// A Rendering is a Picture in the pixels of one terminal. It is not safe for concurrent use.
type Rendering interface {
	// Piece returns a hash of the pixels of one cell, and whether they hide all that is beneath them.
	Piece(y, x int) (hash uint64, opaque bool)
	// AppendSixel appends a rectangle of cells as a sixel image.
	AppendSixel(dst []byte, rows, cols Span, with SixelMeans) []byte
	// AppendKitty appends the commands that have the terminal store a rectangle of cells under a number.
	AppendKitty(dst []byte, rows, cols Span, id int) []byte
}

// firstPiece is the Glyph of a picture's first piece. It is just past the last character of Unicode.
const firstPiece Glyph = 0x110000

// Piece returns the Glyph of the piece at (y, x).
func (p *Picture) Piece(y, x int) Glyph { return firstPiece + Glyph(y*p.Cols+x) }

// IsPiece reports whether g is a piece of a Picture.
func (g Glyph) IsPiece() bool { return g&Cluster == 0 && g&valueMask >= firstPiece }

// Piece returns the Picture of a cell whose Glyph is a piece, and where in the Picture that lies.
func (t *Table) Piece(c Cell) (p *Picture, y, x int) {
	p, n := t.Extra(c.Extra).Picture, int(c.Glyph&valueMask-firstPiece)
	return p, n / p.Cols, n % p.Cols
}

// Background returns the colour that a blank of this Look has, or color.Default if that is not known.
func (l Look) Background() color.Color {
	if l.Attr()&(attr.Reverse|attr.Standout) != 0 {
		return l.FG()
	}
	return l.BG()
}

// AsText returns c, or if that is a piece of a picture, the text that stands for it.
func (t *Table) AsText(c Cell, with TextMeans) Cell {
	if !c.Glyph.IsPiece() {
		return c
	}
	p, y, x := t.Piece(c)
	r, fg, bg := p.Text(y, x, c.Look.Background(), with)
	if fg == color.Default && bg == c.Look.Background() {
		return Cell{Glyph: Glyph(r), Look: c.Look}
	}
	return Cell{Glyph: Glyph(r), Look: NewLook(0, fg, bg)}
}

const (
	// MaxPictureBytes is the most memory that the pictures of one screen are given.
	MaxPictureBytes = 256 << 20
	// minPictureGarbage is how many bytes of pictures may always be added between sweeps.
	minPictureGarbage = 8 << 20
	// cellsPerTidying is how many cells TidyPictures reads in a call, on average.
	cellsPerTidying = 1 << 18
)

// pictures lists the Pictures in a Table's extras, and counts their memory.
type pictures struct {
	byKey      map[uint64]*Picture
	bytes      int
	sweptBytes int // what the last sweep found alive
	putOff     int // calls of TidyPictures since then
}

// adopt returns the listed Picture that has p's key. If there is none, it adds p.
func (a *pictures) adopt(p *Picture) *Picture {
	if known := a.byKey[p.Key]; known != nil {
		return known
	}
	if a.byKey == nil {
		a.byKey = map[uint64]*Picture{}
	}
	a.byKey[p.Key], a.bytes = p, a.bytes+p.Bytes
	return p
}

// recount keeps only the pictures that some extras hold.
func (a *pictures) recount(extras map[Extra]uint32) {
	if len(a.byKey) == 0 {
		return
	}
	clear(a.byKey)
	a.bytes = 0
	for x := range extras {
		if x.Picture != nil {
			a.adopt(x.Picture)
		}
	}
	a.sweptBytes, a.putOff = a.bytes, 0
}

func (a *pictures) mayBeMostlyGarbage() bool { return a.bytes > 2*a.sweptBytes+minPictureGarbage }

// HasPictures reports whether any cell may hold a picture.
func (t *Table) HasPictures() bool { return len(t.pictures.byKey) > 0 }

// AnyPicture returns one of the pictures, or nil if there is none.
func (t *Table) AnyPicture() *Picture {
	for _, p := range t.pictures.byKey {
		return p
	}
	return nil
}

// HasPicture reports whether any cell may hold the picture that has a key.
func (t *Table) HasPicture(key uint64) bool { return t.pictures.byKey[key] != nil }

// RoomForPicture returns how many of the wanted bytes a new picture may take.
func (t *Table) RoomForPicture(wanted int) int {
	if t.pictures.bytes+wanted > MaxPictureBytes {
		t.sweep()
	}
	return max(min(wanted, MaxPictureBytes-t.pictures.bytes), 0)
}

// TidyPictures frees the pictures that no cell holds any more. It is called once for each frame, and where there are
// very many cells it acts only now and then.
func (t *Table) TidyPictures() {
	if !t.HasPictures() {
		return
	}
	if t.pictures.putOff++; t.pictures.putOff > t.swept.cells/cellsPerTidying {
		t.sweep()
	}
}
