package window

import (
	"io"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/ansi"
	"github.com/curses/curses/internal/cell"
)

// ANSI returns a writer that prints, at the cursor, what another program wrote for a terminal. It obeys
// colours and attributes (SGR), links (OSC 8), and what spinners and progress bars use: relative moves,
// column addresses, erasing in the line and below it, and saving and restoring the cursor. It drops every
// other sequence whole. Of the controls it obeys newline, carriage return, backspace and tab, which here
// only moves the cursor, and drops the rest. Writes may be cut at any byte, and never fail.
//
// The stream may rewrite its own lines, but never goes above the line of its first write. If a later write
// finds that something else has taken the cursor to another line, the stream begins anew there.
//
// The stream's style is laid over the window's, which it does not change. Each call returns a new writer
// that starts in no style, so keep one for each stream.
func (w *Window) ANSI() io.Writer { return &ansiWriter{window: w} }

// The window's lock guards an ansiWriter.
type ansiWriter struct {
	window *Window
	parser ansi.Parser

	begun          bool
	first, last    mark // where the stream began, and where it left the cursor
	lowest         int  // the lowest line that the stream has been on
	savedY, savedX int
}

// A mark remembers a line of a window, so that it can be found again after the window has scrolled.
type mark struct {
	y        int
	scrolled int // the window's own count of scrolled lines at that moment
}

func (a *ansiWriter) Write(p []byte) (int, error) {
	w, style := a.window, &a.parser.Style
	w.lock()
	defer w.unlock()
	w.release()
	if !a.begun || w.y+w.scrolled != a.last.y+a.last.scrolled {
		a.begun, a.first, a.lowest = true, mark{w.y, w.scrolled}, w.y
	}
	for token := range a.parser.Tokens(p) {
		switch token.Kind {
		case ansi.Text, ansi.Control:
			if token.Text[0] == '\t' {
				w.skipToTabStop()
			} else {
				w.print(borrow(token.Text), w.inkUnder(style))
			}
		case ansi.Down:
			a.moveTo(w.y+token.N, w.x)
		case ansi.DownToStart:
			a.moveTo(w.y+token.N, 0)
		case ansi.Right:
			a.moveTo(w.y, w.x+token.N)
		case ansi.ToColumn:
			a.moveTo(w.y, token.N)
		case ansi.Save:
			a.savedY, a.savedX = w.y, w.x
		case ansi.Restore:
			a.moveTo(a.savedY, a.savedX)
		default:
			w.obeyErase(token, style.BG)
		}
	}
	a.last = mark{w.y, w.scrolled}
	return len(p), nil
}

// moveTo stops at the stream's first line, and at the window's other edges as a terminal's cursor does.
// Where text has run out of the window, the cursor may follow it.
func (a *ansiWriter) moveTo(y, x int) {
	w := a.window
	a.lowest = max(a.lowest, w.y)
	top := max(a.first.y-(w.scrolled-a.first.scrolled), min(a.first.y, w.region.Lo))
	bottom := w.lastLine()
	if !w.scrolling {
		bottom = max(bottom, a.lowest)
	}
	if !w.noWrap {
		x = min(x, w.cols-1)
	}
	w.moveTo(clamp(y, min(top, w.y), max(bottom, w.y)), clamp(x, 0, maxCoordinate))
}

// lastLine returns the last line of the scrolling region, or if the cursor is below that, of the window.
func (w *Window) lastLine() int {
	if w.y < w.region.Hi {
		return w.region.Hi - 1
	}
	return w.lines - 1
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

// obeyErase leaves the stream's background colour in what it erases, as terminals do. Programs rely on
// that to colour a line to its end.
func (w *Window) obeyErase(token ansi.Token, bg color.Color) {
	a := w.area()
	ink := a.inkOf(cell.NewLook(0, color.Default, bg))
	a.fill(rect{cell.Span{Lo: w.y, Hi: w.y + 1}, erasedBy(token, w.x)}, ink)
	if token.Kind == ansi.EraseBelow {
		a.fill(rect{cell.Span{Lo: w.y + 1, Hi: w.lastLine() + 1}, a.cols}, ink)
	}
}

// erasedBy returns the columns of the cursor's line that a token erases, when the cursor is in column x.
func erasedBy(token ansi.Token, x int) cell.Span {
	switch token.Kind {
	case ansi.EraseLine:
		return cell.Span{Hi: maxCoordinate}
	case ansi.EraseLeft:
		return cell.Span{Hi: x + 1}
	case ansi.EraseColumns:
		return cell.Span{Lo: x, Hi: x + token.N}
	}
	return cell.Span{Lo: x, Hi: maxCoordinate}
}
