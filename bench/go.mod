module github.com/curses/curses/bench

go 1.26.0

require (
	github.com/charmbracelet/colorprofile v0.4.3
	github.com/charmbracelet/ultraviolet v0.0.0-20261125122737-8ed499892fb4
	github.com/charmbracelet/x/ansi v0.11.9
	github.com/gdamore/tcell/v2 v2.13.10
	github.com/gdamore/tcell/v3 v3.6.0
	github.com/mattn/go-runewidth v0.0.31
)

require (
	github.com/charmbracelet/x/term v0.2.2 // indirect
	github.com/charmbracelet/x/termios v0.1.1 // indirect
	github.com/charmbracelet/x/windows v0.2.2 // indirect
	github.com/clipperhouse/displaywidth v0.11.0 // indirect
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/gdamore/encoding v1.0.1 // indirect
	github.com/lucasb-eyer/go-colorful v1.4.1 // indirect
	github.com/muesli/cancelreader v0.2.2 // indirect
	github.com/rivo/uniseg v0.4.7 // indirect
	github.com/curses/curses/screen/internal/tcellcore v0.0.0-20261225024002-d5e53aac5872 // indirect
	github.com/xo/terminfo v1.0.0 // indirect
	golang.org/x/sync v0.23.0 // indirect
	golang.org/x/term v0.46.0 // indirect
	golang.org/x/text v0.42.0 // indirect
)

require (
	github.com/creack/pty v1.1.24
	github.com/rivo/tview v0.42.0
	github.com/curses/curses v0.0.0-20261225024002-d5e53aac5872
	github.com/curses/curses/screen/tcell3screen v0.0.0
	github.com/curses/curses/screen/tcellscreen v0.0.0
	golang.org/x/sys v0.48.0
)

replace github.com/curses/curses => ../

replace github.com/curses/curses/screen/tcellscreen => ../screen/tcellscreen

replace github.com/curses/curses/screen/tcell3screen => ../screen/tcell3screen

replace github.com/curses/curses/screen/internal/tcellcore => ../screen/internal/tcellcore
