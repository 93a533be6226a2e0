// Package cell is how screens lie in memory: what package window writes and package optimize reads.
package cell

import (
	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

// Cell is one column of one row: 16 bytes and no pointers, so rows compare and move as memory.
type Cell struct {
	Glyph Glyph
	Extra ExtraID
	Look  Look
}

// Blank is a space in the terminal's own colours.
var Blank = Cell{Glyph: ' '}

// Glyph is a rune, or an index into a Table's clusters, with flags above it.
type Glyph uint32

// The flags of a Glyph. Both halves of a wide character are the same Cell but for Head and Tail.
const (
	Head      Glyph = 1 << (31 - iota) // the left half of a wide character
	Tail                               // its right half
	Cluster                            // the value is an index
	Disputed                           // terminals disagree about its width
	Narrowed                           // a line that must take one column though its rune is wide here
	Fenced                             // only in a Frame: a run of right-to-left text must end after this character
	Alternate                          // only in an engine's grids: the value is a byte of the alternate character set

	valueMask = Alternate - 1
	// mayHoldPair is set in the value of a Cluster, beside its index, unless it is all of an Indic script. Moves in
	// a row with such a cluster cost more, and in Indic text every row has clusters.
	mayHoldPair = Alternate >> 1
	indexMask   = mayHoldPair - 1
)

// Rune returns the character of a Glyph that is no Cluster.
func (g Glyph) Rune() rune { return rune(g & valueMask) }

// Width returns the columns that g covers, starting at its own.
func (g Glyph) Width() int {
	switch {
	case g&Head != 0:
		return 2
	case g&Tail != 0:
		return 0
	}
	return 1
}

// Word returns Glyph and Extra as one number, which compiles to one load.
func (c *Cell) Word() uint64 { return uint64(c.Glyph) | uint64(c.Extra)<<32 }

// RightHalf returns the cell that follows the Head c.
func (c Cell) RightHalf() Cell {
	c.Glyph ^= Head | Tail
	return c
}

// Look is a foreground, a background and attributes, packed.
// Where it holds a bare number for a colour, that stands for the same half of that numbered pair.
type Look uint64

const (
	colorBits = 25
	colorMask = 1<<colorBits - 1
)

// The parts of a Look that hold each colour.
const (
	ForegroundBits Look = colorMask
	BackgroundBits Look = colorMask << colorBits
)

// NewLook packs a Look. Attributes have 14 bits, which those defined fill; a further attribute would have to go in Extra.
func NewLook(a attr.Attr, fg, bg color.Color) Look {
	return Look(fg) | Look(bg)<<colorBits | Look(a)<<(2*colorBits)
}

// FG returns the foreground.
func (l Look) FG() color.Color { return color.Color(l & colorMask) }

// BG returns the background.
func (l Look) BG() color.Color { return color.Color(l >> colorBits & colorMask) }

// Attr returns the attributes.
func (l Look) Attr() attr.Attr { return attr.Attr(l >> (2 * colorBits)) }
