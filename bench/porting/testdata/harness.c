// This runs the row whose number is its argument, and prints what that said and then the screen.
#define NCURSES_WIDECHAR 1
#include <locale.h>
#include <ncurses.h>
#include <panel.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define say(...) (printf(__VA_ARGS__), putchar('\n'))

// fill covers a window with one character, and homes its cursor.
static WINDOW *fill(WINDOW *w, chtype c) {
	for (int y = 0; y < getmaxy(w); y++) mvwhline(w, y, 0, c, getmaxx(w));
	wmove(w, 0, 0);
	return w;
}

static void run(int row) {
	WINDOW *w, *v;
	PANEL *p;
	char s[100];
	int y, x;
	short a, b, c;
	switch (row) {
#include "rows.c"
	}
}

static void dump(void) {
	int cursor_y = getcury(curscr), cursor_x = getcurx(curscr);
	for (int y = 0; y < LINES; y++, putchar('\n')) {
		for (int x = 0; x < COLS; x++) {
			cchar_t cell;
			wchar_t text[CCHARW_MAX + 1];
			attr_t attrs;
			short pair, fg, bg;
			mvwin_wch(curscr, y, x, &cell);
			if (getcchar(&cell, text, &attrs, &pair, NULL) == ERR) continue;
			if (attrs & A_ALTCHARSET) text[0] = NCURSES_WACS(text[0])->chars[0];
			printf("%ls", text);
			x += wcwidth(text[0]) - 1;
			pair_content(pair, &fg, &bg);
			attrs &= A_BOLD | A_UNDERLINE | A_STANDOUT;
			if (attrs || fg >= 0 || bg >= 0)
				printf("{%d%d%d %d %d}", !!(attrs & A_BOLD), !!(attrs & A_UNDERLINE), !!(attrs & A_STANDOUT), fg, bg);
		}
	}
	say("cursor %d %d", cursor_y, cursor_x);
}

int main(int argc, char **argv) {
	setlocale(LC_ALL, "C.UTF-8");
	if (!newterm("xterm-256color", fopen("/dev/null", "w"), stdin)) return 1;
	start_color();
	use_default_colors();
	typeahead(-1);
	noecho();
	keypad(stdscr, TRUE);
	refresh();
	run(atoi(argv[1]));
	dump();
	return 0;
}
