package pen

// This file knows which colours a terminal has, and the capabilities that select them.

import (
	"strings"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/internal/palette"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

const allColors = 1 << 24

// A plane is the foreground or the background.
type plane uint8

const (
	foreground plane = iota
	background
)

// colors is what an entry says of colours.
type colors struct {
	palette      int                  // how many indexes the terminal takes
	rgb          bool                 // it takes 24-bit colours too
	direct       bool                 // set takes a 24-bit colour as one number, unless that is low enough to be an index
	setf         bool                 // set holds setf and setb, which number the colours in another order
	set          [2]capability.String // by plane
	setRGB       [2]capability.String
	op           capability.String
	noBackground bool // only the foreground can be set
	opResets     bool // op may turn attributes off

	// mergeable is set if each colour is parameters of SGR, which can join others in one sequence.
	mergeable bool
	defaults  bool // op is SGR 39 and 49, so each default can be brought back alone
	spellings [2][256]spelling
	scratch   terminfo.Output
}

func (k *colors) init(c capability.Catalog, env []string) {
	e := c.Entry
	k.readSetters(c)
	listed, _ := e.Num("colors")
	settable := k.set[background].Present()
	if listed < 2 || locale.Getenv(env, "NO_COLOR") != "" || !k.set[foreground].Present() && !hasPairs(c) {
		return
	}
	k.palette, k.op = min(listed, len(k.spellings[0])), c.Find("op")
	if k.direct = settable && listed >= allColors; k.direct {
		indexes, _ := e.Num("CO")
		k.palette = min(max(indexes, 8), k.palette)
	}
	k.setRGB = [2]capability.String{c.Find("setrgbf"), c.Find("setrgbb")}
	k.rgb = k.direct || settable && !k.setf && (k.setRGB[foreground].Present() && k.setRGB[background].Present() || c.ECMA && claimsRGB(e, env))
	k.rgb = k.rgb && !c.Limits.NoRGB
	op, plain := k.op.Spelling()
	parameters, isSGR := dialect.Rendition(op)
	k.opResets = !isSGR || dialect.ResetsRendition(op)
	k.defaults = plain && (parameters == "39;49" || parameters == "49;39") || op == "\x1b[39m\x1b[49m" || op == "\x1b[49m\x1b[39m"
	k.mergeable = c.ECMA && settable && k.spellsAsSGR()
}

func hasPairs(c capability.Catalog) bool { return c.Has("scp") && c.Has("initp") }

// readSetters prefers setaf and setab, then setf and setb, then pairs, and then a foreground alone.
// An entry that cannot set the background may say so by a string that is empty, or is a space.
func (k *colors) readSetters(c capability.Catalog) {
	has := func(name string) bool { return strings.TrimSpace(dialect.Undelayed(c.Entry, name)) != "" }
	switch {
	case has("setaf") && has("setab"):
		k.set = [2]capability.String{c.Find("setaf"), c.Find("setab")}
	case has("setf") && has("setb"):
		k.set, k.setf = [2]capability.String{c.Find("setf"), c.Find("setb")}, true
	case hasPairs(c):
	case has("setaf"):
		k.set[foreground], k.noBackground = c.Find("setaf"), true
	case has("setf"):
		k.set[foreground], k.noBackground, k.setf = c.Find("setf"), true, true
	}
}

func claimsRGB(e *terminfo.Entry, env []string) bool {
	_, bits := e.Num("RGB")
	_, layout := e.Str("RGB")
	colorterm := locale.Getenv(env, "COLORTERM")
	return e.Flag("Tc") || e.Flag("RGB") || bits || layout || colorterm == "truecolor" || colorterm == "24bit"
}

// spellsAsSGR probes each range of the palette. Some entries make bright colours with bold or blink.
func (k *colors) spellsAsSGR() bool {
	for _, p := range [...]plane{foreground, background} {
		for _, n := range [...]int{0, 1, 7, 8, 15, 16, 255} {
			s, plain := k.set[p].Spelling(k.number(color.Index(min(n, k.palette-1))))
			parameters, ok := dialect.Rendition(s)
			extended := strings.HasPrefix(parameters, "38;5;") || strings.HasPrefix(parameters, "48;5;")
			if !plain || !ok || parameters == "" || len(parameters) > len(spelling{}.bytes) || strings.Contains(parameters, ";") && !extended {
				return false
			}
		}
	}
	return true
}

func (k *colors) count() int {
	if k.rgb {
		return allColors
	}
	return k.palette
}

// fit returns the colour that the terminal has for c.
func (k *colors) fit(c color.Color) color.Color {
	if _, _, _, isColor := c.RGB(); !k.rgb || !isColor {
		return c.Nearest(k.palette)
	}
	// Only the first sixteen are the same in every palette.
	if n, indexed := c.Index(); indexed && n >= min(k.palette, 16) && k.palette < 256 {
		r, g, b, _ := c.RGB()
		return color.RGB(r, g, b)
	}
	return c
}

// fitPair fits two colours so that text stays legible where the terminal has few.
func (k *colors) fitPair(fg, bg color.Color) (fitFG, fitBG color.Color) {
	fitFG, fitBG = k.fit(fg), k.fit(bg)
	if k.noBackground {
		if fitFG == color.Black && bg != color.Default {
			fitFG = color.Default // it would vanish without its background
		}
		return fitFG, color.Default
	}
	// Nearest makes a dark grey white, lest text in it vanish. Behind text it should stay dark.
	if r, g, b, _ := bg.RGB(); fitBG == color.White && max(r, g, b) < 0x80 {
		fitBG = color.Black
	}
	if fitFG != fitBG || fg == bg || fitFG == color.Default || k.count() > 16 {
		return fitFG, fitBG
	}
	contrast := color.Black
	if fitBG == color.Black {
		contrast = k.fit(color.White)
	}
	if fitFG == fg {
		return fitFG, contrast
	}
	return contrast, fitBG
}

// number returns what set takes for a palette index.
func (k *colors) number(c color.Color) int {
	n, _ := c.Index()
	if k.setf {
		return palette.Setf(n)
	}
	return n
}

// send appends the sequence for a fitted colour other than Default.
func (k *colors) send(out *terminfo.Output, p plane, c color.Color) {
	if _, indexed := c.Index(); indexed {
		k.set[p].Send(out, 1, k.number(c))
		return
	}
	r, g, b, _ := c.RGB()
	switch value := int(r)<<16 | int(g)<<8 | int(b); {
	case k.direct && value >= k.palette: // below that, the number would be read as an index
		k.set[p].Send(out, 1, value)
	case k.direct && !k.mergeable:
		k.set[p].Send(out, 1, value|1<<8) // one step of green, too little to see, lifts the number above the indexes
	case k.setRGB[p].Present():
		k.setRGB[p].Send(out, 1, int(r), int(g), int(b))
	default:
		out.Bytes = append(out.Bytes, dialect.CSI...)
		out.Bytes = append(out.Bytes, [...]string{dialect.ForegroundRGB, dialect.BackgroundRGB}[p]...)
		out.Bytes = append(appendRGB(out.Bytes, c, ';'), 'm')
	}
}
