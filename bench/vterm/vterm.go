// Package vterm wraps libvterm, the terminal emulator inside Vim and Neovim.
package vterm

/*
#cgo LDFLAGS: -lvterm
#include <vterm.h>

typedef struct { uint32_t chars[VTERM_MAX_CHARS_PER_CELL]; int width, attr, fg, bg; } cell;

// number_of gives a colour as package trace does.
static int number_of(VTermColor *c, int is_default) {
	if (is_default) return -1;
	return VTERM_COLOR_IS_INDEXED(c) ? c->indexed.idx : 1 << 24 | c->rgb.red << 16 | c->rgb.green << 8 | c->rgb.blue;
}

static void read_row(VTerm *vt, int y, int cols, cell *row) {
	for (int x = 0; x < cols; x++) {
		VTermScreenCell c;
		vterm_screen_get_cell(vterm_obtain_screen(vt), (VTermPos){y, x}, &c);
		for (int i = 0; i < VTERM_MAX_CHARS_PER_CELL; i++) row[x].chars[i] = c.chars[i];
		row[x].width = c.width;
		row[x].attr = c.attrs.bold | !!c.attrs.underline << 1 | c.attrs.italic << 2 | c.attrs.reverse << 3;
		row[x].fg = number_of(&c.fg, VTERM_COLOR_IS_DEFAULT_FG(&c.fg));
		row[x].bg = number_of(&c.bg, VTERM_COLOR_IS_DEFAULT_BG(&c.bg));
	}
}
*/
import "C"

import (
	"strings"
	"unsafe"

	"github.com/curses/curses/internal/testing/trace"
)

// Terminal is an emulated UTF-8 terminal.
type Terminal struct {
	vt          *C.VTerm
	lines, cols int
}

// New returns a blank terminal.
func New(lines, cols int) *Terminal {
	vt := C.vterm_new(C.int(lines), C.int(cols))
	C.vterm_set_utf8(vt, 1)
	C.vterm_screen_enable_altscreen(C.vterm_obtain_screen(vt), 1)
	C.vterm_screen_reset(C.vterm_obtain_screen(vt), 1)
	return &Terminal{vt, lines, cols}
}

// Close frees the terminal.
func (t *Terminal) Close() { C.vterm_free(t.vt) }

// Feed interprets p as a program's output.
func (t *Terminal) Feed(p []byte) {
	if len(p) > 0 {
		C.vterm_input_write(t.vt, (*C.char)(unsafe.Pointer(&p[0])), C.size_t(len(p)))
	}
}

// Answers returns what the terminal has to say to the questions that it was fed, such as DA1, DA2 and DSR.
func (t *Terminal) Answers() []byte {
	answers := make([]byte, C.vterm_output_get_buffer_current(t.vt))
	if len(answers) > 0 {
		C.vterm_output_read(t.vt, (*C.char)(unsafe.Pointer(&answers[0])), C.size_t(len(answers)))
	}
	return answers
}

// LineStart returns the text in the first n columns of a row.
func (t *Terminal) LineStart(y, n int) string {
	cells := make([]C.cell, n)
	C.read_row(t.vt, C.int(y), C.int(n), &cells[0])
	var line strings.Builder
	for x := range cells {
		text, _ := decode(&cells[x])
		line.WriteString(text)
	}
	return line.String()
}

// Cursor returns the cursor's row and column.
func (t *Terminal) Cursor() [2]int {
	var p C.VTermPos
	C.vterm_state_get_cursorpos(C.vterm_obtain_state(t.vt), &p)
	return [2]int{int(p.row), int(p.col)}
}

// Rows returns the screen as styled runs. An erased cell keeps only its background, as on xterm.
func (t *Terminal) Rows() [][]trace.Run {
	rows := make([][]trace.Run, t.lines)
	cells := make([]C.cell, t.cols)
	for y := range rows {
		C.read_row(t.vt, C.int(y), C.int(t.cols), &cells[0])
		for x := 0; x < t.cols; x += max(1, int(cells[x].width)) {
			text, style := decode(&cells[x])
			if n := len(rows[y]); n > 0 && rows[y][n-1].Style == style {
				rows[y][n-1].Text += text
			} else {
				rows[y] = append(rows[y], trace.Run{X: x, Style: style, Text: text})
			}
		}
	}
	return rows
}

func decode(c *C.cell) (string, trace.Style) {
	if c.chars[0] == 0 {
		return " ", trace.Style{FG: trace.Default, BG: int(c.bg)}
	}
	var text string
	for _, r := range c.chars {
		if r == 0 {
			break
		}
		text += string(rune(r))
	}
	return text, trace.Style{Attr: int(c.attr), FG: int(c.fg), BG: int(c.bg)}
}
