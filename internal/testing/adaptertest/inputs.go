package adaptertest

// This file holds input that every version of tcell reads.

import (
	"fmt"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/tmuxtest"
)

// Characters returns each byte of ASCII, alone and after ESC, and some other characters.
func Characters() []string {
	inputs := []string{"é", "世界", "😀", "e\u0301"}
	for b := range byte(128) {
		if b == '\x1b' {
			continue
		}
		inputs = append(inputs, string(b))
		if !strings.ContainsRune(`[]NOPX^_\`, rune(b)) { // after ESC, these start sequences
			inputs = append(inputs, "\x1b"+string(b))
		}
	}
	return inputs
}

// FunctionKeys returns the keys that some terminals send as sequences, by the name of the terminal.
func FunctionKeys() map[string][]string {
	xterm := []string{"\x1b[Z", "\x1b[A", "\x1b[H", "\x1b[F", "\x1b[1~", "\x1b[4~", "\x1b\x1bOA"}
	for _, final := range "ABCDHFPQRS" {
		xterm = append(xterm, "\x1bO"+string(final))
		for mod := 2; mod <= 8; mod++ {
			xterm = append(xterm, fmt.Sprintf("\x1b[1;%d%c", mod, final))
		}
	}
	for _, number := range []int{2, 3, 5, 6, 15, 17, 18, 19, 20, 21, 23, 24} {
		xterm = append(xterm, fmt.Sprintf("\x1b[%d~", number))
		for mod := 2; mod <= 8; mod++ {
			xterm = append(xterm, fmt.Sprintf("\x1b[%d;%d~", number, mod))
		}
	}
	return map[string][]string{
		"xterm-256color": xterm,
		"linux":          {"\x1b[[A", "\x1b[[E", "\x1b[1~", "\x1b[4~", "\x1b\t", "\x7f", "\x1a", "\x1b[25~"},
		"vt100":          {"\b", "\x7f", "\x1bOP", "\x1bOA", "\r"},
		"rxvt-unicode":   {"\x1b[7~", "\x1b[8~", "\x1b[11~", "\x1b[a", "\x1b[b", "\x1b[d", "\x1b[8^"},
	}
}

// CodedKeys returns keys of kitty's protocol with each of some modifier parameters, and a few of modifyOtherKeys.
func CodedKeys(mods ...int) []string {
	inputs := []string{
		"\x1b[27u", "\x1b[13;2u", "\x1b[9;2u", "\x1b[57376u", "\x1b[57414u", "\x1b[57400u", "\x1b[57362u", "\x1b[1;9A",
		"\x1b[27;5;13~", "\x1b[27;2;13~", "\x1b[27;5;9~", "\x1b[27;5;97~", "\x1b[27;5;49~", "\x1b[27;3;120~",
	}
	for _, code := range []int{'\t', '\r', 27, 127, ' ', 'a', 'c', 'h', 'i', 'm', '1', '[', '\\', '/'} {
		for _, mod := range mods {
			inputs = append(inputs, fmt.Sprintf("\x1b[%d;%du", code, mod))
		}
	}
	return inputs
}

// MouseReport returns a report in the SGR form. final is M, or m for a release.
func MouseReport(code, x, y int, final rune) string {
	return fmt.Sprintf("\x1b[<%d;%d;%d%c", code, x, y, final)
}

// Words are names in which some version of tcell gives a cluster fewer columns than a terminal does.
var Words = []string{"❤️heart.txt", "किताब की दुकान", "தமிழ் மொழி", "বাংলা", "☰menu", "1️⃣one", "🇩🇪flag", "ｶﾞｷﾞ"}

// ExpectWords checks a pane that shows Words, a row each, with some text at a column after each.
func ExpectWords(t *testing.T, pane *tmuxtest.Pane, col int, after string) {
	t.Helper()
	letters := strings.NewReplacer(" ", "", "\ufe0f", "") // an emoji may lose its colour
	rows := strings.Split(pane.Capture(), "\n")
	for y, word := range Words {
		if letters.Replace(rows[y]) != letters.Replace(word+after) {
			t.Errorf("%+q shows as %+q", word, rows[y])
		}
		// tmux counts the columns: it is shown the row again, and asked where its cursor has got to.
		again := tmuxtest.Start(t, 2, Cols, "sh", "-c", `printf %s "$0"; read -r key`, rows[y])
		again.WaitFor(after)
		again.WaitQuery("#{cursor_x}", fmt.Sprint(col+len([]rune(after))))
	}
}
