package tcellcore

import (
	"slices"
	"unicode/utf8"

	"github.com/curses/curses/window"
)

// A painter draws one frame.
//
// tcell gives some clusters fewer columns than a terminal does, such as the syllables of Hindi. So that no letter is
// lost, one of those pushes the text after it aside, as far as the next gap or wall, where the program's layout goes on:
//
//	cells   |A b c . . │ x|    A needs two columns, and . is a space
//	window  |A A b c . │ x|
type painter struct {
	root       *window.Window
	styles     []window.Style
	clusters   []cluster
	repertoire *repertoire
	padded     bool // see Ruler
	run        []byte
}

// row draws cells from left to right, and like tcell skips those that a wide character hides.
func (p *painter) row(y int, cells []cell) {
	for x, pushed := 0, 0; x < len(cells); {
		var text string
		covered, extra := 1, 0
		switch c := cells[x]; {
		case pushed > 0 && p.isWall(c):
			pushed = 0
			continue
		case pushed > 0 && c.glyph == ' ' && (x+1 == len(cells) || cells[x+1].glyph == ' ' || p.isWall(cells[x+1])):
			x, pushed = x+1, pushed-1
			continue
		case c.glyph >= firstCluster:
			text, covered, extra = p.cluster(cells[x:])
		case pushed > 0:
			text = p.asciiRun(cells[x : x+1])
		default:
			text = p.asciiRun(cells[x:])
			covered = len(text)
		}
		p.root.PrintAt(y, x+pushed, p.styles[cells[x].style], text)
		x, pushed = x+covered, pushed+extra
	}
}

// isWall reports whether a cell holds a line or a block, which must stay in its column.
func (p *painter) isWall(c cell) bool {
	if c.glyph < firstCluster {
		return c.glyph == '|'
	}
	r, _ := utf8.DecodeRuneInString(p.clusters[c.glyph-firstCluster].text)
	return '─' <= r && r <= '▟'
}

// asciiRun returns the ASCII characters in one style with which the cells start.
func (p *painter) asciiRun(cells []cell) string {
	run := p.run[:0]
	for _, c := range cells {
		if c.glyph >= firstCluster || c.style != cells[0].style {
			break
		}
		run = append(run, byte(c.glyph))
	}
	p.run = run
	return string(run)
}

// cluster returns the text that shows the first of the cells, how many of them it stands for, and how many columns
// it takes beyond that.
func (p *painter) cluster(cells []cell) (text string, covered, extra int) {
	c := &p.clusters[cells[0].glyph-firstCluster]
	if c.width > len(cells) {
		return " ", 1, 0
	}
	if c.form.fitted == "" {
		c.form = formOf(p.repertoire.substitute(c.text), c.width, p.root)
	}
	f := &c.form
	if f.wholeWidth <= c.width || f.wholeWidth > len(cells) {
		return f.fitted, c.width, 0
	}
	needed := cells[c.width:f.wholeWidth]
	switch {
	case (p.padded || f.lossless) && !slices.ContainsFunc(needed, func(c cell) bool { return c.glyph != ' ' }):
		return f.whole, f.wholeWidth, 0
	case f.lossless || slices.ContainsFunc(needed, p.isWall):
		return f.fitted, c.width, 0
	}
	return f.whole, c.width, len(needed)
}
