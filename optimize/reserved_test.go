package optimize_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// An inset is a rectangle that a program has reserved, and has filled with picture.
type inset struct{ rows, cols cell.Span }

const picture = "@"

// reserve claims a random rectangle, and draws in it as a program would.
func (r *run) reserve(frame *cell.Frame) (inset, error) {
	lines, cols := r.root.Size()
	y, x := r.IntN(lines), r.IntN(cols)
	in := inset{cell.Span{Lo: y, Hi: y + r.count(lines-y)}, cell.Span{Lo: x, Hi: x + r.count(cols-x)}}
	for y := in.rows.Lo; y < in.rows.Hi; y++ { // the engine could not draw on half of a wide character without harm
		r.root.PrintAt(y, in.cols.Lo, window.Style{}, "<")
		r.root.PrintAt(y, in.cols.Hi-1, window.Style{}, ">")
	}
	if err := r.send("Update", r.update); err != nil {
		return in, err
	}
	frame.Reservation = frame.Reservation.With(lines, cols, in.rows, in.cols, cell.Held)
	return in, r.send("a picture", func(out *terminfo.Output) {
		r.engine.Yield(out)
		for y := in.rows.Lo; y < in.rows.Hi; y++ {
			out.Bytes = fmt.Appendf(out.Bytes, "\x1b[%d;%dH%s", y+1, x+1, strings.Repeat(picture, in.cols.Hi-x))
		}
		out.Bytes = append(out.Bytes, "\x1b[H"...)
	})
}

// compareAround wants the picture whole, and the frame's text wherever no cluster could reach the picture.
func (r *run) compareAround(in inset, want *window.Buffer) error {
	lines, cols := want.Size()
	for y := range lines {
		for x := range cols {
			got, text := r.terminal.Cell(y, x).Text, want.Cell(y, x).Text
			if in.rows.Has(y) && in.cols.Has(x) {
				text = picture
			} else if len(text) != 1 || text == " " && got == "" || y == lines-1 && x == cols-1 {
				continue
			}
			if got != text {
				return fmt.Errorf("(%d, %d) shows %q, want %q\n%s", y, x, got, text, r.terminal)
			}
		}
	}
	return nil
}

func editAroundAnInset(e *terminfo.Entry, seed uint64) (*run, error) {
	random := rand.New(rand.NewPCG(seed, 2))
	s, size := randomSetup(random, e), pick(random, screenSizes[5:])
	r := &run{scribbler: newScribbler(random, size[0], size[1])}
	if err := r.connect(e, s); err != nil {
		return r, err
	}
	if !s.Model.JediTerm { // there the picture's own cursor addresses would slip in a row that has an emoji
		r.frame()
	}
	frame := (*cell.Buffer)(r.stack.Compose()).Frame()
	in, err := r.reserve(frame)
	for i := 0; i < 10 && err == nil; i++ {
		if r.frame(); r.chance(8) {
			r.engine.Invalidate()
		}
		if err = r.send("Update", r.update); err == nil {
			err = r.compareAround(in, r.stack.Compose())
		}
	}
	if err != nil {
		return r, fmt.Errorf("around %v: %w", in, err)
	}
	frame.Reservation = frame.Reservation.With(size[0], size[1], in.rows, in.cols, cell.Returned)
	r.frame()
	if err := r.send("Update, after the return", r.update); err != nil {
		return r, err
	}
	return r, r.terminal.Compare(r.stack.Compose(), r.engine.Colors())
}

func TestReservedCellsAreLeftAloneUntilTheyAreReturned(t *testing.T) {
	for _, name := range []string{"xterm-256color", "xterm-ghostty", "tmux-256color", "foot", "linux", "vt220"} {
		e := loadEntry(t, name)
		for seed := range uint64(20 * *seeds) {
			if r, err := editAroundAnInset(e, seed); err != nil {
				t.Fatalf("%s, seed %d: %v\n%s", name, seed, err, strings.Join(r.history[max(len(r.history)-2, 0):], "\n"))
			}
		}
	}
}

func TestNothingScrollsBesideAReservation(t *testing.T) {
	const lines, cols = 20, 60
	p := newPlayer(t, load(t, "xterm-256color", ""), lines, cols)
	(*cell.Buffer)(p.stack.Compose()).Frame().Reservation = cell.Reservation(nil).With(lines, cols, cell.Span{Hi: 3}, cell.Span{Hi: 10}, cell.Held)
	var sent []byte
	for top := range 2 {
		for y := 3; y < lines; y++ {
			p.stack.Root().PrintAt(y, 0, window.Style{}, strings.Repeat(fmt.Sprintf("line %c ", 'a'+top+y), 8))
		}
		sent = p.update()
	}
	if len(sent) < (lines-3)*8 { // each row has eight letters that change
		t.Errorf("the rows were scrolled by %q", sent)
	}
}
