package dialect

import (
	"strings"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
)

// Reflows is the extended flag of an entry whose terminal is known to rewrap its lines when it is resized.
const Reflows = "Reflows"

// Index goes down a row, and scrolls from the bottom one. Unlike LF, no line adds a carriage return to it.
const Index = "\x1bD"

// A Reflow is what a terminal does with lines that have become too long for it. The zero Reflow stands for
// one that cuts them, as xterm does, or of which that is not known.
type Reflow struct {
	Rewraps bool
	// RewrapsCursorLine is set if it does so with the cursor's line too, and keeps the cursor on its character.
	RewrapsCursorLine bool
	// CursorIsText is set if that line reaches at least to the cursor, even over blanks.
	CursorIsText bool
	// CursorLags is set if a cursor whose character comes to start a row stays at the end of the row before, as in zellij.
	CursorLags bool
	// CursorSlips is set if the cursor may end up lower in the text when lines below it are rewrapped.
	CursorSlips bool
	// CursorRises is set if any resize takes the cursor to the end of the line above, where that fills its last row.
	// Neovim does so from 0.10 on. Earlier versions cut lines, and nothing in the environment tells them apart.
	CursorRises bool
	// BacksOverWraps is set if a backspace goes from the first column to the row above just where a line has
	// wrapped. tmux needs that: it rewraps cells that were erased too, so a line's rows cannot be worked out.
	BacksOverWraps bool
	// KeepsWraps is set if nothing parts a row from the one that it has wrapped into. It is GNU screen,
	// whose backspace goes from the first column to the row above, wrapped or not.
	KeepsWraps bool
}

// ReflowOf judges a terminal by its entry and its environment. To take one that cuts for one that rewraps would
// erase the user's history, and the opposite mistake only leaves a stale row. So it claims only what is well shown.
func ReflowOf(e *terminfo.Entry, env []string) Reflow {
	r := reflowOfEmulator(e, env)
	// zellij passes on the name and the variables of the terminal around it, so only what holds of both is claimed.
	r.CursorLags = r.RewrapsCursorLine && locale.Getenv(env, "ZELLIJ") != ""
	return r
}

func reflowOfEmulator(e *terminfo.Entry, env []string) Reflow {
	switch emulatorOf(e, env) {
	case "tmux":
		return Reflow{BacksOverWraps: true}
	case "gnu screen":
		return Reflow{Rewraps: true, RewrapsCursorLine: true, CursorIsText: true, KeepsWraps: true}
	case "screen", "vte", "ghostty", "foot", "zellij": // the first may be GNU screen or tmux
		return Reflow{Rewraps: true, RewrapsCursorLine: true}
	case "kitty":
		return Reflow{Rewraps: true, RewrapsCursorLine: true, CursorSlips: true}
	case "vscode":
		return Reflow{Rewraps: true, CursorSlips: true}
	case "nvim":
		return Reflow{CursorRises: true}
	case "alacritty", "wezterm", "iterm.app", "apple_terminal":
		return Reflow{Rewraps: true}
	}
	return Reflow{Rewraps: e.Flag(Reflows)}
}

// emulatorOf returns a terminal's name in small letters, or "" if it cannot be told.
func emulatorOf(e *terminfo.Entry, env []string) string {
	has := func(name string) bool { return locale.Getenv(env, name) != "" }
	family, _, _ := strings.Cut(strings.TrimPrefix(e.Name(), "xterm-"), "-")
	family, _, _ = strings.Cut(family, ".")
	inScreen, _ := insideScreen(e, env)
	switch {
	case !ECMA(e):
		return ""
	case inScreen && family == "screen" && !has("TMUX"):
		return "gnu screen"
	case inScreen && (family == "screen" || family == "tmux"):
		return "screen"
	case family == "screen" && (has("TMUX") || e.Flag(Genuine)):
		return "tmux"
	case !strings.HasPrefix(e.Name(), "xterm"), family == "kitty", family == "ghostty":
		return family
	// A terminal inherits the variables of the one that it was started from, so those that cut are ruled out first.
	case has("NVIM"):
		return "nvim"
	case inScreen, has("XTERM_VERSION"), has("INSIDE_EMACS"), has("VIM_TERMINAL"):
		return ""
	case has("TMUX"):
		return "tmux"
	case has("TERM_PROGRAM"):
		return strings.ToLower(locale.Getenv(env, "TERM_PROGRAM"))
	case has("VTE_VERSION"):
		return "vte"
	case has("KITTY_WINDOW_ID"):
		return "kitty"
	case has("ALACRITTY_WINDOW_ID"):
		return "alacritty"
	case has("ZELLIJ"):
		return "zellij"
	}
	return ""
}

// DrawsInline reports whether a few rows of a terminal can be drawn and erased without knowing where on the
// screen they are.
func DrawsInline(e *terminfo.Entry) bool {
	has := func(names ...string) bool {
		for _, name := range names {
			if s, _ := e.Str(name); s != "" && s[0] != ' ' { // a space for cuf1 erases what it passes
				return true
			}
		}
		return false
	}
	removal := CookiesOf(e).Removal
	if removal == ByDeleting || !has("el") && (removal == ByErasing || e.Flag("db")) {
		return false // markers, or old text that scrolls in from memory, could not be erased
	}
	// A terminal without cup is drawn on in such a way that typing a cell again can stand for a step right.
	return has("cr") && has("cuu1", "cuu") && has("cud1", "cud") && (has("cuf1", "cuf", "hpa") || !has("cup"))
}
