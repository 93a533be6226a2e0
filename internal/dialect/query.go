package dialect

import (
	"strings"

	"github.com/curses/curses/internal/ecma48"
	"github.com/curses/curses/terminfo"
)

// A Query is a question that a terminal may answer.
type Query uint8

// The queries.
const (
	Attributes     Query = iota // DA1, which every terminal answers, so it marks the end of other answers
	Model                       // DA2: numbers for the kind of terminal and its version
	Version                     // XTVERSION: its name and version as text
	Foreground                  // OSC 10
	Background                  // OSC 11
	MarginsMode                 // DECRQM 69: left and right margins
	SyncMode                    // DECRQM 2026: synchronized output
	GraphemeMode                // DECRQM 2027: one width for each cluster
	KittyFlags                  // the flags of kitty's keyboard protocol
	CellPixels                  // the height and width of a cell
	SixelColors                 // XTSMGRAPHICS: how many colours a sixel image may have
	SixelSize                   // XTSMGRAPHICS: the greatest width and height of one
	KittyReleases               // those flags while key releases are asked for
	Status                      // DSR, whose answer says only that the question has arrived
	CursorPosition              // CPR: the line and column, from 1
	QueryCount
)

// maxAnswer is the longest answer that is recognised. The longest seen, xterm's DA1, has some 40 bytes.
const maxAnswer = 512

// A form is how a query is spelt, and what stands round the body of its answer. The body is numbers, or
// with no end given it is text that runs to the end of a control string.
type form struct{ ask, start, end string }

var forms = [QueryCount]form{
	Attributes:     {CSI + "c", CSI + "?", "c"},
	Model:          {CSI + ">c", CSI + ">", "c"},
	Version:        {CSI + ">0q", "\x1bP>|", ""},
	Foreground:     {"\x1b]10;?" + EndString, "\x1b]10;", ""},
	Background:     {"\x1b]11;?" + EndString, "\x1b]11;", ""},
	MarginsMode:    {CSI + "?69$p", CSI + "?69;", "$y"},
	SyncMode:       {CSI + "?2026$p", CSI + "?2026;", "$y"},
	GraphemeMode:   {CSI + "?2027$p", CSI + "?2027;", "$y"},
	KittyFlags:     {CSI + "?u", CSI + "?", "u"},
	CellPixels:     {CSI + "16t", CSI + "6;", "t"},
	SixelColors:    {CSI + "?1;1;0S", CSI + "?1;", "S"},
	SixelSize:      {CSI + "?2;4;0S", CSI + "?2;", "S"},
	KittyReleases:  {CSI + ">31u" + CSI + "?u" + CSI + "<u", CSI + "?", "u"},
	Status:         {CSI + "5n", CSI + "0", "n"},
	CursorPosition: {CSI + "6n", CSI, "R"},
}

// Sequence returns the bytes that ask q.
func (q Query) Sequence() string { return forms[q].ask }

// A Fit says how far some bytes are the answer to a query.
type Fit uint8

// The fits.
const (
	NoFit   Fit = iota
	Partial     // they could be the start of it
	Whole       // they start with all of it
)

// Match compares s with the answer to q. For a whole answer it returns the body, and what follows the answer.
func (q Query) Match(s string) (fit Fit, body, rest string) {
	f := forms[q]
	s, started := strings.CutPrefix(s, f.start)
	switch {
	case !started && strings.HasPrefix(f.start, s):
		return Partial, "", ""
	case !started || len(s) > maxAnswer:
		return NoFit, "", ""
	case f.end == "":
		return matchText(s)
	}
	after := strings.TrimLeft(s, "0123456789;")
	body = s[:len(s)-len(after)]
	rest, ended := strings.CutPrefix(after, f.end)
	switch {
	case ended && (q != CursorPosition || strings.Count(body, ";") == 1): // CSI R alone is F3
		return Whole, body, rest
	case !ended && strings.HasPrefix(f.end, after):
		return Partial, "", ""
	}
	return NoFit, "", ""
}

// matchText is Match for the inside of a control string. BEL or ESC \ ends that, and so does the start of
// the next sequence, as it would in a terminal.
func matchText(s string) (fit Fit, body, rest string) {
	// DEL breaks off a string that may be typing, but this one has begun as an answer.
	switch n, end := ecma48.StringEnd(strings.ReplaceAll(s, "\x7f", " ")); {
	case end == ecma48.Unfinished:
		return Partial, "", ""
	case end == ecma48.Complete:
		return Whole, strings.TrimSuffix(strings.TrimSuffix(s[:n], EndString), "\a"), s[n:]
	case s[n] == ecma48.ESC:
		return Whole, s[:n], s[n:]
	}
	return NoFit, "", ""
}

// AnswersQueries reports whether an entry shows that its terminal answers Attributes. Entries keep the
// questions for the cursor and for the attributes in u7 and u9.
func AnswersQueries(e *terminfo.Entry) bool {
	cursor, _ := e.Str("u7")
	attributes, _ := e.Str("u9")
	return Xterm(e) || ECMA(e) && (cursor == CursorPosition.Sequence() || attributes == Attributes.Sequence())
}
