// Package color names colours and pairs of them, and fits them to what a terminal has.
package color

import (
	"fmt"
	"strconv"
	"strings"
)

// Color is the terminal's default, an index into its palette, or a 24-bit value.
// A bare number such as Color(1) is none of them: it draws as Default, and InitPair refuses it.
type Color uint32

// A Color fits 25 bits, which lets a cell pack two of them beside its attributes.
const (
	tagIndex Color = 1 << 23
	tagRGB   Color = 1 << 24

	paletteSize = 256
	noColor     = tagIndex | paletteSize
)

// Default is the terminal's own foreground or background.
const Default Color = 0

// The first eight colours of the palette. Index(8) to Index(15) are their bright forms.
const (
	Black = tagIndex + iota
	Red
	Green
	Yellow
	Blue
	Magenta
	Cyan
	White
)

// Index returns colour n of the 256-colour palette. A negative n is Default; above 255 is no colour.
func Index(n int) Color {
	switch {
	case n < 0:
		return Default
	case n >= paletteSize:
		return noColor
	}
	return tagIndex | Color(n)
}

// RGB returns a 24-bit colour.
func RGB(r, g, b uint8) Color {
	return tagRGB | Color(r)<<16 | Color(g)<<8 | Color(b)
}

// Index returns the palette index of c, if it is one.
func (c Color) Index() (n int, ok bool) {
	if c&^0xff != tagIndex {
		return 0, false
	}
	return int(c & 0xff), true
}

// RGB returns the components of c; for a palette index, those that xterm starts with.
// Default has none.
func (c Color) RGB() (r, g, b uint8, ok bool) {
	if n, ok := c.Index(); ok {
		c = palette256.color(n)
	}
	if !c.isRGB() {
		return 0, 0, 0, false
	}
	return uint8(c >> 16), uint8(c >> 8), uint8(c), true
}

func (c Color) isRGB() bool { return c&^0xffffff == tagRGB }

func (c Color) orDefault() Color {
	if c&^0xff == tagIndex || c.isRGB() {
		return c
	}
	return Default
}

var names = [...]string{"Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"}

// String returns "Default", "Red", "Index(208)" or "#ff8700". [Parse] reads it back.
func (c Color) String() string {
	n, indexed := c.Index()
	switch {
	case c == Default:
		return "Default"
	case indexed && n < len(names):
		return names[n]
	case indexed:
		return fmt.Sprintf("Index(%d)", n)
	case c.isRGB():
		return fmt.Sprintf("#%06x", uint32(c&^tagRGB))
	case c == noColor:
		return "Index(above 255)"
	}
	return fmt.Sprintf("Color(%d)", uint32(c))
}

// Parse returns the colour that String prints as s, in capitals or not. It also takes a bare index,
// such as "208", and the short form "#f80".
func Parse(s string) (Color, error) {
	text := strings.ToLower(strings.TrimSpace(s))
	for c, name := range names {
		if strings.EqualFold(text, name) {
			return Index(c), nil
		}
	}
	if text == "default" {
		return Default, nil
	}
	if hex, found := strings.CutPrefix(text, "#"); found {
		if len(hex) == len("rgb") {
			hex = string([]byte{hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]})
		}
		if rgb, err := strconv.ParseUint(hex, 16, 24); err == nil && len(hex) == len("rrggbb") {
			return tagRGB | Color(rgb), nil
		}
	}
	if inner, found := strings.CutPrefix(text, "index("); found && strings.HasSuffix(inner, ")") {
		text = inner[:len(inner)-1]
	}
	if n, err := strconv.ParseUint(text, 10, 8); err == nil {
		return Index(int(n)), nil
	}
	return Default, fmt.Errorf("color: %.60q is no colour: write a name such as Red or Default, an index from 0 to 255, or #rrggbb", s)
}
