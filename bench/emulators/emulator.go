package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/curses/curses/attr"
)

// An emulator is a terminal that the kit can run.
type emulator struct {
	name   string // of its adapter too
	setups []setup
	dump   *dumpFormat // nil if it cannot print its screen, and is compared by pixels

	probed   string // the start of the name that Probe should learn
	mute     bool   // its adapter answers no queries
	reorders bool   // it turns right-to-left text round, and is given only that
}

// A setup is what a program knows of the terminal that it runs in. Every workload is played in each.
type setup struct {
	term    string
	env     []string
	margins bool   // the entry is given left and right margins
	without string // takes capabilities out of the entry, because of a known fault
	// plainUnderlines is set if the styled underlines that the entry lists should come as plain ones.
	plainUnderlines bool
}

// marginCapabilities are left and right margins, as xterm has them.
const marginCapabilities = `Enmg=\E[?69h, Dsmg=\E[?69l, Cmg=\E[%i%p1%d;%p2%ds, Clmg=\E[s`

func (s setup) String() string {
	if s.margins {
		return "TERM=" + s.term + " with margins"
	}
	return "TERM=" + s.term
}

// capabilities returns Config.Capabilities, in which the user's changes have the last word.
func (s setup) capabilities(changes string) string {
	if s.without != "" {
		changes = s.without + ", " + changes
	}
	if s.margins {
		changes = marginCapabilities + ", " + changes
	}
	return strings.TrimSuffix(changes, ", ")
}

// emulators lists them all.
func emulators() []emulator {
	const (
		trueColor = "COLORTERM=truecolor"
		mediaCopy = "\x1b[i"
		all       = ^attr.Normal
	)
	rgb := []string{trueColor}
	// GNU screen has no 24-bit colour, but passes on the COLORTERM of the terminal around it.
	inScreen := []string{"STY=4242.pts-0.host", "WINDOW=0", trueColor}
	inTmux := []string{"TMUX=/tmp/tmux-1000/default,4242,0", "TMUX_PANE=%0", trueColor}
	borrowed := setup{term: "xterm-256color", env: rgb}
	inTmux36 := append([]string{"TERM_PROGRAM=tmux", "TERM_PROGRAM_VERSION=3.6a"}, inTmux...)
	inZellij := []string{"ZELLIJ=0", trueColor}
	whole := &dumpFormat{request: mediaCopy, attrs: all}
	return []emulator{
		{name: "xterm.js", probed: "xterm.js", setups: []setup{borrowed}, dump: whole},
		{
			name: "vte", probed: "VTE", setups: []setup{borrowed, {term: "vte-256color", env: rgb}},
			dump: &dumpFormat{request: mediaCopy, attrs: attr.Strike},
		},
		{
			name: "xterm", probed: "XTerm", setups: []setup{{term: "xterm-256color"}, {term: "xterm-256color", margins: true}},
			dump: &dumpFormat{request: mediaCopy, attrs: all, omitsSGR: true},
		},
		{
			name: "screen", probed: "GNU screen",
			setups: []setup{{term: "screen-256color", env: inScreen}, {term: "screen.xterm-256color", env: inScreen}},
			// The request is wrapped, so that screen hands it to the xterm in which it runs.
			dump: &dumpFormat{request: "\x1bP" + mediaCopy + "\x1b\\", attrs: all &^ attr.Strike, omitsSGR: true},
		},
		{name: "kitty", probed: "kitty", setups: []setup{{term: "xterm-kitty", env: rgb}, borrowed}, dump: whole},
		{
			name: "ghostty", mute: true,
			setups: []setup{{term: "xterm-ghostty", env: rgb}, borrowed, {term: "xterm-ghostty", env: rgb, margins: true}},
			dump:   &dumpFormat{request: mediaCopy, attrs: all &^ styledUnderlines, paletteAsRGB: true},
		},
		{
			name: "tmux", probed: "tmux 3.3", dump: whole,
			setups: []setup{{term: "tmux-256color", env: inTmux}, {term: "screen-256color", env: inTmux}},
		},
		{
			name: "tmux-3.6", probed: "tmux 3.6", dump: whole,
			setups: []setup{{term: "tmux-256color", env: inTmux36, plainUnderlines: true}, {term: "xterm-ghostty", env: inTmux36, margins: true}},
		},
		{
			// zellij passes on the TERM of the terminal around it.
			// Whatever it was sent, it ends underlines, bold and dim wherever one of the last two ends.
			name: "zellij", probed: "Zellij", dump: &dumpFormat{request: mediaCopy, attrs: all &^ (underlines | attr.Bold | attr.Dim), nested: true, dropsMarks: true},
			setups: []setup{{term: "xterm-256color", env: inZellij}, {term: "xterm-ghostty", env: inZellij, margins: true}},
		},
		{
			name: "nvim", probed: "libvterm", setups: []setup{{term: "xterm-256color", env: []string{"NVIM=/run/nvim", trueColor}}},
			dump: &dumpFormat{request: mediaCopy, attrs: all, nested: true},
		},
		{name: "vte-window", probed: "VTE", setups: []setup{borrowed}, reorders: true},
		{name: "konsole", probed: "Konsole", setups: []setup{borrowed}},
		{name: "alacritty", probed: "Alacritty", setups: []setup{{term: "alacritty", env: rgb}}},
		{name: "urxvt", probed: "rxvt-unicode", setups: []setup{{term: "rxvt-unicode-256color"}}},
		{name: "foot", probed: "foot", setups: []setup{{term: "foot", env: rgb}}},
		{name: "st", setups: []setup{{term: "st-256color"}}},
		// PuTTY dims the background too, so a space typed in dim text differs from an erased cell.
		{name: "pterm", setups: []setup{{term: "xterm-256color", without: "dim@, sgr@"}, {term: "putty-256color"}}},
	}
}

// isWatched reports whether the emulator is seen from outside, by its pixels or through another terminal. It then takes
// seconds to be sure of a wrong frame. A cluster of disputed width would spoil the cells beside it, as its glyph reaches
// into them, or the other terminal gives it another width.
func (e emulator) isWatched() bool { return e.dump == nil || e.dump.nested }

// chooseEmulators returns those in a list with commas between, or all if the list is empty.
func chooseEmulators(all []emulator, list string) ([]emulator, error) {
	if list == "" {
		return all, nil
	}
	var known []string
	for _, e := range all {
		known = append(known, e.name)
	}
	names := strings.Split(list, ",")
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("no emulator is called %q; there are %s", name, strings.Join(known, ", "))
		}
	}
	return slices.DeleteFunc(all, func(e emulator) bool { return !slices.Contains(names, e.name) }), nil
}

// A viewer is a running emulator, and a way to see its screen.
type viewer interface {
	// show sends bytes, and returns where the cursor is then and how the screen differs from want.
	// The fault is empty if it does not.
	show(sent string, want grid) (cursor position, fault string, err error)
	// terminal returns the emulator that gets the library's bytes.
	terminal() *adapter
	stop()
}
