package optimize_test

import (
	"testing"

	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/window"
)

// These entries wrap at once and do not list rmam, so the bottom-right character cannot simply be typed.
func TestCornerIsDrawnWhereItCannotBeTyped(t *testing.T) {
	const wrapsAtOnce = "xenl@, rmam@, "
	for _, c := range []struct {
		name, entry, fields string
		twin                bool
		above, bottom       string
	}{
		{"under a cluster that may wrap", "xterm-256color", "ich@, smir@, ech@", false, "abcd👍🏽", "uvwxyz"},
		{"beside a disputed cluster", "xterm-256color", "ech@", false, "abcd👍🏽", "uvw👍🏽z"},
		{"under wide text, without dl", "ansi", "ich@, dl@, dl1@, ech@", false, "世界", "uvwxyz"},
		{"with csr but no cup", "vt220", "ich@, smir@, cup@, il@, il1@", true, "", "uvwxyz"},
	} {
		t.Run(c.name, func(t *testing.T) {
			e := load(t, c.entry, wrapsAtOnce+c.fields)
			var err error
			if c.twin { // the model reads no entry without cup as it is
				if e, err = model.Twin(e, 0); err != nil {
					t.Fatal(err)
				}
			}
			terminal, err := model.New(e, 3, 6, model.Options{})
			if err != nil {
				t.Fatal(err)
			}
			p := newPlayer(t, e, 3, 6)
			root := p.stack.Root()
			root.At(1, 0)
			root.PrintAt(1, 0, window.Style{}, c.above)
			for _, bottom := range []string{c.bottom[:len(c.bottom)-1], c.bottom} {
				root.PrintAt(2, 0, window.Style{}, bottom)
				sent := p.update()
				if _, err = terminal.Write(sent); err == nil {
					err = terminal.Compare(p.stack.Compose(), p.engine.Colors())
				}
				if err != nil {
					t.Fatalf("after %q: %v", sent, err)
				}
			}
		})
	}
}
