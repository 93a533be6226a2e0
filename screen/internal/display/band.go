package display

import (
	"slices"
	"time"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/terminfo"
)

// settleTime is how long after a change of width the screen allows that the terminal may be narrower than it knows.
// While a window is dragged, tmux tells of its size only four times a second.
const settleTime = time.Second

// A band is the rows that an inline screen has at the terminal's cursor.
type band struct {
	active    bool         // the last frame was inline
	place     inline.Place // zero if the rows cannot be found again
	moved     bool         // the rows may have moved since the terminal was last asked where they are
	resized   bool         // the terminal has changed size since they were drawn
	settledAt time.Time    // when settleTime ends; zero once it has

	// When the place is lost, the terminal still has to be left in order. untidy says that its pen may be set, and
	// rowsToPass how far down the cursor has to go to be below the text.
	untidy     bool
	rowsToPass int

	write bandWrite
}

// A bandWrite is what the write under way does to a band.
type bandWrite struct {
	touches  bool
	before   inline.Place
	redraws  bool  // the cursor may pass through any of the rows
	height   int   // the most rows that hold text meanwhile
	lineEnds []int // of the scrollback that it holds
}

// needsLeaving reports whether the terminal has a band, or the remains of one.
func (b *band) needsLeaving() bool { return b.place.Rows > 0 || b.untidy }

// lose forgets the place, but not how to get below the text. Going down too far costs a blank line,
// whereas going up too far would erase history.
func (b *band) lose() {
	if b.place.Rows > 0 {
		b.untidy, b.rowsToPass = true, max(b.place.Used-b.place.Y, 0)
	}
	b.place = inline.Place{}
}

// abandon is lose after another program has moved the cursor.
func (b *band) abandon() {
	b.lose()
	b.rowsToPass = 0
}

// settle ends a write of which n bytes went out, and returns how many lines of scrollback those held.
func (b *band) settle(n int, failed bool) (lines int) {
	w := b.write
	b.write = bandWrite{}
	switch {
	case !w.touches:
	case !failed:
		b.untidy, b.rowsToPass = false, 0
	case n == 0:
		b.place = w.before
	default:
		b.place = w.before
		b.lose()
		if b.untidy = true; w.redraws {
			b.rowsToPass = max(b.rowsToPass, w.height)
		}
	}
	lines, _ = slices.BinarySearch(w.lineEnds, n+1)
	return lines
}

// updateBand has the engine show, leave or remove the band. Lines of history go above it.
func (t *terminal) updateBand(out *terminfo.Output, goal inline.Goal, history cell.History) {
	b := &t.band
	if !b.settledAt.IsZero() && time.Now().After(b.settledAt) {
		b.settledAt = time.Time{}
	}
	request := inline.Request{
		Goal: goal, Place: b.place, Lines: t.size.Lines, Cols: t.size.Cols, History: history,
		Parks: t.settings.CursorHidden(), Unsettled: !b.settledAt.IsZero(),
	}
	if goal == inline.Leave && b.place.Rows == 0 && b.rowsToPass > 0 {
		request.Place = inline.Place{Rows: b.rowsToPass, Used: b.rowsToPass}
	}
	result := t.painter.drawBand(out, t.picture, request)
	if !b.write.touches {
		b.write = bandWrite{touches: true, before: b.place, height: b.place.Used}
	}
	if len(result.LineEnds) > 0 {
		b.write.lineEnds = result.LineEnds
	}
	b.write.redraws = b.write.redraws || goal != inline.Leave
	b.write.height = max(b.write.height, result.Place.Used, min(len(history.Runs), 1))
	b.place, b.moved, b.resized = result.Place, b.moved || result.Moved, false
}
