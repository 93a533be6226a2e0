package tcellscreen

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"github.com/curses/curses/window"
)

// minTidy is how many styles and clusters are kept before the unused ones are looked for.
const minTidy = 4096

// A cell is two numbers, so that clearing and comparing a screenful is cheap.
type cell struct {
	glyph uint32 // printable ASCII as itself; anything else as firstCluster plus its number among the clusters
	style uint32 // its number among the styles
}

const (
	firstCluster = utf8.RuneSelf
	defaultStyle = 0 // the number of tcell.StyleDefault
)

var blank = cell{' ', defaultStyle}

// A cluster is the text of a cell that is not one printable ASCII character.
type cluster struct {
	text  string
	width int // in tcell's and tview's layout, which is uniseg's
	form  form
}

// A grid holds the cells as tcell defines them. The window cannot do that: a tcell cell keeps its contents while
// a wide character to its left hides it, and nothing drawn may reach the terminal before Show.
//
//	SetContent → drawn → Show → shown → the root window, for each row that changed
type grid struct {
	lines, cols  int
	drawn, shown []cell // row after row
	locked       []bool // the cells that Show leaves alone; nil until there is one
	stale        bool   // the window may differ from shown
	monochrome   bool   // the terminal has no colours

	clusters pool[string, cluster] // by the text that the program gave
	styles   pool[tcell.Style, window.Style]
	tidyAt   int // the size of both pools together at which they are swept

	// Neighbours mostly share a style, and comparing with the last one is quicker than the pool's map.
	lastStyle  tcell.Style
	lastNumber uint32
}

func (g *grid) init(monochrome bool) {
	*g = grid{monochrome: monochrome, tidyAt: minTidy}
	g.styles.add(tcell.StyleDefault, window.Style{})
}

func (g *grid) has(x, y int) bool { return uint(x) < uint(g.cols) && uint(y) < uint(g.lines) }

// resize keeps the cells that still fit. Like tcell, it drops all locks.
func (g *grid) resize(lines, cols int) {
	if lines == g.lines && cols == g.cols {
		return
	}
	drawn := slices.Repeat([]cell{blank}, lines*cols)
	for y := range min(lines, g.lines) {
		copy(drawn[y*cols:][:cols], g.drawn[y*g.cols:][:g.cols])
	}
	g.lines, g.cols, g.drawn, g.shown, g.locked, g.stale = lines, cols, drawn, slices.Clone(drawn), nil, true
}

// set stores a glyph in the cell with index i.
func (g *grid) set(i int, glyph uint32, style *tcell.Style) {
	if *style != g.lastStyle {
		g.setInNewStyle(i, glyph, *style)
		return
	}
	g.drawn[i] = cell{glyph, g.lastNumber}
}

func (g *grid) setInNewStyle(i int, glyph uint32, style tcell.Style) {
	if keepsColor(style) {
		style = withColorsOf(style, g.styles.keys[g.drawn[i].style])
	}
	n, ok := g.styles.numbers[style]
	if !ok {
		n = g.styles.add(style, windowStyle(style, g.monochrome))
	}
	g.lastStyle, g.lastNumber = style, n
	g.drawn[i] = cell{glyph, n}
}

func (g *grid) fill(glyph uint32, style *tcell.Style) {
	if keepsColor(*style) {
		for i := range g.drawn {
			g.set(i, glyph, style)
		}
		return
	}
	g.set(0, glyph, style)
	for done := 1; done < len(g.drawn); done *= 2 {
		copy(g.drawn[done:], g.drawn[:done])
	}
}

func isPrintableASCII(r rune) bool { return r >= ' ' && r <= '~' }

// glyphOfRunes returns the glyph of a character and its marks.
func (g *grid) glyphOfRunes(primary rune, combining []rune) uint32 {
	if len(combining) == 0 && isPrintableASCII(primary) {
		return uint32(primary)
	}
	text := utf8.AppendRune(make([]byte, 0, 64), primary)
	for _, r := range combining {
		text = utf8.AppendRune(text, r)
	}
	if n, ok := g.clusters.numbers[string(text)]; ok { // this spelling of the look-up does not allocate
		return firstCluster + n
	}
	return g.addCluster(string(text))
}

// cutGlyph returns the glyph for the first cell of s, its width, and the rest of s.
func (g *grid) cutGlyph(s string) (glyph uint32, width int, rest string) {
	if s != "" && isPrintableASCII(rune(s[0])) && (len(s) == 1 || s[1] < utf8.RuneSelf) {
		return uint32(s[0]), 1, s[1:]
	}
	text, width, rest := cutCell(s)
	if n, ok := g.clusters.numbers[text]; ok {
		return firstCluster + n, width, rest
	}
	return g.addCluster(strings.Clone(text)), width, rest
}

func (g *grid) addCluster(given string) uint32 {
	text, width, _ := cutCell(given)
	if width == 0 {
		text, width = " ", 1
	}
	return firstCluster + g.clusters.add(given, cluster{text: text, width: width})
}

// cutCell cuts s after the first grapheme cluster that has a width, as tcell's Put does.
func cutCell(s string) (text string, width int, rest string) {
	rest, state := s, -1
	for width == 0 && rest != "" {
		_, rest, width, state = uniseg.FirstGraphemeClusterInString(rest, state)
	}
	return s[:len(s)-len(rest)], width, rest
}

// tidy frees the styles and clusters that no cell uses, whenever their number has doubled. It changes the
// numbers of the others, so it must not come between finding a glyph and storing it.
func (g *grid) tidy() {
	if len(g.styles.keys)+len(g.clusters.keys) >= g.tidyAt {
		g.sweep()
	}
}

func (g *grid) sweep() {
	keepStyle, keepCluster := g.styles.renumber(), g.clusters.renumber()
	g.lastStyle, g.lastNumber = tcell.StyleDefault, keepStyle(defaultStyle)
	for _, cells := range [...][]cell{g.drawn, g.shown} {
		for i := range cells {
			c := &cells[i]
			c.style = keepStyle(c.style)
			if c.glyph >= firstCluster {
				c.glyph = firstCluster + keepCluster(c.glyph-firstCluster)
			}
		}
	}
	g.tidyAt = max(minTidy, len(g.drawn), 2*(len(g.styles.keys)+len(g.clusters.keys)))
}

// lock locks or unlocks a rectangle, and reports whether that changed any cell.
func (g *grid) lock(x, y, width, height int, on bool) (changed bool) {
	if g.locked == nil {
		g.locked = make([]bool, len(g.drawn))
	}
	for row := max(y, 0); row < g.lines && row-y < height; row++ {
		for col := max(x, 0); col < g.cols && col-x < width; col++ {
			locked := &g.locked[row*g.cols+col]
			changed, *locked = changed || *locked != on, on
		}
	}
	return changed
}

// showRow brings one row of shown up to date, and returns it if the window needs it.
func (g *grid) showRow(y int) []cell {
	start := y * g.cols
	drawn, shown := g.drawn[start:][:g.cols], g.shown[start:][:g.cols]
	if !g.stale && slices.Equal(drawn, shown) {
		return nil
	}
	if g.locked == nil {
		copy(shown, drawn)
		return shown
	}
	for x, locked := range g.locked[start:][:g.cols] {
		if !locked {
			shown[x] = drawn[x]
		}
	}
	return shown
}
