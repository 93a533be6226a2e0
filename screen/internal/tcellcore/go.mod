module github.com/curses/curses/screen/internal/tcellcore

go 1.25.0

require (
	github.com/curses/curses v0.0.0-20261225024002-d5e53aac5872
	golang.org/x/sys v0.47.0
	golang.org/x/term v0.45.0
)

require (
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/mattn/go-runewidth v0.0.31 // indirect
)

replace github.com/curses/curses => ../../..
