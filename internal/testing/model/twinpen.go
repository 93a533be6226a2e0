package model

import "slices"

// learnTwinPen gives each attribute its own look, but one look to those that are the same string.
func learnTwinPen(tr *traits) {
	for i, h := range highlights {
		look := h.attr
		for _, other := range highlights[i+1:] {
			if tr.has(h.start) && spelling(tr.entry, other.start) == spelling(tr.entry, h.start) {
				look = other.attr
			}
		}
		if tr.has(h.start) {
			tr.looks[h.start] = look
		}
		if tr.toggles(h.start, h.end) {
			tr.toggling |= look
		}
		if i < len(sgrHighlights) && sgrHeeds(tr.entry, i) {
			tr.sgrLooks[h.start] = look
		}
	}
	if !tr.has("op") {
		tr.original = [2]Color{Index(7), Index(0)} // as curses assumes, for there is no other way back
	}
	tr.firstCharset = charset{g1: graphics}
	if tr.has("enacs") {
		tr.firstCharset.g1 = doubtfulSet
	}
	tr.altCharset = charset{g1: tr.firstCharset.g1, shifted: true}
}

// setTwinPen performs the capabilities of the pen that share one spelling.
func (t *Terminal) setTwinPen(meanings []capability, a arguments) {
	t.previous = event{marker: slices.ContainsFunc(meanings, t.storesMarker)}
	flips := t.looks[meanings[0]] & t.toggling
	if t.previous.marker {
		t.startMarker()
		defer t.storeMarker(flips)
	}
	if flips != 0 {
		t.pen.Attr ^= flips &^ t.doubted
		return
	}
	for _, name := range meanings {
		switch name {
		case "enacs":
			t.charset.g1 = graphics
		case "smacs", "rmacs":
			t.charset = charset{g1: t.charset.g1, shifted: name == "smacs"}
		case "op":
			t.pen.Fg, t.pen.Bg = Default, Default
		case "setaf", "setab", "setf", "setb":
			t.setColor(name, a[0])
		case "scp", "initp":
			t.setPair(name, a)
		default:
			t.setAttributes(name, Attr(a[0]))
		}
	}
}

func (t *Terminal) setAttributes(name capability, parameters Attr) {
	i := slices.IndexFunc(highlights, func(h highlight) bool { return h.start == name || h.end == name })
	switch name {
	case "sgr0":
		t.turnOff(^Attr(0))
		t.mayLoseColorsAndACS()
	case "sgr":
		t.doubt(t.pen.Attr) // it has no parameter for italics, and may or may not end them
		t.turnOff(Italic - 1)
		for _, h := range sgrHighlights {
			if parameters&h.attr != 0 {
				t.turnOn(t.sgrLooks[h.start])
			}
		}
		t.mayLoseColorsAndACS()
	case highlights[i].end:
		t.turnOff(t.looks[highlights[i].start] | t.sgrLooks[highlights[i].start])
	default:
		t.startSingly(name)
	}
}

// startSingly follows "turning on any of these modes singly may or may not turn off other modes"
// wherever sgr offers a sure way to combine them. Elsewhere a program can do no better than hope.
func (t *Terminal) startSingly(name capability) {
	var avoidable, unavoidable Attr
	for _, h := range highlights {
		if avoidable |= t.sgrLooks[h.start]; t.sgrLooks[h.start] == 0 {
			unavoidable |= t.looks[h.start]
		}
	}
	if t.sgrLooks[name] != 0 {
		t.doubt(t.pen.Attr & avoidable &^ unavoidable)
	}
	t.turnOn(t.looks[name])
}

// mayLoseColorsAndACS follows sgr and sgr0.
func (t *Terminal) mayLoseColorsAndACS() {
	t.mayBecome(brush{pen: Pen{Attr: t.pen.Attr}})
}

func (t *Terminal) setColor(name capability, n int) {
	if n >= t.number("colors") {
		t.undefined("%s with colour %d of %d", name, n, t.number("colors"))
	}
	if name == "setf" || name == "setb" {
		n = swapRedAndBlue(n)
	}
	c := Index(n)
	if t.isDirect() && n >= t.paletteSize() {
		c = direct | Color(n)
	}
	if name == "setaf" || name == "setf" {
		t.pen.Fg = c
	} else {
		t.pen.Bg = c
	}
	t.recognizeOriginalColors()
}

// swapRedAndBlue converts between the orders of setf and setaf.
func swapRedAndBlue(n int) int { return n&^5 | n&1<<2 | n&4>>2 }

func (tr *traits) isDirect() bool { return tr.number("colors") > int(colorValue) }

// paletteSize returns how many arguments of setaf are palette indexes.
func (tr *traits) paletteSize() int {
	if tr.isDirect() {
		return max(8, tr.number("CO"))
	}
	return tr.number("colors")
}

// setPair performs scp and initp. The manual of ncurses gives initp the background first, but its
// library, the entries and the System V manual all put the foreground first.
func (t *Terminal) setPair(name capability, a arguments) {
	const full = 1000
	level := func(i int) uint8 { return uint8((a[i]*255 + full/2) / full) }
	switch n := a[0]; {
	case n >= t.number("pairs"):
		t.undefined("%s with pair %d of %d", name, n, t.number("pairs"))
	case name == "scp" && n == 0:
		t.pen.Fg, t.pen.Bg = Default, Default
	case name == "scp":
		t.pen.Fg, t.pen.Bg = paired|Color(n), paired|Color(n)
	case n == 0:
		t.undefined("initp of pair 0, which is the terminal's own colours")
	case slices.Min(a[:]) < 0 || slices.Max(a[1:]) > full:
		t.undefined("initp with a level outside 0 to %d", full)
	default:
		t.pairs[n] = [2]Color{RGB(level(1), level(2), level(3)), RGB(level(4), level(5), level(6))}
	}
}
