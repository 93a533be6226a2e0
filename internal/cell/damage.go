package cell

// Span is the columns from Lo up to, but not including, Hi.
type Span struct{ Lo, Hi int }

// Empty reports whether s holds no column.
func (s Span) Empty() bool { return s.Lo >= s.Hi }

// Union returns the least Span that holds both.
func (s Span) Union(t Span) Span {
	switch {
	case s.Empty():
		return t
	case t.Empty():
		return s
	}
	return Span{min(s.Lo, t.Lo), max(s.Hi, t.Hi)}
}

// Intersect returns what both hold.
func (s Span) Intersect(t Span) Span { return Span{max(s.Lo, t.Lo), min(s.Hi, t.Hi)} }

// Shift returns s moved by n.
func (s Span) Shift(n int) Span { return Span{s.Lo + n, s.Hi + n} }

// Has reports whether s holds x.
func (s Span) Has(x int) bool { return s.Lo <= x && x < s.Hi }

// Damage records what may have changed, so that a refresh takes time by the change, not the screen.
type Damage struct {
	Rows  Span   // no row outside it is damaged
	Spans []Span // by row
}

// NewDamage returns the Damage of a screen on which everything has changed.
func NewDamage(lines, cols int) Damage {
	d := Damage{Span{0, lines}, make([]Span, lines)}
	for y := range d.Spans {
		d.Spans[y] = Span{0, cols}
	}
	return d
}

// Add records a change to row y.
func (d *Damage) Add(y int, s Span) {
	if s.Empty() {
		return
	}
	row := &d.Spans[y]
	if row.Empty() {
		*row, d.Rows = s, d.Rows.Union(Span{y, y + 1})
	} else {
		row.Lo, row.Hi = min(row.Lo, s.Lo), max(row.Hi, s.Hi)
	}
}

// Clear forgets all changes.
func (d *Damage) Clear() {
	clear(d.Spans[d.Rows.Lo:d.Rows.Hi])
	d.Rows = Span{}
}
