package tcell3screen_test

import (
	"encoding/base64"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/adaptertest"
)

// eventsOf types text and returns its events, which end where a mark typed after them arrives.
func (term *terminal) eventsOf(text string) (events []string) {
	term.line.Send(text + "§")
	for ev := term.next(); !strings.HasPrefix(ev, "Rune[§]"); ev = term.next() {
		events = append(events, ev)
	}
	return events
}

func compareEvents(t *testing.T, name string, inputs ...string) {
	t.Helper()
	terms := both(t, "TERM="+name)
	for _, term := range terms {
		term.EnableMouse()
	}
	for _, text := range inputs {
		if got, want := terms[0].eventsOf(text), terms[1].eventsOf(text); len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("%s, %.60q: got %.200q, and tcell %.200q", name, text, got, want)
		}
	}
}

func TestKeysArriveAsInTcell(t *testing.T) {
	for name, inputs := range adaptertest.FunctionKeys() {
		compareEvents(t, name, append(inputs, adaptertest.Characters()...)...)
	}
	compareEvents(t, "xterm-256color", "\x1b[E", "\x1bOE", "\x1b[1;5E", "\x1b[25~", "\x1b[29~", "\x1b[34~")
}

func TestEscArrivesAsInTcell(t *testing.T) {
	terms := both(t)
	for _, text := range []string{"\x1b", "\x1b\x1b", "\x1b[", "\x1bO", "\x1bP"} {
		terms[0].line.Send(text)
		terms[1].line.Send(text)
		if got, want := terms[0].next(), terms[1].next(); got != want {
			t.Errorf("%q: got %s, and tcell %s", text, got, want)
		}
	}
}

func TestKeyboardProtocolsArriveAsInTcell(t *testing.T) {
	inputs := adaptertest.CodedKeys(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 17, 33, 69, 129)
	for code := 57358; code <= 57426; code++ {
		inputs = append(inputs, fmt.Sprintf("\x1b[%du", code), fmt.Sprintf("\x1b[%d;6u", code))
	}
	inputs = append(inputs, "\x1b[97:65;10u", "\x1b[49:33;4u", "\x1b[1089::99;5u", "\x1b[233;3u", "\x1b[57440u",
		"\x1b[27;6;65~", "\x1b[27;2;33~", "\x1b[27;2;9~", "\x1b[27;5;127~", "\x1b[27;5;8~", "\x1b[27;9;97~", "\x1b[27;5;32~")
	compareEvents(t, "xterm-256color", inputs...)
}

func TestMouseArrivesAsInTcell(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var inputs []string
	for range 1000 {
		code, final := []int{0, 1, 2, 128, 129, 130, 131}[r.IntN(7)], 'M'
		switch r.IntN(5) {
		case 0:
			code = 64 + r.IntN(4)
		case 1:
			code = 32 + r.IntN(4)
		case 2, 3:
			final = 'm'
		}
		inputs = append(inputs, adaptertest.MouseReport(code+4*r.IntN(8), r.IntN(2*cols), r.IntN(2*lines), final))
	}
	compareEvents(t, "xterm-256color", inputs...)
}

func TestPasteFocusAndClipboardArriveAsInTcell(t *testing.T) {
	pasted := func(text string) string { return "\x1b[200~" + text + "\x1b[201~" }
	compareEvents(t, "xterm-256color",
		pasted("two\tlines\r\nof\n世界\x03\x7f"), pasted(""), pasted(strings.Repeat("löng ", 2000)), pasted("a\x1b[Ab\x1bc"), "\x1b[I", "\x1b[O",
		"\x1b]52;c;aGVsbG8h\a", "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte(strings.Repeat("\x00\xffdata", 5000)))+"\x1b\\")
}
