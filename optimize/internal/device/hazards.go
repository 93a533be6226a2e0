package device

// This file withholds the capabilities that another part of the same entry makes unsafe, or a multiplexer,
// so that the rest of the engine need not know why it lacks them.

import (
	"slices"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// withoutHazards returns e without its unsafe capabilities. For most terminals that is e itself.
func withoutHazards(e *terminfo.Entry, env []string) *terminfo.Entry {
	names := slices.Concat(markerHazards(e), toggleHazards(e), dialect.Withheld(e, env))
	if len(names) == 0 {
		return e
	}
	safe, _ := e.With(dialect.Cancel(names)) // the fields are well formed
	return safe
}

// markerHazards names the capabilities that would store, part or pass over markers behind the engine's back.
func markerHazards(e *terminfo.Entry) (names []string) {
	cookies := dialect.CookiesOf(e)
	if !cookies.Present {
		return nil
	}
	// Setting a colour to erase in may store a marker, and scrolling part of a row would part two markers.
	names = append(names, "bce", "Enmg")
	if cookies.Colors && cookies.Permanent(e) {
		names = append(names, "colors")
	}
	if cookies.Width == 0 {
		return names
	}
	if cookies.Colors {
		names = append(names, "ncv", "setab", "setb") // a marker holds one colour or attributes, and pen.Markers chooses
	}
	if cookies.Removal == dialect.ByDeleting && dialect.Undelayed(e, "cup") != "" {
		// The cursor cannot land on a marker, and these would take it over cells on the way to its goal.
		names = append(names, "cuu1", "cuu", "cud1", "cud", "cub1", "cub", "cuf1", "cuf", "hpa", "vpa")
	}
	return names
}

// toggleHazards names the modes whose two strings are the same. Once a frame is cut short, nothing brings
// such a mode to a known state. Insert mode is kept if it is the only way to insert.
func toggleHazards(e *terminfo.Entry) (names []string) {
	for _, mode := range [...][2]string{{"smir", "rmir"}, {"smam", "rmam"}, {"smacs", "rmacs"}} {
		needed := mode[0] == "smir" && dialect.Undelayed(e, "ich1") == "" && dialect.Undelayed(e, "ich") == ""
		if dialect.Toggles(e, mode[0], mode[1]) && !needed {
			names = append(names, mode[:]...)
		}
	}
	if dialect.Toggles(e, "smacs", "rmacs") {
		names = append(names, "acsc")
	}
	return names
}
