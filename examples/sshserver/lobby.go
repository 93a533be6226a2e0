package main

import (
	"context"
	"sync"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
	"github.com/curses/curses/input"
	"github.com/curses/curses/screen"
	"github.com/curses/curses/window"
)

// A lobby counts the clients. Each draws its own screen in its own goroutine, so a slow one delays no other.
type lobby struct {
	mu      sync.Mutex
	clients int
	changed chan struct{} // closed when the count changes
}

func (l *lobby) add(n int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.changed != nil {
		close(l.changed)
	}
	l.clients, l.changed = l.clients+n, make(chan struct{})
}

func (l *lobby) look() (clients int, changed <-chan struct{}) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.clients, l.changed
}

// visit runs one client's program. The client's terminal is raw, so Ctrl-C comes as a key.
func (l *lobby) visit(scr *screen.Screen, user string) error {
	l.add(1)
	defer l.add(-1)
	scr.SetCursor(screen.CursorHidden)

	// The answers take up to three round trips, so the first frame does not wait for them.
	named := make(chan string, 1)
	go func() {
		features, _ := scr.Probe(context.Background()) // Close ends it if the client never answers
		named <- features.Terminal
	}()
	for lastKey, emulator := "none", ""; ; {
		clients, changed := l.look()
		draw(scr, user, emulator, clients, lastKey)
		if err := scr.Refresh(); err != nil {
			return err
		}
		select {
		case <-changed:
		case emulator = <-named:
		case ev, ok := <-scr.Events():
			if !ok || ev.Key == 'q' || ev.Key == input.Ctrl|'c' {
				return nil
			}
			lastKey = ev.Key.String()
		}
	}
}

func draw(scr *screen.Screen, user, emulator string, clients int, lastKey string) {
	root := scr.Root()
	lines, cols := root.Size()
	root.SetWrap(false)
	root.Erase()
	root.At(2, 3).Printf("terminal  %s, %d by %d  %s", scr.Entry().Name(), lines, cols, emulator)
	root.At(3, 3).Printf("clients   %d", clients)
	root.At(4, 3).Printf("last key  %s", lastKey)
	root.At(6, 3).Print("q leaves")
	root.SetStyle(window.Style{Attr: attr.Bold, Pair: color.NewPair(color.Cyan, color.Default)})
	root.Box()
	root.At(0, 2).Printf(" Hello, %s ", root.Truncate(user, cols/2))
	root.SetStyle(window.Style{})
}
