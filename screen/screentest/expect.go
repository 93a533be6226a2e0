package screentest

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/curses/curses/window"
)

// Lines returns the text of the last Refresh, a line a row, without trailing blanks. It does not wait.
func (term *Terminal) Lines() []string { return term.monitor.frame().lines() }

// Cell returns a cell of the last Refresh, with a numbered pair resolved to its colours. It does not wait.
func (term *Terminal) Cell(y, x int) window.Cell { return term.monitor.frame().cell(y, x) }

// Expect waits for the screen to show exactly these lines. Blanks at the end of a line,
// and empty lines at the bottom, do not count.
func (term *Terminal) Expect(lines ...string) {
	term.t.Helper()
	want := trimmed(lines)
	f, ok := term.await(func(f *frame) bool { return slices.Equal(trimmed(f.lines()), want) })
	if !ok {
		got := trimmed(f.lines())
		term.t.Fatalf("the screen differs at row %d; it shows\n%swant\n%s", firstDifference(got, want), picture(got), picture(want))
	}
}

// ExpectText waits for the screen to show text anywhere.
func (term *Terminal) ExpectText(text string) {
	term.t.Helper()
	f, ok := term.await(func(f *frame) bool { return strings.Contains(strings.Join(f.lines(), "\n"), text) })
	if !ok {
		term.t.Fatalf("the screen lacks %q; it shows\n%s", text, picture(f.lines()))
	}
}

// ExpectStyle waits for the cell at (y, x) to have a style. Give a numbered pair by its colours.
func (term *Terminal) ExpectStyle(y, x int, style window.Style) {
	term.t.Helper()
	f, ok := term.await(func(f *frame) bool { return f.cell(y, x).Style == style })
	if !ok {
		term.t.Fatalf("the style at (%d, %d) is %+v, want %+v; the screen shows\n%s", y, x, f.cell(y, x).Style, style, picture(f.lines()))
	}
}

// ExpectCursor waits for the cursor to be at (y, x). A hidden cursor is at (-1, -1).
func (term *Terminal) ExpectCursor(y, x int) {
	term.t.Helper()
	f, ok := term.await(func(f *frame) bool { return f.y == y && f.x == x })
	if !ok {
		term.t.Fatalf("the cursor is at (%d, %d), want (%d, %d); the screen shows\n%s", f.y, f.x, y, x, picture(f.lines()))
	}
}

// ExpectFunc waits for a Refresh whose lines meet a condition, such as that a dialog has gone. The lines are as
// [Terminal.Lines] gives them, and what names the condition if the test fails.
func (term *Terminal) ExpectFunc(what string, met func(lines []string) bool) {
	term.t.Helper()
	if f, ok := term.await(func(f *frame) bool { return met(f.lines()) }); !ok {
		term.t.Fatalf("waited in vain for %s; the screen shows\n%s", what, picture(f.lines()))
	}
}

// Scrollback returns the text of the lines from Screen.Scrollback that have reached the terminal, each
// in one piece however long it is. It does not wait.
func (term *Terminal) Scrollback() []string { return slices.Clone(term.monitor.frame().scrollback) }

// ExpectScrollback waits for exactly these lines from Screen.Scrollback to have reached the terminal.
func (term *Terminal) ExpectScrollback(lines ...string) {
	term.t.Helper()
	f, ok := term.awaitAny(func(f *frame) bool { return slices.Equal(f.scrollback, lines) })
	if !ok {
		term.t.Fatalf("the scrollback differs at line %d; it has\n%swant\n%s", firstDifference(f.scrollback, lines), picture(f.scrollback), picture(lines))
	}
}

// await returns the first frame that meets a condition, or the last one if none does in time.
func (term *Terminal) await(met func(*frame) bool) (f *frame, ok bool) {
	return term.awaitAny(func(f *frame) bool { return f.rows != nil && met(f) })
}

// awaitAny is await for a condition that can be met before the first Refresh.
func (term *Terminal) awaitAny(met func(*frame) bool) (f *frame, ok bool) {
	timeout := time.After(term.patience)
	for {
		if f = term.monitor.frame(); met(f) {
			return f, true
		}
		select {
		case <-f.next:
		case <-timeout:
			return f, false
		}
	}
}

func trimmed(lines []string) []string {
	lines = slices.Clone(lines)
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	for len(lines) > 0 && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	return lines
}

func firstDifference(a, b []string) int {
	row := 0
	for row < len(a) && row < len(b) && a[row] == b[row] {
		row++
	}
	return row
}

// picture numbers the rows, and marks the left edge so that leading blanks can be seen.
func picture(lines []string) string {
	if lines == nil {
		return "     nothing\n"
	}
	var b strings.Builder
	for y, line := range trimmed(lines) {
		fmt.Fprintf(&b, "%3d |%s\n", y, line)
	}
	return b.String()
}
