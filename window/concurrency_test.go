package window_test

import (
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/window"
)

func TestGoroutinesWithTheirOwnWindowsDoNotDisturbEachOther(t *testing.T) {
	const workers, cols, rounds = 4, 50, 40
	s := newStack(workers, cols)
	var group sync.WaitGroup
	for y := range workers {
		w := s.Root().Sub(1, cols, y, 0)
		group.Go(func() {
			for round := range rounds {
				w.Erase()
				printNumbered(w, (round*workers+y)*cols, cols)
				s.Compose()
			}
		})
	}
	group.Wait()
	expectNumbered(t, s.Compose(), (rounds-1)*workers*cols)
}

func TestCopyingBothWaysBetweenScreens(t *testing.T) {
	a, b := newStack(2, 20).Root(), newStack(2, 20).Root()
	printNumbered(a, 0, 20)
	printNumbered(b, 20, 20)
	var group sync.WaitGroup
	for src, dst := range map[*window.Window]*window.Window{a: b, b: a} {
		src, dst := src.Sub(1, 20, 0, 0), dst.Sub(1, 20, 1, 0)
		group.Go(func() {
			for round := range 300 {
				printNumbered(dst.At(0, 0), 100+20*round, 20)
				dst.At(0, 0).Copy(src)
			}
		})
	}
	group.Wait()
	expectNumbered(t, a, 0)
	expectNumbered(t, b.Sub(1, 20, 1, 0), 0)
}

// callAtRandom calls any method on any of the windows.
func callAtRandom(r *trial) {
	w, ticket := pick(r.dice, r.windows...), pick(r.dice, lottery...)
	var args []reflect.Value
	if makeArgs := calls[ticket.row].args; makeArgs != nil {
		for _, arg := range makeArgs(r, w.ref) {
			if other, ok := arg.(twin); ok {
				arg = other.real
			}
			args = append(args, reflect.ValueOf(arg))
		}
	}
	reflect.ValueOf(w.real).MethodByName(ticket.method).Call(args)
}

func TestEveryCallIsSafeOnSharedWindows(t *testing.T) {
	stacks := []*window.Stack{newStack(6, 12), newStack(6, 12)}
	var shared trial
	for _, s := range stacks {
		top := s.NewWindow(4, 9, 1, 1)
		for _, w := range []*window.Window{s.Root(), top, top.Sub(3, 9, 1, 1)} {
			shared.add(w, &refWindow{place: box{lines: 6, cols: 12}})
		}
	}
	var group sync.WaitGroup
	for seed := range 4 {
		r, s := &trial{dice: newDice(seed), windows: shared.windows}, stacks[seed%2]
		group.Go(func() {
			for range 300 {
				for range 10 {
					callAtRandom(r)
				}
				s.Resize(1+r.IntN(6), 1+r.IntN(12))
				s.NewWindow(2, 2, 0, 0).Close()
				if err := s.InitPair(r.pairNumber(), r.color(), color.Blue); err != nil {
					t.Error(err)
				}
				s.Compose().Cell(0, 0)
			}
		})
	}
	group.Wait()
	for _, s := range stacks {
		incremental := cellsOf(s.Compose())
		s.NewWindow(6, 12, 0, 0).Close() // has everything composed again
		if afresh := cellsOf(s.Compose()); !reflect.DeepEqual(incremental, afresh) {
			t.Errorf("the screen was\n%v\nbut composed afresh is\n%v", incremental, afresh)
		}
	}
}

func TestAStyleIsSetWhole(t *testing.T) {
	w := newStack(1, 1).Root()
	styles := []window.Style{{Attr: attr.Bold, Link: "x:bold"}, {Attr: attr.Dim, Link: "x:dim"}, {Attr: attr.Italic}}
	var group sync.WaitGroup
	for _, style := range styles {
		group.Go(func() {
			for range 100_000 {
				w.SetStyle(style)
				if got := w.Style(); !slices.Contains(styles, got) {
					t.Errorf("nobody set %+v", got)
					return
				}
			}
		})
	}
	group.Wait()
}
