package settings

import (
	"slices"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/locale"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A Terminal is what settings need to know of a terminal.
type Terminal struct {
	Entry   *terminfo.Entry // as it was found, so that each mode is undone in the way that it was set
	Env     []string
	Charset locale.Charset
	Root    *window.Window // measures a status line
}

// A Painter draws the picture between which the settings are sent.
type Painter interface {
	Yield(out *terminfo.Output) // as optimize.Engine.Yield
	Invalidate()                // as optimize.Engine.Invalidate
	Terminal() *terminfo.Terminal
	MaxString() int // the most bytes that the terminal takes in a control string
}

// A Writer is where settings are appended.
type Writer struct {
	Out     *terminfo.Output
	Painter Painter
	Inline  bool // the cursor must stay where it is, since an inline screen could not find its rows again
}

// Put appends a capability if the terminal has it.
func (w Writer) Put(name string, args ...int) {
	if sequence := w.Painter.Terminal().Sequence(name); sequence != nil {
		sequence.Append(w.Out, 1, args...)
	}
}

// A State is what one terminal has been sent, and what it is to be sent next. Its owner does the locking.
// Settle must follow each write that holds what its Append methods have made.
type State struct {
	Terminal
	wanted Values // as last committed

	sent           modeValues
	used           [modeCount]bool     // changed since the terminal was last given back
	sentPalette    map[int]color.Color // the terminal has these colours if sent[ownPalette] is paletteVersion
	paletteVersion int
	statusColumns  int      // how much of a real status line holds text
	changes        []change // in the write under way

	commands     []command // committed and not yet sent
	commandsSent int       // how many of them the write under way holds
}

// A change is one switch of a mode within a write.
type change struct {
	mode    mode
	before  int
	end     int // the length of the output up to its end
	wasUsed bool
	needs   int // it cannot have had any effect unless so many bytes of the write went out
}

// Commit takes the settings and commands that the next frame is to send.
func (s *State) Commit(r *Requests, wholeScreen bool) {
	if r.changed.Load() {
		r.mu.Lock()
		s.wanted, r.paletteShared = r.values, true
		s.takeCommandsLocked(r)
		r.changed.Store(len(r.commands) > 0)
		r.mu.Unlock()
	}
	s.wanted.modes[fullScreen] = onIf(wholeScreen)
}

// Clone returns a State with the same modes and no commands, on which undoing can be tried out.
func (s *State) Clone() State {
	c := *s
	c.changes, c.commands, c.commandsSent = nil, nil, 0
	return c
}

// CursorHidden reports whether the committed settings hide the cursor.
func (s *State) CursorHidden() bool { return s.wanted.modes[cursorVisibility] == invisible }

// WantsMouse reports whether the committed settings ask for the mouse.
func (s *State) WantsMouse() bool { return s.wanted.modes[mouseReports] != off }

// HasReports reports whether the mouse or kitty's keys have been on since the terminal was last given back.
func (s *State) HasReports() bool { return s.used[mouseReports] || s.used[kittyKeys] }

// OnWholeScreen reports whether the terminal may be showing a whole screen of ours, and not the shell's.
func (s *State) OnWholeScreen() bool { return s.sent[fullScreen] != off }

// Touched reports whether any mode has been changed since the terminal was last given back.
func (s *State) Touched() bool { return s.used != [modeCount]bool{} }

// Settle ends a write of which n bytes went out. If it failed, even those may not all have arrived.
func (s *State) Settle(n int, failed bool) {
	switch {
	case failed:
		for _, c := range slices.Backward(s.changes) {
			if n < c.needs {
				s.sent[c.mode], s.used[c.mode] = c.before, c.wasUsed
			} else if c.mode != fullScreen || n < c.end {
				s.sent[c.mode] = unknown // a switch of screens that went out whole is trusted, as repeating it does harm
			}
		}
	case len(s.changes) > 0 && s.sent == modeValues{}:
		clear(s.used[:]) // the terminal has been given back
	}
	if s.sent[fullScreen] == off {
		s.used[fullScreen] = false // another rmcup would take the cursor back to where the whole screen began
	}
	s.changes = s.changes[:0]
	s.settleCommands(n)
}

// Doubt allows for output that was written and then discarded, which may have held any earlier change of mode.
// Undoing the whole screen or a stacked mode twice does harm, so those are included only with all.
func (s *State) Doubt(all bool) {
	for m, used := range s.used {
		if used && (all || !mode(m).stacked() && mode(m) != fullScreen) {
			s.sent[m] = unknown
		}
	}
}

func (s *State) has(name string) bool {
	value, _ := s.Entry.Str(name)
	return value != ""
}

// saveCursor comes before sequences that a terminal may take for a move. If it reports true, rc must follow them.
// Konsole takes the end of kitty's keyboard mode for rc itself, which is then harmless.
func (s *State) saveCursor(w Writer) bool {
	if !w.Inline || !s.has("sc") || !s.has("rc") {
		return false
	}
	w.Put("sc")
	return true
}

// WantNoReports takes the reports out of the committed settings, for a last frame after which nobody reads them.
func (s *State) WantNoReports(r *Requests) {
	modes := &s.wanted.modes
	modes[mouseReports], modes[focusReports], modes[kittyKeys] = off, off, off
	r.changed.Store(true) // so that the next Commit brings them back
}

// An UndoKey changes whenever the bytes that undo the modes may.
type UndoKey modeValues

// UndoKey returns the key of the present state.
func (s *State) UndoKey() (key UndoKey) {
	for m, used := range s.used {
		key[m] = onIf(used && (s.sent[m] != off || !mode(m).stacked()))
	}
	key[ownPalette] *= 1 + len(s.sentPalette)
	key[titleText] *= 1 + s.statusColumns
	return key
}
