package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
	"github.com/curses/curses/window"
)

const testReadAhead = 128 << 10

func start(t *testing.T, src io.Reader) *screentest.Terminal {
	term := screentest.New(t, screen.Config{Lines: 3, Cols: 60})
	term.Run(func(scr *screen.Screen) error { return page(scr, "f", src, testReadAhead) })
	return term
}

func bar(place string) string { return fmt.Sprintf(" f%57s", place+"  q quits") }

func numbered(lines int) string {
	var text strings.Builder
	for i := range lines {
		fmt.Fprintf(&text, "line %d\n", i+1)
	}
	return text.String()
}

func TestScrolling(t *testing.T) {
	term := start(t, strings.NewReader(numbered(9)))
	term.Expect("line 1", "line 2", bar("1-2 of 9"))
	term.Press(input.KEY_UP, input.KEY_DOWN, input.KEY_NPAGE)
	term.Expect("line 4", "line 5", bar("4-5 of 9"))
	term.Press(input.KEY_END, input.KEY_DOWN, input.KEY_PPAGE)
	term.Expect("line 6", "line 7", bar("6-7 of 9"))
	term.Screen.Resize(6, 60)
	term.Expect("line 5", "line 6", "line 7", "line 8", "line 9", bar("5-9 of 9"))
	term.Press(input.KEY_HOME)
	term.ExpectText("1-5 of 9")
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for name, c := range map[string]struct{ content, first, second, place string }{
		"CRLF":             {"a\r\nb\r\n", "a", "b", "1-2 of 2"},
		"CR":               {"a\rb\r", "a", "b", "1-2 of 2"},
		"no final newline": {"\nb", "", "b", "1-2 of 2"},
		"UTF-8 mark":       {"\uFEFF\né", "", "é", "1-2 of 2"},
		"UTF-16LE":         {"\xFF\xFE\xE9\x00\r\x00\n\x00\x3D\xD8\x80\xDE", "é", "🚀", "1-2 of 2"},
		"UTF-16BE":         {"\xFE\xFF\x00\xE9\x00\n\xD8\x3D\xDE\x80", "é", "🚀", "1-2 of 2"},
		"UTF-16 cut short": {"\xFF\xFEa\x00\x3D\xD8\x80", "a��", "", "1-1 of 1"},
		"Windows-1252":     {"\x93\x80\x9F\x94\ncaf\xE9", "“€Ÿ”", "café", "1-2 of 2 (not UTF-8: read as Windows-1252)"},
		"tabs":             {"a\tb\n世界\tc", "a       b", "世界    c", "1-2 of 2"},
		"binary":           {"\x7FELF\x00\x1b[2J", "^?ELF^@^[[2J", "", "1-1 of 1 (binary)"},
		"colours":          {"\x1b[1;31ma\x1b[m\tb\x1b[2J\n\x1b]8;;x:y\ac", "a       b", "c", "1-2 of 2"},
		"ISO-2022-JP":      {"\x1b$BF|\x1b(B", "^[$BF|^[(B", "", "1-1 of 1"},
		"empty":            {"", "", "", "0-0 of 0"},
	} {
		t.Run(name, func(t *testing.T) {
			start(t, strings.NewReader(c.content)).Expect(c.first, c.second, bar(c.place))
			start(t, iotest.OneByteReader(strings.NewReader(c.content))).Expect(c.first, c.second, bar(c.place))
		})
	}
}

func TestLongLinesScrollSidewaysWithTheirTabStops(t *testing.T) {
	term := start(t, strings.NewReader(strings.Repeat("x", 30)+"\ty\n"+strings.Repeat("-", 48000)+"end"))
	term.ExpectText(strings.Repeat("-", 59) + "→\n" + bar("1-2 of 2"))
	term.Press(input.KEY_RIGHT)
	term.Expect("xxxxxx  y", strings.Repeat("-", 59)+"→", bar("1-2 of 2"))
	term.Screen.Resize(3, 2000)
	term.Press(input.KEY_HOME)
	term.Press(slices.Repeat([]input.Key{input.KEY_RIGHT}, 48)...)
	term.ExpectText("\nend\n")
}

func TestOpenPipe(t *testing.T) {
	r, w := io.Pipe()
	term := start(t, r)
	fmt.Fprint(w, "one\ntw")
	term.Expect("one", "tw", bar("1-2 of 2 so far"))
	fmt.Fprint(w, "o\n")
	w.CloseWithError(errors.New("disk on fire"))
	term.Expect("one", "two", bar("1-2 of 2, then: disk on fire"))
}

func TestAGuessedEncodingIsNamedAtOnce(t *testing.T) {
	r, w := io.Pipe()
	defer w.Close()
	term := start(t, r)
	fmt.Fprint(w, "\xf0\xd2\xc9\xd7\xc5\xd4\n") // Russian in KOI8-R
	term.ExpectText("so far (not UTF-8: read as Windows-1252)")
}

func TestALongColouredLineIsMarked(t *testing.T) {
	line := func(n int) string { return strings.Repeat("\x1b[1m-\x1b[m", n) + "\n" }
	start(t, strings.NewReader(line(60)+line(5000))).Expect(strings.Repeat("-", 60), strings.Repeat("-", 59)+"→", bar("1-2 of 2"))
}

func TestSearch(t *testing.T) {
	term := start(t, strings.NewReader("a\nb\nq \x1b[1m世\x1b[m界\nc\nd\nq 世界 1\nq 世界 2\n"))
	term.ExpectText("1-2 of 7 ")
	term.Type("/ \x1b[200~世界\n\x1b[201~\x01q")
	term.Expect("a", "b", "/q 世界")
	term.ExpectCursor(2, 2)
	term.Type("\r")
	term.Expect("q 世界", "c", bar("3-4 of 7"))
	term.Type("nn")
	term.ExpectStyle(1, 0, window.Style{Attr: attr.Bold | attr.Underline})
	term.Expect("q 世界 1", "q 世界 2", bar("6-7 of 7"))
	term.Type("n")
	term.ExpectText("Not found")
	term.Type("g/d")
	term.Press(input.KEY_ESC)
	term.Expect("a", "b", bar("1-2 of 7"))
	term.Type("v")
	term.ExpectText("Cannot edit: this is not a file")
}

// endless gives 64 lines of 1 KiB a read.
type endless struct{}

func (endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(strings.Repeat("y", 1023)+"\n", 64)), nil
}

func TestEndlessPipeWaitsForTheUser(t *testing.T) {
	const lines = testReadAhead / 1024
	term := start(t, endless{})
	term.ExpectText(fmt.Sprintf("1-2 of %d so far", lines))
	term.Press(input.KEY_END)
	term.ExpectText(fmt.Sprintf("-%d of %d so far", lines, 2*lines))
}

func TestBadArguments(t *testing.T) {
	dir := t.TempDir()
	for want, args := range map[string][]string{
		"is a directory": {dir},
		"missing.txt":    {filepath.Join(dir, "missing.txt")},
		"usage":          {"a", "b"},
	} {
		if err := run(args); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("run(%q) = %v, want %q in it", args, err, want)
		}
	}
}
