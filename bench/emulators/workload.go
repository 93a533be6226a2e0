package main

import (
	"iter"

	"github.com/curses/curses/internal/testing/trace"
	"github.com/curses/curses/window"
)

// A workload is a series of frames of one size.
type workload struct {
	name string
	size
	every int // one frame in so many is compared
	// frames draws each frame in the window, and then yields its number.
	frames func(root *window.Window) iter.Seq[int]
}

func loadTraces(paths []string) ([]workload, error) {
	var work []workload
	for _, path := range paths {
		t, err := trace.Load(path)
		if err != nil {
			return nil, err
		}
		work = append(work, traceWorkload(t))
	}
	return work, nil
}

func traceWorkload(t *trace.Trace) workload {
	frames := func(root *window.Window) iter.Seq[int] {
		return func(yield func(int) bool) {
			for i, frame := range t.Frames {
				for _, y := range frame.Changed {
					for _, run := range frame.Rows[y] {
						root.SetStyle(run.ForWindow())
						root.At(y, run.X).Print(run.Text)
					}
				}
				root.At(frame.Cursor[0], frame.Cursor[1])
				if !yield(i) {
					return
				}
			}
		}
	}
	return workload{name: t.Name, size: size{t.Lines, t.Cols}, every: 1, frames: frames}
}
