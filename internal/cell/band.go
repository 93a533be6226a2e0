package cell

// A Band makes a Frame a few rows at the terminal's cursor, rather than its whole screen.
//
//	| $ make          |   what was there before
//	| compiled a.c    |   History is added here
//	| [#####     ] 50%|   the Frame's row 0
//	| b.c█            |   the Frame's row 1, and Place.Y
//	|                 |   blank rows, if the band is not at the bottom
//
// The screen owns it, and says what it wants. The engine that draws the Frame keeps Place true.
type Band struct {
	Goal        Goal
	Lines, Cols int     // of the terminal
	History     History // whole lines, to be put above the band
	// Parks is set if the cursor is hidden. It then rests where the band is easiest to find after a resize.
	Parks bool
	// Unsettled is set while the terminal may have another width than Cols, as its size is being changed.
	Unsettled bool

	Place Place
	Moved bool // the engine sets it when the band may have come to another row of the terminal
}

// A Goal is what the next update is to do with a band.
type Goal uint8

// The goals. All but Leave send the History.
const (
	Show   Goal = iota // draw the Frame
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

// History is lines of styled text, of any length.
type History struct {
	Text []byte // valid UTF-8 without controls
	Runs []Run  // which cut all of Text into pieces
}

// A Run is a piece of one line that has one style.
type Run struct {
	Size     int // in bytes
	Look     Look
	Extra    Extra
	EndsLine bool
	// End is set by the engine in a run that ends a line: it is the length of the output up to there.
	End int
}
