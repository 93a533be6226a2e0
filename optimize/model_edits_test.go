package optimize_test

import (
	"math/rand/v2"
	"strings"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

// A scribbler makes random edits of the sorts that the engine has a short cut for.
type scribbler struct {
	*rand.Rand
	stack  *window.Stack
	root   *window.Window
	popup  *window.Window
	styles []window.Style // few at a time, so that runs form and a terminal with 7 pairs has enough
	exotic []string
}

var (
	awkwardASCII = []string{"_", "__", "~", "a_b", "$<5>", "%d", "`", "0", "+,-."}
	lineDrawing  = []string{"─", "│", "┌──┐", "└┴┘", "├┼┤┬", "▒▒░█", "←↑→↓", "◆°±·", "≤≥≠π£", "⎺⎻⎼⎽☃", "╭━╮║"}
	wideText     = []string{"世", "世界", "a界b", "日本語の", "é", "e\u0301", "😀"}
	clusters     = []string{"👍🏽", "❤\ufe0f", "🇫🇷", "👩\u200d💻", "👨\u200d👩\u200d👧", "x👍🏽y"}

	someAttributes = []attr.Attr{
		attr.Standout, attr.Underline, attr.Reverse, attr.Blink, attr.Dim, attr.Bold, attr.Invisible, attr.Italic,
		attr.Strike, attr.Bold, attr.Reverse, attr.Underline,
	}
	fancyUnderlines = []attr.Attr{attr.DoubleUnderline, attr.CurlyUnderline, attr.DottedUnderline, attr.DashedUnderline}
)

func newScribbler(random *rand.Rand, lines, cols int) *scribbler {
	s := &scribbler{Rand: random, stack: window.NewStack(lines, cols, window.Options{})}
	s.root = s.stack.Root()
	s.popup = s.stack.NewWindow(0, 0, 0, 0)
	for _, set := range [][]string{awkwardASCII, lineDrawing, wideText, clusters} {
		if s.chance(2) {
			s.exotic = append(s.exotic, set...)
		}
	}
	s.startOver()
	return s
}

func (s *scribbler) chance(oneIn int) bool { return s.IntN(oneIn) == 0 }

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

var edits = []func(*scribbler){
	(*scribbler).word, (*scribbler).word, (*scribbler).word, (*scribbler).longRun, (*scribbler).longRun,
	(*scribbler).fillRows, (*scribbler).fillRows, (*scribbler).lastColumn, (*scribbler).corner,
	(*scribbler).scrollRegion, (*scribbler).scrollRegion, (*scribbler).scrollRegion, (*scribbler).shiftLines,
	(*scribbler).shiftChars, (*scribbler).shiftChars, (*scribbler).shiftChars, (*scribbler).erase, (*scribbler).erase,
	(*scribbler).restyle, (*scribbler).scatter, (*scribbler).movePopup, (*scribbler).recolor,
}

// frame makes the edits between two refreshes, which may be none, and places the cursor.
func (s *scribbler) frame() {
	if s.chance(30) {
		s.startOver()
	}
	for range pick(s.Rand, []int{0, 1, 1, 1, 1, 2, 2, 3, 6}) {
		s.root.SetStyle(s.style())
		pick(s.Rand, edits)(s)
	}
	s.root.At(s.position())
}

// startOver replaces the styles and all that was drawn in them.
func (s *scribbler) startOver() {
	s.styles = []window.Style{{}, {}, {Attr: s.attributes()}, {Attr: s.attributes()}, {Pair: color.PairNumber(1)}}
	for range 3 {
		s.styles = append(s.styles, s.newStyle())
	}
	s.popup.Resize(0, 0)
	s.root.Erase()
	if lines, _ := s.root.Size(); !s.chance(4) {
		s.fill(0, lines)
	}
}

func (s *scribbler) newStyle() window.Style {
	style := window.Style{Pair: color.NewPair(s.color(), s.color())}
	if s.chance(2) {
		style.Attr = s.attributes()
	}
	if s.chance(6) {
		style.Attr |= pick(s.Rand, fancyUnderlines)
		style.UnderlineColor = s.color()
	}
	if s.chance(8) {
		style.Link = pick(s.Rand, []string{"https://example.com/a", "https://example.com/b;c"})
	}
	return style
}

func (s *scribbler) attributes() attr.Attr {
	var a attr.Attr
	for range 1 + s.IntN(3) {
		a |= pick(s.Rand, someAttributes)
	}
	return a
}

func (s *scribbler) color() color.Color {
	level := func() uint8 { return pick(s.Rand, []uint8{0, 0, 3, 95, 200, 255}) }
	switch s.IntN(8) {
	case 0, 1:
		return color.Default
	case 2:
		return color.Index(8 + s.IntN(8))
	case 3:
		return color.Index(s.IntN(256))
	case 4:
		return color.RGB(level(), level(), level())
	}
	return color.Index(s.IntN(8))
}

func (s *scribbler) style() window.Style { return pick(s.Rand, s.styles) }

// coordinate favours the ends of its range.
func (s *scribbler) coordinate(n int) int {
	return pick(s.Rand, []int{0, n - 1, max(0, n-2), s.IntN(n), s.IntN(n), s.IntN(n), s.IntN(n), s.IntN(n)})
}

func (s *scribbler) position() (y, x int) {
	lines, cols := s.root.Size()
	return s.coordinate(lines), s.coordinate(cols)
}

// count favours small numbers.
func (s *scribbler) count(limit int) int { return 1 + s.IntN(1+s.IntN(limit)) }

func (s *scribbler) text() string {
	if len(s.exotic) > 0 && s.chance(4) {
		return pick(s.Rand, s.exotic)
	}
	letters := make([]byte, s.count(9))
	for i := range letters {
		letters[i] = byte('a' + s.IntN(26))
	}
	return string(letters)
}

func (s *scribbler) word() { s.root.At(s.position()).Print(s.text()) }

func (s *scribbler) longRun() {
	_, cols := s.root.Size()
	s.root.At(s.position()).HLine(pick(s.Rand, []rune("    xx=_─世")), 1+s.IntN(cols))
}

func (s *scribbler) lastColumn() {
	lines, cols := s.root.Size()
	s.root.At(s.IntN(lines), max(0, cols-1-s.IntN(3))).Print(s.text())
}

func (s *scribbler) corner() {
	lines, cols := s.root.Size()
	text := s.text()
	s.root.At(lines-1, max(0, cols-s.root.TextWidth(text))).Print(text)
}

func (s *scribbler) fillRows() {
	lines, _ := s.root.Size()
	top := s.IntN(lines)
	s.fill(top, top+s.count(lines-top))
}

// fill writes lines of words, some short, some to the edge, and some all alike.
func (s *scribbler) fill(top, end int) {
	_, cols := s.root.Size()
	s.root.SetWrap(false)
	defer s.root.SetWrap(true)
	alike := strings.Repeat(s.text()+" ", cols)
	for y := top; y < end; y++ {
		s.root.At(y, 0).EraseToEOL()
		if s.chance(8) {
			s.root.Print(alike)
			continue
		}
		for x, length := 0, s.IntN(2*cols); x < min(cols, length); _, x = s.root.Cursor() {
			if s.chance(5) {
				s.root.SetStyle(s.style())
			}
			s.root.Print(s.text() + "    "[:s.count(4)])
		}
	}
}

// scrollRegion scrolls either way, and often fills the new rows or touches up the moved ones.
func (s *scribbler) scrollRegion() {
	lines, cols := s.root.Size()
	top, bottom := s.coordinate(lines), s.coordinate(lines)
	top, bottom = min(top, bottom), max(top, bottom)
	if s.chance(3) {
		top, bottom = 0, lines-1
	}
	n := s.count(max(1, (bottom-top+1)/2))
	opened := bottom + 1 - n
	if s.chance(2) {
		n, opened = -n, top
	}
	s.root.SetScrollRegion(top, bottom)
	s.root.Scroll(n)
	s.tintBlanks()
	s.root.SetScrollRegion(0, lines-1)
	if s.chance(2) {
		s.fill(opened, opened+max(n, -n))
	}
	if x := s.coordinate(cols); s.chance(3) {
		for y := top; y <= bottom; y++ {
			s.root.At(y, x).HLine(rune('0'+y%10), 1)
		}
	}
}

// tintBlanks sometimes gives a style to the empty rows, and to the ends of a few others.
func (s *scribbler) tintBlanks() {
	if !s.chance(4) {
		return
	}
	lines, cols := s.root.Size()
	style := s.style()
	for y := range lines {
		x := cols
		for x > 0 && s.root.Cell(y, x-1) == (window.Cell{Text: " ", Width: 1}) {
			x--
		}
		if x == 0 || s.chance(lines) {
			s.root.At(y, x).Restyle(-1, style)
		}
	}
}

func (s *scribbler) shiftLines() {
	lines, _ := s.root.Size()
	shift := pick(s.Rand, []func(int){s.root.InsertLines, s.root.DeleteLines})
	s.root.At(s.position())
	shift(s.count(lines))
	s.tintBlanks()
}

func (s *scribbler) shiftChars() {
	_, cols := s.root.Size()
	y, x := s.position()
	s.root.At(y, x/2)
	if s.chance(2) {
		s.root.DeleteChars(s.count(1 + cols/3))
		return
	}
	text := s.text()
	s.root.InsertChars(s.root.TextWidth(text))
	if !s.chance(4) {
		s.root.Print(text)
	}
}

func (s *scribbler) erase() {
	y, x := s.position()
	s.root.At(y, x)
	toStart := func() { s.root.At(y, 0).HLine(' ', x+1) }
	pick(s.Rand, []func(){s.root.EraseToEOL, s.root.EraseToEOL, s.root.EraseToBottom, toStart})()
	s.tintBlanks()
}

func (s *scribbler) restyle() {
	_, cols := s.root.Size()
	s.root.At(s.position()).Restyle(s.count(cols), s.style())
}

// scatter changes single cells, a little apart, so that every sort of motion gets its turn.
func (s *scribbler) scatter() {
	lines, cols := s.root.Size()
	y, x := s.position()
	for range s.count(12) {
		s.root.At(y, x).HLine(rune('A'+s.IntN(26)), 1)
		y, x = (y+s.IntN(3))%lines, (x+cols*4+s.IntN(13)-3)%cols
	}
}

func (s *scribbler) movePopup() {
	lines, cols := s.root.Size()
	y, x := s.position()
	s.popup.Move(y-1, x-2)
	if s.chance(2) {
		s.popup.Resize(s.IntN(lines+1), s.IntN(cols+1))
		s.popup.SetBackground(s.style())
		s.popup.Erase()
		s.popup.Box()
		s.popup.At(1, 1).Print(s.text())
	}
}

func (s *scribbler) recolor() {
	if err := s.stack.InitPair(1, s.color(), s.color()); err != nil {
		panic(err) // the number and the colours are valid
	}
}
