module github.com/curses/curses/screen/tcellscreen

go 1.25.0

require (
	github.com/gdamore/tcell/v2 v2.8.1
	github.com/rivo/tview v0.42.0
	github.com/curses/curses v0.0.0-20261225024002-d5e53aac5872
)

require (
	github.com/rivo/uniseg v0.4.7 // indirect
	golang.org/x/term v0.45.0 // indirect
)

require (
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/gdamore/encoding v1.0.1 // indirect
	github.com/lucasb-eyer/go-colorful v1.2.0 // indirect
	github.com/mattn/go-runewidth v0.0.31
	github.com/curses/curses/screen/internal/tcellcore v0.0.0-20261225024002-d5e53aac5872
	golang.org/x/sys v0.47.0
	golang.org/x/text v0.21.0 // indirect
)

replace github.com/curses/curses => ../..

replace github.com/curses/curses/screen/internal/tcellcore => ../internal/tcellcore
