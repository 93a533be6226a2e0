package terminfo

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// describe shows a run of pad characters as <count>, and a pause as <duration>.
func describe(o *Output, pad byte) string {
	var b strings.Builder
	run, pauses := 0, o.Pauses
	for i := 0; i <= len(o.Bytes); i++ {
		padding := i < len(o.Bytes) && o.Bytes[i] == pad
		pausing := len(pauses) > 0 && pauses[0].At == i
		if run > 0 && (!padding || pausing) {
			fmt.Fprintf(&b, "<%d>", run)
			run = 0
		}
		for ; len(pauses) > 0 && pauses[0].At == i; pauses = pauses[1:] {
			fmt.Fprintf(&b, "<%v>", pauses[0].For)
		}
		if padding {
			run++
		} else if i < len(o.Bytes) {
			b.WriteByte(o.Bytes[i])
		}
	}
	return b.String()
}

func TestPadding(t *testing.T) {
	for _, c := range []struct {
		fields      string // the last is sent
		baud, lines int
		want        string
		cost        int
	}{
		{"el=a$<100>b", 9600, 1, "a<106>b", 109},
		{"el=a$<0.9>b", 9600, 1, "ab", 3},
		{"el=$<1.59*>", 9000, 10, "<15>", 15},
		{"el=$<.5*>", 9000, 4, "<2>", 2},
		{"el=$<10>", 9000, 4, "<10>", 10},
		{"el=$<10*>", 9000, -1, "", 0},
		{"xon, el=a$<10>", 9000, 1, "a", 11},
		{"xon, el=$<2/*>x$<2*/>", 9000, 3, "<6>x<6>", 13},
		{"pb#9600, el=$<10>", 9000, 1, "", 10},
		{"pb#9000, el=$<10>", 9000, 1, "<10>", 10},
		{"pb#9600, el=$<10/>", 9000, 1, "<10>", 10},
		{"pad=~x, el=$<3>", 9000, 1, "~~~", 3},
		{"npc, el=a$<10>b", 9000, 1, "a<10ms>b", 12},
		{"npc, xon, el=a$<10>b", 9000, 1, "ab", 12},
		{"el=a$<10>b", 0, 1, "ab", 2},
		{"el=a$<10/>b", 0, 1, "a<10ms>b", 13},
		{"xon, pb#9600, el=a$<50>b$<1.5*/>", 0, 4, "ab<6ms>", 9},
		{"xon, bel=a$<10>", 9000, 1, "a<10>", 11},
		{"xon, flash=a$<100>b", 0, 1, "a<100ms>b", 109},
		{"el=$<b>$<>$<-5>$<5x>$<5", 9000, 1, "$<b>$<>$<-5>$<5x>$<5", 20},
		{"el=$$<10>", 9000, 1, "$<10>", 11},
		{"el=$<99999999999999999999*>x$<9>", 9000, 1 << 30, "<10000>x", 10001},
		{"el=$<1000>", 900_000, 1, "<1s>", 100_000},
	} {
		name, _, _ := strings.Cut(c.fields[strings.LastIndex(c.fields, " ")+1:], "=")
		s := NewTerminal(entryOf(c.fields), c.baud).Sequence(name)
		var o Output
		s.Append(&o, c.lines)
		if got, cost := describe(&o, 0), s.Cost(c.lines); got != c.want || cost != c.cost {
			t.Errorf("%s at %d: got %q costing %d, want %q costing %d", c.fields, c.baud, got, cost, c.want, c.cost)
		}
	}
}

func sent(t *Terminal, name string, args ...any) string {
	var o Output
	if err := t.Append(&o, name, args...); err != nil {
		return err.Error()
	}
	return describe(&o, 0)
}

func TestStaticVariablesBelongToOneTerminal(t *testing.T) {
	e := entryOf(`u0=%gA%{1}%+%PA%gA%d,`)
	a, b := NewTerminal(e, 0), NewTerminal(e, 0)
	got := sent(a, "u0") + sent(a, "u0") + sent(b, "u0")
	a.Sequence("u0").Cost(1)
	if got += sent(a, "u0"); got != "1213" {
		t.Errorf("got %s", got)
	}
}

func TestPercentWithoutArguments(t *testing.T) {
	for text, want := range map[string]string{
		"E%": "E%", "E%G": "E%G", "E%!1": "E%!1", "E%?": "E%?", "E[32%{": "E[32%{", "E%'E(": "E%'E(", "E%d$<1>": "E%d<1>",
		"E%%": "E%", "E%{0}%PA": "E", "%?%gA%ta%eb%;": "b", "%p1%d": "0",
	} {
		terminal := NewTerminal(entryOf("u0="+text+","), 9000)
		var o Output
		terminal.Sequence("u0").Append(&o, 1)
		if got := sent(terminal, "u0"); got != want || describe(&o, 0) != want {
			t.Errorf("%s: got %q and %q, want %q", text, got, o.Bytes, want)
		}
	}
	if got := sent(NewTerminal(entryOf("tsl=E%dH,"), 0), "tsl", 4); got != "E4H" {
		t.Errorf("termcap's style with an argument: got %q", got)
	}
}

func TestArgumentsStayText(t *testing.T) {
	terminal := NewTerminal(entryOf(`u0=[%p1%s^G, u1=%p1%l%d"%?%p2%t%p1%s%e-%;"p, u2=%p1%c<5>%p2%c$<5>,`), 9000)
	for _, c := range []struct {
		name string
		args []any
		want string
	}{
		{"u0", []any{"a\a\x1b\\\x18\x7f\x00b"}, "[a\\b\a"},
		{"u0", []any{"\u009c\x9c\xc2\x01\x9cé\xe9“"}, "[\xc2é\xe9“\a"},
		{"u0", []any{"$<100/>%d"}, "[$<100/>%d\a"},
		{"u1", []any{`a"pb`, 1}, `3"apb"p`},
		{"u2", []any{'$', '$'}, "$<5>$<5>"},
	} {
		if got := sent(terminal, c.name, c.args...); got != c.want {
			t.Errorf("%s of %q: got %q, want %q", c.name, c.args, got, c.want)
		}
	}
	if err := terminal.Append(new(Output), "el"); !errors.Is(err, ErrNotFound) || terminal.Sequence("el") != nil {
		t.Errorf("an absent capability gives %v", err)
	}
}

func TestSequenceDoesNotAllocate(t *testing.T) {
	terminal := NewTerminal(entryOf(`cup=\E[%i%p1%d;%p2%03x%p1%#o$<5*>,`), 9600)
	o := Output{Bytes: make([]byte, 0, 100)}
	if n := testing.AllocsPerRun(100, func() {
		o.Bytes = o.Bytes[:0]
		terminal.Sequence("cup").Append(&o, 2, 23, 79)
		terminal.Sequence("cup").Cost(2, 23, 79)
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// A recorder takes at most limit bytes in one Write.
type recorder struct {
	writes []string
	limit  int
}

func (r *recorder) Write(p []byte) (int, error) {
	n := min(len(p), r.limit)
	r.writes = append(r.writes, string(p[:n]))
	return n, nil
}

func TestWriteTo(t *testing.T) {
	for _, c := range []struct {
		bytes  string
		pauses []int
		want   []string
		err    error
	}{
		{"", nil, nil, nil},
		{"abc", nil, []string{"abc"}, nil},
		{"abc", []int{0, 1, 1, 3}, []string{"a", "bc"}, nil},
		{"abc", []int{2, -1, 9}, []string{"ab", "c"}, nil},
		{"abcdef", []int{5}, []string{"abcd"}, io.ErrShortWrite},
	} {
		o, w := Output{Bytes: []byte(c.bytes)}, recorder{limit: 4}
		for _, at := range c.pauses {
			o.Pauses = append(o.Pauses, Pause{At: at, For: time.Microsecond})
		}
		n, err := o.WriteTo(&w)
		if !slices.Equal(w.writes, c.want) || !errors.Is(err, c.err) || int(n) != len(strings.Join(c.want, "")) {
			t.Errorf("%q %v: got %q, %d, %v", c.bytes, c.pauses, w.writes, n, err)
		}
		if len(o.Bytes)+len(o.Pauses) != 0 || cap(o.Bytes) < len(c.bytes) {
			t.Errorf("%q: left as %v", c.bytes, o)
		}
	}
}

func TestWriteToWaits(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // whose clock is not the real one
		start := time.Now()
		o := Output{Bytes: []byte("ab"), Pauses: []Pause{{1, time.Second}, {2, time.Minute}}}
		if must(o.WriteTo(io.Discard)); time.Since(start) != time.Minute+time.Second {
			t.Errorf("waited %v", time.Since(start))
		}
	})
}
