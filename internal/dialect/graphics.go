package dialect

// This file chooses how a terminal is sent images.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

// A Graphics is a way to show images. Its text is a value of the extended capability Images.
type Graphics string

// The ways.
const (
	Blocks Graphics = "blocks"
	Sixel  Graphics = "sixel"
	Kitty  Graphics = "kitty"
)

// The extended capabilities that concern images.
const (
	imagesName      = "Images"
	hasSixelName    = "Sxl" // tmux's flag for a terminal that has sixel
	sixelColorsName = "SixelColors"
	sixelSideName   = "SixelSize"
)

// GraphicsOf returns the way for a terminal. knowsCell says whether the size of its cells is known. Without that a
// sixel image could run over text, so it is sent only if the entry insists.
func GraphicsOf(e *terminfo.Entry, env []string, knowsCell bool) Graphics {
	if chosen, _ := e.Str(imagesName); chosen != "" {
		return Graphics(chosen)
	}
	isSet := func(name string) bool { return locale.Getenv(env, name) != "" }
	if knowsCell && claimsSixel(e) && !slices.ContainsFunc(nestingVariables, isSet) {
		return Sixel
	}
	return Blocks
}

// nestingVariables are set by the terminals that run inside another, and may go by its name.
var nestingVariables = []string{"TMUX", "STY", "ZELLIJ", "NVIM", "VIM_TERMINAL", "INSIDE_EMACS"}

func claimsSixel(e *terminfo.Entry) bool {
	named := emulatorOf(e, nil)
	return e.Flag(hasSixelName) || named == "foot" || named == "mlterm"
}

// CheckGraphics returns an error if an entry chooses a way that does not exist.
func CheckGraphics(e *terminfo.Entry) error {
	if way := GraphicsOf(e, nil, false); way != Blocks && way != Sixel && way != Kitty {
		return fmt.Errorf("the capability %s is %q, but must be %s, %s or %s", imagesName, string(way), Blocks, Sixel, Kitty)
	}
	return nil
}

// SixelLimits are what one sixel image may have.
type SixelLimits struct {
	Colors int
	Side   int // in pixels, both across and down
	// Opaque is set if the pixels that an image leaves out get the terminal's own background and not their cell's,
	// as in mlterm.
	Opaque bool
}

// usualSixelLimits hold of a terminal that does not tell its own. The size is xterm's.
var usualSixelLimits = SixelLimits{Colors: 256, Side: 1000}

// maxSixelSide is more than any screen has.
const maxSixelSide = 1 << 14

// SixelLimitsOf returns those of a terminal.
func SixelLimitsOf(e *terminfo.Entry, env []string) SixelLimits {
	l := usualSixelLimits
	l.Opaque = isMlterm(e, env)
	if colors, _ := e.Num(sixelColorsName); colors > 0 {
		l.Colors = colors
	}
	if side, _ := e.Num(sixelSideName); side > 0 {
		l.Side = min(side, maxSixelSide)
	}
	return l
}

// listsSixel reports whether DA1 has sixel among the features that follow the terminal's level.
func (a Answers) listsSixel() bool {
	return a.number(Attributes, 0) >= firstLevel && slices.Contains(strings.Split(a[Attributes], ";")[1:], "4")
}

// graphicsQueries returns what is worth asking about images.
func (a Answers) graphicsQueries() []Query {
	if a.listsSixel() {
		return []Query{CellPixels, SixelColors, SixelSize}
	}
	return []Query{CellPixels}
}

// CellPixels returns the size of a cell in pixels. It is less than 1 if the terminal has not said.
func (a Answers) CellPixels() (width, height int) {
	return a.number(CellPixels, 1), a.number(CellPixels, 0)
}

// graphicsFields returns the part of Amendments that concerns images.
func (a Answers) graphicsFields(e *terminfo.Entry, who identity) (fields []string) {
	if chosen, _ := e.Str(imagesName); chosen != "" && chosen != string(Sixel) {
		return nil
	}
	// A multiplexer lists sixel whatever the terminal around it has.
	hasSixel := a.listsSixel() && !who.passesForScreen && !who.isZellij && !who.badSixel
	switch {
	case who.placeholders:
		return []string{imagesName + "=" + string(Kitty)}
	case !hasSixel && claimsSixel(e):
		return []string{imagesName + "=" + string(Blocks)}
	case !hasSixel:
		return nil
	case !claimsSixel(e):
		fields = append(fields, hasSixelName)
	}
	// Each answer has a status, which is 0 for success, and then its numbers.
	limits := SixelLimitsOf(e, nil)
	if colors := a.number(SixelColors, 1); a.number(SixelColors, 0) == 0 && 0 < colors && colors < limits.Colors {
		fields = append(fields, fmt.Sprint(sixelColorsName, "#", colors))
	}
	if side := min(a.number(SixelSize, 1), a.number(SixelSize, 2)); a.number(SixelSize, 0) == 0 && 0 < side && side < limits.Side {
		fields = append(fields, fmt.Sprint(sixelSideName, "#", side))
	}
	return fields
}
