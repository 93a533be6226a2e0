package input

import (
	"slices"
	"strings"
	"testing"
)

// stalled decodes start, gives up on it, and returns the events of rest: read whole, and a byte at a time.
func stalled(t *testing.T, start, rest string) []Event {
	t.Helper()
	var results [2][]Event
	for i, reads := range [][]string{{rest}, cut(rest, slices.Repeat([]byte{1}, len(rest)))} {
		d := NewDecoder(load(t, "xterm-256color"), Options{})
		decode(d, start)
		results[i] = decode(d, reads...)
	}
	if !slices.Equal(results[0], results[1]) {
		t.Errorf("%q, %q: got %v, but bytewise %v", start, rest, show(results[0]), show(results[1]))
	}
	return results[0]
}

func TestTheRestOfAStalledSequenceIsNotText(t *testing.T) {
	for _, in := range []string{
		"\x1b[<35;20;5M", "\x1b[<0;1;1m", "\x1b[M !!", "\x1b[1;5A", "\x1b[3~", "\x1b[97;5u", "\x1b[27;5;13~",
		"\x1b[?62;4c", "\x1b[12;40R", "\x1b]11;rgb:00/00/00\a", "\x1bP>|XTerm(379)\x1b\\", "\x1bP>|term\x1b\\", "世",
	} {
		want := decode(NewDecoder(load(t, "xterm-256color"), Options{}), in+"q")
		for at := 1; at < len(in); at++ {
			if strings.HasPrefix(in[at:], "\x1b") {
				continue // the terminator alone is Alt and a backslash
			}
			if got := stalled(t, in[:at], in[at:]+"q"); !slices.Equal(got, want) {
				t.Errorf("%q, %q: got %v, want %v", in[:at], in[at:], show(got), show(want))
			}
		}
	}
	for rest, want := range (cases{
		"OA":                  keys(KEY_UP),
		"[B\x1b[B":            keys(KEY_DOWN, KEY_DOWN),
		"[I":                  keys(KEY_FOCUS_IN),
		"[200~:q!\r\x1b[201~": pasted(":q!\n"),
		"[<0;1;1M[<0;1;1M":    slices.Concat(mouse(Mouse{Action: Press, Button: 1}), typed("[<0;1;1M")),
		"\x1b[A[A":            keys(KEY_UP, '[', 'A'),
	}) {
		for _, start := range []string{"\x1b", "\x1b\x1b"} {
			if got := stalled(t, start, rest); !slices.Equal(got, want) {
				t.Errorf("%q, %q: got %v, want %v", start, rest, show(got), show(want))
			}
		}
	}
}

func TestTextAfterEscStaysText(t *testing.T) {
	for start, texts := range map[string][]string{
		"\x1b": {
			"[", "O", "P", "]", "x", "[[", "[1]", "[a]", "[a", "[<3", "[A]", "[1;2]", "[2nd]", "Open", "OK", "OFF", "Op", "O2k",
			"Print", "]11;", "X1", "[Menu]", "[More text]",
		},
		"\x1b[": {"A", "a", "1", "Apple"},
		"\x1bO": {"A", "q", "Po"},
	} {
		for _, text := range texts {
			if got := stalled(t, start, text); !slices.Equal(got, typed(text)) {
				t.Errorf("%q, %q: got %v", start, text, show(got))
			}
		}
	}
	d := NewDecoder(entryOf(t, ""), Options{})
	got := slices.Concat(decode(d, "\x1b"), decode(d, "["), decode(d, "3"), decode(d, "~"))
	if want := keys(KEY_ESC, '[', '3', '~'); !slices.Equal(got, want) {
		t.Errorf("typed slowly: got %v", show(got))
	}
}
