package optimize

// This file serves terminals that set a pair of colours at a time (scp), from a small table that the
// host fills (initp). Redefining a pair recolours the text that has it, so only one that the frame
// no longer needs is taken. These terminals are rare and slow: each frame is read whole.

import (
	"cmp"
	"slices"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/palette"
	"github.com/curses/curses/terminfo"
)

// maxPairs bounds the table, which is searched from end to end.
const maxPairs = 256

type pairs struct {
	scp, initp, oc capability
	entry          *terminfo.Entry
	// slots holds the colours of each pair. Pair 0 is the terminal's own, and a free one is 0 too.
	slots   []cell.Look
	changed bool // some pair has been defined
}

func (p *pairs) init(c catalog, k *inks) {
	count, _ := c.term.Entry().Num("pairs")
	if k.palette == 0 || k.set[foreground].present() {
		return
	}
	*p = pairs{scp: c.find("scp"), initp: c.find("initp"), oc: c.find("oc"), entry: c.term.Entry()}
	p.slots = make([]cell.Look, max(1, min(count, maxPairs)))
}

func (p *pairs) present() bool { return p.slots != nil }

func (p *pairs) forget() { clear(p.slots) }

// release gives the terminal its own pairs back.
func (p *pairs) release(out *terminfo.Output) {
	if p.changed {
		p.oc.send(out, 1)
	}
	p.changed = false
}

func colorsOf(l cell.Look) cell.Look { return cell.NewLook(0, l.FG(), l.BG()) }

// fit returns colours that have a pair: those given, else some with that background, else the default.
func (p *pairs) fit(colors cell.Look) cell.Look {
	if slices.Contains(p.slots, colors) {
		return colors
	}
	for _, slot := range p.slots {
		if slot.BG() == colors.BG() {
			return slot
		}
	}
	return 0
}

func (p *pairs) send(out *terminfo.Output, l cell.Look) {
	p.scp.send(out, 1, slices.Index(p.slots, colorsOf(l)))
}

// define sends the foreground first. The manual says the opposite, but the entries are written for this.
func (p *pairs) define(out *terminfo.Output, n int, colors cell.Look) {
	f1, f2, f3 := palette.Components(p.entry, cmp.Or(colors.FG(), color.White))
	b1, b2, b3 := palette.Components(p.entry, cmp.Or(colors.BG(), color.Black))
	p.initp.send(out, 1, n, f1, f2, f3, b1, b2, b3)
	p.slots[n], p.changed = colors, true
}

// allotPairs gives a pair to each combination of colours in the frame, as long as there are pairs.
func (e *Engine) allotPairs(frame *cell.Frame) {
	needed := e.filter.colorsIn(frame.Rows)
	p := &e.pairs
	for _, colors := range needed {
		if slices.Contains(p.slots, colors) {
			continue
		}
		free := 1 + slices.IndexFunc(p.slots[1:], func(slot cell.Look) bool { return !slices.Contains(needed, slot) })
		if free == 0 {
			break
		}
		e.plainPen() // it may hold that pair
		e.disown(p.slots[free])
		p.define(e.out, free, colors)
	}
	e.filter.forget()
	for y := range frame.Rows {
		frame.Damage.Add(y, cell.Span{Hi: frame.Cols})
	}
}

// disown marks the cells on the terminal whose pair is about to be redefined.
func (e *Engine) disown(colors cell.Look) {
	for y, row := range e.front {
		for x, c := range row {
			if colors != 0 && colorsOf(c.Look) == colors {
				row[x] = unknown
				e.damage.Add(y, cell.Span{Lo: x, Hi: x + 1})
			}
		}
	}
}
