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
// Where a change of attribute would take up a column or outlive its text (xmc, xhp, xt) there are none.
func Supported(e *terminfo.Entry, colored bool) Attr {
	if dialect.HasCookies(e) {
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
	if has("uc") {
		set |= Underline
	}
	if ncv, ok := e.Num("ncv"); ok && colored {
		set &^= Attr(ncv) & (1<<sgrParameters - 1)
		if ncv&ncvItalic != 0 {
			set &^= Italic
		}
	}
	if has("Smulx") && set&Underline != 0 {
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
