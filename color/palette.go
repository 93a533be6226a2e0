package color

import "math/bits"

// A palette is xterm's layout: sixteen named colours, a colour cube, then a ramp of greys.
type palette struct {
	levels []uint8 // along each edge of the cube
	greys  []uint8
}

const named = 16

var (
	palette256 = palette{
		levels: []uint8{0, 95, 135, 175, 215, 255},
		greys: []uint8{
			8, 18, 28, 38, 48, 58, 68, 78, 88, 98, 108, 118,
			128, 138, 148, 158, 168, 178, 188, 198, 208, 218, 228, 238,
		},
	}
	palette88 = palette{
		levels: []uint8{0, 139, 205, 255},
		greys:  []uint8{46, 92, 115, 139, 162, 185, 208, 231},
	}
	namedValues = [named]Color{
		0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
		0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
	}
)

// color returns the 24-bit value of index n.
func (p *palette) color(n int) Color {
	if n < named {
		return tagRGB | namedValues[n]
	}
	n -= named
	edge := len(p.levels)
	if cube := edge * edge * edge; n >= cube {
		grey := p.greys[n-cube]
		return RGB(grey, grey, grey)
	}
	return RGB(p.levels[n/edge/edge], p.levels[n/edge%edge], p.levels[n%edge])
}

// nearest searches the cube and the ramp only, because themes redefine the named colours.
func (p *palette) nearest(c Color) int {
	r, g, b, _ := c.RGB()
	edge := len(p.levels)
	inCube := named + (closest(p.levels, 3*int(r))*edge+closest(p.levels, 3*int(g)))*edge + closest(p.levels, 3*int(b))
	onRamp := named + edge*edge*edge + closest(p.greys, int(r)+int(g)+int(b))
	if distance(c, p.color(onRamp)) < distance(c, p.color(inCube)) {
		return onRamp
	}
	return inCube
}

// closest returns the index of the level nearest to a third of sum.
func closest(levels []uint8, sum int) int {
	i := 0
	for i+1 < len(levels) && 2*sum > 3*(int(levels[i])+int(levels[i+1])) {
		i++
	}
	return i
}

const (
	// minVisible is the least component that shows on black. Below it lie dark themes' backgrounds.
	minVisible = 64
	// minChroma is the least spread of the components that is a hue and not a tinted grey.
	minChroma = 48
)

// family returns the named colours that look like c, one bit for each. They are so few and so far apart
// that by distance alone mid grey would turn yellow, and soft colours grey.
func family(c Color) uint16 {
	r, g, b, _ := c.RGB()
	lo, hi := int(min(r, g, b)), int(max(r, g, b))
	switch {
	case hi < minVisible:
		return 1 << 0
	case hi-lo < minChroma:
		return 1<<7 | 1<<8 | 1<<15
	}
	hue := 0
	for bit, v := range [...]uint8{r, g, b} {
		if 2*int(v) > lo+hi {
			hue |= 1 << bit
		}
	}
	return 1<<hue | 1<<(hue+8)
}

// nearestNamed chooses among the first count colours, from c's own family if that has one of them.
func nearestNamed(c Color, count int) int {
	kin := family(c)
	first := bits.TrailingZeros16(kin)
	best := min(first, count-1)
	for n := range count {
		if (first >= count || kin>>n&1 != 0) && distance(c, namedValues[n]) < distance(c, namedValues[best]) {
			best = n
		}
	}
	return best
}

// distance is the squared distance between two 24-bit values.
func distance(a, b Color) int {
	sum := 0
	for shift := 0; shift < 24; shift += 8 {
		d := int(uint8(a>>shift)) - int(uint8(b>>shift))
		sum += d * d
	}
	return sum
}

// Nearest returns what stands for c on a terminal with the given number of colours: c itself if the
// terminal has it, else the index of the nearest colour in that terminal's palette. Among 8 or 16
// colours a hue stays that hue and a grey stays grey, and only what is nearly black becomes Black.
func (c Color) Nearest(colors int) Color {
	n, indexed := c.Index()
	r, g, b, ok := c.RGB()
	switch {
	case !ok || colors < 2:
		return Default
	case colors >= 1<<24, indexed && colors >= paletteSize, indexed && n < min(colors, named):
		return c
	case colors >= paletteSize:
		return Index(palette256.nearest(RGB(r, g, b)))
	case colors == 88:
		return Index(palette88.nearest(RGB(r, g, b)))
	case indexed && n < named && n-8 >= 0 && n-8 < colors && n != 8:
		return Index(n - 8) // a bright colour keeps its hue, but grey text must not turn black on black
	}
	return Index(nearestNamed(RGB(r, g, b), min(colors, named)))
}
