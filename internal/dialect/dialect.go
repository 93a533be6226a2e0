// Package dialect is the one place that knows more about terminals than their entries say.
// It judges by an entry's own strings which standard the terminal follows.
package dialect

import (
	"strings"

	"github.com/curses/curses/terminfo"
)

// CSI starts a control sequence of ECMA-48.
const CSI = "\x1b["

// MaxParameters is the most parameters in one sequence that iTerm2 and the Linux console read.
const MaxParameters = 16

// Sequences that xterm-like terminals either obey or ignore.
const (
	BeginSync = CSI + "?2026h"
	EndSync   = CSI + "?2026l"
	OpenLink  = "\x1b]8;;" // then the URL, or none to end the link, then EndString
	WrapOff   = CSI + "?7l"
	WrapOn    = CSI + "?7h"
	EndString = "\x1b\\"
)

// ECMA reports whether the terminal addresses its cursor as ECMA-48 says. Such a terminal fills in
// omitted parameters, and takes several renditions in one sequence.
func ECMA(e *terminfo.Entry) bool {
	cup, _ := e.Str("cup")
	return strings.HasPrefix(cup, CSI+"%i%p1%d;%p2%dH")
}

// Xterm reports whether the terminal is an emulator in xterm's line: it says so with XT, or has xterm's
// alternate screen or bracketed paste. Such a terminal ignores the modes and strings it does not know.
func Xterm(e *terminfo.Entry) bool {
	if !ECMA(e) {
		return false
	}
	smcup, _ := e.Str("smcup")
	paste, _ := e.Str("BE")
	if e.Flag("XT") || paste == CSI+"?2004h" {
		return true
	}
	// Emacs' term has the alternate screen too, and prints the strings that it does not know. Unlike
	// xterm's descendants, it lacks the VT100's line drawing.
	_, drawsLines := e.Str("acsc")
	return drawsLines && (strings.Contains(smcup, CSI+"?1049h") || strings.Contains(smcup, CSI+"?1047h") || strings.Contains(smcup, CSI+"?47h"))
}

// SavesCursorOnEntry reports whether smcup may save the shell's cursor where sc would save another.
// xterm keeps one for each of its screens, but JediTerm and others keep one for both.
func SavesCursorOnEntry(e *terminfo.Entry) bool {
	smcup, _ := e.Str("smcup")
	sc, _ := e.Str("sc")
	sc, _, _ = strings.Cut(sc, "$<")
	return strings.Contains(smcup, "?1049h") || strings.Contains(smcup, "?1048h") || strings.Contains(smcup, CSI+"s") ||
		sc != "" && strings.Contains(smcup, sc)
}

// Rendition returns the parameters of s if it is exactly one SGR sequence.
func Rendition(s string) (parameters string, ok bool) {
	s, starts := strings.CutPrefix(s, CSI)
	s, ends := strings.CutSuffix(s, "m")
	return s, starts && ends && strings.Trim(s, "0123456789;:") == ""
}

// ResetsRendition reports whether s holds an SGR sequence that starts by turning everything off.
func ResetsRendition(s string) bool {
	for _, sequence := range strings.Split(s, CSI)[1:] {
		parameters, _, found := strings.Cut(sequence, "m")
		first, _, _ := strings.Cut(parameters, ";")
		if found && strings.Trim(first, "0") == "" && strings.Trim(parameters, "0123456789;") == "" {
			return true
		}
	}
	return false
}

// RenditionOff returns the SGR parameter with which an xterm-like terminal undoes the given one,
// for those attributes that terminfo has no capability to undo.
func RenditionOff(on string) string {
	switch on {
	case "1", "2":
		return "22"
	case "5", "7", "8":
		return "2" + on
	}
	return ""
}

// SGR parameters for colours. Those that end in a separator are followed by a value.
const (
	DefaultForeground = "39"
	DefaultBackground = "49"
	DefaultUnderline  = "59"
	ForegroundRGB     = "38;2;"
	BackgroundRGB     = "48;2;"
	UnderlineIndex    = "58:5:"
	UnderlineRGB      = "58:2::"
)
