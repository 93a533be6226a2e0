// Package tcellcore is what the adapters for tcell 2 and tcell 3 share. It imports neither: an adapter describes its
// tcell in a [Version], embeds the [Screen], and adds the methods whose types only it can name.
//
// This is a module of its own, and no part of the root module. Programs upgrade modules separately, so it uses only
// the root's exported names, and its own exported names stay as they are for the sake of older adapters.
package tcellcore

import (
	"iter"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A Version is one version of tcell. S is its Style, whose zero value is the default, and E is its Event.
type Version[S comparable, E any] struct {
	Styles Styles[S]
	Ruler  Ruler
	Events Events[E]

	Fallbacks map[rune]string // tcell.RuneFallbacks
	Keyboard  screen.Reports  // what this version asks of the keyboard
}

// Styles reads a version's styles.
type Styles[S comparable] interface {
	// Convert returns how a style looks. On a terminal without colours tcell reverses dark text, since otherwise
	// a selection that only its colours mark would not be seen.
	Convert(s S, monochrome bool) window.Style
	// KeepsColor reports whether a style leaves one of a cell's colours as it is.
	KeepsColor(s S) bool
	// WithColorsOf replaces each such colour of s by that of old.
	WithColorsOf(s, old S) S
}

// A Ruler measures text as a version does. The Screen makes one call at a time.
type Ruler interface {
	// Cut returns how many bytes of s Put takes for one cell.
	Cut(s string) (size int)
	// Measure returns what a cell holds after SetContent with the runes of s, and the width that Put gives for that.
	Measure(s string) (text string, width int)
	// Padded reports whether programs may measure text as wider than the version does, and fill the rest with spaces.
	Padded() bool
}

// Events makes a version's events.
type Events[E any] interface {
	// Key reports false for a key that the version has no name for.
	Key(Key) (E, bool)
	// Mouse may use held to remember which buttons are down. It starts as 0.
	Mouse(m input.Mouse, held *int) E
	// Pasted returns the keys that stand for a terminal's text between the two marks of a paste.
	Pasted(text string, terminal *terminfo.Entry) iter.Seq[Key]
	Paste(start bool) E
	Focus(focused bool) E
	Clipboard(data []byte) E
	Resize(width, height int) E
	Error(error) E
}

// A Color is the Color of any version.
type Color interface {
	~uint32 | ~uint64
	Valid() bool
	RGB() (r, g, b int32)
	Hex() int32
}

// ConvertColor converts a colour. first is the version's colour for index 0 of the palette.
func ConvertColor[C Color](c, first C) color.Color {
	const paletteSize = 256
	if c >= first && c-first < paletteSize {
		return color.Index(int(c - first))
	}
	if r, g, b := c.RGB(); r >= 0 {
		return color.RGB(uint8(r), uint8(g), uint8(b))
	}
	return color.Default
}

// underlines is in the order of tcell's UnderlineStyle.
var underlines = [...]attr.Attr{attr.Normal, attr.Underline, attr.DoubleUnderline, attr.CurlyUnderline, attr.DottedUnderline, attr.DashedUnderline}

// Underline converts an UnderlineStyle. One that tcell does not define is a plain line, as it is there.
func Underline(style int) attr.Attr {
	if style < 0 || style >= len(underlines) {
		return attr.Underline
	}
	return underlines[style]
}
