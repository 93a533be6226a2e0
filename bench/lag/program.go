//go:build linux

package main

import (
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/curses/curses/internal/testing/trace"
	"github.com/curses/curses/screen/tcell3screen"
)

const (
	lines, cols     = 24, 80
	framesPerSecond = 60
	term            = "xterm-256color"
	clockWrap       = 100_000_000
)

// A library is one screen library, started on a terminal.
type library interface {
	draw(spans []span, frame int)
	refresh() error
	keys() <-chan string // closed at the end of input; any event but a plain key has a longer name
	close() error
}

// libraries start each on the process's own terminal.
var libraries = map[string]func(load string) (library, error){
	"adaptive": func(load string) (library, error) { return openCurses(ownTerminal(true), load) },
	"curses":   func(load string) (library, error) { return openCurses(ownTerminal(false), load) },
	"tcell3":   openTcell,
	"adapter":  func(string) (library, error) { return startTcell(tcell3screen.New(ownTerminal(true))) },
	"ncurses":  openNcurses,
}

// status is the program's last line. The sum shows up a line that is half old and half new.
func status(keys int, at time.Time) string {
	ms := int(at.UnixMilli() % clockWrap)
	return fmt.Sprintf("K=%04d T=%08d S=%03d", keys, ms, (keys*31+ms)%997)
}

// play is the program. It counts the keys x and s, stops its clock on s, ends on q, and on e ends without
// tidying up. It returns the longest time that a refresh took.
//
// A program for -exec does the same with the load $LAG_LOAD, and writes that time, in microseconds, to the
// file $LAG_REPORT.
func play(lib library, load string) (longest time.Duration, err error) {
	ticker, began, statusRow := time.NewTicker(time.Second/framesPerSecond), time.Now(), lines-1
	defer ticker.Stop()
	if load == inlineLoad {
		statusRow = 0
	}
	for keys := 0; ; {
		now := time.Now()
		frame := int(now.Sub(began) * framesPerSecond / time.Second)
		lib.draw(append(loads[load].picture(frame), span{statusRow, 0, trace.Default, trace.Default, status(keys, now)}), frame)
		now = time.Now()
		if err := lib.refresh(); err != nil {
			return longest, errors.Join(err, lib.close())
		}
		longest = max(longest, time.Since(now))

		for first := true; first || len(lib.keys()) > 0; first = false {
			select {
			case <-ticker.C:
			case key := <-lib.keys():
				switch key {
				case "e":
					return longest, nil
				case "q":
					return longest, lib.close()
				case "s":
					ticker.Stop()
				case "x":
				default:
					return longest, errors.Join(fmt.Errorf("nobody pressed %q", key), lib.close())
				}
				keys++
			}
		}
	}
}

func runChild() {
	load := os.Getenv("LAG_LOAD")
	longest, err := play(must(libraries[os.Getenv("LAG_LIBRARY")](load)), load)
	report := fmt.Sprint(longest.Microseconds())
	if err != nil {
		report += " " + err.Error()
	}
	must(0, os.WriteFile(os.Getenv("LAG_REPORT"), []byte(report), 0o600))
}

// waitingKeys is more than the typist presses in a minute.
const waitingKeys = 1024
