package ansi

import (
	"fmt"

	"github.com/curses/curses/color"
)

// AppendChange appends the sequences that take a stream from one style to another.
func AppendChange(dst []byte, from, to Style) []byte {
	if from.Link != to.Link {
		dst = append(dst, "\x1b]8;;"+to.Link+"\x1b\\"...)
	}
	if from.Link = to.Link; from == to {
		return dst
	}
	dst = append(dst, "\x1b[0"...)
	left := to.Attr &^ Underlines
	for n, s := range switches {
		if left&s.on != 0 {
			dst, left = fmt.Appendf(dst, ";%d", n), left&^s.on
		}
	}
	for kind, underline := range underlineKinds {
		if to.Attr&underline != 0 {
			dst = fmt.Appendf(dst, ";4:%d", kind)
		}
	}
	dst = appendColor(dst, 38, to.FG)
	dst = appendColor(dst, 48, to.BG)
	return append(appendColor(dst, 58, to.Underline), 'm')
}

func appendColor(dst []byte, parameter int, c color.Color) []byte {
	if n, ok := c.Index(); ok {
		return fmt.Appendf(dst, ";%d;%d;%d", parameter, byIndex, n)
	}
	if r, g, b, ok := c.RGB(); ok {
		return fmt.Appendf(dst, ";%d;%d;%d;%d;%d", parameter, byComponents, r, g, b)
	}
	return dst
}
