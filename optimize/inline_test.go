package optimize_test

// bench/emulators/inline/run shows on the real emulators why these bytes are the right ones.

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/inline"
	"github.com/curses/curses/optimize"
	"github.com/curses/curses/terminfo"
	"github.com/curses/curses/window"
)

// A band is two live lines of 30 columns, on an xterm-256color.
type band struct {
	engine *optimize.Engine
	stack  *window.Stack
	inline.Request
}

func newBand(t *testing.T, env string, cursorX int) *band {
	t.Helper()
	e, err := terminfo.Load("xterm-256color")
	if err != nil {
		t.Fatal(err)
	}
	engine, err := optimize.New(terminfo.NewTerminal(e, 0), optimize.Options{Env: strings.Fields(env)})
	if err != nil {
		t.Fatal(err)
	}
	b := &band{engine, window.NewStack(2, 40, window.Options{}), inline.Request{Lines: 10, Cols: 40}}
	b.stack.Root().Print(strings.Repeat("a", 30) + "\n" + strings.Repeat("b", 30))
	b.stack.Root().At(0, cursorX)
	return b
}

func (b *band) update() string {
	var out terminfo.Output
	b.Place = inline.Update(b.engine, &out, b.stack.Compose(), b.Request).Place
	return string(out.Bytes)
}

func TestABandInsertsNoLinesWhereThatErasesHistory(t *testing.T) {
	for setup, inserts := range map[string]bool{"TERM_PROGRAM=vscode": true, "TERM_PROGRAM=foot": false} {
		b := newBand(t, setup, 0)
		sent := b.update()
		b.History = cell.History{Text: []byte("done"), Runs: []cell.Run{{Size: 4, EndsLine: true}}}
		if sent += b.update(); strings.Contains(sent, "L") != inserts || !strings.Contains(sent, "done") {
			t.Errorf("%s: sent %q", setup, sent)
		}
	}
}

func TestABandIsFoundAfterNarrowing(t *testing.T) {
	const erase = "\x1b[K\x1b[C\x1b[J"
	for _, c := range []struct {
		setup   string
		cursorX int
		want    string // what leads to the first row
	}{
		{"VTE_VERSION=7006", 20, "\r\x1b[A"},
		{"ZELLIJ=0", 20, "\x1b(B\r"},
		{"ZELLIJ=0", 21, "\r\x1b[A"},
		{"NVIM=/run/nvim", 0, "\x1b[18C\u3000\r"},
		{"NVIM=/run/nvim", 18, "\x1b(B\u3000\r"},
		{"NVIM=/run/nvim", 19, "\n\r"},
	} {
		b := newBand(t, c.setup, c.cursorX)
		b.update()
		b.Cols = 20
		b.stack.Resize(2, b.Cols)
		if sent := b.update(); !strings.Contains(sent, c.want+erase) {
			t.Errorf("%s, column %d: sent %q, want %q in it", c.setup, c.cursorX, sent, c.want+erase)
		}
	}
}
