package main

import (
	"bytes"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/curses/curses/bench/vterm"
)

func TestFramesAreTcellsInFewerBytes(t *testing.T) {
	// How many times fewer, for each of our players. Without margins, one of two panes has to be sent again.
	for prog, floors := range map[*program][]int{&programs[0]: {12, 16}, &programs[3]: {16, 16}} {
		results, err := measure(prog, 0)
		if err != nil {
			t.Fatal(err)
		}
		theirs := results[0]
		if still := len(prog.keys) - differences(theirs.frames[1:], theirs.frames); still > 0 {
			t.Errorf("%s: %d keys changed nothing", prog.name, still)
		}
		for i, r := range results[1:] {
			if wrong := differences(r.frames, theirs.frames); wrong > 0 || r.bytes*floors[i] > theirs.bytes {
				t.Errorf("%s on %s: %d wrong frames, and %d bytes to tcell's %d", prog.name, players[i+1].name, wrong, r.bytes, theirs.bytes)
			}
		}
	}
}

// randomCalls makes one frame's calls. Most fall in a corner, so that wide characters often overlap.
func randomCalls(s tcell.Screen, r *rand.Rand) {
	texts := []string{"a", "b", " ", "─", "é", "e\u0301", "世", "界", "😀", "some 文字 in a row"}
	colors := []tcell.Color{tcell.ColorDefault, tcell.ColorNone, tcell.ColorMaroon, tcell.ColorYellow, tcell.Color123}
	for range r.IntN(60) {
		x, y, text := cols-r.IntN(12), lines-r.IntN(4), texts[r.IntN(len(texts))]
		if r.IntN(3) == 0 {
			x, y = r.IntN(cols), r.IntN(lines)
		}
		style := tcell.StyleDefault.Foreground(colors[r.IntN(len(colors))]).Background(colors[r.IntN(len(colors))]).
			Bold(r.IntN(4) == 0).Reverse(r.IntN(4) == 0).Underline(r.IntN(4) == 0)
		switch op := r.IntN(400); {
		case op == 0:
			s.Clear()
		case op == 1:
			s.Fill('.', style)
		case op < 200:
			s.Put(x, y, text, style)
		default:
			s.PutStrStyled(x, y, text, style)
		}
	}
	for y := range lines {
		// tcell turns wrapping off, and libvterm then puts a mark in the last column in the place of its letter.
		if text, style, _ := s.Get(cols-1, y); text == "e\u0301" {
			s.Put(cols-1, y, "é", style)
		}
	}
	s.ShowCursor(r.IntN(cols), r.IntN(lines))
}

func TestRandomCallsLookAsOnTcell(t *testing.T) {
	type view struct {
		picture string
		cursor  [2]int
	}
	var want []view
	for i, p := range players {
		in, keys := io.Pipe()
		defer keys.Close()
		var sent bytes.Buffer
		s, err := p.open(in, keys, &sent)
		if err == nil {
			err = s.Init()
		}
		if err != nil {
			t.Fatal(err)
		}
		defer s.Fini()
		vt := vterm.New(lines, cols)
		defer vt.Close()
		r := rand.New(rand.NewPCG(3, 4))
		for frame := range 200 {
			randomCalls(s, r)
			if i == 0 {
				s.Sync() // what tcell means to show, whatever its updates make of overlapping wide characters
			} else {
				s.Show()
			}
			vt.Feed(sent.Next(sent.Len()))
			if got := (view{picture(vt), vt.Cursor()}); i == 0 {
				want = append(want, got)
			} else if got != want[frame] {
				t.Fatalf("%s, frame %d: got\n%v\nand tcell\n%v", p.name, frame, got, want[frame])
			}
		}
	}
}
