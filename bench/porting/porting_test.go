package porting

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
	"github.com/curses/curses/window"
)

const lines, cols = 6, 12

// A row is one thing done in both libraries, after the same bytes have been typed.
type row struct {
	name, typed  string
	capabilities string // for Config
	c            string // statements for run in testdata/harness.c
	port         func(p *port)
}

// A port is the Go side of a row.
type port struct {
	*testing.T
	scr  *screen.Screen
	root *window.Window
	said strings.Builder
}

func (p *port) say(answers ...any) { fmt.Fprintln(&p.said, answers...) }

func (p *port) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *port) read() input.Event {
	ev, err := p.scr.ReadEvent(context.Background())
	p.must(err)
	return ev
}

func fill(w *window.Window, r rune) *window.Window {
	lines, cols := w.Size()
	for y := range lines {
		w.At(y, 0).HLine(r, cols)
	}
	return w.At(0, 0)
}

// number is a truth as C prints it.
func number(b bool) int {
	if b {
		return 1
	}
	return 0
}

func colorNumber(c color.Color) int {
	if n, ok := c.Index(); ok {
		return n
	}
	return -1
}

// dump prints the screen as the harness does, but for the cursor.
func dump(term *screentest.Terminal) string {
	var out strings.Builder
	for y := range lines {
		for x := range cols {
			c := term.Cell(y, x)
			has := func(a attr.Attr) int { return number(c.Style.Attr&a != 0) }
			out.WriteString(c.Text)
			if fg, bg := c.Style.Pair.Colors(); c.Style != (window.Style{}) && c.Width > 0 {
				fmt.Fprintf(&out, "{%d%d%d %d %d}", has(attr.Bold), has(attr.Underline), has(attr.Standout), colorNumber(fg), colorNumber(bg))
			}
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// buildHarness compiles the C side of all rows into one program.
func buildHarness(t *testing.T) string {
	var cases strings.Builder
	for i, r := range rows {
		fmt.Fprintf(&cases, "case %d: { %s } break;\n", i, r.c)
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "rows.c"), []byte(cases.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	program := filepath.Join(dir, "harness")
	gcc := exec.Command(testenv.Tool(t, "gcc"), "-D_XOPEN_SOURCE=700", "-I", dir, "-o", program, "testdata/harness.c", "-lpanelw", "-lncursesw", "-ltinfo")
	if out, err := gcc.CombinedOutput(); err != nil {
		t.Fatalf("gcc: %v\n%s", err, out)
	}
	return program
}

func TestEveryRowDoesWhatNcursesDoes(t *testing.T) {
	harness := buildHarness(t)
	for i, r := range rows {
		t.Run(r.name, func(t *testing.T) {
			ncurses := exec.Command(harness, strconv.Itoa(i))
			ncurses.Env, ncurses.Stdin = []string{fmt.Sprint("LINES=", lines), fmt.Sprint("COLUMNS=", cols)}, strings.NewReader(r.typed)
			out, err := ncurses.Output()
			want, cursor, _ := strings.Cut(string(out), "cursor ")
			var y, x int
			if _, scanErr := fmt.Sscan(cursor, &y, &x); err != nil || scanErr != nil {
				t.Fatalf("ncurses: %v, %q", err, out)
			}

			term := screentest.New(t, screen.Config{Lines: lines, Cols: cols, Capabilities: r.capabilities})
			term.Type(r.typed)
			p := &port{T: t, scr: term.Screen, root: term.Screen.Root()}
			r.port(p)
			p.must(p.scr.Refresh())
			if got := p.said.String() + dump(term); got != want {
				t.Fatalf("the port gives\n%s\nand ncurses\n%s", got, want)
			}
			term.ExpectCursor(y, x)
		})
	}
}
