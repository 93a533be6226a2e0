package trace

import "math"

// Plasma returns a dense animation, as of a fire or a video: 50 by 200 half blocks, of which nearly
// every one has two new 24-bit colours in each frame.
func Plasma() *Trace {
	const frames = 20
	t := &Trace{Name: "plasma", Lines: 50, Cols: 200, RGB: true}
	for frame := range frames {
		rows := make([][]Run, t.Lines)
		for y := range rows {
			for x := range t.Cols {
				style := Style{FG: plasmaColor(2*y, x, frame), BG: plasmaColor(2*y+1, x, frame)}
				rows[y] = append(rows[y], Run{X: x, Style: style, Text: "▀"})
			}
		}
		t.add([2]int{}, rows)
	}
	return t
}

func plasmaColor(row, col, frame int) int {
	y, x, time := float64(row), float64(col), float64(frame)
	v := math.Sin(x/11+time/5) + math.Sin(y/7-time/7) + math.Sin(math.Hypot(x-100, y-50)/9+time/3)
	level := func(phase float64) uint8 { return uint8(127.5 + 127*math.Sin(v*math.Pi/2+phase)) }
	return RGB(level(0), level(2), level(4))
}
