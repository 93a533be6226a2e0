package player

import (
	"io"
	"os"
	"sync"

	tcell2 "github.com/gdamore/tcell/v2"
	_ "github.com/gdamore/tcell/v2/terminfo/extended"
	tcell3 "github.com/gdamore/tcell/v3"

	"github.com/curses/curses/internal/testing/trace"
)

func init() {
	All["tcell2"] = openTcell2
	All["tcell3"] = openTcell3
}

// quietTTY is a terminal on which nobody types.
type quietTTY struct {
	io.Writer
	t       *trace.Trace
	drained chan struct{}
	drain   func()
}

func newQuietTTY(out io.Writer, t *trace.Trace) *quietTTY {
	drained := make(chan struct{})
	return &quietTTY{out, t, drained, sync.OnceFunc(func() { close(drained) })}
}

func (q *quietTTY) Start() error             { return nil }
func (q *quietTTY) Stop() error              { return nil }
func (q *quietTTY) Close() error             { return nil }
func (q *quietTTY) Drain() error             { q.drain(); return nil }
func (q *quietTTY) Read([]byte) (int, error) { <-q.drained; return 0, io.EOF }

type tty2 struct{ *quietTTY }

func (tty2) NotifyResize(func()) {}
func (q tty2) WindowSize() (tcell2.WindowSize, error) {
	return tcell2.WindowSize{Width: q.t.Cols, Height: q.t.Lines}, nil
}

type tty3 struct{ *quietTTY }

func (tty3) NotifyResize(chan<- bool) {}
func (q tty3) WindowSize() (tcell3.WindowSize, error) {
	return tcell3.WindowSize{Width: q.t.Cols, Height: q.t.Lines}, nil
}

func setTcellEnv(term string, t *trace.Trace) {
	os.Setenv("COLORTERM", colorterm(t))
	os.Setenv("TERM", term)
	os.Setenv("LC_ALL", "C.UTF-8")
	os.Unsetenv("NO_COLOR")
}

type player2 struct{ s tcell2.Screen }

func openTcell2(term string, t *trace.Trace, out *os.File) (Player, error) {
	setTcellEnv(term, t)
	s, err := tcell2.NewTerminfoScreenFromTty(tty2{newQuietTTY(out, t)})
	if err != nil {
		return nil, err
	}
	return player2{s}, s.Init()
}

func (p player2) Show(f *trace.Frame, rows []int) {
	for _, y := range rows {
		for _, r := range f.Rows[y] {
			s := tcell2.StyleDefault.Bold(r.Attr&trace.Bold != 0).Italic(r.Attr&trace.Italic != 0).Reverse(r.Attr&trace.Reverse != 0)
			if r.Attr&trace.Underline != 0 {
				s = s.Underline(true)
			}
			if r.FG != trace.Default {
				s = s.Foreground(color2(r.FG))
			}
			if r.BG != trace.Default {
				s = s.Background(color2(r.BG))
			}
			p.s.PutStrStyled(r.X, y, r.Text, s)
		}
	}
	p.s.ShowCursor(f.Cursor[1], f.Cursor[0])
	p.s.Show()
}

func (p player2) Close() { p.s.Fini() }

type player3 struct{ s tcell3.Screen }

func openTcell3(term string, t *trace.Trace, out *os.File) (Player, error) {
	setTcellEnv(term, t)
	s, err := tcell3.NewTerminfoScreenFromTty(tty3{newQuietTTY(out, t)}, tcell3.OptNegotiation(false))
	if err != nil {
		return nil, err
	}
	return player3{s}, s.Init()
}

func (p player3) Show(f *trace.Frame, rows []int) {
	for _, y := range rows {
		for _, r := range f.Rows[y] {
			s := tcell3.StyleDefault.Bold(r.Attr&trace.Bold != 0).Italic(r.Attr&trace.Italic != 0).Reverse(r.Attr&trace.Reverse != 0)
			if r.Attr&trace.Underline != 0 {
				s = s.Underline(true)
			}
			if r.FG != trace.Default {
				s = s.Foreground(color3(r.FG))
			}
			if r.BG != trace.Default {
				s = s.Background(color3(r.BG))
			}
			p.s.PutStrStyled(r.X, y, r.Text, s)
		}
	}
	p.s.ShowCursor(f.Cursor[1], f.Cursor[0])
	p.s.Show()
}

func (p player3) Close() { p.s.Fini() }

func color2(c int) tcell2.Color {
	if r, g, b, ok := trace.SplitRGB(c); ok {
		return tcell2.NewRGBColor(int32(r), int32(g), int32(b))
	}
	return tcell2.PaletteColor(c)
}

func color3(c int) tcell3.Color {
	if r, g, b, ok := trace.SplitRGB(c); ok {
		return tcell3.NewRGBColor(int32(r), int32(g), int32(b))
	}
	return tcell3.PaletteColor(c)
}
