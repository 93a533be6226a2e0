package model

import (
	"cmp"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

var meaningOf = map[Attr]attr.Attr{
	Standout: attr.Standout, Reverse: attr.Reverse, Blink: attr.Blink, Dim: attr.Dim, Bold: attr.Bold,
	Invisible: attr.Invisible, Protected: attr.Protect, Italic: attr.Italic, Strike: attr.Strike,
	Underline: attr.Underline | attr.DoubleUnderline | attr.CurlyUnderline | attr.DottedUnderline | attr.DashedUnderline,
}

// underlineStyles is by the n of SGR 4:n.
var underlineStyles = [...]attr.Attr{
	2: attr.DoubleUnderline, 3: attr.CurlyUnderline, 4: attr.DottedUnderline, 5: attr.DashedUnderline,
}

func isUnderlined(s window.Style) bool { return s.Attr&meaningOf[Underline] != 0 }

// penFault returns what is wrong with the look of a cell, or "". A plain blank shows only its background.
func (j *judge) penFault(want window.Style, got Pen, blank bool) string {
	visible := ^Attr(0)
	if blank {
		visible = showOnBlank
	}
	fg, bg := want.Pair.Colors()
	colored := j.shows(fg, foreground) || j.shows(bg, background)
	showsFg := !blank || got.Attr&showOnBlank != 0
	// Where ncv forbids standout or reverse, the colours must act it out, or else give way to it.
	if colored && j.forbidsSelecting(want.Attr) {
		fg, bg = cmp.Or(bg, color.Black), cmp.Or(fg, color.White)
		if !j.shows(bg, background) {
			fg, bg, colored = color.Default, color.Default, false
		}
	}
	if !j.shows(bg, background) && bg != color.Default && fg.Nearest(j.colors) == color.Black {
		fg, colored = color.Default, false // black would vanish without its background
	}
	byMarker := j.markerWidth > 0 && j.marks && (got.Attr != 0 || j.marksColors || blank) && j.markerMatches(want, got, blank)
	j.learning = true
	switch {
	case byMarker && j.marksColors:
	case !byMarker && !j.attributesMatch(want.Attr, got.Attr, visible, colored):
		return "attributes"
	case !j.colorsMatch(fg, bg, got, showsFg):
		return "colours"
	case got.Attr&Underline != 0 && !j.underlineMatches(want, got):
		return "underline"
	case got.Link != want.Link && (got.Link != "" || j.xterm):
		return "link"
	}
	return ""
}

// forbidsSelecting reports whether a asks for standout or reverse that the terminal has, but not with a colour.
func (j *judge) forbidsSelecting(a attr.Attr) (forbids bool) {
	for _, h := range highlights {
		if h.attr&(Standout|Reverse) != 0 && a&meaningOf[h.attr] != 0 && j.looksOf(meaningOf[h.attr]) != 0 && j.canEnd(h) {
			if j.ncv&h.ncv == 0 {
				return false
			}
			forbids = true
		}
	}
	return forbids
}

// looksOf returns all that may show for some attributes.
func (j *judge) looksOf(a attr.Attr) (looks Attr) {
	for _, h := range highlights {
		if a&meaningOf[h.attr] != 0 {
			looks |= j.looks[h.start] | j.sgrLooks[h.start]
		}
	}
	return looks
}

// asUnderlined takes an underscore for the underlined blank that is wanted, where underscores make the line.
func (j *judge) asUnderlined(got Cell, want window.Cell) Cell {
	if j.ul && j.underlinesByChar && got.Text == "_" && want.Text == " " && isUnderlined(want.Style) {
		got.Text, got.Pen.Attr = " ", got.Pen.Attr|Underline
	}
	return got
}

// attributesMatch accepts for each attribute the look of its own capability or that of sgr, which may differ.
func (j *judge) attributesMatch(want attr.Attr, got, visible Attr, colored bool) bool {
	shows := func(look Attr) bool { return look&visible&^got == 0 }
	var allowed Attr
	for _, h := range highlights {
		if want&meaningOf[h.attr] == 0 {
			continue
		}
		single, bySGR := j.looks[h.start], j.sgrLooks[h.start]
		possible := j.canEnd(h)
		if h.attr == Underline && j.underlinesByChar {
			single, possible = Underline, true
		}
		allowed |= single | bySGR
		required := possible && h.attr&visible != 0 && !j.permanent && (!colored || j.ncv&h.ncv == 0)
		if required && !shows(single) && (bySGR == 0 || !shows(bySGR)) {
			return false
		}
	}
	return got&visible&^allowed == 0
}

func (j *judge) underlineMatches(want window.Style, got Pen) bool {
	fancy := want.Attr & meaningOf[Underline] &^ attr.Underline
	if got.UnderlineStyle == 0 && fancy != 0 && j.has("Smulx") ||
		got.UnderlineStyle != 0 && fancy&underlineStyles[got.UnderlineStyle] == 0 {
		return false
	}
	if got.UnderlineColor == Default && !j.has("Setulc") {
		return true
	}
	return j.colorMatches(want.UnderlineColor, color.Default, got.UnderlineColor, underlining)
}

func (j *judge) colorsMatch(fg, bg color.Color, got Pen, showsFg bool) bool {
	return j.colorMatches(bg, fg, got.Bg, background) && (!showsFg || j.colorMatches(fg, bg, got.Fg, foreground))
}

// shows reports whether a colour should differ from the default.
func (j *judge) shows(c color.Color, s side) bool {
	if c == color.Default || j.colors == 0 {
		return false
	}
	sets := func(name capability) bool { return strings.TrimSpace(spelling(j.entry, name)) != "" }
	if s == background && j.markerWidth > 0 && j.marksColors {
		return false // a marker holds one colour
	}
	return s == underlining || j.has("scp") ||
		s == foreground && (sets("setaf") || sets("setf")) || s == background && (sets("setab") || sets("setb"))
}

// An approximation is a colour that the terminal lacks.
type approximation struct {
	color   color.Color
	side    side
	partner color.Color // the other of the pair, from which it may have to be kept apart
}

func (j *judge) colorMatches(want, partner color.Color, got Color, s side) bool {
	byPairs := j.has("scp") && got&^colorValue == direct
	if byPairs { // a pair has no way to say "default"
		want = cmp.Or(want, [...]color.Color{foreground: color.White, background: color.Black}[s])
	}
	if !j.shows(want, s) {
		return got == Default
	}
	if got == Default && s != underlining {
		got = j.original[s]
	}
	if got == Default || got == doubtful {
		return false
	}
	if n, ok := want.Index(); ok && n < 8 && byPairs {
		return primaries(got) == n
	}
	if matches, decided := j.isExactly(want, got); decided {
		return matches
	}
	// Which colour is nearest is a matter of taste, but it must always be the same.
	key := approximation{want, s, partner}
	before, seen := j.approximations[key]
	if !seen && j.learning {
		j.approximations[key] = got
	}
	return !seen || before == got
}

// isExactly decides for a colour that the terminal has.
func (j *judge) isExactly(want color.Color, got Color) (matches, decided bool) {
	r, g, b, _ := want.RGB()
	usual := RGB(r, g, b)
	trueColor := j.colors > int(colorValue)
	if n, ok := want.Index(); ok {
		if n < j.sharedPalette() {
			return got == Index(n), true
		}
		// The blues of a direct entry that its palette hides are the one exception.
		return got == Index(n) || got == usual, j.isDirect() && int(usual&colorValue) >= j.paletteSize()
	}
	return got == usual, trueColor && (!j.isDirect() || int(usual&colorValue) >= j.paletteSize())
}

// sharedPalette returns how many of the terminal's first colours are those of the 256-colour palette.
func (j *judge) sharedPalette() int {
	switch n := min(j.paletteSize(), j.colors); {
	case j.has("scp"):
		return 0
	case n >= 256:
		return 256
	case n == 16 || n == 88:
		return 16
	default:
		return min(n, 8)
	}
}

// primaries returns the one of the first eight colours that a direct colour is a shade of.
func primaries(c Color) int {
	const lit = 0x80
	return int(c>>16&lit>>7 | c>>8&lit>>6 | c&lit>>5)
}
