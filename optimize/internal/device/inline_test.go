package device_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/internal/testing/testenv"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

var bandSeeds = flag.Int("seeds", 2, "runs of random edits of an inline band, for each kind of entry")

func TestBandOnCommonEntries(t *testing.T) {
	for _, name := range []string{"xterm-256color", "tmux-256color", "screen-256color", "xterm-ghostty", "linux", "vt100", "vt220", "ansi"} {
		e, err := terminfo.Load(name)
		if err != nil {
			t.Fatal(err)
		}
		for seed := range uint64(20 * *bandSeeds) {
			if err := runBand(e, seed); err != nil {
				t.Errorf("%s, seed %d: %v", name, seed, err)
				break
			}
		}
	}
}

func TestBandOnEveryKindOfEntry(t *testing.T) {
	kinds := map[string]bool{}
	for _, name := range testenv.Database(t) {
		e, err := terminfo.Load(name)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{}); err != nil || !dialect.DrawsInline(e) || kinds[model.Kind(e)] {
			continue
		}
		kinds[model.Kind(e)] = true
		for i := range *bandSeeds {
			seed := uint64(len(kinds)*1000 + i)
			twin, err := model.Twin(e, seed)
			if err == nil {
				err = runBand(twin, seed)
			}
			if err != nil {
				t.Errorf("%s, seed %d: %v", name, seed, err)
				break
			}
		}
	}
	t.Logf("%d kinds", len(kinds))
}

// A bandRun takes random edits of a band, and lines of history, through an engine to a model terminal.
type bandRun struct {
	*rand.Rand
	entry    *terminfo.Entry
	terminal *model.Terminal
	engine   *optimize.Engine
	stack    *window.Stack
	band     inline.Request
	words    []string
	history  []string // the rows that belong above the band
	sent     []byte   // by the last update
}

func runBand(e *terminfo.Entry, seed uint64) (err error) {
	r := &bandRun{Rand: rand.New(rand.NewPCG(seed, 2)), entry: e, words: []string{"a", "word", "x = y;", "   ", "long_long_long", "0000000000"}}
	r.band.Lines, r.band.Cols = 2+r.IntN(9), 4+r.IntN(30)
	options := optimize.Options{Env: []string{"LANG=C"}, Verbatim: r.IntN(2) == 0, FullXterm: true}
	line := model.Options{Encoding: model.ASCII, CRLF: !options.Verbatim && r.IntN(2) == 0}
	if cup, _ := e.Str("cup"); cup != "" && r.IntN(2) == 0 {
		options.Env, line.Encoding, line.SumWidths = []string{"LANG=C.UTF-8"}, model.UTF8, dialect.Xterm(e) && r.IntN(2) == 0
		r.words = append(r.words, "世界", "e\u0301", "👍🏽", "─")
	}
	if r.terminal, err = model.New(e, r.band.Lines, r.band.Cols, line); err != nil {
		return err
	}
	if r.engine, err = optimize.New(terminfo.NewTerminal(e, 0), options); err != nil {
		return err
	}
	r.terminal.StartShell()
	r.stack = window.NewStack(1+r.IntN(r.band.Lines), r.band.Cols, window.Options{})
	for i := 0; i < 3 && err == nil; i++ {
		err = r.session()
	}
	if err != nil {
		return fmt.Errorf("%w\n%dx%d, %+v, %+v\nsent %q", err, r.band.Lines, r.band.Cols, options, line, r.sent)
	}
	return nil
}

// session has a shell write some lines, and then shows a band below them and removes it.
func (r *bandRun) session() error {
	for range r.IntN(r.band.Lines + 2) {
		r.history = append(r.history, "$")
		if _, err := r.terminal.Write([]byte("$" + r.spell("cr") + "\n")); err != nil {
			return err
		}
	}
	if r.band.Place = (inline.Place{}); r.entry.Flag("am") && r.IntN(2) == 0 {
		r.history = append(r.history, "ab")
		if _, err := r.terminal.Write([]byte("ab")); err != nil {
			return err
		}
	}
	for range 12 {
		if err := r.step(); err != nil {
			return err
		}
	}
	if err := r.update(inline.Remove); err != nil {
		return err
	}
	if err := r.check(0); err != nil {
		return err
	}
	return r.terminal.AtRest()
}

func (r *bandRun) spell(name string) string {
	var out terminfo.Output
	terminfo.NewTerminal(r.entry, 0).Sequence(name).Append(&out, 1)
	return string(out.Bytes)
}

func (r *bandRun) step() error {
	switch r.IntN(12) {
	case 0:
		r.stack.Resize(1+r.IntN(r.band.Lines), r.band.Cols)
	case 1:
		r.engine.Invalidate()
	case 2:
		r.band.Unsettled = !r.band.Unsettled && dialect.Xterm(r.entry) && r.spellable("rmam")
	case 3, 4, 5:
		for range 1 + r.IntN(2) {
			r.log()
		}
	}
	for range r.IntN(4) {
		r.edit()
	}
	if err := r.update(inline.Show); err != nil {
		return err
	}
	lines, _ := r.stack.Root().Size()
	if err := r.check(lines); err != nil {
		return err
	}
	if err := r.update(inline.Show); err != nil || len(r.sent) > 0 {
		return fmt.Errorf("a second update was not empty: %w", err)
	}
	return nil
}

func (r *bandRun) spellable(name string) bool {
	s, _ := r.entry.Str(name)
	return s != ""
}

var bandStyles = []window.Style{{}, {}, {Attr: attr.Reverse}, {Attr: attr.Bold, Pair: color.NewPair(color.Red, color.Default)}, {Pair: color.NewPair(color.Default, color.Blue)}}

func (r *bandRun) edit() {
	root := r.stack.Root()
	lines, cols := root.Size()
	root.SetStyle(bandStyles[r.IntN(len(bandStyles))])
	root.At(r.IntN(lines), r.IntN(cols))
	switch r.IntN(10) {
	case 0:
		root.At(0, 0).DeleteLines(1)
	case 1:
		root.InsertLines(1 + r.IntN(2))
	case 2:
		root.DeleteLines(1)
	case 3:
		root.InsertChars(2)
	case 4:
		root.DeleteChars(2)
	case 5:
		root.EraseToBottom()
	default:
		for range 1 + r.IntN(lines*cols/4+1) {
			root.Print(r.words[r.IntN(len(r.words))])
		}
	}
}

// log adds a line that is empty, short, as wide as the terminal, or longer.
func (r *bandRun) log() {
	cols, h := r.band.Cols, &r.band.History
	text := make([]byte, [...]int{0, 1, cols - 1, cols, cols + 1, 2 * cols, r.IntN(4 * cols)}[r.IntN(7)])
	for i := range text {
		text[i] = byte('A' + r.IntN(26))
	}
	h.Text = append(h.Text, text...)
	cut := r.IntN(len(text) + 1)
	h.Runs = append(h.Runs, cell.Run{Size: cut, Look: cell.NewLook(attr.Bold, color.Green, 0)}, cell.Run{Size: len(text) - cut, EndsLine: true})
	for ; len(text) > cols; text = text[cols:] {
		r.history = append(r.history, string(text[:cols]))
	}
	r.history = append(r.history, string(text))
}

func (r *bandRun) update(goal inline.Goal) error {
	back := r.stack.Compose()
	r.band.Goal = goal
	var out terminfo.Output
	r.band.Place = inline.Update(r.engine, &out, back, r.band).Place
	r.band.History, r.sent = cell.History{}, out.Bytes
	_, err := r.terminal.Write(out.Bytes)
	return err
}

// check compares all that the terminal has: the history, then a band of so many lines, and then blank rows.
func (r *bandRun) check(lines int) error {
	rows := r.terminal.Rows()
	if len(rows) < len(r.history)+lines || len(rows) > max(len(r.history)+r.band.Lines, r.band.Lines) {
		return fmt.Errorf("there are %d rows, for %d of history and a band of %d", len(rows), len(r.history), lines)
	}
	for y, row := range rows {
		var text strings.Builder
		for _, c := range row {
			if text.WriteString(c.Text); c.Unknown && !r.entry.Flag("db") || c.Text == " " && c.Pen != (model.Pen{}) {
				text.WriteString("?")
			}
		}
		got := strings.TrimRight(text.String(), " ")
		if y < len(r.history) && got != r.history[y] || y >= len(r.history)+lines && got != "" {
			return fmt.Errorf("row %d is %q, with a band of %d below %q", y, got, lines, r.history)
		}
	}
	top := len(r.history) - (len(rows) - r.band.Lines)
	if lines > 0 {
		return r.terminal.Band(top, lines).Compare(r.stack.Compose(), r.engine.Colors())
	}
	if y, x, _ := r.terminal.Cursor(); y != top || x != 0 {
		return fmt.Errorf("the cursor is at (%d, %d), want (%d, 0)", y, x, top)
	}
	return nil
}
