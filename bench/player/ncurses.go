package player

/*
#cgo LDFLAGS: -lncursesw -ltinfo
#define NCURSES_WIDECHAR 1
#include <locale.h>
#include <ncurses.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct { int y, x, attr, fg, bg, at, n; } run;
typedef struct { SCREEN *screen; FILE *in, *out; } terminal;

static terminal start(const char *term, int fd, int lines, int cols) {
	setlocale(LC_ALL, "C.UTF-8");
	terminal s = {0, fopen("/dev/null", "r"), fdopen(dup(fd), "w")};
	if (!(s.screen = newterm(term, s.out, s.in))) return s;
	resize_term(lines, cols);
	start_color();
	use_default_colors();
	idlok(stdscr, TRUE);
	typeahead(-1);
	nonl();
	return s;
}

static void stop(terminal s) { endwin(); delscreen(s.screen); fclose(s.in); fclose(s.out); }

// One call draws a whole frame, so cgo's overhead is not charged to ncurses.
static void show(run *runs, int n, wchar_t *text, int y, int x) {
	for (run *r = runs; r < runs + n; r++) {
		attr_t a = (r->attr & 1 ? A_BOLD : 0) | (r->attr & 2 ? A_UNDERLINE : 0) |
		           (r->attr & 4 ? A_ITALIC : 0) | (r->attr & 8 ? A_REVERSE : 0);
		int pair = 0;
		if (COLORS > 0 && (r->fg >= 0 || r->bg >= 0))
			pair = alloc_pair(r->fg < 0 ? -1 : r->fg % COLORS, r->bg < 0 ? -1 : r->bg % COLORS);
		if (pair < 0) pair = 0;
		attr_set(a, 0, &pair);
		mvaddnwstr(r->y, r->x, text + r->at, r->n);
	}
	move(y, x);
	refresh();
}
*/
import "C"

import (
	"fmt"
	"os"
	"strconv"
	"unsafe"

	"github.com/curses/curses/internal/testing/trace"
)

func init() { All["ncurses"] = openNcurses }

type ncurses struct {
	terminal C.terminal
	runs     []C.run
	text     []C.wchar_t
}

func openNcurses(term string, t *trace.Trace, out *os.File) (Player, error) {
	os.Setenv("LINES", strconv.Itoa(t.Lines))
	os.Setenv("COLUMNS", strconv.Itoa(t.Cols))
	defer os.Unsetenv("LINES")
	defer os.Unsetenv("COLUMNS")
	name := C.CString(term)
	defer C.free(unsafe.Pointer(name))
	s := C.start(name, C.int(out.Fd()), C.int(t.Lines), C.int(t.Cols))
	if s.screen == nil {
		return nil, fmt.Errorf("ncurses: cannot open %s", term)
	}
	return &ncurses{terminal: s}, nil
}

func (p *ncurses) Show(f *trace.Frame, rows []int) {
	p.runs, p.text = p.runs[:0], p.text[:0]
	for _, y := range rows {
		for _, r := range f.Rows[y] {
			at := len(p.text)
			for _, c := range r.Text {
				p.text = append(p.text, C.wchar_t(c))
			}
			p.runs = append(p.runs, C.run{C.int(y), C.int(r.X), C.int(r.Attr), C.int(r.FG), C.int(r.BG), C.int(at), C.int(len(p.text) - at)})
		}
	}
	C.show(unsafe.SliceData(p.runs), C.int(len(p.runs)), unsafe.SliceData(p.text), C.int(f.Cursor[0]), C.int(f.Cursor[1]))
}

func (p *ncurses) Close() { C.stop(p.terminal) }
