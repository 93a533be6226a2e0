package acs_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/curses/curses/acs"
	"github.com/curses/curses/terminfo"
)

// manual is the table under Line Graphics in terminfo(5), with the code point that has each glyph's name.
var manual = []struct {
	glyph, unicode rune
	ascii, key     byte
}{
	{acs.RArrow, 0x2192, '>', '+'}, {acs.LArrow, 0x2190, '<', ','}, {acs.UArrow, 0x2191, '^', '-'},
	{acs.DArrow, 0x2193, 'v', '.'}, {acs.Block, 0x2588, '#', '0'}, {acs.Diamond, 0x25c6, '+', '`'},
	{acs.CkBoard, 0x2592, ':', 'a'}, {acs.Degree, 0xb0, '\\', 'f'}, {acs.PlMinus, 0xb1, '#', 'g'},
	{acs.Board, 0x2591, '#', 'h'}, {acs.Lantern, 0x2603, '#', 'i'}, {acs.LRCorner, 0x2518, '+', 'j'},
	{acs.URCorner, 0x2510, '+', 'k'}, {acs.ULCorner, 0x250c, '+', 'l'}, {acs.LLCorner, 0x2514, '+', 'm'},
	{acs.Plus, 0x253c, '+', 'n'}, {acs.S1, 0x23ba, '~', 'o'}, {acs.S3, 0x23bb, '-', 'p'},
	{acs.HLine, 0x2500, '-', 'q'}, {acs.S7, 0x23bc, '-', 'r'}, {acs.S9, 0x23bd, '_', 's'},
	{acs.LTee, 0x251c, '+', 't'}, {acs.RTee, 0x2524, '+', 'u'}, {acs.BTee, 0x2534, '+', 'v'},
	{acs.TTee, 0x252c, '+', 'w'}, {acs.VLine, 0x2502, '|', 'x'}, {acs.LEqual, 0x2264, '<', 'y'},
	{acs.GEqual, 0x2265, '>', 'z'}, {acs.Pi, 0x3c0, '*', '{'}, {acs.NEqual, 0x2260, '!', '|'},
	{acs.Sterling, 0xa3, 'f', '}'}, {acs.Bullet, 0xb7, 'o', '~'},
}

func entry(t *testing.T, fields string) *terminfo.Entry {
	t.Helper()
	entries, err := terminfo.Parse([]byte("probe|glyphs,\n\t" + fields + ",\n"))
	if err != nil {
		t.Fatal(err)
	}
	return entries[0]
}

// shifted returns an entry that draws each glyph with its key plus 128.
func shifted(t *testing.T) *terminfo.Entry {
	var acsc strings.Builder
	for _, g := range manual {
		fmt.Fprintf(&acsc, `\%03o\%03o`, g.key, g.key+128)
	}
	return entry(t, "acsc="+acsc.String())
}

func TestGlyphsMatchTheManual(t *testing.T) {
	e := shifted(t)
	for _, g := range manual {
		ascii, known := acs.ASCII(g.glyph)
		b, listed := acs.Lookup(e, g.glyph)
		if g.glyph != g.unicode || !known || ascii != g.ascii || !listed || b != g.key+128 {
			t.Errorf("%c, which should be %c, is %q in ASCII and has key %q", g.glyph, g.unicode, ascii, b-128)
		}
	}
}

func TestOtherLinesFallBackToThePlainOnes(t *testing.T) {
	e, plain := shifted(t), []rune("─│┌┐└┘├┤┬┴┼")
	for _, set := range []string{"━┃┏┓┗┛┣┫┳┻╋", "═║╔╗╚╝╠╣╦╩╬", "╌╎╭╮╰╯╞╡╤╧╪"} {
		for i, r := range []rune(set) {
			got, _ := acs.Lookup(e, r)
			if want, _ := acs.Lookup(e, plain[i]); got != want {
				t.Errorf("%c is not drawn as %c", r, plain[i])
			}
		}
	}
	for r := rune(0x2500); r < 0x2580; r++ {
		if _, ok := acs.ASCII(r); ok == strings.ContainsRune("╱╲╳", r) {
			t.Errorf("%c has a likeness: %v", r, ok)
		}
	}
}

func TestLookupReadsPairs(t *testing.T) {
	for fields, want := range map[string]byte{"am": 0, "acsc=q": 0, "acsc=xqaa": 0, "acsc=xxqDl": 'D', "acsc=qAqB": 'B'} {
		if got, ok := acs.Lookup(entry(t, fields), acs.HLine); got != want || ok != (want != 0) {
			t.Errorf("%s: got %q, %v; want %q", fields, got, ok, want)
		}
	}
}

func TestOtherRunesAreNoGlyphs(t *testing.T) {
	e := shifted(t)
	for _, r := range []rune{0, 'q', 'é', '世', '\ufffd', -1, 0x110000} {
		_, known := acs.ASCII(r)
		if _, listed := acs.Lookup(e, r); known || listed {
			t.Errorf("%U passes for a glyph", r)
		}
	}
}
