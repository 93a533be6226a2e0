package screen

import (
	"errors"
	"fmt"
	"slices"

	"github.com/curses/curses/internal/dialect"
)

// maxClipboard is the most bytes that can be copied. In base64 that is still below the megabyte at which tmux
// drops a sequence.
const maxClipboard = 512 << 10

// SetClipboard copies text to the user's clipboard, with the next Refresh or on leaving the terminal. The text
// travels through the terminal, so over ssh it reaches the clipboard of the machine that the user sits at.
// During a suspension it waits for Resume, and is dropped if Close comes instead.
//
// More than 512 KB is an error. So is a terminal that has no sequence for copying, and that error wraps
// errors.ErrUnsupported. Some terminals ignore the sequence until their user allows it, and none says
// whether it has obeyed: tmux, for one, needs "set -g set-clipboard on".
func (s *Screen) SetClipboard(text string) error {
	if err := s.life.err(); err != nil {
		return err
	}
	if len(text) > maxClipboard {
		return fmt.Errorf("screen: cannot copy %d bytes to the clipboard, as the limit is %d", len(text), maxClipboard)
	}
	d := s.display
	sequence, maySpill := dialect.Clipboard(d.entry, d.env, text)
	if sequence == nil {
		return fmt.Errorf("screen: terminal %q has no way to set the clipboard: %w", d.entry.Name(), errors.ErrUnsupported)
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	// This text would replace any earlier one on the clipboard, so that one need not be sent.
	others := slices.DeleteFunc(d.commands.waiting, func(c command) bool { return c.clipboard != nil })
	d.commands.waiting = append(others, command{clipboard: sequence, maySpill: maySpill})
	return nil
}
