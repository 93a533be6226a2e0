// Package model is a strict terminal for tests. It does what terminfo(5) promises for an entry, and
// fails on what the manual leaves undefined and on what real emulators do in different ways, so that
// output which passes here owes nothing to the kindness of one emulator.
//
// One screen has two readers. An entry whose drawing strings are ECMA-48 control functions is read
// as it is. Any other is first respelt by [Twin], which keeps its capabilities and flags.
//
// An undefined action is an error from [Terminal.Write]. An undefined result, such as a line that
// comes back from display memory, is an unknown cell, which [Terminal.Compare] rejects unless it
// has been drawn over since.
package model

import (
	"errors"
	"fmt"

	"github.com/curses/curses/terminfo"
)

var (
	// ErrUnreadable is wrapped by New for an entry that is neither a twin nor plain ECMA-48.
	ErrUnreadable = errors.New("model: entry is not plain ECMA-48")
	// ErrUndefined is wrapped by Write for output whose effect the entry does not promise.
	ErrUndefined = errors.New("undefined")
	// ErrCut is wrapped by Write for output that ends within a sequence.
	ErrCut = errors.New("output ends within a sequence")
)

// Encoding is how the terminal reads bytes above 127.
type Encoding int

// The encodings that a locale can name.
const (
	UTF8 Encoding = iota
	Latin1
	ASCII
)

// Options describes the emulator and the line to it. The zero value is a UTF-8 terminal on a line
// that changes nothing.
type Options struct {
	Encoding  Encoding
	Baud      int     // at a known speed, a twin insists on its padding
	CRLF      bool    // the line turns LF into CR LF
	SumWidths bool    // a cluster is as wide as its runes together, as in tmux 3.3
	Reading   Reading // of xmc and xhp
	JediTerm  bool    // it may be JediTerm
	MarkCells bool    // a mark may take a cell of its own, as in st
	GNUScreen bool    // it is GNU screen, whatever its entry says
}

// A Cell is one position of the screen. The right half of a wide character has no text and no width.
type Cell struct {
	Text       string
	Width      int
	Pen        Pen
	Unknown    bool // nothing is promised about what it shows
	orphan     orphan
	marker     marker
	ungoverned bool // it is in doubt which marker governs it
	typed      bool // it was printed, not erased, which matters under the flag "in"
}

// An orphan is the half of a wide character whose other half has been typed over. Its value is the
// distance to that other half, which an emulator may blank when the orphan is typed over in its turn.
type orphan int8

// A reader turns bytes into actions on a Terminal.
type reader interface {
	// control acts on the sequence that p begins with and returns its length, or 0 if p begins with text.
	control(t *Terminal, p []byte) int
}

// A Terminal is the state of one model terminal.
type Terminal struct {
	*traits
	options Options
	reader  reader

	lines, cols int
	cells       []Cell
	cursor
	region region
	brush
	modes
	shell      *shell // nil before StartShell
	saved      *savedCursor
	pairs      map[int][2]Color // foreground and background, as initp last set them
	previous   event
	justMarked cursor // where the last marker of no width was stored, unless text has followed
	owed       debt
	scrolled   bool  // within the current Write
	err        error // the first failure of the current Write

	approximations map[approximation]Color // what Compare has seen for colours that the terminal lacks
}

type modes struct {
	inserting, deleting bool
	wrapping            bool
	synchronized        bool
}

// An event is what the last sequence did, for the few whose meaning depends on it.
type event struct {
	carriageReturn bool
	marker         bool // it stored one
	text           bool // it drew a character
	printed        byte // the character, if it was a single byte
}

// New returns a terminal whose pen is plain and whose cells and cursor are unknown.
func New(e *terminfo.Entry, lines, cols int, o Options) (*Terminal, error) {
	t := &Terminal{traits: newTraits(e), options: o, pairs: map[int][2]Color{}, approximations: map[approximation]Color{}}
	if e.Flag(twinFlag) {
		t.reader = newTwinReader(t.traits)
	} else {
		r, err := newECMAReader(t.traits)
		if err != nil {
			return nil, fmt.Errorf("%w: %s: %w", ErrUnreadable, e.Name(), err)
		}
		t.reader = r
	}
	t.brush = brush{charset: t.firstCharset}
	t.wrapping = t.am
	t.region = region{bottom: -1}
	t.Resize(lines, cols)
	return t, nil
}

// Write acts on p, which must hold whole sequences. It stops at the first that is undefined.
func (t *Terminal) Write(p []byte) (int, error) {
	const context = 24
	t.err, t.scrolled = nil, false
	defer t.applyMarkers()
	for at := 0; at < len(p); {
		before := t.cursor
		n := t.step(p[at:])
		if t.err != nil {
			return at, fmt.Errorf("%w: %q at byte %d, after %q, with the cursor at %v",
				t.err, p[at:at+n], at, p[max(0, at-context):at], before)
		}
		at += n
	}
	return len(p), nil
}

func (t *Terminal) step(p []byte) int {
	if t.absorbPadding(p[0]) {
		return 1
	}
	before := t.cursor
	if n := t.reader.control(t, p); n > 0 {
		if t.cursor != before && !t.previous.marker {
			t.checkLanding()
		}
		return n
	}
	return t.text(p)
}

func (t *Terminal) undefined(format string, args ...any) {
	if t.err == nil {
		t.err = fmt.Errorf("%w: %s", ErrUndefined, fmt.Sprintf(format, args...))
	}
}

// cut reports that p is the beginning of a sequence, and consumes it.
func (t *Terminal) cut(p []byte) int {
	t.err = ErrCut
	return len(p)
}

// Size returns the size of the screen.
func (t *Terminal) Size() (lines, cols int) { return t.lines, t.cols }

// Cell returns what a position shows.
func (t *Terminal) Cell(y, x int) Cell {
	c := t.row(y)[x]
	c.Unknown = c.Unknown || c.ungoverned
	c.Pen.Fg, c.Pen.Bg = t.resolve(c.Pen.Fg, foreground), t.resolve(c.Pen.Bg, background)
	return c
}

func (t *Terminal) row(y int) []Cell { return t.cells[y*t.cols : (y+1)*t.cols] }

// Cursor returns the position of the cursor, if the entry promises one.
func (t *Terminal) Cursor() (y, x int, known bool) { return t.y, t.x, t.placed() }

// Resize changes the size. Emulators differ in what they do with the text, the cursor and a
// scrolling region, so all three become unknown.
func (t *Terminal) Resize(lines, cols int) {
	t.region = region{bottom: lines - 1, unknown: !t.wholeRegion()}
	t.lines, t.cols = lines, cols
	t.cells = make([]Cell, lines*cols)
	fill(t.cells, unknownCell)
	t.ForgetCursor()
}

// ForgetCursor stands for output of another program that moves the cursor and does nothing else.
func (t *Terminal) ForgetCursor() {
	t.cursor, t.saved, t.previous, t.owed = lost, nil, event{}, debt{}
	if t.markerWidth > 0 && t.marks {
		t.turnOff(^Attr(0)) // what is on is in the markers, and no longer at the cursor
		if t.marksColors {
			t.pen.Fg, t.pen.Bg = Default, Default
		}
	}
}

// EndToggles stands for a user who turns off the modes that one string turns both on and off. No program
// can, once it has lost track of them.
func (t *Terminal) EndToggles() {
	t.turnOff(t.toggling)
	t.inserting = t.inserting && (!t.insertToggles || t.has("ich1") || t.has("ich"))
}

// Scramble stands for output of another program that spoils the text, the cursor, the scrolling
// region, and every part of the pen that the entry has a way to put right.
func (t *Terminal) Scramble() {
	fill(t.cells, unknownCell)
	t.ForgetCursor()
	t.region.unknown = t.has("csr")
	t.scrambleBrush()
}

// AtRest returns an error unless the terminal is as another program would expect to find it.
func (t *Terminal) AtRest() error {
	switch {
	case !t.wholeRegion():
		return errors.New("a scrolling region is left set")
	case t.modes != modes{wrapping: t.am}:
		return fmt.Errorf("modes are left as %+v", t.modes)
	}
	return t.PlainPen()
}

// PlainPen returns an error unless text would now be drawn without attributes, colours or line graphics.
func (t *Terminal) PlainPen() error {
	if t.pen != (Pen{}) || t.doubted != 0 || t.charset.current() != letters {
		return fmt.Errorf("the pen is left as %v", t.brush)
	}
	return nil
}

var unknownCell = Cell{Width: 1, Unknown: true, typed: true, marker: marker{doubted: true}}

func fill(cells []Cell, c Cell) {
	for i := range cells {
		cells[i] = c
	}
}
