package main

import (
	"regexp"
	"strings"

	"github.com/curses/curses/input"
	"github.com/curses/curses/window"
)

// escapes matches colours and links, which can stand in the middle of the words that the user sees.
var escapes = regexp.MustCompile(`\x1b\[[0-?]*[@-~]|\x1b\][^\a\x1b]*(\a|\x1b\\)`)

// A search is the text that the user looks for.
type search struct {
	input  window.LineInput
	typing bool
	found  int // the line last found, counted from 1; 0 for none
}

func (p *pager) typeSearch(ev input.Event) {
	switch ev.Key {
	case input.KEY_ENTER:
		p.search.typing = false
		p.findNext()
	case input.KEY_ESC:
		p.search = search{}
	default:
		p.search.input.Handle(ev)
	}
}

// findNext scrolls to the next line that holds the text. It starts after the line last found if
// that is in view, and otherwise at the top of the screen.
func (p *pager) findNext() {
	start, text := p.top, p.search.input.Text()
	if lines, _ := p.scr.Root().Size(); p.search.found < p.top+lines {
		start = max(start, p.search.found)
	}
	for i := start; i < p.doc.lineCount() && text != ""; i++ {
		line := p.doc.line(i)
		if strings.Contains(line, "\x1b") {
			line = escapes.ReplaceAllString(line, "")
		}
		if strings.Contains(line, text) {
			p.top, p.search.found = i, i+1
			return
		}
	}
	p.message = "Not found"
}
