package window_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

// A twin is a window and its reference.
type twin struct {
	id   int
	real *window.Window
	ref  *refWindow
}

func (w twin) GoString() string { return fmt.Sprint("w", w.id) }

// A trial makes the same random calls on a stack and on its reference.
type trial struct {
	dice
	t       *testing.T
	real    *window.Stack
	ref     *refStack
	windows []twin
	seen    cell.Grid // the screen as known to a reader that looks only where there is damage
	log     []string
}

func newTrial(t *testing.T, seed int) *trial {
	r := &trial{dice: newDice(seed), t: t}
	lines, cols, wide := 1+r.IntN(7), 1+r.IntN(18), r.oneIn(5)
	r.logf("seed %d: NewStack(%d, %d, %v)", seed, lines, cols, wide)
	r.real, r.ref = window.NewStack(lines, cols, window.Options{WideAmbiguous: wide}), newRefStack(lines, cols, wide)
	r.add(r.real.Root(), r.ref.root())
	return r
}

func (r *trial) logf(format string, args ...any) { r.log = append(r.log, fmt.Sprintf(format, args...)) }

func (r *trial) failf(format string, args ...any) {
	r.t.Helper()
	r.t.Fatalf("%s\n%s", strings.Join(r.log, "\n"), fmt.Sprintf(format, args...))
}

func (r *trial) add(real *window.Window, ref *refWindow) {
	r.windows = append(r.windows, twin{len(r.windows), real, ref})
}

// calls has, for each method of Window, how often to call it and what with.
var calls = []struct {
	methods string
	weight  int
	args    func(r *trial, w *refWindow) []any
}{
	{"Print", 22, func(r *trial, _ *refWindow) []any { return []any{r.text()} }},
	{"PrintAt", 12, func(r *trial, w *refWindow) []any {
		text := pick(r.dice, r.text(), r.text(), "x", "▀", "\x7f", "\xe2\x96x")
		return []any{r.number(min(w.place.lines, 8)), r.number(min(w.place.cols, 20)), r.style(), text}
	}},
	{"Printf", 2, func(r *trial, _ *refWindow) []any { return []any{"%s%d", r.text(), r.IntN(20)} }},
	{"Write", 8, func(r *trial, _ *refWindow) []any { s := r.text(); return []any{[]byte(s[:r.IntN(len(s)+1)])} }},
	{"At", 20, func(r *trial, w *refWindow) []any {
		return []any{r.number(min(w.place.lines, 8)), r.number(min(w.place.cols, 20))}
	}},
	{"Move Locate Cell SetScrollRegion", 3, func(r *trial, _ *refWindow) []any { return []any{r.number(5), r.number(8)} }},
	{"Resize", 2, func(r *trial, w *refWindow) []any {
		if w.parent != nil {
			return []any{r.number(7), r.number(14)}
		}
		return []any{r.size(7), r.size(14)}
	}},
	{"SetView", 2, func(r *trial, _ *refWindow) []any { return []any{r.number(7), r.number(12), r.number(3), r.number(5)} }},
	{"Raise Lower Hide Show Show Focus Focus Erase EraseToEOL EraseToBottom Box Style Size Position Cursor Hidden", 1, nil},
	{"InsertChars DeleteChars InsertLines DeleteLines Scroll Line", 2, func(r *trial, _ *refWindow) []any { return []any{r.number(4)} }},
	{"SetWrap SetScroll", 2, func(r *trial, _ *refWindow) []any { return []any{r.oneIn(2)} }},
	{"SetStyle SetStyle SetBackground", 2, func(r *trial, _ *refWindow) []any { return []any{r.style()} }},
	{"Restyle Highlight", 2, func(r *trial, _ *refWindow) []any { return []any{r.number(5), r.style()} }},
	{"HLine VLine", 2, func(r *trial, _ *refWindow) []any { return []any{r.lineRune(), r.number(9)} }},
	{"Border", 1, func(r *trial, _ *refWindow) []any { return []any{r.border()} }},
	{"Copy Overlay", 2, func(r *trial, _ *refWindow) []any { return []any{pick(r.dice, r.windows...)} }},
}

// lottery holds each method as often as its weight, with the index of its row of calls.
var lottery = func() (tickets []ticket) {
	for i, c := range calls {
		for _, method := range slices.Repeat(strings.Fields(c.methods), c.weight) {
			tickets = append(tickets, ticket{method, i})
		}
	}
	return tickets
}()

type ticket struct {
	method string
	row    int
}

// call runs a method on both sides, and compares what the reference returns.
func (r *trial) call(w twin, method string, args ...any) {
	r.logf("%#v.%s%s", w, method, strings.TrimPrefix(fmt.Sprintf("%#v", args), "[]interface {}"))
	var realArgs, refArgs []reflect.Value
	for _, arg := range args {
		realArg, refArg := arg, arg
		if other, ok := arg.(twin); ok {
			realArg, refArg = other.real, other.ref
		}
		realArgs, refArgs = append(realArgs, reflect.ValueOf(realArg)), append(refArgs, reflect.ValueOf(refArg))
	}
	got := reflect.ValueOf(w.real).MethodByName(method).Call(realArgs)
	for i, want := range reflect.ValueOf(w.ref).MethodByName(method).Call(refArgs) {
		if got[i].Interface() != want.Interface() {
			r.failf("result %d is %v, want %v", i, got[i], want)
		}
	}
}

func (r *trial) step() {
	w := pick(r.dice, r.windows...)
	switch {
	case len(r.windows) < 7 && r.oneIn(2*len(r.windows)*len(r.windows)):
		r.open(w)
	case r.oneIn(25):
		r.changeStack()
	case r.oneIn(100):
		r.call(w, "Close")
	default:
		for range 1 + r.IntN(3) {
			ticket := pick(r.dice, lottery...)
			var args []any
			if makeArgs := calls[ticket.row].args; makeArgs != nil {
				args = makeArgs(r, w.ref)
			}
			r.call(w, ticket.method, args...)
		}
	}
}

func (r *trial) open(parent twin) {
	y, x := r.number(3), r.number(6)
	if r.oneIn(2) {
		lines, cols := r.size(7), r.size(14)
		r.logf("w%d = NewWindow(%d, %d, %d, %d)", len(r.windows), lines, cols, y, x)
		r.add(r.real.NewWindow(lines, cols, y, x), r.ref.newWindow(lines, cols, y, x))
		return
	}
	lines, cols := r.number(7), r.number(12)
	r.logf("w%d = %#v.Sub(%d, %d, %d, %d)", len(r.windows), parent, lines, cols, y, x)
	r.add(parent.real.Sub(lines, cols, y, x), parent.ref.sub(lines, cols, y, x))
}

func (r *trial) changeStack() {
	if r.oneIn(3) {
		lines, cols := r.size(7), r.size(18)
		r.logf("stack.Resize(%d, %d)", lines, cols)
		r.real.Resize(lines, cols)
		r.ref.root().setSize(lines, cols)
		return
	}
	n, fg, bg := r.pairNumber(), r.color(), r.color()
	r.logf("InitPair(%d, %v, %v)", n, fg, bg)
	if err := r.real.InitPair(n, fg, bg); err != nil {
		r.failf("%v", err)
	}
	r.ref.pairs[n] = color.NewPair(fg, bg)
}

func (r *trial) checkWindow(w twin) {
	if y, x := w.real.Cursor(); y != w.ref.y || x != w.ref.x {
		r.failf("%#v has its cursor at (%d, %d), want (%d, %d)", w, y, x, w.ref.y, w.ref.x)
	}
	for _, p := range w.ref.points() {
		if got, want := w.real.Cell(p.y, p.x), w.ref.Cell(p.y, p.x); got != want {
			r.failf("%#v has at %v\n%+v, want\n%+v", w, p, got, want)
		}
	}
}

func (r *trial) checkScreen() {
	r.logf("Compose")
	b := r.real.Compose()
	lines, cols := b.Size()
	if want := r.ref.root().place; lines != want.lines || cols != want.cols {
		r.failf("the screen is %d by %d, want %+v", lines, cols, want)
	}
	for y := range lines {
		for x, want := range r.ref.composeRow(y) {
			if got := b.Cell(y, x); got != want {
				r.failf("the screen has at (%d, %d)\n%+v, want\n%+v", y, x, got, want)
			}
		}
	}
	wantY, wantX := r.ref.cursor()
	if y, x := b.Cursor(); y != wantY || x != wantX {
		r.failf("the screen's cursor is at (%d, %d), want (%d, %d)", y, x, wantY, wantX)
	}
	r.checkDamage(frameOf(b))
}

func (r *trial) checkDamage(f *cell.Frame) {
	if len(r.seen) != len(f.Rows) || len(r.seen) > 0 && len(r.seen[0]) != f.Cols {
		r.seen = cell.NewGrid(len(f.Rows), f.Cols, cell.Cell{})
	}
	for y, row := range f.Rows {
		if span := f.Damage.Spans[y]; f.Damage.Rows.Has(y) {
			copy(r.seen[y][span.Lo:span.Hi], row[span.Lo:span.Hi])
		}
		if !slices.EqualFunc(r.seen[y], row, sameToEngine) {
			r.failf("row %d changed outside its damage %v", y, f.Damage.Spans[y])
		}
	}
	f.Damage.Clear()
}

// sameToEngine allows for a pair number that is not defined, which means Default.
func sameToEngine(a, b cell.Cell) bool {
	return a.Word() == b.Word() && a.Look.Attr() == b.Look.Attr() &&
		color.NewPair(a.Look.FG(), a.Look.BG()) == color.NewPair(b.Look.FG(), b.Look.BG())
}

func TestRandomCallsMatchTheReference(t *testing.T) {
	for seed := range 1200 {
		r := newTrial(t, seed)
		for range 100 {
			r.step()
			for _, w := range r.windows {
				r.checkWindow(w)
			}
			if r.oneIn(2) {
				r.checkScreen()
			}
		}
	}
}

func TestRandomCallsLeaveOutNoMethod(t *testing.T) {
	tested := []string{"Sub", "Close", "TextWidth", "Truncate", "ANSI", "WrapText", "Fit", "SetMeasureANSI", "SetJoinLines", "DrawImage"} // by step, and by tests of their own
	for _, ticket := range lottery {
		tested = append(tested, ticket.method)
	}
	methods := reflect.TypeFor[*window.Window]()
	for i := range methods.NumMethod() {
		if name := methods.Method(i).Name; !slices.Contains(tested, name) {
			t.Errorf("no random call of %s", name)
		}
	}
}
