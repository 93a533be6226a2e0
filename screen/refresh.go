package screen

import (
	"cmp"
	"reflect"
	"runtime"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/pace"
	"github.com/curses/curses/screen/internal/query"
	"github.com/curses/curses/screen/internal/sender"
)

// Refresh brings the terminal up to date with the windows and settings, in one Write, or in none if nothing
// has changed. It waits for the terminal to take the bytes, but holds up nothing else except other refreshes.
// After a failed write the next Refresh repaints. While the screen is suspended it does nothing.
//
// On an adaptive screen whose link is behind, Refresh notes the frame and returns at once. The newest frame goes
// out when there is room, and if that write fails, the next Refresh, Suspend or Close returns the error.
func (s *Screen) Refresh() error {
	s.keepModes()
	if err := s.sender.Refresh(); err != nil {
		return err
	}
	return s.sender.TakeError()
}

// Frame calls draw and then Refresh, as one step that no other refresh sees half done. Use it to erase and redraw
// while other goroutines refresh. Calls of Frame take turns.
//
// While draw runs, a Refresh from any goroutine shows nothing new: what it would have shown comes with this frame.
// If draw panics, the frame is not sent. A Frame that is called within draw does not wait for its turn, even if it
// is another screen's.
func (s *Screen) Frame(draw func()) error {
	if s.takeDrawingToken() {
		defer func() { <-s.drawing }()
	}
	if err := s.life.err(); err != nil {
		return err
	}
	if draw != nil {
		s.drawUnseen(draw)
	}
	return s.Refresh()
}

// takeDrawingToken waits for other calls of Frame to end. It reports false if the caller is to go on without the token.
func (s *Screen) takeDrawingToken() bool {
	select {
	case s.drawing <- struct{}{}:
		return true
	default:
	}
	if withinFrame() {
		return false // the token may be this goroutine's own, and waiting for it would never end
	}
	select {
	case s.drawing <- struct{}{}:
		return true
	case <-s.life.closed.Done():
		return false
	}
}

// drawUnseen calls draw, and keeps every refresh from showing what it draws meanwhile. It is not inlined, so that
// withinFrame can find it.
//
//go:noinline
func (s *Screen) drawUnseen(draw func()) {
	s.display.BeginDrawing()
	defer s.display.EndDrawing()
	draw()
}

// withinFrame reports whether the calling goroutine is inside the draw function of a Frame. Go gives a goroutine no
// identity, so this looks for drawUnseen on its stack.
func withinFrame() bool {
	name := runtime.FuncForPC(reflect.ValueOf((*Screen).drawUnseen).Pointer()).Name()
	var callers [32]uintptr
	for skip, n := 0, len(callers); n == len(callers); skip += n {
		n = runtime.Callers(skip, callers[:])
		for _, pc := range callers[:n] {
			if runtime.FuncForPC(pc-1).Name() == name {
				return true
			}
		}
	}
	return false
}

// Repaint makes the next Refresh trust nothing of what the terminal shows. It is what Ctrl-L should do.
func (s *Screen) Repaint() { s.display.Invalidate() }

// Sent returns how many bytes the last Refresh sent, which is 0 if it found nothing changed,
// and how many all of them have.
//
// On an adaptive screen both count bytes when they are written, the screen's questions included. So last is 0
// while the last frame waits for the link, and a frame that is skipped never counts.
func (s *Screen) Sent() (last int, total int64) { return s.sender.Sent() }

// adapt makes the screen pace its frames, by the terminal's answers where it may ask, and otherwise by the
// speed of the line where that is known. baud is Config.Baud as the program gave it.
func (s *Screen) adapt(baud int) {
	asks := s.conn.GetsAnswers() && dialect.AnswersQueries(s.entry)
	if speed := s.conn.SerialSpeed(); speed > 0 {
		asks, baud = false, cmp.Or(baud, speed)
	}
	learning := query.LearnNothing
	if s.conn.GetsAnswers() && s.takesProbe() {
		learning = query.LearnAll
	} else if asks {
		learning = query.LearnAttributes
	}
	s.adaptive = true
	s.sender.Adapt(sender.Adaptation{
		Pacer: pace.New(asks, baud), Learning: learning, Entry: s.entry,
		Listening: func() bool { return !s.events.Stalled() && s.events.Err() == nil },
	})
}
