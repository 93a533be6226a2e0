package screen

import (
	"errors"
	"fmt"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

// maxClipboard is the most bytes that can be copied. In base64 that is still below the megabyte at which tmux
// drops a sequence.
const maxClipboard = 512 << 10

// Send sends any capability by name, padded, after the next Refresh's frame or on leaving the terminal.
// That serves for labels (pln), key programming (pfkey) and media copy (mc0). The arguments are those of
// terminfo.Terminal.Append, and the error wraps terminfo.ErrNotFound if the terminal lacks the capability.
// During a suspension it waits for Resume, and is dropped if Close comes instead.
//
// The screen does not know what was sent, so undoing it is up to the program. After a capability that
// changes the text on the screen, call [Screen.Repaint].
func (s *Screen) Send(name string, args ...any) error {
	if err := s.life.err(); err != nil {
		return err
	}
	// A trial on another terminal finds any fault now, and leaves this one's static variables alone.
	err := terminfo.NewTerminal(s.Entry(), 0).Append(new(terminfo.Output), name, args...)
	if err == nil {
		err = s.settings.Send(name, args)
	}
	if err != nil {
		return fmt.Errorf("screen: %w", err)
	}
	return nil
}

// Beep rings the bell with the next Refresh, or flashes the screen if there is no bell.
func (s *Screen) Beep() { s.alert("bel", "flash") }

// Flash flashes the screen with the next Refresh, or rings the bell if it cannot.
func (s *Screen) Flash() { s.alert("flash", "bel") }

// alert queues the first of some capabilities that the terminal has.
func (s *Screen) alert(names ...string) {
	for _, name := range names {
		if value, _ := s.entry.Str(name); value != "" {
			s.settings.Alert(name)
			return
		}
	}
}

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
	sequence, maySpill := dialect.Clipboard(s.entry, s.env, text)
	if sequence == nil {
		return fmt.Errorf("screen: terminal %q has no way to set the clipboard: %w", s.entry.Name(), errors.ErrUnsupported)
	}
	s.settings.Copy(sequence, maySpill)
	return nil
}
