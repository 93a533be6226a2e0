package dialect

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// An identity is who a terminal is, and what that proves.
type identity struct {
	name string

	parsesAll    bool // it ignores any query that it does not know
	wholeXterm   bool // it has rep, cbt, indn and rin
	rgb          bool // it takes 24-bit colours
	underlines   bool // it takes styled and coloured underlines
	rewraps      bool // it rewraps its lines when it is resized
	badMargins   bool // it says that it has left and right margins, but does not always keep within them
	isZellij     bool
	placeholders bool // it has kitty's graphics, with Unicode placeholders
	badSixel     bool // it lists sixel, but an image spoils the cells around it
	// insertErasesHistory is as in Limits.
	insertErasesHistory bool
	// losesUnderlines says that a styled underline vanishes if the terminal around it is not known to have them.
	losesUnderlines bool
	// passesForScreen says that it goes by GNU screen's names without having its faults. It repeats only ASCII.
	passesForScreen bool
	relays          bool // see Answers.RelaysBackground
}

var xtermJS = identity{name: "xterm.js", rewraps: true, parsesAll: true, wholeXterm: true, rgb: true}

// Name returns the terminal's name and perhaps its version, or "" if the answers do not show who it is.
func (a Answers) Name() string { return a.identify().name }

func (a Answers) identify() identity {
	who := a.byModel()
	if text := strings.Map(printable, a[Version]); text != "" {
		named := byName(text)
		named.name, named.badMargins = text, named.badMargins || who.badMargins
		return named
	}
	return who
}

func printable(r rune) rune {
	if !unicode.IsPrint(r) {
		return -1
	}
	return r
}

// byName reads XTVERSION's text, which is "name(version)" or "name version". Each version below is one
// from which the terminal is known to have the feature; an earlier one may have it too.
func byName(text string) identity {
	if strings.HasPrefix(text, xtermJS.name) { // after 6.0
		return xtermJS
	}
	text = strings.Replace(text, " next-", " ", 1) // a tmux built between releases names the coming one
	fields := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ().-", r) })
	if len(fields) == 0 {
		return identity{}
	}
	var version []int
	for _, field := range fields[1:] {
		n, _ := strconv.Atoi(strings.TrimRightFunc(field, unicode.IsLetter)) // 0 if it is no number
		version = append(version, n)
	}
	since := func(first ...int) bool { return slices.Compare(version, first) >= 0 }
	switch strings.ToLower(fields[0]) {
	case "xterm":
		return identity{wholeXterm: true, rgb: true}
	case "kitty":
		return identity{rewraps: true, wholeXterm: true, rgb: true, underlines: true, placeholders: since(0, 28)}
	case "ghostty", "vte":
		return identity{rewraps: true, wholeXterm: true, rgb: true, underlines: true}
	case "foot":
		return identity{wholeXterm: true, rgb: true, underlines: since(1, 18), insertErasesHistory: true}
	case "konsole":
		return identity{wholeXterm: since(22, 12), rgb: true, underlines: since(22, 12), badSixel: true}
	case "tmux": // It turns colours into what the terminal around it has, and before 3.6 underlines too.
		return identity{passesForScreen: true, rewraps: true, rgb: true, underlines: !since(3, 6), losesUnderlines: since(3, 6)}
	case "zellij":
		return identity{isZellij: true, rewraps: true}
	case "iterm2", "mintty", "wezterm":
		return identity{rgb: true, underlines: true}
	case "swiftterm":
		return identity{badMargins: true}
	}
	return identity{}
}

// byModel knows the terminals that have no XTVERSION by the numbers of DA1 and DA2. Many emulators
// borrow a DEC model's number, so only a combination that is one emulator's own counts.
func (a Answers) byModel() identity {
	level, model, version := a.number(Attributes, 0), a.number(Model, 0), a.number(Model, 1)
	switch {
	case model == 'S':
		return identity{name: "GNU screen", relays: true}
	case model == 'U':
		return identity{name: "rxvt-unicode"}
	case model == 0 && version == 276 && level == 1:
		return xtermJS
	case model == 65 && version == 20:
		return identity{name: "SwiftTerm", badMargins: true}
	case model == 65 && level == 65 && 5400 <= version && version < 10000: // 0.54 is 5400
		return identity{name: "VTE", rewraps: true, wholeXterm: true, rgb: true, underlines: true}
	case model == 0 && level == levelVT102 && version >= 1700 && a.number(Model, 2) == 1: // 1700 is release 0.11
		return identity{name: "Alacritty", parsesAll: true, wholeXterm: true, rgb: true, underlines: true}
	}
	return identity{}
}
