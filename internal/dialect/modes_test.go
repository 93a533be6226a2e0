package dialect_test

import (
	"testing"

	"github.com/curses/curses/internal/dialect"
	"github.com/curses/curses/terminfo"
)

func TestDelaysInListedModesAreNotText(t *testing.T) {
	entries, err := terminfo.Parse([]byte("slow|delays, BE=on$<5>, BD=off$<5/>, Ss=shape%p1%d$<2>, Se=usual$<2>,\n"))
	if err != nil {
		t.Fatal(err)
	}
	if got := dialect.Paste(entries[0]); got != (dialect.Mode{On: "on", Off: "off"}) {
		t.Errorf("Paste: %q", got)
	}
	if got := dialect.CursorShape(entries[0], 3); got != (dialect.Mode{On: "shape3", Off: "usual"}) {
		t.Errorf("CursorShape: %q", got)
	}
}
