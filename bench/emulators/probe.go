package main

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/curses/curses/screen"
)

// A line joins a screen to a playback. It keeps what the screen writes for the next comparison, but while the
// screen probes, it sends that at once and hands back the answers.
type line struct {
	playback *playback
	answers  *io.PipeWriter // the screen's input
	probing  bool
}

func (l *line) Write(b []byte) (int, error) {
	p := l.playback
	p.unsent.Write(b)
	if !l.probing {
		return len(b), nil
	}
	answers, _, err := p.viewer.terminal().exchange(p.takeUnsent())
	if err == nil && answers != "" {
		_, err = io.WriteString(l.answers, answers)
	}
	return len(b), err
}

// probe has the screen ask the emulator, and checks the name that it learns. Anything that the queries print
// is found on the shell's screen after Close.
func (l *line) probe(scr *screen.Screen, want string) (screen.Features, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	l.probing = true
	features, err := scr.Probe(ctx)
	l.probing = false
	if err == nil { // GNU screen relays one answer, which comes after the end of its stage
		_, _, err = l.playback.viewer.terminal().exchange("")
	}
	if err == nil && (!strings.HasPrefix(features.Terminal, want) || want == "" && features.Terminal != "") {
		err = fmt.Errorf("the probe names the terminal %q, want %q", features.Terminal, want)
	}
	return features, err
}
