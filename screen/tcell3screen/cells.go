package tcell3screen

// This file reads the styles of tcell 3, and measures text as it does.

import (
	"github.com/gdamore/tcell/v3"
	tcolor "github.com/gdamore/tcell/v3/color"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/screen/internal/tcellcore"
	"github.com/curses/curses/window"
)

type styles struct{}

var attributes = map[attr.Attr]func(tcell.Style) bool{
	attr.Bold: tcell.Style.HasBold, attr.Blink: tcell.Style.HasBlink, attr.Reverse: tcell.Style.HasReverse,
	attr.Dim: tcell.Style.HasDim, attr.Italic: tcell.Style.HasItalic, attr.Strike: tcell.Style.HasStrikeThrough,
}

func (styles) Convert(s tcell.Style, monochrome bool) window.Style {
	fg := s.GetForeground()
	style := window.Style{Pair: color.NewPair(windowColor(fg), windowColor(s.GetBackground()))}
	_, style.Link = s.GetUrl()
	if s.HasUnderline() {
		style.Attr, style.UnderlineColor = tcellcore.Underline(int(s.GetUnderlineStyle())), windowColor(s.GetUnderlineColor())
	}
	for a, isIn := range attributes {
		if isIn(s) {
			style.Attr |= a
		}
	}
	if monochrome && fg.Valid() && tcolor.Find(fg, []tcolor.Color{tcolor.Black, tcolor.White}) == tcolor.Black {
		style.Attr ^= attr.Reverse
	}
	return style
}

func windowColor(c tcolor.Color) color.Color { return tcellcore.ConvertColor(c, tcolor.Black) }

func (styles) KeepsColor(s tcell.Style) bool {
	return s.GetForeground() == tcolor.None || s.GetBackground() == tcolor.None
}

func (styles) WithColorsOf(s, old tcell.Style) tcell.Style {
	if s.GetForeground() == tcolor.None {
		s = s.Foreground(old.GetForeground())
	}
	if s.GetBackground() == tcolor.None {
		s = s.Background(old.GetBackground())
	}
	return s
}

// A ruler measures text by storing it in one cell of tcell's own.
type ruler struct{ cell *tcell.CellBuffer }

func newRuler() ruler {
	r := ruler{new(tcell.CellBuffer)}
	r.cell.Resize(1, 1)
	return r
}

func (r ruler) Cut(s string) int {
	rest, _ := r.cell.Put(0, 0, s, tcell.StyleDefault)
	return len(s) - len(rest)
}

func (r ruler) Measure(s string) (text string, width int) {
	_, width = r.cell.Put(0, 0, s, tcell.StyleDefault)
	text, _, _ = r.cell.Get(0, 0)
	return text, width
}

func (ruler) Padded() bool { return false }
