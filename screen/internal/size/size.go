// Package size works out how large a terminal is, from the sources that may each know part of that.
package size

import (
	"cmp"
	"strconv"
	"sync"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A Size is a number of lines and of columns.
type Size struct{ Lines, Cols int }

// lastResort is the size of a terminal that tells nothing of itself.
var lastResort = Size{24, 80}

// Of returns its arguments as a Size.
func Of(lines, cols int) Size { return Size{lines, cols} }

// or takes from other each dimension that s lacks.
func (s Size) or(other Size) Size {
	return Size{cmp.Or(max(s.Lines, 0), other.Lines), cmp.Or(max(s.Cols, 0), other.Cols)}
}

// A Tracker follows the size of one terminal.
type Tracker struct {
	measure  func() (lines, cols int)
	changed  func(Size)
	fallback Size

	mu       sync.Mutex // is held while changed runs, so that sizes arrive in order
	current  Size
	measured Size // what the tty last reported
}

// NewTracker returns a Tracker and the first size. asked is what the program wants, measure returns what the tty
// reports, and changed is told of each later size.
func NewTracker(asked Size, env []string, entry *terminfo.Entry, measure func() (lines, cols int), changed func(Size)) (*Tracker, Size) {
	var fromEnv, fromEntry Size
	fromEnv.Lines, _ = strconv.Atoi(locale.Getenv(env, "LINES")) // 0 if it is no number
	fromEnv.Cols, _ = strconv.Atoi(locale.Getenv(env, "COLUMNS"))
	fromEntry.Lines, _ = entry.Num("lines")
	fromEntry.Cols, _ = entry.Num("cols")
	t := &Tracker{measure: measure, changed: changed, fallback: fromEnv.or(fromEntry.or(lastResort)), measured: Of(measure())}
	t.current = t.complete(asked)
	return t, t.current
}

// complete fills in the dimensions that asked lacks, and keeps to the limits.
func (t *Tracker) complete(asked Size) Size {
	s := asked.or(t.measured.or(t.fallback))
	return Size{min(s.Lines, window.MaxLines), min(s.Cols, window.MaxCols)}
}

// Set takes a size from the program.
func (t *Tracker) Set(asked Size) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.changeLocked(asked, Of(t.measure()))
}

// Remeasure takes the tty's size, and reports whether that was a change. A size that the program gave stands for
// as long as the tty's own stays the same.
func (t *Tracker) Remeasure() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	measured := Of(t.measure())
	return measured != t.measured && t.changeLocked(Size{}, measured)
}

func (t *Tracker) changeLocked(asked, measured Size) bool {
	before := t.current
	t.measured = measured
	if t.current = t.complete(asked); t.current == before {
		return false
	}
	t.changed(t.current)
	return true
}
