package tcellcore

import (
	"slices"
	"strings"
	"unicode/utf8"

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
	text    string
	width   int // in tcell's layout; at least 1
	advance int // what Put returns: width, or 0 for text that has none
	form    form
}

// A grid holds the cells as tcell defines them. The window cannot do that: a tcell cell keeps its contents while
// a wide character to its left hides it, and nothing drawn may reach the terminal before Show.
//
//	SetContent → drawn → Show → shown → the root window, for each row that changed
type grid[S comparable] struct {
	version    Styles[S]
	ruler      Ruler
	monochrome bool // the terminal has no colours

	lines, cols  int
	drawn, shown []cell // row after row
	stale        bool   // the window may differ from shown

	clusters pool[string, cluster] // by the text that the program gave
	styles   pool[S, window.Style]
	tidyAt   int // the size of both pools together at which they are swept

	// Neighbours mostly share a style, and comparing with the last one is quicker than the pool's map.
	lastStyle  S
	lastNumber uint32
}

func (g *grid[S]) init(version Styles[S], ruler Ruler, monochrome bool) {
	*g = grid[S]{version: version, ruler: ruler, monochrome: monochrome, tidyAt: minTidy}
	g.styles.add(g.lastStyle, window.Style{})
}

func (g *grid[S]) has(x, y int) bool { return uint(x) < uint(g.cols) && uint(y) < uint(g.lines) }

func (g *grid[S]) cluster(glyph uint32) *cluster { return &g.clusters.values[glyph-firstCluster] }

// resize keeps the cells that still fit.
func (g *grid[S]) resize(lines, cols int) {
	if lines == g.lines && cols == g.cols {
		return
	}
	drawn := slices.Repeat([]cell{blank}, lines*cols)
	for y := range min(lines, g.lines) {
		copy(drawn[y*cols:][:cols], g.drawn[y*g.cols:][:g.cols])
	}
	g.lines, g.cols, g.drawn, g.shown, g.stale = lines, cols, drawn, slices.Clone(drawn), true
}

// set stores a glyph in a cell.
func (g *grid[S]) set(c *cell, glyph uint32, style *S) {
	if *style != g.lastStyle {
		g.takeStyle(*style, c.style)
	}
	*c = cell{glyph, g.lastNumber}
}

// takeStyle makes lastStyle the one that a cell gets if style is drawn over its old one.
func (g *grid[S]) takeStyle(style S, old uint32) {
	if g.version.KeepsColor(style) {
		style = g.version.WithColorsOf(style, g.styles.keys[old])
	}
	n, ok := g.styles.numbers[style]
	if !ok {
		n = g.styles.add(style, g.version.Convert(style, g.monochrome))
	}
	g.lastStyle, g.lastNumber = style, n
}

// fill stores a glyph in some cells, of which there is at least one.
func (g *grid[S]) fill(cells []cell, glyph uint32, style *S) {
	if g.version.KeepsColor(*style) {
		for i := range cells {
			g.set(&cells[i], glyph, style)
		}
		return
	}
	g.set(&cells[0], glyph, style)
	for done := 1; done < len(cells); done *= 2 {
		copy(cells[done:], cells[:done])
	}
}

func isPrintableASCII(r rune) bool { return r >= ' ' && r <= '~' }

// glyphOfRunes returns the glyph of a character and its marks.
func (g *grid[S]) glyphOfRunes(primary rune, combining []rune) uint32 {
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
func (g *grid[S]) cutGlyph(s string) (glyph uint32, width int, rest string) {
	if s != "" && isPrintableASCII(rune(s[0])) && (len(s) == 1 || s[1] < utf8.RuneSelf) {
		return uint32(s[0]), 1, s[1:]
	}
	// Many programs put one cell at a time, and such a text has been cut before.
	if len(s) <= maxCellText {
		if n, ok := g.clusters.numbers[s]; ok && g.clusters.values[n].text == s {
			return firstCluster + n, g.clusters.values[n].advance, ""
		}
	}
	size := g.ruler.Cut(s)
	n, ok := g.clusters.numbers[s[:size]]
	if glyph = firstCluster + n; !ok {
		glyph = g.addCluster(strings.Clone(s[:size]))
	}
	return glyph, g.cluster(glyph).advance, s[size:]
}

func (g *grid[S]) addCluster(given string) uint32 {
	text, advance := g.ruler.Measure(given)
	return firstCluster + g.clusters.add(given, cluster{text: text, width: max(advance, 1), advance: advance})
}

// tidy frees the styles and clusters that no cell uses, whenever their number has doubled. It changes the
// numbers of the others, so it must not come between finding a glyph and storing it.
func (g *grid[S]) tidy() {
	if len(g.styles.keys)+len(g.clusters.keys) >= g.tidyAt {
		g.sweep()
	}
}

func (g *grid[S]) sweep() {
	keepStyle, keepCluster := g.styles.renumber(), g.clusters.renumber()
	g.lastStyle, g.lastNumber = *new(S), keepStyle(defaultStyle)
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

func (g *grid[S]) shownRow(y int) []cell { return g.shown[y*g.cols:][:g.cols] }

// showRow brings one row of shown up to date, and returns it if the window needs it.
func (g *grid[S]) showRow(y int) []cell {
	drawn, shown := g.drawn[y*g.cols:][:g.cols], g.shownRow(y)
	if !g.stale && slices.Equal(drawn, shown) {
		return nil
	}
	copy(shown, drawn)
	return shown
}
