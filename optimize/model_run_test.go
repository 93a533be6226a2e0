package optimize_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
)

const framesPerRun = 30

// Small screens put the edges within reach of every edit; large ones make scrolls and long moves pay.
var screenSizes = [][2]int{
	{1, 1}, {1, 2}, {2, 1}, {2, 2}, {1, 30}, {3, 5}, {4, 9}, {5, 16}, {6, 20}, {6, 20}, {8, 33}, {8, 33},
	{12, 24}, {12, 24}, {13, 40}, {13, 40}, {24, 80}, {4, 120},
}

var readings = []model.Reading{model.WithinRow, model.PastRow, model.ByPen}

// A setup is the circumstances of one run.
type setup struct {
	Baud   int
	Engine optimize.Options
	Model  model.Options
}

func randomSetup(r *rand.Rand, e *terminfo.Entry) setup {
	s := setup{Baud: pick(r, []int{0, 9600})}
	s.Engine = optimize.Options{Verbatim: r.IntN(2) == 0, HardTabs: r.IntN(2) == 0, FullXterm: r.IntN(2) == 0}
	s.Model = model.Options{Baud: s.Baud, CRLF: !s.Engine.Verbatim && r.IntN(2) == 0}
	s.Model.Encoding = pick(r, []model.Encoding{model.UTF8, model.UTF8, model.ASCII, model.ASCII, model.Latin1})
	s.Model.SumWidths = dialect.Xterm(e) && r.IntN(4) == 0
	locales := map[model.Encoding]string{model.UTF8: "C.UTF-8", model.ASCII: "C", model.Latin1: "de_DE.ISO-8859-1"}
	s.Engine.Env = []string{"LANG=" + locales[s.Model.Encoding]}
	if movesRightByTyping(e) {
		s.Model.Encoding = model.ASCII // whatever the locale
	}
	if dialect.Xterm(e) && r.IntN(3) == 0 {
		s.Engine.Env = append(s.Engine.Env, "COLORTERM=truecolor")
	}
	s.Model.JediTerm = strings.HasPrefix(e.Name(), "xterm") && !s.Engine.FullXterm && !s.Model.SumWidths && hasAny(e, "el")
	family, _, _ := strings.Cut(e.Name(), "-")
	s.Model.MarkCells = family == "st" || family == "stterm"
	if name := e.Name(); strings.HasPrefix(name, "screen") || name == "xterm-256color" && r.IntN(8) == 0 {
		if s.Model.GNUScreen = r.IntN(2) == 0 || strings.Contains(name, "."); s.Model.GNUScreen {
			s.Engine.Env = append(s.Engine.Env, "STY=1.pts-0.host")
		}
	}
	return s
}

// movesRightByTyping reports whether the only way past a cell is to type it again. The engine then
// keeps to plain ASCII, so that it always can.
func movesRightByTyping(e *terminfo.Entry) bool {
	cuf1, _ := e.Str("cuf1")
	return !hasAny(e, "cup", "hpa", "cuf") && (cuf1 == "" || cuf1 == " ")
}

// permitted returns the entry without the capabilities that the options keep from the engine.
func (s setup) permitted(e *terminfo.Entry) (*terminfo.Entry, error) {
	var fields []string
	if !s.Engine.HardTabs {
		fields = append(fields, "ht@")
	}
	if !s.Engine.FullXterm && strings.HasPrefix(e.Name(), "xterm") {
		fields = append(fields, "rep@", "cbt@", "indn@", "rin@")
	}
	if s.Model.GNUScreen && dialect.ECMA(e) {
		fields = append(fields, "Smulx@", "Setulc@")
	}
	if movesRightByTyping(e) {
		fields = append(fields, "smso@", "smul@", "rev@", "blink@", "dim@", "bold@", "invis@", "acsc@")
	}
	if fields == nil {
		return e, nil
	}
	return e.With(strings.Join(fields, ", "))
}

// A run takes random edits through an engine to a model terminal.
type run struct {
	*scribbler
	engine   *optimize.Engine
	terminal *model.Terminal
	history  []string // what was sent and done, for the report of a failure
}

// runEdits returns the first fault that a seed brings out, with all that is needed to understand it.
func runEdits(e *terminfo.Entry, seed uint64) error {
	random := rand.New(rand.NewPCG(seed, 1))
	s, size := randomSetup(random, e), pick(random, screenSizes)
	s.Model.Reading = readings[seed%uint64(len(readings))] // so that any three seeds in a row try them all
	r := &run{scribbler: newScribbler(random, size[0], size[1])}
	err := r.connect(e, s)
	for i := 0; i < framesPerRun && err == nil; i++ {
		err = r.step()
	}
	if err == nil {
		err = r.finish()
	}
	if err != nil {
		lines, cols := r.root.Size()
		recent := r.history[max(0, len(r.history)-3):]
		return fmt.Errorf("%w\n%dx%d, %+v\n%s", err, lines, cols, s, strings.Join(recent, "\n"))
	}
	return nil
}

func (r *run) connect(e *terminfo.Entry, s setup) error {
	permitted, err := s.permitted(e)
	if err != nil {
		return err
	}
	lines, cols := r.root.Size()
	if r.terminal, err = model.New(permitted, lines, cols, s.Model); err != nil {
		return err
	}
	r.engine, err = optimize.New(terminfo.NewTerminal(e, s.Baud), s.Engine)
	return err
}

var interruptions = []func(*run) error{(*run).resize, (*run).garble, (*run).cutShort, (*run).yield, (*run).finish}

func (r *run) step() error {
	if len(r.history) > 0 && r.chance(8) {
		if err := pick(r.Rand, interruptions)(r); err != nil {
			return err
		}
	}
	r.frame()
	if err := r.send("Update", r.update); err != nil {
		return err
	}
	if err := r.terminal.Compare(r.stack.Compose(), r.engine.Colors()); err != nil {
		return err
	}
	var again terminfo.Output
	if r.update(&again); len(again.Bytes) > 0 {
		return fmt.Errorf("Update sent %q although nothing had changed", again.Bytes)
	}
	return nil
}

func (r *run) update(out *terminfo.Output) { r.engine.Update(out, r.stack.Compose()) }

func (r *run) send(what string, produce func(*terminfo.Output)) error {
	var out terminfo.Output
	produce(&out)
	r.history = append(r.history, fmt.Sprintf("%s: %q", what, out.Bytes))
	_, err := r.terminal.Write(out.Bytes)
	return err
}

func (r *run) resize() error {
	size := pick(r.Rand, screenSizes)
	if lines, cols := r.root.Size(); size != [2]int{lines, cols} {
		r.history = append(r.history, fmt.Sprintf("resized from %dx%d", lines, cols))
		r.stack.Resize(size[0], size[1])
		r.terminal.Resize(size[0], size[1])
	}
	return nil
}

func (r *run) garble() error {
	r.history = append(r.history, "garbled, then Invalidate")
	r.terminal.Scramble()
	r.engine.Invalidate()
	return nil
}

// cutShort loses the end of a frame, as a failed write does, and so may leave any mode on.
func (r *run) cutShort() error {
	r.frame()
	err := r.send("Update, cut short, then Invalidate", func(out *terminfo.Output) {
		r.update(out)
		out.Bytes = out.Bytes[:r.IntN(len(out.Bytes)+1)]
	})
	r.terminal.ForgetCursor()
	r.terminal.EndToggles()
	r.engine.Invalidate()
	if errors.Is(err, model.ErrCut) {
		return nil
	}
	return err
}

func (r *run) yield() error {
	if err := r.send("Yield", r.engine.Yield); err != nil {
		return err
	}
	r.terminal.ForgetCursor()
	return r.terminal.PlainPen()
}

func (r *run) finish() error {
	if err := r.send("Finish", r.engine.Finish); err != nil {
		return err
	}
	lines, _ := r.root.Size()
	if y, x, known := r.terminal.Cursor(); !known || y != lines-1 || x != 0 {
		return fmt.Errorf("Finish left the cursor at (%d, %d), want (%d, 0)", y, x, lines-1)
	}
	err := r.terminal.AtRest()
	r.terminal.Scramble()
	return err
}
