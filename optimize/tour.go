package optimize

import "iter"

type tour struct {
	strokes    []stroke
	fixed      bool
	typedUntil position
}

func (t *tour) add(s stroke) { t.strokes = append(t.strokes, s) }

func (t *tour) last() *stroke {
	if len(t.strokes) == 0 {
		return nil
	}
	return &t.strokes[len(t.strokes)-1]
}

func (t *tour) order(d *device, end position) iter.Seq[*stroke] {
	return func(yield func(*stroke) bool) {
		for i := range t.strokes {
			yield(&t.strokes[i])
		}
		t.strokes, t.fixed, t.typedUntil = t.strokes[:0], false, nowhere
	}
}
