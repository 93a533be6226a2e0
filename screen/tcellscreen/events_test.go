package tcellscreen_test

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"
)

// eventsOf types text and returns its events, which end where a mark typed after them arrives.
func (term *terminal) eventsOf(text string) (events []string) {
	term.t.Helper()
	term.send(text + "§")
	for ev := term.next(); ev != letter('§'); ev = term.next() {
		events = append(events, ev)
	}
	return events
}

func compareEvents(t *testing.T, name string, inputs []string) {
	t.Helper()
	ours, theirs := startOurs(t, "TERM="+name), startTcell(t, "TERM="+name)
	for _, term := range []*terminal{ours, theirs} {
		term.EnableMouse()
		term.EnablePaste()
		term.EnableFocus()
	}
	for _, text := range inputs {
		got, want := ours.eventsOf(text), theirs.eventsOf(text)
		if len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%s, %q: got %q, and tcell %q", name, text, got, want)
		}
	}
}

func TestCharactersArriveAsInTcell(t *testing.T) {
	inputs := []string{"é", "世界", "😀", "e\u0301"}
	for b := range byte(128) {
		if b == '\x1b' {
			continue
		}
		inputs = append(inputs, string(b))
		if !strings.ContainsRune(`[]NOX^_\`, rune(b)) { // after ESC, these start sequences
			inputs = append(inputs, "\x1b"+string(b))
		}
	}
	// ESC P starts a sequence to the decoder until a silence, which the mark does not leave.
	inputs = slices.DeleteFunc(inputs, func(s string) bool { return s == "\x1bP" })
	for _, name := range []string{"xterm-256color", "tmux-256color"} {
		compareEvents(t, name, inputs)
	}
}

func TestLoneEscArrivesAsInTcell(t *testing.T) {
	ours, theirs := startOurs(t), startTcell(t)
	ours.send("\x1b")
	theirs.send("\x1b")
	ours.expect(theirs.next())
}

func TestFunctionKeysArriveAsInTcell(t *testing.T) {
	inputs := []string{"\x1b[Z", "\x1b[A", "\x1b[H", "\x1b[F", "\x1b[1~", "\x1b[4~", "\x1b\x1bOA"}
	for _, final := range "ABCDHFPQRS" {
		inputs = append(inputs, "\x1bO"+string(final))
		for mod := 2; mod <= 8; mod++ {
			inputs = append(inputs, fmt.Sprintf("\x1b[1;%d%c", mod, final))
		}
	}
	for _, number := range []int{2, 3, 5, 6, 15, 17, 18, 19, 20, 21, 23, 24} {
		inputs = append(inputs, fmt.Sprintf("\x1b[%d~", number))
		for mod := 2; mod <= 8; mod++ {
			inputs = append(inputs, fmt.Sprintf("\x1b[%d;%d~", number, mod))
		}
	}
	compareEvents(t, "xterm-256color", inputs)
	compareEvents(t, "linux", []string{"\x1b[[A", "\x1b[[E", "\x1b[1~", "\x1b[4~", "\x1b\t", "\x7f", "\x1b[25~"})
	compareEvents(t, "vt100", []string{"\b", "\x7f", "\x1bOP", "\x1bOA", "\r"})
	compareEvents(t, "rxvt-unicode", []string{"\x1b[7~", "\x1b[8~", "\x1b[11~", "\x1b[a", "\x1b[b", "\x1b[d", "\x1b[8^"})
}

func TestKeyboardProtocolsArriveAsInTcell(t *testing.T) {
	if oldTcell {
		t.Skip("this tcell neither asks for the protocols nor reads them")
	}
	var inputs []string
	for _, code := range []int{'\t', '\r', 27, 127, ' ', 'a', 'c', 'h', 'i', 'm', '1', '[', '\\', '/'} {
		for _, mod := range []int{3, 5, 6, 7, 9, 13} {
			inputs = append(inputs, fmt.Sprintf("\x1b[%d;%du", code, mod))
		}
	}
	inputs = append(inputs, "\x1b[27u", "\x1b[13;2u", "\x1b[9;2u", "\x1b[57376u", "\x1b[57414u", "\x1b[57400u", "\x1b[57362u",
		"\x1b[27;5;13~", "\x1b[27;2;13~", "\x1b[27;5;9~", "\x1b[27;5;97~", "\x1b[27;5;49~", "\x1b[27;3;120~")
	compareEvents(t, "xterm-256color", inputs)
}

func TestMouseArrivesAsInTcell(t *testing.T) {
	report := func(code, x, y int, final rune) string { return fmt.Sprintf("\x1b[<%d;%d;%d%c", code, x, y, final) }
	inputs := []string{report(35, 3, 4, 'M'), report(32, 3, 4, 'M'), report(64, 1, 1, 'M'), report(65+16, 2, 2, 'M')}
	for _, button := range []int{0, 1, 2, 128, 129} {
		for _, mod := range []int{0, 4, 8, 16, 28} {
			code := button + mod
			inputs = append(inputs, report(code, 5, 6, 'M')+report(code+32, 300, 200, 'M')+report(code, 7, 6, 'm')+report(35, 8, 6, 'M'))
		}
	}
	if !oldTcell {
		inputs = append(inputs, report(66, 1, 1, 'M'), report(67, 1, 1, 'M'))
	}
	compareEvents(t, "xterm-256color", inputs)
}

func TestOnlyClicksAreReportedIfSoAsked(t *testing.T) {
	term := startOurs(t)
	term.EnableMouse(tcell.MouseButtonEvents)
	term.send("\x1b[<0;1;1M\x1b[<32;2;1M\x1b[<0;2;1m")
	term.expect("mouse 0,0 buttons 1 modifiers 0", "mouse 1,0 buttons 0 modifiers 0")
}

func TestPasteFocusAndClipboardArriveAsInTcell(t *testing.T) {
	compareEvents(t, "xterm-256color", []string{
		"\x1b[200~two\tlines\rof 世界\x03\x1b[201~", "\x1b[200~\x1b[201~", "\x1b[200~" + strings.Repeat("long ", 2000) + "\x1b[201~",
		"\x1b[I", "\x1b[O",
	})
	if !oldTcell { // which loses a reply that has a key right behind it
		compareEvents(t, "xterm-256color", []string{"\x1b]52;c;aGVsbG8h\a", "\x1b]52;c;aGVsbG8h\x1b\\"})
	}
}

func TestClipboardReplies(t *testing.T) {
	term := startOurs(t)
	long := strings.Repeat("\x00\xffdata", 20_000)
	for reply, want := range map[string][]string{
		base64.StdEncoding.EncodeToString([]byte(long)) + "\a": {fmt.Sprintf("clipboard %q", long)},
		"\a":                     {`clipboard ""`},
		"aGk=\a":                 {`clipboard "hi"`},
		"a\ax":                   {letter('x')}, // not base64
		"aGk!x":                  {letter('!'), letter('x')},
		"aG\x1b]52;c;aGk=\x1b\\": {`clipboard "hi"`},
	} {
		if got := term.eventsOf("\x1b]52;c;" + reply); !slices.Equal(got, want) {
			t.Errorf("%.40q: got %.40q, want %.40q", reply, got, want)
		}
	}
}
