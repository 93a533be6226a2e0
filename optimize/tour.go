package optimize

// This file orders the strokes. Reading order needs the fewest moves, but where pens alternate it is
// cheaper to finish with one pen before taking the next.
//
// The tour is greedy: after each stroke comes the cheapest of a few that are still to do, namely its
// neighbours in reading order and among those with its pen. If that comes out no cheaper than reading
// order, reading order stands. The time is in proportion to the strokes.

import (
	"iter"
	"slices"
)

// tourPenBits sizes the table that finds strokes with one pen. A collision only hides a candidate.
const tourPenBits = 6

type tour struct {
	strokes []stroke // in reading order
	fixed   bool     // they must stay so
	// typedUntil is the end of the last blanks that were found not worth erasing.
	typedUntil position

	nodes    []node // by stroke
	sequence []int32
}

// A node holds a stroke's place in two lists of those still to do.
type node struct {
	all, samePen links
	done         bool
}

type links struct{ before, after int32 }

const none = -1

// strokesPerRow is what a busy frame has. Room for that many saves growing by small steps.
const strokesPerRow = 4

func (t *tour) reserve(n int) {
	t.strokes, t.nodes, t.sequence = slices.Grow(t.strokes, n), slices.Grow(t.nodes, n), slices.Grow(t.sequence, n)
}

func (t *tour) add(s stroke) { t.strokes = append(t.strokes, s) }

func (t *tour) last() *stroke {
	if len(t.strokes) == 0 {
		return nil
	}
	return &t.strokes[len(t.strokes)-1]
}

// order yields the strokes, for a cursor that is wanted at end afterwards, and empties the tour.
func (t *tour) order(d *device, end position) iter.Seq[*stroke] {
	return func(yield func(*stroke) bool) {
		reorder := len(t.strokes) > 1 && !t.fixed && d.motions.cup.present() && t.greedy(d, end) < t.inReadingOrder(d, end)
		for i := range t.strokes {
			if reorder {
				i = int(t.sequence[i])
			}
			if !yield(&t.strokes[i]) {
				break
			}
		}
		t.strokes, t.fixed, t.typedUntil = t.strokes[:0], false, nowhere
	}
}

// A walker is the cursor and pen, as they would be at some point of a tour.
type walker struct {
	at  position
	pen pen
}

// costTo estimates what must be sent before s.
func (w *walker) costTo(d *device, s *stroke) int {
	cost := 0
	if w.at != s.from {
		cost = d.travel(w.at, s.from)
	}
	if w.pen != s.pen && (!s.blank || w.pen.look&d.styles.onBlank != s.pen.look) {
		cost += restyle(w.pen.look, s.pen.look)
		if w.pen.extra != s.pen.extra || w.pen.alternate != s.pen.alternate {
			cost += skipCost
		}
	}
	return cost
}

// pass makes s, and reports whether that changed the pen to its own.
func (w *walker) pass(d *device, s *stroke) bool {
	w.at = s.to
	if s.blank && w.pen.look&d.styles.onBlank == s.pen.look {
		return w.pen == s.pen
	}
	w.pen = s.pen
	return true
}

func (t *tour) inReadingOrder(d *device, end position) (cost int) {
	w := walker{d.at, d.pen}
	for i := range t.strokes {
		cost += w.costTo(d, &t.strokes[i])
		w.pass(d, &t.strokes[i])
	}
	return cost + d.travel(w.at, end)
}

// greedy fills in sequence, and returns its cost.
func (t *tour) greedy(d *device, end position) (cost int) {
	t.link()
	t.sequence = t.sequence[:0]
	w, first := walker{d.at, d.pen}, int32(0)
	here, withPen := t.startLinks(w)
	for range t.strokes {
		for t.nodes[first].done {
			first++
		}
		best, least := int32(none), infinity*2
		for _, i := range [...]int32{withPen.after, here.after, here.before, withPen.before, first} {
			if i == none || i == best || t.nodes[i].done {
				continue
			}
			if c := w.costTo(d, &t.strokes[i]); c < least {
				best, least = i, c
			}
		}
		cost, t.sequence = cost+least, append(t.sequence, best)
		n := t.unlink(best)
		if here = n.all; w.pass(d, &t.strokes[best]) {
			withPen = n.samePen
		}
	}
	return cost + d.travel(w.at, end)
}

// startLinks returns the candidates for the first stroke: those beside the cursor, and the first with its pen.
func (t *tour) startLinks(w walker) (here, withPen links) {
	here, withPen = links{none, none}, links{none, none}
	for i := int32(len(t.strokes)) - 1; i >= 0; i-- {
		s := &t.strokes[i]
		if s.pen == w.pen {
			withPen.after = i
		}
		if s.from.y > w.at.y || s.from.y == w.at.y && s.from.x >= w.at.x {
			here = links{i - 1, i}
		}
	}
	return here, withPen
}

func (t *tour) link() {
	var lastWith [1 << tourPenBits]int32 // plus one
	t.nodes = t.nodes[:0]
	count := int32(len(t.strokes))
	for i := range count {
		s := &t.strokes[i]
		slot := &lastWith[uint64(s.pen.look)*golden>>(64-tourPenBits)]
		n := node{all: links{i - 1, i + 1}, samePen: links{*slot - 1, none}}
		if *slot = i + 1; n.samePen.before != none {
			t.nodes[n.samePen.before].samePen.after = i
		}
		t.nodes = append(t.nodes, n)
	}
	t.nodes[count-1].all.after = none
}

func (t *tour) unlink(i int32) node {
	n := t.nodes[i]
	t.nodes[i].done = true
	if n.all.before != none {
		t.nodes[n.all.before].all.after = n.all.after
	}
	if n.all.after != none {
		t.nodes[n.all.after].all.before = n.all.before
	}
	if n.samePen.before != none {
		t.nodes[n.samePen.before].samePen.after = n.samePen.after
	}
	if n.samePen.after != none {
		t.nodes[n.samePen.after].samePen.before = n.samePen.before
	}
	return n
}
