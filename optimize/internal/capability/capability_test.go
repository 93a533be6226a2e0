package capability

import (
	"testing"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

func catalog(t *testing.T, fields string, baud int) Catalog {
	t.Helper()
	entries, err := terminfo.Parse([]byte("test|a terminal for tests,\n\t" + fields + ",\n"))
	if err != nil {
		t.Fatal(err)
	}
	return NewCatalog(terminfo.NewTerminal(entries[0], baud), dialect.Limits{}, false)
}

const ecmaCup = `cup=\E[%i%p1%d;%p2%dH`

func TestAddressesAreSpeltAndPricedAlike(t *testing.T) {
	for _, c := range []struct {
		fields     string
		baud, y, x int
		want       string
	}{
		{ecmaCup, 0, 0, 0, "\x1b[H"},
		{ecmaCup, 0, 4, 0, "\x1b[5H"},
		{ecmaCup, 0, 0, 6, "\x1b[1;7H"},
		{ecmaCup, 0, 99, 1999, "\x1b[100;2000H"},
		{ecmaCup + "$<5>", 0, 0, 0, "\x1b[H"},
		{ecmaCup + "$<5>", 3600, 0, 0, "\x1b[1;1H\x00\x00"},
		{`cup=\E[%p1%d;%p2%dH`, 0, 1, 1, "\x1b[1;1H"},
	} {
		var out terminfo.Output
		cup := catalog(t, c.fields, c.baud).Numeric("cup", 2)
		if cup.Send2(&out, c.y, c.x); string(out.Bytes) != c.want || cup.Cost2(c.y, c.x) != len(c.want) {
			t.Errorf("%+v: sent %q at a cost of %d", c, out.Bytes, cup.Cost2(c.y, c.x))
		}
	}
}

func TestWhatCannotBeSentCostsInfinity(t *testing.T) {
	c := catalog(t, `cup=\EY%p1%c%p2%c, smir=i`, 0)
	cup, el := c.Numeric("cup", 2), c.Find("el")
	smir, _ := c.Both("smir", "rmir")
	for name, cost := range map[string]int{"an LF": cup.Cost2(3, '\n'), "a missing one": el.Cost(1), "half a pair": smir.Cost(1)} {
		if cost != Infinity {
			t.Errorf("%s costs %d", name, cost)
		}
	}
}

func TestRepeaterTakesTheCheaperForm(t *testing.T) {
	left := catalog(t, ecmaCup+`, cub1=^H, cub=\E[%p1%dD`, 0).Repeater("cub1", "cub")
	for n, want := range map[int]string{0: "", 3: "\b\b\b", 5: "\x1b[5D"} {
		var out terminfo.Output
		if left.Send(&out, 1, n); string(out.Bytes) != want || left.Cost(1, n) != len(want) {
			t.Errorf("%d times: sent %q at a cost of %d, want %q", n, out.Bytes, left.Cost(1, n), want)
		}
	}
}
