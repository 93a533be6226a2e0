package dialect

import (
	"strings"
	"testing"

	"github.com/curses/curses/terminfo"
)

func TestAnAnswerIsPartialUntilItsLastByte(t *testing.T) {
	for _, test := range []struct {
		query        Query
		answer, body string
	}{
		{Attributes, "\x1b[?62;c", "62;"},
		{Version, "\x1bP>|tmux 3.3a\x1b\\", "tmux 3.3a"},
		{Background, "\x1b]11;rgb:0/0/0\a", "rgb:0/0/0"},
		{SyncMode, "\x1b[?2026;2$y", "2"},
		{CursorPosition, "\x1b[1;5R", "1;5"},
	} {
		for n := range len(test.answer) {
			if fit, _, _ := test.query.Match(test.answer[:n]); fit != Partial {
				t.Errorf("%q: fit %d", test.answer[:n], fit)
			}
		}
		for query := range QueryCount {
			fit, body, rest := query.Match(test.answer + "k")
			if (fit == Whole) != (query == test.query) || fit == Whole && (body != test.body || rest != "k") {
				t.Errorf("%q as the answer to %q: %d, %q, %q", test.answer, query.Sequence(), fit, body, rest)
			}
		}
	}
	if fit, body, rest := Background.Match("\x1b]11;a\x1b["); fit != Whole || body != "a" || rest != CSI {
		t.Errorf("with no terminator: %d, %q, %q", fit, body, rest)
	}
	for _, s := range []string{"\x1b]11;a\r", "\x1b]11;" + strings.Repeat("a", maxAnswer+1)} {
		if fit, _, _ := Background.Match(s); fit != NoFit {
			t.Errorf("%.20q: fit %d", s, fit)
		}
	}
}

func TestColor(t *testing.T) {
	for body, want := range map[string][3]uint8{
		"rgb:2323/2626/2727": {0x23, 0x26, 0x27}, "rgb:f/80/000": {255, 128, 0}, "rgba:FFFF/0000/8080/cccc": {255, 0, 128},
	} {
		if got, ok := (Answers{Background: body}).Color(Background); !ok || got != want {
			t.Errorf("%s: got %v, %v", body, got, ok)
		}
	}
	for _, body := range []string{"", "?", "rgb:1/2", "rgb:1/2/", "rgb:1/2/3/4", "rgb:00000/0/0", "rgb:-1/0/0", "hsv:1/2/3"} {
		if got, ok := (Answers{Background: body}).Color(Background); ok {
			t.Errorf("%s: got %v", body, got)
		}
	}
}

func TestAmendmentsRespectTheEntry(t *testing.T) {
	tmux := Answers{Version: "tmux 3.3a", MarginsMode: "0"}
	for _, test := range []struct {
		source  string
		answers Answers
		want    string
	}{
		{`xterm-mono|x, am,`, Answers{Version: "XTerm(379)"}, "Genuine"},
		{`own|x, colors#8, Tc, Smulx=a, Setulc=b, Sync=c,`, Answers{Version: "kitty(0.26.5)", SyncMode: "2"}, ""},
		{`screen|x, Smulx=a,`, tmux, "Genuine"},
		{`xterm|x, Smulx=a, rep=b, Cmg=c,`, tmux, "Cmg@, rep@"},
		{`xterm|x, Enmg=a, Cmg=c,`, Answers{Version: "Zellij(4301)", SyncMode: "2"}, `Enmg@, Cmg@, Sync=\E[?2026%?%p1%{1}%=%th%el%;`},
		{`own|x, Cmg=c,`, Answers{Attributes: "1;2", Model: "83;40900;0"}, "Cmg@"}, // GNU screen is not asked
		{`own|x, il1=a, dl1=b,`, Answers{Version: "foot(1.13.1)"}, "il1@, dl1@"},
		{`foot|x, cup=\E[%i%p1%d;%p2%dH, il1=a,`, Answers{Attributes: "62;4;22", Version: "foot(1.13.1)"}, ""},
		{`tmux|x, Smulx=a,`, Answers{Version: "tmux 3.5a"}, ""},
		{`tmux|x, Smulx=a,`, Answers{Version: "tmux 3.6a"}, "Smulx@"},
		{`tmux|x, Smulx=a,`, Answers{Version: "tmux next-3.7"}, "Smulx@"},
		{`tmux|x, Smulx=a, Su,`, Answers{Version: "tmux 3.6a"}, ""},
		{`own|x, cup=\E[%i%p1%d;%p2%dH,`, Answers{Version: "xterm.js(6.1.0)"}, "Reflows"},
		{`own|x, cup=\E[%i%p1%d;%p2%dH,`, Answers{Version: "XTerm(379)"}, ""},
		{`own|x, Cmg=c,`, Answers{Attributes: "6"}, ""},
	} {
		entries, err := terminfo.Parse([]byte(test.source + "\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := test.answers.Amendments(entries[0]); got != test.want {
			t.Errorf("%s: got %q, want %q", test.source, got, test.want)
		}
	}
}
