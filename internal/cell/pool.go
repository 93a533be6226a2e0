package cell

import "slices"

// A pool numbers distinct values from 1. Cells hold the numbers, so a value cannot be moved to close a
// gap. The values lie in small pages instead, and a page is given back once it is empty.
type pool[T comparable] struct {
	ids   map[T]uint32
	pages []*[pageSize]T // the zero T marks a free number
	full  uint32         // no number up to this one is free
	last  uint32         // the number last asked for, which is often asked for again; 0 for none
}

const pageSize = 32

func (p *pool[T]) value(id uint32) T { return p.pages[id/pageSize][id%pageSize] }

func (p *pool[T]) find(v T) (id uint32, ok bool) {
	if p.last == 0 || p.value(p.last) != v {
		p.last = p.ids[v]
	}
	return p.last, p.last != 0
}

// add gives v the lowest free number.
func (p *pool[T]) add(v T) uint32 {
	if p.ids == nil {
		p.ids = map[T]uint32{}
	}
	var free T
	for {
		p.full++
		n := int(p.full / pageSize)
		if n == len(p.pages) {
			p.pages = append(p.pages, nil)
		}
		if p.pages[n] == nil {
			p.pages[n] = new([pageSize]T)
		}
		if slot := &p.pages[n][p.full%pageSize]; *slot == free {
			*slot, p.ids[v] = v, p.full
			return p.full
		}
	}
}

// marks returns a flag for each number, to be set and handed to keep.
func (p *pool[T]) marks() []bool { return make([]bool, max(len(p.pages)*pageSize, 1)) }

// keep frees every value whose number is not marked, and returns how many are left.
func (p *pool[T]) keep(marks []bool) int {
	marks[0] = false
	kept := 0
	for _, marked := range marks {
		if marked {
			kept++
		}
	}
	if kept == len(p.ids) {
		return kept
	}
	p.ids, p.full, p.last = make(map[T]uint32, kept), 0, 0 // deleting from a map would not shrink it
	for n, page := range p.pages {
		if !slices.Contains(marks[n*pageSize:][:pageSize], true) {
			p.pages[n] = nil
			continue
		}
		for i, v := range page {
			if id := n*pageSize + i; marks[id] {
				p.ids[v] = uint32(id)
			} else {
				clear(page[i : i+1])
			}
		}
	}
	for len(p.pages) > 0 && p.pages[len(p.pages)-1] == nil {
		p.pages = p.pages[:len(p.pages)-1]
	}
	return kept
}
