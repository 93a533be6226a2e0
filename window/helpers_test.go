package window_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

// A surface is a Window or a Buffer.
type surface interface {
	Size() (lines, cols int)
	Cell(y, x int) window.Cell
	Cursor() (y, x int)
}

func newStack(lines, cols int) *window.Stack { return window.NewStack(lines, cols, window.Options{}) }

func frameOf(b *window.Buffer) *cell.Frame { return (*cell.Buffer)(b).Frame() }

func cellsOf(s surface) []window.Cell {
	lines, cols := s.Size()
	cells := make([]window.Cell, lines*cols)
	for i := range cells {
		cells[i] = s.Cell(i/cols, i%cols)
	}
	return cells
}

func linesOf(s surface) []string {
	lines, cols := s.Size()
	text := make([]string, lines)
	for i, c := range cellsOf(s) {
		text[i/cols] += c.Text
	}
	return text
}

func expectLines(t *testing.T, s surface, want ...string) {
	t.Helper()
	if got := linesOf(s); !slices.Equal(got, want) {
		t.Errorf("got\n|%s|\nwant\n|%s|", strings.Join(got, "|\n|"), strings.Join(want, "|\n|"))
	}
}

func expectCursor(t *testing.T, s surface, wantY, wantX int) {
	t.Helper()
	if y, x := s.Cursor(); y != wantY || x != wantX {
		t.Errorf("the cursor is at (%d, %d), want (%d, %d)", y, x, wantY, wantX)
	}
}

// expectStyle checks a column of the first line.
func expectStyle(t *testing.T, s surface, x int, want window.Style) {
	t.Helper()
	if got := s.Cell(0, x).Style; got != want {
		t.Errorf("the style in column %d is %+v, want %+v", x, got, want)
	}
}

// fill covers a window with one character, and homes its cursor.
func fill(w *window.Window, r rune) *window.Window {
	lines, cols := w.Size()
	for y := range lines {
		w.At(y, 0).HLine(r, cols)
	}
	return w.At(0, 0)
}
