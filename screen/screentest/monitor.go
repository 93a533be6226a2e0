package screentest

import (
	"strings"
	"sync"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/screen/internal/observe"
	"github.com/curses/curses/window"
)

// A frame is a copy of what one refresh showed. It never changes.
type frame struct {
	rows       [][]window.Cell
	y, x       int           // of the cursor; both -1 if it is hidden
	scrollback []string      // all so far
	next       chan struct{} // closed when there is a newer frame
}

func (f *frame) cell(y, x int) window.Cell {
	if y < 0 || y >= len(f.rows) || x < 0 || x >= len(f.rows[y]) {
		return window.Cell{}
	}
	return f.rows[y][x]
}

func (f *frame) lines() []string {
	lines := make([]string, len(f.rows))
	for y, row := range f.rows {
		var line strings.Builder
		for _, c := range row {
			line.WriteString(c.Text)
		}
		lines[y] = strings.TrimRight(line.String(), " ")
	}
	return lines
}

// A monitor is a screen's output. It discards the bytes and keeps the latest frame.
type monitor struct {
	keyboard observe.Keyboard

	mu     sync.Mutex
	latest *frame
}

func newMonitor() *monitor { return &monitor{latest: &frame{next: make(chan struct{})}} }

func (*monitor) Write(p []byte) (int, error) { return len(p), nil }

func (m *monitor) Attach(k observe.Keyboard) { m.keyboard = k }

func (m *monitor) Observe(seen observe.Frame) {
	lines, cols := seen.Buffer.Size()
	f := &frame{rows: make([][]window.Cell, lines), y: -1, x: -1, next: make(chan struct{})}
	for y := range lines {
		f.rows[y] = make([]window.Cell, cols)
		for x := range cols {
			f.rows[y][x] = seen.Buffer.Cell(y, x)
		}
	}
	if !seen.CursorHidden {
		f.y, f.x = seen.Buffer.Cursor()
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	f.scrollback = m.latest.scrollback
	m.publish(f)
}

func (m *monitor) ObserveHistory(h cell.History) {
	if len(h.Runs) == 0 {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	f, start, end := *m.latest, 0, 0
	for _, run := range h.Runs {
		if end += run.Size; run.EndsLine {
			f.scrollback, start = append(f.scrollback, string(h.Text[start:end])), end
		}
	}
	f.next = make(chan struct{})
	m.publish(&f)
}

func (m *monitor) publish(f *frame) {
	close(m.latest.next)
	m.latest = f
}

func (m *monitor) frame() *frame {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.latest
}
