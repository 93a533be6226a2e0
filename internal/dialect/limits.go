package dialect

import (
	"strings"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

// Genuine is the extended flag of an entry whose terminal is known to have all that the entry lists,
// though other emulators go by the same name.
const Genuine = "Genuine"

// Limits are the ways in which a terminal may fall short of its entry.
type Limits struct {
	NoRepeat        bool // rep may print nothing
	NoBackTab       bool // cbt may do nothing
	NoCountedScroll bool // indn and rin may do nothing
	MiscountsErase  bool // ech and el1 may stop short after a wide character, as in mlterm
	NoRGB           bool // a 24-bit colour would be read as five attributes
	NoColoredErase  bool // erased cells get the default background, whatever bce says
	// BoldOffEndsItalic is set if SGR 22 may also undo SGR 3, which is standout on such a terminal.
	BoldOffEndsItalic bool
	// JoinerTakesNext is set if a zero-width joiner may pull in the next character that is not ASCII,
	// wherever on the screen that is typed, as in tmux 3.3.
	JoinerTakesNext bool
	// SlipsOffPairs is set if the cursor may refuse to stop on the right half of a character above U+FFFF,
	// and land beside it, as in JediTerm, which keeps such a character as a pair of UTF-16 units.
	SlipsOffPairs bool
	// CountsUnits is set if every unit of UTF-16 takes a cell, even a mark's, as in JediTerm. It is set for st
	// too, which puts a mark into the cell after its letter.
	CountsUnits bool
	// ShowsFence is set if U+200E, which ends a run of right-to-left text, may be drawn as a symbol. Alacritty
	// and kitty take it from the font as they do a mark. Neither reorders a row, so neither needs it.
	ShowsFence bool
	// KeepsHalves is set if typing over one half of a wide character may leave the other half as a whole character,
	// which then spoils its neighbour, as in zellij.
	KeepsHalves bool
	// InsertErasesHistory is set if il takes the rows that it opens from the end of the terminal's history, and dl
	// adds rows to that, as in foot, which keeps its history and its screen in one ring.
	InsertErasesHistory bool
	// MaxString is the most bytes in a link, a title or another control string. A longer one may be
	// printed as text. It is 0 if the terminal prints them all.
	MaxString int
}

const (
	anyString = 1 << 30 // no limit
	// shortString fits the buffer of GNU screen, which is 256 bytes in old versions and 768 in 4.9.
	shortString = 240
)

// LimitsOf judges a terminal by its entry and its environment. fullXterm is the program's word that a
// terminal with xterm's name has all of xterm.
func LimitsOf(e *terminfo.Entry, env []string, fullXterm bool) Limits {
	l := Limits{MaxString: anyString}
	if Borrowed(e) && !fullXterm {
		l.NoRepeat, l.NoBackTab, l.NoCountedScroll, l.SlipsOffPairs = true, true, true, true
		l.CountsUnits = strings.Contains(locale.Getenv(env, "TERMINAL_EMULATOR"), "JediTerm")
	}
	named := emulatorOf(e, nil)
	l.CountsUnits = l.CountsUnits || named == "st" || named == "stterm"
	l.KeepsHalves = insideZellij(e, env)
	l.MiscountsErase = isMlterm(e, env)
	l.InsertErasesHistory = emulatorOf(e, env) == "foot"
	surely, perhaps := insideScreen(e, env)
	l.JoinerTakesNext = strings.HasPrefix(e.Name(), "tmux") || perhaps || locale.Getenv(env, "TMUX") != ""
	if perhaps {
		l.NoRepeat, l.BoldOffEndsItalic, l.MaxString = true, true, shortString
	}
	if surely {
		// GNU screen erases in colour only if told to, and then takes a name that says so.
		l.NoRGB, l.NoColoredErase = true, !strings.Contains(e.Name(), "bce")
	}
	// The variables show through a multiplexer, but a terminal also inherits those of the one that started it.
	has := func(name string) bool { return locale.Getenv(env, name) != "" }
	l.ShowsFence = named == "alacritty" || named == "kitty" || (has("ALACRITTY_WINDOW_ID") || has("KITTY_WINDOW_ID")) && !has("VTE_VERSION")
	// Emacs' term sets INSIDE_EMACS, and some users give it xterm's name for the sake of more colours.
	if strings.Contains(locale.Getenv(env, "INSIDE_EMACS"), ",term:") && !e.Flag(Genuine) {
		l.MaxString = 0
	}
	return l
}

// Borrowed reports whether the entry has xterm's name, which many emulators claim without having all
// that it lists.
func Borrowed(e *terminfo.Entry) bool {
	return strings.HasPrefix(e.Name(), "xterm") && !e.Flag(Genuine)
}

// insideScreen reports whether the terminal surely is GNU screen, and whether it may be.
// That has to be told from tmux, which often takes the same names. Screen sets STY, and it
// alone takes names such as screen.xterm. Whatever is started from either inherits its variables, so
// with both STY and TMUX only tmux's own name shows that tmux is the inner one.
func insideScreen(e *terminfo.Entry, env []string) (surely, perhaps bool) {
	name := e.Name()
	if e.Flag(Genuine) || strings.HasPrefix(name, "tmux") && locale.Getenv(env, "TMUX") != "" {
		return false, false
	}
	surely = ECMA(e) && locale.Getenv(env, "STY") != "" || strings.HasPrefix(name, "screen") && strings.Contains(name, ".")
	return surely, surely || strings.HasPrefix(name, "screen") && locale.Getenv(env, "TMUX") == ""
}

func isMlterm(e *terminfo.Entry, env []string) bool {
	return emulatorOf(e, nil) == "mlterm" || locale.Getenv(env, "MLTERM") != ""
}
