package window

import (
	"io"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/ansi"
	"github.com/curses/curses/internal/cell"
)

// ANSI returns a writer that prints, at the cursor, what another program wrote for a terminal. It obeys
// colours and attributes (SGR), links (OSC 8) and erasing within the line (CSI K), and drops every other
// sequence whole. Of the controls it obeys newline, carriage return, backspace and tab, which here only
// moves the cursor, and drops the rest. Writes may be cut at any byte, and never fail.
//
// The stream's style is laid over the window's, which it does not change. Each call returns a new writer
// that starts in no style, so keep one for each stream.
func (w *Window) ANSI() io.Writer { return &ansiWriter{window: w} }

type ansiWriter struct {
	window *Window
	parser ansi.Parser // guarded by the window's lock
}

func (a *ansiWriter) Write(p []byte) (int, error) {
	w, style := a.window, &a.parser.Style
	w.lock()
	defer w.unlock()
	w.release()
	for token := range a.parser.Tokens(p) {
		switch {
		case token.Kind == ansi.Control && token.Text[0] == '\t':
			w.skipToTabStop()
		case token.Kind == ansi.Text, token.Kind == ansi.Control:
			w.print(borrow(token.Text), w.inkUnder(style))
		default:
			w.eraseInLine(token.Kind, style.BG)
		}
	}
	return len(p), nil
}

// inkUnder returns a space in a stream's style, laid over the window's.
func (w *Window) inkUnder(top *ansi.Style) cell.Cell {
	s := w.style()
	if top.Attr&ansi.Underlines != 0 {
		s.look &^= cell.NewLook(ansi.Underlines, color.Default, color.Default)
	}
	s.look = over(cell.NewLook(top.Attr, top.FG, top.BG), s.look)
	if top.Link != "" {
		s.extra.Link = top.Link
	}
	if top.Underline != color.Default {
		s.extra.Underline = top.Underline
	}
	return w.area().ink(s)
}

// skipToTabStop moves the cursor as a terminal's tab does: it draws nothing and never wraps.
func (w *Window) skipToTabStop() {
	x := coordinate(w.x&^(tabWidth-1) + tabWidth)
	if !w.noWrap && w.within(w.cols) {
		x = min(x, w.cols)
	}
	w.x, w.trail = x, afterText|sealed
}

// eraseInLine leaves the stream's background colour in what it erases, as terminals do. Programs rely on
// that to colour a line to its end.
func (w *Window) eraseInLine(kind ansi.Kind, bg color.Color) {
	r := newRect(1, w.cols, w.y, 0)
	switch kind {
	case ansi.EraseRight:
		r.cols.Lo = w.x
	case ansi.EraseLeft:
		r.cols.Hi = w.x + 1
	}
	a := w.area()
	a.fill(r, a.inkOf(cell.NewLook(0, color.Default, bg)))
}
