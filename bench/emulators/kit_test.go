package main

import (
	"image"
	imagecolor "image/color"
	"image/draw"
	"slices"
	"strings"
	"testing"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

func TestDumpIsReadCellByCell(t *testing.T) {
	page := "\x1b#5\x1b[0;1;38;5;200;44ma\x1b[0m世\uffffe\u0301\r\n" + "\x1b[0;4:3;91;48:2::1:2:3m\x1b[3Gb\n\f"
	got := parseDump(page, size{2, 4})
	unprinted := cell{text: " ", unprinted: true}
	want := grid{
		{{text: "a", pen: pen{attr: attr.Bold, fg: color.Index(200), bg: color.Blue}, afterSGR: true}, {text: "世"}, {}, {text: "e\u0301"}},
		{unprinted, unprinted, {text: "b", pen: pen{attr: attr.CurlyUnderline, fg: color.Index(9), bg: color.RGB(1, 2, 3)}, afterSGR: true}, unprinted},
	}
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestPenIsSpeltAsXtermDocumentsIt(t *testing.T) {
	for want, p := range map[string]pen{
		"0":                     {},
		"0;1;31;42":             {attr: attr.Bold, fg: color.Red, bg: color.Green},
		"0;107;90":              {fg: color.Index(8), bg: color.Index(15)},
		"0;38;2;1;2;3;48;5;200": {fg: color.RGB(1, 2, 3), bg: color.Index(200)},
		"0;4:3;58;5;1":          {attr: attr.CurlyUnderline, underline: color.Red},
	} {
		if got := p.sgr(); got != "\x1b["+want+"m" {
			t.Errorf("%v is spelt %q, want the parameters %s", p, got, want)
		}
	}
}

func TestOnlyVisibleDifferencesCount(t *testing.T) {
	format := dumpFormat{attrs: ^attr.Normal}
	for _, test := range []struct {
		name, got, want string
		differs         bool
	}{
		{"a letter", "ab", "ac", true},
		{"an attribute", "a\x1b[1mb", "ab", true},
		{"a foreground", "a\x1b[31mb", "ab", true},
		{"the background of a blank", "a ", "a\x1b[44m ", true},
		{"a line under a blank", "a\x1b[4m ", "a ", true},
		{"a missing right half", "世 ", "世\uffff", true},
		{"the foreground of a blank", "a\x1b[1;31m ", "a ", false},
		{"a composed accent", "aé", "ae\u0301", false},
		{"a cluster of disputed width", "❤ ", "❤\ufe0f\uffff", false},
	} {
		s := size{1, 2}
		if _, differs := format.firstDifference(parseDump(test.got, s), parseDump(test.want, s)); differs != test.differs {
			t.Errorf("%s: differs is %v", test.name, differs)
		}
	}
}

func TestPicturesDifferInsideCellsOnly(t *testing.T) {
	area := image.Rect(0, 0, 3*8, 2*12)
	got, want := image.NewRGBA(area), image.NewRGBA(area)
	white := image.NewUniform(imagecolor.White)
	draw.Draw(got, image.Rect(8, 0, 9, 12), white, image.Point{}, draw.Src)    // the edge of cell 0,1
	draw.Draw(got, image.Rect(16, 22, 24, 23), white, image.Point{}, draw.Src) // a line under cell 1,2
	if wrong := differingCells(got, want, size{2, 3}); !slices.Equal(wrong, []position{{1, 2}}) {
		t.Errorf("the wrong cells are %v, want 1,2 alone", wrong)
	}
}

func TestBadRequestsNameTheirCause(t *testing.T) {
	for cause, o := range map[string]options{
		`"xtrem"`:         {only: "kitty,xtrem", seeds: 1, text: "ascii"},
		`"runes"`:         {seeds: 1, text: "ascii,runes"},
		"absent.jsonl.gz": {traces: []string{"absent.jsonl.gz"}, text: "ascii"},
		"negative":        {seeds: 1, first: -1, text: "ascii"},
		"nothing to play": {text: "ascii"},
	} {
		if _, err := plan(&o); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, want one with %s", err, cause)
		}
	}
}
