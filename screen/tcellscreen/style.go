package tcellscreen

import (
	"reflect"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// attributes leaves out tcell.AttrUnderline, as tcell underlines by a style's UnderlineStyle alone.
var attributes = [...]struct {
	theirs tcell.AttrMask
	ours   attr.Attr
}{
	{tcell.AttrBold, attr.Bold},
	{tcell.AttrBlink, attr.Blink},
	{tcell.AttrReverse, attr.Reverse},
	{tcell.AttrDim, attr.Dim},
	{tcell.AttrItalic, attr.Italic},
	{tcell.AttrStrikeThrough, attr.Strike},
}

var underlines = map[tcell.UnderlineStyle]attr.Attr{
	tcell.UnderlineStyleSolid:  attr.Underline,
	tcell.UnderlineStyleDouble: attr.DoubleUnderline,
	tcell.UnderlineStyleCurly:  attr.CurlyUnderline,
	tcell.UnderlineStyleDotted: attr.DottedUnderline,
	tcell.UnderlineStyleDashed: attr.DashedUnderline,
}

// windowStyle converts a style. On a terminal without colours it reverses dark text, as tcell does, since
// otherwise a selection that only its colours mark would not be seen.
func windowStyle(s tcell.Style, monochrome bool) window.Style {
	fg, bg, mask := s.Decompose()
	style := window.Style{Pair: color.NewPair(windowColor(fg), windowColor(bg))}
	for _, a := range attributes {
		if mask&a.theirs != 0 {
			style.Attr |= a.ours
		}
	}
	if monochrome && isDark(fg) {
		style.Attr ^= attr.Reverse
	}
	if s != tcell.StyleDefault.Foreground(fg).Background(bg).Attributes(mask) {
		addUnderlineAndLink(&style, s)
	}
	return style
}

// addUnderlineAndLink reads the fields for which tcell has no accessors. If a later version renames one, the
// text loses that part of its style and no more.
func addUnderlineAndLink(style *window.Style, s tcell.Style) {
	fields := reflect.ValueOf(s)
	if url := fields.FieldByName("url"); url.Kind() == reflect.String {
		style.Link = url.String()
	}
	if line := fields.FieldByName("ulStyle"); line.CanInt() && line.Int() != 0 {
		style.Attr |= underlines[tcell.UnderlineStyle(line.Int())]
		if c := fields.FieldByName("ulColor"); c.CanUint() {
			style.UnderlineColor = windowColor(tcell.Color(c.Uint()))
		}
	}
}

func windowColor(c tcell.Color) color.Color {
	const paletteSize = 256
	if index := c &^ tcell.ColorValid; c.Valid() && index < paletteSize {
		return color.Index(int(index))
	}
	if r, g, b := c.RGB(); r >= 0 {
		return color.RGB(uint8(r), uint8(g), uint8(b))
	}
	return color.Default
}

// keepsColor reports whether a style leaves one of a cell's colours as it is.
func keepsColor(s tcell.Style) bool {
	fg, bg, _ := s.Decompose()
	return fg == tcell.ColorNone || bg == tcell.ColorNone
}

// withColorsOf replaces each ColorNone of s by that colour of old.
func withColorsOf(s, old tcell.Style) tcell.Style {
	fg, bg, _ := s.Decompose()
	oldFG, oldBG, _ := old.Decompose()
	if fg == tcell.ColorNone {
		s = s.Foreground(oldFG)
	}
	if bg == tcell.ColorNone {
		s = s.Background(oldBG)
	}
	return s
}

func isDark(c tcell.Color) bool {
	return c.Valid() && tcell.FindColor(c, []tcell.Color{tcell.ColorBlack, tcell.ColorWhite}) == tcell.ColorBlack
}
