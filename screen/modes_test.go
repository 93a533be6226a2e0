package screen_test

import (
	"errors"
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

func TestModesAreUndoneAndRedone(t *testing.T) {
	scr, out := started(t, "xterm-256color", `tsl@, ccc, initc=\E]4;%p1%d;%p2%d\007, oc=\E]104\007`)
	setEverything(scr)
	must(t, scr.SetPalette(1, color.RGB(255, 0, 0)))
	set := []string{"?1003h", "?1006h", "?2004h", "?1004h", "[>5u", "]4;1;1000", "[22;0t", "]2;title\a", "[6 q"}
	undone := []string{"[0 q", "[23;0t", "]104", "[<u", "?1004l", "?2004l", "?1006l", "?1003l", "?1000l", "?1l", "?1049l"}
	expectInOrder(t, out.during(t, scr.Refresh), set...)
	expectInOrder(t, out.during(t, scr.Suspend), undone...)
	expectInOrder(t, out.during(t, scr.Resume), append([]string{"?1049h", "?1h"}, set...)...)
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
		{screen.CursorBlock, "\x1b[2 q"},
		{screen.CursorUnderline | screen.CursorBlink, "\x1b[3 q"},
		{screen.CursorHidden, "<hide>"},
		{screen.CursorUnderline | screen.CursorBlink, "<show>\x1b[3 q"},
		{screen.CursorNormal, "\x1b[0 q"},
	} {
		scr.SetCursor(step.cursor)
		if sent := out.during(t, scr.Refresh); sent != step.want {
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
	if sent := out.during(t, scr.Refresh); sent != "<231=0>" {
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
