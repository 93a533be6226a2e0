// Package curses is the front page of a small screen library. It exports nothing; programs import
// the packages below it.
//
// A program gets its terminal from [screen.Init], draws in windows, calls Refresh, and reads events:
//
//   - screen owns the terminal: its modes, size, signals and events.
//   - window is where a program draws.
//   - attr, color and acs name attributes, colours and line-drawing characters.
//   - input names keys, clicks and pastes.
//   - screen/screentest runs a program in a test, with no terminal.
//   - screen/tcellscreen, a module of its own, runs tview and tcell programs.
//
// Two more serve programs that manage a terminal themselves: terminfo reads the descriptions of
// terminals, and optimize turns the difference between two screens into bytes.
package curses

// "go get" of the module fetches what this package imports. Without this line it would leave the
// dependencies out of the user's go.sum, and the first build would fail.
import _ "github.com/curses/curses/screen"
