package main

import (
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/curses/curses/bench/player"
	"github.com/curses/curses/bench/vterm"
	"github.com/curses/curses/internal/testing/trace"
)

// check plays t into libvterm. It returns the bytes sent per frame, the first frame
// (which carries the set-up) aside, and how many frames looked wrong.
func check(name string, t *trace.Trace) (bytes float64, wrong int) {
	out := must(os.CreateTemp("", "race"))
	defer os.Remove(out.Name())
	defer out.Close()
	in := must(os.Open(out.Name()))
	defer in.Close()
	vt := vterm.New(t.Lines, t.Cols)
	defer vt.Close()
	p := must(player.All[name](*term, t, out))
	defer p.Close()
	for i := range t.Frames {
		p.Show(&t.Frames[i], rowsOf(t, i))
		sent := must(io.ReadAll(in))
		vt.Feed(sent)
		if i > 0 {
			bytes += float64(len(sent))
		}
		if fault := diff(&t.Frames[i], vt); fault != "" {
			if wrong++; wrong == 1 && *verbose {
				log.Printf("%s, %s, frame %d: %s\nsent %.600q", t.Name, name, i, fault, sent)
			}
		}
	}
	return bytes / float64(len(t.Frames)-1), wrong
}

func diff(want *trace.Frame, vt *vterm.Terminal) string {
	for y, row := range vt.Rows() {
		got, want := looks(row), looks(want.Rows[y])
		for i := range min(len(got), len(want)) {
			if got[i] != want[i] {
				return fmt.Sprintf("row %d, character %d: got %+v, want %+v", y, i, got[i], want[i])
			}
		}
		if len(got) != len(want) {
			return fmt.Sprintf("row %d: got %d characters, want %d", y, len(got), len(want))
		}
	}
	if got := vt.Cursor(); got != want.Cursor {
		return fmt.Sprintf("cursor: got %v, want %v", got, want.Cursor)
	}
	return ""
}

type look struct {
	char  string
	style trace.Style
}

// looks reduces a row to what an eye can tell apart. Styles count only on a
// 256-colour terminal, since libraries may degrade them differently elsewhere.
func looks(row []trace.Run) []look {
	var all []look
	for _, run := range row {
		for _, r := range run.Text {
			s := run.Style
			if !strings.HasSuffix(*term, "256color") {
				s = trace.Plain
			} else if r == ' ' && s.Attr&(trace.Reverse|trace.Underline) == 0 {
				s = trace.Style{FG: trace.Default, BG: s.BG}
			} else if r == ' ' {
				s.Attr &^= trace.Bold | trace.Italic
			}
			all = append(all, look{string(r), s})
		}
	}
	return all
}
