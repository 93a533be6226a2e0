package optimize

import (
	"math/bits"
	"slices"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/optimize/internal/pen"
)

const (
	// maxPenBits bounds the table that finds strokes with one pen. A collision only hides a candidate.
	maxPenBits = 12
	// A picture is a frame in which nearly every stroke has a new pen and starts where the last one ended, so
	// that no order beats reading order. Two samples of manyStrokes are taken. The frame counts as a picture if fewer
	// than one in rareReturn of those has the pen of an earlier one, or needs a move.
	manyStrokes = 128
	rareReturn  = 8
)

// A tour orders strokes. Reading order needs the fewest moves, but where pens alternate it is cheaper to
// finish with one pen before taking the next:
//
//	row 0   red 0   blue 1        reading order   0 1 2 3 4 5     six changes of pen
//	row 1   red 2   blue 3        the tour        0 2 4 5 3 1     two
//	row 2   red 4   blue 5
//
// The tour is greedy. The strokes still to do are kept in two kinds of list: one of them all, and one for
// each pen, both in reading order. After each stroke comes the cheapest of its neighbours in those lists,
// and of the first that is left. If that comes out no cheaper than reading order, reading order stands.
// The time is in proportion to the strokes.
type tour struct {
	device   *device.Device
	strokes  []stroke // that are being ordered
	nodes    []node   // by stroke
	sequence []int32  // the indexes of the strokes, in the order found
	lastWith []int32  // by the hash of a pen: the last stroke so far that has it, plus one
}

// A node holds a stroke's place in the two lists.
type node struct {
	all, samePen links
	done         bool
}

// links are the indexes of a stroke's neighbours in a list, or none.
type links struct{ before, after int32 }

const none = -1

func newTour(d *device.Device, lines int) tour {
	return tour{device: d, nodes: make([]node, 0, strokesPerRow*lines), sequence: make([]int32, 0, strokesPerRow*lines)}
}

// order returns the indexes of the strokes in the order in which to make them, or nil for reading order,
// which is required if ordered is set. The cursor is wanted at end afterwards.
func (t *tour) order(strokes []stroke, ordered bool, end motion.Position) []int32 {
	t.strokes = strokes
	if len(strokes) < 2 || ordered || !t.device.Cursor.Addressable() || t.isPicture() || !t.readingOrderCostsMore(t.greedy(end), end) {
		return nil
	}
	return t.sequence
}

// isPicture reports whether the strokes are those of a picture. It judges by the first strokes, and by
// as many from the middle.
func (t *tour) isPicture() bool {
	if len(t.strokes) < 2*manyStrokes {
		return false
	}
	const penBits = 8
	var seen [1 << penBits]cell.Look
	chances := 0
	for _, first := range [...]int{0, len(t.strokes) / 2} {
		sample := t.strokes[first:][:manyStrokes]
		for i := 1; i < len(sample); i++ {
			look := sample[i].pen.Look
			slot := &seen[pen.Hash(look, penBits)]
			if *slot == look || sample[i].from != sample[i-1].to {
				chances++
			}
			*slot = look
		}
	}
	return chances*rareReturn < 2*manyStrokes
}

// A walker is the cursor and the pen, as they would be at some point of a tour.
type walker struct {
	device *device.Device
	at     motion.Position
	pen    pen.Pen
}

func (t *tour) start() walker {
	current, _ := t.device.Pen.Current()
	return walker{t.device, t.device.Cursor.At, current}
}

// keepsPen reports whether s is a blank that can be made with the walker's pen.
func (w *walker) keepsPen(s *stroke) bool {
	return s.blank && w.device.Pen.OnBlank(w.pen.Look) == s.pen.Look
}

// costTo estimates what must be sent before s. It may stop counting at limit.
func (w *walker) costTo(s *stroke, limit int) int {
	cost := 0
	if w.pen != s.pen && !w.keepsPen(s) {
		cost += pen.Distance(w.pen.Look, s.pen.Look)
		if w.pen.Extra != s.pen.Extra || w.pen.Alternate != s.pen.Alternate {
			cost += skipCost
		}
	}
	if w.at != s.from && cost < limit {
		cost += w.device.Cursor.Estimate(w.at, s.from)
	}
	return cost
}

// pass takes the walker to the end of s, and reports whether the walker then has the stroke's own pen.
func (w *walker) pass(s *stroke) bool {
	if w.at = s.to; !w.keepsPen(s) {
		w.pen = s.pen
	}
	return w.pen == s.pen
}

// readingOrderCostsMore reports whether reading order, with the move to end, costs more than a given cost.
func (t *tour) readingOrderCostsMore(than int, end motion.Position) bool {
	w, cost := t.start(), 0
	for i := 0; i < len(t.strokes) && cost <= than; i++ {
		cost += w.costTo(&t.strokes[i], capability.Infinity)
		w.pass(&t.strokes[i])
	}
	return cost+t.device.Cursor.Estimate(w.at, end) > than
}

// greedy fills in sequence, and returns its cost.
func (t *tour) greedy(end motion.Position) (cost int) {
	t.link()
	t.sequence = t.sequence[:0]
	w, first := t.start(), int32(0)
	here, withPen := t.startLinks(w)
	for range t.strokes {
		for t.nodes[first].done {
			first++
		}
		best, least := int32(none), 2*capability.Infinity
		candidates := [...]int32{withPen.after, here.after, here.before, withPen.before, first}
		for _, i := range candidates[:] {
			if i == none || i == best || least == 0 || t.nodes[i].done {
				continue
			}
			if c := w.costTo(&t.strokes[i], least); c < least {
				best, least = i, c
			}
		}
		cost, t.sequence = cost+least, append(t.sequence, best)
		n := t.unlink(best)
		if here = n.all; w.pass(&t.strokes[best]) {
			withPen = n.samePen
		}
	}
	return cost + t.device.Cursor.Estimate(w.at, end)
}

// startLinks returns the candidates for the first stroke: those beside the cursor, and the first with its pen.
func (t *tour) startLinks(w walker) (here, withPen links) {
	here, withPen = links{none, none}, links{none, none}
	for i := int32(0); int(i) < len(t.strokes) && (withPen.after == none || here.after == none); i++ {
		s := &t.strokes[i]
		if withPen.after == none && s.pen == w.pen {
			withPen.after = i
		}
		if here.after == none && (s.from.Y > w.at.Y || s.from.Y == w.at.Y && s.from.X >= w.at.X) {
			here = links{i - 1, i}
		}
	}
	return here, withPen
}

// link puts every stroke in both its lists.
func (t *tour) link() {
	penBits := min(bits.Len(uint(len(t.strokes)))+1, maxPenBits)
	t.lastWith = slices.Grow(t.lastWith[:0], 1<<penBits)[:1<<penBits]
	clear(t.lastWith)
	t.nodes = t.nodes[:0]
	count := int32(len(t.strokes))
	for i := range count {
		slot := &t.lastWith[pen.Hash(t.strokes[i].pen.Look, penBits)]
		n := node{all: links{i - 1, i + 1}, samePen: links{*slot - 1, none}}
		if *slot = i + 1; n.samePen.before != none {
			t.nodes[n.samePen.before].samePen.after = i
		}
		t.nodes = append(t.nodes, n)
	}
	t.nodes[count-1].all.after = none
}

// unlink takes a stroke out of its lists, and returns the place that it had.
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
