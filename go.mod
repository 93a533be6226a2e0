module github.com/curses/curses

go 1.25.0

require (
	github.com/clipperhouse/uax29/v2 v2.7.0
	github.com/mattn/go-runewidth v0.0.31
	golang.org/x/sys v0.47.0
	golang.org/x/term v0.45.0
)
