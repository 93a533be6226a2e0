// Package blocks shows two pixels, one above the other, as one character.
package blocks

import (
	imagecolor "image/color"

	"github.com/curses/curses/color"
)

const (
	upperHalf = '▀'
	lowerHalf = '▄'
	// shades have more and more ink, which is light on most terminals.
	shades = " .:-=+*#%@"

	primaries = 8  // black, white, and the six hues between
	named     = 16 // up to so many colours, themes choose their values
)

// A Cell is two premultiplied pixels, and where they are in their image.
type Cell struct {
	Top, Bottom imagecolor.RGBA
	Y, X        int
}

// Text returns what stands for c on a terminal that has so many colours, and perhaps half blocks.
// The background shows where c is transparent. The foreground is color.Default if the character needs none.
func (c Cell) Text(background color.Color, colors int, halves bool) (r rune, fg, bg color.Color) {
	if colors < primaries {
		return shade(mean(c.Top, c.Bottom)), color.Default, background
	}
	if !halves {
		whole, _ := fit(mean(c.Top, c.Bottom), background, colors, c.Y, c.X)
		return ' ', color.Default, whole
	}
	top, topShows := fit(c.Top, background, colors, 2*c.Y, c.X)
	bottom, _ := fit(c.Bottom, background, colors, 2*c.Y+1, c.X)
	switch {
	case top == bottom:
		return ' ', color.Default, top
	case !topShows: // only a background can be the terminal's own
		return lowerHalf, bottom, top
	}
	return upperHalf, top, bottom
}

func mean(p, q imagecolor.RGBA) imagecolor.RGBA {
	half := func(a, b uint8) uint8 { return uint8((int(a) + int(b) + 1) / 2) }
	return imagecolor.RGBA{half(p.R, q.R), half(p.G, q.G), half(p.B, q.B), half(p.A, q.A)}
}

func shade(p imagecolor.RGBA) rune {
	luma := (299*int(p.R) + 587*int(p.G) + 114*int(p.B)) / 1000
	return rune(shades[luma*len(shades)/256])
}

// fit returns the terminal's colour for the pixel at (y, x), or the background if the pixel does not show.
func fit(p imagecolor.RGBA, background color.Color, colors, y, x int) (c color.Color, shows bool) {
	p, shows = Over(p, background)
	switch {
	case !shows:
		return background, false
	case colors > named:
		return color.RGB(p.R, p.G, p.B).Nearest(colors), true
	}
	index := 0
	for bit, v := range [...]uint8{p.R, p.G, p.B} {
		if v > thresholds[y%4][x%4] {
			index |= 1 << bit
		}
	}
	return color.Index(index), true
}

// thresholds turn a level into a share of lit pixels, in Bayer's order. They leave room at both ends, so that a colour
// that is nearly pure stays flat.
var thresholds = [4][4]uint8{
	{45, 133, 67, 155},
	{177, 89, 199, 111},
	{78, 166, 56, 144},
	{210, 122, 188, 100},
}

// Over returns a premultiplied pixel as it looks on a background, and whether it shows at all. On a background whose value
// the terminal chooses nothing can be blended, so a pixel shows whole if it is at least half opaque.
func Over(p imagecolor.RGBA, background color.Color) (seen imagecolor.RGBA, shows bool) {
	if p.A == 0xff {
		return p, true
	}
	alpha := int(p.A)
	n, indexed := background.Index()
	if r, g, b, isColor := background.RGB(); isColor && (!indexed || n >= named) {
		blend := func(v, beneath uint8) uint8 { return uint8(min(int(v)+(int(beneath)*(0xff-alpha)+0x7f)/0xff, 0xff)) }
		return imagecolor.RGBA{blend(p.R, r), blend(p.G, g), blend(p.B, b), 0xff}, alpha > 0
	}
	if alpha < 0x80 {
		return p, false
	}
	whole := func(v uint8) uint8 { return uint8(min(int(v)*0xff/alpha, 0xff)) }
	return imagecolor.RGBA{whole(p.R), whole(p.G), whole(p.B), 0xff}, true
}
