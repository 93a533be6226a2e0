package optimize_test

// These tests read the real bytes for real entries with a reader that shares nothing with the model.

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A slot is one column of a tube: a character, and the marker that stands in it or before it.
type slot struct {
	char   byte
	marker byte // 0 for none, ' ' for plain, else the first letter of its attribute
	line   bool // it was typed in the alternate set
}

// A tube is a terminal that knows only the strings of its entry, and takes the longest that fits.
type tube struct {
	rows      [][]slot
	y, x      int
	actions   map[string]func()
	width     int  // of a marker; -1 if characters take the mode that is on
	sticky    bool // typing does not remove a marker
	mode      byte
	lines     bool
	inserting bool
	wraps     bool
}

func blankSlots(n int) []slot { return slices.Repeat([]slot{{char: ' '}}, n) }

func newTube(e *terminfo.Entry, lines, cols int) *tube {
	t := &tube{actions: map[string]func(){}, width: -1, sticky: e.Flag("xhp"), wraps: e.Flag("am"), mode: ' '}
	if n, ok := e.Num("xmc"); ok || t.sticky {
		t.width = max(n, 0)
	}
	for range lines {
		t.rows = append(t.rows, blankSlots(cols))
	}
	on := func(name string, action func(), args ...any) {
		s, _ := e.Expand(name, args...)
		if s, _, _ = strings.Cut(s, "$<"); s != "" && t.actions[s] == nil {
			t.actions[s] = action
		}
	}
	t.learnMotions(on)
	t.learnEdits(on, e.Flag("xt"))
	on("smso", func() { t.mark('s') })
	on("smul", func() { t.mark('u') })
	for _, name := range []string{"rmso", "rmul", "sgr0", "sgr"} {
		on(name, func() { t.mark(' ') })
	}
	on("op", func() {})
	on("sgr", func() { t.mark('s') }, 1)
	on("sgr", func() { t.mark('u') }, 0, 1)
	rmso, _ := e.Str("rmso")
	for _, name := range []string{"smacs", "rmacs"} {
		s, _ := e.Str(name)
		on(name, func() {
			if t.lines = name == "smacs"; strings.Contains(s, rmso) {
				t.mark(' ')
			}
		})
	}
	return t
}

type learner func(name string, action func(), args ...any)

func (t *tube) learnMotions(on learner) {
	for y, row := range t.rows {
		on("vpa", func() { t.y = y }, y)
		for x := range row {
			on("hpa", func() { t.x = x }, x)
			on("cup", func() { t.y, t.x = y, x }, y, x)
		}
	}
	on("home", func() { t.y, t.x = 0, 0 })
	on("cr", func() { t.x = 0 })
	on("cuf1", func() { t.x++ })
	on("cuu1", func() { t.y-- })
	on("cub1", func() {
		if t.x--; t.x < 0 {
			t.y, t.x = t.y-1, len(t.rows[0])-1
		}
	})
	on("cud1", t.down)
	on("ind", t.down)
}

func (t *tube) learnEdits(on learner, xt bool) {
	eraseRow := func(row []slot) {
		for x := range row {
			if row[x].char = ' '; !xt {
				row[x].marker = 0
			}
		}
	}
	on("clear", func() {
		for y := range t.rows {
			t.rows[y], t.y, t.x = blankSlots(len(t.rows[y])), 0, 0
		}
	})
	on("el", func() { eraseRow(t.rows[t.y][t.x:]) })
	on("ed", func() {
		for _, row := range t.rows[t.y:] {
			eraseRow(row)
		}
	})
	insertRow := func() { t.rows = slices.Insert(t.rows[:len(t.rows)-1], t.y, blankSlots(len(t.rows[0]))) }
	on("il1", insertRow)
	on("ri", insertRow)
	on("dl1", func() { t.deleteRow(t.y) })
	on("ich1", t.open)
	on("dch1", func() { t.rows[t.y] = append(slices.Delete(t.rows[t.y], t.x, t.x+1), slot{char: ' '}) })
	for n := range len(t.rows[0]) {
		on("rep", func() { t.x += copy(t.rows[t.y][t.x:], blankSlots(n)) }, int(' '), n)
	}
	on("smir", func() { t.inserting = true })
	on("rmir", func() { t.inserting = false })
}

func (t *tube) deleteRow(y int) {
	blank := blankSlots(len(t.rows[0]))
	t.rows = append(slices.Delete(t.rows, y, y+1), blank)
}

func (t *tube) down() {
	if t.y++; t.y == len(t.rows) {
		t.deleteRow(0)
		t.y--
	}
}

func (t *tube) open() {
	row := t.rows[t.y]
	t.rows[t.y] = slices.Insert(row[:len(row)-1], t.x, slot{char: ' '})
}

func (t *tube) mark(mode byte) {
	if t.mode = mode; t.width == 0 {
		t.rows[t.y][t.x].marker = mode
	}
	for range t.width {
		t.put(slot{char: ' ', marker: mode})
	}
}

func (t *tube) put(s slot) {
	if t.inserting {
		t.open()
	}
	switch old := t.rows[t.y][t.x]; {
	case t.width < 0:
		s.marker = t.mode
	case t.sticky && old.marker != 0 && t.width > 0:
		s = old
	case t.sticky && old.marker != 0:
		s.marker = old.marker
	}
	t.rows[t.y][t.x] = s
	if t.x+1 < len(t.rows[0]) {
		t.x++
	} else if t.wraps {
		t.x = 0
		t.down()
	}
}

func (t *tube) read(data []byte) error {
	const longest = 16
	for len(data) > 0 {
		n := min(longest, len(data))
		for n > 0 && t.actions[string(data[:n])] == nil {
			n--
		}
		switch {
		case n > 0:
			t.actions[string(data[:n])]()
		case data[0] < ' ':
			return fmt.Errorf("%q begins with no string of the entry", data)
		default:
			t.put(slot{char: data[0], line: t.lines})
		}
		data = data[max(n, 1):]
	}
	return nil
}

// show returns each row's text, with # for a line, and the modes of its columns. Where markers take
// room, they govern the rows below too.
func (t *tube) show() (text, modes []string) {
	mode := byte(' ')
	for _, row := range t.rows {
		var chars, marks []byte
		for _, s := range row {
			if s.marker != 0 || t.width < 0 {
				mode = cmp.Or(s.marker, ' ')
			}
			chars, marks = append(chars, s.char), append(marks, mode)
			if s.line && s.char != ' ' {
				chars[len(chars)-1] = '#'
			}
			if s.marker != 0 && t.width > 0 {
				marks[len(marks)-1] = ' '
			}
		}
		if t.width <= 0 {
			mode = ' '
		}
		text, modes = append(text, strings.TrimRight(string(chars), " ")), append(modes, strings.TrimRight(string(marks), " "))
	}
	return text, modes
}

// A rig is an engine that draws on a tube.
type rig struct {
	*window.Window
	t      *testing.T
	stack  *window.Stack
	engine *optimize.Engine
	tube   *tube
}

func newRig(t *testing.T, name string, lines, cols int) *rig {
	t.Helper()
	if !slices.Contains(testenv.Database(t), name) {
		t.Skipf("%s is not installed", name)
	}
	e := loadEntry(t, name)
	engine, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{Env: []string{"LANG=C"}, Verbatim: true})
	if err != nil {
		t.Fatal(err)
	}
	stack := window.NewStack(lines, cols, window.Options{})
	return &rig{stack.Root(), t, stack, engine, newTube(e, lines, cols)}
}

// refresh returns the number of bytes sent.
func (r *rig) refresh() int {
	r.t.Helper()
	var out terminfo.Output
	r.engine.Update(&out, r.stack.Compose())
	if err := r.tube.read(out.Bytes); err != nil {
		r.t.Fatal(err)
	}
	return len(out.Bytes)
}

var menuItems = []string{"Open", "Save as", "Print", "Quit"}

func (r *rig) drawMenu(x, selected int) {
	for i, item := range menuItems {
		var style window.Style
		if i == selected {
			style.Attr = attr.Standout
		}
		r.PrintAt(1+i, x, style, item)
		r.PrintAt(1+i, 30, window.Style{}, "what it does")
	}
}

func TestMenuOnRealEntries(t *testing.T) {
	for name, maxBytes := range map[string]int{
		"wy50": 32, "wy50-mc": 32, "wy350": 32, "tvi950": 28, "tvi925": 32, "adm5": 32, "t1061": 60, "t10": 60,
		"hp2621": 40, "hp2645": 64, "hpterm": 64, "qnx": 32, "aj510": 32,
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, name, 24, 80)
			if name == "adm5" || name == "aj510" {
				r.tube.toggle(loadEntry(t, name))
			}
			for frame, selected := range []int{0, 1, 2, 3, 0} {
				r.drawMenu(4, selected)
				if n := r.refresh(); frame > 0 && n > maxBytes {
					t.Errorf("selecting item %d took %d bytes, want at most %d", selected, n, maxBytes)
				}
				text, modes := r.tube.show()
				for i, item := range menuItems {
					wantText, wantModes := fmt.Sprintf("    %-26swhat it does", item), ""
					if i == selected {
						wantModes = strings.Repeat("s", len(item))
					}
					// Where smso begins with a space, a blank before the item is set aside for it.
					got := modes[1+i][min(4, len(modes[1+i])):]
					if text[1+i] != wantText || got != wantModes || strings.TrimSpace(modes[0]+modes[5]) != "" {
						t.Fatalf("item %d, with %d selected, shows %q in %q", i, selected, text[1+i], modes[1+i])
					}
				}
			}
		})
	}
}

// toggle makes smso do what it does where it is rmso too.
func (t *tube) toggle(e *terminfo.Entry) {
	smso, _ := e.Str("smso")
	t.actions[smso] = func() { t.mark(t.mode ^ 's' ^ ' ') }
}

func TestMarkersFindRoom(t *testing.T) {
	for _, c := range []struct{ entry, text, asked, wantText, want string }{
		{"tvi950", " Open Save as (Quit) ", " ssss uuuuuuu  ssss", "", " ssss uuuuuuu ssssss"},
		{"tvi950", " a (Q) b", "    s", "", ""},
		{"tvi950", "Open file", "sssssssss", "", "     ssss"},
		{"tvi950", "Open", "ssss", "", "     s"},
		{"tvi950", "|Open|", " ssss", "", "       s"},
		{"tvi950", " to the very last column", " sssssssssssssssssssssss", "", " ssssssssssssssss"},
		{"tvi950", "a──b", "", "a##b", ""},
		{"wy50-mc", "a ── b──c", "", "a ## b--c", ""},
		{"t10", "   two  words", "   sss  uuuuu", "", "   sss  uuuuu"},
		{"hp2645", "to the very last column.", "suusssssssssssssssssssss", "", "suusssssssssssssssssssss"},
		{"hpterm", "to the very last column.", "suusssssssssssssssssssss", "", "suussssssssssssssssssss"},
	} {
		t.Run(c.entry+" "+c.text, func(t *testing.T) {
			r := newRig(t, c.entry, 3, 24)
			r.At(1, 0).Print(c.text)
			for x, mode := range c.asked {
				r.At(1, x).Restyle(1, window.Style{Attr: map[rune]attr.Attr{'s': attr.Standout, 'u': attr.Underline}[mode]})
			}
			r.refresh()
			text, modes := r.tube.show()
			wantText := strings.TrimRight(cmp.Or(c.wantText, c.text), " ")
			if text[1] != wantText || modes[1] != c.want || modes[0]+modes[2] != "" {
				t.Errorf("got\n%q\n%q\nwant\n%q\n%q", text, modes, wantText, c.want)
			}
		})
	}
}

// Words stand five blanks apart, so every highlight has room and must be exact.
func TestRandomWordsOnRealEntries(t *testing.T) {
	const lines, cols, pitch, margin = 8, 40, 10, 4
	for _, name := range []string{"wy50", "wy50-mc", "tvi950", "tvi925", "hp2621", "hp2645", "hpterm", "t1061", "t1061+", "t10"} {
		t.Run(name, func(t *testing.T) {
			name, spaceIsText := strings.CutSuffix(name, "+")
			r, random := newRig(t, name, lines, cols), rand.New(rand.NewPCG(1, 2))
			if smso, _ := loadEntry(t, name).Str("smso"); spaceIsText { // the other reading of its leading space
				r.tube.actions[smso[1:]] = r.tube.actions[smso]
				delete(r.tube.actions, smso)
			}
			for frame := range 300 {
				if random.IntN(8) == 0 {
					r.Scroll(random.IntN(5) - 2)
				}
				for range 1 + random.IntN(3) {
					y, x := random.IntN(lines), margin+pitch*random.IntN(cols/pitch-1)
					style := window.Style{Attr: pick(random, []attr.Attr{attr.Normal, attr.Standout})}
					r.PrintAt(y, x, window.Style{}, "     ")
					r.PrintAt(y, x, style, pick(random, []string{"a", "be", "see", "d_ee", "eerie"}))
				}
				r.refresh()
				text, modes := r.tube.show()
				for i := range lines * cols {
					y, x := i/cols, i%cols
					want, gotText, gotMode := r.Cell(y, x), fmt.Sprintf("%-*s", cols, text[y])[x], fmt.Sprintf("%-*s", cols, modes[y])[x]
					beforeWord := x%pitch == margin-1 // it may be set aside for smso's space
					if string(gotText) != want.Text || !beforeWord && (gotMode == 's') != (want.Style.Attr != 0) {
						t.Fatalf("frame %d, (%d, %d): the row shows %q in %q", frame, y, x, text[y], modes[y])
					}
				}
			}
		})
	}
}

// firstFrame returns what is sent for a word in a style, with room for markers on both sides.
func firstFrame(t *testing.T, e *terminfo.Entry, style window.Style) string {
	t.Helper()
	engine, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var out terminfo.Output
	stack := window.NewStack(3, 20, window.Options{})
	stack.Root().PrintAt(1, 5, style, "word")
	engine.Update(&out, stack.Compose())
	return string(out.Bytes)
}

func TestSupportedTellsWhatIsSentUnderCookies(t *testing.T) {
	for _, e := range acceptedEntries(t) {
		if !hasCookies(e) || movesRightByTyping(e) {
			continue
		}
		for _, pair := range []color.Pair{{}, color.NewPair(color.Green, color.Default)} { // wy350 spells red as its smso
			plain := firstFrame(t, e, window.Style{Pair: pair})
			colored := plain != firstFrame(t, e, window.Style{})
			for a := attr.Standout; a <= attr.Strike; a <<= 1 {
				sent, supported := firstFrame(t, e, window.Style{Attr: a, Pair: pair}) != plain, attr.Supported(e, colored)&a != 0
				actedOut := colored && a&(attr.Standout|attr.Reverse)&attr.Supported(e, false) != 0
				if sent != (supported || actedOut) {
					t.Errorf("%s, %v, in colour %v: sent %v, but Supported says %v", e.Name(), a, colored, sent, supported)
				}
			}
		}
	}
}
