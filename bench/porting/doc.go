// Package porting holds only a test, which does the rows of docs/curses.md both in ncurses and in this
// library, and compares the cells, the cursor and the answers.
package porting
