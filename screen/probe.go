package screen

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/dialect"
)

// relayWait is how long Probe waits for an answer that a multiplexer has asked of the terminal around it.
const relayWait = 200 * time.Millisecond

// Features is what a terminal said of itself. What concerns only the drawing, such as margins and 24-bit
// colour, is in [Screen.Entry] and [Screen.Colors] instead.
type Features struct {
	// Terminal is the terminal's name and perhaps its version, such as "tmux 3.3a". It is empty if unknown.
	Terminal string
	// Foreground and Background are the terminal's default colours as RGB. Each is color.Default if unknown.
	Foreground, Background color.Color
	// KittyKeys reports whether the terminal has kitty's keyboard protocol, which [KeyReleases] needs.
	KittyKeys bool
	// Graphemes reports whether the terminal measures text by whole clusters (mode 2027), so that
	// an emoji made of several code points takes two columns.
	Graphemes bool
}

// Probe asks the terminal what it is and what it can do, and draws accordingly from then on: with fewer
// bytes, and perhaps with more colours and underlines. Config.Capabilities keeps the last word. If the
// answers change the entry, the next Refresh repaints, so the best time to call Probe is before the first.
//
// It takes up to three round trips. Some terminals never answer, so give ctx a deadline: when ctx ends, Probe
// returns ctx.Err() and the screen goes on as before. Keys typed meanwhile are queued as usual, and no answer
// becomes an event, however late it comes.
//
// If the terminal's entry is not xterm-like, or the screen has no input, nothing is asked: Probe returns zero
// Features and no error. Probe fails while the screen is suspended or the process is in the background.
func (s *Screen) Probe(ctx context.Context) (Features, error) {
	if err := cmp.Or(s.life.err(), ctx.Err()); err != nil {
		return Features{}, err
	}
	if s.port.in == nil || !dialect.TakesQueries(s.display.entry, s.display.env) {
		return Features{}, nil
	}
	var features Features
	err := s.converse(ctx, func() error {
		answers, err := s.askInStages(ctx)
		if err != nil {
			return err
		}
		if err := s.display.amend(answers.Amendments(s.display.entry)); err != nil {
			return fmt.Errorf("screen: using the terminal's answers: %w", err)
		}
		features = featuresOf(answers)
		return nil
	})
	return features, err
}

func (s *Screen) askInStages(ctx context.Context) (answers dialect.Answers, err error) {
	var asked []dialect.Query
	for stage := answers.NextStage(asked); len(stage) > 0; stage = answers.NextStage(asked) {
		asked = append(asked, stage...)
		if answers, err = s.ask(ctx, stage...); err != nil {
			return nil, err
		}
	}
	if answers.RelaysBackground() {
		return s.linger(ctx, relayWait, func(t tally) bool { return t.answers[dialect.Background] != "" })
	}
	return answers, nil
}

func featuresOf(answers dialect.Answers) Features {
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
	}
}
