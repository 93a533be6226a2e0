package dialect

// This file tells how a terminal keeps attributes if it does not keep them with each character.

import (
	"strings"

	"github.com/curses/curses/terminfo"
)

// Cookies describes a terminal on which a string that turns a mode on or off stores a marker in the row.
// The marker governs the cells from there to the next marker. The manuals call it a magic cookie.
type Cookies struct {
	Present bool
	Width   int // the blank columns that a marker takes, perhaps 0
	Removal Removal
	// Spills is set if a marker may govern the rows below its own as well. That is ruled out only for an
	// entry that has xhp and no xmc.
	Spills bool
	// Lines and Colors are set if the alternate character set, or a colour, is chosen by a marker too.
	Lines, Colors bool
}

// A Removal is what it takes to get rid of a marker. Clearing the screen always does.
type Removal uint8

// The removals, from the least trouble to the most.
const (
	ByTyping   Removal = iota // a character typed in its place
	ByErasing                 // el
	ByDeleting                // deleting its line
)

// CookiesOf reads xmc, xhp and xt. The flag xt says only how markers are removed, and not that there are any.
func CookiesOf(e *terminfo.Entry) Cookies {
	width, spills := e.Num("xmc")
	if !spills && !e.Flag("xhp") {
		return Cookies{}
	}
	c := Cookies{Present: true, Width: max(width, 0), Spills: spills}
	switch {
	case e.Flag("xt"):
		c.Removal = ByDeleting
	case e.Flag("xhp") || c.Width == 0:
		c.Removal = ByErasing
	}
	// A string that holds the marker which ends a highlight must store a marker too.
	for _, name := range [...]string{"rmso", "sgr0"} {
		if marker := Undelayed(e, name); marker != "" {
			c.Lines = c.Lines || strings.Contains(Undelayed(e, "smacs"), marker) || strings.Contains(Undelayed(e, "rmacs"), marker)
			c.Colors = c.Colors || Undelayed(e, "op") == marker
		}
	}
	c.Colors = c.Colors || c.Width == 0
	return c
}

// Permanent reports whether the terminal has no way to get rid of a marker, so that none may be stored.
func (c Cookies) Permanent(e *terminfo.Entry) bool {
	has := func(name string) bool { return Undelayed(e, name) != "" }
	switch c.Removal {
	case ByErasing:
		return !has("clear") && !has("el")
	case ByDeleting:
		return !has("clear") && (!has("dl1") && !has("dl") || !has("il1") && !has("il"))
	}
	return false
}

// Toggles reports whether the string that turns a mode on is also the one that turns it off.
func Toggles(e *terminfo.Entry, on, off string) bool {
	s := Undelayed(e, on)
	return s != "" && s == Undelayed(e, off)
}

// Undelayed returns a capability up to its first delay, or "" if the entry lacks it. One that starts with
// a delay is returned whole.
func Undelayed(e *terminfo.Entry, name string) string {
	s, _ := e.Str(name)
	if bytes, _, _ := strings.Cut(s, "$<"); bytes != "" {
		return bytes
	}
	return s
}
