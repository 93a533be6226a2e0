package screen_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/curses/curses/screen"
)

func TestOnlyTheLastCopyIsSentAndOnlyOnce(t *testing.T) {
	for capabilities, want := range map[string]string{"Ms@": "\x1b]52;c;aMOpG1sySg==\a", "Ms=<%p1%s %p2%s>": "<c aMOpG1sySg==>"} {
		scr, out := started(t, "xterm-256color", capabilities)
		must(t, errors.Join(scr.SetClipboard("first"), scr.SetClipboard("hé\x1b[2J")))
		if sent := out.during(t, scr.Refresh); !strings.Contains(sent, want) || strings.Contains(sent, "Zmlyc3Q") {
			t.Errorf("%s: sent %q, want %q", capabilities, sent, want)
		}
		expectNone(t, out.during(t, scr.Close), want)
	}
}

func TestACopyOutlivesAFailedWriteAndGoesWithClose(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	must(t, scr.SetClipboard(strings.Repeat("abc", 100)))
	out.fails(t, scr.Refresh)
	expectInOrder(t, out.during(t, scr.Close), "\x1b\\", "\x1b]52;c;"+strings.Repeat("YWJj", 100)+"\a")
}

func TestACopyThatCannotBeMadeSaysWhy(t *testing.T) {
	scr, out := started(t, "xterm-256color", "")
	if err := scr.SetClipboard(strings.Repeat("x", 512<<10+1)); err == nil || !strings.Contains(err.Error(), "limit is 524288") {
		t.Errorf("too long a text: %v", err)
	}
	expectNone(t, out.during(t, scr.Refresh), "52;")
	for _, env := range []string{"TERM=vt100", "TERM=xterm-256color INSIDE_EMACS=28.2,term:0.96"} {
		if err := open(t, screen.Config{Env: strings.Fields(env)}).SetClipboard("x"); !errors.Is(err, errors.ErrUnsupported) {
			t.Errorf("%s: %v", env, err)
		}
	}
}

// Over ssh, only the name is known, and both tmux and GNU screen go by this one.
func TestALongCopyIsPaintedOverWhereItMaySpill(t *testing.T) {
	scr, out := started(t, "screen-256color", "clear=<clear>")
	must(t, scr.SetClipboard(strings.Repeat("abc", 1000)))
	expectInOrder(t, out.during(t, scr.Refresh), "\x1b]52;c;"+strings.Repeat("YWJj", 1000)+"\a", "<clear>")
}
