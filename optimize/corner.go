package optimize

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/optimize/internal/device"
	"github.com/curses/curses/optimize/internal/motion"
)

// dropCorner draws the bottom-right character on a terminal that can neither type it there nor push it in
// from the left. It types it a row higher and scrolls it down, and reports whether the terminal could.
// The rows that this spoils are left damaged.
//
//	before     scrolled up    typed      scrolled down
//	|abcd|     |efg |         |efgh|     |    |
//	|efg |     |    |         |    |     |efgh|
//
// Where there is no way, the cell stays different in front, and so is drawn if a scroll moves it.
func dropCorner(d *device.Device, c *canvas) bool {
	last := c.lines - 1
	want := c.want[last]
	x := want.StartOf(c.cols - 1)
	if last == 0 || d.Inline() || d.Cursor.RetypesOnly() || want[x].Glyph&cell.Doubtful != 0 {
		return false
	}
	down := device.Scroll{Rows: cell.Span{Lo: last - 1, Hi: c.lines}, N: -1}
	if d.ScrollCost(down) >= capability.Infinity {
		down.Rows.Lo = 0 // ri alone can only move the whole screen
	}
	if d.ScrollCost(down) >= capability.Infinity {
		return false
	}
	if up := (device.Scroll{Rows: down.Rows, N: 1}); d.ScrollCost(up) < capability.Infinity {
		makeScroll(d, c, up, cell.Blank)
	}
	shown := c.front[last-1]
	shown[shown.StartOf(x):].Fill(device.Unknown)
	d.TypeElsewhere(motion.Position{Y: last - 1, X: x}, want[x])
	copy(shown[x:], want[x:])
	c.damage.Add(last-1, cell.Span{Hi: c.cols})
	makeScroll(d, c, down, cell.Blank)
	return true
}
