package screentest_test

import (
	"context"
	"testing"

	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/screen/screentest"
)

// counter is the program under test. It takes a screen, which main would get from screen.Init.
func counter(scr *screen.Screen) error {
	for n := 0; ; n++ {
		scr.Root().Box()
		scr.Root().At(1, 1).Printf("%d keys", n)
		if err := scr.Refresh(); err != nil {
			return err
		}
		if ev, err := scr.ReadEvent(context.Background()); err != nil || ev.Key == 'q' {
			return err
		}
	}
}

func TestCounter(t *testing.T) {
	term := screentest.New(t, screen.Config{Lines: 3, Cols: 10})
	wait := term.Run(counter)
	term.Press(input.KEY_UP, 'x')
	term.Expect(
		"┌────────┐",
		"│2 keys  │",
		"└────────┘",
	)
	term.Press('q')
	if err := wait(); err != nil {
		t.Error(err)
	}
}

func Example() {
	var t *testing.T // that of the test
	term := screentest.New(t, screen.Config{Lines: 3, Cols: 10})
	term.Run(counter)
	term.Type("abc")
	term.ExpectText("3 keys")
	term.ExpectCursor(1, 7)
}
