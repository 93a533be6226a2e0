package cell

import (
	"maps"
	"slices"
)

// Resized returns a Buffer that shows what b does, cut or padded to a size. It shares nothing with b, so it
// stays as it is when b's windows are resized or composed.
func (b *Buffer) Resized(lines, cols int) *Buffer {
	from, resized := &b.frame, new(Buffer)
	from.Lock()
	defer from.Unlock()
	f := &resized.frame
	f.Rows, f.Cols, f.Damage, f.Ruler = NewGrid(lines, cols, Blank), cols, NewDamage(lines, cols), from.Ruler
	f.CursorY, f.CursorX = min(from.CursorY, lines-1), min(from.CursorX, cols-1)
	for y, row := range from.Rows[:min(lines, len(from.Rows))] {
		f.Rows[y][:copy(f.Rows[y], row)].Trim()
	}
	f.Table, f.CellSize = from.Table, from.CellSize
	f.Table.pictures.byKey = maps.Clone(from.Table.pictures.byKey)
	f.Table.Live, f.Table.clusters, f.Table.extras = f.liveRows, from.Table.clusters.clone(), from.Table.extras.clone()
	return resized
}

// liveRows yields the rows of the frame, and those of its reader.
func (f *Frame) liveRows(yield func(Row) bool) {
	grids := []Grid{f.Rows}
	if f.Reader != nil {
		grids = append(grids, f.Reader[:]...)
	}
	for _, row := range slices.Concat(grids...) {
		if !yield(row) {
			return
		}
	}
}

func (p pool[T]) clone() pool[T] {
	p.ids, p.pages = maps.Clone(p.ids), slices.Clone(p.pages)
	for i, page := range p.pages {
		if page != nil {
			p.pages[i] = new([pageSize]T)
			*p.pages[i] = *page
		}
	}
	return p
}
