package dialect

// A multiplexer is a terminal of its own. zellij passes on the TERM of the terminal around it, and users of tmux and
// GNU screen often do that by hand. The entry then lists what the multiplexer lacks.

import (
	"slices"
	"strings"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

var (
	// marginNames are left and right margins, which no multiplexer has.
	marginNames = []string{"Enmg", "Dsmg", "Cmg", "Clmg"}
	// zellijFaults are the capabilities that zellij gets wrong. Its el colours the wrong cells if the row has a wide
	// character, or ends before the cursor.
	zellijFaults = []string{"bce"}
)

// Withheld returns those capabilities of an entry that must not be used, because env shows a multiplexer between
// the program and the terminal. A terminal that was only started from one has its variables too, and so loses
// a little, unless it has said who it is.
func Withheld(e *terminfo.Entry, env []string) []string {
	var names []string
	if inScreen, _ := insideScreen(e, env); inScreen {
		names = append(names, "Smulx", "Setulc") // GNU screen 4 reads no parameters with colons
		names = append(names, marginNames...)
	}
	if insideZellij(e, env) {
		names = slices.Concat(names, marginNames, zellijFaults)
	}
	if locale.Getenv(env, "TMUX") != "" && !e.Flag(Genuine) {
		names = append(names, marginNames...)
	}
	if locale.Getenv(env, "TERM_PROGRAM") == "tmux" && byName("tmux "+locale.Getenv(env, "TERM_PROGRAM_VERSION")).losesUnderlines {
		names = append(names, underlineStylesOf(e)...)
	}
	return listedOf(e, names)
}

func insideZellij(e *terminfo.Entry, env []string) bool {
	return locale.Getenv(env, "ZELLIJ") != "" && ECMA(e) && !e.Flag(Genuine)
}

// underlineStylesOf returns what to take out of an entry so that styled underlines become plain ones. That is
// nothing if it has the flag Su, which says that the terminal around the multiplexer has them.
func underlineStylesOf(e *terminfo.Entry) []string {
	if e.Flag("Su") {
		return nil
	}
	return []string{"Smulx"}
}

// listedOf returns those of some capabilities that an entry has.
func listedOf(e *terminfo.Entry, names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		value, _ := e.Str(name)
		return value == "" && !e.Flag(name)
	})
}

// Cancel returns the fields that take capabilities out of an entry, in terminfo's source syntax.
func Cancel(names []string) string { return strings.Join(names, "@, ") + "@" }
