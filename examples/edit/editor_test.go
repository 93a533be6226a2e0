package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
	"github.com/curses/curses/window"
)

const save, quit = input.Ctrl | 's', input.Ctrl | 'q'

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func tempFile(t *testing.T, content string) string {
	path := filepath.Join(t.TempDir(), "f")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func expectFile(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	if must(t, err); string(got) != want {
		t.Errorf("%s holds %q, want %q", path, got, want)
	}
}

// expectCopies checks the rescued copies beside path, and that nothing else was left there.
func expectCopies(t *testing.T, path string, want ...string) {
	t.Helper()
	entries, err := os.ReadDir(filepath.Dir(path))
	if must(t, err); len(entries) != 1+len(want) {
		t.Fatalf("the directory holds %v, want the file and %d copies", entries, len(want))
	}
	for i, content := range want {
		expectFile(t, filepath.Join(filepath.Dir(path), entries[1+i].Name()), content)
	}
}

func start(t *testing.T, path string) (term *screentest.Terminal, wait func() error) {
	f, err := load(path)
	must(t, err)
	term = screentest.New(t, screen.Config{Lines: 4, Cols: 70})
	return term, term.Run(func(scr *screen.Screen) error { return edit(scr, f) })
}

func TestEditsTouchNothingElse(t *testing.T) {
	const right, left, down, end, del, back = "\x1b[C", "\x1b[D", "\x1b[B", "\x1b[F", "\x1b[3~", "\x7f"
	for name, c := range map[string]struct{ before, typed, after string }{
		"empty":                  {"", back + del + "a\r\tb\n", "a\n\tb\n"},
		"no final newline":       {"a\nb", down + end + "c", "a\nbc"},
		"CRLF":                   {"ab\r\n", right + "\r", "a\r\nb\r\n"},
		"mixed endings":          {"a\nb\r\nc\rd\n", down + back, "ab\r\nc\rd\n"},
		"join CRLF":              {"a\r\nb\n", end + del, "ab\n"},
		"byte-order mark":        {"\uFEFFa", back + "x", "\uFEFFxa"},
		"not UTF-8":              {"\xE9\xE2\x82\x00\xFF\xF0", right + right + "x" + end + back, "\xE9\xE2x\x82\x00\xFF"},
		"clusters":               {"e\u0301👍🏽🇯🇵👩‍💻", right + del + end + left + back, "e\u0301👩‍💻"},
		"joined clusters":        {"🇵", "🇯x", "🇯🇵x"},
		"paste without brackets": {"", "a\r\n\r\nb\r\rc\n\n", "a\n\nb\n\nc\n\n"},
		"paste":                  {"<>\r\n", right + "\x1b[200~a\rb\x1b[201~!", "<a\r\nb!>\r\n"},
	} {
		t.Run(name, func(t *testing.T) {
			path := tempFile(t, c.before)
			term, wait := start(t, path)
			term.Type(c.typed)
			term.Press(save, quit)
			must(t, wait())
			expectFile(t, path, c.after)
			expectCopies(t, path)
		})
	}
}

func TestAFileKeepsItsCharacterSet(t *testing.T) {
	const latin1, utf8 = "de_DE.ISO-8859-1", "C.UTF-8"
	for _, c := range []struct{ locale, before, shown, after string }{
		{latin1, "caf\xE9", "ücafé", "\xFCcaf\xE9"},
		{utf8, "caf\xE9", "ücafé", "\xFCcaf\xE9"},
		{latin1, "café", "世ücafé", "世ücafé"},
		{latin1, "cafe", "ücafe", "\xFCcafe"},
		{utf8, "cafe", "世ücafe", "世ücafe"},
	} {
		t.Setenv("LC_ALL", c.locale)
		path := tempFile(t, c.before)
		term, wait := start(t, path)
		if term.Press('世'); !strings.HasPrefix(c.shown, "世") {
			term.ExpectText("Latin-1, which has no '世'")
		}
		term.Press('ü', save)
		term.ExpectText(c.shown)
		term.Press(quit)
		must(t, wait())
		expectFile(t, path, c.after)
	}
}

// A line that has just been read has no milestones, so it is the witness for one that has been edited.
func TestMilestonesStayTrueThroughEdits(t *testing.T) {
	pieces := []string{"a", "\t", "世", "\u0301", "🇯", "\xE4\xB8", "\x96"}
	r := rand.New(rand.NewPCG(1, 2))
	w := window.NewStack(1, 1, window.Options{}).Root()
	b := newBuffer("")
	for range 600 {
		l := &b.lines[0]
		near := r.IntN(len(l.text)/milestoneSpacing+1)*milestoneSpacing + r.IntN(9) - 4
		_, b.cursor.offset = l.clusterBefore(clamp(near, 0, len(l.text)))
		b.insert(strings.Repeat(pieces[r.IntN(len(pieces))], 1+r.IntN(8)))
		b.remove(b.before(), b.cursor)
		l = &b.lines[0]
		if got, want := l.columnOf(w, len(l.text)), (&line{text: l.text}).columnOf(w, len(l.text)); got != want {
			t.Fatalf("the line of %d bytes ends in column %d, want %d", len(l.text), got, want)
		}
	}
	if len(b.lines[0].milestones) < 2 {
		t.Error("the line never grew long enough")
	}
}

func BenchmarkAKeyAtTheEndOfAMegabyteLine(b *testing.B) {
	buf, v := newBuffer(strings.Repeat("word 世界\t", 1<<20/12)), view{root: window.NewStack(24, 80, window.Options{}).Root()}
	v.navigate(buf, input.Event{Key: input.KEY_END})
	for b.Loop() {
		buf.insert("x")
		v.navigate(buf, input.Event{Key: 'x'})
		v.draw(buf, "")
	}
}

func TestEveryByteShows(t *testing.T) {
	term, _ := start(t, tempFile(t, "a\tb\r\b\x1b\xFF\u200B世"))
	term.Press(input.KEY_END)
	term.ExpectText("a       b^M^H^[��世\n")
	term.ExpectCursor(0, 19)
}

func TestCursorKeepsItsColumn(t *testing.T) {
	term, _ := start(t, tempFile(t, "abcde\n世界世\n\tx\nabcdefg"))
	term.Press(input.KEY_END, input.KEY_DOWN)
	term.ExpectCursor(1, 4)
	term.Press(input.KEY_DOWN, input.KEY_DOWN)
	term.ExpectCursor(2, 5)
	term.Expect("世界世", "        x", "abcdefg", " ^S save  ^Q quit  line 4/4  f")
}

func TestScrollingMouseAndResize(t *testing.T) {
	term, _ := start(t, tempFile(t, "1\n2\n3\n4\n5\n6\n7\n世界8\n"+strings.Repeat("-", 200)+"9"))
	term.Press(input.KEY_NPAGE)
	term.ExpectText("4\n5\n6\n")
	term.Type("\x1b[<65;1;1M\x1b[<0;4;2M!") // the wheel, then a click on the right half of 界
	term.ExpectText("7\n世!界8\n")
	term.Press(input.Ctrl | input.KEY_END)
	term.ExpectText("\n" + strings.Repeat("-", 34) + "9\n")
	term.Screen.Resize(2, 10)
	term.Expect("----9", " ^S save")
	term.ExpectCursor(0, 5)
}

func TestQuitGuardsChanges(t *testing.T) {
	for name, c := range map[string]struct {
		answer input.Key
		file   string
		copies []string
	}{
		"save":        {save, "xyold", nil},
		"discard":     {input.Ctrl | 'd', "old", nil},
		"keep a copy": {input.Ctrl | 'k', "old", []string{"xyold"}},
	} {
		t.Run(name, func(t *testing.T) {
			path := tempFile(t, "old")
			term, wait := start(t, path)
			term.Press('x', quit, 'd', 'y', quit)
			term.ExpectText("xyold\n\n\n Unsaved changes")
			term.Press(c.answer)
			if err := wait(); (err != nil) != (c.copies != nil) {
				t.Errorf("error %v with copies %q", err, c.copies)
			}
			expectFile(t, path, c.file)
			expectCopies(t, path, c.copies...)
		})
	}
}

func TestFailedSaveIsReportedAndDoesNotQuit(t *testing.T) {
	path := tempFile(t, "old")
	must(t, os.Chmod(path, 0o400))
	term, wait := start(t, path)
	term.Press('x', quit, save)
	term.ExpectText("Not saved: the file is read-only")
	expectFile(t, path, "old")
	must(t, os.Chmod(path, 0o600))
	term.Press(quit, save)
	must(t, wait())
	expectFile(t, path, "xold")
}

func TestAnotherProgramsChangeIsNotOverwrittenUnasked(t *testing.T) {
	path := tempFile(t, "old")
	term, _ := start(t, path)
	must(t, os.WriteFile(path, []byte("theirs"), 0o600))
	term.Press('x', save)
	term.ExpectText("another program has changed the file")
	expectFile(t, path, "theirs")
	term.Press(input.Ctrl | 'o')
	term.ExpectText("Saved f")
	expectFile(t, path, "xold")
}

func TestLosingTheTerminalRescues(t *testing.T) {
	path := tempFile(t, "old")
	term, wait := start(t, path)
	term.Type("x")
	term.ExpectText("f [+]")
	must(t, term.Screen.Close())
	if err := wait(); err == nil || !strings.Contains(err.Error(), path+".rescued-") {
		t.Errorf("the error does not name the copy: %v", err)
	}
	expectFile(t, path, "old")
	expectCopies(t, path, "xold")
}

func TestRefusals(t *testing.T) {
	for want, args := range map[string][]string{
		"not a regular file": {t.TempDir()},
		"is UTF-16":          {tempFile(t, "\xFF\xFEa\x00")},
		"usage":              nil,
	} {
		if err := run(args); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q in it", err, want)
		}
	}
}
