package tcellcore

// This file has the methods that read and write cells. None of them touches the terminal.

func (s *Screen[S, E]) SetContent(x, y int, primary rune, combining []rune, style S) {
	s.mu.Lock()
	if g := &s.grid; g.has(x, y) {
		g.tidy()
		g.set(&g.drawn[y*g.cols+x], g.glyphOfRunes(primary, combining), &style)
	}
	s.mu.Unlock()
}

func (s *Screen[S, E]) Put(x, y int, text string, style S) (rest string, width int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.grid.put(x, y, text, &style)
}

func (g *grid[S]) put(x, y int, text string, style *S) (rest string, width int) {
	if !g.has(x, y) {
		return text, 0
	}
	g.tidy()
	glyph, width, rest := g.cutGlyph(text)
	g.set(&g.drawn[y*g.cols+x], glyph, style)
	return rest, width
}

func (s *Screen[S, E]) PutStr(x, y int, text string) { s.PutStrStyled(x, y, text, *new(S)) }

func (s *Screen[S, E]) PutStrStyled(x, y int, text string, style S) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for text != "" && s.grid.has(x, y) {
		rest, width := s.grid.put(x, y, text, &style)
		text, x = rest, x+width
	}
}

func (s *Screen[S, E]) Clear() { s.Fill(' ', *new(S)) }

func (s *Screen[S, E]) Fill(r rune, style S) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if g := &s.grid; g.has(0, 0) { // there are no cells before Init
		g.tidy()
		g.fill(g.drawn, g.glyphOfRunes(r, nil), &style)
	}
}

func (s *Screen[S, E]) FillArea(x, y, width, height int, r rune, style S) {
	s.mu.Lock()
	defer s.mu.Unlock()
	g := &s.grid
	left, right := clip(x, width, g.cols)
	top, bottom := clip(y, height, g.lines)
	for y := top; y < bottom && left < right; y++ {
		g.tidy()
		g.fill(g.drawn[y*g.cols:][left:right], g.glyphOfRunes(r, nil), &style)
	}
}

// clip returns the part of so many places from start on that lies between 0 and limit. It does not overflow.
func clip(start, length, limit int) (from, to int) {
	if length = max(length, 0); start >= limit-length {
		return max(start, 0), limit
	}
	return max(start, 0), start + length
}

// ascii lets Get return one character as a string without allocating.
const ascii = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"

func (s *Screen[S, E]) Get(x, y int) (text string, style S, width int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	g := &s.grid
	if !g.has(x, y) {
		return "", style, 0
	}
	c := g.drawn[y*g.cols+x]
	if c.glyph < firstCluster {
		return ascii[c.glyph-' ':][:1], g.styles.keys[c.style], 1
	}
	return g.cluster(c.glyph).text, g.styles.keys[c.style], g.cluster(c.glyph).width
}

func (s *Screen[S, E]) SetStyle(style S) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if style != s.base {
		s.base, s.grid.stale = style, true
	}
}
