package main

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// paint returns bytes that clear the screen and draw every cell, in the plainest way that is right.
func paint(g grid) string {
	var p painter
	p.WriteString("\x1b[m\x1b[H\x1b[J")
	for y, row := range g {
		last := len(row) - 1
		// A combining mark in the last column makes urxvt wrap, which on the bottom row scrolls the screen.
		// So that cell is typed a column early, and pushed into place.
		if y == len(g)-1 && last > 0 && utf8.RuneCountInString(row[last].text) > 1 {
			p.moveTo(y, last-1)
			p.put(row[last])
			p.moveTo(y, last-1)
			p.WriteString("\x1b[@")
			row = row[:last]
		}
		for x, c := range row {
			if c.text == "" {
				continue
			}
			if x == 0 || len(row[x-1].text) != 1 { // only ASCII is trusted to move the cursor one column
				p.moveTo(y, x)
			}
			p.put(c)
		}
	}
	return p.String()
}

type painter struct {
	strings.Builder
	pen pen
}

func (p *painter) moveTo(y, x int) { fmt.Fprintf(p, "\x1b[%d;%dH", y+1, x+1) }

func (p *painter) put(c cell) {
	if c.pen != p.pen {
		p.pen = c.pen
		p.WriteString(c.sgr())
	}
	p.WriteString(c.text)
}
