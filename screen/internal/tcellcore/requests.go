package tcellcore

// This file has what a program asks of the terminal besides cells. As in tcell, it is sent at once, without a Show.

import (
	"context"
	"time"

	"github.com/curses/curses/screen"
)

// The values of tcell's MouseFlags.
const (
	mouseButtons = 1 << iota
	mouseDrags
	mouseMotion
	mousePixels
)

// answerWait is how long Features waits for a terminal, which is as long as the Init of tcell 3 does.
const answerWait = time.Second

// requests are the settings that last. Those made before Init wait for it.
type requests struct {
	keyboard     screen.Reports
	mouse        int
	paste, focus bool
	title        string
}

func (r *requests) apply(scr *screen.Screen) {
	reports := screen.ExactInput | r.keyboard
	if r.mouse&(mouseButtons|mouseDrags) != 0 {
		reports |= screen.Mouse
	}
	if r.mouse&mouseMotion != 0 {
		reports |= screen.Motion
	}
	if r.paste {
		reports |= screen.Paste
	}
	if r.focus {
		reports |= screen.Focus
	}
	scr.SetReports(reports)
	scr.SetTitle(r.title)
}

func (s *Screen[S, E]) request(change func(*requests)) {
	s.mu.Lock()
	change(&s.asked)
	if s.scr != nil {
		s.asked.apply(s.scr)
	}
	s.mu.Unlock()
	s.send()
}

// EnableMouse is tcell's method of that name.
func EnableMouse[S comparable, E any, F ~int](s *Screen[S, E], flags []F) {
	wanted := 0
	if len(flags) == 0 {
		wanted = mouseButtons | mouseDrags | mouseMotion
	}
	for _, flag := range flags {
		wanted |= int(flag)
	}
	s.request(func(r *requests) { r.mouse = wanted })
}

func (s *Screen[S, E]) DisableMouse()         { s.request(func(r *requests) { r.mouse = 0 }) }
func (s *Screen[S, E]) EnablePaste()          { s.request(func(r *requests) { r.paste = true }) }
func (s *Screen[S, E]) DisablePaste()         { s.request(func(r *requests) { r.paste = false }) }
func (s *Screen[S, E]) EnableFocus()          { s.request(func(r *requests) { r.focus = true }) }
func (s *Screen[S, E]) DisableFocus()         { s.request(func(r *requests) { r.focus = false }) }
func (s *Screen[S, E]) SetTitle(title string) { s.request(func(r *requests) { r.title = title }) }

func (s *Screen[S, E]) Beep() error {
	scr := s.running()
	if scr == nil {
		return errNotRunning
	}
	scr.Beep()
	return s.refresh()
}

// SetClipboard does nothing where the terminal has no clipboard, as in tcell.
func (s *Screen[S, E]) SetClipboard(data []byte) {
	if scr := s.running(); scr != nil && scr.SetClipboard(string(data)) == nil {
		s.send()
	}
}

func (s *Screen[S, E]) GetClipboard() {
	if scr := s.running(); scr != nil && scr.Send("Ms", "c", "?") == nil {
		s.send()
	}
}

func (s *Screen[S, E]) Colors() int {
	if scr := s.running(); scr != nil {
		return scr.Colors()
	}
	return 0
}

// HasOrIsXterm reports whether the screen is running, and its terminal has a string capability or is like xterm.
func (s *Screen[S, E]) HasOrIsXterm(capability string) bool {
	scr := s.running()
	return scr != nil && (has(scr, capability) || scr.Entry().Flag("XT"))
}

// Features returns what the terminal says of itself. The first call on a screen that has its terminal asks and waits.
// A terminal that is silent then is not asked again.
func (s *Screen[S, E]) Features() screen.Features {
	s.asking.Lock()
	defer s.asking.Unlock()
	if scr := s.running(); scr != nil && s.features.Load() == nil {
		ctx, cancel := context.WithTimeout(context.Background(), answerWait)
		defer cancel()
		if features, err := scr.Probe(ctx); err == nil || ctx.Err() != nil {
			s.features.Store(&features)
		}
	}
	return s.knownFeatures()
}

// knownFeatures returns what Features has found out, without asking or waiting.
func (s *Screen[S, E]) knownFeatures() screen.Features {
	if features := s.features.Load(); features != nil {
		return *features
	}
	return screen.Features{}
}
