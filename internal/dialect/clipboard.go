package dialect

import (
	"encoding/base64"
	"slices"

	"github.com/curses/curses/terminfo"
)

// Clipboard returns the sequence that puts text on the clipboard, or nil if the terminal has none.
// It reports too whether the sequence is so long that the terminal may print part of it.
func Clipboard(e *terminfo.Entry, env []string, text string) (sequence []byte, maySpill bool) {
	longest := LimitsOf(e, env, false).MaxString
	if longest == 0 {
		return nil, false
	}
	const selection = "c" // the clipboard, and not X11's primary selection
	encoded := base64.StdEncoding.EncodeToString([]byte(text))
	osc52 := []byte("\x1b]52;" + selection + ";" + encoded + "\a")
	if gnuScreen, _ := insideScreen(e, env); gnuScreen {
		return passThrough(osc52), false
	}
	var listed terminfo.Output
	if terminfo.NewTerminal(e, 0).Append(&listed, "Ms", selection, encoded) == nil && len(listed.Bytes) > 0 {
		sequence = listed.Bytes
	} else if Xterm(e) {
		sequence = osc52
	}
	return sequence, len(sequence) > longest
}

// passThrough wraps a sequence that GNU screen does not know in device control strings. Screen hands their
// contents to the terminal that it runs in, where the pieces are one sequence again.
func passThrough(sequence []byte) (wrapped []byte) {
	for piece := range slices.Chunk(sequence, shortString) {
		wrapped = append(append(append(wrapped, "\x1bP"...), piece...), EndString...)
	}
	return wrapped
}
