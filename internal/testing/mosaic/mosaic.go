// Package mosaic draws random scenes of windows, text and images, and says what each cell should then show.
//
// It knows that without any of the code for images. Each image is a mosaic with two flat colours in a cell, side by
// side. Every call is made on a second stack too, where such a cell is printed as a left half block in those colours.
// Since images are to be treated as text is, the second stack is the right answer.
package mosaic

import (
	"image"
	imagecolor "image/color"
	"image/draw"
	"math/rand/v2"

	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

const (
	leftHalf = "▌"
	windows  = 3
)

// A Stack is a window.Stack or a screen.Screen.
type Stack interface {
	Root() *window.Window
	NewWindow(lines, cols, y, x int) *window.Window
}

// A pair is a window of the stack under test, and its like in the second stack.
type pair [2]*window.Window

func (p pair) do(call func(*window.Window)) {
	call(p[0])
	call(p[1])
}

// A Scene makes random changes to a stack.
type Scene struct {
	random      *rand.Rand
	cell        image.Point
	lines, cols int
	second      *window.Stack
	pairs       []pair // the root is first
}

// New starts a scene on a blank stack, whose terminal has cells of so many pixels.
func New(seed int, stack Stack, cell image.Point) *Scene {
	s := &Scene{random: rand.New(rand.NewPCG(uint64(seed), 7)), cell: cell}
	s.lines, s.cols = stack.Root().Size()
	s.second = window.NewStack(s.lines, s.cols, window.Options{})
	s.pairs = []pair{{stack.Root(), s.second.Root()}}
	for range windows {
		lines, cols, y, x := s.rectangle()
		s.pairs = append(s.pairs, pair{stack.NewWindow(lines, cols, y, x), s.second.NewWindow(lines, cols, y, x)})
	}
	return s
}

// rectangle may reach off the screen on any side.
func (s *Scene) rectangle() (lines, cols, y, x int) {
	r := s.random
	return 1 + r.IntN(s.lines), 1 + r.IntN(s.cols), r.IntN(s.lines+1) - 2, r.IntN(s.cols+1) - 3
}

// Step makes a few changes, and moves the cursor.
func (s *Scene) Step() {
	for range 1 + s.random.IntN(3) {
		s.change(s.pairs[s.random.IntN(len(s.pairs))])
	}
	s.pairs[0][0].At(s.random.IntN(s.lines), s.random.IntN(s.cols))
}

func (s *Scene) change(p pair) {
	r := s.random
	lines, cols, y, x := s.rectangle()
	n := r.IntN(5) - 2
	switch r.IntN(16) {
	case 0, 1, 2:
		s.drawImage(pair{p[0].Sub(lines, cols, y/2, x/2), p[1].Sub(lines, cols, y/2, x/2)})
	case 3, 4:
		text := [...]string{"o", "ooo  o", "o世o", "      "}[r.IntN(4)]
		p.do(func(w *window.Window) { w.PrintAt(y/2, x/2, window.Style{}, text) })
	case 5, 6:
		p.do(func(w *window.Window) { w.Move(y, x) })
	case 7:
		p.do(func(w *window.Window) { w.Scroll(n) })
	case 8:
		p.do(func(w *window.Window) { w.At(y/2, x/2).InsertChars(n); w.DeleteChars(-n) })
	case 9:
		p.do([]func(*window.Window){(*window.Window).Raise, (*window.Window).Hide, (*window.Window).Show, (*window.Window).Erase}[r.IntN(4)])
	case 10:
		p.do(func(w *window.Window) { w.SetView(lines, cols, n+2, n+2); w.Show() })
	case 11:
		from := s.pairs[r.IntN(len(s.pairs))]
		p[0].At(y/2, x/2).Copy(from[0])
		p[1].At(y/2, x/2).Copy(from[1])
	case 12:
		background := [...]color.Color{color.Default, color.RGB(0, 51, 102), color.RGB(102, 51, 0)}[r.IntN(3)]
		p.do(func(w *window.Window) { w.SetBackground(window.Style{Pair: color.NewPair(color.Default, background)}) })
	case 13:
		p.do(func(w *window.Window) { w.Sub(lines, cols, y, x).Erase() })
	default:
		s.log(n)
	}
}

// log writes lines that differ in the lower half of the root, and scrolls them, which tempts the terminal to scroll.
func (s *Scene) log(n int) {
	s.pairs[0].do(func(w *window.Window) {
		pane := w.Sub(s.lines/2, s.cols, s.lines-s.lines/2, 0)
		for y := range s.lines / 2 {
			for x := 0; x < s.cols && n == 0; x += y + 2 {
				pane.PrintAt(y, x, window.Style{}, "o")
			}
		}
		pane.Scroll(n)
	})
}

// drawImage fills a window with a mosaic of exactly its size. Its colours are whole percents, as sixel's are.
func (s *Scene) drawImage(p pair) {
	lines, cols := p[0].Size()
	img := image.NewNRGBA(image.Rect(0, 0, cols*s.cell.X, lines*s.cell.Y))
	hasHoles := s.random.IntN(2) == 0
	for y := range lines {
		for x := range cols {
			if hasHoles && s.random.IntN(3) == 0 {
				p[1].PrintAt(y, x, window.Style{}, " ")
				continue
			}
			var halves [2]color.Color
			area := image.Rect(x*s.cell.X, y*s.cell.Y, (x+1)*s.cell.X, (y+1)*s.cell.Y)
			for i := range halves {
				level := func() uint8 { return uint8(51 + 153*s.random.IntN(2)) }
				c := imagecolor.RGBA{level(), level(), level(), 0xff}
				draw.Draw(img, area, image.NewUniform(c), image.Point{}, draw.Src)
				halves[i], area.Min.X = color.RGB(c.R, c.G, c.B), area.Min.X+s.cell.X/2
			}
			p[1].PrintAt(y, x, window.Style{Pair: color.NewPair(halves[0], halves[1])}, leftHalf)
		}
	}
	p[0].DrawImage(img)
}

// A Cell is what should be seen in one cell.
type Cell struct {
	Text        string      // a space where there is a piece of an image; empty in a right half
	Left, Right color.Color // of its halves, which for text are both the background
}

// Want returns what the screen should show, by row. asBlocks tells in which rows a piece can have only its mean colour.
func (s *Scene) Want(asBlocks func(y int) bool) [][]Cell {
	screen, rows := s.second.Compose(), make([][]Cell, s.lines)
	for y := range rows {
		for x := range s.cols {
			c := screen.Cell(y, x)
			fg, bg := c.Style.Pair.Colors()
			switch {
			case c.Text != leftHalf:
				rows[y] = append(rows[y], Cell{c.Text, bg, bg})
			case asBlocks(y):
				rows[y] = append(rows[y], Cell{" ", s.mean(fg, bg), s.mean(fg, bg)})
			default:
				rows[y] = append(rows[y], Cell{" ", fg, bg})
			}
		}
	}
	return rows
}

func (s *Scene) mean(left, right color.Color) color.Color {
	r1, g1, b1, _ := left.RGB()
	r2, g2, b2, _ := right.RGB()
	width, split := s.cell.X, s.cell.X/2
	mix := func(a, b uint8) uint8 { return uint8((int(a)*split + int(b)*(width-split) + width/2) / width) }
	return color.RGB(mix(r1, r2), mix(g1, g2), mix(b1, b2))
}
