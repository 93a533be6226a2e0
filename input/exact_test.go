package input

import (
	"encoding/base64"
	"slices"
	"strings"
	"testing"
)

func TestExactKeysKeepTheirBytes(t *testing.T) {
	spelt := func(k Key, text string) []Event { return []Event{{Key: k, Text: text}} }
	want := cases{"\x1b[I": keys(KEY_FOCUS_IN), bracket("a\rb\nc\r\n"): pasted("a\rb\nc\r\n")}
	for text, key := range map[string]Key{
		"\x7f": KEY_BACKSPACE, "\b": KEY_BACKSPACE, "\x1b[127u": KEY_BACKSPACE, "\x1b\r": Alt | KEY_ENTER, "é": 'é', "\x1bOA": KEY_UP,
	} {
		want[text] = spelt(key, text)
	}
	want.check(t, load(t, "xterm-256color"), Options{Exact: true})
	cases{"\x1b[97;1:3u": spelt(Released|'a', "\x1b[97;1:3u")}.check(t, entryOf(t, ""), Options{Exact: true, Releases: true})
}

func TestClipboardAnswers(t *testing.T) {
	copied := func(text string) []Event { return []Event{{Key: KEY_CLIPBOARD, Text: text}} }
	long := strings.Repeat("\x00\xffdata", 300)
	start := "\x1b]52;c;" + base64.StdEncoding.EncodeToString([]byte(long))
	cases{
		"\x1b]52;c;aGk=\a": copied("hi"), "\x1b]52;;aGk=\x1b\\": copied("hi"), "\x1b]52;p;\a": copied(""),
		start + "\a": copied(long), start + "\x1b\\": copied(long),
		"\x1b]52;c;a\a":  unknown("\x1b]52;c;a\a"),
		"\x1b]52;aGk=\a": unknown("\x1b]52;aGk=\a"),
		"\x1b]52;c;aGk=": unknown("\x1b]52;c;aGk="),
		start:            unknown(start[:maxSequence]),
		start + "\r":     append(unknown(start[:maxSequence]), Event{Key: KEY_ENTER, Text: "\r"}),
	}.check(t, entryOf(t, ""), Options{Exact: true})
	cases{"\x1b]52;c;aGk=\a": unknown("\x1b]52;c;aGk=\a")}.check(t, entryOf(t, ""), Options{})

	d := NewDecoder(entryOf(t, ""), Options{Exact: true})
	got := decode(d, start, strings.Repeat("A", 2*maxClipboardAnswer), "\ax")
	if want := append(unknown(start[:maxSequence]), Event{Key: 'x', Text: "x"}); !slices.Equal(got, want) {
		t.Errorf("an answer over the limit gives %.80v", show(got))
	}
}
