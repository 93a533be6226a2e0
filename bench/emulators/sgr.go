package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

// The kit reads and writes SGR by itself, so that it shares no mistake with the library.

var renditions = map[string]attr.Attr{
	"1": attr.Bold, "2": attr.Dim, "3": attr.Italic, "7": attr.Reverse, "9": attr.Strike, "4": attr.Underline,
	"4:2": attr.DoubleUnderline, "4:3": attr.CurlyUnderline, "4:4": attr.DottedUnderline, "4:5": attr.DashedUnderline,
}

// The parameters that introduce a colour by index or by value. One more than each restores the default.
const (
	setForeground = 38
	setBackground = 48
	setUnderline  = 58
)

// apply obeys the parameters of one SGR sequence in a dump, which turns attributes off only by a reset.
func (p *pen) apply(sequence string) {
	for rest := strings.Split(sequence, ";"); len(rest) > 0; {
		parameter := rest[0]
		rest = rest[1:]
		switch n := number(parameter); {
		case n == 0:
			*p = pen{}
		case n == setForeground || n == setBackground || n == setUnderline:
			if values := strings.Split(parameter, ":")[1:]; len(values) > 0 {
				*p.colorFor(n) = parseColor(values)
			} else {
				values, rest = cutColor(rest)
				*p.colorFor(n) = parseColor(values)
			}
		case n == setForeground+1 || n == setBackground+1 || n == setUnderline+1:
			*p.colorFor(n) = color.Default
		case n >= 90:
			*p.colorFor(n) = color.Index(8 + n%10)
		case n >= 30:
			*p.colorFor(n) = color.Index(n % 10)
		default:
			p.attr |= renditions[strings.TrimSuffix(parameter, ":1")] // 4:1 is the plain underline
		}
	}
}

// colorFor returns the colour that a parameter sets.
func (p *pen) colorFor(parameter int) *color.Color {
	switch parameter / 10 {
	case 4, 10:
		return &p.bg
	case 5:
		return &p.underline
	}
	return &p.fg
}

// cutColor takes "5;n" or "2;r;g;b" from the start of a list of parameters.
func cutColor(parameters []string) (values, rest []string) {
	n := 4
	if len(parameters) > 0 && parameters[0] == "5" {
		n = 2
	}
	n = min(n, len(parameters))
	return parameters[:n], parameters[n:]
}

// parseColor reads 5 and an index, or 2, perhaps a colour space, and red, green and blue.
func parseColor(values []string) color.Color {
	switch n := len(values); {
	case n == 2:
		return color.Index(number(values[1]))
	case n >= 4:
		return color.RGB(uint8(number(values[n-3])), uint8(number(values[n-2])), uint8(number(values[n-1])))
	}
	return color.Default
}

// number returns the value of a parameter without its subparameters, or 0 if it is empty.
func number(s string) int {
	s, _, _ = strings.Cut(s, ":")
	n, _ := strconv.Atoi(s)
	return n
}

// sgr returns a sequence that sets the pen, whatever it was.
func (p pen) sgr() string {
	parameters := []string{"0"}
	for parameter, a := range renditions {
		if p.attr&a != 0 {
			parameters = append(parameters, parameter)
		}
	}
	for set, c := range map[int]color.Color{setForeground: p.fg, setBackground: p.bg, setUnderline: p.underline} {
		if c != color.Default {
			parameters = append(parameters, spellColor(set, c))
		}
	}
	slices.Sort(parameters)
	return "\x1b[" + strings.Join(parameters, ";") + "m"
}

func spellColor(set int, c color.Color) string {
	n, indexed := c.Index()
	switch {
	case !indexed:
		r, g, b, _ := c.RGB()
		return fmt.Sprintf("%d;2;%d;%d;%d", set, r, g, b)
	case n >= 16 || set == setUnderline:
		return fmt.Sprintf("%d;5;%d", set, n)
	case n >= 8:
		return strconv.Itoa(set + 52 + n - 8) // 90 or 100, and up
	}
	return strconv.Itoa(set - 8 + n) // 30 or 40, and up
}
