package settings

import (
	"maps"
	"slices"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/palette"
)

// appendPalette sets those of the program's colours that the terminal may lack, or undoes all that it may have.
// The program's call has tried each colour, so none can fail here.
func (s *State) appendPalette(w Writer, own bool) {
	term := w.Painter.Terminal()
	switch {
	case own:
		for _, index := range slices.Sorted(maps.Keys(s.wanted.palette)) {
			if c := s.wanted.palette[index]; s.sent[ownPalette] != s.paletteVersion || c != s.sentPalette[index] {
				_ = palette.Define(term, w.Out, index, c)
			}
		}
		s.sentPalette, s.paletteVersion = s.wanted.palette, s.wanted.modes[ownPalette]
	case s.has("oc"):
		w.Put("oc")
	default:
		for _, index := range slices.Sorted(maps.Keys(s.sentPalette)) {
			_ = palette.Define(term, w.Out, index, color.Index(index)) // its usual value is the best guess at the user's
		}
	}
}
