package cell

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/curses/curses/color"
)

// Extra is the rare part of a style.
type Extra struct {
	Link      string // printable ASCII
	Underline color.Color
}

// ExtraID is an Extra's index in a Table. Zero is the zero Extra.
type ExtraID uint32

// Table keeps what is too large for a Cell. It drops whatever no cell refers to any more, so an index
// must be stored in a cell before the next one of its kind is asked for.
type Table struct {
	Live     iter.Seq[Row] // every row that may hold an index
	clusters pool[string]
	extras   pool[Extra]
}

// Cluster returns the Glyph of a cluster, without the flags for its width.
func (t *Table) Cluster(s string) Glyph {
	id, ok := t.clusters.ids[s]
	if !ok {
		t.clusters.collect(t.Live, func(c Cell) uint32 {
			if c.Glyph&Cluster == 0 {
				return 0
			}
			return uint32(c.Glyph & valueMask)
		})
		id = t.clusters.add(strings.Clone(s))
	}
	return Cluster | Glyph(id)
}

// Text returns the characters of g.
func (t *Table) Text(g Glyph) string {
	if g&Cluster != 0 {
		return t.clusters.values[g&valueMask]
	}
	return string(g.Rune())
}

// AppendText appends the characters of g.
func (t *Table) AppendText(dst []byte, g Glyph) []byte {
	if g&Cluster != 0 {
		return append(dst, t.clusters.values[g&valueMask]...)
	}
	return utf8.AppendRune(dst, g.Rune())
}

// ExtraID returns the index of x.
func (t *Table) ExtraID(x Extra) ExtraID {
	if x == (Extra{}) {
		return 0
	}
	id, ok := t.extras.ids[x]
	if !ok {
		t.extras.collect(t.Live, func(c Cell) uint32 { return uint32(c.Extra) })
		id = t.extras.add(Extra{strings.Clone(x.Link), x.Underline})
	}
	return ExtraID(id)
}

// Extra returns what id stands for.
func (t *Table) Extra(id ExtraID) Extra {
	if id == 0 {
		return Extra{}
	}
	return t.extras.values[id]
}

// A pool numbers distinct values from 1.
type pool[T comparable] struct {
	ids    map[T]uint32
	values []T
	free   []uint32
	limit  int // the count at which to collect next
}

const (
	minGarbage = 256
	// cellsPerGarbage spreads the cost of a collection, which reads every cell, over what it frees.
	cellsPerGarbage = 16
)

func (p *pool[T]) add(v T) uint32 {
	if p.ids == nil {
		p.ids, p.values = map[T]uint32{}, make([]T, 1)
	}
	id := uint32(len(p.values))
	if n := len(p.free); n > 0 {
		id, p.free = p.free[n-1], p.free[:n-1]
		p.values[id] = v
	} else {
		p.values = append(p.values, v)
	}
	p.ids[v] = id
	return id
}

// collect frees the values that no live cell refers to, if enough have been added since it last did.
func (p *pool[T]) collect(live iter.Seq[Row], idOf func(Cell) uint32) {
	if len(p.ids) < max(p.limit, minGarbage) {
		return
	}
	used, cells := make([]bool, len(p.values)), 0
	for row := range live {
		cells += len(row)
		for _, c := range row {
			used[idOf(c)] = true
		}
	}
	var zero T
	for v, id := range p.ids {
		if !used[id] {
			delete(p.ids, v)
			p.values[id] = zero
			p.free = append(p.free, id)
		}
	}
	p.limit = 2*len(p.ids) + minGarbage + cells/cellsPerGarbage
}
