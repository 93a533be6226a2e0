// Package acs names the line-drawing characters of curses' alternate character set.
//
// They are plain runes, and may be typed in a string just as well. A UTF-8 terminal gets them as
// Unicode; any other gets the glyph that its acsc capability lists, or else an ASCII likeness.
package acs

// The 32 glyphs, under curses' names.
const (
	ULCorner = '┌'
	URCorner = '┐'
	LLCorner = '└'
	LRCorner = '┘'
	LTee     = '├'
	RTee     = '┤'
	TTee     = '┬'
	BTee     = '┴'
	HLine    = '─'
	VLine    = '│'
	Plus     = '┼'
	S1       = '⎺'
	S3       = '⎻'
	S7       = '⎼'
	S9       = '⎽'
	LArrow   = '←'
	RArrow   = '→'
	UArrow   = '↑'
	DArrow   = '↓'
	Block    = '█'
	Board    = '░'
	CkBoard  = '▒'
	Diamond  = '◆'
	Bullet   = '·'
	Lantern  = '☃'
	Degree   = '°'
	PlMinus  = '±'
	LEqual   = '≤'
	GEqual   = '≥'
	NEqual   = '≠'
	Pi       = 'π'
	Sterling = '£'
)
