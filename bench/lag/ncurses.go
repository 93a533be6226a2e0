//go:build linux

package main

/*
#cgo LDFLAGS: -lncursesw -ltinfo
#include <locale.h>
#include <ncurses.h>

static void start(void) {
	setlocale(LC_ALL, "");
	initscr();
	cbreak();
	noecho();
	nonl();
	start_color();
	use_default_colors();
	idlok(stdscr, TRUE);
}

static void put(int y, int x, int fg, int bg, _GoString_ text) {
	int pair = fg < 0 && bg < 0 ? 0 : alloc_pair(fg, bg);
	attr_set(0, 0, &pair);
	mvaddnstr(y, x, _GoStringPtr(text), _GoStringLen(text));
}

static int show(void) { return refresh(); }
*/
import "C"

import (
	"errors"
	"os"
)

type ncurses struct{ typed chan string }

// openNcurses reads the keys by itself, since ncurses may not be called from two threads.
func openNcurses(string) (library, error) {
	C.start()
	n := ncurses{make(chan string, waitingKeys)}
	go func() {
		defer close(n.typed)
		for key := make([]byte, 1); ; n.typed <- string(key) {
			if _, err := os.Stdin.Read(key); err != nil {
				return
			}
		}
	}()
	return n, nil
}

func (ncurses) draw(spans []span, _ int) {
	for _, s := range spans {
		C.put(C.int(s.y), C.int(s.x), C.int(s.fg), C.int(s.bg), s.text)
	}
}

func (ncurses) refresh() error {
	if C.show() != C.OK {
		return errors.New("ncurses: refresh failed")
	}
	return nil
}

func (n ncurses) keys() <-chan string { return n.typed }
func (ncurses) close() error          { C.endwin(); return nil }
