package screen

import (
	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
)

// A recipe is what a display needs to make another engine.
type recipe struct {
	capabilities string // the program's changes to the entry
	baud         int
	options      optimize.Options
	amendments   string // the terminal's changes, in the engine that is in use
}

// amend takes an engine for the entry with the terminal's changes, and over those the program's own.
//
// The display's own entry stays as it was found, so that each mode is undone in the way that it was set.
func (d *display) amend(amendments string) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if amendments == d.recipe.amendments {
		return nil
	}
	entry, err := d.entry.With(amendments)
	if err == nil {
		entry, err = entry.With(d.recipe.capabilities)
	}
	if err != nil {
		return err
	}
	term := terminfo.NewTerminal(entry, d.recipe.baud)
	engine, err := optimize.New(term, d.recipe.options)
	if err != nil {
		return err
	}
	d.term, d.engine, d.recipe.amendments = term, engine, amendments
	d.title.maxBytes = dialect.LimitsOf(entry, d.env, d.recipe.options.FullXterm).MaxString
	if d.frameSize != (extent{}) {
		// An engine undoes nothing until it has made a frame, so it makes one that is not sent.
		d.update(new(terminfo.Output), d.stack.Compose())
	}
	d.forgetScreen()
	return nil
}

// amendedEntry returns the entry that the engine draws by.
func (d *display) amendedEntry() *terminfo.Entry {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.term.Entry()
}

func (d *display) isLive() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.live
}
