package window_test

import (
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/window"
)

func TestPrintingAllocatesNothing(t *testing.T) {
	for _, text := range []string{"plain ASCII\ttext\n", "日本語のテキスト、한글。", "𠮷野家𠮷", "┌──┬─╮│█░", "é世─e\u0301👍🏽"} {
		for _, wrap := range []bool{true, false} {
			s, bytes := newStack(4, 9), []byte(text)
			w := s.Root()
			w.SetWrap(wrap)
			w.SetScroll(true)
			allocations := testing.AllocsPerRun(20, func() {
				w.Erase()
				w.Box()
				w.SetStyle(window.Style{Attr: attr.Bold})
				w.At(1, 1).Print(text)
				w.Print(text)
				w.PrintAt(2, 1, window.Style{Attr: attr.Dim}, text)
				_, _ = w.Write(bytes[:4])
				_, _ = w.Write(bytes[4:])
				s.Compose()
			})
			if allocations > 0 {
				t.Errorf("%q, wrap %v: %v allocations", text, wrap, allocations)
			}
		}
	}
}

func TestPrintingAKnownEmojiAllocatesNothing(t *testing.T) {
	w := newStack(1, 2).Root()
	if n := testing.AllocsPerRun(100, func() { w.At(0, 0).Print("❤\ufe0f") }); n > 0 {
		t.Errorf("%v allocations", n)
	}
}

// nthCluster returns a narrow cluster that differs for every n below a million.
func nthCluster(n int) string {
	const firstMark = 0x300
	return string([]rune{'a', rune(firstMark + n%100), rune(firstMark + n/100%100), rune(firstMark + n/10000%100)})
}

func nthLink(n int) window.Style { return window.Style{Link: "x:" + strconv.Itoa(n)} }

func liveHeap() int64 {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return int64(m.HeapAlloc)
}

func TestAMillionClustersAndLinksLeaveMemoryFlat(t *testing.T) {
	s := newStack(24, 80)
	w := s.Root()
	w.SetScroll(true)
	var early int64
	for n := range 1_000_000 {
		w.SetStyle(nthLink(n))
		w.Print(nthCluster(n))
		if n%1000 == 0 {
			s.Compose()
		}
		if n == 50_000 {
			early = liveHeap()
		}
	}
	// Keeping even four bytes of each would be nearly twice this.
	if growth := liveHeap() - early; growth > 2<<20 {
		t.Errorf("the heap grew by %d bytes", growth)
	}
	runtime.KeepAlive(s)
}

// printNumbered prints a distinct cluster and link for each number from first on.
func printNumbered(w *window.Window, first, count int) {
	for n := first; n < first+count; n++ {
		w.SetStyle(nthLink(n))
		w.Print(nthCluster(n))
	}
}

func expectNumbered(t *testing.T, s surface, first int) {
	t.Helper()
	for i, got := range cellsOf(s) {
		if want := (window.Cell{Text: nthCluster(first + i), Width: 1, Style: nthLink(first + i)}); got != want {
			t.Fatalf("cell %d holds %+v, want %+v", i, got, want)
		}
	}
}

func TestCollectionSparesEveryLiveCell(t *testing.T) {
	s := newStack(2, 5)
	frame := frameOf(s.Compose())
	printNumbered(s.Root(), 0, 10)
	s.Compose()
	front := [2]cell.Grid{1: {append(cell.Row{}, frame.Rows[0]...)}}
	frame.Reader = &front
	printNumbered(s.Root().At(0, 0), 10, 10)
	composed := s.Compose()
	printNumbered(s.Root().At(0, 0), 20, 10)
	hidden, pad, churn := s.NewWindow(2, 5, 0, 0), s.NewWindow(30, 30, 0, 0), s.NewWindow(1, 9, 0, 0)
	hidden.Hide()
	pad.SetView(1, 1, 0, 0)
	printNumbered(hidden, 30, 10)
	printNumbered(pad, 40, 900)

	churn.SetScroll(true)
	printNumbered(churn, 1000, 10000)

	for x, c := range front[1][0] {
		if frame.Table.Text(c.Glyph) != nthCluster(x) || frame.Table.Extra(c.Extra).Link != nthLink(x).Link {
			t.Errorf("cell %d of the front buffer has changed", x)
		}
	}
	expectNumbered(t, composed, 10)
	expectNumbered(t, s.Root(), 20)
	expectNumbered(t, hidden, 30)
	expectNumbered(t, pad, 40)
}

func TestCollectionDuringCopy(t *testing.T) {
	src, dst := newStack(20, 20).Root(), newStack(21, 20).Root()
	for first := 0; first < 8000; first += 400 {
		printNumbered(src.At(0, 0), first, 400)
		dst.At(0, 0).Copy(src)
		dst.At(1, 0).Copy(dst)
		expectNumbered(t, dst.Sub(20, 20, 1, 0), first)
	}
}

// Halves of flags are the runes that a border keeps in the side table. One of these trials fills it
// between any two of them.
func TestCollectionDuringBorder(t *testing.T) {
	for garbage := range 300 {
		s := newStack(3, 3)
		printNumbered(s.NewWindow(1, 1, 0, 0), 0, garbage)
		s.Root().Border("🇦🇧🇨🇩🇪🇫🇬🇭")
		if got := strings.Join(linesOf(s.Root()), "|"); got != "🇦🇧🇨|🇭 🇩|🇬🇫🇪" {
			t.Fatalf("after %d clusters the border is %s", garbage, got)
		}
	}
}

func TestCopyingAllocatesNothing(t *testing.T) {
	s := newStack(4, 9)
	sprite := s.NewWindow(2, 5, 0, 0)
	sprite.SetBackground(window.Style{Attr: attr.Bold})
	sprite.Print("a 世")
	if n := testing.AllocsPerRun(200, func() { s.Root().Overlay(sprite); s.Compose() }); n > 0 {
		t.Errorf("%v allocations", n)
	}
}
