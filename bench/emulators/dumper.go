package main

import (
	"fmt"
	"strings"
	"time"
	"unicode"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

// A dumpFormat says how to make an emulator print its screen, and how far to believe the print.
type dumpFormat struct {
	request      string
	attrs        attr.Attr // those that it tells
	omitsSGR     bool      // as xterm does, it may leave out the SGR before a blank, or one that ends all attributes
	paletteAsRGB bool      // it gives colours 16 to 255 by their values
	dropsMarks   bool      // it keeps only the first character of a cluster
	// nested is set if the print is that of the terminal in which the emulator runs, and so may lag.
	nested bool
}

// A dumper is a viewer that asks its emulator for the cells.
type dumper struct {
	format  *dumpFormat
	adapter *adapter
	shown   grid // the last dump
}

func (d *dumper) terminal() *adapter { return d.adapter }

func (d *dumper) stop() { d.adapter.stop() }

func (d *dumper) show(sent string, want grid) (cursor position, fault string, err error) {
	if cursor, err = d.adapter.send(sent); err != nil {
		return cursor, "", err
	}
	before := d.shown
	var at position
	for begun := time.Now(); ; time.Sleep(pollTime) {
		if d.shown, err = d.adapter.dump(d.format.request); err != nil {
			return cursor, "", err
		}
		var differs bool
		if at, differs = d.format.firstDifference(d.shown, want); !differs {
			return cursor, "", nil
		}
		if !d.format.nested || time.Since(begun) > settleTime {
			break
		}
	}
	fault = fmt.Sprintf("cell %v is %v, not %v", at, d.shown[at.y][at.x], want[at.y][at.x])
	if before != nil {
		fault += "\n  was  " + before.rowText(at.y)
	}
	return cursor, fault + "\n  got  " + d.shown.rowText(at.y) + "\n  want " + want.rowText(at.y), nil
}

func (f *dumpFormat) firstDifference(got, want grid) (at position, differs bool) {
	for y, row := range want {
		inDisputed := false
		for x, c := range row {
			if c.text != "" {
				inDisputed = disputed(c.text)
			}
			if !inDisputed && !f.same(got[y][x], c) {
				return position{y, x}, true
			}
		}
	}
	return position{}, false
}

// disputed reports whether terminals disagree about a cluster's width. The library promises only
// that the text around such a one is right.
func disputed(cluster string) bool {
	const firstIndic, lastIndic = 0x900, 0xdff // from Devanagari to Sinhala, whose conjuncts some emulators join
	for i, r := range cluster {
		if r >= firstIndic && r <= lastIndic || unicode.Is(unicode.Khmer, r) || r == '☰' || r == '🫠' {
			return true
		}
		if i > 0 && (!unicode.Is(unicode.Mn, r) || unicode.Is(unicode.Variation_Selector, r)) {
			return true
		}
	}
	return false
}

// composed is for the emulators that keep a letter and its accent as one character.
func composed(text string) string { return strings.ReplaceAll(text, "e\u0301", "é") }

// same reports whether a cell of a dump looks like the one that was drawn, as far as the dump tells.
func (f *dumpFormat) same(got, want cell) bool {
	got.text = strings.TrimSuffix(got.text, "\u200e") // it ends a run of right-to-left text, and shows nothing
	if f.dropsMarks {
		want.text = strings.TrimRightFunc(want.text, unicode.IsMark)
	}
	if got.text != want.text && composed(got.text) != composed(want.text) {
		return false
	}
	styleUnknown := got.unprinted || want.text == "" || f.omitsSGR && got.text == " " && !got.afterSGR
	if styleUnknown {
		return true
	}
	if f.paletteAsRGB {
		want.fg, want.bg = paletteValue(want.fg), paletteValue(want.bg)
	}
	told := f.attrs
	if want.attr&styledUnderlines&^told != 0 {
		want.attr |= attr.Underline // the dump has no other kind
	}
	if want.linked {
		told &^= underlines // xterm.js underlines links
	}
	if f.omitsSGR && (want.attr&told == 0 || want.plainBlank()) {
		told = 0
	}
	if want.plainBlank() {
		return got.attr&told&seenOnBlanks == 0 && got.bg == want.bg
	}
	return (got.attr^want.attr)&told == 0 && got.fg == want.fg && got.bg == want.bg
}

// paletteValue gives colours 16 to 255 their usual values: a cube of 6 by 6 by 6, and then greys.
func paletteValue(c color.Color) color.Color {
	const firstInCube, firstGrey = 16, 232
	n, indexed := c.Index()
	switch {
	case !indexed || n < firstInCube:
		return c
	case n >= firstGrey:
		grey := uint8(8 + 10*(n-firstGrey))
		return color.RGB(grey, grey, grey)
	}
	n -= firstInCube
	levels := [6]uint8{0, 95, 135, 175, 215, 255}
	return color.RGB(levels[n/36], levels[n/6%6], levels[n%6])
}
