package display

import (
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/screen/internal/settings"
	"github.com/curses/curses/screen/internal/size"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A terminal is all that has been done to the real one, and the frame that it is to show next.
type terminal struct {
	painter  *painter
	settings settings.State
	band     band
	size     size.Size
	resized  bool // since the terminal was last taken

	imageSlots int // the most that any engine has used in the terminal

	picture     *window.Buffer // as last committed, and fitted to the size since
	inlineLines int            // as last committed; 0 for the whole screen

	cutShort     bool // earlier output may have ended in the middle of a sequence
	cutByFailure bool // a write has failed midway, and none has gone out whole since
	foreignLink  bool // a link may be open that another engine began, so this one would not end it

	afterForeign bool             // the last output was the program's own
	reservation  cell.Reservation // of the terminal's size, or nil
}

func (t *terminal) writer(out *terminfo.Output) settings.Writer {
	return settings.Writer{Out: out, Painter: t.painter, Inline: t.band.active}
}

func (t *terminal) has(name string) bool {
	value, _ := t.settings.Entry.Str(name)
	return value != ""
}

// appendFrame appends all that brings the terminal up to date. history is the scrollback that waits.
// It returns the length of the output before the commands.
func (t *terminal) appendFrame(out *terminfo.Output, history cell.History) (drawingEnd int) {
	t.endCutSequence(out)
	t.forgetForeign(out)
	t.switchScreens(out, history)
	start := len(out.Bytes)
	t.settings.AppendModes(t.writer(out))
	if len(out.Bytes) > start && t.painter.painted {
		t.painter.Yield(out) // a terminal that does not know a mode may take it for a move of the cursor
	}
	t.show(out, history)
	drawingEnd = len(out.Bytes)
	if t.settings.HasCommands() {
		t.painter.Yield(out)
		t.settings.AppendCommands(t.writer(out))
		t.show(out, cell.History{}) // puts the cursor back
	}
	return drawingEnd
}

func (t *terminal) show(out *terminfo.Output, history cell.History) {
	switch {
	case t.band.active:
		t.reservation = nil
		t.updateBand(out, inline.Show, history)
	case t.reservation != nil:
		t.drawAroundReserved(out)
	default:
		t.painter.drawWhole(out, t.picture, t.size)
	}
	t.imageSlots = max(t.imageSlots, t.painter.imageSlots)
}

// switchScreens begins a frame by leaving the band for the whole screen, or the reverse, if the program asks for that.
func (t *terminal) switchScreens(out *terminfo.Output, history cell.History) {
	w := t.writer(out)
	switch {
	case t.inlineLines > 0 && t.settings.OnWholeScreen():
		t.settings.AppendStackedOff(w)
		t.finishWhole(out)
		w.Put("el") // without an alternate screen, the band begins on this line
		t.settings.AppendShellScreen(w)
		t.painter.Invalidate()
	case t.inlineLines == 0 && t.band.active:
		t.settings.AppendStackedOff(w)
		t.updateBand(out, inline.Remove, history)
		if !t.has("smcup") {
			for range t.size.Lines - 1 {
				out.Bytes = append(out.Bytes, '\n') // what is about to be cleared scrolls into the history
			}
		}
		t.band.place = inline.Place{}
		t.painter.Invalidate()
	}
	t.band.active = t.inlineLines > 0
}

// endCutSequence brings the terminal out of a title, link or status line whose end may have been lost.
// A shorter sequence that was cut needs nothing, as the next ESC ends it.
func (t *terminal) endCutSequence(out *terminfo.Output) {
	if !t.cutShort {
		return
	}
	t.cutShort = false
	out.Bytes = append(out.Bytes, dialect.EndCutString(t.settings.Entry)...)
	t.settings.AppendStatusLineEnd(t.writer(out))
	if t.foreignLink && dialect.Xterm(t.settings.Entry) && t.painter.maxString > 0 {
		out.Bytes = append(out.Bytes, dialect.OpenLink+dialect.EndString...)
	}
}

// appendUndo appends all that undoes what frames have done, and the last commands.
//
// It assumes that any part of any frame may be missing. Ctrl-C makes a tty discard the output that it holds,
// no write fails for that, and the screen of a program that handles SIGINT itself never hears of it.
func (t *terminal) appendUndo(out *terminfo.Output) {
	w := t.writer(out)
	t.settings.Doubt(false)
	if t.settings.OnWholeScreen() {
		// The modes go first, so that the engine puts right what a terminal that misreads one does to the cursor or pen.
		t.settings.AppendUndo(w, true)
		if t.has("cup") || t.has("home") { // a terminal that moves only by steps could not find the last line again
			t.painter.Invalidate()
		}
		t.finishWhole(out)
		if t.resized && t.has("rmcup") && t.has("clear") && t.has("cup") {
			// tmux 3.3 wraps this screen to its old width on leaving it, and what then overflows lands among the shell's lines.
			w.Put("clear")
			w.Put("cup", t.size.Lines-1, 0)
		}
		w.Put("el") // without an alternate screen, the shell's prompt comes on this line
		t.settings.AppendCommands(w)
		t.settings.AppendUndo(w, false)
	}
	if t.band.needsLeaving() { // after a failed switch between the two kinds of screen, both are left
		t.painter.distrust()
		t.updateBand(out, inline.Leave, cell.History{})
	}
	t.settings.AppendCommands(w)
	t.settings.AppendUndo(w, false)
}

// touched reports whether there is anything to undo.
func (t *terminal) touched() bool {
	return t.settings.Touched() || t.band.needsLeaving() || t.cutByFailure
}
