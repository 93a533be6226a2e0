package tcellscreen

import (
	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/window"
)

// A ruler measures text by storing it in one cell of tcell's own, as the versions differ. Up to 2.9 a cell is as wide
// as go-runewidth finds its first rune, and later as uniseg finds its cluster.
type ruler struct {
	cell  *tcell.CellBuffer
	newer putter // nil up to 2.9
}

type putter interface {
	Put(x, y int, s string, style tcell.Style) (rest string, width int)
	Get(x, y int) (text string, style tcell.Style, width int)
}

func newRuler() ruler {
	r := ruler{cell: new(tcell.CellBuffer)}
	r.cell.Resize(1, 1)
	r.newer, _ = any(r.cell).(putter)
	return r
}

func (r ruler) Cut(s string) int {
	if r.newer != nil {
		rest, _ := r.newer.Put(0, 0, s, tcell.StyleDefault)
		return len(s) - len(rest)
	}
	for cluster := range window.Clusters(s) {
		return len(cluster)
	}
	return 0
}

func (r ruler) Measure(s string) (text string, width int) {
	if r.newer != nil {
		_, width = r.newer.Put(0, 0, s, tcell.StyleDefault)
		text, _, _ = r.newer.Get(0, 0)
		return text, width
	}
	if s == "" {
		return " ", 0
	}
	runes := []rune(s)
	r.cell.SetContent(0, 0, runes[0], runes[1:], tcell.StyleDefault)
	primary, combining, _, width := r.cell.GetContent(0, 0)
	return string(primary) + string(combining), width
}

// Padded is true up to tcell 2.9. That measures a cell by its first rune, while tview measures whole clusters.
func (r ruler) Padded() bool { return r.newer == nil }
