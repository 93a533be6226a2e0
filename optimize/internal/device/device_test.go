package device

import (
	"strings"
	"testing"

	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/testing/model"
	"github.com/curses/curses/optimize/internal/motion"
	"github.com/curses/curses/terminfo"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func rowOf(s string) (row cell.Row) {
	for _, r := range s {
		row = append(row, cell.Cell{Glyph: cell.Glyph(r)})
	}
	return row
}

// Each action starts from the rows abcde, fghij and klmn, and must work with few capabilities as with many.
func TestActionsDoWhatTheySay(t *testing.T) {
	at := motion.Position{Y: 1, X: 1}
	actions := map[string]func(*Device){
		"abcde|f  ij|klmn ": func(d *Device) { d.Erase(at, nil, 2, cell.Blank) },
		"abcde|f    |klmn ": func(d *Device) { d.EraseToEnd(at, nil, cell.Blank) },
		"abcde|     |     ": func(d *Device) { d.EraseBelow(1, cell.Blank) },
		"abcde|fij  |klmn ": func(d *Device) { d.Delete(at, rowOf("fghij"), 2, true) },
		"abcde|f  gh|klmn ": func(d *Device) { d.Insert(at, rowOf("f  gh"), 2) },
		"fghij|     |klmn ": func(d *Device) { d.Scroll(Scroll{Rows: cell.Span{Hi: 2}, N: 1}, cell.Blank) },
		"abcde|     |fghij": func(d *Device) { d.Scroll(Scroll{Rows: cell.Span{Lo: 1, Hi: 3}, N: -1}, cell.Blank) },
		"abcde|fghij|klmno": func(d *Device) { d.TypeEnd(motion.Position{Y: 2, X: 4}, rowOf("klmno"), rowOf("klmn ")) },
	}
	for _, fields := range []string{"xenl@", "xenl@, rmam@, csr@", "xenl@, rmam@, ich@, dch@, il@, il1@"} {
		e := must(must(terminfo.Load("xterm-256color")).With(fields))
		for want, act := range actions {
			var out terminfo.Output
			d := New(terminfo.NewTerminal(e, 0), Options{Verbatim: true})
			d.Resize(3, 5)
			d.SetOutput(&out, new(cell.Frame))
			d.Recover()
			d.Clear()
			for y, text := range [...]string{"abcde", "fghij", "klmn"} {
				d.Move(motion.Position{Y: y})
				d.Type(rowOf(text), len(text))
			}
			act(d)
			d.Move(at)
			terminal := must(model.New(e, 3, 5, model.Options{}))
			_, err := terminal.Write(out.Bytes)
			y, x, _ := terminal.Cursor()
			if got := strings.ReplaceAll(terminal.String(), "\n", "|"); err != nil || got != want || y != at.Y || x != at.X {
				t.Errorf("%s: %q shows %q with the cursor at (%d, %d), want %q: %v", fields, out.Bytes, got, y, x, want, err)
			}
		}
	}
}
