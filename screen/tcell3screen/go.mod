module github.com/curses/curses/screen/tcell3screen

go 1.25.0

require (
	github.com/gdamore/tcell/v3 v3.4.0
	github.com/curses/curses v0.0.0-20261225024002-d5e53aac5872
	github.com/curses/curses/screen/internal/tcellcore v0.0.0-20261225024002-d5e53aac5872
)

require (
	github.com/clipperhouse/displaywidth v0.11.0 // indirect
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/gdamore/encoding v1.0.1 // indirect
	github.com/lucasb-eyer/go-colorful v1.4.0 // indirect
	github.com/mattn/go-runewidth v0.0.31 // indirect
	golang.org/x/sys v0.47.0 // indirect
	golang.org/x/term v0.45.0 // indirect
	golang.org/x/text v0.37.0 // indirect
)

replace github.com/curses/curses => ../..

replace github.com/curses/curses/screen/internal/tcellcore => ../internal/tcellcore
