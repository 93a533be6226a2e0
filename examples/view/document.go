package main

import (
	"errors"
	"io"
	"strings"
)

// A document is the text that has arrived so far, in lines.
type document struct {
	decoder decoder
	text    strings.Builder // the lines without their ends
	starts  []int           // where in text each line starts
	midLine bool            // the last line has not ended
	afterCR bool
	binary  bool
	err     error // why reading ended
}

func (d *document) add(c chunk) {
	d.err = c.err
	for r := range d.decoder.runes(c.data, c.err != nil) {
		endsCRLF := d.afterCR && r == '\n'
		if d.afterCR = r == '\r'; endsCRLF {
			continue
		}
		if !d.midLine {
			d.starts = append(d.starts, d.text.Len())
		}
		if d.midLine = r != '\n' && r != '\r'; d.midLine {
			d.text.WriteRune(r)
		}
		d.binary = d.binary || r == 0
	}
}

func (d *document) lineCount() int { return len(d.starts) }

func (d *document) line(i int) string {
	if i+1 == len(d.starts) {
		return d.text.String()[d.starts[i]:]
	}
	return d.text.String()[d.starts[i]:d.starts[i+1]]
}

// remarks tells whether more may come, and how the bytes were understood.
func (d *document) remarks() (text string) {
	if d.err == nil {
		text = " so far"
	} else if !errors.Is(d.err, io.EOF) {
		text = ", then: " + d.err.Error()
	}
	if d.binary {
		text += " (binary)"
	} else if d.decoder.guessed {
		text += " (not UTF-8: read as Windows-1252)"
	}
	return text
}
