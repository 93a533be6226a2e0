package screen_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/curses/curses/input"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// install puts a file where the process finds the entry of that name, and returns the directory.
func install(t *testing.T, name string, compiled []byte) string {
	dir := t.TempDir()
	must(t, os.Mkdir(filepath.Join(dir, name[:1]), 0o700))
	must(t, os.WriteFile(filepath.Join(dir, name[:1], name), compiled, 0o600))
	t.Setenv("TERMINFO", dir)
	return dir
}

func compile(t *testing.T, source string) []byte {
	entries, err := terminfo.Parse([]byte(source))
	must(t, err)
	compiled, err := entries[0].Encode()
	must(t, err)
	return compiled
}

func TestUnknownNamesFallBack(t *testing.T) {
	t.Setenv("TERM", "vt100") // not this terminal's
	install(t, "vague", compile(t, "vague|a line of no known type, gn,"))
	for name, want := range map[string]string{
		"xterm-256color":                   "xterm-256color",
		"xterm-256color-next-year":         "xterm-256color",
		"xterm" + strings.Repeat("-x", 16): "xterm",
		"xterm" + strings.Repeat("-x", 17): "cautious-ansi",
		"xterm-foo":                        "xterm",
		"screen.no-such-256color":          "screen",
		"no-such-terminal":                 "cautious-ansi",
		"vague-terminal":                   "cautious-ansi",
		"":                                 "cautious-ansi",
		"-":                                "cautious-ansi",
		"../../etc/passwd":                 "cautious-ansi",
		strings.Repeat("x-", 100000):       "cautious-ansi",
	} {
		if got := open(t, screen.Config{Env: []string{"TERM=" + name}}).Entry().Name(); got != want {
			t.Errorf("TERM=%.40s uses %s, want %s", name, got, want)
		}
	}
}

func TestEnvHasNoSayInWhereEntriesAre(t *testing.T) {
	dir := install(t, "planted", compile(t, "planted|x, use=vt100,"))
	if name := open(t, screen.Config{Term: "planted"}).Entry().Name(); name != "planted" {
		t.Errorf("a screen over streams did not obey the process's TERMINFO, and uses %s", name)
	}
	t.Setenv("TERMINFO", "")
	if name := open(t, screen.Config{Term: "planted", Env: []string{"TERMINFO=" + dir}}).Entry().Name(); name == "planted" {
		t.Error("the entry came from the terminal's own TERMINFO")
	}
}

func TestBadInputIsNamedAndNothingIsSent(t *testing.T) {
	install(t, "garbled", []byte("\x1a\x01 and no more"))
	for _, test := range []struct {
		cfg   screen.Config
		cause error
		words string
	}{
		{screen.Config{Term: "garbled"}, terminfo.ErrCorrupt, "garbled"},
		{screen.Config{Term: "garbled-256color"}, terminfo.ErrCorrupt, "install it again, or set TERM"},
		{screen.Config{Term: "vt100", Capabilities: "gn"}, optimize.ErrUnsuitable, "TERM"},
		{screen.Config{Term: "vt100", Capabilities: "hc"}, optimize.ErrUnsuitable, "TERM"},
		{screen.Config{Term: "dumb"}, optimize.ErrUnsuitable, `"dumb"`},
		{screen.Config{Term: "vt100", Capabilities: "cols#many"}, nil, "Config.Capabilities"},
		{screen.Config{Lines: -1}, nil, "negative size"},
		{screen.Config{Baud: -1}, nil, "Baud"},
		{screen.Config{EscDelay: -1}, nil, "EscDelay"},
		{screen.Config{In: (*os.File)(nil)}, os.ErrInvalid, "input"},
	} {
		out := new(tape)
		test.cfg.Out = out
		_, err := screen.New(test.cfg)
		if err == nil || test.cause != nil && !errors.Is(err, test.cause) || !strings.Contains(err.Error(), test.words) {
			t.Errorf("%+v: error %v, want %v and %q", test.cfg, err, test.cause, test.words)
		}
		if writes := out.take(); writes != nil {
			t.Errorf("%+v: sent %q", test.cfg, writes)
		}
	}
}

func TestFirstSize(t *testing.T) {
	t.Setenv("LINES", "7") // not this terminal's
	for _, test := range []struct {
		cfg         screen.Config
		lines, cols int
	}{
		{screen.Config{Lines: 5, Cols: 9, Env: []string{"LINES=30"}}, 5, 9},
		{screen.Config{Env: []string{"LINES=30", "COLUMNS=100"}}, 30, 100},
		{screen.Config{Lines: 5, Env: []string{"LINES=-3", "COLUMNS=wide"}, Capabilities: "cols#132"}, 5, 132},
		{screen.Config{Capabilities: "lines#43"}, 43, 80},
		{screen.Config{Capabilities: "lines@, cols@"}, 24, 80},
		{screen.Config{Lines: 1 << 30, Cols: 1}, window.MaxLines, 1},
		{screen.Config{Lines: 1, Env: []string{"COLUMNS=99999999999999999999"}}, 1, window.MaxCols},
	} {
		scr := open(t, test.cfg)
		expectSize(t, scr, test.lines, test.cols)
		expectNoEvent(t, scr)
	}
}

func TestColors(t *testing.T) {
	install(t, "odd", compile(t, "odd|a palette of an unusual size, colors#52, use=xterm-256color,"))
	t.Setenv("NO_COLOR", "1") // not this terminal's
	for want, env := range map[int][]string{
		0:       {"TERM=xterm-256color", "NO_COLOR=1"},
		8:       {"TERM=xterm"},
		52:      {"TERM=odd"},
		256:     {"TERM=xterm-256color"},
		1 << 24: {"TERM=xterm-256color", "COLORTERM=truecolor"},
	} {
		if got := open(t, screen.Config{Env: env}).Colors(); got != want {
			t.Errorf("%v: %d colours, want %d", env, got, want)
		}
	}
}

func TestWideAmbiguous(t *testing.T) {
	for want, wide := range map[int]bool{1: false, 2: true} {
		if got := open(t, screen.Config{WideAmbiguous: wide}).Root().TextWidth("§"); got != want {
			t.Errorf("WideAmbiguous %v: width %d", wide, got)
		}
	}
}

func TestHighBytes(t *testing.T) {
	out := new(tape)
	scr := open(t, screen.Config{Meta: true, In: strings.NewReader("\xe9"), Out: out, Capabilities: "km, smm=<meta>, rmm=</meta>"})
	expectKeys(t, scr, input.Alt|'i')
	expectInOrder(t, out.during(t, scr.Refresh), "<meta>")
	expectInOrder(t, out.during(t, scr.Close), "</meta>")

	expectKeys(t, open(t, screen.Config{Env: []string{"LANG=fr_FR.ISO-8859-1"}, In: strings.NewReader("\xe9")}), 'é')
}

func TestAPasteWithNoEndEndsInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, keys := io.Pipe()
		defer keys.Close()
		scr := open(t, screen.Config{In: in})
		_, err := io.WriteString(keys, "\x1b[200~text")
		must(t, err)
		began := time.Now() // on the test's own clock, which moves only while all goroutines wait
		if ev, err := read(scr); ev.Key != input.KEY_PASTE || ev.Text != "text" || time.Since(began) > 3*time.Second {
			t.Errorf("read %+v, %v after %v", ev, err, time.Since(began))
		}
	})
}

func TestOptInsReachTheEngine(t *testing.T) {
	for part, optIn := range map[string]screen.Config{"\t": {HardTabs: true}, "b": {FullXterm: true}, "\x00": {Baud: 9600}} {
		for cfg, want := range map[*screen.Config]bool{&optIn: true, {}: false} {
			out := new(tape)
			cfg.Out, cfg.Env, cfg.Capabilities = out, []string{"TERM=xterm-256color", "LANG=C"}, `rep=%p1%c\E[%p2%{1}%-%db, npc@, smkx=$<9>`
			scr := open(t, *cfg)
			scr.Root().Print("x\ty\tz" + strings.Repeat("=", 40))
			if sent := out.during(t, scr.Refresh); strings.Contains(sent, part) != want {
				t.Errorf("sent %q; want %q in it: %v", sent, part, want)
			}
		}
	}
}

func BenchmarkNewToFirstFrame(b *testing.B) {
	for b.Loop() {
		scr, err := screen.New(screen.Config{Term: "xterm-256color", Out: io.Discard})
		must(b, err)
		scr.Root().Box()
		must(b, scr.Refresh())
		must(b, scr.Close())
	}
}
