package display

import (
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/screen/internal/size"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A painter is an engine, and what the engine knows of the terminal.
type painter struct {
	engine    *optimize.Engine
	term      *terminfo.Terminal
	maxString int

	painted    bool      // the engine knows what the terminal shows, so the next frame is no repaint
	hasFrame   bool      // the engine holds a frame, without which it undoes nothing
	wholeSize  size.Size // of that frame, if it was of the whole screen
	imageSlots int       // how many the engine has used in the terminal, and so will free
}

func newPainter(entry *terminfo.Entry, cfg *Config) (*painter, error) {
	term := terminfo.NewTerminal(entry, cfg.Baud)
	engine, err := optimize.New(term, cfg.Options)
	if err != nil {
		return nil, err
	}
	return &painter{engine: engine, term: term, maxString: dialect.LimitsOf(entry, cfg.Options.Env, cfg.Options.FullXterm).MaxString}, nil
}

func (p *painter) Terminal() *terminfo.Terminal { return p.term }
func (p *painter) MaxString() int               { return p.maxString }
func (p *painter) Yield(out *terminfo.Output)   { p.engine.Yield(out) }

func (p *painter) Invalidate() {
	p.painted = false
	p.engine.Invalidate()
}

// drawWhole draws a picture that has the terminal's size.
func (p *painter) drawWhole(out *terminfo.Output, picture *window.Buffer, terminal size.Size) {
	p.engine.Update(out, picture)
	p.painted, p.hasFrame, p.wholeSize, p.imageSlots = true, true, terminal, imageSlotsOf(picture)
}

func (p *painter) drawBand(out *terminfo.Output, picture *window.Buffer, r inline.Request) inline.Result {
	p.painted, p.hasFrame, p.wholeSize = r.Goal == inline.Show, r.Goal == inline.Show, size.Size{}
	return inline.Update(p.engine, out, picture, r)
}

// distrust is Invalidate after output that may have been cut anywhere. The engine then also ends the modes that
// it uses within a frame.
func (p *painter) distrust() {
	if !p.hasFrame {
		p.rehearse(size.Of(1, 1))
	}
	p.Invalidate()
}

// rehearse makes a blank frame that is not sent. An engine learns the size of the screen only from a frame.
func (p *painter) rehearse(terminal size.Size) {
	p.drawWhole(new(terminfo.Output), window.NewStack(terminal.Lines, terminal.Cols, window.Options{}).Compose(), terminal)
	p.Invalidate()
}

// finishWhole resets the pen, the scrolling region and the engine's own modes, and goes to the last line.
func (p *painter) finishWhole(out *terminfo.Output, terminal size.Size) {
	if p.wholeSize != terminal {
		p.rehearse(terminal)
	}
	p.engine.Finish(out)
	p.painted = false
}
