//go:build linux

package main

import (
	"github.com/gdamore/tcell/v3"

	"github.com/curses/curses/internal/testing/trace"
)

type tcellLibrary struct {
	scr   tcell.Screen
	typed chan string
}

func openTcell(string) (library, error) {
	scr, err := tcell.NewScreen()
	if err != nil {
		return nil, err
	}
	return startTcell(scr)
}

func startTcell(scr tcell.Screen) (library, error) {
	if err := scr.Init(); err != nil {
		return nil, err
	}
	t := tcellLibrary{scr, make(chan string, waitingKeys)}
	go func() {
		defer close(t.typed)
		for ev := range scr.EventQ() {
			if key, ok := ev.(*tcell.EventKey); ok {
				t.typed <- key.Str()
			}
		}
	}()
	return t, nil
}

func (t tcellLibrary) draw(spans []span, _ int) {
	for _, s := range spans {
		style := tcell.StyleDefault
		if s.fg != trace.Default {
			style = style.Foreground(tcell.PaletteColor(s.fg))
		}
		if s.bg != trace.Default {
			style = style.Background(tcell.PaletteColor(s.bg))
		}
		t.scr.PutStrStyled(s.x, s.y, s.text, style)
	}
}

func (t tcellLibrary) refresh() error      { t.scr.Show(); return nil }
func (t tcellLibrary) keys() <-chan string { return t.typed }
func (t tcellLibrary) close() error        { t.scr.Fini(); return nil }
