package main

import (
	"github.com/curses/curses/input"
	"github.com/curses/curses/window"
)

const (
	leftButton = 1
	wheelLines = 3
)

// A view shows the part of a buffer around its cursor, above a status bar.
type view struct {
	root      *window.Window
	top, left int // the first line and column shown
	goalCol   int // where moves up and down aim, even across shorter lines
}

func (v *view) size() (height, width int) {
	lines, cols := v.root.Size()
	return max(lines-1, 1), cols
}

// navigate moves the cursor as ev asks.
func (v *view) navigate(b *buffer, ev input.Event) {
	height, _ := v.size()
	switch ev.Key {
	case input.KEY_UP:
		v.goTo(b, b.cursor.line-1)
	case input.KEY_DOWN:
		v.goTo(b, b.cursor.line+1)
	case input.KEY_PPAGE:
		v.scroll(b, -height)
	case input.KEY_NPAGE:
		v.scroll(b, height)
	case input.KEY_MOUSE:
		v.point(b, ev.Mouse)
	default:
		b.cursor = destination(b, ev.Key)
		v.goalCol = v.cursorCol(b)
	}
}

// destination returns where a key that goes by the text, not by the screen, leads.
func destination(b *buffer, key input.Key) position {
	switch last := len(b.lines) - 1; key {
	case input.KEY_LEFT:
		return b.before()
	case input.KEY_RIGHT:
		return b.after()
	case input.KEY_HOME:
		return position{b.cursor.line, 0}
	case input.KEY_END:
		return position{b.cursor.line, len(b.lines[b.cursor.line].text)}
	case input.Ctrl | input.KEY_HOME:
		return position{}
	case input.Ctrl | input.KEY_END:
		return position{last, len(b.lines[last].text)}
	}
	return b.cursor
}

func (v *view) point(b *buffer, m input.Mouse) {
	switch height, _ := v.size(); {
	case m.Action == input.Wheel:
		v.scroll(b, m.DY*wheelLines)
	case m.Action == input.Press && m.Button == leftButton && m.Y < height:
		v.goalCol = v.left + m.X
		v.goTo(b, v.top+m.Y)
	}
}

func (v *view) scroll(b *buffer, lines int) {
	v.top += lines
	v.goTo(b, b.cursor.line+lines)
}

func (v *view) goTo(b *buffer, line int) {
	line = clamp(line, 0, len(b.lines)-1)
	b.cursor = position{line, b.lines[line].offsetAt(v.root, v.goalCol)}
}

func (v *view) cursorCol(b *buffer) int {
	return b.lines[b.cursor.line].columnOf(v.root, b.cursor.offset)
}

func clamp(n, low, high int) int { return max(min(n, high), low) }
