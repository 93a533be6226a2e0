package terminfo

import (
	"errors"
	"strings"
	"testing"
	"time"
)

// survivesEncoding allows only the loss of cancelled flags, which a compiled file does not keep.
func survivesEncoding(t *testing.T, e *Entry) {
	compiled, err := e.Encode()
	if err != nil {
		wantError(t, err, "limit")
		return
	}
	again := must(Decode(compiled))
	if d := differences(valuesOf(t, again), valuesOf(t, e)); d != nil || again.names != e.names {
		t.Errorf("%q: Encode and Decode changed %q", e.names, d)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(must(entryOf("am, cols#80, el=x, ed@, Xf, Xn#1, Xs=y, Xc@,").Encode()))
	f.Add(must(entryOf("colors#70000, cup=%p1%d, Xn#1,").Encode()))
	f.Fuzz(func(t *testing.T, data []byte) {
		e, err := Decode(data)
		if err != nil {
			if !errors.Is(err, ErrCorrupt) {
				t.Error(err)
			}
			return
		}
		survivesEncoding(t, e)
		if source := e.Source(); strings.ContainsAny(source, "\x1b\x00\a") {
			t.Errorf("Source holds controls: %q", source)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, c := range append(likeTic, unlikeTic...) {
		f.Add([]byte("t|test entry," + c.source))
	}
	f.Add([]byte("\xff\xfea\x00,\x00"))
	fuzzSource(f)
}

func FuzzParseTermcap(f *testing.F) {
	for _, c := range append(termcapLikeTic, termcapUnlikeTic...) {
		f.Add([]byte("t|test entry:" + c.source))
	}
	fuzzSource(f)
}

func fuzzSource(f *testing.F) {
	f.Fuzz(func(t *testing.T, source []byte) {
		entries, err := Parse(source)
		if syntax := new(SyntaxError); err != nil && (!errors.As(err, &syntax) || syntax.Line < 1) {
			t.Error(err)
		}
		for _, e := range entries {
			survivesEncoding(t, e)
			again, err := Parse([]byte(e.Source()))
			if err != nil {
				t.Fatalf("%q: %v", e.Source(), err)
			}
			if d := differences(valuesOf(t, again[0]), valuesOf(t, e)); d != nil || again[0].names != e.names {
				t.Errorf("%q reads back changed: %q", e.Source(), d)
			}
		}
	})
}

func FuzzExpand(f *testing.F) {
	f.Add("\x1b[%i%p1%d;%p2%03x$<5*/>", 3, -7, "", uint16(9600))
	f.Add("%?%p1%{8}%<%t%p3%:-9.2s%e%gA%c%p2%PA%;%p3%l%#o$<.5>", 1, 256, "a\x1b$<9>", uint16(0))
	f.Add("%i%d;%10000d$<99999*>", 1<<30, 0, "", uint16(300))
	f.Add("$\x00<0>", 0, 0, "", uint16(300))
	f.Fuzz(func(t *testing.T, text string, a, b int, s string, baud uint16) {
		text = strings.ReplaceAll(text, "\x00", "")
		e, err := entryOf("npc,").With("u0=" + escape(text) + ",")
		if err != nil || text == "" {
			return
		}
		if got := must(e.Expand("u0", a, b, s)); len(got) > 1<<16+len(text)*(11+len(s)) {
			t.Errorf("%d bytes", len(got))
		}
		var o Output
		sequence := NewTerminal(e, int(baud)).Sequence("u0")
		cost := sequence.Cost(a, a, b)
		sequence.Append(&o, a, a, b)
		var waited time.Duration
		for _, p := range o.Pauses {
			waited += p.For
		}
		if cost < len(o.Bytes) || baud == 0 && cost != len(o.Bytes) || waited > 10*time.Second {
			t.Errorf("cost %d for %q and %v", cost, o.Bytes, waited)
		}
		if plain := must(e.Expand("u0", a, b)); !strings.Contains(text, "$<") && plain != string(o.Bytes) {
			t.Errorf("Expand gives %q, Sequence %q", plain, o.Bytes)
		}
	})
}
