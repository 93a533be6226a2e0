//go:build linux

package main

import (
	"fmt"

	"github.com/curses/curses/internal/testing/trace"
	"github.com/curses/curses/screen"
)

type curses struct {
	scr     *screen.Screen
	typed   chan string
	inline  bool
	printed int // lines of scrollback
}

func ownTerminal(adaptive bool) screen.Config { return screen.Config{Adaptive: adaptive} }

func openCurses(cfg screen.Config, load string) (library, error) {
	scr, err := screen.New(cfg)
	if err != nil {
		return nil, err
	}
	c := &curses{scr: scr, typed: make(chan string, waitingKeys), inline: load == inlineLoad}
	if c.inline {
		scr.SetInline(1)
	}
	go func() {
		defer close(c.typed)
		for ev := range scr.Events() {
			c.typed <- ev.Key.String()
		}
	}()
	return c, nil
}

func (c *curses) draw(spans []span, frame int) {
	for ; c.inline && c.printed < frame*10; c.printed++ {
		ink, head, text := logLine(c.printed)
		fmt.Fprintf(c.scr.Scrollback(), "\x1b[3%dm%s\x1b[m%s\n", ink, head, text)
	}
	for _, s := range spans {
		c.scr.Root().PrintAt(s.y, s.x, trace.Style{FG: s.fg, BG: s.bg}.ForWindow(), s.text)
	}
}

func (c *curses) refresh() error      { return c.scr.Refresh() }
func (c *curses) keys() <-chan string { return c.typed }
func (c *curses) close() error        { return c.scr.Close() }
