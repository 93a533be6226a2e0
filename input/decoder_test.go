package input

import (
	"bytes"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestPending(t *testing.T) {
	e := entryOf(t, `kf1=\E[7, kf2=\E[77~, kf3=\E[8~, khome=~^R,`)
	for want, inputs := range map[time.Duration][]string{
		0:            {"\x1b", "\x1b\x1b", "\x1b[", "\x1bO", "\x1b]", "\x1bPls", "\x1b[7", "\x1b[77", "~"},
		sequenceWait: {"\x1b[1", "\x1b[8", "\x1b[<0;1", "\x1b[M ", "\x1b\x1b[1;", "\x1b]11;", "\xe4\xb8", "\x1b\xc3", "\x1b[" + strings.Repeat("1", 2*maxSequence)},
		pasteWait:    {"\x1b[200~", "\x1b[200~a\x1b"},
	} {
		for _, in := range inputs {
			d := NewDecoder(e, Options{})
			d.Decode(nil, []byte(in))
			if wait, ok := d.Pending(); !ok || wait != want {
				t.Errorf("%.20q: Pending() = %v, %v, want %v, true", in, wait, ok, want)
			}
			d.Flush(nil)
			if got := decode(d, "q"); !slices.Equal(got, keys('q')) {
				t.Errorf("%.20q: after Flush, q is %v", in, show(got))
			}
		}
	}
}

func TestWholeEventsDoNotWait(t *testing.T) {
	d := NewDecoder(load(t, "xterm-256color"), Options{})
	for _, in := range []string{"a", "é", "\x7f", "\x1ba", "\x1bOA", "\x1b[A", "\x1b[3$", "\x1b[27u", "\x1b[M !!", "\x1b]1;\a", bracket("a")} {
		got := d.Decode(nil, []byte(in))
		if _, pending := d.Pending(); len(got) != 1 || pending {
			t.Errorf("%q: got %v, pending %v", in, show(got), pending)
		}
	}
}

func TestOverlongSequenceIsOneEvent(t *testing.T) {
	d := NewDecoder(entryOf(t, ""), Options{})
	for _, c := range [][2]string{{"\x1b[", "m"}, {"\x1b]52;", "\a"}, {"\x1bP", "\x1b\\"}, {"\x1b[", ""}, {"\x1b_", ""}} {
		for _, n := range []int{-6, -5, -4, -3, -2, -1, 0, 1, 5000} {
			in := c[0] + strings.Repeat("1", maxSequence+n) + c[1] + "\x1b[A"
			if c[1] == "" && n < 0 {
				continue // short and broken off, so perhaps typed
			}
			for _, reads := range [][]string{{in}, strings.Split(in, "")} {
				got := decode(d, reads...)
				if len(got) != 2 || got[0].Key != KEY_UNKNOWN || len(got[0].Text) > maxSequence || got[1].Key != KEY_UP {
					t.Errorf("%q %+d in %d reads: got %.5v", c, n, len(reads), show(got))
				}
			}
		}
	}
}

func liveHeap() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestEndlessInputCostsBoundedMemory(t *testing.T) {
	const small = 64 << 10
	digits, noise := bytes.Repeat([]byte("1"), 1<<20), make([]byte, 64<<10)
	if _, err := rand.NewChaCha8([32]byte{1}).Read(noise); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		start string
		chunk []byte
		limit int
	}{
		{"\x1b[", digits, small}, {"\x1b]", digits, small}, {"", noise, small}, {"\x1b[200~", digits, 2 * maxPaste},
	} {
		d := NewDecoder(entryOf(t, ""), Options{})
		before := liveHeap()
		d.Decode(nil, []byte(c.start))
		for range 24 {
			d.Decode(nil, c.chunk)
		}
		during := liveHeap() - before
		d.Flush(nil)
		if after := liveHeap() - before; during > c.limit || after > small {
			t.Errorf("%q: holds %d bytes, and %d after Flush", c.start, during, after)
		}
		if got := decode(d, "q"); !slices.Equal(got, keys('q')) {
			t.Errorf("%q: afterwards q is %v", c.start, show(got))
		}
	}
}

func TestDecoderIsSmall(t *testing.T) {
	e, decoders := load(t, "xterm-256color"), make([]*Decoder, 200)
	before := liveHeap()
	for i := range decoders {
		decoders[i] = NewDecoder(e, Options{})
	}
	each := (liveHeap() - before) / len(decoders)
	runtime.KeepAlive(decoders)
	runtime.KeepAlive(e)
	if t.Logf("%d bytes each", each); each > 4<<10 {
		t.Error("a decoder for xterm takes over 4 KB")
	}
}

func TestKeysAndReportsDoNotAllocate(t *testing.T) {
	d, in := NewDecoder(load(t, "xterm-256color"), Options{}), []byte("aé\x1bx\x1bOA\x1b[3;5~\x1b[97;5u\x1b[<35;10;10M")
	var events []Event
	if n := testing.AllocsPerRun(10, func() { events = d.Decode(events[:0], in) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkNewDecoder(b *testing.B) {
	e := load(b, "xterm-256color")
	b.ReportAllocs()
	for b.Loop() {
		NewDecoder(e, Options{})
	}
}

func BenchmarkDecode(b *testing.B) {
	for _, c := range [][2]string{
		{"text", strings.Repeat("plain text, é世\r", 200)},
		{"keys", strings.Repeat("\x1bOA\x1b[1;5C\x1b[6~\x1b[97;5u", 200)},
		{"mouse", strings.Repeat("\x1b[<35;120;40M", 300)},
		{"paste", bracket(strings.Repeat("a line of pasted text\r", 100_000))},
	} {
		b.Run(c[0], func(b *testing.B) {
			d, in := NewDecoder(load(b, "xterm-256color"), Options{}), []byte(c[1])
			var events []Event
			b.SetBytes(int64(len(in)))
			b.ReportAllocs()
			for b.Loop() {
				events = d.Decode(events[:0], in)
			}
		})
	}
}
