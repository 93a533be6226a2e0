package trace

import (
	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// ForWindow returns the style in which this library draws s.
func (s Style) ForWindow() window.Style {
	style := window.Style{Pair: color.NewPair(colorOf(s.FG), colorOf(s.BG))}
	for bit, a := range [...]attr.Attr{attr.Bold, attr.Underline, attr.Italic, attr.Reverse} {
		if s.Attr&(1<<bit) != 0 {
			style.Attr |= a
		}
	}
	return style
}

func colorOf(c int) color.Color {
	if c == Default {
		return color.Default
	}
	if r, g, b, ok := SplitRGB(c); ok {
		return color.RGB(r, g, b)
	}
	return color.Index(c)
}
