package model_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/window"
)

func inColors(a attr.Attr, fg, bg color.Color) window.Style {
	return window.Style{Attr: a, Pair: color.NewPair(fg, bg)}
}

var (
	red      = inColors(0, color.Red, color.Default)
	onRed    = inColors(0, color.Default, color.Red)
	orange   = inColors(0, color.Index(208), color.Default)
	bold     = window.Style{Attr: attr.Bold}
	inASCII  = model.Options{Encoding: model.ASCII}
	toCorner = "\n\n     z"
)

var comparisons = []struct {
	trial
	text  string
	style window.Style
}{
	{trial{words: "'a"}, "a", window.Style{}},
	{trial{words: "'b", want: "wrong text at (0, 0)"}, "a", window.Style{}},
	{trial{words: "rev ech:1", want: "wrong text"}, "", window.Style{}},
	{trial{words: "bold 'a"}, "a", bold},
	{trial{words: "'a", want: "wrong attributes"}, "a", bold},
	{trial{words: "bold 'a", want: "wrong attributes"}, "a", window.Style{}},
	{trial{fields: "bold@, sgr@", words: "'a"}, "a", bold},
	{trial{words: "smso 'a"}, "a", window.Style{Attr: attr.Reverse}},
	{trial{words: "setaf:1 'a"}, "a", red},
	{trial{words: "setaf:2 'a", want: "wrong colours"}, "a", red},
	{trial{words: "setaf:1 bold '␣"}, "", window.Style{}},
	{trial{words: "smul '␣", want: "wrong attributes"}, "", window.Style{}},
	{trial{words: "setab:1 ech:1"}, " ", onRed},
	{trial{words: "", want: "wrong colours"}, " ", onRed},
	{trial{words: "setaf:3 'ab"}, "ab", orange},
	{trial{words: "setaf:3 'a setaf:1 'b", want: "wrong colours at (0, 1)"}, "ab", orange},
	{trial{words: "'a", want: "wrong colours"}, "a", orange},
	{trial{fields: "ncv#32", words: "setaf:1 'a"}, "a", inColors(attr.Bold, color.Red, color.Default)},
	{trial{fields: "ncv#5", words: "setaf:4 setab:1 'a"}, "a", inColors(attr.Reverse, color.Red, color.Blue)},
	{trial{fields: "XT", words: "'a", want: "wrong link", readers: onlyECMA}, "a", window.Style{Link: "b"}},
	{trial{fields: "hz", words: "'`"}, "~", window.Style{}},
	{trial{words: "enacs smacs 'q rmacs '+??", options: inASCII}, "━┌世", window.Style{}},
	{trial{words: "'-", want: "wrong text", options: inASCII}, "─", window.Style{}},
	{trial{words: "'👍🏽 cup:0,2 'a␣", options: model.Options{SumWidths: true}}, "👍🏽a", window.Style{}},
	{trial{words: "'👍🏽", want: "wrong text at (0, 2)", options: model.Options{SumWidths: true}}, "👍🏽", window.Style{}},
	{trial{fields: "rmam@, ich@, smir@, il@, il1@, ri@, rin@"}, toCorner, window.Style{}},
	{trial{fields: "rmam@, smir@", want: "wrong text at (2, 5)"}, toCorner, window.Style{}},
}

func TestCompare(t *testing.T) {
	for _, c := range comparisons {
		stack := window.NewStack(3, 6, window.Options{})
		stack.Root().SetStyle(c.style)
		stack.Root().Print(c.text)
		stack.Root().At(0, 0)
		c.words += " home"
		c.run(t, func(t *testing.T, m *model.Terminal, err error) {
			got := m.Compare(stack.Compose(), 8)
			if err != nil || (got == nil) != (c.want == "") || !strings.Contains(fmt.Sprint(got), c.want) {
				t.Errorf("Write: %v; Compare: %v; want %q", err, got, c.want)
			}
		})
	}
}

func TestCompareJudgesTheCursor(t *testing.T) {
	blank := window.NewStack(3, 6, window.Options{}).Compose()
	for _, words := range []string{"cuf1", "csr:0,2"} {
		trial{words: words}.run(t, func(t *testing.T, m *model.Terminal, _ error) {
			if err := m.Compare(blank, 8); !strings.Contains(fmt.Sprint(err), "the cursor is at") {
				t.Errorf("got %v, want an error about the cursor", err)
			}
		})
	}
}
