package cell

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"unsafe"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

func TestCellIsSixteenBytes(t *testing.T) {
	if size := unsafe.Sizeof(Cell{}); size != 16 {
		t.Errorf("a Cell has %d bytes", size)
	}
}

func TestLookHoldsEveryAttributeAndColour(t *testing.T) {
	colors := []color.Color{color.Default, color.MaxPair, color.Black, color.Index(255), color.RGB(0, 0, 0), color.RGB(255, 255, 255)}
	for a := attr.Attr(1); a.String()[0] != '0'; a <<= 1 { // an attribute with no name prints in hex
		for _, fg := range colors {
			for _, bg := range colors {
				if l := NewLook(a, fg, bg); l.Attr() != a || l.FG() != fg || l.BG() != bg {
					t.Fatalf("%v, %v, %v comes back as %v, %v, %v", a, fg, bg, l.Attr(), l.FG(), l.BG())
				}
			}
		}
	}
}

func TestRotate(t *testing.T) {
	for n, want := range map[int]string{0: "abcd", 1: "bcda", 3: "dabc", 4: "abcd", -1: "dabc", -4: "abcd"} {
		got := []byte("abcd")
		if Rotate(got, n); string(got) != want {
			t.Errorf("by %d: got %s, want %s", n, got, want)
		}
	}
}

func TestDamageCoversWhatWasAddedUntilCleared(t *testing.T) {
	d := NewDamage(4, 9)
	d.Clear()
	d.Add(2, Span{5, 6})
	d.Add(2, Span{1, 2})
	d.Add(1, Span{3, 4})
	d.Add(3, Span{7, 7})
	if d.Rows != (Span{1, 3}) || !slices.Equal(d.Spans, []Span{{}, {3, 4}, {1, 6}, {}}) {
		t.Errorf("got %v", d)
	}
}

func TestTableKeepsWhatIsLiveAndReusesTheRest(t *testing.T) {
	row, want := make(Row, 100), make([]string, 100)
	table := Table{Live: slices.Values([]Row{row})}
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 20000 {
		x, name := random.IntN(1+random.IntN(len(row))), strconv.Itoa(i%5000)
		row[x], want[x] = Cell{Glyph: table.Cluster(name) | Head | Disputed, Extra: table.ExtraID(Extra{Link: name})}, name
		table.Tidy()
		for x, c := range row {
			if want[x] != "" && (string(table.AppendText(nil, c.Glyph)) != want[x] || table.Extra(c.Extra).Link != want[x]) {
				t.Fatalf("step %d: cell %d has %q and %q, want %q", i, x, table.Text(c.Glyph), table.Extra(c.Extra).Link, want[x])
			}
		}
	}
	if clusters, extras := pageSize*len(table.clusters.pages), pageSize*len(table.extras.pages); max(clusters, extras) > 1000 {
		t.Errorf("%d clusters and %d extras are kept for %d cells", clusters, extras, len(row))
	}
}
