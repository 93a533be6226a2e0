package screen

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/screen/internal/sender"
)

// Features is what a terminal said of itself. What concerns only the drawing, such as margins and 24-bit
// colour, is in [Screen.Entry] and [Screen.Colors] instead.
type Features struct {
	// Terminal is the terminal's name and perhaps its version, such as "tmux 3.3a". It is empty if unknown.
	Terminal string
	// Foreground and Background are the terminal's default colours as RGB. Each is color.Default if unknown.
	Foreground, Background color.Color
	// KittyKeys reports whether the terminal has kitty's keyboard protocol, and sends what [KeyReleases] asks for.
	KittyKeys bool
	// Graphemes reports whether the terminal measures text by whole clusters (mode 2027), so that
	// an emoji made of several code points takes two columns.
	Graphemes bool
	// CellWidth and CellHeight are the size of a cell in pixels, by the terminal's answer or else by its tty.
	// They are 0 if unknown.
	CellWidth, CellHeight int
	// Clipboard reports whether the terminal says that it obeys [Screen.SetClipboard]. Many obey without saying so.
	Clipboard bool
}

// Probe asks the terminal what it is and what it can do, and draws accordingly from then on: with fewer
// bytes, and perhaps with more colours and underlines. Config.Capabilities keeps the last word. If the
// answers change the entry, the next Refresh repaints, so the best time to call Probe is before the first.
//
// It takes about three round trips. Some terminals never answer, so give ctx a deadline: when ctx ends, Probe
// returns ctx.Err() and the screen goes on as before. Keys typed meanwhile are queued as usual, and no answer
// becomes an event, however late it comes.
//
// If the terminal's entry is not xterm-like, or the screen has no input, nothing is asked: Probe returns zero
// Features and no error. Probe fails while the screen is suspended or the process is in the background.
func (s *Screen) Probe(ctx context.Context) (Features, error) {
	if err := cmp.Or(s.life.err(), ctx.Err()); err != nil {
		return Features{}, err
	}
	if !s.takesProbe() {
		return Features{}, nil
	}
	s.expectAnswers()
	var features Features
	err := s.answers.Probe(ctx, s.events, s.sender.Ask, func(answers dialect.Answers) error {
		if err := s.display.Amend(answers.Amendments(s.entry), false); err != nil {
			return fmt.Errorf("screen: using the terminal's answers: %w", err)
		}
		features = featuresOf(answers, s.cellSize.Size())
		return nil
	})
	if errors.Is(err, sender.ErrNotLive) {
		err = s.whileOpen(func() error { return err }) // if the cause is a Close under way, say so
	}
	return features, err
}

func (s *Screen) takesProbe() bool { return s.conn.HasInput() && dialect.TakesQueries(s.entry, s.env) }

func featuresOf(answers dialect.Answers, cellSize cell.PixelSize) Features {
	colorOf := func(q dialect.Query) color.Color {
		if rgb, ok := answers.Color(q); ok {
			return color.RGB(rgb[0], rgb[1], rgb[2])
		}
		return color.Default
	}
	return Features{
		Terminal:   answers.Name(),
		Foreground: colorOf(dialect.Foreground),
		Background: colorOf(dialect.Background),
		KittyKeys:  answers.KittyKeys(),
		Graphemes:  answers.Graphemes(),
		CellWidth:  cellSize.Width,
		CellHeight: cellSize.Height,
		Clipboard:  answers.Clipboard(),
	}
}
