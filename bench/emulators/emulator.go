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
}

// A setup is what a program knows of the terminal that it runs in. Every workload is played in each.
type setup struct {
	term    string
	env     []string
	margins bool // the entry is given left and right margins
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
	if !s.margins {
		return changes
	}
	return strings.TrimSuffix(marginCapabilities+", "+changes, ", ")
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
	return []emulator{
		{"xterm.js", []setup{borrowed}, &dumpFormat{request: mediaCopy, attrs: all}},
		{"vte", []setup{borrowed, {term: "vte-256color", env: rgb}}, &dumpFormat{request: mediaCopy, attrs: attr.Strike}},
		{
			"xterm", []setup{{term: "xterm-256color"}, {term: "xterm-256color", margins: true}},
			&dumpFormat{request: mediaCopy, attrs: all, omitsSGR: true},
		},
		{
			// The request is wrapped, so that screen hands it to the xterm in which it runs.
			"screen", []setup{{term: "screen-256color", env: inScreen}, {term: "screen.xterm-256color", env: inScreen}},
			&dumpFormat{request: "\x1bP" + mediaCopy + "\x1b\\", attrs: all &^ attr.Strike, omitsSGR: true},
		},
		{"kitty", []setup{{term: "xterm-kitty", env: rgb}, borrowed}, &dumpFormat{request: mediaCopy, attrs: all}},
		{
			"ghostty", []setup{{term: "xterm-ghostty", env: rgb}, borrowed, {term: "xterm-ghostty", env: rgb, margins: true}},
			&dumpFormat{request: mediaCopy, attrs: all &^ styledUnderlines, paletteAsRGB: true},
		},
		{
			"tmux", []setup{{term: "tmux-256color", env: inTmux}, {term: "screen-256color", env: inTmux}},
			&dumpFormat{request: mediaCopy, attrs: all},
		},
		{"konsole", []setup{borrowed}, nil},
		{"alacritty", []setup{{term: "alacritty", env: rgb}}, nil},
		{"urxvt", []setup{{term: "rxvt-unicode-256color"}}, nil},
	}
}

// chooseEmulators returns those in a list with commas between, or all if the list is empty.
func chooseEmulators(list string) ([]emulator, error) {
	all := emulators()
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
	stop()
}
