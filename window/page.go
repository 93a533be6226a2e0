package window

// This file works out what ANSI would draw in a window that has no edges, so that it can be measured.

import (
	"sort"

	"github.com/curses/curses/internal/ansi"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/text"
)

// spareBlanks is how many columns and lines a text's moves may skip in all, beyond a tab's worth for each of
// its bytes. Then they stop at the end of the text, or a few bytes could ask for any amount of memory.
const spareBlanks = 1 << 17

// A page is lines of any length, with a cursor.
type page struct {
	ruler          *text.Ruler
	lines          [][]column
	y, x           int
	savedY, savedX int
	blanksLeft     int

	last  column // the cluster that the next text may continue, if any
	lastX int
}

// A column holds a cluster, or no text if the cluster before it covers it. One never drawn in has no style.
type column struct {
	text  string
	style *ansi.Style
}

var skipped = column{text: " "}

// A styledText is plain text, whose only control is the newline, and its styles.
type styledText struct {
	plain string
	runs  []styledRun
}

type styledRun struct {
	end   int // in the text
	style ansi.Style
}

func interpret(s string, ruler *text.Ruler) styledText {
	p := page{ruler: ruler, lines: make([][]column, 1), blanksLeft: spareBlanks + tabWidth*len(s)}
	var parser ansi.Parser
	style := new(ansi.Style)
	for token := range parser.Tokens([]byte(s)) {
		if token.Kind != ansi.Text {
			p.last = column{}
			p.obey(token)
			continue
		}
		if *style != parser.Style {
			changed := parser.Style
			style = &changed
		}
		p.print(string(token.Text), style)
	}
	return p.flatten()
}

func (p *page) obey(token ansi.Token) {
	y, x := p.y, p.x
	switch token.Kind {
	case ansi.Control:
		if token.Text[0] == '\n' {
			y++
		}
		x = afterControl(token.Text[0], x)
	case ansi.Down:
		y += token.N
	case ansi.DownToStart:
		y, x = y+token.N, 0
	case ansi.Right:
		x += token.N
	case ansi.ToColumn:
		x = token.N
	case ansi.Save:
		p.savedY, p.savedX = y, x
	case ansi.Restore:
		y, x = p.savedY, p.savedX
	default:
		if p.erase(erasedBy(token, x)); token.Kind == ansi.EraseBelow {
			p.lines = p.lines[:y+1]
		}
	}
	p.y, p.x = p.reach(max(y, 0), len(p.lines)), clamp(x, 0, maxCoordinate)
	for len(p.lines) <= p.y {
		p.lines = append(p.lines, nil)
	}
}

// reach returns how far a move to line or column n may go, where the text so far has the given length. That is n,
// unless the blanks up to there are more than the page may still add.
func (p *page) reach(n, length int) int {
	if n-length > p.blanksLeft {
		return length
	}
	p.blanksLeft -= max(n-length, 0)
	return n
}

// print lets s continue the last cluster, since lipgloss styles some text a rune at a time.
func (p *page) print(s string, style *ansi.Style) {
	if last := p.last; last.text != "" {
		if cluster, width, size := p.ruler.Next(last.text + s[:min(len(s), text.MaxCluster)]); size > len(last.text) {
			p.x, s = p.lastX, s[size-len(last.text):]
			p.put(column{cluster, last.style}, width)
		}
	}
	for s != "" {
		cluster, width, size := p.ruler.Next(s)
		if s = s[size:]; width > 0 {
			p.put(column{cluster, style}, width)
			continue
		}
		// This is not drawn, but may say where a line can break.
		if p.last.text != "" {
			p.lines[p.y][p.lastX].text += cluster
		}
		p.last = column{}
	}
}

func (p *page) put(c column, width int) {
	p.x = p.reach(p.x, len(p.lines[p.y]))
	p.erase(cell.Span{Lo: p.x, Hi: p.x + width})
	line := p.lines[p.y]
	for len(line) < p.x+width {
		line = append(line, skipped)
	}
	clear(line[p.x : p.x+width])
	line[p.x] = c
	p.lines[p.y], p.last, p.lastX, p.x = line, c, p.x, p.x+width
}

// erase blanks a span of the cursor's line.
func (p *page) erase(s cell.Span) {
	line := p.lines[p.y]
	splitAt(line, s.Lo)
	splitAt(line, s.Hi)
	if s.Hi >= len(line) {
		p.lines[p.y] = line[:min(s.Lo, len(line))]
		return
	}
	for x := s.Lo; x < s.Hi; x++ {
		line[x] = skipped
	}
}

// splitAt turns the cluster that lies across the left edge of column x, if there is one, into spaces.
func splitAt(line []column, x int) {
	if x >= len(line) || line[x].text != "" {
		return
	}
	for line[x].text == "" {
		x--
	}
	line[x].text = " "
	for x++; x < len(line) && line[x].text == ""; x++ {
		line[x] = line[x-1]
	}
}

func (p *page) flatten() styledText {
	var plain []byte
	var runs []styledRun
	for y, line := range p.lines {
		for len(line) > 0 && line[len(line)-1] == skipped {
			line = line[:len(line)-1]
		}
		if y < len(p.lines)-1 {
			line = append(line, column{text: "\n"})
		}
		for _, c := range line {
			var style ansi.Style
			if c.style != nil {
				style = *c.style
			}
			if c.text != "" && (runs == nil || runs[len(runs)-1].style != style) {
				runs = append(runs, styledRun{style: style})
			}
			plain = append(plain, c.text...)
			runs[len(runs)-1].end = len(plain)
		}
	}
	return styledText{string(plain), runs}
}

// slice returns a part of the text with the sequences for its styles. It starts and ends in no style.
// Text that was never interpreted has no runs, and gives a part of itself.
func (t styledText) slice(from, to int) string {
	if t.runs == nil {
		return t.plain[from:to]
	}
	var out []byte
	var style ansi.Style
	for i := sort.Search(len(t.runs), func(i int) bool { return t.runs[i].end > from }); from < to; i++ {
		run := t.runs[i]
		end := min(run.end, to)
		out = append(ansi.AppendChange(out, style, run.style), t.plain[from:end]...)
		from, style = end, run.style
	}
	return string(ansi.AppendChange(out, style, ansi.Style{}))
}
