package tcellscreen_test

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/internal/testing/adaptertest"
)

// eventsOf types text and returns its events, which end where a mark typed after them arrives.
func (term *terminal) eventsOf(text string) (events []string) {
	term.t.Helper()
	term.line.Send(text + "§")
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
	for _, name := range []string{"xterm-256color", "tmux-256color"} {
		compareEvents(t, name, adaptertest.Characters())
	}
}

func TestLoneEscArrivesAsInTcell(t *testing.T) {
	ours, theirs := startOurs(t), startTcell(t)
	ours.line.Send("\x1b")
	theirs.line.Send("\x1b")
	ours.expect(theirs.next())
}

func TestFunctionKeysArriveAsInTcell(t *testing.T) {
	for name, inputs := range adaptertest.FunctionKeys() {
		compareEvents(t, name, inputs)
	}
}

func TestKeyboardProtocolsArriveAsInTcell(t *testing.T) {
	if oldTcell {
		t.Skip("this tcell neither asks for the protocols nor reads them")
	}
	compareEvents(t, "xterm-256color", adaptertest.CodedKeys(3, 5, 6, 7, 9, 13))
}

func TestMouseArrivesAsInTcell(t *testing.T) {
	report := adaptertest.MouseReport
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
	term.line.Send("\x1b[<0;1;1M\x1b[<32;2;1M\x1b[<0;2;1m")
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

func TestEachLineEndOfAPasteIsEnter(t *testing.T) {
	term := startOurs(t)
	if got, want := term.eventsOf("\x1b[200~\r\n\n\r\x1b[201~"), term.eventsOf("\x1b[200~\r\r\r\x1b[201~"); !slices.Equal(got, want) || len(got) != 5 {
		t.Errorf("got %q, want %q", got, want)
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
		"aG\x1b]52;c;aGk=\x1b\\": {`clipboard "hi"`},
	} {
		if got := term.eventsOf("\x1b]52;c;" + reply); !slices.Equal(got, want) {
			t.Errorf("%.40q: got %.40q, want %.40q", reply, got, want)
		}
	}
}
