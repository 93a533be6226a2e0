// Package inline is the call by which a screen has its engine draw a band: a few rows at the terminal's cursor,
// in place of its whole screen.
//
//	| $ make          |   what was there before
//	| compiled a.c    |   History is added here
//	| [#####     ] 50%|   the band's row 0
//	| b.c█            |   the band's row 1, and Place.Y
//	|                 |   blank rows, if the band is not at the bottom
package inline

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// Update is optimize.Engine.Update for a band. engine is an *optimize.Engine.
// Package optimize sets this variable as it starts, since an exported method would join its API for ever.
var Update func(engine any, out *terminfo.Output, back *window.Buffer, r Request) Result

// A Request says what an update is to do, and where the last one left the band.
type Request struct {
	Goal        Goal
	Place       Place
	Lines, Cols int          // of the terminal
	History     cell.History // whole lines, to be put above the band
	// Parks is set if the cursor is hidden. It then rests where the band is easiest to find after a resize.
	Parks bool
	// Unsettled is set while the terminal may have another width than Cols, as its size is being changed.
	Unsettled bool
}

// A Result is what an update has done.
type Result struct {
	Place Place
	Moved bool // the band may have come to another row of the terminal
	// LineEnds holds, for each line of the History, the length of the output up to its end.
	// The next update reuses the slice.
	LineEnds []int
}

// A Goal is what an update is to do with a band.
type Goal uint8

// The goals. All but Leave send the History.
const (
	Show   Goal = iota // draw the buffer
	Remove             // erase the band, and leave the cursor where it began
	Leave              // let the text stay, and take the cursor to the line below it
)

// A Place is a band as the terminal has it. In the zero Place there is none, and the cursor may be in
// the middle of another program's line.
type Place struct {
	Rows, Cols int
	Used       int  // the rows down to the last that is not blank
	Y, X       int  // of the cursor
	OnNewLine  bool // there is no band, but the cursor is known to be at the start of an empty line
}
