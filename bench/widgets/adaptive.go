package main

import (
	"errors"
	"io"
	"regexp"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/screen/tcellscreen"
)

// xtermAnswers are those of xterm 379. It has left and right margins, as libvterm does, though their entry lists none.
var xtermAnswers = map[string]string{
	"\x1b[c": "\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c", "\x1b[>c": "\x1b[>41;379;0c", "\x1b[>0q": "\x1bP>|XTerm(379)\x1b\\",
	"\x1b[?69$p": "\x1b[?69;2$y", "\x1b[5n": "\x1b[0n",
}

var question = regexp.MustCompile(`\x1b\[[>?]?\d*\$?[cnpq]`)

// An answering passes a screen's output on, and answers its questions at once.
type answering struct{ out, keys io.Writer }

func (a answering) Write(p []byte) (int, error) {
	for _, asked := range question.FindAll(p, -1) {
		if answer := xtermAnswers[string(asked)]; answer != "" {
			if _, err := io.WriteString(a.keys, answer); err != nil {
				return 0, err
			}
		}
	}
	return a.out.Write(p)
}

// An adaptive screen is made to write nothing in the background, so that each frame can be compared.
type adaptive struct{ tcell.Screen }

func openAdaptive(in *io.PipeReader, keys, out io.Writer) (tcell.Screen, error) {
	cfg := config(in, answering{out, keys})
	cfg.Adaptive = true
	return adaptive{tcellscreen.New(cfg)}, nil
}

// Init returns once the screen has taken in the answers, which bring it 24-bit colour too.
func (a adaptive) Init() error {
	err := a.Screen.Init()
	for began := time.Now(); err == nil && a.Colors() < 1<<24; time.Sleep(time.Millisecond) {
		if time.Since(began) > time.Minute {
			return errors.New("the screen has learnt nothing from the answers")
		}
	}
	return err
}

func (a adaptive) Show() {
	a.Screen.Show()
	a.LockRegion(0, 0, 0, 0, true) // which first sends a frame that is waiting
}
