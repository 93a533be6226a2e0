package window_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/window"
)

func TestANSI(t *testing.T) {
	for stream, want := range map[string]string{
		"100%\r\x1b[K5%":          "5%        |..........",
		"abc\b\b\x1b[1K":          "  c.......|..........",
		"abc\x1b[2Kd":             "   d      |..........",
		"0123456789\x1b[m\x1b[Ka": "0123456789|a.........",
		"a\tb\t\tc":               "a.......b.|c.........",
		"/ab\x1b[1G\x1b[0Kc":      "c         |..........",
		"a\nb\x1b[Fc\x1b[Ed":      "c.........|d.........",
		"ab\nc\x1b[A\x1b[J":       "a         |          ",
		"\x1b[9B\x1b[99Ca\x1bM\x1b[2Db\x1b[D\x1b[D\x1b[X": "...... b..|.........a",
		"a\x1b7\x1b[24;0f[bar]\x1b[K\x1b8b":               "ab........|..........",
		"a\x1b7\x1b[Hlost\nb":                             "a.........|b.........",
		"e\x1b[1m\u0301\a\x1b[Hx":                         "e\u0301x........|..........",
	} {
		w := fill(newStack(2, 10).Root(), '.')
		fmt.Fprint(w.ANSI(), stream)
		expectLines(t, w, strings.Split(want, "|")...)
	}
}

func TestANSILaysItsStyleOverTheWindows(t *testing.T) {
	w, base := newStack(1, 5).Root(), window.Style{Attr: attr.Underline, Pair: color.NewPair(color.White, color.Blue)}
	w.SetStyle(base)
	fmt.Fprint(w.ANSI(), "\x1b[31;4:3;58;5;2m\x1b]8;;x:y\aa\x1b]8;;\a\x1b[mb\x1b[1;41m\x1b[K")
	fmt.Fprint(w.ANSI(), "c")
	w.Print("d")
	curly := window.Style{Attr: attr.CurlyUnderline, Pair: color.NewPair(color.Red, color.Blue), UnderlineColor: color.Green, Link: "x:y"}
	for x, want := range []window.Style{curly, base, base, base, on(color.Red)} {
		expectStyle(t, w, x, want)
	}
}

// output makes up lines such as programs write, none of which reaches column 60.
func (d dice) output(lines int) string {
	var s strings.Builder
	for range lines {
		for range d.IntN(7) {
			var parameters []string
			for range d.IntN(4) {
				parameters = append(parameters, pick(d, "0", "01", "2", "3", "4", "5", "7", "8", "9", "21", "22", "23", "24", "25", "27", "28", "29",
					"4:0", "4:1", "4:2", "4:3", "4:4", "4:5", "31", "44", "92", "105", "39", "49", "59", "38;5;208", "48:5:17", "58;5;99",
					"38;2;1;2;3", "48:2:4:5:6", "38:2::7:8:9", "58:2::9:8:7"))
			}
			s.WriteString("\x1b[" + strings.Join(parameters, ";") + "m" + pick(d, "a", "word", "é", "e\u0301", "x", "\x1b(Bq", "\x1b]0;title\ay"))
			s.WriteString(pick(d, "", "", "", "", "", "\t", "\r", "\b", "\x1b[K", "\r\x1b[K", "\x1b[1K", "\x1b[2K", "\x1b[?25h", "\x1b_x\x1b\\"))
		}
		s.WriteString("\x1b[m\r\n")
	}
	return s.String()
}

// shownByTmux has tmux read a stream, and returns the pane once a last word shows that all has been read.
func shownByTmux(t *testing.T, lines, cols int, stream string) *tmuxtest.Pane {
	path := filepath.Join(t.TempDir(), "stream")
	if err := os.WriteFile(path, fmt.Appendf([]byte(stream), "\x1b[m\x1b[%d;1Hthe end", lines+1), 0o600); err != nil {
		t.Fatal(err)
	}
	pane := tmuxtest.Start(t, lines+1, cols, "sh", "-c", `cat "$0"; read -r key`, path)
	pane.WaitFor("the end")
	return pane
}

// spell draws every cell of a window by the plainest sequences.
func spell(w *window.Window) string {
	codes := map[attr.Attr]string{
		attr.Bold: "1", attr.Dim: "2", attr.Italic: "3", attr.Underline: "4", attr.Blink: "5", attr.Reverse: "7", attr.Invisible: "8",
		attr.Strike: "9", attr.DoubleUnderline: "4:2", attr.CurlyUnderline: "4:3", attr.DottedUnderline: "4:4", attr.DashedUnderline: "4:5",
	}
	var out strings.Builder
	setColor := func(kind int, c color.Color) {
		if n, ok := c.Index(); ok && n < 16 && kind != 58 {
			fmt.Fprintf(&out, "\x1b[%dm", kind-8+n%8+n/8*60)
		} else if ok {
			fmt.Fprintf(&out, "\x1b[%d;5;%dm", kind, n)
		} else if r, g, b, ok := c.RGB(); ok {
			fmt.Fprintf(&out, "\x1b[%d;2;%d;%d;%dm", kind, r, g, b)
		}
	}
	_, cols := w.Size()
	for i, c := range cellsOf(w) {
		fmt.Fprintf(&out, "\x1b[%d;%dH\x1b[m", 1+i/cols, 1+i%cols)
		for a, code := range codes {
			if c.Style.Attr&a != 0 {
				out.WriteString("\x1b[" + code + "m")
			}
		}
		fg, bg := c.Style.Pair.Colors()
		setColor(38, fg)
		setColor(48, bg)
		setColor(58, c.Style.UnderlineColor)
		out.WriteString(c.Text)
	}
	return out.String()
}

func TestANSIShowsWhatTmuxShows(t *testing.T) {
	const lines, cols = 200, 72
	compareWithTmux(t, lines, cols, newDice(1).output(lines))
}

// Each file is what a tool wrote to a terminal of 80 columns, but for the names of hosts and folders.
func TestANSIShowsRealToolsAsTmuxDoes(t *testing.T) {
	for _, tool := range []string{"apt", "cargo", "curl", "git", "npm", "pip"} {
		t.Run(tool, func(t *testing.T) {
			stream, err := os.ReadFile("testdata/output/" + tool + ".txt")
			if err != nil {
				t.Fatal(err)
			}
			compareWithTmux(t, 200, 80, string(stream)+"\x1b[m")
		})
	}
}

// rewrites makes up output that moves about among its lines.
func (d dice) rewrites(steps int) string {
	var s strings.Builder
	for range steps {
		s.WriteString(pick(d, "word", "a longer piece of text", "\x1b[1mx", "\x1b[32my", "\x1b[m", "\r", "\r\n", "\r\n", "\x1b7", "\x1b8", "\x1b[s", "\x1b[u"))
		s.WriteString("\x1b[" + pick(d, "", "0", "1", "2", "5") + pick(d, "A", "B", "C", "D", "E", "F", "G", "`", "X", "K"))
		if d.oneIn(100) {
			s.WriteString(pick(d, "\x1b[J", "\x1b[99C", "\x1b[99A"))
		}
	}
	return s.String()
}

func TestANSIMovesAsTmuxDoes(t *testing.T) {
	for seed := range 4 {
		compareWithTmux(t, 200, 40, newDice(seed).rewrites(300)+"\x1b[m")
	}
}

func TestANSINeverGoesAboveItsFirstLine(t *testing.T) {
	for seed := range 300 {
		d, w := newDice(seed), fill(newStack(12, 9).Root(), '#')
		w.SetScroll(true)
		w.SetScrollRegion(1, 10)
		writer := w.ANSI()
		w.At(3, 0)
		for range 3 {
			w.Print("\r\n#########\n")
			for range 3 {
				// Scrolling may take the program's lines away, but those that are left must be whole.
				fmt.Fprint(writer, d.rewrites(2), pick(d, "", "\x1b[99A\x1b[2K!", "\x1b8\x1bM!", "\x1b[9F\x1b[J", "\x1b[99B!"))
				if all := linesOf(w); all[0] != "#########" || all[11] != "#########" {
					t.Fatalf("seed %d: it left the region: %q", seed, all)
				}
			}
			fmt.Fprint(writer, "\x1b[99F\x1b[J")
			y, _ := w.Cursor()
			if all := linesOf(w); all[y-1] != "#########" || all[y] != "         " {
				t.Fatalf("seed %d: its first line is %d of %q", seed, y, all)
			}
		}
	}
}

func TestANSIFollowsItsLinesAsTheyScroll(t *testing.T) {
	w := newStack(4, 8).Root()
	w.SetScroll(true)
	w.Print("old\nolder\n$ make\n")
	writer := w.ANSI()
	fmt.Fprint(writer, "one 0%\ntwo 0%\n")
	fmt.Fprint(writer, "\x1b[9Fone 50%\x1b[K\x1b[1Etwo 90%\x1b[K\n")
	expectLines(t, w, "$ make  ", "one 50% ", "two 90% ", "        ")
}

func compareWithTmux(t *testing.T, lines, cols int, stream string) {
	t.Helper()
	w := newStack(lines, cols).Root()
	writer := w.ANSI()
	for chunk := range slices.Chunk([]byte(stream), 5) {
		_, _ = writer.Write(chunk)
	}
	for y := range lines { // tmux reports a line only as far as its last character
		stream += fmt.Sprintf("\x1b[%d;%dH|", y+1, cols)
		w.PrintAt(y, cols-1, window.Style{}, "|")
	}
	want := strings.Split(shownByTmux(t, lines, cols, stream).CaptureStyled(), "\n")
	got := strings.Split(shownByTmux(t, lines, cols, spell(w)).CaptureStyled(), "\n")
	for y := range lines {
		if got[y] != want[y] {
			t.Fatalf("line %d shows as\n%q, and in tmux as\n%q", y, got[y], want[y])
		}
	}
}
