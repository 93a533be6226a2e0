package tcellcore

// This file lets a program draw for itself, as it does for sixel.

import (
	"errors"
	"fmt"
)

// A Size is tcell's WindowSize.
type Size struct{ Width, Height, PixelWidth, PixelHeight int }

// A Tty is most of a tcell.Tty. The screen owns the terminal's modes and its input, so a Tty only writes and measures.
type Tty[S comparable, E any] struct{ s *Screen[S, E] }

// RawTty returns the Tty, through which a program writes to the terminal directly.
func (s *Screen[S, E]) RawTty() Tty[S, E] { return Tty[S, E]{s} }

func (s *Screen[S, E]) LockRegion(x, y, width, height int, lock bool) {
	if scr := s.running(); scr != nil {
		scr.Reserve(height, width, y, x, lock)
	}
}

// Write sends p at once, after all that has been shown.
func (t Tty[S, E]) Write(p []byte) (int, error) {
	scr := t.s.running()
	if scr == nil {
		return 0, errNotRunning
	}
	return scr.WriteRaw(p)
}

func (Tty[S, E]) Read([]byte) (int, error) {
	return 0, fmt.Errorf("the tcell screen reads the terminal, so take its events: %w", errors.ErrUnsupported)
}

func (Tty[S, E]) Start() error { return nil }
func (Tty[S, E]) Stop() error  { return nil }
func (Tty[S, E]) Drain() error { return nil }
func (Tty[S, E]) Close() error { return nil }

// OnResize sets the function that is called after each change of size. A nil function removes it.
func (t Tty[S, E]) OnResize(call func()) {
	t.s.mu.Lock()
	defer t.s.mu.Unlock()
	t.s.onResize = call
}

// Size returns the size of the terminal. The pixels are the tty's figure, or else follow from the size of a cell, if
// Features has asked for that. Otherwise they are 0 by 0.
func (t Tty[S, E]) Size() (Size, error) {
	scr := t.s.running()
	if scr == nil {
		return Size{}, errNotRunning
	}
	var size Size
	size.Height, size.Width = scr.Root().Size()
	if tty := measure(t.s.cfg.Out); tty.Width > 0 && tty.Height > 0 {
		size.PixelWidth, size.PixelHeight = tty.PixelWidth/tty.Width*size.Width, tty.PixelHeight/tty.Height*size.Height
		if t.s.measured {
			size = tty
		}
	}
	if size.PixelWidth == 0 || size.PixelHeight == 0 {
		known := t.s.knownFeatures()
		size.PixelWidth, size.PixelHeight = known.CellWidth*size.Width, known.CellHeight*size.Height
	}
	return size, nil
}
