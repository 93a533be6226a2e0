package screen

import (
	"cmp"
	"strconv"
	"sync"

	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

type extent struct{ lines, cols int }

// lastResort is the size of a terminal that tells nothing of itself.
var lastResort = extent{24, 80}

// or takes from other each dimension that e lacks.
func (e extent) or(other extent) extent {
	return extent{cmp.Or(max(e.lines, 0), other.lines), cmp.Or(max(e.cols, 0), other.cols)}
}

// size is how large the screen is, and the sources from which the next size is worked out.
type size struct {
	mu       sync.Mutex
	current  extent
	measured extent // what the tty last reported
	fallback extent
}

func (z *size) init(cfg *Config, entry *terminfo.Entry, measured extent) extent {
	var fromEnv, fromEntry extent
	fromEnv.lines, _ = strconv.Atoi(locale.Getenv(cfg.Env, "LINES")) // 0 if it is no number
	fromEnv.cols, _ = strconv.Atoi(locale.Getenv(cfg.Env, "COLUMNS"))
	fromEntry.lines, _ = entry.Num("lines")
	fromEntry.cols, _ = entry.Num("cols")
	z.fallback = fromEnv.or(fromEntry.or(lastResort))
	z.settle(extent{cfg.Lines, cfg.Cols}, measured)
	return z.current
}

// settle works out the size, and reports whether it has changed.
func (z *size) settle(asked, measured extent) bool {
	before := z.current
	e := asked.or(measured.or(z.fallback))
	z.measured, z.current = measured, extent{min(e.lines, window.MaxLines), min(e.cols, window.MaxCols)}
	return z.current != before
}

// Resize tells the screen that its terminal has a new size. If that is a change, the root takes the size
// and a KEY_RESIZE follows, unless one is waiting already. The process's own terminal needs no such call.
//
// A dimension of zero is asked of the tty, then of LINES or COLUMNS, then of the entry, and is otherwise
// that of 24 by 80. One beyond window.MaxLines or window.MaxCols is cut to that.
func (s *Screen) Resize(lines, cols int) {
	s.size.mu.Lock()
	defer s.size.mu.Unlock()
	s.resize(extent{lines, cols}, s.port.size())
}

// remeasure gives the screen the tty's size, and reports whether that changed the screen's. A size that the
// program gave stands for as long as the tty's own stays the same.
func (s *Screen) remeasure() bool {
	s.size.mu.Lock()
	defer s.size.mu.Unlock()
	measured := s.port.size()
	return measured != s.size.measured && s.resize(extent{}, measured)
}

func (s *Screen) resize(asked, measured extent) bool {
	if !s.size.settle(asked, measured) {
		return false
	}
	s.display.resize(s.size.current)
	s.events.pushResize()
	return true
}
