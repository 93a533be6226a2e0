package input

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/curses/curses/terminfo"
)

// FuzzDecode holds that the events do not depend on where reads end, that each is well formed, and
// that the decoder recovers. Each byte of splits is the length of one read. A run of digits, put in
// at stretchAt, takes sequences past maxSequence.
func FuzzDecode(f *testing.F) {
	entries := []*terminfo.Entry{
		entryOf(f, ""),
		load(f, "xterm-256color"),
		entryOf(f, `kcuu1=\233A, kf1=\217P, kmous=\233M, kf2=\0;, kf3=\377a, kf4=\303\251x,`),
		entryOf(f, `xsb, kf1=\Ep, kent=\E[, kf5=\E[1~x, khome=~^R, kcub1=^H, kcud1=\n, kf6=\E\E, kf7=\EP,`),
	}
	for i, seed := range []string{
		"aé\x1b\x1b[A\x1bOP\x1b[1;5C\x1b[[A\x1b[3$\x1b", "\x1b[97:65;6:1;65u\x1b[27;5;13~", "\x1b[<0;12;5M\x1b[M !!\x1b[I",
		bracket("a\r\n\xff\x1b[20"), "\x1b]11;rgb:0\x1b\\\x1bP1$r\a\x1b_Gi=", "\x9b200~a\x9b201~\x8fP\x00;~\x12",
	} {
		f.Add([]byte(seed), []byte{1, 2, 0, 3}, uint8(i), uint8(2), uint16(i*maxSequence/4))
	}
	f.Add([]byte("\x1b[97:65;2;65:66u\x1b[1;1:2A\x1b[57441;2u\x1b[97;1:3u"), []byte{3, 1}, uint8(17), uint8(0), uint16(0))
	f.Add([]byte("\x1b]52;c;aGk=\x1b\\\x1b]52;c;\a"), []byte{9, 3}, uint8(64), uint8(7), uint16(maxSequence))
	f.Fuzz(func(t *testing.T, data, splits []byte, setup, stretchAt uint8, stretch uint16) {
		at := min(int(stretchAt), len(data))
		in := string(data[:at]) + strings.Repeat("1", int(stretch)%(2*maxSequence)) + string(data[at:])
		e, o := entries[int(setup)%len(entries)], Options{Meta: setup&4 != 0, Latin1: setup&8 != 0, Releases: setup&16 != 0, Super: setup&32 != 0, Exact: setup&64 != 0}
		// The input comes twice, so that the second time it follows whatever stall the first left.
		one, d := NewDecoder(e, o), NewDecoder(e, o)
		whole := append(decode(one, in), decode(one, in)...)
		if split := append(decode(d, cut(in, splits)...), decode(d, cut(in, splits)...)...); !slices.Equal(split, whole) {
			t.Fatalf("whole: %v\nsplit: %v", show(whole), show(split))
		}
		if len(whole) == 0 && in != "" && !o.Releases || !o.Exact && slices.ContainsFunc(whole, malformed) {
			t.Fatalf("got %v", show(whole))
		}
		_, pending := d.Pending()
		after := d.Decode(nil, []byte("\r\r\rq")) // a stalled X10 report may take three bytes
		if pending || len(after) == 0 || after[len(after)-1].Key != 'q' {
			t.Fatal("no recovery after Flush")
		}
	})
}

func cut(s string, lengths []byte) []string {
	var reads []string
	for _, length := range lengths {
		n := min(int(length), len(s))
		reads, s = append(reads, s[:n]), s[n:]
	}
	return append(reads, s)
}

func malformed(ev Event) bool {
	switch ev.Key {
	case KEY_PASTE:
		return !utf8.ValidString(ev.Text) || strings.Contains(ev.Text, "\r")
	case KEY_UNKNOWN:
		return ev.Text == "" || len(ev.Text) > maxSequence
	case KEY_MOUSE:
		return ev.Mouse.Action == "" || ev.Mouse.Y < 0 || ev.Mouse.X < 0
	case KEY_FOCUS_IN, KEY_FOCUS_OUT:
		return false
	}
	base := ev.Key & KEY_MAX
	_, isCharacter := base.Rune()
	return ev != Event{Key: ev.Key, Repeat: ev.Repeat} || !isCharacter && (base <= KEY_MIN || base >= KEY_MOUSE)
}
