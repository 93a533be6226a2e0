package terminfo

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestExpandArguments(t *testing.T) {
	type index uint8
	e := entryOf(`u0=%p1%d;%p2%d;%p3%d;%p4%s;%p5%d$<5>, u1=%gA%{1}%+%PA%gA%d, u2=%p1%s%p1%s,`)
	if got := must(e.Expand("u0", index(7), true, int64(1<<32-2), "\a")); got != "7;1;-2;\a;0$<5>" {
		t.Errorf("got %q", got)
	}
	if got := must(e.Expand("u1")) + must(e.Expand("u1")); got != "11" {
		t.Errorf("static variables lasted on the entry: %q", got)
	}
	for want, args := range map[string][]any{
		"argument 2 is a float64": {1, 1.5},
		"argument 1 is a <nil>":   {nil},
		"limit is 9":              make([]any, 10),
		"could add more":          {strings.Repeat("x", maxArgumentText/2+1)},
	} {
		_, err := e.Expand("u2", args...)
		wantError(t, err, want)
	}
	if _, err := e.Expand("cup", 1, 2); !errors.Is(err, ErrNotFound) {
		t.Errorf("got %v", err)
	}
}

func TestRandomProgramsAgainstTput(t *testing.T) {
	isolate(t)
	needNcurses64(t)
	pieces := strings.Fields(`%p1 %p2 %p3 %p1 %p2 %p0 %{0} %{3} %{300} %{2147483647} %{-5} %'a' %'%' %ga %Pa %gb %Pb
		%+ %- %* %& %| %^ %= %< %> %A %O %! %~ %{7}%/ %{7}%m %{0}%/ %i %? %t %t %e %; %d %d %c %o %x %X
		%% %z %[ %:+d %-4d %5c %1.2.3d %10001d x ; 0`)
	r := rand.New(rand.NewPCG(3, 4))
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	for range 40 {
		texts := make([]string, 100)
		for i := range texts {
			texts[i] = "%p3%p2%p1"
			for range 1 + r.IntN(25) {
				if texts[i] += pick(pieces...); r.IntN(10) == 0 {
					texts[i] += fmt.Sprint("%", pick("", "", ":-", "#", " ", "0", ":-0", "#0"),
						pick("", "1", "6"), pick("", "", ".", ".0", ".4"), pick("d", "o", "x", "X"))
				}
			}
		}
		compareWithTput(t, texts, [][]int{{0, 1, 2}, {77, 0, 40000}})
	}
}
