package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/terminfo"
)

// prompt is what a shell has left on the screen when the program starts.
const (
	prompt     = "$ run"
	showPrompt = "\x1b[H\x1b[2J" + prompt + "\r\n"
)

// A playback is the life of one screen, from New to Close.
type playback struct {
	check   *check
	viewer  viewer
	label   string
	unsent  bytes.Buffer // what the screen has written since the last comparison
	history []byte       // all that came before that
}

func (p *playback) play(w workload, s setup) error {
	o := p.check.options
	if _, err := terminfo.Load(s.term); err != nil { // a screen would fall back on another entry, without a word
		return err
	}
	terminal := p.viewer.terminal().size
	in, answers := io.Pipe()
	defer answers.Close()
	out := &line{playback: p, answers: answers}
	p.unsent.WriteString("\x1b[m" + showPrompt)
	scr, err := screen.New(screen.Config{
		Term: s.term, Env: append([]string{"LANG=C.UTF-8"}, s.env...), Capabilities: s.capabilities(o.caps),
		In: in, Out: out, Verbatim: true, Lines: terminal.lines, Cols: terminal.cols, HardTabs: o.tabs, FullXterm: o.tabs,
	})
	if err != nil {
		return err
	}
	defer scr.Close()
	if o.inline {
		scr.SetInline(w.lines)
	}
	if o.probe {
		if _, err := out.probe(scr, p.check.emulator.probed); err != nil {
			return err
		}
	}
	if err := errors.Join(p.showFrames(w, scr, abilitiesOf(scr, s)), scr.Close()); err != nil {
		return err
	}
	if o.inline {
		p.unsent.WriteString(showPrompt) // the last frame stays, and may have scrolled the prompt away
	}
	return p.compareShell(terminal)
}

func (p *playback) showFrames(w workload, scr *screen.Screen, can abilities) error {
	spoil := p.check.options.corrupt
	for frame := range w.frames(scr.Root()) {
		if err := scr.Refresh(); err != nil {
			return err
		}
		if frame%w.every != 0 {
			continue
		}
		if spoil && frame > 0 {
			spoil = !spoilByte(p.unsent.Bytes())
		}
		y, x := scr.Root().Cursor()
		want := drawn(scr.Root(), can)
		if p.check.options.inline {
			want, y = append(plainGrid(size{1, w.cols}, prompt), want...), y+1
		}
		right, err := p.compare(fmt.Sprint("frame ", frame), want, position{y, x})
		if err != nil {
			return err
		}
		if !right {
			scr.Repaint() // so that one fault counts once
		}
	}
	return nil
}

// compareShell checks that the shell's screen and cursor are back, and that text is plain and wraps.
func (p *playback) compareShell(s size) error {
	const overflow = "xx"
	fullRow := strings.Repeat("x", s.cols)
	p.unsent.WriteString(fullRow + overflow)
	rows := []string{prompt, fullRow, overflow}
	if s.cols < len(prompt) || s.lines < len(rows) {
		return fmt.Errorf("a screen of %dx%d is too small for the shell's text", s.lines, s.cols)
	}
	_, err := p.compare("after Close", plainGrid(s, rows...), position{len(rows) - 1, len(overflow)})
	return err
}

// compare sends what is waiting, and reports whether the emulator then shows want.
func (p *playback) compare(when string, want grid, wantCursor position) (right bool, err error) {
	sent := p.takeUnsent()
	cursor, fault, err := p.viewer.show(sent, want)
	if err != nil {
		return false, fmt.Errorf("%s: %w", when, err)
	}
	p.check.frames++
	if fault == "" && cursor != wantCursor {
		fault = fmt.Sprintf("the cursor is at %v, not %v", cursor, wantCursor)
	}
	if fault == "" {
		return true, nil
	}
	return false, p.check.noteWrong(p.viewer, p.label+", "+when, fmt.Sprintf("%s\n  sent %q", fault, sent), p.history)
}

func (p *playback) takeUnsent() string {
	sent := p.unsent.String()
	p.unsent.Reset()
	p.history = append(p.history, sent...)
	return sent
}

// spoilByte changes the second of the last two small letters in a row, which as a rule is text.
// It reports whether there were any.
func spoilByte(b []byte) bool {
	for i := len(b) - 1; i > 0; i-- {
		if min(b[i-1], b[i]) >= 'a' && max(b[i-1], b[i]) <= 'z' {
			b[i] = '#'
			return true
		}
	}
	return false
}
