package optimize_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// drawn returns what is sent for drawing on a blank screen of one line.
func drawn(t *testing.T, e *terminfo.Entry, env string, o window.Options, draw func(*window.Window)) string {
	t.Helper()
	engine, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{Env: strings.Fields(env)})
	if err != nil {
		t.Fatal(err)
	}
	p := &player{stack: window.NewStack(1, 40, o), engine: engine}
	p.update()
	draw(p.stack.Root())
	return string(p.update())
}

func inked(fg color.Color) window.Style { return window.Style{Pair: color.NewPair(fg, color.Default)} }

func TestStyles(t *testing.T) {
	const (
		direct = `colors#0x1000000, RGB, setaf=\E[%?%p1%{8}%<%t3%p1%d%e38:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%d%;m`
		setf   = `setaf@, setab@, colors#8, setf=<f%p1%d>, setb=<b%p1%d>`
	)
	orange, bold := color.RGB(255, 135, 0), window.Style{Attr: attr.Bold}
	type styles = []window.Style
	for _, c := range []struct {
		name, entry, changes, env string
		styles                    styles // an x is drawn in each
		want                      string
	}{
		{"one sequence", "xterm-256color", "", "", styles{{Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Index(236))}}, "\x1b[1;31;48;5;236mx"},
		{"only what differs", "xterm-256color", "", "", styles{{Attr: attr.Bold, Pair: inked(orange).Pair}, inked(orange)}, "\x1b[1;38;5;208mx\x1b[22mx"},
		{"a reset if shorter", "xterm-256color", "", "", styles{bold, {}}, "\x1b[1mx\x1b[mx"},
		{"COLORTERM", "xterm-256color", "", "COLORTERM=truecolor", styles{inked(orange)}, "\x1b[38;2;255;135;0mx"},
		{"Tc", "xterm-256color", "Tc", "", styles{inked(orange)}, "\x1b[38;2;255;135;0mx"},
		{"COLORTERM without colours", "vt100", "", "COLORTERM=truecolor", styles{inked(orange)}, "x"},
		{"NO_COLOR", "xterm-256color", "", "NO_COLOR=1", styles{{Attr: attr.Bold, Pair: inked(orange).Pair}}, "\x1b[1mx"},
		{"an index on a direct entry", "xterm", direct, "", styles{inked(color.Index(208)), inked(color.Red)}, "\x1b[38:2::255:135:0mx\x1b[31mx"},
		{"a dark blue on a direct entry", "xterm", direct, "", styles{inked(color.RGB(0, 0, 1))}, "\x1b[38;2;0;0;1mx"},
		{"a dark grey behind text", "linux", "", "", styles{{Pair: color.NewPair(color.Red, color.Index(240))}}, "\x1b[31;40mx"},
		{"two greys that become one", "linux", "", "", styles{{Pair: color.NewPair(color.Index(240), color.Index(254))}}, "\x1b[30;47mx"},
		{"setf", "xterm", setf, "", styles{inked(color.Red)}, "<f4>x"},
		{"an undefined pair", "xterm-256color", "", "COLORTERM=truecolor", styles{{Pair: color.PairNumber(7)}}, "x"},
		{"ncv", "linux", "", "", styles{{Attr: attr.Underline, Pair: inked(color.Red).Pair}}, "\x1b[31mx"},
		{"standout under ncv", "ansi", "", "", styles{{Attr: attr.Standout, Pair: color.NewPair(color.Red, color.Blue)}}, "\x1b[34;41mx"},
		{"a blank setb", "xterm", setf + `, setb=\s`, "", styles{{Pair: color.NewPair(color.Red, color.Blue)}}, "<f4>x"},
		{"ul alone", "vt100", "ul, smul@, sgr@", "", styles{{Attr: attr.Underline}}, "x\b_"},
		{"no room for cookies", "vt100", "xmc#1", "", styles{bold}, "x"},
		{"curly", "tmux-256color", "", "", styles{{Attr: attr.CurlyUnderline, UnderlineColor: color.Red}}, "\x1b[4:3m\x1b[58:5:1mx\x1b[59m"},
		{"curly where there is none", "vt100", "", "", styles{{Attr: attr.CurlyUnderline, UnderlineColor: color.Red}}, "\x1b[4mx"},
		{"a link", "xterm", "", "", styles{{Link: "https://a.example/\a"}}, "\x1b]8;;https://a.example/%07\x1b\\x\x1b]8;;\x1b\\"},
		{"a link where there is none", "linux", "", "", styles{{Link: "https://a.example/"}}, "x"},
		{"a reset is spelt out", "xterm", "", "", styles{{Attr: attr.Bold | attr.Underline}, inked(color.Red)}, "\x1b[4;1mx\x1b[0;31mx"},
		{
			"sixteen parameters at most", "xterm-256color", "", "COLORTERM=truecolor",
			styles{{Attr: attr.Bold | attr.Dim | attr.Italic | attr.Underline | attr.Blink | attr.Reverse | attr.Invisible, Pair: color.NewPair(orange, orange)}},
			"\x1b[4;7;5;2;1;8;3m\x1b[38;2;255;135;0;48;2;255;135;0mx",
		},
		{"GNU screen", "screen-256color", "", "COLORTERM=truecolor STY=1.a", styles{inked(orange)}, "\x1b[38;5;208mx"},
		{"tmux by screen's name", "screen-256color", "", "COLORTERM=truecolor TMUX=/a,1,0", styles{inked(orange)}, "\x1b[38;2;255;135;0mx"},
		{"a long link in GNU screen", "screen", "", "", styles{{Link: "https://a.example/" + strings.Repeat("a", 800)}}, "x"},
		{"a link in Emacs", "xterm", "", "INSIDE_EMACS=28.2,term:0.96", styles{{Link: "https://a.example/"}}, "x"},
		{"protect", "xterm", `prot=\E[1"q, sgr@`, "", styles{{Attr: attr.Protect}}, "\x1b[1\"qx"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := drawn(t, load(t, c.entry, c.changes), c.env, window.Options{}, func(w *window.Window) {
				for _, style := range c.styles {
					w.SetStyle(style)
					w.Print("x")
				}
			})
			if got != c.want {
				t.Errorf("sent %q, want %q", got, c.want)
			}
		})
	}
}

func TestCharacterSets(t *testing.T) {
	for _, c := range []struct{ entry, changes, env, want string }{
		{"xterm", "", "LANG=C.UTF-8", "╭é世"},
		{"xterm", "", "", "╭é世"},
		{"xterm", "", "LANG=C", "\x1b(0l\x1b(B???"},
		{"xterm", "", "LANG=de_DE.ISO-8859-1", "\x1b(0l\x1b(B\xe9??"},
		{"vt100", "", "", "\x1b(B\x1b)0\x0el\x0f???"},
		{"vt100", "acsc@", "", "+???"},
		{"vt100", "xmc#1, enacs@", "", "\x0el\x0f???"},
		{"vt100", `xmc#1, rmso=\EG0$<2>, smacs=\EG0^N, rmacs=\EG0^O`, "", "+???"},
	} {
		got := drawn(t, load(t, c.entry, c.changes), c.env, window.Options{}, func(w *window.Window) { w.Print("╭é世") })
		if got != c.want {
			t.Errorf("%+v: sent %q", c, got)
		}
	}
}

func TestDisputedClusters(t *testing.T) {
	for _, c := range []struct {
		x          int
		text, want string
	}{
		{0, "👍🏽", "👍🏽\x1b[3G  \x1b[3G"},
		{38, "👍🏽", "\x1b[38C👍\x1b[1;40H"},
		{0, "a\u200d", "a\u200d\x1b[2G \x1b[2G"},
		{0, "👩\u200d", "👩\x1b[3G"},
		{0, "किया ही.", "किया\x1b[6Gही\x1b[8G."},
		{0, "कि🇩🇪की", "कि\x1b[3G🇩🇪\x1b[5G  \x1b[5Gकी\x1b[7G"},
	} {
		if got := drawn(t, load(t, "xterm", ""), "", window.Options{}, func(w *window.Window) { w.At(0, c.x).Print(c.text) }); got != c.want {
			t.Errorf("%q in column %d: sent %q, want %q", c.text, c.x, got, c.want)
		}
	}
}

func TestADisputedCharacterIsNeverTypedToPassOverIt(t *testing.T) {
	got := transition(t, terminfo.NewTerminal(load(t, "xterm", ""), 0), optimize.Options{}, scene{lines: []string{"a☰b"}}, scene{lines: []string{"c☰d"}})
	if want := "c\x1b[2Cd\r"; got != want {
		t.Errorf("sent %q, want %q", got, want)
	}
}

// Where syllables are narrower than their cells, the second has been drawn in those of the first.
func TestAChangeInARunOfSyllablesDrawsAllOfIt(t *testing.T) {
	for after, want := range map[string]string{"aकिकीb": "a    \raकिकी\r", "aकि  b": "a  \b\bकि\x1b[4G  \r", "cकियाd": "c\x1b[4Cd\r"} {
		got := transition(t, terminfo.NewTerminal(load(t, "xterm", ""), 0), optimize.Options{}, scene{lines: []string{"aकियाb"}}, scene{lines: []string{after}})
		if got != want {
			t.Errorf("for %s it sent %q, want %q", after, got, want)
		}
	}
}

func TestJediTermGivesAMarkItsOwnCell(t *testing.T) {
	got := drawn(t, load(t, "xterm", ""), "TERMINAL_EMULATOR=JetBrains-JediTerm", window.Options{}, func(w *window.Window) { w.Print("q\u0301r") })
	if want := "q\u0301\x1b[2Gr"; got != want {
		t.Errorf("sent %q, want %q", got, want)
	}
}

// JediTerm's cursor would slip off the right half of the skin tone, which has wrapped into the second row.
func TestJediTermHasASpillErasedBeforeItIsDrawnOver(t *testing.T) {
	jediTerm := optimize.Options{Env: []string{"TERMINAL_EMULATOR=JetBrains-JediTerm"}}
	from, to := scene{lines: []string{"", "abcdefg"}}, scene{lines: []string{strings.Repeat(" ", 38) + "👍🏽", "abcdefg"}}
	got := transition(t, terminfo.NewTerminal(load(t, "xterm", ""), 0), jediTerm, from, to)
	if want := "\x1b[38C👍🏽\x1b[2H\x1b[4Xabcd\x1b[H"; got != want {
		t.Errorf("sent %q, want %q", got, want)
	}
}

// Even with the margin off, libvterm wraps what it cannot fit of a cluster.
func TestRowBelowAClusterAtTheEdgeIsRedrawn(t *testing.T) {
	for _, c := range []struct {
		x             int
		cluster, want string
	}{
		{38, "👍🏽", "\x1b[38C👍🏽\x1b[2Hthe\x1b[H"},
		{39, "e\u0301", "\x1b[38C \x1b[39Ge\u0301\x1b[39G\x1b[@ \r\nt\x1b[H"},
		{38, "e\u0301", "\x1b[38Ce\u0301\r"},
	} {
		from, to := scene{lines: []string{"", sentence}}, scene{lines: []string{strings.Repeat(" ", c.x) + c.cluster, sentence}}
		if got := transition(t, terminfo.NewTerminal(load(t, "xterm", ""), 0), optimize.Options{}, from, to); got != c.want {
			t.Errorf("%q in column %d: sent %q, want %q", c.cluster, c.x, got, c.want)
		}
	}
}

func TestNarrowDisputedClusterIsNotStruckOver(t *testing.T) {
	term := terminfo.NewTerminal(load(t, "xterm", "os, eo"), 0)
	got := transition(t, term, optimize.Options{}, scene{lines: []string{"x"}}, scene{lines: []string{"a\u200d"}})
	if !strings.HasPrefix(got, " \ra") {
		t.Errorf("sent %q, want the x blanked first", got)
	}
}

func TestBandsOfColorAreShifted(t *testing.T) {
	for _, step := range []int{1, -1, 2} {
		p := newPlayer(t, load(t, "xterm-256color", ""), 1, 60)
		var sent []byte
		for frame := range 2 {
			for x := range 60 {
				p.stack.Root().SetStyle(window.Style{Pair: color.NewPair(color.Default, color.Index(100+(9+x+frame*step)/5))})
				p.stack.Root().At(0, x).Print(" ")
			}
			sent = p.update()
		}
		if n := strings.Count(string(sent), "48;5;"); n > 3 {
			t.Errorf("moved by %d: %d colours sent in %q", step, n, sent)
		}
	}
}

func TestLinesStayNarrowWhereAmbiguousIsWide(t *testing.T) {
	for entry, want := range map[string]string{"xterm": "\x1b(0qqq", "linux": "---"} {
		got := drawn(t, load(t, entry, ""), "LANG=ja_JP.UTF-8", window.Options{WideAmbiguous: true}, func(w *window.Window) {
			w.HLine('─', 3)
			w.At(0, 3)
		})
		if got != want {
			t.Errorf("%s: sent %q, want %q", entry, got, want)
		}
	}
}

func TestPairsAreAllottedAsNeeded(t *testing.T) {
	e := legibleEntry(t, `colors#8, pairs#3, ccc, op=<op>, oc=<oc>, scp=<use %p1%d>, initp=<pair %p1%d red %p2%d green %p3%d>,`)
	p := newPlayer(t, e, 1, 10)
	show := func(colors ...color.Color) string {
		p.stack.Root().Erase()
		for i, c := range colors {
			p.stack.Root().SetStyle(inked(c))
			p.stack.Root().Print(fmt.Sprint(i))
		}
		return string(p.update())
	}
	show()
	for _, c := range []struct{ got, want string }{
		{show(color.Red), "<pair 1 red 804 green 0><use 1>0"},
		// There is no third pair, so blue makes do with one that has its background.
		{show(color.Red, color.Green, color.Blue), "<op><pair 2 red 0 green 804><use 2>1<op>2"},
		// Red is gone, so its pair is free.
		{show(color.Yellow, color.Green), "<pair 1 red 804 green 804>\r<use 1>0<cup 0 2><op> <cup 0 2>"},
	} {
		if c.got != c.want {
			t.Errorf("sent %q, want %q", c.got, c.want)
		}
	}
	var out terminfo.Output
	if p.engine.Finish(&out); !strings.Contains(string(out.Bytes), "<oc>") {
		t.Errorf("Finish sent %q, which leaves the pairs changed", out.Bytes)
	}
}

func TestOnlyLongFramesAreSynchronized(t *testing.T) {
	for _, c := range []struct {
		entry, changes string
		lines          int
		begin, end     string
	}{
		{"xterm", "", 60, "\x1b[?2026h", "\x1b[?2026l"},
		{"vt100", "Sync=<sync %p1%d>", 60, "<sync 1>", "<sync 2>"},
		{"xterm", "", 10, "", ""},
		{"vt100", "", 60, "", ""},
	} {
		p := newPlayer(t, load(t, c.entry, c.changes), c.lines, 100)
		p.stack.Root().Print(strings.Repeat("0123456789", 10*c.lines))
		got := string(p.update())
		if !strings.HasPrefix(got, c.begin) || !strings.HasSuffix(got, c.end) || c.begin == "" && strings.Contains(got, "2026") {
			t.Errorf("%+v: sent %.20q ... %q", c, got, got[len(got)-20:])
		}
	}
}
