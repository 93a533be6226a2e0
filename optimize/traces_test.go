package optimize_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/internal/testing/trace"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

var dumpTo = flag.String("dump", "", "a directory in which TestTraces writes the bytes of each frame, quoted")

// traceBudgets holds the bytes that each trace takes under xterm-256color, the first frame aside:
// as it is, and with margins.
// Lower a figure when the engine improves.
var traceBudgets = map[string][2]int{
	"dialog":       {7801, 7801},
	"editor":       {25584, 25707},
	"editor-split": {117299, 39180},
	"files":        {38401, 36533},
	"logs":         {22533, 22439},
	"monitor":      {38453, 38448},
	"pager":        {23215, 23215},
	"rain":         {103353, 103353},
	"shell":        {5243, 5243},
	"wide":         {6460, 6460},
}

func loadTraces(t testing.TB) []*trace.Trace {
	t.Helper()
	paths, _ := filepath.Glob("../testdata/traces/*.jsonl.gz") // fails only on a malformed pattern
	if len(paths) != len(traceBudgets) {
		t.Fatalf("found %d traces, and have budgets for %d", len(paths), len(traceBudgets))
	}
	var all []*trace.Trace
	for _, path := range paths {
		each, err := trace.Load(path)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, each)
	}
	return all
}

// A player draws whole frames of a trace, as the race in bench does.
type player struct {
	stack  *window.Stack
	engine *optimize.Engine
	out    terminfo.Output
}

func newPlayer(t testing.TB, e *terminfo.Entry, lines, cols int) *player {
	t.Helper()
	engine, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{Env: []string{"LANG=C.UTF-8"}, Verbatim: true})
	if err != nil {
		t.Fatal(err)
	}
	return &player{stack: window.NewStack(lines, cols, window.Options{}), engine: engine}
}

func (p *player) update() []byte {
	p.out.Bytes = p.out.Bytes[:0]
	p.engine.Update(&p.out, p.stack.Compose())
	return p.out.Bytes
}

func (p *player) show(f *trace.Frame) []byte {
	root := p.stack.Root()
	for y, row := range f.Rows {
		for _, r := range row {
			root.PrintAt(y, r.X, r.ForWindow(), r.Text)
		}
	}
	root.At(f.Cursor[0], f.Cursor[1])
	return p.update()
}

// load returns an entry with changes.
func load(t testing.TB, name, changes string) *terminfo.Entry {
	t.Helper()
	e, err := terminfo.Load(name)
	if err == nil && changes != "" {
		e, err = e.With(changes)
	}
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// withMargins is what gives an entry left and right margins.
const withMargins = `Enmg=\E[?69h, Dsmg=\E[?69l, Cmg=\E[%i%p1%d;%p2%ds, Clmg=\E[s`

// traceSetups are in the order of traceBudgets.
var traceSetups = [...]struct{ suffix, changes string }{{"", ""}, {"+margins", withMargins}}

func TestTraces(t *testing.T) {
	for _, tr := range loadTraces(t) {
		for i, setup := range traceSetups {
			t.Run(tr.Name+setup.suffix, func(t *testing.T) {
				frames := replay(t, load(t, "xterm-256color", setup.changes), tr)
				total, dump := 0, []byte{}
				for _, sent := range frames[1:] {
					total, dump = total+len(sent), fmt.Appendf(dump, "%q\n", sent)
				}
				if t.Logf("%d bytes", total); total > traceBudgets[tr.Name][i] {
					t.Errorf("sent %d bytes, and used to send %d", total, traceBudgets[tr.Name][i])
				}
				if *dumpTo != "" {
					if err := os.WriteFile(filepath.Join(*dumpTo, tr.Name+setup.suffix), dump, 0o644); err != nil {
						t.Error(err)
					}
				}
			})
		}
	}
}

// replay checks every frame on the model, and returns the bytes of each.
func replay(t *testing.T, e *terminfo.Entry, tr *trace.Trace) (frames []string) {
	p := newPlayer(t, e, tr.Lines, tr.Cols)
	terminal, err := model.New(e, tr.Lines, tr.Cols, model.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for i := range tr.Frames {
		sent := p.show(&tr.Frames[i])
		if _, err = terminal.Write(sent); err == nil {
			err = terminal.Compare(p.stack.Compose(), p.engine.Colors())
		}
		if err != nil {
			t.Fatalf("frame %d: %v\nsent %q", i, err, sent)
		}
		frames = append(frames, string(sent))
	}
	return frames
}

func BenchmarkTraces(b *testing.B) {
	for _, tr := range append(loadTraces(b), trace.Plasma()) {
		for _, setup := range traceSetups {
			b.Run(tr.Name+setup.suffix, func(b *testing.B) {
				p := newPlayer(b, load(b, "xterm-256color", "Tc, "+setup.changes), tr.Lines, tr.Cols)
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					p.show(&tr.Frames[i%len(tr.Frames)])
				}
			})
		}
	}
}
