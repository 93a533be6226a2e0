package player

import (
	"log"
	"os"

	"github.com/charmbracelet/colorprofile"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
	"github.com/mattn/go-runewidth"

	"github.com/curses/curses/internal/testing/trace"
)

func init() { All["ultraviolet"] = openUltraviolet }

// ultraviolet is Bubble Tea v2's renderer, with every optimization that it offers turned on.
type ultraviolet struct {
	r   *uv.TerminalRenderer
	buf *uv.RenderBuffer
}

func openUltraviolet(term string, t *trace.Trace, out *os.File) (Player, error) {
	r := uv.NewTerminalRenderer(out, []string{"TERM=" + term})
	r.SetColorProfile(colorprofile.ANSI256)
	if t.RGB {
		r.SetColorProfile(colorprofile.TrueColor)
	}
	r.SetScrollOptim(true)
	r.SetBackspace(true)
	r.Resize(t.Cols, t.Lines)
	r.SetTabStops(t.Cols)
	r.EnterAltScreen()
	return &ultraviolet{r, uv.NewRenderBuffer(t.Cols, t.Lines)}, nil
}

func (p *ultraviolet) Show(f *trace.Frame, rows []int) {
	for _, y := range rows {
		for _, r := range f.Rows[y] {
			cell, x := uv.Cell{Style: ultravioletStyle(r.Style)}, r.X
			for i, c := range r.Text {
				cell.Content, cell.Width = r.Text[i:i+1], 1
				if c >= 0x80 {
					cell.Content, cell.Width = r.Text[i:i+len(string(c))], runewidth.RuneWidth(c)
				}
				p.buf.SetCell(x, y, &cell)
				x += cell.Width
			}
		}
	}
	p.r.Render(p.buf)
	p.r.MoveTo(f.Cursor[1], f.Cursor[0])
	if err := p.r.Flush(); err != nil {
		log.Fatal(err)
	}
}

func (p *ultraviolet) Close() {}

func ultravioletStyle(s trace.Style) (u uv.Style) {
	if s.Attr&trace.Bold != 0 {
		u.Attrs |= uv.AttrBold
	}
	if s.Attr&trace.Italic != 0 {
		u.Attrs |= uv.AttrItalic
	}
	if s.Attr&trace.Reverse != 0 {
		u.Attrs |= uv.AttrReverse
	}
	if s.Attr&trace.Underline != 0 {
		u.Underline = uv.UnderlineSingle
	}
	u.Fg, u.Bg = ultravioletColor(s.FG), ultravioletColor(s.BG)
	return u
}

func ultravioletColor(c int) ansi.Color {
	switch r, g, b, direct := trace.SplitRGB(c); {
	case direct:
		return ansi.RGBColor{R: r, G: g, B: b}
	case c == trace.Default:
		return nil
	case c < 16:
		return ansi.BasicColor(c)
	}
	return ansi.IndexedColor(c)
}
