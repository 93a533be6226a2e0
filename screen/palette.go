package screen

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/palette"
	"github.com/curses/curses/terminfo"
)

// ownColors is the colours that the program has redefined.
type ownColors struct {
	colors map[int]color.Color
	unsent map[int]bool
}

// SetPalette changes what color.Index(index) looks like, from the next Refresh until the screen is closed;
// it is curses' init_color. The error wraps errors.ErrUnsupported if the terminal cannot do that.
func (s *Screen) SetPalette(index int, c color.Color) error {
	if err := s.life.err(); err != nil {
		return err
	}
	d := s.display
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.engine.Colors() == 0 {
		return fmt.Errorf("screen: no colours, so no palette: %w", errors.ErrUnsupported)
	}
	if err := palette.Define(terminfo.NewTerminal(d.entry, 0), new(terminfo.Output), index, c); err != nil {
		return fmt.Errorf("screen: %w", err)
	}
	if d.palette.colors == nil {
		d.palette = ownColors{map[int]color.Color{}, map[int]bool{}}
	}
	if d.palette.colors[index] != c {
		d.palette.colors[index], d.palette.unsent[index] = c, true
	}
	d.modes.wanted[ownPalette] = on
	return nil
}

// appendPalette sets all the program's colours, or undoes them.
func (d *display) appendPalette(out *terminfo.Output, own bool) {
	clear(d.palette.unsent)
	if !own && d.has("oc") {
		d.put(out, "oc")
		return
	}
	for _, index := range slices.Sorted(maps.Keys(d.palette.colors)) {
		c := d.palette.colors[index]
		if !own {
			c = color.Index(index) // its usual value is the best guess at the user's
		}
		_ = palette.Define(d.term, out, index, c) // SetPalette has tried it
	}
}

// appendNewColors sets the colours that have changed since the palette was sent.
func (d *display) appendNewColors(out *terminfo.Output) {
	if len(d.palette.unsent) == 0 {
		return
	}
	for _, index := range slices.Sorted(maps.Keys(d.palette.unsent)) {
		_ = palette.Define(d.term, out, index, d.palette.colors[index]) // SetPalette has tried it
	}
	clear(d.palette.unsent)
	d.modes.inFlight[ownPalette] = true
}
