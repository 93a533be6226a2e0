package tcellscreen

import (
	"reflect"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/screen/internal/tcellcore"
	"github.com/curses/curses/window"
)

// styles reads the styles of tcell 2.
type styles struct{}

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

func (styles) Convert(s tcell.Style, monochrome bool) window.Style {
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
		style.Attr |= tcellcore.Underline(int(line.Int()))
		if c := fields.FieldByName("ulColor"); c.CanUint() {
			style.UnderlineColor = windowColor(tcell.Color(c.Uint()))
		}
	}
}

func windowColor(c tcell.Color) color.Color { return tcellcore.ConvertColor(c, tcell.ColorBlack) }

func (styles) KeepsColor(s tcell.Style) bool {
	fg, bg, _ := s.Decompose()
	return fg == tcell.ColorNone || bg == tcell.ColorNone
}

func (styles) WithColorsOf(s, old tcell.Style) tcell.Style {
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
