package model_test

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/model"
)

// highlights draws the screen with # for each cell that has an attribute or a colour.
func highlights(m *model.Terminal) string {
	var b strings.Builder
	lines, cols := m.Size()
	for i := range lines * cols {
		switch c := m.Cell(i/cols, i%cols); {
		case c.Unknown:
			b.WriteString("¿")
		case c.Pen != model.Pen{}:
			b.WriteString("#")
		default:
			b.WriteString(" ")
		}
		if i%cols == cols-1 && i/cols < lines-1 {
			b.WriteString("\n")
		}
	}
	return trimmedRows(b.String(), "|")
}

func TestHighlightsThatOutliveThePen(t *testing.T) {
	const run = "'a smso 'bc rmso 'd "
	pastRow, byPen := model.Options{Reading: model.PastRow}, model.Options{Reading: model.ByPen}
	for _, tr := range []trial{
		{fields: "xmc#1", words: run, want: " ###||"},
		{fields: "xmc#1", words: run + "cup:0,2 'x", want: " ###||"},
		{fields: "xmc#1", words: run + "cup:0,1 'x", want: "||"},
		{fields: "xmc#1", words: run + "cup:0,4 'x", want: " #####||"},
		{fields: "xmc#1", words: "cup:2,2 rmso cup:0,4 smso", want: "    ##|######|##", options: pastRow},
		{fields: "xmc#0", words: run + "cup:0,3 'x", want: " ##¿¿¿||"},
		{fields: "xhp", words: run + "home 'wxyz", want: " ##||"},
		{fields: "xhp", words: run + "home 'wxyz", want: " ##||", options: byPen},
		{fields: "xhp", words: "setaf:1 'a op home 'b", want: "#||"},
		{fields: "xhp", words: run + "home el 'wxyz", want: "||"},
		{fields: "xhp, xt", words: run + "home el", want: " ##||"},
		{fields: "xhp, xt", words: run + "home dl1", want: "||"},
		{fields: "xt", words: run + "home 'wx", want: "  #||"},
		{fields: "smso=s, rmso=s", words: run + "rmso 'e", want: " ## #||"},
		{fields: "smso=s, rmso=s, xmc#1", words: run + "cup:0,1 'x", want: "    ##||"},
		{fields: "ul, smul@, sgr@", words: "'ab home '_", want: "#||"},
		{fields: "ul, smul@, sgr@", words: "'ab home '_ home 'c", want: "¿||"},
	} {
		tr.readers = onlyTwin
		tr.run(t, func(t *testing.T, m *model.Terminal, err error) {
			if got := highlights(m); err != nil || got != tr.want {
				t.Errorf("got %q, %v, want %q", got, err, tr.want)
			}
		})
	}
}
