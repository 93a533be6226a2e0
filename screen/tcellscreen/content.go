package tcellscreen

// This file has the methods that read and write cells. None of them touches the terminal.

import (
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

func (a *adapter) SetContent(x, y int, primary rune, combining []rune, style tcell.Style) {
	a.mu.Lock()
	if g := &a.grid; g.has(x, y) {
		g.tidy()
		g.set(y*g.cols+x, g.glyphOfRunes(primary, combining), &style)
	}
	a.mu.Unlock()
}

func (a *adapter) SetCell(x, y int, style tcell.Style, runes ...rune) {
	if len(runes) == 0 {
		runes = []rune{' '}
	}
	a.SetContent(x, y, runes[0], runes[1:], style)
}

func (a *adapter) Put(x, y int, s string, style tcell.Style) (rest string, width int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.put(x, y, s, &style)
}

func (a *adapter) put(x, y int, s string, style *tcell.Style) (rest string, width int) {
	g := &a.grid
	if !g.has(x, y) {
		return s, 0
	}
	g.tidy()
	glyph, width, rest := g.cutGlyph(s)
	g.set(y*g.cols+x, glyph, style)
	return rest, width
}

func (a *adapter) PutStr(x, y int, s string) { a.PutStrStyled(x, y, s, tcell.StyleDefault) }

func (a *adapter) PutStrStyled(x, y int, s string, style tcell.Style) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for s != "" && a.grid.has(x, y) {
		rest, width := a.put(x, y, s, &style)
		s, x = rest, x+width
	}
}

func (a *adapter) Clear() { a.Fill(' ', tcell.StyleDefault) }

func (a *adapter) Fill(r rune, style tcell.Style) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if g := &a.grid; g.has(0, 0) { // there are no cells before Init
		g.tidy()
		g.fill(g.glyphOfRunes(r, nil), &style)
	}
}

// ascii lets Get return one character as a string without allocating.
const ascii = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

func (a *adapter) Get(x, y int) (text string, style tcell.Style, width int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	g := &a.grid
	if !g.has(x, y) {
		return "", tcell.StyleDefault, 0
	}
	c := g.drawn[y*g.cols+x]
	if c.glyph < firstCluster {
		return ascii[c.glyph-' ':][:1], g.styles.keys[c.style], 1
	}
	cluster := &g.clusters.values[c.glyph-firstCluster]
	return cluster.text, g.styles.keys[c.style], cluster.width
}

func (a *adapter) GetContent(x, y int) (primary rune, combining []rune, style tcell.Style, width int) {
	text, style, width := a.Get(x, y)
	if text == "" {
		return 0, nil, style, width
	}
	primary, size := utf8.DecodeRuneInString(text)
	if size < len(text) {
		combining = []rune(text[size:])
	}
	return primary, combining, style, width
}

func (a *adapter) SetStyle(style tcell.Style) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if style != a.base {
		a.base, a.grid.stale = style, true
	}
}

func (a *adapter) LockRegion(x, y, width, height int, lock bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.grid.lock(x, y, width, height, lock) && !lock && a.scr != nil {
		a.scr.Repaint() // the program may have put something there that the engine does not know
	}
}
