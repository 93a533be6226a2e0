package player

import (
	"io"
	"log"
	"os"

	"github.com/curses/curses/screen"

	"github.com/curses/curses/internal/testing/trace"
)

// margins is what Screen.Probe adds to the entry of a terminal that has left and right margins.
const margins = `Enmg=\E[?69h, Dsmg=\E[?69l, Cmg=\E[%i%p1%d;%p2%ds, Clmg=\E[s`

func init() { All["curses"], All["curses+margins"] = cursesWith(""), cursesWith(margins) }

type curses struct {
	scr  *screen.Screen
	keys io.Closer
}

func cursesWith(capabilities string) Opener {
	return func(term string, t *trace.Trace, out *os.File) (Player, error) {
		in, keys := io.Pipe()
		scr, err := screen.New(screen.Config{
			Term: term, Capabilities: capabilities, Env: []string{"LANG=C.UTF-8", "COLORTERM=" + colorterm(t)},
			In: in, Out: out, Lines: t.Lines, Cols: t.Cols, Verbatim: true,
		})
		return curses{scr, keys}, err
	}
}

func (p curses) Show(f *trace.Frame, rows []int) {
	root := p.scr.Root()
	for _, y := range rows {
		for _, r := range f.Rows[y] {
			root.PrintAt(y, r.X, r.ForWindow(), r.Text)
		}
	}
	root.At(f.Cursor[0], f.Cursor[1])
	if err := p.scr.Refresh(); err != nil {
		log.Fatal(err)
	}
}

func (p curses) Close() {
	p.scr.Close()
	p.keys.Close()
}
