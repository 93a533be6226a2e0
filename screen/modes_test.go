package screen_test

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/terminfo"
)

// started returns a screen that has sent its first frame.
func started(t *testing.T, term, capabilities string) (*screen.Screen, *tape) {
	t.Helper()
	out := new(tape)
	scr := open(t, screen.Config{Term: term, Capabilities: capabilities, Out: out})
	must(t, scr.Refresh())
	return scr, out
}

func setEverything(scr *screen.Screen) {
	scr.SetReports(screen.Motion | screen.Paste | screen.Focus | screen.KittyKeys)
	scr.SetCursor(screen.CursorBar)
	scr.SetTitle("title")
}

// onlyMovesAfter reports whether sent is the given modes, and then nothing but a reset of the pen and a move home.
func onlyMovesAfter(sent, modes string) bool {
	return regexp.MustCompile(`^` + regexp.QuoteMeta(modes) + `(\x1b\(B|\x1b\[0?m)*\x1b\[H$`).MatchString(sent)
}

func TestModesAreUndoneAndRedone(t *testing.T) {
	scr, out := started(t, "xterm-256color", `tsl@, ccc, initc=\E]4;%p1%d;%p2%d\007, oc=\E]104\007`)
	setEverything(scr)
	must(t, scr.SetPalette(1, color.RGB(255, 0, 0)))
	set := []string{"?1003h", "?1006h", "?2004h", "?1004h", "[>4;1m", "[>5u", "]4;1;1000", "[22;0t", "]2;title\a", "[6 q"}
	undone := []string{"[0 q", "?12r", "[23;0t", "]104", "[<u", "[>4m", "?1004l", "?2004l", "?1006l", "?1003l", "?1000l", "?1l", "?1036r", "?1049l"}
	expectInOrder(t, out.during(t, scr.Refresh), set...)
	expectInOrder(t, out.during(t, scr.Suspend), undone...)
	expectInOrder(t, out.during(t, scr.Resume), append([]string{"?1036s", "?1036h", "?1049h", "?1h"}, set...)...)
	expectInOrder(t, out.during(t, scr.Close), undone...)
}

func TestOnlyWhatWasDoneIsUndone(t *testing.T) {
	scr, out := started(t, "xterm-256color", "hs, tsl=<, fsl=>, dsl=<dsl>")
	expectNone(t, out.during(t, scr.Close), " q", "]104", "<dsl>", "?25h", "?1000l", "?2004l", "[<u")
}

func TestAPlainTerminalIsSentNoModeItLacks(t *testing.T) {
	scr, out := started(t, "vt100", "")
	setEverything(scr)
	if sent := out.during(t, scr.Refresh); sent != "" {
		t.Errorf("sent %q", sent)
	}
	if err := scr.SetPalette(1, color.RGB(1, 2, 3)); !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("SetPalette: %v", err)
	}
}

func TestCursor(t *testing.T) {
	scr, out := started(t, "xterm-256color", "civis=<hide>, cnorm=<show>, cvvis=<glare>")
	for _, step := range []struct {
		cursor screen.Cursor
		want   string
	}{
		{screen.CursorHidden, "<hide>"},
		{screen.CursorVeryVisible, "<show><glare>"},
		{screen.CursorNormal, "<show>"},
		{screen.CursorBlock, "\x1b[?12s\x1b[2 q"},
		{screen.CursorUnderline | screen.CursorBlink, "\x1b[3 q"},
		{screen.CursorHidden, "<hide>"},
		{screen.CursorUnderline | screen.CursorBlink, "<show>\x1b[3 q"},
		{screen.CursorNormal, "\x1b[0 q"},
	} {
		scr.SetCursor(step.cursor)
		if sent := out.during(t, scr.Refresh); !onlyMovesAfter(sent, step.want) {
			t.Errorf("cursor %d: sent %q, want %q", step.cursor, sent, step.want)
		}
	}
}

func TestTitleCannotEscape(t *testing.T) {
	scr, out := started(t, "tmux-256color", `hs, tsl=\E]0;, fsl=^G`)
	scr.SetTitle("a\a\x1b\\\u009c\x9c$<99>é" + strings.Repeat("x", 5000))
	sent := out.during(t, scr.Refresh)
	expectInOrder(t, sent, "\x1b]0;a\\\ufffd$<99>éxxx", "x\a")
	if len(sent) > 1100 {
		t.Errorf("sent %d bytes", len(sent))
	}
}

func TestStatusLine(t *testing.T) {
	scr, out := started(t, "vt100", "hs, wsl#6, tsl=<%p1%d:, fsl=>, dsl=<dsl>")
	for _, step := range [][2]string{{"café au lait", "<0:caf? a>"}, {"tea", "<0:tea   >"}, {"", "<dsl>"}, {"milk", "<0:milk>"}} {
		scr.SetTitle(step[0])
		expectInOrder(t, out.during(t, scr.Refresh), step[1])
	}
	expectInOrder(t, out.during(t, scr.Close), "<dsl>")
}

func TestPaletteSendsOnlyNewsAndIsUndoneWithoutOc(t *testing.T) {
	scr, out := started(t, "xterm-256color", "oc@, ccc, initc=<%p1%d=%p2%d>")
	must(t, scr.SetPalette(16, color.RGB(255, 0, 0)))
	must(t, scr.Refresh())
	must(t, scr.SetPalette(16, color.RGB(255, 0, 0)))
	must(t, scr.SetPalette(231, color.RGB(0, 0, 0)))
	if sent := out.during(t, scr.Refresh); !onlyMovesAfter(sent, "<231=0>") {
		t.Errorf("sent %q", sent)
	}
	if scr.SetPalette(256, color.Red) == nil {
		t.Error("colour 256 of 256 was accepted")
	}
	expectInOrder(t, out.during(t, scr.Close), "<16=0><231=1000>")
}

func TestAlertsStandInForEachOther(t *testing.T) {
	for capabilities, want := range map[string]string{"bel=<bel>, flash=<flash>": "<bel><flash>", "bel=<bel>, flash@": "<bel>", "bel@, flash=<flash>": "<flash>"} {
		scr, out := started(t, "vt100", capabilities)
		scr.Beep()
		scr.Beep()
		scr.Flash()
		if sent := out.during(t, scr.Refresh); !strings.Contains(sent, want) || strings.Count(sent, "<") != strings.Count(want, "<") {
			t.Errorf("%s: sent %q, want %q", capabilities, sent, want)
		}
	}
}

func TestSend(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Term: "vt100", Baud: 9000, Out: out, Capabilities: `pln=<%p1%d %p2%s\r$<3/>`})
	scr.Root().Print("frame")
	must(t, scr.Send("pln", 1, "He\rlp$<50/>"))
	expectInOrder(t, out.during(t, scr.Refresh), "frame", "<1 Help$<50/>\r\x00\x00\x00")
	if err := scr.Send("nothing"); !errors.Is(err, terminfo.ErrNotFound) {
		t.Errorf("an absent capability: %v", err)
	}
	if scr.Send("pln", 1.5) == nil {
		t.Error("a float was accepted")
	}
	accepted := 0
	for accepted < 1<<20 && scr.Send("pln", 2, "x") == nil {
		accepted++
	}
	if sent := strings.Count(out.during(t, scr.Close), "<2 x"); accepted == 1<<20 || sent != accepted {
		t.Errorf("%d accepted and %d sent", accepted, sent)
	}
}

func TestTheCursorIsPlacedAfreshAfterAnyMode(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	scr.Root().At(4, 9)
	must(t, scr.Refresh())
	for _, change := range []func(){
		func() { scr.SetReports(screen.Paste) },
		func() { scr.SetReports(screen.Mouse) },
		func() { scr.SetReports(0) },
		func() { scr.SetCursor(screen.CursorBar) },
		func() { scr.SetTitle("title") },
	} {
		change()
		if sent := out.during(t, scr.Refresh); !strings.HasSuffix(sent, "\x1b[5;10H") {
			t.Errorf("sent %q", sent)
		}
	}
}

// Konsole takes CSI < u for "restore cursor", and some terminals print it, or take CSI > 4 m for "underline".
func TestKittyKeysRepaint(t *testing.T) {
	scr, out := started(t, "xterm-256color", "clear=<clear>, sgr0=<plain>, sgr@")
	scr.Root().At(23, 0).Print("text")
	scr.Root().At(23, 0)
	must(t, scr.Refresh())
	for _, step := range []struct {
		reports screen.Reports
		last    string
	}{{screen.KittyKeys, "[>5u"}, {0, "[>4m"}, {screen.KittyKeys, "[>5u"}} {
		scr.SetReports(step.reports)
		expectInOrder(t, out.during(t, scr.Refresh), step.last, "<plain>", "<clear>", "text")
	}
	expectInOrder(t, out.during(t, scr.Close), "[<u", "[>4m", "<plain>", "\x1b[24", "?1049l")
}

func TestAltIsLeftAloneWhereItNeedsNoHelp(t *testing.T) {
	for _, cfg := range []screen.Config{
		{Meta: true},
		{Term: "tmux-256color"},
		{Env: []string{"TERM=xterm-256color", "LC_TERMINAL=iTerm2"}},
		{Env: []string{"TERM=xterm-256color", "TERM_PROGRAM=iTerm.app"}},
	} {
		out := new(tape)
		cfg.Out = out
		scr := open(t, cfg)
		expectNone(t, out.during(t, scr.Refresh)+out.during(t, scr.Close), "1036")
	}
}

func TestTheCursorIsLeftAloneIfNothingCouldBringItBack(t *testing.T) {
	scr, out := started(t, "vt100", "civis=<hide>, cvvis=<glare>, cnorm@")
	for _, cursor := range []screen.Cursor{screen.CursorVeryVisible, screen.CursorHidden} {
		scr.SetCursor(cursor)
		expectNone(t, out.during(t, scr.Refresh), "<hide>", "<glare>")
	}
}

func TestATitleHasNoTildeUnderHz(t *testing.T) {
	scr, out := started(t, "vt100", "hz, hs, tsl=<, fsl=>")
	scr.SetTitle("~/src")
	expectInOrder(t, out.during(t, scr.Refresh), "<`/src>")
}

func TestThePaletteIsSentAgainAfterAFailedWrite(t *testing.T) {
	scr, out := started(t, "xterm-256color", "ccc, initc=<%p1%d=%p2%d>")
	must(t, scr.SetPalette(1, color.RGB(255, 0, 0)))
	must(t, scr.Refresh())
	must(t, scr.SetPalette(2, color.RGB(0, 0, 0)))
	out.fails(t, scr.Refresh)
	expectInOrder(t, out.during(t, scr.Refresh), "<2=0>")
}

func TestATitleIsNoLongerThanTheTerminalTakes(t *testing.T) {
	for env, most := range map[string]int{"TERM=screen-256color STY=1.pts": 120, "TERM=xterm-256color INSIDE_EMACS=28.2,term:0.96": 0} {
		out := new(tape)
		scr := open(t, screen.Config{Env: strings.Fields(env), Out: out})
		scr.SetTitle(strings.Repeat("é", 1000))
		if sent := out.during(t, scr.Refresh); strings.Count(sent, "é") != most || most == 0 && strings.Contains(sent, "\x1b]") {
			t.Errorf("%s: sent %q", env, sent)
		}
	}
}
