package size

import (
	"cmp"
	"sync"

	"github.com/curses/curses/internal/cell"
)

// A CellTracker follows the size of a terminal's cells in pixels. The terminal's own answer is preferred, since what
// a tty reports may include a border. The answer stands until the tty's figure changes.
type CellTracker struct {
	measure func() (width, height int)
	changed func(cell.PixelSize)

	mu                 sync.Mutex // is held while changed runs, so that sizes arrive in order
	measured, answered cell.PixelSize
}

// NewCellTracker returns a CellTracker that knows no size yet. measure returns what the tty reports.
func NewCellTracker(measure func() (width, height int), changed func(cell.PixelSize)) *CellTracker {
	return &CellTracker{measure: measure, changed: changed}
}

// Size returns the size, which is zero if unknown.
func (t *CellTracker) Size() cell.PixelSize {
	t.mu.Lock()
	defer t.mu.Unlock()
	return cmp.Or(t.answered, t.measured)
}

// Remeasure takes the tty's figure. It reports whether the size is known only from the terminal's answer, in
// which case only asking again can show a change.
func (t *CellTracker) Remeasure() (restsOnAnswer bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	var unknown cell.PixelSize
	if measured := cell.NewPixelSize(t.measure()); measured != t.measured {
		t.measured, t.answered = measured, unknown
		t.changed(measured)
	}
	return t.measured == unknown && t.answered != unknown
}

// Answer takes what the terminal has said.
func (t *CellTracker) Answer(width, height int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.answered = cell.NewPixelSize(width, height)
	t.changed(cmp.Or(t.answered, t.measured))
}
