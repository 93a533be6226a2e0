package motion

import (
	"testing"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/optimize/internal/capability"
	"github.com/curses/curses/terminfo"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestEveryMoveArrivesAtItsPrice(t *testing.T) {
	const lines, cols = 4, 20
	for _, fields := range []string{"am", "hpa@, vpa@, cuf@, cub@", "cub@, cub1@, hpa@", "cuu@, cuu1@, vpa@"} {
		for _, verbatim := range []bool{false, true} {
			e := must(must(terminfo.Load("xterm-256color")).With(fields))
			terminal := must(model.New(e, lines, cols, model.Options{CRLF: !verbatim}))
			m := New(capability.NewCatalog(terminfo.NewTerminal(e, 0), dialect.Limits{}, verbatim), true)
			m.Resize(lines, cols)
			for i := range lines * cols * lines * cols {
				for _, n := range [...]int{i / (lines * cols), i % (lines * cols)} {
					var out terminfo.Output
					from, to := m.At, Position{n / cols, n % cols}
					m.Move(&out, to, nil)
					_, err := terminal.Write(out.Bytes)
					y, x, _ := terminal.Cursor()
					if cost := m.Cost(from, to); err != nil || (Position{y, x}) != to || cost != len(out.Bytes) || cost > m.Estimate(from, to) {
						t.Fatalf("%s, from %v to %v: %q, priced at %d, leads to (%d, %d): %v", fields, from, to, out.Bytes, cost, y, x, err)
					}
				}
			}
		}
	}
}
