package attr

import (
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// switches names, for each attribute up to Strike, the capabilities that turn it on and off alone.
var switches = [...]struct{ on, off string }{
	{"smso", "rmso"}, {"smul", "rmul"}, {"rev", ""}, {"blink", ""}, {"dim", ""}, {"bold", ""},
	{"invis", ""}, {"prot", ""}, {"sitm", "ritm"}, {"smxx", "rmxx"},
}

const (
	sgrParameters   = 8
	ncvItalic       = 1 << 15
	underlineStyles = DoubleUnderline | CurlyUnderline | DottedUnderline | DashedUnderline
)

// Capabilities returns the names of the capabilities that turn one attribute on and off, such as
// "smul" and "rmul". A name is empty where terminfo has none.
func (a Attr) Capabilities() (on, off string) {
	for i, s := range switches {
		if a == 1<<i {
			return s.on, s.off
		}
	}
	return "", ""
}

// Supported returns the attributes that a terminal shows; if colored, on text that has a colour (ncv).
//
// Some old terminals keep attributes as markers in the row (xmc, xhp). They show those returned, but a
// highlight may begin or end a little off its place, where there is no blank for a marker to stand in.
func Supported(e *terminfo.Entry, colored bool) Attr {
	cookies := dialect.CookiesOf(e)
	if cookies.Permanent(e) {
		return Normal
	}
	has := func(name string) bool {
		s, _ := e.Str(name)
		return s != ""
	}
	var set Attr
	for i, s := range switches {
		if has(s.on) && (has(s.off) || has("sgr0") || has("sgr")) || i < sgrParameters && inSGR(e, i) {
			set |= 1 << i
		}
	}
	// Underlining one character at a time takes a step back, which cannot be made between two markers.
	if (has("uc") || e.Flag("ul")) && !cookies.Present {
		set |= Underline
	}
	if ncv, ok := e.Num("ncv"); ok && colored && (cookies.Width == 0 || !cookies.Colors) {
		set &^= Attr(ncv) & (1<<sgrParameters - 1)
		if ncv&ncvItalic != 0 {
			set &^= Italic
		}
	}
	if colored && cookies.Width > 0 && cookies.Colors {
		set &= Standout | Reverse | Invisible // a marker holds a colour or an attribute, and only these outrank the colour
	}
	if has("Smulx") && set&Underline != 0 && !cookies.Present {
		set |= underlineStyles
	}
	return set
}

// inSGR reports whether parameter i of sgr, from 0, makes a difference.
func inSGR(e *terminfo.Entry, i int) bool {
	args := []any{0, 0, 0, 0, 0, 0, 0, 0, 0}
	plain, err := e.Expand("sgr", args...)
	if err != nil {
		return false
	}
	args[i] = 1
	with, err := e.Expand("sgr", args...)
	return err == nil && with != plain
}
