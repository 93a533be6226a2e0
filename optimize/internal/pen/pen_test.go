package pen

import (
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func holderOf(e *terminfo.Entry, out *terminfo.Output) *Holder {
	h := new(Holder)
	h.Init(capability.NewCatalog(terminfo.NewTerminal(e, 0), dialect.Limits{}, true), nil, false)
	h.SetOutput(out, new(cell.Table))
	return h
}

func TestEveryChangeOfPenShows(t *testing.T) {
	looks := map[cell.Look]string{
		0:                             "normal, default on default",
		cell.NewLook(attr.Bold, 0, 0): "bold, default on default",
		cell.NewLook(attr.Bold|attr.Dim, color.Red, 0):                   "dim+bold, 1 on default",
		cell.NewLook(attr.Dim|attr.Underline, 0, color.Blue):             "underline+dim, default on 4",
		cell.NewLook(attr.Standout|attr.Italic, color.Green, color.Blue): "reverse+italic, 2 on 4",
	}
	merged := must(terminfo.Load("xterm-256color"))
	for _, e := range []*terminfo.Entry{merged, must(model.Twin(merged, 1))} {
		for from := range looks {
			for to, want := range looks {
				var out terminfo.Output
				h, terminal := holderOf(e, &out), must(model.New(e, 1, 2, model.Options{}))
				out.Bytes = []byte(must(e.Expand("home")))
				h.Set(Pen{Look: h.Fit(from).OnText})
				h.Set(Pen{Look: h.Fit(to).OnText})
				_, err := terminal.Write(append(out.Bytes, 'x'))
				if got := terminal.Cell(0, 0).Pen.String(); err != nil || got != want {
					t.Errorf("%q gives %s, want %s: %v", out.Bytes, got, want, err)
				}
			}
		}
	}
}

func TestABlankKeepsOnlyWhatShows(t *testing.T) {
	h := holderOf(must(terminfo.Load("xterm-256color")), nil)
	for look, want := range map[cell.Look]cell.Look{
		cell.NewLook(attr.Bold, color.Red, color.Blue):      cell.NewLook(0, 0, color.Blue),
		cell.NewLook(attr.Underline, color.Red, color.Blue): cell.NewLook(attr.Underline, color.Red, color.Blue),
	} {
		if got := h.Fit(look).OnBlank; got != want {
			t.Errorf("%#x on a blank is %#x, want %#x", look, got, want)
		}
	}
}
