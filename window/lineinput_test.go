package window_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/input"
	"github.com/curses/curses/internal/testing/tmuxtest"
	"github.com/curses/curses/window"
)

const ctrl, alt = input.Ctrl, input.Alt

func press(in *window.LineInput, keys ...input.Key) {
	for _, key := range keys {
		in.Handle(input.Event{Key: key})
	}
}

// typed returns an input on which text has been typed, and then the keys.
func typed(text string, keys ...input.Key) *window.LineInput {
	in := new(window.LineInput)
	for _, r := range text {
		press(in, input.Key(r))
	}
	press(in, keys...)
	return in
}

func TestLineInputEditsByCluster(t *testing.T) {
	for _, tc := range []struct {
		in   *window.LineInput
		want string // with a bar at the cursor
	}{
		{typed("ae\u0301", input.KEY_BACKSPACE), "a|"},
		{typed("a👩\u200d💻🇯🇵", input.KEY_LEFT, input.KEY_BACKSPACE), "a|🇯🇵"},
		{typed("क्या आप", input.KEY_HOME, input.KEY_DC), "| आप"},
		{typed("\u0301", input.KEY_HOME, 'e'), "e\u0301|"},
		{typed("🇯x🇵", input.KEY_LEFT, input.KEY_BACKSPACE), "🇯🇵|"},
		{typed("世e\u0301", ctrl|'t'), "e\u0301世|"},
		{typed("cafe\u0301s ok", input.KEY_HOME, ctrl|input.KEY_RIGHT), "cafe\u0301s| ok"},
		{typed("", input.KEY_LEFT, input.KEY_RIGHT, input.KEY_BACKSPACE, input.KEY_DC, ctrl|'t', ctrl|'w', ctrl|'y'), "|"},
	} {
		if press(tc.in, '|'); tc.in.Text() != tc.want {
			t.Errorf("got %+q, want %+q", tc.in.Text(), tc.want)
		}
	}
}

func TestLineInputEditsAsBashDoes(t *testing.T) {
	keys := map[input.Key]string{
		input.KEY_BACKSPACE: "\x7f", alt | input.KEY_BACKSPACE: "\x1b\x7f", alt | 'b': "\x1bb", alt | 'f': "\x1bf", alt | 'd': "\x1bd",
	}
	for _, letter := range "abefhktuwy" {
		keys[ctrl|input.Key(letter)] = string(letter & 0x1f)
	}
	var choices []input.Key
	for key := range keys {
		choices = append(choices, key)
	}
	slices.Sort(choices)
	pane, d := tmuxtest.Shell(t, 150, 200), newDice(1)
	pane.Type(`clear; while IFS= read -rep '> ' line; do echo "=$line="; done` + "\r")
	pane.WaitUntil("the prompt", func(screen string) bool { return strings.HasPrefix(screen, ">") })
	var want []string
	for range 60 {
		// Each line starts with a kill, since bash remembers one from line to line.
		const text = "one two-2  é/世界 x"
		in, stream := typed("k", ctrl|'u'), "k\x15"+text
		for _, r := range text {
			press(in, input.Key(r))
		}
		for range 8 {
			key := pick(d, choices...)
			press(in, key)
			stream += keys[key]
		}
		press(in, '|')
		want = append(want, "="+in.Text()+"=")
		pane.Type(stream + "|\r")
		screen := pane.WaitUntil("an answer and a prompt", func(screen string) bool { return strings.Count(screen, "=\n>") == len(want) })
		if !strings.Contains(screen+"\n", want[len(want)-1]+"\n>\n") {
			t.Fatalf("%q gives %s, and in bash:\n%s", stream, want[len(want)-1], strings.TrimSpace(screen))
		}
	}
}

func TestLineInputTakesPastes(t *testing.T) {
	in := typed("<>", input.KEY_LEFT)
	in.Handle(input.Event{Key: input.KEY_PASTE, Text: "a\nb\tc\x1b\u009b\r\nd\n"})
	if want := "<a b c d>"; in.Text() != want {
		t.Errorf("got %q, want %q", in.Text(), want)
	}
	if in.Handle(input.Event{Key: input.KEY_PASTE, Text: strings.Repeat("x", 1<<20)}) || len(in.Text()) != 9 {
		t.Error("a paste beyond the limit was taken")
	}
}

func TestLineInputLeavesOtherEventsToTheProgram(t *testing.T) {
	for _, key := range []input.Key{input.KEY_ENTER, input.KEY_ESC, input.KEY_TAB, input.KEY_UP, input.KEY_RESIZE, input.KEY_MOUSE, ctrl | 'd', alt | 'x', 0} {
		if in := typed(""); in.Handle(input.Event{Key: key}) || in.Text() != "" {
			t.Errorf("%v was taken", key)
		}
	}
}

func TestLineInputScrollsSideways(t *testing.T) {
	w, in := fill(newStack(2, 7).Root(), '.'), typed("ab世界क्याz")
	for _, step := range []struct {
		keys []input.Key
		want string
		x    int
	}{
		{nil, "..क्याz ", 6},
		{[]input.Key{input.KEY_LEFT, input.KEY_LEFT}, "..क्याz ", 2},
		{[]input.Key{input.KEY_LEFT}, "..界क्या", 2},
		{[]input.Key{input.KEY_HOME}, "..ab世 ", 2},
		{[]input.Key{input.KEY_RIGHT, input.KEY_RIGHT, input.KEY_RIGHT}, "..b世界", 5},
		{[]input.Key{ctrl | 'k'}, "..ab世 ", 6},
		{[]input.Key{ctrl | 'u', '\u200b', '\u0301'}, "..��   ", 4},
	} {
		press(in, step.keys...)
		in.Draw(w.At(0, 2))
		expectLines(t, w, step.want, ".......")
		expectCursor(t, w, 0, step.x)
	}
}

func TestAPasswordGivesNothingAway(t *testing.T) {
	w, in := newStack(1, 6).Root(), typed("世 e\u0301x")
	in.Password = true
	press(in, alt|'b')
	in.Draw(w)
	expectLines(t, w, "****  ")
	expectCursor(t, w, 0, 0)
	press(in, ctrl|'k')
	in.SetText("")
	if press(in, ctrl|'y'); in.Text() != "" {
		t.Errorf("%q came back", in.Text())
	}
}

func TestLineInputDrawsOnlyInItsField(t *testing.T) {
	for seed := range 500 {
		d, in := newDice(seed), new(window.LineInput)
		root := fill(newStack(2, 12).Root(), '.')
		cols := 1 + d.IntN(8)
		field := root.Sub(1, cols, 0, 1)
		field.SetScroll(true)
		for range 20 {
			key := pick(d, input.KEY_PASTE, input.KEY_PASTE, input.KEY_LEFT, input.KEY_LEFT, input.KEY_BACKSPACE, input.KEY_DC, ctrl|'t', alt|'b', ctrl|'w', ctrl|'y')
			in.Handle(input.Event{Key: key, Text: d.text()})
			in.Draw(field.At(0, 0))
			if y, x := field.Cursor(); y != 0 || x < 0 || x >= cols || strings.Count(strings.Join(linesOf(root), ""), ".") != 24-cols {
				t.Fatalf("seed %d: %+q is drawn as %+q, with the cursor at (%d, %d)", seed, in.Text(), linesOf(root), y, x)
			}
		}
	}
}

// The input reads only the text near its cursor. Clusters, from the start of the whole text, is the witness.
func TestALongLineInputMovesAndDrawsByCluster(t *testing.T) {
	for seed := range 30 {
		d, in, w := newDice(seed), new(window.LineInput), newStack(1, 30).Root()
		var text strings.Builder
		for text.Len() < 3000 {
			text.WriteString(strings.Repeat(pick(d, "a", "世", "e\u0301", "🇯🇵", "🇯", "क्या", "👍🏽", "👩\u200d💻", "❤\ufe0f"), 1+d.IntN(pick(d, 3, 200))))
		}
		clusters := slices.Collect(window.Clusters(text.String()))
		in.SetText(text.String())
		for at := len(clusters); at > 0; at-- {
			in.Draw(w.At(0, 0))
			_, x := w.Cursor()
			before, after := w.Sub(1, x, 0, 0).Line(0), w.Sub(1, 30-x, 0, x).Line(0)
			if !strings.HasSuffix(strings.Join(clusters[:at], ""), strings.TrimSpace(before)) || !strings.HasPrefix(strings.Join(clusters[at:], ""), strings.TrimSpace(after)) {
				t.Fatalf("seed %d, cluster %d: %+q and %+q show", seed, at, before, after)
			}
			if press(in, input.KEY_LEFT); d.oneIn(20) {
				press(in, '|', input.KEY_LEFT)
				clusters = slices.Insert(clusters, at-1, "|")
			}
		}
		if in.Text() != strings.Join(clusters, "") {
			t.Fatalf("seed %d: the bars are in the wrong places", seed)
		}
	}
}

func TestACopyOfALineInputKeepsItsText(t *testing.T) {
	in := typed(strings.Repeat("x", 5000))
	saved := *in
	press(in, input.KEY_BACKSPACE, 'y', input.KEY_HOME, 'z')
	if saved.Text() != strings.Repeat("x", 5000) || in.Text() != "z"+strings.Repeat("x", 4999)+"y" {
		t.Errorf("the copy ends in %q, and the input in %q", saved.Text()[4990:], in.Text()[4990:])
	}
}

func TestAClickPlacesTheCursor(t *testing.T) {
	s := newStack(4, 20)
	w := s.NewWindow(2, 9, 1, 3)
	s.NewWindow(1, 1, 2, 7)
	left := func(y, x int) input.Mouse { return input.Mouse{Y: y, X: x, Action: input.Press, Button: 1} }
	for m, want := range map[input.Mouse]string{ // the field has columns 5 to 11 of line 2, and shows half of 世, then "界cde"
		left(2, 5): "ab|世界cde", left(2, 6): "ab世|界cde", left(2, 8): "ab世界|cde", left(2, 10): "ab世界cd|e", left(2, 11): "ab世界cde|",
		left(2, 4): "", left(2, 12): "", left(1, 6): "", left(2, 7): "",
		{Y: 2, X: 6, Action: input.Press, Button: 3}: "", {Y: 2, X: 6, Action: input.Release, Button: 1}: "",
	} {
		in := typed("ab世界cde")
		if in.Click(m) {
			t.Error("an input that was never drawn took a click")
		}
		in.Draw(w.At(1, 2))
		took := in.Click(m)
		if press(in, '|'); took != (want != "") || took && in.Text() != want {
			t.Errorf("%+v gives %v and %q, want %q", m, took, in.Text(), want)
		}
	}
}
