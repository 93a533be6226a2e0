package pen

// This file serves terminals that set a pair of colours at a time (scp), from a small table that the
// host fills (initp). Redefining a pair recolours the text that has it, so only one that the frame
// no longer needs is taken. These terminals are rare and slow: each frame is read whole.

import (
	"cmp"
	"slices"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/palette"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

// maxPairs bounds the table, which is searched from end to end.
const maxPairs = 256

type pairs struct {
	scp, initp, oc capability.String
	entry          *terminfo.Entry
	// slots holds the colours of each pair. Pair 0 is the terminal's own, and a free one is 0 too.
	slots   []cell.Look
	needed  []cell.Look // room for what colorsIn returns
	changed bool        // some pair has been defined; it stays set, as an oc that was sent may not have arrived
}

func (p *pairs) init(c capability.Catalog, k *colors) {
	count, _ := c.Entry.Num("pairs")
	if k.palette == 0 || k.set[foreground].Present() {
		return
	}
	*p = pairs{scp: c.Find("scp"), initp: c.Find("initp"), oc: c.Find("oc"), entry: c.Entry}
	p.slots = make([]cell.Look, max(1, min(count, maxPairs)))
}

func (p *pairs) present() bool { return p.slots != nil }

func (p *pairs) forget() { clear(p.slots) }

// ReleasePairs gives the terminal its own pairs back.
func (h *Holder) ReleasePairs() {
	if h.pairs.changed {
		h.pairs.oc.Send(h.out, 1)
	}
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
	p.scp.Send(out, 1, slices.Index(p.slots, colorsOf(l)))
}

// define sends the foreground first. The manual says the opposite, but the entries are written for this.
func (p *pairs) define(out *terminfo.Output, n int, colors cell.Look) {
	f1, f2, f3 := palette.Components(p.entry, cmp.Or(colors.FG(), color.White))
	b1, b2, b3 := palette.Components(p.entry, cmp.Or(colors.BG(), color.Black))
	p.initp.Send(out, 1, n, f1, f2, f3, b1, b2, b3)
	p.slots[n], p.changed = colors, true
}

// UsesPairs reports whether the terminal has colours only as pairs, so that Allot must precede Fit.
func (h *Holder) UsesPairs() bool { return h.pairs.present() }

// Allot gives a pair to each combination of colours in rows, as long as there are pairs. Before it
// redefines one that has been in use, it calls recolored with the colours that the pair has had.
func (h *Holder) Allot(rows cell.Grid, recolored func(colors cell.Look)) {
	needed, p := h.colorsIn(rows), &h.pairs
	for _, colors := range needed {
		if slices.Contains(p.slots, colors) {
			continue
		}
		free := 1 + slices.IndexFunc(p.slots[1:], func(slot cell.Look) bool { return !slices.Contains(needed, slot) })
		if free == 0 {
			break
		}
		h.Set(Pen{}) // the pen may hold that pair
		if old := p.slots[free]; old != 0 {
			recolored(old)
		}
		p.define(h.out, free, colors)
	}
	clear(h.fitter.cache[:])
}

// colorsIn returns the combinations of colours in a grid, in order, up to the most that have pairs.
// They are valid until the next call.
func (h *Holder) colorsIn(rows cell.Grid) []cell.Look {
	all := h.pairs.needed[:0]
	var last cell.Look
	for _, row := range rows {
		for _, c := range row {
			if c.Look == last || len(all) == maxPairs {
				continue
			}
			last = c.Look
			if colors := h.fitColors(last); colors != 0 && !slices.Contains(all, colors) {
				all = append(all, colors)
			}
		}
	}
	h.pairs.needed = all
	return all
}
