package tcellcore

// A pool numbers the keys that it is given, and keeps a value for each, so that a cell needs only the number.
type pool[K comparable, V any] struct {
	numbers map[K]uint32
	keys    []K
	values  []V
}

func (p *pool[K, V]) add(key K, value V) uint32 {
	if p.numbers == nil {
		p.numbers = map[K]uint32{}
	}
	n := uint32(len(p.keys))
	p.numbers[key] = n
	p.keys, p.values = append(p.keys, key), append(p.values, value)
	return n
}

// renumber moves the pool's contents aside. The function that it returns brings one entry back, and tells its
// new number. The entries that are not brought back are freed.
func (p *pool[K, V]) renumber() func(old uint32) uint32 {
	before := *p
	*p = pool[K, V]{}
	next := make([]uint32, len(before.keys)) // the new number plus one, or 0
	return func(old uint32) uint32 {
		if next[old] == 0 {
			next[old] = p.add(before.keys[old], before.values[old]) + 1
		}
		return next[old] - 1
	}
}
