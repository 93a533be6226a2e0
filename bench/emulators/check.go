package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
)

// maxWrongWatched ends a sample early, since each wrong frame of a watched emulator takes seconds to be sure of.
const maxWrongWatched = 20

// A check is one emulator's share of a run, and what came of it.
type check struct {
	emulator emulator
	options  *options
	work     []workload

	frames  int
	wrong   []string // a description of each wrong frame
	failure error    // what cut the check short
}

// run plays all the work. An emulator cannot be resized, so one is started for each size.
func (c *check) run() {
	if c.options.images {
		c.failure = c.playScenes()
		return
	}
	for rest := c.work; len(rest) > 0 && c.failure == nil; {
		n := 1
		for n < len(rest) && rest[n].size == rest[0].size {
			n++
		}
		c.failure, rest = c.playAll(rest[:n]), rest[n:]
	}
}

// playAll plays workloads of one size.
func (c *check) playAll(work []workload) error {
	terminal := work[0].size
	if c.options.inline {
		terminal.lines++ // for the prompt
	}
	v, err := c.startViewer(terminal)
	if err != nil {
		return err
	}
	defer v.stop()
	for _, w := range work {
		for _, s := range c.emulator.setups {
			p := playback{check: c, viewer: v, label: fmt.Sprintf("%s, %v, %s", c.emulator.name, s, w.name)}
			if err := p.play(w, s); err != nil {
				return fmt.Errorf("%s: %w", p.label, err)
			}
		}
	}
	return nil
}

func (c *check) startViewer(s size) (viewer, error) {
	program, err := filepath.Abs(filepath.Join(c.options.adapters, c.emulator.name)) // Konsole takes no other path
	if err != nil {
		return nil, err
	}
	if c.emulator.dump == nil {
		return startTwins(program, s, c.emulator.reorders)
	}
	a, err := startAdapter(program, s)
	if err != nil {
		return nil, err
	}
	return &dumper{format: c.emulator.dump, adapter: a}, nil
}

// noteWrong records a wrong frame. history is all that its screen has sent, the frame included.
func (c *check) noteWrong(v viewer, label, description string, history []byte) error {
	c.wrong = append(c.wrong, label+": "+description)
	if folder := c.options.save; folder != "" {
		if err := save(filepath.Join(folder, label), v, history); err != nil {
			return err
		}
	}
	if c.emulator.isWatched() && !c.options.full && len(c.wrong) == maxWrongWatched {
		return fmt.Errorf("stopped at %d wrong frames", maxWrongWatched)
	}
	return nil
}

// save writes the bytes of a wrong frame to a file, and beside it any picture of the frame.
func save(path string, v viewer, history []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	if t, ok := v.(interface{ picture() image.Image }); ok {
		var picture bytes.Buffer
		if err := errors.Join(png.Encode(&picture, t.picture()), os.WriteFile(path+".png", picture.Bytes(), 0o666)); err != nil {
			return err
		}
	}
	return os.WriteFile(path, history, 0o666)
}
