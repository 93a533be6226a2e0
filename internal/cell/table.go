package cell

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/curses/curses/color"
)

// Extra is the rare part of a style.
type Extra struct {
	Link       string // printable ASCII
	Underline  color.Color
	Background Background // only in a window's cells; those of a Frame have the zero Background
	// Pane is the columns of the subwindow that drew a window's cell, which right-to-left text must not leave.
	// It is zero in a Frame, and until the stack has had such text.
	Pane Span
	// Picture is set in the cells whose Glyph is a piece of it, and in no others.
	Picture *Picture
}

// A Background is the background that a window's cell lies on. The zero Background stands for the background
// of the window that owns the cell, whatever that is at the time.
type Background struct {
	Look Look
	Rank int // of the window that gave it: 1 for the owner, 2 for its subwindows, and so on
}

// ExtraID is an Extra's index in a Table. Zero is the zero Extra.
type ExtraID uint32

// Table keeps what is too large for a Cell. An index stays valid while a live cell holds it, and in any
// case until the next call of Tidy.
type Table struct {
	Live     iter.Seq[Row] // every row that may hold an index
	clusters pool[string]
	extras   pool[Extra]
	pictures pictures

	// A sweep reads every live cell, so it waits until enough has been added or overwritten to pay for it.
	swept       struct{ cells, values int } // what the last sweep found alive
	overwritten int                         // cells, since then
	checkAt     int                         // the value of overwritten at which Tidy looks again
}

const (
	// minGarbage values may always be added between sweeps, and one more for every cellsPerGarbage cells.
	minGarbage      = 256
	cellsPerGarbage = 16
	// A table of up to smallTable values, and one more for every cellsPerValue cells, takes little memory
	// beside the cells. Overwriting does not bring on a sweep of it.
	smallTable    = 1024
	cellsPerValue = 64
	// cellsPerOverwrite is the most cells that sweeps read for each cell overwritten.
	cellsPerOverwrite = 32

	// startOfIndic is the first of the three bytes of each character from U+0800 to U+0FFF.
	startOfIndic = 0xe0
)

// Cluster returns the Glyph of a cluster, without the flags for its width.
func (t *Table) Cluster(s string) Glyph {
	id, ok := t.clusters.find(s)
	if !ok {
		id, t.checkAt = t.clusters.add(strings.Clone(s)), 0
	}
	for i := 0; i < len(s); i += 3 {
		if s[i] != startOfIndic {
			return Cluster | mayHoldPair | Glyph(id)
		}
	}
	return Cluster | Glyph(id)
}

// Text returns the characters of g.
func (t *Table) Text(g Glyph) string {
	if g&Cluster != 0 {
		return t.clusters.value(uint32(g & indexMask))
	}
	return string(g.Rune())
}

// AppendText appends the characters of g.
func (t *Table) AppendText(dst []byte, g Glyph) []byte {
	if g&Cluster != 0 {
		return append(dst, t.clusters.value(uint32(g&indexMask))...)
	}
	return utf8.AppendRune(dst, g.Rune())
}

// ExtraID returns the index of x.
func (t *Table) ExtraID(x Extra) ExtraID {
	if x == (Extra{}) {
		return 0
	}
	id, ok := t.extras.find(x)
	if !ok && x.Picture != nil {
		x.Picture = t.pictures.adopt(x.Picture)
		id, ok = t.extras.find(x)
	}
	if !ok {
		id, t.checkAt = t.extras.add(Extra{strings.Clone(x.Link), x.Underline, x.Background, x.Pane, x.Picture}), 0
	}
	return ExtraID(id)
}

// Extra returns what id stands for.
func (t *Table) Extra(id ExtraID) Extra {
	if id == 0 {
		return Extra{}
	}
	return t.extras.value(uint32(id))
}

// Overwritten tells the table that so many live cells have changed, and may have let go of their indexes.
func (t *Table) Overwritten(cells int) { t.overwritten += cells }

// Released tells the table that so many cells are live no more.
func (t *Table) Released(cells int) {
	t.overwritten += cells
	t.swept.cells, t.checkAt = max(t.swept.cells-cells, 0), 0
}

// Tidy frees the values that no live cell refers to, if there may be enough of them to be worth the time.
func (t *Table) Tidy() {
	if t.overwritten >= t.checkAt {
		t.check()
	}
}

func (t *Table) check() {
	values := len(t.clusters.ids) + len(t.extras.ids)
	if values <= smallTable+t.swept.cells/cellsPerValue {
		t.overwritten = 0
	}
	t.checkAt = 1 + minGarbage + values/4 + t.swept.cells/cellsPerOverwrite
	if t.overwritten >= t.checkAt || values > 2*t.swept.values+minGarbage+t.swept.cells/cellsPerGarbage || t.pictures.mayBeMostlyGarbage() {
		t.sweep()
	}
}

func (t *Table) sweep() {
	clusters, extras, cells := t.clusters.marks(), t.extras.marks(), 0
	for row := range t.Live {
		cells += len(row)
		for _, c := range row {
			if extras[c.Extra] = true; c.Glyph&Cluster != 0 {
				clusters[c.Glyph&indexMask] = true
			}
		}
	}
	t.swept.cells, t.swept.values = cells, t.clusters.keep(clusters)+t.extras.keep(extras)
	t.overwritten, t.checkAt = 0, 0
	t.pictures.recount(t.extras.ids)
}
