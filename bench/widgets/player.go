package main

import (
	"errors"
	"io"
	"os"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/tcellscreen"
)

const (
	term        = "xterm-256color"
	lines, cols = 50, 160
)

// A player makes a screen that has not been started.
type player struct {
	name string
	open func(in *io.PipeReader, keys, out io.Writer) (tcell.Screen, error)
}

// players has tcell first, as the one that the others are compared with.
var players = []player{{"tcell", openTcell}, {"curses", openAdapter}, {"curses, adaptive", openAdaptive}}

func config(in io.Reader, out io.Writer) screen.Config {
	return screen.Config{Term: term, Env: []string{"LANG=C.UTF-8"}, In: in, Out: out, Lines: lines, Cols: cols, Verbatim: true}
}

func openAdapter(in *io.PipeReader, _, out io.Writer) (tcell.Screen, error) {
	return tcellscreen.New(config(in, out)), nil
}

func openTcell(in *io.PipeReader, _, out io.Writer) (tcell.Screen, error) {
	err := errors.Join(os.Setenv("TERM", term), os.Setenv("LC_ALL", "C.UTF-8"), os.Unsetenv("NO_COLOR"), os.Unsetenv("COLORTERM"))
	if err != nil {
		return nil, err
	}
	return tcell.NewTerminfoScreenFromTty(pipeTTY{in, out})
}

type pipeTTY struct {
	*io.PipeReader
	io.Writer
}

func (pipeTTY) Start() error        { return nil }
func (pipeTTY) Stop() error         { return nil }
func (p pipeTTY) Drain() error      { return p.Close() }
func (pipeTTY) NotifyResize(func()) {}
func (pipeTTY) WindowSize() (tcell.WindowSize, error) {
	return tcell.WindowSize{Width: cols, Height: lines}, nil
}

// A watched screen tells when a frame has been sent. It hides the event that gives the first size, for which
// tview would draw extra frames on a timer.
type watched struct {
	tcell.Screen
	shown chan struct{}
}

func (w watched) Show() {
	w.Screen.Show()
	w.shown <- struct{}{}
}

func (w watched) PollEvent() tcell.Event {
	for {
		ev := w.Screen.PollEvent()
		if _, resize := ev.(*tcell.EventResize); !resize {
			return ev
		}
	}
}

// play runs a program, types its keys one by one, and calls frame after the first frame and after each key's.
func (p *player) play(prog *program, out io.Writer, frame func(n int)) error {
	in, keys := io.Pipe()
	defer keys.Close()
	s, err := p.open(in, keys, out)
	if err != nil {
		return err
	}
	shown, ended := make(chan struct{}), make(chan error, 1)
	app := prog.application(watched{s, shown})
	go func() { ended <- app.Run() }()
	for n := range len(prog.keys) + 1 {
		if n > 0 {
			if _, err := io.WriteString(keys, prog.keys[n-1]); err != nil {
				return err
			}
		}
		select {
		case <-shown:
			frame(n)
		case err := <-ended:
			return errors.Join(errors.New("the program ended early"), err)
		}
	}
	app.Stop()
	return <-ended
}
